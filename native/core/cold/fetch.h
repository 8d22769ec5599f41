#pragma once

#include <chrono>
#include <condition_variable>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <mutex>
#include <optional>

#include "core/extent.h"
#include "core/platform.h"

namespace netcdf::cold {

// The longest extent that one fetch brings. With its ends aligned for a direct read, it fits one huge page.
inline constexpr int64_t kMaxFetchBytes = (2 << 20) - 2 * platform::kDirectAlignment;

// How an extent is best read.
enum class Route {
  // It is in the page cache, so there is nothing to fetch.
  kInPlace,
  // Through the page cache, which keeps it.
  kBuffered,
  // Past the page cache, which is several times as fast.
  kDirect,
};

// Finds the route from what the page cache holds. Asking for a page also brings it in, and that page is the record that
// the extent has been read: the next reader, in any process, finds it among absent ones and goes through the cache.
// So a file that is read once stays out of the cache, and one that is read twice is cached from then on.
// An extent must be asked about only once for each reading of it.
Route probe(int descriptor, Extent extent);

// A file as the disk queue's threads see it. It has descriptors of its own, as a fetch may outlast the file's closing.
class Disk {
 public:
  // Null where the file cannot be opened again.
  static std::shared_ptr<Disk> open(int descriptor, bool allowsDirect);

  int buffered() const { return buffered_.get(); }
  // Reads from an aligned position into aligned memory. Returns how many bytes there were.
  int64_t read(Route route, int64_t position, int64_t length, std::byte* into) const;

 private:
  platform::Descriptor buffered_;
  platform::Descriptor direct_;
};

struct Buffer;

// One extent on its way from the disk into a buffer. All fetches of the process share a fixed number of buffers.
class Fetch {
 public:
  // A guess gives way when buffers are scarce, and loses its buffer if it is not claimed soon.
  enum class Need { kCertain, kGuessed };

  // Null if there is no buffer to spare.
  static std::shared_ptr<Fetch> start(std::shared_ptr<Disk> disk, Extent extent, Route route, Need need);
  static bool hasRoomForGuess();
  Fetch(Extent extent, Need need, std::unique_ptr<Buffer> buffer);
  ~Fetch();

  const Extent& extent() const { return extent_; }
  // Makes a guess certain. False if it has lost its buffer.
  bool claim();
  // Waits for the disk. Null if the bytes did not come, for whatever reason: an ordinary read then finds them, or why.
  const std::byte* bytes(Extent part);

 private:
  static void expireGuesses();
  void run(const Disk& disk, Route route);
  void finish(int64_t end);
  int64_t alignedBegin() const { return extent_.begin - extent_.begin % platform::kDirectAlignment; }

  const Extent extent_;
  const std::chrono::steady_clock::time_point started_ = std::chrono::steady_clock::now();
  std::mutex mutex_;
  std::condition_variable finished_;
  Need need_;
  std::unique_ptr<Buffer> buffer_;
  // Where the bytes that came end, once the disk has answered.
  std::optional<int64_t> end_;
};

}  // namespace netcdf::cold
