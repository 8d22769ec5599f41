#include "core/reduce/accumulate.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <numeric>

#include "core/divide_up.h"
#include "core/expr/thread_buffer.h"
#include "core/kernels/kernels.h"
#include "core/pool.h"
#include "core/reduce/columns.h"
#include "core/reduce/reduce_kernels.h"
#include "core/reduce/weights.h"

namespace netcdf::reduce {
namespace {

// So many cells' totals stay in the first-level cache while row after row is added to them.
constexpr int64_t kStripCells = 1024;
// About how many values a thread takes at a time.
constexpr int64_t kBatchValues = 1 << 16;
// A thread reads this many bytes of a file at a time. They stay in the second-level cache with their cells' totals.
constexpr int64_t kTileBytes = 256 << 10;
// With fewer cells for each thread than this, its reads would be too short. All threads then share larger tiles.
constexpr int64_t kLeastColumnCells = 4096;
constexpr int64_t kSharedTileBytes = 4 << 20;
// How many runs are added up between two merges.
constexpr int64_t kRunsAtOnce = 1 << 14;
// So many weights of a run are multiplied out at a time.
constexpr int64_t kWeightsAtOnce = 4096;
// Fewer values that share a weight are added more quickly with a weight for each.
constexpr int64_t kLeastStretch = 256;

// Whether the next `kRowsAtOnce` rows belong to the same cells, and lie evenly spaced.
bool startsGroup(const std::vector<Place>& rows, size_t first) {
  if (first + kRowsAtOnce > rows.size()) return false;
  const Place* const row = &rows[first];
  for (int64_t i = 1; i < kRowsAtOnce; i++) {
    if (row[i].cell != row[0].cell || row[i].value - row[i - 1].value != row[1].value - row[0].value) return false;
  }
  return true;
}

class Accumulation {
 public:
  Accumulation(const AccumulateJob& job, const Cancellation& cancellation)
      : job_(job),
        cancellation_(cancellation),
        kernels_(activeKernels().reduce[job.type == Type::kFloat64][static_cast<size_t>(job.statistic)]),
        width_(widthOf(job.type)),
        offset_(job.offset),
        axes_(simplified(job.axes, offset_)),
        weights_(job.weights, job.axes) {}

  void run() const {
    if (!job_.placed) {
      if (isKept(axes_.back())) return addAcross(job_.values, weights_, axes_, offset_, true);
      return addAlong([this](int64_t begin, int64_t) { return job_.values + begin * width_; });
    }
    const expr::FormulaReader reader(*job_.placed, job_.type, cancellation_);
    if (isKept(axes_.back())) return addColumns(reader);
    addAlong([&](int64_t begin, int64_t end) -> const std::byte* {
      std::byte* const tile = threadTile(end - begin);
      reader.readRange(tile, begin, end);
      return tile;
    });
  }

 private:
  // What a thread has read stays valid until it reads again.
  std::byte* threadTile(int64_t count) const {
    thread_local expr::ThreadBuffer buffer;
    return buffer.withRoomFor(count * width_);
  }

  // Each thread takes some cells, and reads and adds all their values, a tile at a time.
  void addColumns(const expr::FormulaReader& reader) const {
    const int64_t threads = pool::threadCount();
    const int64_t values = kTileBytes / width_;
    int64_t places = 1;
    for (const BlockAxis& axis : axes_) places *= isKept(axis) ? axis.length : 1;
    const bool isShared = threads > 1 && places < threads * kLeastColumnCells;
    // Every thread gets as many columns, each narrow enough for a tile to hold the rows that are added at once.
    const int64_t columnsPerThread = divideUp(places, threads * values / kRowsAtOnce);
    const Columns columns = isShared ? Columns(job_.axes, kSharedTileBytes / width_, places)
                                     : Columns(job_.axes, values, divideUp(places, threads * columnsPerThread));
    pool::parallelFor(columns.count(), 1, cancellation_, [&](int64_t column, int64_t) {
      std::vector<int64_t> origin(job_.axes.size()), shape(job_.axes.size());
      for (int64_t level = 0; level < columns.depth(); level++) {
        cancellation_.throwIfRequested();
        columns.select(column, level, origin, shape);
        std::byte* const tile = threadTile(std::accumulate(shape.begin(), shape.end(), int64_t{1}, std::multiplies()));
        reader.readBox(tile, origin, shape);
        addTile(tile, origin, shape, isShared);
      }
    });
  }

  void addTile(const std::byte* values, const std::vector<int64_t>& origin, const std::vector<int64_t>& shape,
               bool isShared) const {
    int64_t offset = job_.offset;
    std::vector<BlockAxis> axes;
    for (size_t number = 0; number < shape.size(); number++) {
      const BlockAxis& whole = job_.axes[number];
      BlockAxis& axis = axes.emplace_back(BlockAxis{shape[number], whole.stride, {}});
      if (whole.groups.empty()) {
        offset += origin[number] * whole.stride;
      } else {
        const auto first = whole.groups.begin() + origin[number];
        axis.groups.assign(first, first + shape[number]);
      }
    }
    const Weights weights(job_.weights, axes, origin);
    axes = simplified(axes, offset);
    // A tile that is one cell wide is still added value by value, as its neighbours are.
    if (!isKept(axes.back())) axes.push_back({1, 1, {}});
    addAcross(values, weights, axes, offset, isShared);
  }

  // Rows lie along cells: each strip of cells gets every row that belongs to it. Threads may share the strips out.
  void addAcross(const std::byte* values, const Weights& weights, const std::vector<BlockAxis>& axes, int64_t offset,
                 bool isShared) const {
    const int64_t length = axes.back().length;
    const std::vector<Place> kept = rowsAlong(axes, isKept);
    const std::vector<Place> folded = rowsAlong(axes, [](const BlockAxis& axis) { return !isKept(axis); });
    const int64_t strips = divideUp(length, kStripCells);
    const auto addStrips = [&](int64_t item, int64_t end) {
      for (; item < end; item++) {
        const Place& base = kept[item / strips];
        const int64_t column = item % strips * kStripCells;
        const Place start{base.value + column, offset + base.cell + column};
        const int64_t cells = std::min(kStripCells, length - column);
        if (weights.isEmpty()) {
          addRows(folded, values + start.value * width_, start.cell, cells);
        } else {
          addWeightedRows(folded, values, weights, start, cells);
        }
      }
    };
    const int64_t count = static_cast<int64_t>(kept.size()) * strips;
    if (!isShared) return addStrips(0, count);
    const int64_t batch = 1 + kBatchValues / (std::min(length, kStripCells) * static_cast<int64_t>(folded.size()));
    pool::parallelFor(count, batch, cancellation_, addStrips);
  }

  void addRows(const std::vector<Place>& rows, const std::byte* values, int64_t cell, int64_t length) const {
    for (size_t first = 0; first < rows.size();) {
      const bool isGroup = startsGroup(rows, first);
      const int64_t rowBytes = isGroup ? (rows[first + 1].value - rows[first].value) * width_ : 0;
      (isGroup ? kernels_.acrossSeveral : kernels_.across)(values + rows[first].value * width_, rowBytes, length,
                                                           job_.cells.from(cell + rows[first].cell));
      first += isGroup ? kRowsAtOnce : 1;
    }
  }

  void addWeightedRows(const std::vector<Place>& rows, const std::byte* values, const Weights& weights, Place start,
                       int64_t length) const {
    double buffer[kStripCells];
    for (const Place& row : rows) {
      const int64_t first = start.value + row.value;
      kernels_.weightedAcross(values + first * width_, weights.read(first, length, buffer), length,
                              job_.cells.from(start.cell + row.cell));
    }
  }

  Total totalOf(const Run& run, const std::byte* values) const {
    if (weights_.isEmpty()) return kernels_.along(values, run.length);
    if (weights_.stretch() >= kLeastStretch) return totalByStretches(run, values);
    double buffer[kWeightsAtOnce];
    Total total{};
    for (int64_t done = 0; done < run.length; done += kWeightsAtOnce) {
      const int64_t length = std::min(kWeightsAtOnce, run.length - done);
      const double* const weights = weights_.read(run.start.value + done, length, buffer);
      total = merge(job_.statistic, total, kernels_.weightedAlong(values + done * width_, weights, length));
    }
    return total;
  }

  // Values that share a weight, as those along a latitude do, are added up first and then weighted together.
  Total totalByStretches(const Run& run, const std::byte* values) const {
    Total total{};
    for (int64_t done = 0, length = 0; done < run.length; done += length) {
      const int64_t first = run.start.value + done;
      length = std::min(run.length - done, weights_.stretch() - first % weights_.stretch());
      double buffer;
      const double weight = *weights_.read(first, 1, &buffer);
      if (!(weight > 0)) continue;
      const Total plain = kernels_.along(values + done * width_, length);
      total = merge(job_.statistic, total, weighted(job_.statistic, plain, weight));
    }
    return total;
  }

  // Rows fall into one cell, or a few: threads add up runs, which are then merged in order.
  // `valuesAt` gives the block's values from one index up to another.
  template <class Reader>
  void addAlong(const Reader& valuesAt) const {
    const std::vector<Place> rows = rowsAlong(axes_, [](const BlockAxis&) { return true; });
    const std::vector<Run> runs = runsOf(axes_.back(), kBatchValues);
    const auto perRow = static_cast<int64_t>(runs.size());
    const auto runAt = [&](int64_t item) {
      const Place& row = rows[item / perRow];
      const Run& run = runs[item % perRow];
      return Run{{row.value + run.start.value, offset_ + row.cell + run.start.cell}, run.length};
    };
    const int64_t total = static_cast<int64_t>(rows.size()) * perRow;
    const int64_t batch = std::max<int64_t>(1, kBatchValues * perRow / axes_.back().length);
    std::vector<Total> partial;
    for (int64_t first = 0; first < total; first += kRunsAtOnce) {
      const int64_t count = std::min(kRunsAtOnce, total - first);
      partial.resize(count);
      pool::parallelFor(count, batch, cancellation_, [&](int64_t item, int64_t end) {
        const int64_t begin = runAt(first + item).start.value;
        const Run last = runAt(first + end - 1);
        const std::byte* const values = valuesAt(begin, last.start.value + last.length);
        for (; item < end; item++) {
          const Run run = runAt(first + item);
          partial[item] = totalOf(run, values + (run.start.value - begin) * width_);
        }
      });
      for (int64_t item = 0; item < count; item++)
        mergeInto(job_.cells.from(runAt(first + item).start.cell), partial[item]);
    }
  }

  void mergeInto(Totals cell, const Total& other) const {
    const Total merged = merge(job_.statistic, {*cell.count, *cell.value, cell.spread ? *cell.spread : 0}, other);
    *cell.count = merged.count;
    *cell.value = merged.value;
    if (cell.spread) *cell.spread = merged.spread;
  }

  const AccumulateJob& job_;
  const Cancellation& cancellation_;
  const ReduceKernels& kernels_;
  const int64_t width_;
  int64_t offset_;
  const std::vector<BlockAxis> axes_;
  const Weights weights_;
};

}  // namespace

void accumulate(const AccumulateJob& job, const Cancellation& cancellation) {
  check(job, job.cellCount);
  require(job.statistic != Statistic::kMoments || job.cells.spread);
  Accumulation(job, cancellation).run();
}

const double* finish(std::string_view statistic, Totals cells, int64_t length) {
  if (statistic == "count") return cells.count;
  if (statistic == "sum") return cells.value;
  const bool isAverage = statistic == "mean" || cells.spread;
  const bool isRoot = statistic == "std";
  const double* const totals = cells.spread ? cells.spread : cells.value;
  for (int64_t i = 0; i < length; i++) {
    const double count = cells.count[i];
    const double value = isRoot ? std::sqrt(totals[i] / count) : isAverage ? totals[i] / count : totals[i];
    cells.value[i] = count > 0 ? value : std::numeric_limits<double>::quiet_NaN();
  }
  return cells.value;
}

}  // namespace netcdf::reduce
