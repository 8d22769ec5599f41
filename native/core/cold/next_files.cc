#include "core/cold/next_files.h"

#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <mutex>
#include <optional>
#include <utility>

#include "core/cold/forecast.h"
#include "core/file.h"

namespace netcdf::cold {
namespace {

using Clock = std::chrono::steady_clock;
using ExpectedFiles = std::vector<std::shared_ptr<ExpectedFile>>;

constexpr size_t kMaxExpectedFiles = 64;
constexpr std::chrono::seconds kExpectationLifetime{5};
// How far an extent is taken to move at most, from one compressed file to the next.
constexpr int64_t kMaxDriftBytes = kMaxFetchBytes / 2;

}  // namespace

// A file that has been named but not yet read, with what has been fetched of it. Threads may share it.
class ExpectedFile {
 public:
  explicit ExpectedFile(std::string path) : path_(std::move(path)) {}

  const std::string& path() const { return path_; }

  // As the file was before any fetch. It is looked up late, since the caller of `expectFiles` must not wait for a disk.
  const std::optional<platform::FileVersion>& version() {
    std::call_once(lookedUp_, [this] { version_ = platform::versionAt(path_.c_str()); });
    return version_;
  }

  void expect(ExpectedFiles followers) {
    const std::lock_guard lock(mutex_);
    followers_ = std::move(followers);
    isBeingRead_ = false;
  }

  // Hands a job the fetches within its span, and returns the files that follow.
  ExpectedFiles startReading(Extent span, std::vector<std::shared_ptr<Fetch>>& fetches) {
    const std::lock_guard lock(mutex_);
    isBeingRead_ = true;
    std::vector<Guess> others;
    for (Guess& guess : guesses_) {
      if (!guess.extent.overlaps(span)) {
        others.push_back(std::move(guess));
      } else if (guess.fetch) {
        fetches.push_back(std::move(guess.fetch));
      }
    }
    guesses_ = std::move(others);
    return std::exchange(followers_, {});
  }

  // Whether no job to come would find anything here.
  bool isSpent() {
    const std::lock_guard lock(mutex_);
    return isBeingRead_ && guesses_.empty();
  }

  // Notes what to fetch, unless the job on an earlier file has done so for this span.
  void plan(Extent span, const std::vector<Extent>& extents) {
    const std::lock_guard lock(mutex_);
    const auto isInSpan = [span](const Guess& guess) { return guess.extent.overlaps(span); };
    if (isBeingRead_ || std::any_of(guesses_.begin(), guesses_.end(), isInSpan)) return;
    for (const Extent& extent : extents) guesses_.push_back({extent});
  }

  // How many guesses in a span have a fetch, and how many have not been started. None counts once the file is being
  // read.
  struct Tally {
    size_t fetches = 0;
    size_t waiting = 0;
  };

  Tally tally(Extent span) {
    const std::lock_guard lock(mutex_);
    Tally tally;
    for (const Guess& guess : guesses_) {
      if (isBeingRead_ || !guess.extent.overlaps(span)) continue;
      tally.fetches += guess.fetch != nullptr;
      tally.waiting += !guess.isStarted;
    }
    return tally;
  }

  // Starts planned fetches until the span has `count`. If the file cannot be opened as it was, they are given up.
  void fetch(Extent span, size_t count, const File& like) {
    const std::shared_ptr<Disk> disk = open(like.allowsDirect());
    const std::lock_guard lock(mutex_);
    size_t fetches = 0;
    for (Guess& guess : guesses_) {
      if (isBeingRead_ || fetches == count) return;
      if (!guess.extent.overlaps(span)) continue;
      // A probe leaves a mark, which would make the file's own job read through the cache.
      if (!guess.isStarted && !Fetch::hasRoomForGuess()) return;
      if (!std::exchange(guess.isStarted, true) && disk) {
        const Route route = like.isAlwaysDirect() ? Route::kDirect : probe(disk->buffered(), guess.extent);
        if (route != Route::kInPlace) guess.fetch = Fetch::start(disk, guess.extent, route, Fetch::Need::kGuessed);
      }
      fetches += guess.fetch != nullptr;
    }
  }

 private:
  struct Guess {
    Extent extent;
    bool isStarted = false;
    std::shared_ptr<Fetch> fetch{};
  };

  // Only the fetches keep it. If jobs did, each would hold descriptors for all the files that follow its own.
  std::shared_ptr<Disk> open(bool allowsDirect) {
    const platform::Descriptor descriptor = platform::openRegularFile(path_.c_str());
    if (!descriptor || !(version() == platform::versionOf(descriptor.get()))) return nullptr;
    return Disk::open(descriptor.get(), allowsDirect);
  }

  const std::string path_;
  std::once_flag lookedUp_;
  std::optional<platform::FileVersion> version_;
  std::mutex mutex_;
  ExpectedFiles followers_;
  std::vector<Guess> guesses_;
  bool isBeingRead_ = false;
};

namespace {

// The files that the whole process expects, the one that was named last at the end.
class Expectations {
 public:
  // Never destroyed: other threads may still be at work while the process exits.
  static Expectations& instance() {
    static Expectations* const all = new Expectations;
    return *all;
  }

  void add(const std::vector<std::string>& paths) {
    const std::lock_guard lock(mutex_);
    prune();
    ExpectedFiles followers;
    for (auto path = paths.rbegin(); path != paths.rend(); ++path) {
      const std::shared_ptr<ExpectedFile> file = renew(*path);
      const bool isFirst = path + 1 == paths.rend();
      file->expect(isFirst ? followers : ExpectedFiles{});
      followers.insert(followers.begin(), file);
    }
  }

  // The one that was named last comes first.
  ExpectedFiles list() {
    const std::lock_guard lock(mutex_);
    prune();
    ExpectedFiles files;
    for (auto entry = entries_.rbegin(); entry != entries_.rend(); ++entry) files.push_back(entry->file);
    return files;
  }

 private:
  struct Entry {
    std::shared_ptr<ExpectedFile> file;
    Clock::time_point named;
  };

  std::shared_ptr<ExpectedFile> renew(const std::string& path) {
    const auto known =
        std::find_if(entries_.begin(), entries_.end(), [&](const Entry& entry) { return entry.file->path() == path; });
    const auto file = known == entries_.end() ? std::make_shared<ExpectedFile>(path) : known->file;
    if (known != entries_.end()) entries_.erase(known);
    entries_.push_back({file, Clock::now()});
    return file;
  }

  void prune() {
    const Clock::time_point oldest = Clock::now() - kExpectationLifetime;
    std::vector<Entry> kept;
    for (size_t number = 0; number < entries_.size(); number++) {
      Entry& entry = entries_[number];
      const bool isRecent = entry.named > oldest && entries_.size() - number <= kMaxExpectedFiles;
      // Files that are read in one order and then in another would otherwise keep each other alive.
      if (!isRecent) entry.file->expect({});
      if (isRecent && !entry.file->isSpent()) kept.push_back(std::move(entry));
    }
    entries_ = std::move(kept);
  }

  std::mutex mutex_;
  std::vector<Entry> entries_;
};

}  // namespace

void expectFiles(const std::vector<std::string>& paths) { Expectations::instance().add(paths); }

std::unique_ptr<NextFiles> NextFiles::find(const File& file, const std::vector<Extent>& extents) {
  const ExpectedFiles expected = Expectations::instance().list();
  if (expected.empty()) return nullptr;
  const platform::FileVersion version = platform::versionOf(file.descriptor());
  for (const std::shared_ptr<ExpectedFile>& candidate : expected) {
    if (!(candidate->version() == version)) continue;
    std::unique_ptr<NextFiles> next(new NextFiles(file, extents));
    for (auto& follower : candidate->startReading(next->span_, next->fetches_)) next->followers_.push_back({follower});
    return next;
  }
  return nullptr;
}

NextFiles::NextFiles(const File& file, const std::vector<Extent>& extents) : file_(file), span_(extents.front()) {
  for (const Extent& extent : extents) {
    span_ = {std::min(span_.begin, extent.begin), std::max(span_.end, extent.end)};
    if (firstExtents_.size() < kQueueDepth) firstExtents_.push_back(extent);
  }
}

void NextFiles::fetchAhead(size_t count) {
  for (Follower& follower : followers_) {
    ExpectedFile& next = *follower.file;
    if (!std::exchange(follower.isPlanned, true)) plan(next);
    if (const auto [fetches, waiting] = next.tally(span_); fetches < count && waiting > 0) {
      if (!Fetch::hasRoomForGuess()) return;
      next.fetch(span_, count, file_);
    }
    count -= std::min(count, next.tally(span_).fetches);
    if (count == 0) return;
  }
}

void NextFiles::plan(ExpectedFile& next) const {
  const std::optional<platform::FileVersion>& version = next.version();
  if (version && version->isSettled()) next.plan(span_, extentsIn(version->size));
}

// In a file of another size the data may lie a little earlier or later, so the ends of the span get a margin.
std::vector<Extent> NextFiles::extentsIn(int64_t size) const {
  const int64_t drift = std::min({std::abs(size - file_.size()), span_.length() / 4, kMaxDriftBytes});
  std::vector<Extent> extents;
  for (Extent extent : firstExtents_) {
    if (extent.begin == span_.begin) extent.begin = std::max<int64_t>(0, extent.begin - drift);
    extent.end = std::min(size, extent.end == span_.end ? extent.end + drift : extent.end);
    if (extent.length() > kMaxFetchBytes) {
      const int64_t middle = extent.begin + extent.length() / 2;
      extents.push_back({std::exchange(extent.begin, middle), middle});
    }
    if (extent.length() > 0) extents.push_back(extent);
  }
  return extents;
}

}  // namespace netcdf::cold
