#include "core/cold/read_ahead.h"

#include <algorithm>
#include <cstring>

#include "core/file.h"
#include "core/pool.h"

namespace netcdf::cold {
namespace {

// The kernel's own read-ahead serves small files and small reads as well as we could.
constexpr int64_t kMinFileBytes = 4 << 20;
constexpr int64_t kMinJobBytes = 64 << 10;
constexpr int64_t kMinMeanSegmentBytes = 32 << 10;
// A gap up to this size costs less to read than another request does.
constexpr int64_t kMaxGapBytes = 64 << 10;
// A job is taken to be cached if this many segments, spread over it, are.
constexpr size_t kSamples = 8;
// File times can be this coarse, so only a change to a file that is older is sure to show in them.
constexpr double kSettledSeconds = 2;

}  // namespace

bool ReadAhead::suits(const File& file, int64_t bytes) { return file.size() >= kMinFileBytes && bytes >= kMinJobBytes; }

std::unique_ptr<ReadAhead> ReadAhead::start(File& file, std::vector<Extent> ranges) {
  std::unique_ptr<ReadAhead> readAhead(new ReadAhead(file, std::move(ranges)));
  return readAhead->prepare() ? std::move(readAhead) : nullptr;
}

ReadAhead::ReadAhead(File& file, std::vector<Extent> ranges) : file_(file), ranges_(std::move(ranges)) { divide(); }

// A pass that has come to a cached part of the file needs no more guesses.
ReadAhead::~ReadAhead() {
  if (!hasLent_) return;
  Forecast::Guesses guesses{{}, disk_, version_};
  for (size_t number = ownCount_; number < segments_.size(); number++) {
    if (segments_[number].fetch) guesses.fetches.push_back(segments_[number].fetch);
  }
  if (!guesses.fetches.empty()) file_.forecast().keep(std::move(guesses));
}

void ReadAhead::divide() {
  segmentOf_.reserve(ranges_.size());
  for (const Extent& range : ranges_) {
    Segment* last = segments_.empty() ? nullptr : &segments_.back();
    const bool joins = last && range.length() > 0 && range.begin >= last->extent.begin &&
                       range.begin - last->extent.end <= kMaxGapBytes &&
                       range.end - last->extent.begin <= kMaxFetchBytes;
    segmentOf_.push_back(segments_.size() - joins);
    if (joins) {
      last->extent.end = std::max(last->extent.end, range.end);
      last->waiting++;
      continue;
    }
    for (int64_t begin = range.begin; begin < range.end; begin += kMaxFetchBytes) {
      segments_.push_back({{begin, std::min(begin + kMaxFetchBytes, range.end)}, 1});
    }
  }
  ownCount_ = segments_.size();
}

// Starts the first fetches, unless there is nothing to gain.
bool ReadAhead::prepare() {
  int64_t bytes = 0;
  std::vector<Extent> first;
  for (const Segment& segment : segments_) {
    bytes += segment.extent.length();
    if (first.size() < kQueueDepth) first.push_back(segment.extent);
  }
  if (bytes < kMinJobBytes || bytes < kMinMeanSegmentBytes * static_cast<int64_t>(ownCount_)) return false;

  const Forecast::Outlook outlook = file_.forecast().record(std::move(first));
  const Forecast::Guesses guesses = file_.forecast().take();
  if (guesses.fetches.empty() && isCached()) return false;
  disk_ = guesses.disk ? guesses.disk : Disk::open(file_.descriptor(), file_.allowsDirect());
  if (!disk_) return false;
  version_ = platform::versionOf(file_.descriptor());
  if (version_.ageInSeconds() > kSettledSeconds) addGuesses(outlook.next);
  if (guesses.version == version_) adopt(guesses);
  // Short reads of uneven length, one after another, are what the kernel's read-ahead is for.
  if (ownCount_ == 1 && outlook.continues && outlook.next.empty() && !file_.isAlwaysDirect()) {
    segments_[0].route = Route::kBuffered;
  }
  fillQueue();
  return true;
}

bool ReadAhead::isCached() {
  if (file_.isAlwaysDirect()) return false;
  const size_t samples = std::min(kSamples, ownCount_);
  for (size_t sample = 0; sample < samples; sample++) {
    Segment& segment = segments_[samples == 1 ? 0 : sample * (ownCount_ - 1) / (samples - 1)];
    segment.route = probe(file_.descriptor(), segment.extent);
    if (segment.route != Route::kInPlace) return false;
  }
  return true;
}

void ReadAhead::addGuesses(const std::vector<Extent>& extents) {
  for (const Extent& extent : extents) {
    if (extent.begin < 0 || extent.end > file_.size()) return;
    segments_.push_back({extent});
  }
}

void ReadAhead::adopt(const Forecast::Guesses& guesses) {
  for (const std::shared_ptr<Fetch>& fetch : guesses.fetches) {
    const auto isSame = [&](const Segment& segment) { return !segment.isStarted && segment.extent == fetch->extent(); };
    const auto found = std::find_if(segments_.begin(), segments_.end(), isSame);
    if (found == segments_.end() || (found->waiting > 0 && !fetch->claim())) continue;
    found->fetch = fetch;
    found->isStarted = true;
    underWay_++;
  }
}

void ReadAhead::startSegment(size_t number) {
  Segment& segment = segments_[number];
  if (segment.isStarted) return;
  if (file_.isAlwaysDirect()) segment.route = Route::kDirect;
  // Now, and not when its turn at the disk comes: by then the kernel's read-ahead behind a buffered fetch may have
  // reached it, and so on from each segment to the next.
  if (!segment.route) segment.route = probe(disk_->buffered(), segment.extent);
  if (segment.route != Route::kInPlace) {
    const Fetch::Need need = number < ownCount_ ? Fetch::Need::kCertain : Fetch::Need::kGuessed;
    segment.fetch = Fetch::start(disk_, segment.extent, *segment.route, need);
    underWay_ += segment.fetch != nullptr;
  }
  segment.isStarted = segment.fetch || segment.route == Route::kInPlace;
}

void ReadAhead::fillQueue() {
  const size_t depth = std::max<size_t>(kQueueDepth, pool::threadCount());
  for (; nextToStart_ < segments_.size() && underWay_ < depth; nextToStart_++) {
    startSegment(nextToStart_);
    if (!segments_[nextToStart_].isStarted) return;
  }
}

Loan ReadAhead::borrow(size_t number, Extent part) {
  std::unique_lock lock(mutex_);
  Segment& segment = segments_[number];
  startSegment(number);
  segment.isStarted = true;
  std::shared_ptr<Fetch> fetch = segment.fetch;
  if (--segment.waiting == 0) {
    underWay_ -= fetch != nullptr;
    segment.fetch.reset();
    fillQueue();
  }
  lock.unlock();
  const std::byte* const bytes = fetch ? fetch->bytes(part) : nullptr;
  if (!bytes) return {};
  hasLent_ = true;
  return {bytes, std::move(fetch)};
}

Loan ReadAhead::borrow(size_t range) {
  const Extent& wanted = ranges_[range];
  return wanted.length() > 0 && wanted.length() <= kMaxFetchBytes ? borrow(segmentOf_[range], wanted) : Loan{};
}

Loan ReadAhead::borrowOrRead(size_t range, std::byte* spare) {
  const Extent& wanted = ranges_[range];
  if (wanted.length() > kMaxFetchBytes) {
    read(range, spare);
  } else if (Loan loan = borrow(range); loan.bytes) {
    return loan;
  } else {
    file_.read(wanted.begin, wanted.length(), spare);
  }
  return {spare};
}

void ReadAhead::read(size_t range, std::byte* into) {
  const Extent& wanted = ranges_[range];
  size_t segment = segmentOf_[range];
  for (int64_t begin = wanted.begin; begin < wanted.end; begin += kMaxFetchBytes) {
    const Extent part{begin, std::min(begin + kMaxFetchBytes, wanted.end)};
    std::byte* const place = into + (begin - wanted.begin);
    if (const Loan loan = borrow(segment++, part); loan.bytes) {
      std::memcpy(place, loan.bytes, part.length());
    } else {
      file_.read(begin, part.length(), place);
    }
  }
}

}  // namespace netcdf::cold
