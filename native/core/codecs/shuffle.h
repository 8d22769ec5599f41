#pragma once

#include <cstddef>
#include <cstdint>

namespace netcdf::codecs {

// Joins `count` elements of `width` bytes from byte planes that lie `planeSize` apart.
void unshuffle(const std::byte* planes, std::byte* elements, int64_t count, int64_t width, int64_t planeSize);

}  // namespace netcdf::codecs
