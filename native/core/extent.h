#pragma once

#include <cstdint>

namespace netcdf {

// The bytes from `begin` up to `end`.
struct Extent {
  int64_t begin = 0;
  int64_t end = 0;

  int64_t length() const { return end - begin; }
  bool overlaps(const Extent& other) const { return begin < other.end && other.begin < end; }
  bool operator==(const Extent& other) const { return begin == other.begin && end == other.end; }
};

}  // namespace netcdf
