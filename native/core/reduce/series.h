#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "core/divide_up.h"
#include "core/element.h"
#include "core/error.h"
#include "core/pool.h"
#include "core/reduce/block.h"
#include "core/reduce/weights.h"

namespace netcdf::reduce {

// The most values of one cell that are handed over at a time.
inline constexpr int64_t kPieceValues = 2048;

// Some of the values of one cell, side by side.
template <class T>
struct Piece {
  int64_t cell;
  const T* values;
  // Null for a block without weights.
  const double* weights;
  int64_t length;
  // Whether other threads may have pieces of the same cell meanwhile.
  bool isShared;
};

// Hands the values of a block in memory over cell by cell, on the pool. With weights, each cell gets its pieces from
// one thread and in a fixed order, so that sums of weights do not depend on the number of threads.
template <class T>
class SeriesWalk {
 public:
  SeriesWalk(const Block& block, const Cancellation& cancellation)
      : values_(reinterpret_cast<const T*>(block.values)),
        cancellation_(cancellation),
        weights_(block.weights, block.axes),
        offset_(block.offset),
        axes_(simplified(block.axes, offset_)),
        kept_(rowsAlong(axes_, isKept)),
        folded_(rowsAlong(axes_, [](const BlockAxis& axis) { return !isKept(axis); })) {
    std::stable_sort(folded_.begin(), folded_.end(), [](const Place& a, const Place& b) { return a.cell < b.cell; });
  }

  template <class Take>
  void run(const Take& take) const {
    isKept(axes_.back()) ? walkAcross(take) : walkAlong(take);
  }

 private:
  // A strip is turned round in the first-level cache, so many cells by so many rows at a time.
  static constexpr int64_t kStripCells = 16;
  static constexpr int64_t kStripRows = 256;
  static constexpr int64_t kBatchValues = 1 << 16;

  template <class Take>
  void walkAcross(const Take& take) const {
    const int64_t length = axes_.back().length;
    const int64_t strips = divideUp(length, kStripCells);
    const auto rowCount = static_cast<int64_t>(folded_.size());
    const auto walkStrips = [&](int64_t item, int64_t end) {
      for (; item < end; item++) {
        const Place& base = kept_[item / strips];
        const int64_t column = item % strips * kStripCells;
        for (int64_t first = 0, rows = 0; first < rowCount; first += rows) {
          rows = rowsOfOneCell(first);
          walkStrip({base.value + column, offset_ + base.cell + column}, std::min(kStripCells, length - column),
                    &folded_[first], rows, take);
        }
      }
    };
    const int64_t batch = 1 + kBatchValues / (kStripCells * rowCount);
    pool::parallelFor(static_cast<int64_t>(kept_.size()) * strips, batch, cancellation_, walkStrips);
  }

  int64_t rowsOfOneCell(int64_t first) const {
    const int64_t most = std::min(kStripRows, static_cast<int64_t>(folded_.size()) - first);
    int64_t rows = 1;
    while (rows < most && folded_[first + rows].cell == folded_[first].cell) rows++;
    return rows;
  }

  template <class Take>
  void walkStrip(Place start, int64_t cells, const Place* rows, int64_t rowCount, const Take& take) const {
    // The padding keeps the cells' series out of each other's cache sets.
    T series[kStripCells][kStripRows + 16];
    double weights[kStripCells][kStripRows + 8], buffer[kStripCells];
    for (int64_t row = 0; row < rowCount; row++) {
      const int64_t first = start.value + rows[row].value;
      __builtin_prefetch(values_ + first + 2 * kStripCells);
      for (int64_t i = 0; i < cells; i++) series[i][row] = values_[first + i];
      if (weights_.isEmpty()) continue;
      const double* const own = weights_.read(first, cells, buffer);
      for (int64_t i = 0; i < cells; i++) weights[i][row] = own[i];
    }
    for (int64_t i = 0; i < cells; i++)
      take(
          Piece<T>{start.cell + rows->cell + i, series[i], weights_.isEmpty() ? nullptr : weights[i], rowCount, false});
  }

  template <class Take>
  void walkAlong(const Take& take) const {
    const std::vector<Run> runs = runsOf(axes_.back(), kPieceValues);
    const auto places = static_cast<int64_t>(kept_.size());
    const auto perRow = static_cast<int64_t>(runs.size());
    const int64_t perPlace = static_cast<int64_t>(folded_.size()) * perRow;
    const int64_t valuesPerPlace = static_cast<int64_t>(folded_.size()) * axes_.back().length;
    const bool isShared = weights_.isEmpty() && places < 4 * pool::threadCount();
    const int64_t parts = isShared ? divideUp(valuesPerPlace, kBatchValues) : 1;
    pool::parallelFor(places * parts, 1 + kBatchValues / valuesPerPlace, cancellation_, [&](int64_t item, int64_t end) {
      double buffer[kPieceValues];
      for (; item < end; item++) {
        const Place& base = kept_[item / parts];
        for (int64_t n = item % parts * perPlace / parts; n < (item % parts + 1) * perPlace / parts; n++) {
          const Place& row = folded_[n / perRow];
          const Run& run = runs[n % perRow];
          const int64_t first = base.value + row.value + run.start.value;
          const double* const weights = weights_.isEmpty() ? nullptr : weights_.read(first, run.length, buffer);
          take(Piece<T>{offset_ + base.cell + row.cell + run.start.cell, values_ + first, weights, run.length,
                        parts > 1});
        }
      }
    });
  }

  const T* const values_;
  const Cancellation& cancellation_;
  const Weights weights_;
  int64_t offset_;
  const std::vector<BlockAxis> axes_;
  const std::vector<Place> kept_;
  std::vector<Place> folded_;
};

}  // namespace netcdf::reduce
