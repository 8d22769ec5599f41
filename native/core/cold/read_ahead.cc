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
    for (const std::shared_ptr<Fetch>& fetch : segments_[number].fetches) guesses.fetches.push_back(fetch);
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
  std::vector<Extent> extents;
  for (const Segment& segment : segments_) {
    bytes += segment.extent.length();
    extents.push_back(segment.extent);
  }
  if (bytes < kMinJobBytes || bytes < kMinMeanSegmentBytes * static_cast<int64_t>(ownCount_)) return false;

  nextFiles_ = NextFiles::find(file_, extents);
  if (nextFiles_) adoptOverlapping(nextFiles_->takeFetches());
  extents.resize(std::min(extents.size(), kQueueDepth));
  const Forecast::Outlook outlook = file_.forecast().record(std::move(extents));
  const Forecast::Guesses guesses = file_.forecast().take();
  if (underWay_ == 0 && guesses.fetches.empty() && isCached()) return false;
  disk_ = guesses.disk ? guesses.disk : Disk::open(file_.descriptor(), file_.allowsDirect());
  if (!disk_) return false;
  version_ = platform::versionOf(file_.descriptor());
  if (version_.isSettled()) addGuesses(outlook.next);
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
    found->fetches = {fetch};
    found->isStarted = true;
    underWay_++;
  }
}

// Guesses that were made from another file need not be cut as this job's segments are.
void ReadAhead::adoptOverlapping(Fetches guesses) {
  const auto isEarlier = [](const auto& one, const auto& other) { return one->extent().begin < other->extent().begin; };
  std::sort(guesses.begin(), guesses.end(), isEarlier);
  for (Segment& segment : segments_) {
    const Extent& wanted = segment.extent;
    Fetches overlapping;
    int64_t covered = 0;
    for (const std::shared_ptr<Fetch>& guess : guesses) {
      if (!guess->extent().overlaps(wanted) || !guess->claim()) continue;
      covered += std::min(guess->extent().end, wanted.end) - std::max(guess->extent().begin, wanted.begin);
      overlapping.push_back(guess);
    }
    if (2 * covered < wanted.length()) continue;
    segment.fetches = std::move(overlapping);
    segment.isStarted = true;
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
    if (auto fetch = Fetch::start(disk_, segment.extent, *segment.route, need)) segment.fetches = {std::move(fetch)};
    underWay_ += segment.fetches.size();
  }
  segment.isStarted = !segment.fetches.empty() || segment.route == Route::kInPlace;
}

void ReadAhead::fillQueue() {
  const size_t depth = std::max<size_t>(kQueueDepth, pool::threadCount());
  for (; nextToStart_ < segments_.size() && underWay_ < depth; nextToStart_++) {
    startSegment(nextToStart_);
    if (!segments_[nextToStart_].isStarted) return;
  }
  if (nextFiles_ && underWay_ < depth) nextFiles_->fetchAhead(depth - underWay_);
}

// The fetches of a segment, for one of the ranges that wait for it.
ReadAhead::Fetches ReadAhead::take(size_t number) {
  const std::lock_guard lock(mutex_);
  Segment& segment = segments_[number];
  startSegment(number);
  segment.isStarted = true;
  const Fetches fetches = segment.fetches;
  if (--segment.waiting == 0) {
    underWay_ -= !fetches.empty();
    segment.fetches.clear();
    fillQueue();
  }
  return fetches;
}

// Copies what the fetches have of a part, and reads the rest.
void ReadAhead::copy(const Fetches& fetches, Extent part, std::byte* into) {
  int64_t done = part.begin;
  const auto readUpTo = [&](int64_t end) {
    if (done < end) file_.read(done, end - done, into + (done - part.begin));
  };
  for (const std::shared_ptr<Fetch>& fetch : fetches) {
    const Extent shared{std::max(done, fetch->extent().begin), std::min(part.end, fetch->extent().end)};
    const std::byte* const bytes = shared.length() > 0 ? fetch->bytes(shared) : nullptr;
    if (!bytes) continue;
    readUpTo(shared.begin);
    std::memcpy(into + (shared.begin - part.begin), bytes, shared.length());
    done = shared.end;
    hasLent_ = true;
  }
  readUpTo(part.end);
}

Loan ReadAhead::borrow(size_t range) {
  const Extent& wanted = ranges_[range];
  if (wanted.length() <= 0 || wanted.length() > kMaxFetchBytes) return {};
  const Fetches fetches = take(segmentOf_[range]);
  for (const std::shared_ptr<Fetch>& fetch : fetches) {
    if (!fetch->extent().overlaps(wanted)) continue;
    if (wanted.begin < fetch->extent().begin || wanted.end > fetch->extent().end) {
      const std::shared_ptr<std::byte[]> joined(new std::byte[wanted.length()]);
      copy(fetches, wanted, joined.get());
      return {joined.get(), joined};
    }
    const std::byte* const bytes = fetch->bytes(wanted);
    if (bytes) hasLent_ = true;
    return {bytes, fetch};
  }
  return {};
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
    copy(take(segment++), part, into + (begin - wanted.begin));
  }
}

}  // namespace netcdf::cold
