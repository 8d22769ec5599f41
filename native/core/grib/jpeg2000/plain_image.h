#pragma once

#include <cstdint>
#include <vector>

#include "core/grib/jpeg2000/code_stream.h"

namespace netcdf::grib::jpeg2000 {

// The pixels, row by row. Idle threads help with the blocks.
std::vector<int32_t> decodePlainImage(const PlainImage& image);

}  // namespace netcdf::grib::jpeg2000
