#pragma once

#include <cstddef>

#include "core/converter.h"
#include "core/copy.h"
#include "core/gather.h"
#include "core/region.h"

namespace netcdf {

// Moves parts of one job from memory to memory on the calling thread. Threads may share it.
class Mover {
 public:
  explicit Mover(const GatherJob& job);

  // Whether elements arrive as the very bytes that they left as.
  bool keepsBytes() const { return converter_.isIdentity() && swaps_[kFrom] == swaps_[kTo]; }
  bool canFail() const { return !converter_.isIdentity(); }
  int64_t width(Side side) const { return widths_[side]; }

  // The region's offsets count from `from` and `to`. It rearranges `region`.
  void move(Region& region, const std::byte* from, std::byte* to) const;

 private:
  void convertRun(const std::byte* from, std::byte* to, int64_t count) const;
  void copyRun(Side side, const std::byte* from, std::byte* to, int64_t count, Stores stores) const;
  void convertTile(const Region& tile, Region& scratch, const std::byte* from, std::byte* to) const;

  const Kernels& kernels_;
  const Converter converter_;
  const int64_t widths_[2];
  const bool swaps_[2];
  const bool dryRun_;
  const Stores stores_;
};

}  // namespace netcdf
