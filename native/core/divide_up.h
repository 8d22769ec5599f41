#pragma once

#include <cstdint>

namespace netcdf {

constexpr int64_t divideUp(int64_t dividend, int64_t divisor) { return (dividend + divisor - 1) / divisor; }

}  // namespace netcdf
