#pragma once

#include <cmath>
#include <limits>
#include <type_traits>

#include "core/kernels/kernels.h"
#include "core/kernels/lanes.h"

// Loops without branches or early exits, so that the compiler turns them into the target's vector instructions.
// They only note that a value did not fit; the caller looks for which.
namespace netcdf::kernels {

template <class T>
using Limits = std::numeric_limits<T>;

// A flag as wide as `T`, which saves the vector code from narrowing its masks.
template <class T>
using FlagFor = std::conditional_t<
    sizeof(T) == 8, uint64_t,
    std::conditional_t<sizeof(T) == 4, uint32_t, std::conditional_t<sizeof(T) == 2, uint16_t, uint8_t>>>;

template <class T>
NETCDF_INLINE bool isInfinite(T value) {
  return std::abs(value) == Limits<T>::infinity();
}

template <class To, class From>
NETCDF_INLINE bool fits(From value) {
  if constexpr (std::is_same_v<To, float> && std::is_same_v<From, double>) {
    // Halfway between the largest float and the next power of two, where rounding reaches infinity.
    return !(std::abs(value) >= 0x1.ffffffp127) | isInfinite(value);
  } else if constexpr (std::is_floating_point_v<To>) {
    return true;
  } else if constexpr (std::is_floating_point_v<From>) {
    constexpr From kAbove = static_cast<From>(Limits<To>::max() / 2 + 1) * 2;
    constexpr From kLowest = static_cast<From>(Limits<To>::lowest());
    // The fraction is dropped first, so anything short of the next integer down fits.
    return (kLowest - 1 == kLowest ? value >= kLowest : value > kLowest - 1) & (value < kAbove);
  } else {
    constexpr bool kNarrows = Limits<To>::digits < Limits<From>::digits;
    bool inRange = true;
    if constexpr (kNarrows) inRange &= value <= static_cast<From>(Limits<To>::max());
    if constexpr (std::is_signed_v<From> && (kNarrows || std::is_unsigned_v<To>)) {
      inRange &= value >= static_cast<From>(Limits<To>::lowest());
    }
    return inRange;
  }
}

template <class From, class To>
struct Convert {
  static NETCDF_INLINE bool run(const std::byte* __restrict from, std::byte* __restrict to, int64_t count) {
    FlagFor<From> failed = 0;
    for (int64_t i = 0; i < count; i++) {
      const From value = load<From>(from, i);
      const bool good = fits<To>(value);
      failed |= !good;
      store(to, i, static_cast<To>(good ? value : From{}));
    }
    return !failed;
  }
};

template <class T, bool Swap>
NETCDF_INLINE T loadSwapped(const std::byte* from, int64_t index) {
  if constexpr (!Swap) return load<T>(from, index);
  const FlagFor<T> word = swapBytes(load<FlagFor<T>>(from, index));
  return load<T>(reinterpret_cast<const std::byte*>(&word));
}

template <class From, class To, bool Swap = false>
struct UnpackTo {
  static NETCDF_INLINE bool run(const std::byte* from, std::byte* to, int64_t count, const UnpackRule& rule) {
    if (isPlain(rule))
      return rule.scales ? loop<true, false>(from, to, count, rule) : loop<false, false>(from, to, count, rule);
    return rule.scales ? loop<true, true>(from, to, count, rule) : loop<false, true>(from, to, count, rule);
  }

  // Whether every value is in the valid range, and no finite one can give an infinite result, as in most files.
  static NETCDF_INLINE bool isPlain(const UnpackRule& rule) {
    constexpr From kHighest = Limits<From>::has_infinity ? Limits<From>::infinity() : Limits<From>::max();
    constexpr From kLowest = Limits<From>::has_infinity ? -Limits<From>::infinity() : Limits<From>::lowest();
    if (load<From>(rule.validRange, 0) != kLowest || load<From>(rule.validRange, 1) != kHighest) return false;
    if (std::is_same_v<To, double> || (!rule.scales && !std::is_same_v<From, double>)) return true;
    const double largest = 2 * static_cast<double>(Limits<From>::max()) * std::abs(rule.scale) + std::abs(rule.offset);
    return largest < Limits<float>::max();
  }

  template <bool Scales, bool Checks>
  static NETCDF_INLINE bool loop(const std::byte* __restrict from, std::byte* __restrict to, int64_t count,
                                 const UnpackRule& rule) {
    const From low = load<From>(rule.validRange, 0);
    const From high = load<From>(rule.validRange, 1);
    const From missing = load<From>(rule.missing, 0);
    const From alsoMissing = load<From>(rule.missing, 1);
    const double scale = rule.scale;
    const double offset = rule.offset;
    const FlagFor<From> hasMissing = rule.hasMissing;
    FlagFor<To> infinite = 0;
    for (int64_t i = 0; i < count; i++) {
      const From value = loadSwapped<From, Swap>(from, i);
      const FlagFor<From> equal = (value == missing) | (value == alsoMissing);
      const FlagFor<From> invalid = Checks && ((value < low) | (value > high));
      const To unmasked =
          Scales ? static_cast<To>(static_cast<double>(value) * scale + offset) : static_cast<To>(value);
      const To result = (invalid | (equal & hasMissing)) ? Limits<To>::quiet_NaN() : unmasked;
      if constexpr (Checks && std::is_same_v<To, float>) infinite |= isInfinite(result);
      store(to, i, result);
    }
    return !infinite;
  }
};

template <class To>
NETCDF_INLINE double packedValue(double value, double scale, double offset) {
  const double scaled = (value - offset) / scale;
  return std::is_integral_v<To> ? std::rint(scaled) : scaled;
}

template <class To>
struct PackTo {
  static NETCDF_INLINE bool run(const std::byte* __restrict from, std::byte* __restrict to, int64_t count,
                                const PackRule& rule) {
    const double scale = rule.scale;
    const double offset = rule.offset;
    const To fill = load<To>(rule.fill);
    const uint64_t hasFill = rule.hasFill;
    uint64_t failed = 0;
    for (int64_t i = 0; i < count; i++) {
      const double value = load<double>(from, i);
      const double packed = packedValue<To>(value, scale, offset);
      const bool good = fits<To>(packed) & (!isInfinite(packed) | isInfinite(value));
      const To result = static_cast<To>(good ? packed : 0.0);
      const uint64_t filled = hasFill & (value != value);
      failed |= (filled ^ 1) & (uint64_t{!good} | (hasFill & (result == fill)));
      store(to, i, filled ? fill : result);
    }
    return !failed;
  }
};

}  // namespace netcdf::kernels
