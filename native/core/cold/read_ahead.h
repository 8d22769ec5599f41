#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <mutex>
#include <optional>
#include <vector>

#include "core/cold/forecast.h"
#include "core/cold/next_files.h"
#include "core/extent.h"

namespace netcdf {
class File;
}

namespace netcdf::cold {

// Fetched bytes, which stay valid for as long as this is held. Empty where the caller must read them itself.
struct Loan {
  const std::byte* bytes = nullptr;
  std::shared_ptr<const void> owner{};
};

// Keeps the disk's queue full for one job on a file that is not in the page cache. Threads may share it.
class ReadAhead {
 public:
  // Whether a job of this many bytes could gain from one, and so should list its ranges.
  static bool suits(const File& file, int64_t bytes);
  // `ranges` are in the order in which they will be asked for, and may be empty. Null if they are cached, or scattered.
  static std::unique_ptr<ReadAhead> start(File& file, std::vector<Extent> ranges);
  ~ReadAhead();

  // The bytes of a range. Each range is asked for once, by this or by `borrowOrRead`.
  Loan borrow(size_t range);
  // The same for a range of any length. What cannot be lent is read into `spare`, which has room for all of it.
  Loan borrowOrRead(size_t range, std::byte* spare);
  const Extent& range(size_t number) const { return ranges_[number]; }

 private:
  using Fetches = std::vector<std::shared_ptr<Fetch>>;

  // What one fetch brings: neighbouring ranges, or a part of a long one.
  struct Segment {
    Extent extent;
    // How many ranges have yet to ask for it.
    int64_t waiting = 0;
    std::optional<Route> route{};
    bool isStarted = false;
    // Its own fetch, or the guesses that cover most of it, in the order of their positions.
    Fetches fetches{};
  };

  ReadAhead(File& file, std::vector<Extent> ranges);
  void divide();
  bool prepare();
  bool isCached();
  void addGuesses(const std::vector<Extent>& extents);
  void adopt(const Forecast::Guesses& guesses);
  void adoptOverlapping(Fetches guesses);
  void startSegment(size_t number);
  void fillQueue();
  Fetches take(size_t segment);
  void copy(const Fetches& fetches, Extent part, std::byte* into);
  void read(size_t range, std::byte* into);

  File& file_;
  const std::vector<Extent> ranges_;
  // The first segment of each range.
  std::vector<size_t> segmentOf_;
  // The job's own, and then those guessed for the jobs to come.
  std::vector<Segment> segments_;
  size_t ownCount_ = 0;
  std::shared_ptr<Disk> disk_;
  std::unique_ptr<NextFiles> nextFiles_;
  platform::FileVersion version_{};
  std::mutex mutex_;
  size_t nextToStart_ = 0;
  size_t underWay_ = 0;
  std::atomic<bool> hasLent_{false};
};

}  // namespace netcdf::cold
