#include "core/reduce/percentiles.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <limits>
#include <mutex>
#include <new>

#include "core/platform.h"
#include "core/pool.h"
#include "core/reduce/selection.h"
#include "core/reduce/series.h"
#include "core/reduce/window.h"

namespace netcdf::reduce {
namespace {

constexpr int64_t kLeastBins = 5;
// More bins would leave the cache, and save no pass.
constexpr int64_t kMostBins = 1 << 20;
// After so many passes, the values are taken to be spread too unevenly for bins of equal width.
constexpr int kPassesOfEqualWidth = 6;
constexpr int64_t kBatchValues = 1 << 16;

[[noreturn]] void throwChanged() {
  throw Error(ErrorCode::kCorrupt, "the values changed between two of the passes that a percentile needs");
}

// The weight of the values of one pass, or their number, by where they lie against the window.
struct Tally {
  double total;
  double squares;
  double below;
  double atLow;
  double atHigh;

  void add(const Tally& other) {
    *this = {total + other.total, squares + other.squares, below + other.below, atLow + other.atLow,
             atHigh + other.atHigh};
  }
};

template <class T, bool IsWeighted>
class Search final : public PercentileSearch {
 public:
  explicit Search(const PercentileOptions& options) : options_(options), memory_(std::malloc(options.bytes)) {
    if (!memory_) throw Error(ErrorCode::kOutOfMemory, "there is not enough memory");
    platform::adviseHugePages(static_cast<std::byte*>(memory_.get()), options.bytes);
  }

  void start(const double* capacities, int64_t cellCount) override {
    require(cellCount > 0 && cellCount <= options_.bytes / int64_t{sizeof(Cell) + kLeastBins * sizeof(Bin)});
    cellCount_ = cellCount;
    pass_ = 0;
    for (int64_t i = 0; i < cellCount; i++) {
      require(capacities[i] >= 0 && capacities[i] < 0x1p53);
      Cell& cell = *new (cells() + i) Cell{};
      cell.window = {-kInfinity, kInfinity, kInfinity, kInfinity};
      cell.room = static_cast<int64_t>(capacities[i]);
    }
    beginPass();
  }

  void add(const Block& block, const Cancellation& cancellation) override {
    check(block, cellCount_);
    require(block.type == options_.type && !block.placed && block.weights.empty() != IsWeighted);
    require(reinterpret_cast<uintptr_t>(block.values) % alignof(T) == 0);
    SeriesWalk<T>(block, cancellation).run([this](const Piece<T>& piece) { take(piece); });
  }

  bool endPass(double* results, int64_t cellCount, const Cancellation& cancellation) override {
    require(cellCount == cellCount_ && cellCount > 0);
    const int64_t batch = 1 + kBatchValues / (keeps() ? 1 + roomOfAll_ / cellCount : binCount_);
    pool::parallelFor(cellCount, batch, cancellation, [&](int64_t i, int64_t end) {
      for (; i < end; i++) settle(i, results[i]);
    });
    if (std::all_of(cells(), cells() + cellCount, [](const Cell& cell) { return cell.isDone(); })) return true;
    pass_++;
    beginPass();
    return false;
  }

 private:
  static constexpr T kInfinity = std::numeric_limits<T>::infinity();

  using Entry = std::conditional_t<IsWeighted, WeightedValue, T>;
  // The weight in a bin, and last how many values it has.
  using Bin = std::array<double, IsWeighted ? 2 : 1>;
  // With weights, the first entry of a cell stands for all that lies in the window's gap.
  static constexpr int64_t kReserved = IsWeighted ? 1 : 0;

  // Values at the ends of the window are only tallied, so that any number of equal ones takes no room.
  struct Cell {
    Window<T> window;
    // Of the values inside the window.
    T least;
    T most;
    Tally tally;
    // How many more entries can come, and where the next goes.
    int64_t room;
    int64_t next;
    int64_t first;

    bool isDone() const { return window.low == window.high; }
  };
  static_assert(sizeof(Cell) <= 112, "lib/analysis/reduce/percentiles.ts plans with this size");

  struct Free {
    void operator()(void* memory) const { std::free(memory); }
  };

  Cell* cells() const { return static_cast<Cell*>(memory_.get()); }
  Entry* entries() const { return reinterpret_cast<Entry*>(cells() + cellCount_); }
  Bin* binsOf(int64_t cell) const { return reinterpret_cast<Bin*>(cells() + cellCount_) + cell * binCount_; }
  bool keeps() const { return binCount_ == 0; }
  Bins<T> binningOf(const Cell& cell) const { return {cell.window, binCount_, pass_ <= kPassesOfEqualWidth}; }

  void beginPass() {
    const int64_t spare = options_.bytes - cellCount_ * int64_t{sizeof(Cell)};
    roomOfAll_ = 0;
    for (Cell* cell = cells(); cell < cells() + cellCount_; cell++) {
      cell->tally = {};
      cell->least = kInfinity;
      cell->most = -kInfinity;
      cell->first = roomOfAll_;
      cell->next = roomOfAll_ + kReserved;
      roomOfAll_ = std::min(cell->next + cell->room, spare);
    }
    const bool fits = roomOfAll_ <= spare / int64_t{sizeof(Entry)};
    binCount_ = fits ? 0 : std::min(kMostBins, spare / int64_t{sizeof(Bin)} / cellCount_);
    std::uninitialized_fill(binsOf(0), binsOf(cellCount_), Bin{});
    for (int64_t i = 0; IsWeighted && fits && i < cellCount_; i++) entries()[cells()[i].first] = {};
  }

  void take(const Piece<T>& piece) {
    Cell& cell = cells()[piece.cell];
    if (cell.isDone()) return;
    Entry buffer[kPieceValues];
    Tally tally{};
    const auto [inside, count] = sift(piece, cell.window, tally, buffer);
    uint32_t numbers[kPieceValues];
    T least = kInfinity, most = -kInfinity;
    if (!keeps() && count > 0) {
      const Bins<T> bins = binningOf(cell);
      for (int64_t i = 0; i < count; i++) {
        const T x = valueOf(inside[i]);
        numbers[i] = static_cast<uint32_t>(bins.of(x));
        least = std::min(least, x);
        most = std::max(most, x);
      }
    }
    std::unique_lock lock(locks_[piece.cell % locks_.size()], std::defer_lock);
    if (piece.isShared) lock.lock();
    cell.tally.add(tally);
    if (keeps()) return keep(cell, inside, count);
    cell.least = std::min(cell.least, least);
    cell.most = std::max(cell.most, most);
    Bin* const bins = binsOf(piece.cell);
    for (int64_t i = 0; i < count; i++) {
      if constexpr (IsWeighted) bins[numbers[i]].front() += inside[i].weight;
      bins[numbers[i]].back()++;
    }
  }

  static T valueOf(T entry) { return entry; }
  static T valueOf(const WeightedValue& entry) { return static_cast<T>(entry.value); }

  // Tallies a piece, and gives those of its values that lie strictly inside a window.
  static std::pair<const Entry*, int64_t> sift(const Piece<T>& piece, const Window<T>& window, Tally& tally,
                                               Entry* inside) {
    const T low = window.low, high = window.high;
    const T* const values = piece.values;
    int64_t count = 0;
    if constexpr (IsWeighted) {
      for (int64_t i = 0; i < piece.length; i++) {
        const T x = values[i];
        const double weight = (x == x) & (piece.weights[i] > 0) ? piece.weights[i] : 0;
        tally.add({weight, weight * weight, x < low ? weight : 0, x == low ? weight : 0, x == high ? weight : 0});
        inside[count] = {x, weight};
        count += (x > low) & (x < high) & (weight > 0);
      }
    } else {
      int present = 0, below = 0, atLow = 0, atHigh = 0, within = 0;
      for (int64_t i = 0; i < piece.length; i++) within += (values[i] > low) & (values[i] < high);
      tally.total = tally.squares = within;
      if (within == piece.length) return {values, within};
      for (int64_t i = 0; i < piece.length; i++) {
        present += values[i] == values[i];
        below += values[i] < low;
        atLow += values[i] == low;
        atHigh += values[i] == high;
      }
      tally = {1.0 * present, 1.0 * present, 1.0 * below, 1.0 * atLow, 1.0 * atHigh};
      for (int64_t i = 0; count < within; i++) {
        inside[count] = values[i];
        count += (values[i] > low) & (values[i] < high);
      }
    }
    return {inside, count};
  }

  void keep(Cell& cell, const Entry* inside, int64_t count) {
    if constexpr (IsWeighted) {
      WeightedValue& gap = entries()[cell.first];
      for (const WeightedValue* each = inside; each < inside + count; each++) {
        if (each->value > cell.window.gapLow && each->value < cell.window.gapHigh) {
          gap = {gap.value + each->value * each->weight, gap.weight + each->weight};
        } else {
          append(cell, each, 1);
        }
      }
    } else {
      append(cell, inside, count);
    }
  }

  void append(Cell& cell, const Entry* more, int64_t count) {
    if (count > cell.room) throwChanged();
    std::copy_n(more, count, entries() + cell.next);
    cell.room -= count;
    cell.next += count;
  }

  // The percentile is the mean of what lies from one place on the scale of summed weights up to a second. Without
  // weights they are 1 apart, which is NumPy's interpolation; with them, the total over Kish's effective sample size.
  void settle(int64_t index, double& result) {
    Cell& cell = cells()[index];
    if (cell.isDone()) return;
    const Tally& tally = cell.tally;
    const double span = tally.squares / tally.total;
    const double from = options_.fraction * (tally.total - span);
    if (!(span > 0)) {
      result = std::numeric_limits<double>::quiet_NaN();
    } else if (keeps()) {
      result = pick(cell, from, from + span);
    } else {
      narrow(cell, binsOf(index), from, from + span);
      if (!cell.isDone()) return;
      result = cell.window.low;
    }
    cell.window.low = cell.window.high;
    cell.room = 0;
  }

  double pick(const Cell& cell, double from, double to) const {
    Entry* const kept = entries() + cell.first;
    const int64_t count = cell.next - cell.first;
    const T low = cell.window.low, high = cell.window.high;
    if constexpr (IsWeighted) {
      if (kept->weight > 0) kept->value /= kept->weight;
      MeanBetween between(from, to, cell.tally.below);
      between.add({low, cell.tally.atLow});
      between.addAll(kept, kept + count);
      between.add({high, cell.tally.atHigh});
      return between.mean();
    } else {
      const double whole = std::floor(from);
      const auto rank = static_cast<int64_t>(whole - cell.tally.below - cell.tally.atLow);
      if (whole < cell.tally.below || rank >= count + cell.tally.atHigh) throwChanged();
      if (rank >= count) return high;
      if (rank < 0) return rank < -1 ? low : interpolate(low, leastOf(kept, count, high), from - whole);
      const auto [value, next] = selectPair(kept, count, rank, high);
      return interpolate(value, next, from - whole);
    }
  }

  // The window's low end counts as bin -1, and its high end as the bin after the last.
  void narrow(Cell& cell, const Bin* bins, double from, double to) const {
    const auto weightOf = [&](int64_t bin) {
      return bin < 0 ? cell.tally.atLow : bin < binCount_ ? bins[bin].front() : cell.tally.atHigh;
    };
    int64_t first = -2, last = -2;
    double passed = cell.tally.below;
    for (int64_t bin = -1; bin <= binCount_ && (last < -1 || passed < to); bin++) {
      if (weightOf(bin) == 0) continue;
      if (passed <= from || first < -1) first = bin;
      last = bin;
      passed += weightOf(bin);
    }
    if (first < -1) throwChanged();
    const Bins<T> binning = binningOf(cell);
    const auto rangeOf = [&, window = cell.window](int64_t bin) -> std::pair<T, T> {
      if (bin < 0) return {window.low, window.low};
      if (bin == binCount_) return {window.high, window.high};
      return {binning.lowestOf(bin, cell.least, cell.most), binning.highestOf(bin, cell.least, cell.most)};
    };
    const auto countOf = [&](int64_t bin) { return bin >= 0 && bin < binCount_ ? bins[bin].back() : 0; };
    const auto [low, gapLow] = rangeOf(first);
    const auto [gapHigh, high] = last == first ? std::pair{gapLow, gapLow} : rangeOf(last);
    cell.window = {low, gapLow, gapHigh, high};
    cell.room = static_cast<int64_t>(countOf(first) + (last == first ? 0 : countOf(last)));
  }

  const PercentileOptions options_;
  // The cells, and after them their bins or their entries.
  const std::unique_ptr<void, Free> memory_;
  int64_t cellCount_ = 0;
  int pass_ = 0;
  // Of each cell; 0 in the pass that keeps the values.
  int64_t binCount_ = 0;
  int64_t roomOfAll_ = 0;
  std::array<std::mutex, 64> locks_;
};

template <class T>
std::unique_ptr<PercentileSearch> searchOf(const PercentileOptions& options) {
  if (options.isWeighted) return std::make_unique<Search<T, true>>(options);
  return std::make_unique<Search<T, false>>(options);
}

}  // namespace

std::unique_ptr<PercentileSearch> PercentileSearch::create(const PercentileOptions& options) {
  require(isFloat(options.type) && options.fraction >= 0 && options.fraction <= 1 && options.bytes > 0);
  return options.type == Type::kFloat32 ? searchOf<float>(options) : searchOf<double>(options);
}

}  // namespace netcdf::reduce
