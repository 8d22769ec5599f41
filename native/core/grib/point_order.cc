#include "core/grib/point_order.h"

#include <algorithm>
#include <cstring>
#include <numeric>

#include "core/kernels/kernels.h"

namespace netcdf::grib {
namespace {

template <class Word>
void reverse(uint8_t* values, uint64_t count) {
  for (uint64_t i = 0; i < count / 2; i++) {
    uint8_t* const places[] = {values + i * sizeof(Word), values + (count - 1 - i) * sizeof(Word)};
    Word first, second;
    std::memcpy(&first, places[0], sizeof first);
    std::memcpy(&second, places[1], sizeof second);
    std::memcpy(places[0], &second, sizeof second);
    std::memcpy(places[1], &first, sizeof first);
  }
}

// `evenLength` is the length of all runs, unless the grid is reduced.
void reverseEverySecond(const Field& field, uint32_t evenLength, uint8_t* values) {
  const size_t runs = field.rowLengths.empty() ? field.points() / evenLength : field.rowLengths.size();
  for (size_t run = 0; run < runs; run++) {
    const uint32_t length = field.rowLengths.empty() ? evenLength : field.rowLengths[run];
    if (run % 2 == 1) reverseValues(values, length, field.valueSize);
    values += length * field.valueSize;
  }
}

// The longest stored run that starts at a point of the decoded field. A reduced grid has the ends of its rows listed.
StoredRun storedRunAt(const Field& field, const std::vector<uint64_t>& rowEnds, uint64_t point, uint64_t most) {
  if (field.isByColumns) {
    const uint64_t row = point / field.columns;
    const uint64_t column = point % field.columns;
    return {column * field.rows + (field.alternates && column % 2 == 1 ? field.rows - 1 - row : row), 1, false,
            nullptr};
  }
  if (!field.alternates) return {point, most, false, nullptr};
  const bool isReduced = !rowEnds.empty();
  const uint64_t row =
      isReduced ? std::upper_bound(rowEnds.begin(), rowEnds.end(), point) - rowEnds.begin() : point / field.columns;
  const uint64_t end = isReduced ? rowEnds[row] : (row + 1) * field.columns;
  const uint64_t begin = end - (isReduced ? field.rowLengths[row] : field.columns);
  const uint64_t count = std::min(most, end - point);
  return {row % 2 == 1 ? begin + end - point - count : point, count, row % 2 == 1, nullptr};
}

}  // namespace

std::vector<StoredRun> storedRunsOf(const Field& field, const std::vector<codecs::Part>& parts) {
  std::vector<uint64_t> rowEnds(field.rowLengths.begin(), field.rowLengths.end());
  std::partial_sum(rowEnds.begin(), rowEnds.end(), rowEnds.begin());
  std::vector<StoredRun> runs;
  for (const auto& [offset, out] : parts) {
    const uint64_t first = offset / field.valueSize;
    const uint64_t end = first + out.size / field.valueSize;
    if (end > field.points()) codecs::throwCorrupt("the field has fewer points than its chunk");
    for (uint64_t point = first; point < end; point += runs.back().count) {
      runs.push_back(storedRunAt(field, rowEnds, point, end - point));
      runs.back().out = out.data + (point - first) * field.valueSize;
    }
  }
  std::sort(runs.begin(), runs.end(), [](const StoredRun& a, const StoredRun& b) { return a.first < b.first; });
  return runs;
}

void reverseValues(uint8_t* values, uint64_t count, size_t valueSize) {
  valueSize == sizeof(uint32_t) ? reverse<uint32_t>(values, count) : reverse<uint64_t>(values, count);
}

void straightenRuns(const Field& field, uint8_t* values) {
  // ecCodes, which writes such packings, turns at the length of a row even where the points run along columns.
  if (field.isBoustrophedonic) reverseEverySecond(field, field.columns, values);
  if (field.alternates) reverseEverySecond(field, field.runLength(), values);
}

void transposeField(const Field& field, const uint8_t* byColumns, uint8_t* byRows) {
  const auto size = static_cast<int64_t>(field.valueSize);
  const CopyKernel transpose = activeKernels().copy[__builtin_ctzll(size)][0].transposed;
  transpose({reinterpret_cast<const std::byte*>(byColumns), reinterpret_cast<std::byte*>(byRows), field.rows,
             field.columns, size, field.rows * size, field.columns * size});
}

}  // namespace netcdf::grib
