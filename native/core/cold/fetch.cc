#include "core/cold/fetch.h"

#include <algorithm>
#include <new>
#include <vector>

#include "core/cold/disk_queue.h"
#include "core/error.h"

namespace netcdf::cold {

// The kernel pins and hands to the disk one huge page much faster than many small ones.
struct Buffer {
  static constexpr size_t kBytes = 2 << 20;
  alignas(kBytes) std::byte bytes[kBytes];
};

namespace {

constexpr int kMaxBuffers = 32;
constexpr int kMaxBuffersForGuesses = 24;
constexpr size_t kMaxSpareBuffers = 10;
constexpr std::chrono::seconds kGuessLifetime{1};

// What all fetches share.
struct Shared {
  std::mutex mutex;
  int buffersInUse = 0;
  std::vector<std::unique_ptr<Buffer>> spares;
  std::vector<std::weak_ptr<Fetch>> guesses;
};

// Never destroyed: the disk queue's threads may still be at work while the process exits.
Shared& shared() {
  static Shared* const instance = new Shared;
  return *instance;
}

std::unique_ptr<Buffer> takeBuffer(Fetch::Need need) {
  Shared& all = shared();
  const std::lock_guard lock(all.mutex);
  if (all.buffersInUse >= (need == Fetch::Need::kCertain ? kMaxBuffers : kMaxBuffersForGuesses)) return nullptr;
  std::unique_ptr<Buffer> buffer;
  if (all.spares.empty()) {
    buffer.reset(new (std::nothrow) Buffer);
    if (!buffer) return nullptr;
    platform::adviseHugePages(buffer->bytes, Buffer::kBytes);
  } else {
    buffer = std::move(all.spares.back());
    all.spares.pop_back();
  }
  all.buffersInUse++;
  return buffer;
}

void giveBack(std::unique_ptr<Buffer> buffer) {
  if (!buffer) return;
  Shared& all = shared();
  const std::lock_guard lock(all.mutex);
  all.buffersInUse--;
  if (all.spares.size() < kMaxSpareBuffers) all.spares.push_back(std::move(buffer));
}

void rememberGuess(const std::shared_ptr<Fetch>& fetch) {
  Shared& all = shared();
  const std::lock_guard lock(all.mutex);
  const auto isGone = [](const std::weak_ptr<Fetch>& guess) { return guess.expired(); };
  all.guesses.erase(std::remove_if(all.guesses.begin(), all.guesses.end(), isGone), all.guesses.end());
  all.guesses.push_back(fetch);
}

}  // namespace

Route probe(int descriptor, Extent extent) {
  if (platform::isUncached(descriptor, extent.begin + extent.length() / 2)) return Route::kDirect;
  return platform::isUncached(descriptor, extent.end - extent.length() / 4) ? Route::kBuffered : Route::kInPlace;
}

std::shared_ptr<Disk> Disk::open(int descriptor, bool allowsDirect) {
  auto disk = std::make_shared<Disk>();
  disk->buffered_ = platform::reopen(descriptor, platform::Caching::kBuffered);
  if (allowsDirect) disk->direct_ = platform::reopen(descriptor, platform::Caching::kDirect);
  return disk->buffered_ ? disk : nullptr;
}

int64_t Disk::read(Route route, int64_t position, int64_t length, std::byte* into) const {
  // Some file systems accept the flag, and then refuse the read.
  if (route == Route::kDirect && direct_) {
    if (const auto count = platform::tryReadDirect(direct_.get(), position, length, into)) return *count;
  }
  return platform::readAt(buffered_.get(), position, length, into);
}

std::shared_ptr<Fetch> Fetch::start(std::shared_ptr<Disk> disk, Extent extent, Route route, Need need) {
  std::unique_ptr<Buffer> buffer = takeBuffer(need);
  if (!buffer) {
    expireGuesses();
    buffer = takeBuffer(need);
  }
  if (!buffer) return nullptr;
  const auto fetch = std::make_shared<Fetch>(extent, need, std::move(buffer));
  if (need == Need::kGuessed) rememberGuess(fetch);
  // One that nobody wants any more when its turn comes is not read.
  const auto request = [wanted = std::weak_ptr(fetch), disk = std::move(disk), route] {
    if (const std::shared_ptr<Fetch> alive = wanted.lock()) alive->run(*disk, route);
  };
  return disk_queue::submit(request) ? fetch : nullptr;
}

bool Fetch::hasRoomForGuess() {
  const auto hasRoom = [] {
    const std::lock_guard lock(shared().mutex);
    return shared().buffersInUse < kMaxBuffersForGuesses;
  };
  if (!hasRoom()) expireGuesses();
  return hasRoom();
}

Fetch::Fetch(Extent extent, Need need, std::unique_ptr<Buffer> buffer)
    : extent_(extent), need_(need), buffer_(std::move(buffer)) {}

Fetch::~Fetch() { giveBack(std::move(buffer_)); }

// A file that is left open in the middle of a pass would otherwise keep its buffers from all others.
void Fetch::expireGuesses() {
  std::unique_lock listLock(shared().mutex);
  const std::vector<std::weak_ptr<Fetch>> guesses = shared().guesses;
  listLock.unlock();
  for (const std::weak_ptr<Fetch>& guess : guesses) {
    const std::shared_ptr<Fetch> fetch = guess.lock();
    if (!fetch || std::chrono::steady_clock::now() - fetch->started_ < kGuessLifetime) continue;
    const std::lock_guard lock(fetch->mutex_);
    if (fetch->need_ == Need::kGuessed && fetch->end_) giveBack(std::move(fetch->buffer_));
  }
}

bool Fetch::claim() {
  const std::lock_guard lock(mutex_);
  need_ = Need::kCertain;
  return buffer_ != nullptr;
}

const std::byte* Fetch::bytes(Extent part) {
  std::unique_lock lock(mutex_);
  finished_.wait(lock, [this] { return end_.has_value(); });
  const bool came = buffer_ && part.begin >= extent_.begin && part.end <= *end_;
  return came ? buffer_->bytes + (part.begin - alignedBegin()) : nullptr;
}

void Fetch::run(const Disk& disk, Route route) {
  constexpr int64_t kBlock = platform::kDirectAlignment;
  const int64_t length = (extent_.end - alignedBegin() + kBlock - 1) / kBlock * kBlock;
  try {
    finish(alignedBegin() + disk.read(route, alignedBegin(), length, buffer_->bytes));
  } catch (const std::exception&) {
    finish(0);
  }
}

void Fetch::finish(int64_t end) {
  {
    const std::lock_guard lock(mutex_);
    end_ = end;
  }
  finished_.notify_all();
}

}  // namespace netcdf::cold
