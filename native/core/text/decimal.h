#pragma once

#include <cstddef>

namespace netcdf::text {

inline constexpr int kMaxDigits = 20;
// What `printReal` may overwrite. The text itself is at most 27 bytes.
inline constexpr size_t kRealRoom = 64;

// Writes a finite number as C's `%.Ng` does in the "C" locale, for 1 to `kMaxDigits` digits, and returns its end.
char* printReal(char* out, double value, int digits);

}  // namespace netcdf::text
