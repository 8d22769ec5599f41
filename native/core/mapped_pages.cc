#include "core/mapped_pages.h"

#include <algorithm>
#include <chrono>

namespace netcdf {
namespace {

// The most that one fault can map.
constexpr int64_t kZoneBytes = 2 << 20;
// What mapping and unmapping a zone costs, in bytes copied by `pread`.
constexpr int64_t kMappingCost = 4 * kZoneBytes;
// The least that it is ever found to cost.
constexpr int64_t kLeastMappingCost = 16 * kSystemCallBytes;
constexpr int64_t kAdmissionsPerMeasurement = 32;
// One fault maps at least this much.
constexpr int64_t kFaultBytes = 64 << 10;
constexpr int64_t kBulkBudget = 48 << 20;
constexpr int64_t kLookupBudget = 1 << 30;
// A file starts afresh once it has been refused this many zones for each that it holds: its readers have moved on.
constexpr int64_t kRefusalsPerZone = 16;

std::atomic<int64_t> processResidentBytes{0};

// Two threads may lose one another's update, which only delays the choice. Returns the tally as it was.
int64_t addTo(std::atomic<int32_t>& tally, int64_t amount) {
  const int64_t before = tally.load(std::memory_order_relaxed);
  tally.store(static_cast<int32_t>(std::min(before + amount, kMappingCost)), std::memory_order_relaxed);
  return before;
}

template <class Work>
double secondsFor(Work work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

}  // namespace

MappedPages::MappedPages(int descriptor, int64_t size, bool always)
    : descriptor_(descriptor),
      size_(size),
      always_(always),
      zones_((size + kZoneBytes - 1) / kZoneBytes),
      wasteLimit_(kLeastMappingCost) {}

MappedPages::~MappedPages() { processResidentBytes -= residentBytes_; }

platform::Mapping* MappedPages::mapping() {
  std::call_once(mapOnce_, [this] { mapping_ = platform::Mapping::create(descriptor_, size_); });
  return mapping_.get();
}

const std::byte* MappedPages::choose(int64_t position, int64_t length, int64_t elements, Use use) {
  const int64_t end = position + length;
  if (end > size_) return nullptr;
  bool resident = true;
  for (int64_t start = position / kZoneBytes * kZoneBytes; start < end; start += kZoneBytes) {
    Zone& zone = zones_[start / kZoneBytes];
    const int64_t overlap = std::min(end, start + kZoneBytes) - std::max(position, start);
    const int64_t cost = overlap + kSystemCallBytes;
    const int64_t waste = use == Use::kLookup ? cost - std::min(overlap, elements * platform::kCacheLine) : 0;
    if (!zone.resident && !admit(zone, cost, waste, use)) resident = false;
  }
  return resident ? soundData() : nullptr;
}

const std::byte* MappedPages::ifResident(int64_t position, int64_t length) {
  if (position + length > size_) return nullptr;
  const auto first = zones_.begin() + position / kZoneBytes;
  const auto last = zones_.begin() + (position + length - 1) / kZoneBytes;
  return std::all_of(first, last + 1, [](const Zone& zone) { return zone.resident.load(); }) ? soundData() : nullptr;
}

// A file that shrinks within its last page raises no fault, so its size is checked too.
bool MappedPages::heldData(int64_t end) { return soundData() && platform::fileSize(descriptor_) >= end; }

const std::byte* MappedPages::soundData() { return mapping() && !mapping_->faulted() ? mapping_->data() : nullptr; }

bool MappedPages::admit(Zone& zone, int64_t cost, int64_t waste, Use use) {
  const int64_t spent = addTo(zone.spent, cost);
  const bool isWasteful = addTo(zone.wasted, waste) >= wasteLimit_ && waste > 0;
  if ((!always_ && spent < kMappingCost && !isWasteful) || !soundData()) return false;

  const std::lock_guard lock(mutex_);
  if (zone.resident) return true;
  const bool roomy = always_ ? spent > 0 : use == Use::kLookup;
  const int64_t bytes = std::min(kZoneBytes, size_);
  if (processResidentBytes + bytes > (roomy ? kLookupBudget : kBulkBudget)) {
    if (always_ || ++refusals_ * kZoneBytes > kRefusalsPerZone * residentBytes_) evictAll();
    if (!always_) {
      zone.spent = zone.wasted = 0;
      return false;
    }
  }
  residentBytes_ += bytes;
  processResidentBytes += bytes;
  zone.resident = true;
  if (isWasteful && !always_ && admissions_++ % kAdmissionsPerMeasurement == 0) measureMapping(zone);
  return true;
}

// Times the faults of one zone against a system call. Unmapping will add to their cost, so the limit is short of it:
// a zone that has been wanted this often is likely to be wanted again.
void MappedPages::measureMapping(const Zone& zone) {
  const int64_t begin = (&zone - zones_.data()) * kZoneBytes;
  const int64_t end = std::min(begin + kZoneBytes, size_);
  const volatile std::byte* const data = mapping_->data();
  const double faults = secondsFor([&] {
    for (int64_t at = begin; at < end; at += kFaultBytes) static_cast<void>(std::byte{data[at]});
  });
  double call = faults;
  for (int attempt = 0; attempt < 3; attempt++) {
    std::byte byte;
    call = std::min(call, secondsFor([&] { platform::readAt(descriptor_, begin, 1, &byte); }));
  }
  const double measured = call > 0 ? faults / call * kSystemCallBytes / 2 : 0;
  wasteLimit_ = static_cast<int64_t>(std::clamp<double>(measured, kLeastMappingCost, kMappingCost));
}

void MappedPages::evictAll() {
  refusals_ = 0;
  if (residentBytes_ == 0) return;
  for (Zone& zone : zones_) {
    if (zone.resident.exchange(false) && !always_) zone.spent = zone.wasted = 0;
  }
  mapping_->dropPages();
  processResidentBytes -= residentBytes_;
  residentBytes_ = 0;
}

}  // namespace netcdf
