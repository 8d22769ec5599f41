#include "core/reduce/accumulate.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "core/kernels/kernels.h"
#include "core/pool.h"
#include "core/reduce/reduce_kernels.h"

namespace netcdf::reduce {
namespace {

// So many cells' totals stay in the first-level cache while row after row is added to them.
constexpr int64_t kStripCells = 1024;
// About how many values a thread takes at a time.
constexpr int64_t kBatchValues = 1 << 16;
// How many runs are added up between two merges.
constexpr int64_t kRunsAtOnce = 1 << 14;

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

bool isKept(const BlockAxis& axis) { return axis.stride != 0 && axis.groups.empty(); }

int64_t cellAt(const BlockAxis& axis, int64_t index) {
  return axis.stride * (axis.groups.empty() ? index : axis.groups[index]);
}

void require(bool holds) {
  if (!holds) throw Error(ErrorCode::kInvalidArgument, "a block of a reduction does not fit its buffers");
}

// Each axis must step over all the cells that the later ones reach, which also keeps threads out of each other's way.
void check(const AccumulateJob& job) {
  require(isFloat(job.type) && job.offset >= 0 && job.offset < job.cellCount);
  require(job.statistic != Statistic::kMoments || job.cells.spread);
  int64_t size = 1, reach = 0;
  for (auto axis = job.axes.rbegin(); axis != job.axes.rend(); ++axis) {
    require(axis->length > 0 && axis->length <= job.valueCount / size);
    size *= axis->length;
    int64_t last = axis->length - 1;
    if (!axis->groups.empty()) {
      const auto [least, most] = std::minmax_element(axis->groups.begin(), axis->groups.end());
      require(static_cast<int64_t>(axis->groups.size()) == axis->length && *least >= 0);
      last = *most;
    }
    if (axis->stride == 0) continue;
    require(axis->stride > reach && last <= (job.cellCount - 1 - job.offset - reach) / axis->stride);
    reach += last * axis->stride;
  }
  require(size <= job.valueCount);
}

// Drops axes of length 1 and joins neighbours, so that the last axis, which the kernels walk, is as long as can be.
std::vector<BlockAxis> simplified(const std::vector<BlockAxis>& given, int64_t& offset) {
  std::vector<BlockAxis> axes;
  for (const BlockAxis& axis : given) {
    const bool arePlain = !axes.empty() && axes.back().groups.empty() && axis.groups.empty();
    if (axis.length == 1) {
      offset += cellAt(axis, 0);
    } else if (arePlain && axes.back().stride == axis.stride * axis.length) {
      axes.back() = {axes.back().length * axis.length, axis.stride, {}};
    } else {
      axes.push_back(axis);
    }
  }
  if (axes.empty() || (isKept(axes.back()) && axes.back().stride != 1)) axes.push_back({1, 1, {}});
  return axes;
}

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

// Whether the next `kRowsAtOnce` rows belong to the same cells, and lie evenly spaced.
bool startsGroup(const std::vector<Place>& rows, size_t first) {
  if (first + kRowsAtOnce > rows.size()) return false;
  const Place* const row = &rows[first];
  for (int64_t i = 1; i < kRowsAtOnce; i++) {
    if (row[i].cell != row[0].cell || row[i].value - row[i - 1].value != row[1].value - row[0].value) return false;
  }
  return true;
}

std::vector<Run> runsOf(const BlockAxis& axis) {
  std::vector<Run> runs;
  for (int64_t start = 0, end = 0; start < axis.length; start = end) {
    const int64_t limit = std::min(axis.length, start + kBatchValues);
    end = axis.groups.empty() ? limit : start + 1;
    while (end < limit && axis.groups[end] == axis.groups[start]) end++;
    runs.push_back({{start, cellAt(axis, start)}, end - start});
  }
  return runs;
}

class Accumulation {
 public:
  Accumulation(const AccumulateJob& job, const Cancellation& cancellation)
      : job_(job),
        cancellation_(cancellation),
        kernels_(activeKernels().reduce[job.type == Type::kFloat64][static_cast<size_t>(job.statistic)]),
        offset_(job.offset),
        axes_(simplified(job.axes, offset_)) {}

  void run() const { isKept(axes_.back()) ? addAcross() : addAlong(); }

 private:
  const std::byte* valueAt(int64_t index) const { return job_.values + index * widthOf(job_.type); }

  // Rows lie along cells: each thread takes strips of cells, and adds every row that belongs to them.
  void addAcross() const {
    const int64_t length = axes_.back().length;
    const std::vector<Place> kept = rowsAlong(axes_, isKept);
    const std::vector<Place> folded = rowsAlong(axes_, [](const BlockAxis& axis) { return !isKept(axis); });
    const int64_t strips = (length + kStripCells - 1) / kStripCells;
    const int64_t batch = 1 + kBatchValues / (std::min(length, kStripCells) * static_cast<int64_t>(folded.size()));
    pool::parallelFor(static_cast<int64_t>(kept.size()) * strips, batch, cancellation_, [&](int64_t item, int64_t end) {
      for (; item < end; item++) {
        const Place& base = kept[item / strips];
        const int64_t column = item % strips * kStripCells;
        addRows(folded, {base.value + column, offset_ + base.cell + column}, std::min(kStripCells, length - column));
      }
    });
  }

  void addRows(const std::vector<Place>& rows, Place start, int64_t length) const {
    for (size_t first = 0; first < rows.size();) {
      const bool isGroup = startsGroup(rows, first);
      const int64_t rowBytes = isGroup ? (rows[first + 1].value - rows[first].value) * widthOf(job_.type) : 0;
      (isGroup ? kernels_.acrossSeveral : kernels_.across)(valueAt(start.value + rows[first].value), rowBytes, length,
                                                           job_.cells.from(start.cell + rows[first].cell));
      first += isGroup ? kRowsAtOnce : 1;
    }
  }

  // Rows fall into one cell, or a few: threads add up runs, which are then merged in order.
  void addAlong() const {
    const std::vector<Place> rows = rowsAlong(axes_, [](const BlockAxis&) { return true; });
    const std::vector<Run> runs = runsOf(axes_.back());
    const auto perRow = static_cast<int64_t>(runs.size());
    const auto runAt = [&](int64_t item) {
      const Place& row = rows[item / perRow];
      const Run& run = runs[item % perRow];
      return Run{{row.value + run.start.value, offset_ + row.cell + run.start.cell}, run.length};
    };
    const int64_t total = static_cast<int64_t>(rows.size()) * perRow;
    const int64_t batch = 1 + kBatchValues * perRow / axes_.back().length;
    std::vector<Total> partial;
    for (int64_t first = 0; first < total; first += kRunsAtOnce) {
      const int64_t count = std::min(kRunsAtOnce, total - first);
      partial.resize(count);
      pool::parallelFor(count, batch, cancellation_, [&](int64_t item, int64_t end) {
        for (; item < end; item++) {
          const Run run = runAt(first + item);
          partial[item] = kernels_.along(valueAt(run.start.value), run.length);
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
  int64_t offset_;
  const std::vector<BlockAxis> axes_;
};

}  // namespace

void accumulate(const AccumulateJob& job, const Cancellation& cancellation) {
  check(job);
  Accumulation(job, cancellation).run();
}

const double* finish(std::string_view statistic, Totals cells, int64_t length) {
  if (statistic == "count") return cells.count;
  if (statistic == "sum") return cells.value;
  const bool isMean = statistic == "mean";
  for (int64_t i = 0; i < length; i++) {
    const double count = cells.count[i];
    const double value = cells.spread ? std::sqrt(cells.spread[i] / count)
                         : isMean     ? cells.value[i] / count
                                      : cells.value[i];
    cells.value[i] = count > 0 ? value : std::numeric_limits<double>::quiet_NaN();
  }
  return cells.value;
}

}  // namespace netcdf::reduce
