#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "core/element.h"
#include "core/expr/formula.h"

namespace netcdf::reduce {

// How one axis of a block moves through the cells of the result.
struct BlockAxis {
  int64_t length;
  // In cells; 0 for an axis that is reduced.
  int64_t stride;
  // For an axis that is grouped: the multiple of `stride` at each index. Empty otherwise.
  std::vector<int64_t> groups;
};

// Whether each index of the axis has cells of its own.
inline bool isKept(const BlockAxis& axis) { return axis.stride != 0 && axis.groups.empty(); }

// One factor of the weights of a block's values.
struct WeightFactor {
  const double* values;
  int64_t valueCount;
  // In elements, for each axis of the block; 0 where the factor does not vary.
  std::vector<int64_t> strides;
};

// A row-major block of float32 or float64 values, which fall into the cells of a dense row-major result.
struct Block {
  Type type;
  // The values lie dense in memory, unless they are `placed`.
  const std::byte* values;
  int64_t valueCount;
  std::optional<expr::Formula> placed;
  std::vector<BlockAxis> axes;
  // The cell of the block's first value, before any group is counted.
  int64_t offset;
  // A value's weight is their product. One whose weight is not above 0 is left out.
  std::vector<WeightFactor> weights;
};

// Where something starts, among the block's values and among the result's cells.
struct Place {
  int64_t value;
  int64_t cell;
};

// Values side by side that all belong to one cell.
struct Run {
  Place start;
  int64_t length;
};

inline int64_t cellAt(const BlockAxis& axis, int64_t index) {
  return axis.stride * (axis.groups.empty() ? index : axis.groups[index]);
}

// Throws the error of a job that does not fit its buffers, unless a condition holds.
void require(bool holds);

// Throws unless a block stays within its values, its weights and the cells.
void check(const Block& block, int64_t cellCount);

// Drops axes of length 1 and joins neighbours, so that the last axis, which the kernels walk, is as long as can be.
std::vector<BlockAxis> simplified(const std::vector<BlockAxis>& given, int64_t& offset);

// Cuts an axis that is not kept into runs of at most `limit` values.
std::vector<Run> runsOf(const BlockAxis& axis, int64_t limit);

// The starts of the rows, along those of the axes before the last that `wanted` accepts.
template <class Wanted>
std::vector<Place> rowsAlong(const std::vector<BlockAxis>& axes, Wanted wanted) {
  std::vector<Place> rows{{0, 0}};
  int64_t valueStride = axes.back().length;
  for (auto axis = axes.rbegin() + 1; axis != axes.rend(); valueStride *= axis->length, ++axis) {
    if (!wanted(*axis)) continue;
    std::vector<Place> more;
    more.reserve(rows.size() * axis->length);
    for (int64_t i = 0; i < axis->length; i++) {
      for (const Place& row : rows) more.push_back({row.value + i * valueStride, row.cell + cellAt(*axis, i)});
    }
    rows = std::move(more);
  }
  return rows;
}

}  // namespace netcdf::reduce
