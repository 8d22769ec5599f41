#pragma once

#include <cstdint>
#include <cstdlib>
#include <vector>

namespace netcdf {

// How one side of a gather moves along an axis, in bytes.
struct Steps {
  // With a table, the mean distance between neighbours, which only ranks the axis.
  int64_t stride = 0;
  const int64_t* table = nullptr;

  int64_t at(int64_t index) const { return table ? table[index] : index * stride; }
  int64_t pitch() const { return std::abs(stride); }
  bool is(int64_t bytes) const { return !table && stride == bytes; }
};

enum Side { kFrom, kTo };

constexpr Side opposite(Side side) { return side == kFrom ? kTo : kFrom; }

struct Axis {
  int64_t length = 1;
  Steps steps[2];

  bool hasTable() const { return steps[kFrom].table || steps[kTo].table; }
};

// A box of elements and where each lies on both sides. It is never empty, and it has been checked against both
// buffers, so arithmetic on it cannot overflow.
struct Region {
  int64_t offset[2] = {0, 0};
  std::vector<Axis> axes;

  int64_t count() const;
  // Turns a strided axis round on both sides.
  void flip(Axis& axis);
  // Drops axes of length 1, then orders, turns and merges the rest so that `side` is walked forwards in long runs.
  void arrangeBy(Side side);
  // The axis whose neighbours are closest on `side` without coinciding; the last one if there is none.
  size_t fastestAxis(Side side) const;
  // Whether `side` is one row-major run of elements.
  bool isDense(Side side, int64_t width) const;
  // Makes it so, from offset 0.
  void makeDense(Side side, int64_t width);
};

// How one axis is divided among tiles: evenly, or at the listed indexes if there are any.
struct Cut {
  int64_t tileLength = 1;
  // From 0 to the axis's length, both included.
  std::vector<int64_t> bounds;
};

// A region divided into tiles, which are numbered in row-major order.
class Tiling {
 public:
  Tiling(const Region& region, std::vector<Cut> cuts);
  // Tiles of at most `elements` that are long in the fastest axis of each side. The region is arranged by `kTo`.
  static Tiling ofSize(const Region& region, int64_t elements);

  int64_t count() const { return count_; }
  void select(int64_t index, Region& tile) const;

 private:
  int64_t tilesAlong(size_t axis) const;

  const Region& region_;
  std::vector<Cut> cuts_;
  int64_t count_ = 1;
};

}  // namespace netcdf
