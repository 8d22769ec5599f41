#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "core/element.h"
#include "core/error.h"
#include "core/reduce/file_block.h"
#include "core/reduce/totals.h"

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

// A row-major block of float32 or float64 values, to be added to the cells of a dense row-major result.
struct AccumulateJob {
  Statistic statistic;
  Type type;
  // The values lie dense in memory, unless they are `placed`.
  const std::byte* values;
  int64_t valueCount;
  std::optional<PlacedValues> placed;
  std::vector<BlockAxis> axes;
  // The cell of the block's first value, before any group is counted.
  int64_t offset;
  Totals cells;
  int64_t cellCount;
};

// Adds a block to the totals, on the pool, after checking it against both counts. The order of the additions depends
// neither on the number of threads nor on where the values lie.
void accumulate(const AccumulateJob& job, const Cancellation& cancellation = kNeverCancelled);

// Works out "count", "sum", "mean", "min", "max" or "std" for each cell, in the place of one of its totals.
// Returns where the results start.
const double* finish(std::string_view statistic, Totals cells, int64_t length);

}  // namespace netcdf::reduce
