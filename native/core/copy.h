#pragma once

#include <cstddef>

#include "core/kernels/kernels.h"
#include "core/region.h"

namespace netcdf {

// Whether what is stored should stay in the cache, or would only push itself out of it.
enum class Stores { kCached, kStreamed };

// A result this large has left the last-level cache by the time that it is used.
inline constexpr double kStreamedBytes = 48 << 20;

// Copies a region's elements bit for bit on this thread, swapping their bytes if asked. It rearranges `region`.
void copyRegion(const Kernels& kernels, Region& region, const std::byte* from, std::byte* to, int64_t width, bool swap,
                Stores stores = Stores::kCached);

}  // namespace netcdf
