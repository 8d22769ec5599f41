#include "core/grib/jpeg2000/plain_image.h"

#include <algorithm>

#include "core/element.h"
#include "core/pool.h"

namespace netcdf::grib::jpeg2000 {
namespace {

constexpr int64_t kBlocksInBatch = 4;

// Sums wrap, so damaged data cannot overflow.
NETCDF_INLINE int32_t add(int32_t a, int32_t b) { return static_cast<int32_t>(uint32_t(a) + uint32_t(b)); }

// The two lifting steps that undo the reversible wavelet of ITU-T T.800, annex F. At an edge, the one neighbour counts
// twice.
NETCDF_INLINE int32_t evenSample(int32_t low, int32_t before, int32_t after) {
  return add(low, -(add(add(before, after), 2) >> 2));
}

NETCDF_INLINE int32_t oddSample(int32_t high, int32_t before, int32_t after) {
  return add(high, add(before, after) >> 1);
}

// Joins a row that has its low frequencies first. That is changed on the way.
void synthesiseRow(int32_t* row, size_t width, int32_t* __restrict out) {
  const size_t highs = width / 2;
  const size_t lows = width - highs;
  const int32_t* const high = row + lows;
  if (highs > 0) {
    row[0] = evenSample(row[0], high[0], high[0]);
    for (size_t i = 1; i < highs; i++) row[i] = evenSample(row[i], high[i - 1], high[i]);
    if (lows > highs) row[highs] = evenSample(row[highs], high[highs - 1], high[highs - 1]);
  }
  for (size_t i = 0; i + 1 < lows; i++) {
    out[2 * i] = row[i];
    out[2 * i + 1] = oddSample(high[i], row[i], row[i + 1]);
  }
  out[2 * (lows - 1)] = row[lows - 1];
  if (lows == highs) out[width - 1] = oddSample(high[highs - 1], row[lows - 1], row[lows - 1]);
}

// Undoes one level of the transform in the top left of the coefficients. `rows` has room for that part.
void synthesise(int32_t* coefficients, size_t stride, size_t width, size_t height, int32_t* rows) {
  for (size_t y = 0; y < height; y++) {
    synthesiseRow(coefficients + (y / 2 + y % 2 * halved(height, 1)) * stride, width, rows + y * width);
  }
  const auto lift = [&](size_t first, const int32_t* neighbours, size_t neighbourStride, const auto& sample) {
    for (size_t y = first; y < height; y += 2) {
      const int32_t* const before = neighbours + (y > 0 ? y - 1 : 1) * neighbourStride;
      const int32_t* const after = neighbours + (y + 1 < height ? y + 1 : y - 1) * neighbourStride;
      for (size_t x = 0; x < width; x++)
        coefficients[y * stride + x] = sample(rows[y * width + x], before[x], after[x]);
    }
  };
  if (height == 1) return void(std::copy_n(rows, width, coefficients));
  lift(0, rows, width, [](int32_t low, int32_t before, int32_t after) { return evenSample(low, before, after); });
  lift(1, coefficients, stride,
       [](int32_t high, int32_t before, int32_t after) { return oddSample(high, before, after); });
}

}  // namespace

std::vector<int32_t> decodePlainImage(const PlainImage& image) {
  std::vector<int32_t> pixels(size_t{image.width} * image.height);
  pool::parallelFor(image.blocks.size(), kBlocksInBatch, kNeverCancelled, [&](int64_t begin, int64_t end) {
    for (int64_t block = begin; block < end; block++) decodeBlock(image.blocks[block], pixels.data(), image.width);
  });
  std::vector<int32_t> rows(pixels.size());
  for (unsigned level = image.levels; level-- > 0;) {
    synthesise(pixels.data(), image.width, halved(image.width, level), halved(image.height, level), rows.data());
  }
  // The encoder has moved the pixels down by half their range.
  const int32_t half = 1 << (image.precision - 1);
  for (int32_t& pixel : pixels) pixel = std::clamp(pixel, -half, half - 1) + half;
  return pixels;
}

}  // namespace netcdf::grib::jpeg2000
