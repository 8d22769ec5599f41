#pragma once

#include <cstdint>
#include <vector>

#include "core/codecs/codec.h"

namespace netcdf::grib::jpeg2000 {

// The pixels of any code stream with one unsigned component, row by row, as OpenJPEG decodes them.
std::vector<int32_t> decodeAnyImage(codecs::Bytes stream);

}  // namespace netcdf::grib::jpeg2000
