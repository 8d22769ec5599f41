#pragma once

#include <cstdint>
#include <string_view>

#include "core/error.h"
#include "core/reduce/block.h"
#include "core/reduce/totals.h"

namespace netcdf::reduce {

// A block, to be added to the totals of its cells.
struct AccumulateJob : Block {
  Statistic statistic;
  Totals cells;
  int64_t cellCount;
};

// Adds a block to the totals, on the pool, after checking it against both counts. The order of the additions depends
// neither on the number of threads nor on where the values lie.
void accumulate(const AccumulateJob& job, const Cancellation& cancellation = kNeverCancelled);

// Works out "count", "sum", "mean", "min", "max", "std" or "var" for each cell, in the place of one of its totals.
// Returns where the results start.
const double* finish(std::string_view statistic, Totals cells, int64_t length);

}  // namespace netcdf::reduce
