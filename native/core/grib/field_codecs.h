#pragma once

#include "core/codecs/codec.h"

// A codec for each of GRIB's packings. Each decodes a field to floats or doubles in row-major order, with NaN where a
// value is missing. lib/formats/grib/packing has read the headers, and gives what they say as parameters.
namespace netcdf::grib {

codecs::Transform decodeSimple, decodeGroups, decodeCcsds, decodeJpeg2000, decodePng, decodeRunLengths;
codecs::PartDecoder decodeSimpleParts;

}  // namespace netcdf::grib
