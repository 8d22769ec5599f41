#include "core/codecs/numbers.h"

#include <cmath>
#include <cstdio>
#include <cstring>
#include <type_traits>

#include "core/element.h"
#include "core/error.h"

namespace netcdf::codecs {
namespace {

struct Half {
  uint16_t bits;
};

template <class To, class From>
To sameBits(From from) {
  To to;
  std::memcpy(&to, &from, sizeof to);
  return to;
}

// The exponent and the mantissa move to their places in a float, where multiplying mends the exponent's bias.
float floatOf(Half half) {
  const uint32_t rest = uint32_t{half.bits & 0x7fffu} << 13;
  const uint32_t finite = sameBits<uint32_t>(sameBits<float>(rest) * 0x1p112f);
  const uint32_t magnitude = rest >= 0x7c00u << 13 ? rest | 0x7f800000u : finite;
  return sameBits<float>(magnitude | uint32_t{half.bits & 0x8000u} << 16);
}

Half halfOf(double value) {
  const unsigned sign = std::signbit(value) ? 0x8000 : 0;
  const double size = std::fabs(value);
  if (!(size < 65520)) return {static_cast<uint16_t>(sign | (std::isnan(value) ? 0x7e00 : 0x7c00))};
  const int exponent = size < 0x1p-14 ? -14 : std::ilogb(size);
  // The leading bit of a normal value carries into the exponent, and so does a mantissa that rounds up.
  const auto units = static_cast<unsigned>(std::nearbyint(std::ldexp(size, 10 - exponent)));
  return {static_cast<uint16_t>(sign | (((exponent + 14) << 10) + units))};
}

template <class To, class From>
To converted(From value) {
  if constexpr (std::is_same_v<From, Half>) {
    return converted<To>(floatOf(value));
  } else if constexpr (std::is_same_v<To, Half>) {
    return halfOf(static_cast<double>(value));
  } else if constexpr (std::is_floating_point_v<From> && std::is_integral_v<To>) {
    // C++ leaves the conversion of any other value undefined.
    if (value >= -0x1p63 && value < 0x1p63) return static_cast<To>(static_cast<int64_t>(value));
    return value > 0 && value < 0x1p64 ? static_cast<To>(static_cast<uint64_t>(value)) : 0;
  } else {
    return static_cast<To>(value);
  }
}

template <class T>
T swapped(T value) {
  if constexpr (sizeof(T) == 2) return sameBits<T>(__builtin_bswap16(sameBits<uint16_t>(value)));
  if constexpr (sizeof(T) == 4) return sameBits<T>(__builtin_bswap32(sameBits<uint32_t>(value)));
  if constexpr (sizeof(T) == 8) return sameBits<T>(__builtin_bswap64(sameBits<uint64_t>(value)));
  return value;
}

// Calls `visit` with a zero of the C++ type.
template <class Visit>
void withNumberType(NumberType type, const Visit& visit) {
  const int rank = __builtin_ctzll(type.width);
  if (!type.isFloat()) return withType(static_cast<Type>(2 * rank + (type.kind == NumberType::kUnsigned)), visit);
  if (type.width == 2) return visit(Half{});
  return type.width == 4 ? visit(float{}) : visit(double{});
}

}  // namespace

double NumberType::lowest() const { return kind == kSigned ? -limit() : 0; }
double NumberType::limit() const { return std::ldexp(1, static_cast<int>(8 * width) - (kind == kSigned)); }

NumberType typeParameter(const Parameters& parameters, size_t index) {
  const uint32_t word = requiredParameter(parameters, index);
  const size_t width = word & 0xff;
  const uint32_t kind = word >> 8 & 0xff;
  const bool isWidth = width == 2 || width == 4 || width == 8 || (width == 1 && kind != NumberType::kFloat);
  if (!isWidth || kind > NumberType::kFloat || word >> 17) throwCorrupt("a parameter is not a type of number");
  return {static_cast<NumberType::Kind>(kind), width, word >> 16 != 0};
}

size_t wideningOfTypes(const Parameters& parameters) {
  if (parameters.size() < 2 || (parameters[0] & 0xff) == 0) return 1;
  return std::clamp<size_t>((parameters[1] & 0xff) / (parameters[0] & 0xff), 1, 8);
}

template <class T>
void loadNumbers(NumberType type, const uint8_t* bytes, T* values, size_t count) {
  const auto* from = reinterpret_cast<const std::byte*>(bytes);
  withNumberType(type, [=](auto zero) {
    using Stored = decltype(zero);
    if (type.bigEndian == kHostIsBigEndian) {
      for (size_t i = 0; i < count; i++) values[i] = converted<T>(load<Stored>(from, i));
    } else {
      for (size_t i = 0; i < count; i++) values[i] = converted<T>(swapped(load<Stored>(from, i)));
    }
  });
}

template <class T>
void storeNumbers(NumberType type, const T* values, uint8_t* bytes, size_t count) {
  auto* to = reinterpret_cast<std::byte*>(bytes);
  withNumberType(type, [=](auto zero) {
    using Stored = decltype(zero);
    if (type.bigEndian == kHostIsBigEndian) {
      for (size_t i = 0; i < count; i++) store(to, i, converted<Stored>(values[i]));
    } else {
      for (size_t i = 0; i < count; i++) store(to, i, swapped(converted<Stored>(values[i])));
    }
  });
}

template void loadNumbers(NumberType, const uint8_t*, int64_t*, size_t);
template void loadNumbers(NumberType, const uint8_t*, uint64_t*, size_t);
template void loadNumbers(NumberType, const uint8_t*, double*, size_t);
template void storeNumbers(NumberType, const int64_t*, uint8_t*, size_t);
template void storeNumbers(NumberType, const uint64_t*, uint8_t*, size_t);
template void storeNumbers(NumberType, const double*, uint8_t*, size_t);

double roundedToHalf(double value) { return floatOf(halfOf(value)); }

void throwOutOfRange(double value) {
  char text[32];
  std::snprintf(text, sizeof text, "%.15g", value);
  throw Error(ErrorCode::kValueOutOfRange, std::string("the value ") + text + " does not fit the type that is stored");
}

}  // namespace netcdf::codecs
