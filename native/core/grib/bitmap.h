#pragma once

#include <cstdint>

#include "core/grib/packed_bits.h"

namespace netcdf::grib {

// How many of the bits from `begin` up to `end` are set.
uint64_t countSetBits(const PackedBits& bits, uint64_t begin, uint64_t end);

// Moves values to the points that a bitmap marks, and makes the other points NaN. `out` holds `points` values, of which
// the last `count` are given. `count` must be the number of bits that are set for those points, from `first` on.
void spreadValues(const PackedBits& bitmap, uint64_t first, uint64_t points, uint64_t count, size_t valueSize,
                  uint8_t* out);

}  // namespace netcdf::grib
