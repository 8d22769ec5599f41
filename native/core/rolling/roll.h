#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "core/element.h"
#include "core/error.h"

// Statistics of a window that moves down the rows of a table, for each of its columns.
namespace netcdf::rolling {

enum class Statistic { kCount, kSum, kMean, kMin, kMax, kStd, kVar, kPercentile };

inline constexpr std::array kStatisticNames{"count", "sum", "mean", "min", "max", "std", "var", "percentile"};

struct RollJob {
  Statistic statistic;
  // From 0 to 100.
  double percent;
  // Float32 or float64, of the values and of the results.
  Type type;
  // The rows in a window.
  int64_t length;
  int64_t columns;
  // A ring of rows: row `n` is at `n % capacity`.
  const std::byte* values;
  int64_t valueCount;
  int64_t capacity;
  // The first row of the first window, and the number of windows, each of which starts a row further on.
  int64_t first;
  int64_t count;
  // Takes a row for each window.
  std::byte* results;
  int64_t resultCount;
  int64_t resultStride;
};

// A window that holds a NaN gives NaN, but for its count. A result depends only on its window's values and first row,
// so it has the same bits however the work is cut, and a huge value leaves no trace once it has left the window.
void roll(const RollJob& job, const Cancellation& cancellation = kNeverCancelled);

}  // namespace netcdf::rolling
