#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace netcdf::expr {

// Memory for a `thread_local`, which stays in that thread's cache from one use to the next.
class ThreadBuffer {
 public:
  // Aligned to a cache line, and valid until the next call.
  std::byte* withRoomFor(int64_t bytes) {
    lines_.resize(std::max(lines_.size(), static_cast<size_t>(bytes) / sizeof(Line) + 1));
    return reinterpret_cast<std::byte*>(lines_.data());
  }

 private:
  struct alignas(64) Line {
    std::byte bytes[64];
  };

  std::vector<Line> lines_;
};

}  // namespace netcdf::expr
