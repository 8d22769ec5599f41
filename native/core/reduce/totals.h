#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace netcdf::reduce {

// What is kept for each cell of a result, beside how many values it has seen.
enum class Statistic { kSum, kMin, kMax, kMoments };

inline constexpr size_t kStatisticCount = 4;
inline constexpr std::array<const char*, kStatisticCount> kStatisticNames = {"sum", "min", "max", "moments"};

// The running totals of one cell. All zeros is a cell that has seen nothing.
struct Total {
  // How many values it has seen, or for a weighted sum or moments, the sum of their weights.
  double count;
  // The sum, the extreme, or for moments the mean.
  double value;
  // For moments, the sum of squared distances from the mean.
  double spread;
};

// The totals of many cells, a field to an array so that neighbours share a register. Only moments have `spread`.
struct Totals {
  double* count;
  double* value;
  double* spread;

  Totals from(int64_t cell) const { return {count + cell, value + cell, spread ? spread + cell : nullptr}; }
};

inline constexpr int64_t kRowsAtOnce = 4;

// The inner loops of one statistic and one type of value. They skip NaN.
struct ReduceKernels {
  using Across = void (*)(const std::byte* values, int64_t rowBytes, int64_t length, Totals cells);

  // Adds value `i` of one row to cell `i`.
  Across across;
  // The same for `kRowsAtOnce` rows that lie `rowBytes` apart.
  Across acrossSeveral;
  // Adds all the values up.
  Total (*along)(const std::byte* values, int64_t length);
  // `across` and `along` for values that each have a weight. They skip those whose weight is not above 0.
  void (*weightedAcross)(const std::byte* values, const double* weights, int64_t length, Totals cells);
  Total (*weightedAlong)(const std::byte* values, const double* weights, int64_t length);
};

}  // namespace netcdf::reduce
