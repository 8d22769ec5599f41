#pragma once

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <limits>
#include <string_view>
#include <type_traits>

// Numbers as JavaScript prints them, but with the fewest digits that read back as the same value of their own type.
namespace netcdf::table {

// Room for any number, or a quoted "-Infinity".
inline constexpr int64_t kMaxNumberBytes = 26;

inline char* writeText(char* out, std::string_view text) { return std::copy(text.begin(), text.end(), out); }

// Rewrites "1.25e+09", which lies in [begin, end), without the exponent.
inline char* expandExponent(char* begin, char* end) {
  char* mark = std::find(begin, end, 'e');
  int exponent = 0;
  std::from_chars(mark + 2, end, exponent);
  char* const last = begin + (*begin == '-') + exponent + 1;
  std::fill(std::remove(begin, mark, '.'), last, '0');
  return last;
}

// "1e-07" becomes "1e-7".
inline char* trimExponent(char* end) {
  if (end[-2] != '0' || end[-3] != '-') return end;
  end[-2] = end[-1];
  return end - 1;
}

// Writes a finite number, and returns its end.
template <class T>
char* writeNumber(char* out, T value) {
  char* const limit = out + kMaxNumberBytes;
  if constexpr (std::is_integral_v<T>) {
    return std::to_chars(out, limit, value).ptr;
  } else {
    // Past this, the fixed form would spell out the exact binary value.
    constexpr T kExactLimit = static_cast<T>(int64_t{1} << std::numeric_limits<T>::digits);
    const T size = std::abs(value);
    if (size < kExactLimit && (size >= static_cast<T>(1e-6) || size == 0))
      return std::to_chars(out, limit, value, std::chars_format::fixed).ptr;
    char* const end = std::to_chars(out, limit, value, std::chars_format::scientific).ptr;
    return size >= 1 && size < static_cast<T>(1e21) ? expandExponent(out, end) : trimExponent(end);
  }
}

}  // namespace netcdf::table
