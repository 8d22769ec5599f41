#include "core/rolling/roll.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

#include "core/divide_up.h"
#include "core/pool.h"

namespace netcdf::rolling {
namespace {

constexpr double kNaN = std::numeric_limits<double>::quiet_NaN();
constexpr double kInfinity = std::numeric_limits<double>::infinity();
// The totals that a tile keeps at once, which should stay in the processor's cache.
constexpr int64_t kTileTotals = 1 << 14;
constexpr int64_t kMinColumns = 4;
constexpr int64_t kMaxColumns = 1024;
constexpr int64_t kTileResults = 1 << 16;

// Some columns of some windows.
template <typename T>
struct Tile {
  const RollJob& job;
  int64_t column;
  int64_t width;
  // The first rows of its windows.
  int64_t begin;
  int64_t end;

  const T* row(int64_t number) const {
    return reinterpret_cast<const T*>(job.values) + number % job.capacity * job.columns + column;
  }
  T* results(int64_t start) const {
    return reinterpret_cast<T*>(job.results) + (start - job.first) * job.resultStride + column;
  }
};

// Each of these says what is kept of a run of values, how one more joins it as its `n`th, and what two runs give.
struct Sum {
  using Total = double;
  static constexpr Total kEmpty = 0;
  double divisor;
  static Total add(Total total, double value, double) { return total + value; }
  double finish(Total a, double, Total b, double) const { return (a + b) / divisor; }
};

struct Count {
  using Total = double;
  static constexpr Total kEmpty = 0;
  static Total add(Total total, double value, double) { return total + (std::isnan(value) ? 0 : 1); }
  static double finish(Total a, double, Total b, double) { return a + b; }
};

template <bool kIsLeast>
struct Extreme {
  using Total = double;
  static constexpr Total kEmpty = kIsLeast ? kInfinity : -kInfinity;
  static Total add(Total total, double value, double) {
    return (kIsLeast ? value < total : value > total) | std::isnan(value) ? value : total;
  }
  static double finish(Total a, double, Total b, double) { return add(a, b, 0); }
};

// Welford's running mean and sum of squared deviations, and Chan's way to join two of them.
template <bool kTakesRoot>
struct Spread {
  struct Total {
    double mean;
    double squares;
  };
  static constexpr Total kEmpty{0, 0};
  static Total add(Total total, double value, double n) {
    const double deviation = value - total.mean;
    const double mean = total.mean + deviation * (1 / n);
    return {mean, total.squares + deviation * (value - mean)};
  }
  static double finish(Total a, double countA, Total b, double countB) {
    const double apart = countB > 0 ? a.mean - b.mean : 0;
    const double count = countA + countB;
    const double variance = (a.squares + b.squares + apart * apart * (countA * countB / count)) / count;
    return kTakesRoot ? std::sqrt(variance) : variance;
  }
};

template <typename Rule, typename T>
void addRow(const typename Rule::Total* from, const T* values, int64_t n, int64_t width, typename Rule::Total* to) {
  const double place = static_cast<double>(n);
  for (int64_t column = 0; column < width; column++) to[column] = Rule::add(from[column], values[column], place);
}

// The rows are cut into segments of a window's length. A window is then the tail of one segment and the head of the
// next, so two running totals give every window, and nothing is ever subtracted.
template <typename Rule, typename T>
void rollBySegments(const Tile<T>& tile, const Rule& rule) {
  using Total = typename Rule::Total;
  const int64_t length = tile.job.length;
  const int64_t width = tile.width;
  std::vector<Total> tails((std::min(length, tile.end - tile.begin) + 1) * width);
  std::vector<Total> head(width);
  for (int64_t begin = tile.begin, end = 0; begin < tile.end; begin = end) {
    const int64_t edge = (begin / length + 1) * length;
    end = std::min(tile.end, edge);
    const auto tail = [&](int64_t row) { return tails.data() + (std::min(row, end) - begin) * width; };
    std::fill_n(tail(end), width, Rule::kEmpty);
    for (int64_t row = edge; row-- > begin;) addRow<Rule>(tail(row + 1), tile.row(row), edge - row, width, tail(row));

    std::fill(head.begin(), head.end(), Rule::kEmpty);
    for (int64_t start = begin, next = edge; start < end; start++) {
      for (; next < start + length; next++)
        addRow<Rule>(head.data(), tile.row(next), next - edge + 1, width, head.data());
      const Total* const own = tail(start);
      T* const results = tile.results(start);
      const double inTail = static_cast<double>(edge - start);
      const double inHead = static_cast<double>(next - edge);
      for (int64_t column = 0; column < width; column++)
        results[column] = static_cast<T>(rule.finish(own[column], inTail, head[column], inHead));
    }
  }
}

// Interpolates between the two nearest ranks, from the nearer one, as NumPy does.
template <typename T>
double percentileOf(const std::vector<T>& sorted, double percent) {
  const double rank = percent / 100 * static_cast<double>(sorted.size() - 1);
  const auto below = static_cast<size_t>(rank);
  const double share = rank - static_cast<double>(below);
  const double low = sorted[below];
  const double high = sorted[std::min(below + 1, sorted.size() - 1)];
  if (share == 0 || low == high) return low;
  if (std::isinf(low) || std::isinf(high)) return low + high;
  return share < 0.5 ? low + (high - low) * share : high - (high - low) * (1 - share);
}

// Keeps each column's window in order, without its NaNs.
template <typename T>
void rollInOrder(const Tile<T>& tile) {
  const int64_t length = tile.job.length;
  std::vector<T> sorted;
  for (int64_t column = 0; column < tile.width; column++) {
    sorted.clear();
    for (int64_t row = tile.begin; row < tile.begin + length - 1; row++)
      if (!std::isnan(tile.row(row)[column])) sorted.push_back(tile.row(row)[column]);
    std::sort(sorted.begin(), sorted.end());
    for (int64_t start = tile.begin; start < tile.end; start++) {
      const T entering = tile.row(start + length - 1)[column];
      const T leaving = tile.row(start)[column];
      if (!std::isnan(entering)) sorted.insert(std::upper_bound(sorted.begin(), sorted.end(), entering), entering);
      const bool isFull = static_cast<int64_t>(sorted.size()) == length;
      tile.results(start)[column] = static_cast<T>(isFull ? percentileOf(sorted, tile.job.percent) : kNaN);
      const auto found = std::lower_bound(sorted.begin(), sorted.end(), leaving);
      if (!std::isnan(leaving) && found != sorted.end()) sorted.erase(found);
    }
  }
}

template <typename T>
void rollTile(const Tile<T>& tile) {
  switch (tile.job.statistic) {
    case Statistic::kCount: return rollBySegments(tile, Count{});
    case Statistic::kSum: return rollBySegments(tile, Sum{1});
    case Statistic::kMean: return rollBySegments(tile, Sum{static_cast<double>(tile.job.length)});
    case Statistic::kMin: return rollBySegments(tile, Extreme<true>{});
    case Statistic::kMax: return rollBySegments(tile, Extreme<false>{});
    case Statistic::kStd: return rollBySegments(tile, Spread<true>{});
    case Statistic::kVar: return rollBySegments(tile, Spread<false>{});
    case Statistic::kPercentile: return rollInOrder(tile);
  }
}

void checkJob(const RollJob& job) {
  const bool isFloat = job.type == Type::kFloat32 || job.type == Type::kFloat64;
  const bool hasWindows = job.length > 0 && job.count > 0 && job.columns > 0 && job.percent >= 0 && job.percent <= 100;
  if (!isFloat || !hasWindows) throw Error(ErrorCode::kInvalidArgument, "a rolling job needs windows of real numbers");
  const bool holdsValues = job.capacity >= job.length + job.count - 1 && job.capacity <= job.valueCount / job.columns;
  const bool holdsResults = job.resultStride >= job.columns && job.resultCount >= job.columns &&
                            job.count - 1 <= (job.resultCount - job.columns) / job.resultStride;
  if (!holdsValues || !holdsResults) throw Error(ErrorCode::kInvalidArgument, "a rolling job leaves its buffers");
}

}  // namespace

void roll(const RollJob& job, const Cancellation& cancellation) {
  checkJob(job);
  const int64_t fitting = std::clamp(kTileTotals / std::min(job.length, job.count), kMinColumns, kMaxColumns);
  const int64_t width = std::min(job.columns, fitting);
  const int64_t across = divideUp(job.columns, width);
  const int64_t height = std::max(kTileResults / width, 4 * job.length);
  pool::parallelFor(across * divideUp(job.count, height), 4, cancellation, [&](int64_t first, int64_t last) {
    for (int64_t number = first; number < last; number++) {
      const int64_t column = number % across * width;
      const int64_t ownWidth = std::min(width, job.columns - column);
      const int64_t begin = job.first + number / across * height;
      const int64_t end = std::min(begin + height, job.first + job.count);
      if (job.type == Type::kFloat32)
        rollTile(Tile<float>{job, column, ownWidth, begin, end});
      else
        rollTile(Tile<double>{job, column, ownWidth, begin, end});
    }
  });
}

}  // namespace netcdf::rolling
