#include "core/mapped_pages.h"

#include <algorithm>

namespace netcdf {
namespace {

// The most that one fault can map.
constexpr int64_t kZoneBytes = 2 << 20;
// What mapping and unmapping a zone costs, in bytes copied by `pread`.
constexpr int64_t kMappingCost = 4 * kZoneBytes;
constexpr int64_t kBulkBudget = 48 << 20;
constexpr int64_t kLookupBudget = 1 << 30;
// A file starts afresh once it has been refused this many zones for each that it holds: its readers have moved on.
constexpr int64_t kRefusalsPerZone = 16;

std::atomic<int64_t> processResidentBytes{0};

}  // namespace

MappedPages::MappedPages(int descriptor, int64_t size, bool always)
    : descriptor_(descriptor), size_(size), always_(always), zones_((size + kZoneBytes - 1) / kZoneBytes) {}

MappedPages::~MappedPages() { processResidentBytes -= residentBytes_; }

platform::Mapping* MappedPages::mapping() {
  std::call_once(mapOnce_, [this] { mapping_ = platform::Mapping::create(descriptor_, size_); });
  return mapping_.get();
}

const std::byte* MappedPages::choose(int64_t position, int64_t length, Use use) {
  const int64_t end = position + length;
  if (end > size_) return nullptr;
  bool resident = true;
  for (int64_t start = position / kZoneBytes * kZoneBytes; start < end; start += kZoneBytes) {
    Zone& zone = zones_[start / kZoneBytes];
    const int64_t overlap = std::min(end, start + kZoneBytes) - std::max(position, start);
    if (!zone.resident && !admit(zone, overlap + kSystemCallBytes, use)) resident = false;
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

bool MappedPages::admit(Zone& zone, int64_t cost, Use use) {
  // Two threads may lose one another's update, which only delays the choice.
  const int64_t spent = zone.spent.load(std::memory_order_relaxed);
  zone.spent.store(static_cast<int32_t>(std::min(spent + cost, kMappingCost)), std::memory_order_relaxed);
  if ((!always_ && spent < kMappingCost) || !soundData()) return false;

  const std::lock_guard lock(mutex_);
  if (zone.resident) return true;
  const bool roomy = always_ ? spent > 0 : use == Use::kLookup;
  const int64_t bytes = std::min(kZoneBytes, size_);
  if (processResidentBytes + bytes > (roomy ? kLookupBudget : kBulkBudget)) {
    if (always_ || ++refusals_ * kZoneBytes > kRefusalsPerZone * residentBytes_) evictAll();
    if (!always_) {
      zone.spent = 0;
      return false;
    }
  }
  residentBytes_ += bytes;
  processResidentBytes += bytes;
  zone.resident = true;
  return true;
}

void MappedPages::evictAll() {
  refusals_ = 0;
  if (residentBytes_ == 0) return;
  for (Zone& zone : zones_) {
    if (zone.resident.exchange(false) && !always_) zone.spent = 0;
  }
  mapping_->dropPages();
  processResidentBytes -= residentBytes_;
  residentBytes_ = 0;
}

}  // namespace netcdf
