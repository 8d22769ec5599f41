#pragma once

#include <algorithm>

#include "core/element.h"
#include "core/reduce/totals.h"

namespace netcdf::reduce {

// Adds one value to a cell, without a branch.
template <Statistic Kind>
NETCDF_INLINE void add(double x, double& count, double& value, double& spread) {
  const bool present = x == x;
  const bool isFirst = count == 0;
  count += present ? 1.0 : 0.0;
  if constexpr (Kind == Statistic::kSum) {
    value += present ? x : 0.0;
  } else if constexpr (Kind == Statistic::kMoments) {
    // Welford's update, which keeps the digits that a sum of squares would lose.
    const double distance = present ? x - value : 0.0;
    const double step = distance / (count > 1 ? count : 1.0);
    value += step;
    spread += distance * (distance - step);
  } else {
    const bool beats = Kind == Statistic::kMin ? x < value : x > value;
    value = (isFirst | beats) ? x : value;
  }
}

// The same for a value that has a weight.
template <Statistic Kind>
NETCDF_INLINE void addWeighted(double x, double weight, double& count, double& value, double& spread) {
  const bool present = (x == x) & (weight > 0);
  const bool isFirst = count == 0;
  // An extreme does not depend on the weights, and so can count the values that have any.
  constexpr bool kCounts = Kind == Statistic::kMin || Kind == Statistic::kMax;
  const double own = present ? (kCounts ? 1.0 : weight) : 0.0;
  count += own;
  if constexpr (Kind == Statistic::kSum) {
    value += present ? x * weight : 0.0;
  } else if constexpr (Kind == Statistic::kMoments) {
    const double distance = present ? x - value : 0.0;
    const double step = distance * (own / (count > 0 ? count : 1.0));
    value += step;
    spread += own * distance * (distance - step);
  } else {
    const bool beats = Kind == Statistic::kMin ? x < value : x > value;
    value = (present & (isFirst | beats)) ? x : value;
  }
}

// The totals that some values have if all of them get one weight.
inline Total weighted(Statistic kind, const Total& plain, double weight) {
  if (kind == Statistic::kSum) return {plain.count * weight, plain.value * weight, 0};
  return kind == Statistic::kMoments ? Total{plain.count * weight, plain.value, plain.spread * weight} : plain;
}

// Adds the totals of other values to a cell's.
NETCDF_INLINE Total merge(Statistic kind, const Total& cell, const Total& other) {
  if (other.count == 0) return cell;
  if (cell.count == 0) return other;
  const double count = cell.count + other.count;
  if (kind == Statistic::kSum) return {count, cell.value + other.value, 0};
  if (kind == Statistic::kMin) return {count, std::min(cell.value, other.value), 0};
  if (kind == Statistic::kMax) return {count, std::max(cell.value, other.value), 0};
  const double distance = other.value - cell.value;
  const double step = distance * (other.count / count);
  return {count, cell.value + step, cell.spread + other.spread + distance * step * cell.count};
}

// Adds `Rows` rows in their order, so that a cell's totals are loaded and stored once for all of them.
template <class T, Statistic Kind, int64_t Rows>
struct Across {
  static NETCDF_INLINE void run(const std::byte* values, int64_t rowBytes, int64_t length, Totals cells) {
    loop(values, rowBytes, length, cells.count, cells.value, cells.spread);
  }

  static NETCDF_INLINE void loop(const std::byte* __restrict values, int64_t rowBytes, int64_t length,
                                 double* __restrict counts, double* __restrict totals, double* __restrict spreads) {
    for (int64_t i = 0; i < length; i++) {
      double count = counts[i], total = totals[i], spread = Kind == Statistic::kMoments ? spreads[i] : 0;
#pragma GCC unroll 4
      for (int64_t row = 0; row < Rows; row++) add<Kind>(load<T>(values + row * rowBytes, i), count, total, spread);
      counts[i] = count;
      totals[i] = total;
      if constexpr (Kind == Statistic::kMoments) spreads[i] = spread;
    }
  }
};

template <class T, Statistic Kind>
struct Along {
  // The same for every instruction set, so that all of them add in the same order and agree to the bit.
  static constexpr int64_t kLanes = 32;

  static NETCDF_INLINE Total run(const std::byte* values, int64_t length) {
    Total total{};
    int64_t done = 0;
    if (length >= 2 * kLanes) {
      double count[kLanes] = {}, value[kLanes] = {}, spread[kLanes] = {};
      constexpr auto kWidth = int64_t{sizeof(T)};
      // GCC leaves the loop below scalar for a sum, and vectorises this one. Each lane adds in the same order.
      for (; Kind == Statistic::kSum && done + kRowsAtOnce * kLanes <= length; done += kRowsAtOnce * kLanes)
        Across<T, Kind, kRowsAtOnce>::loop(values + done * kWidth, kLanes * kWidth, kLanes, count, value, spread);
      for (; done + kLanes <= length; done += kLanes) {
        const std::byte* row = values + done * kWidth;
        // Unrolled, this loop would no longer be vectorised.
#pragma GCC unroll 1
        for (int64_t i = 0; i < kLanes; i++) add<Kind>(load<T>(row, i), count[i], value[i], spread[i]);
      }
      for (int64_t i = 0; i < kLanes; i++) total = merge(Kind, total, {count[i], value[i], spread[i]});
    }
    for (; done < length; done++) add<Kind>(load<T>(values, done), total.count, total.value, total.spread);
    return total;
  }
};

// Adds `Rows` rows that follow each other, with their weights.
template <class T, Statistic Kind, int64_t Rows>
struct WeightedAcross {
  static NETCDF_INLINE void run(const std::byte* values, const double* weights, int64_t length, Totals cells) {
    loop(values, weights, length, cells.count, cells.value, cells.spread);
  }

  static NETCDF_INLINE void loop(const std::byte* __restrict values, const double* __restrict weights, int64_t length,
                                 double* __restrict counts, double* __restrict totals, double* __restrict spreads) {
    // Unrolled, a loop of a fixed length would no longer be vectorised.
#pragma GCC unroll 1
    for (int64_t i = 0; i < length; i++) {
      double count = counts[i], total = totals[i], spread = Kind == Statistic::kMoments ? spreads[i] : 0;
#pragma GCC unroll 4
      for (int64_t row = 0; row < Rows; row++)
        addWeighted<Kind>(load<T>(values, row * length + i), weights[row * length + i], count, total, spread);
      counts[i] = count;
      totals[i] = total;
      if constexpr (Kind == Statistic::kMoments) spreads[i] = spread;
    }
  }
};

template <class T, Statistic Kind>
struct WeightedAlong {
  static constexpr int64_t kLanes = Along<T, Kind>::kLanes;

  static NETCDF_INLINE Total run(const std::byte* values, const double* weights, int64_t length) {
    Total total{};
    int64_t done = 0;
    if (length >= kRowsAtOnce * kLanes) {
      double count[kLanes] = {}, value[kLanes] = {}, spread[kLanes] = {};
      for (; done + kRowsAtOnce * kLanes <= length; done += kRowsAtOnce * kLanes) {
        WeightedAcross<T, Kind, kRowsAtOnce>::loop(values + done * int64_t{sizeof(T)}, weights + done, kLanes, count,
                                                   value, spread);
      }
      for (int64_t i = 0; i < kLanes; i++) total = merge(Kind, total, {count[i], value[i], spread[i]});
    }
    for (; done < length; done++)
      addWeighted<Kind>(load<T>(values, done), weights[done], total.count, total.value, total.spread);
    return total;
  }
};

template <class Target, class T, Statistic Kind>
constexpr ReduceKernels kernelsOf() {
  return {&Target::template run<Across<T, Kind, 1>>, &Target::template run<Across<T, Kind, kRowsAtOnce>>,
          &Target::template run<Along<T, Kind>>, &Target::template run<WeightedAcross<T, Kind, 1>>,
          &Target::template run<WeightedAlong<T, Kind>>};
}

// The kernels of one instruction set for one type of value, by statistic.
template <class Target, class T>
constexpr std::array<ReduceKernels, kStatisticCount> kernelsOf() {
  return {kernelsOf<Target, T, Statistic::kSum>(), kernelsOf<Target, T, Statistic::kMin>(),
          kernelsOf<Target, T, Statistic::kMax>(), kernelsOf<Target, T, Statistic::kMoments>()};
}

}  // namespace netcdf::reduce
