#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/grib/jpeg2000/code_block.h"

namespace netcdf::grib::jpeg2000 {

// The kind of image that GRIB's writers make: lossless, of one unsigned component in one tile and one layer, with the
// standard's defaults for all else.
struct PlainImage {
  uint32_t width;
  uint32_t height;
  unsigned precision;
  // How often the wavelet transform was applied.
  unsigned levels;
  // Blocks whose coefficients are all zero are left out.
  std::vector<CodeBlock> blocks;
};

// A length of the image once it has been halved so many times.
constexpr uint32_t halved(uint32_t length, unsigned times) {
  return static_cast<uint32_t>((length + (uint64_t{1} << times) - 1) >> times);
}

// Finds the blocks of a code stream. Nothing is returned for any other kind of image, or a damaged one. The time and
// the memory go by the size of the image, so the caller checks that first.
std::optional<PlainImage> readPlainImage(codecs::Bytes stream);

}  // namespace netcdf::grib::jpeg2000
