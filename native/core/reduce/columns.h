#pragma once

#include <cstdint>
#include <vector>

#include "core/reduce/block.h"

namespace netcdf::reduce {

// Cuts a block into tiles. A column is the tiles that fall into the same cells, in the row-major order of their values.
class Columns {
 public:
  // A tile has at most `values` values, and at most `cells` places along the kept axes.
  Columns(const std::vector<BlockAxis>& axes, int64_t values, int64_t cells);

  int64_t count() const { return count_; }
  // The number of tiles in each column.
  int64_t depth() const { return depth_; }
  // Gives the box of one tile. `origin` and `shape` must have a place for each axis.
  void select(int64_t column, int64_t level, std::vector<int64_t>& origin, std::vector<int64_t>& shape) const;

 private:
  const std::vector<BlockAxis>& axes_;
  std::vector<int64_t> tile_;
  int64_t count_ = 1;
  int64_t depth_ = 1;
};

}  // namespace netcdf::reduce
