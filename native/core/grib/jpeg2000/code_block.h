#pragma once

#include <cstddef>
#include <cstdint>

#include "core/codecs/codec.h"

namespace netcdf::grib::jpeg2000 {

inline constexpr uint32_t kMaxBlockSide = 64;
inline constexpr uint32_t kMaxPlanes = 30;

// A subband, by the directions in which it holds the high frequencies.
enum class Band { kLow, kHighAcross, kHighDown, kHighBoth };

// A rectangle of wavelet coefficients that is coded by itself, in the default style, with all its bit planes.
struct CodeBlock {
  Band band;
  // Where it lies among the coefficients, which are laid out with each level's low band at the top left.
  uint32_t left;
  uint32_t top;
  uint32_t width;
  uint32_t height;
  uint32_t planes;
  codecs::Bytes data;
};

// Decodes a block into its place, as annex D of ITU-T T.800 describes. Any data decodes to something.
void decodeBlock(const CodeBlock& block, int32_t* coefficients, size_t stride);

}  // namespace netcdf::grib::jpeg2000
