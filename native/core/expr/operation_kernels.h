#pragma once

#include <cmath>
#include <limits>
#include <type_traits>

#include "core/element.h"
#include "core/expr/operation.h"

// The operations of a formula. Those without a call of the C library have no branches, so that the compiler turns them
// into the target's vector instructions. Each gives NaN for a NaN, but for the few that are there to deal with one.
namespace netcdf::expr {
namespace each {

inline constexpr double kMissing = std::numeric_limits<double>::quiet_NaN();
inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

NETCDF_INLINE double unlessMissing(double a, double b, double value) {
  return std::isunordered(a, b) ? kMissing : value;
}
NETCDF_INLINE double truth(double a, double b, bool holds) { return unlessMissing(a, b, holds ? 1.0 : 0.0); }

NETCDF_INLINE double negate(double a) { return -a; }
NETCDF_INLINE double abs(double a) { return std::fabs(a); }
NETCDF_INLINE double sign(double a) { return a > 0 ? 1.0 : a < 0 ? -1.0 : a; }
NETCDF_INLINE double sqrt(double a) { return std::sqrt(a); }
NETCDF_INLINE double floor(double a) { return std::floor(a); }
NETCDF_INLINE double ceil(double a) { return std::ceil(a); }
NETCDF_INLINE double trunc(double a) { return std::trunc(a); }
NETCDF_INLINE double rint(double a) { return std::nearbyint(a); }
// Adding a half itself would carry the double just below it up to 1.
NETCDF_INLINE double round(double a) { return std::trunc(a + std::copysign(0x1.fffffffffffffp-2, a)); }
NETCDF_INLINE double single(double a) { return static_cast<float>(a); }
NETCDF_INLINE double isMissing(double a) { return std::isnan(a) ? 1.0 : 0.0; }
NETCDF_INLINE double isFinite(double a) { return std::fabs(a) < kInfinity ? 1.0 : 0.0; }

NETCDF_INLINE double add(double a, double b) { return a + b; }
NETCDF_INLINE double subtract(double a, double b) { return a - b; }
NETCDF_INLINE double multiply(double a, double b) { return a * b; }
NETCDF_INLINE double divide(double a, double b) { return a / b; }
NETCDF_INLINE double power(double a, double b) { return unlessMissing(a, b, std::pow(a, b)); }
NETCDF_INLINE double min(double a, double b) { return unlessMissing(a, b, a < b ? a : b); }
NETCDF_INLINE double max(double a, double b) { return unlessMissing(a, b, a > b ? a : b); }
NETCDF_INLINE double ifMissing(double a, double b) { return std::isnan(a) ? b : a; }

// With the sign of the divisor.
NETCDF_INLINE double modulo(double a, double b) {
  const double rest = std::fmod(a, b);
  return rest == 0 ? std::copysign(0.0, b) : (rest < 0) != (b < 0) ? rest + b : rest;
}

NETCDF_INLINE double less(double a, double b) { return truth(a, b, a < b); }
NETCDF_INLINE double lessOrEqual(double a, double b) { return truth(a, b, a <= b); }
NETCDF_INLINE double equal(double a, double b) { return truth(a, b, a == b); }
NETCDF_INLINE double notEqual(double a, double b) { return truth(a, b, a != b); }
NETCDF_INLINE double both(double a, double b) { return truth(a, b, (a != 0) & (b != 0)); }
NETCDF_INLINE double either(double a, double b) { return truth(a, b, (a != 0) | (b != 0)); }

NETCDF_INLINE bool hasBits(double a) { return (std::fabs(a) < 0x1p63) & (std::trunc(a) == a); }
NETCDF_INLINE int64_t bitsOf(double a) { return static_cast<int64_t>(hasBits(a) ? a : 0.0); }
NETCDF_INLINE double fromBits(double a, double b, int64_t bits) {
  return hasBits(a) && hasBits(b) ? static_cast<double>(bits) : kMissing;
}
NETCDF_INLINE double bitAnd(double a, double b) { return fromBits(a, b, bitsOf(a) & bitsOf(b)); }
NETCDF_INLINE double bitOr(double a, double b) { return fromBits(a, b, bitsOf(a) | bitsOf(b)); }

NETCDF_INLINE double choose(double test, double a, double b) { return unlessMissing(test, test, test != 0 ? a : b); }

}  // namespace each

using Unary = double (*)(double);
using Binary = double (*)(double, double);

// Applies a function of one, two or three doubles to each element.
template <auto Function>
struct Each {
  static constexpr size_t kArity = std::is_invocable_v<decltype(Function), double>           ? 1
                                   : std::is_invocable_v<decltype(Function), double, double> ? 2
                                                                                             : 3;

  static NETCDF_INLINE void run(double* __restrict to, const double* a, [[maybe_unused]] const double* b,
                                [[maybe_unused]] const double* c, int64_t count) {
    for (int64_t i = 0; i < count; i++) {
      if constexpr (kArity == 1) to[i] = Function(a[i]);
      if constexpr (kArity == 2) to[i] = Function(a[i], b[i]);
      if constexpr (kArity == 3) to[i] = Function(a[i], b[i], c[i]);
    }
  }
};

// The plain root of the squares, unless one of them has overflowed or lost digits.
struct Hypot {
  static constexpr size_t kArity = 2;

  static NETCDF_INLINE void run(double* __restrict to, const double* a, const double* b, const double*, int64_t count) {
    uint64_t isExtreme = 0;
    for (int64_t i = 0; i < count; i++) {
      const double size = std::fabs(a[i]) + std::fabs(b[i]);
      isExtreme |= (size > 0x1p500) | ((size < 0x1p-500) & (size > 0));
      to[i] = std::sqrt(a[i] * a[i] + b[i] * b[i]);
    }
    if (!isExtreme) return;
    for (int64_t i = 0; i < count; i++) {
      if (!(to[i] >= 0x1p-499 && to[i] <= 0x1p499)) to[i] = each::unlessMissing(a[i], b[i], std::hypot(a[i], b[i]));
    }
  }
};

template <class Target>
class OperationTable {
 public:
  static constexpr Operations build() {
    return {of<each::negate>("negate"),
            of<each::abs>("abs"),
            of<each::sign>("sign"),
            of<each::sqrt>("sqrt"),
            of<each::floor>("floor"),
            of<each::ceil>("ceil"),
            of<each::trunc>("trunc"),
            of<each::rint>("rint"),
            of<each::round>("round"),
            of<each::single>("single"),
            of<each::isMissing>("isMissing"),
            of<each::isFinite>("isFinite"),
            of<each::add>("add"),
            of<each::subtract>("subtract"),
            of<each::multiply>("multiply"),
            of<each::divide>("divide"),
            of<each::power>("power"),
            of<each::min>("min"),
            of<each::max>("max"),
            of<each::ifMissing>("ifMissing"),
            of<each::modulo>("modulo"),
            of<each::less>("less"),
            of<each::lessOrEqual>("lessOrEqual"),
            of<each::equal>("equal"),
            of<each::notEqual>("notEqual"),
            of<each::both>("both"),
            of<each::either>("either"),
            of<each::bitAnd>("bitAnd"),
            of<each::bitOr>("bitOr"),
            of<each::choose>("choose"),
            named<Hypot>("hypot"),
            binary<::atan2>("atan2"),
            binary<::fmod>("fmod"),
            unary<::cbrt>("cbrt"),
            unary<::exp>("exp"),
            unary<::exp2>("exp2"),
            unary<::expm1>("expm1"),
            unary<::log>("log"),
            unary<::log2>("log2"),
            unary<::log10>("log10"),
            unary<::log1p>("log1p"),
            unary<::sin>("sin"),
            unary<::cos>("cos"),
            unary<::tan>("tan"),
            unary<::asin>("asin"),
            unary<::acos>("acos"),
            unary<::atan>("atan"),
            unary<::sinh>("sinh"),
            unary<::cosh>("cosh"),
            unary<::tanh>("tanh"),
            unary<::asinh>("asinh"),
            unary<::acosh>("acosh"),
            unary<::atanh>("atanh"),
            unary<::erf>("erf"),
            unary<::erfc>("erfc")};
  }

 private:
  template <class Kernel>
  static constexpr Operation named(const char* name) {
    return {name, Kernel::kArity, &Target::template run<Kernel>};
  }

  template <auto Function>
  static constexpr Operation of(const char* name) {
    return named<Each<Function>>(name);
  }

  // These two pick the C library's function of doubles from among its overloads.
  template <Unary Function>
  static constexpr Operation unary(const char* name) {
    return of<Function>(name);
  }

  template <Binary Function>
  static constexpr Operation binary(const char* name) {
    return of<Function>(name);
  }
};

}  // namespace netcdf::expr
