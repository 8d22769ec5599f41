#pragma once

#include <cstddef>
#include <deque>
#include <memory>
#include <mutex>
#include <vector>

#include "core/cold/fetch.h"
#include "core/extent.h"
#include "core/platform.h"

namespace netcdf::cold {

// How many fetches a file keeps under way, unless it has more threads to feed.
inline constexpr size_t kQueueDepth = 8;

// What one file's reads pass on to those that follow. A loop over records makes the same reads again and again, each
// round a fixed distance further on, so the next ones can be fetched before they are asked for.
class Forecast {
 public:
  // What can be told of a read from those before it.
  struct Outlook {
    // The extents of the reads that should come next, in order.
    std::vector<Extent> next;
    // Whether it starts about where the last one ended.
    bool continues = false;
  };

  // Fetches that were started on a guess.
  struct Guesses {
    std::vector<std::shared_ptr<Fetch>> fetches;
    std::shared_ptr<Disk> disk;
    // The file as it was before any of them started.
    platform::FileVersion version{};
  };

  // Takes note of a read by its first extents.
  Outlook record(std::vector<Extent> extents);
  void keep(Guesses guesses);
  Guesses take();

 private:
  size_t period() const;

  std::mutex mutex_;
  // The latest read is first.
  std::deque<std::vector<Extent>> reads_;
  Guesses guesses_;
};

}  // namespace netcdf::cold
