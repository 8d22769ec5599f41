#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <tuple>

// Kernels take the instruction set of the function that they are inlined into.
#define NETCDF_INLINE inline __attribute__((always_inline))

namespace netcdf {

enum class Type { kInt8, kUint8, kInt16, kUint16, kInt32, kUint32, kInt64, kUint64, kFloat32, kFloat64 };

// The C++ type of each `Type`, in the same order.
using ElementTypes =
    std::tuple<int8_t, uint8_t, int16_t, uint16_t, int32_t, uint32_t, int64_t, uint64_t, float, double>;

inline constexpr size_t kTypeCount = std::tuple_size_v<ElementTypes>;
inline constexpr std::array<const char*, kTypeCount> kTypeNames = {"int8",   "uint8", "int16",  "uint16",  "int32",
                                                                   "uint32", "int64", "uint64", "float32", "float64"};
inline constexpr bool kHostIsBigEndian = __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__;

constexpr size_t indexOf(Type type) { return static_cast<size_t>(type); }
constexpr const char* nameOf(Type type) { return kTypeNames[indexOf(type)]; }
constexpr bool isFloat(Type type) { return type == Type::kFloat32 || type == Type::kFloat64; }
constexpr int64_t widthOf(Type type) { return std::array{1, 1, 2, 2, 4, 4, 8, 8, 4, 8}[indexOf(type)]; }

// Calls `visit` with a zero of the C++ type that `type` names.
template <size_t Index = 0, class Visit>
auto withType(Type type, Visit&& visit) {
  if constexpr (Index + 1 < kTypeCount) {
    if (indexOf(type) != Index) return withType<Index + 1>(type, visit);
  }
  return visit(std::tuple_element_t<Index, ElementTypes>{});
}

// Element `index` of an array that need not be aligned.
template <class T>
NETCDF_INLINE T load(const std::byte* data, int64_t index = 0) {
  T value;
  std::memcpy(&value, data + index * int64_t{sizeof(T)}, sizeof(T));
  return value;
}

template <class T>
NETCDF_INLINE void store(std::byte* data, int64_t index, T value) {
  std::memcpy(data + index * int64_t{sizeof(T)}, &value, sizeof(T));
}

}  // namespace netcdf
