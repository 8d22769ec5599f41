#include "core/converter.h"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <limits>
#include <string>
#include <type_traits>

namespace netcdf {
namespace {

// The kernels compare with this many missing values; any others take a pass each.
constexpr int64_t kFusedMissing = 2;

// With the fewest digits that tell it from its neighbours.
template <class T>
std::string describe(T value) {
  if constexpr (std::is_integral_v<T>) {
    return std::to_string(value);
  } else {
    if (std::isnan(value)) return "NaN";
    if (std::isinf(value)) return value < 0 ? "-Infinity" : "Infinity";
    char text[32];
    for (int digits = std::numeric_limits<T>::digits10; digits <= std::numeric_limits<T>::max_digits10; digits++) {
      std::snprintf(text, sizeof text, "%.*g", digits, static_cast<double>(value));
      if (static_cast<T>(std::strtod(text, nullptr)) == value) break;
    }
    return text;
  }
}

std::string describe(Type type, const std::byte* value) {
  return withType(type, [value](auto zero) { return describe(load<decltype(zero)>(value)); });
}

[[noreturn]] void throwDoesNotFit(const std::string& value, Type type) {
  throw Error(ErrorCode::kValueOutOfRange, "the value " + value + " is out of range for " + nameOf(type));
}

void requireValues(bool condition, const char* what, Type type) {
  if (!condition) throw Error(ErrorCode::kInvalidArgument, std::string(what) + " of type " + nameOf(type));
}

template <class From, class To>
void maskEqual(From missing, const std::byte* from, std::byte* to, int64_t count) {
  for (int64_t i = 0; i < count; i++) {
    store(to, i, load<From>(from, i) == missing ? std::numeric_limits<To>::quiet_NaN() : load<To>(to, i));
  }
}

}  // namespace

Converter::Converter(const Kernels& kernels, const GatherJob& job)
    : kernels_(kernels), job_(job), from_(job.from.type), to_(job.to.type) {
  if (job.unpack && job.pack) throw Error(ErrorCode::kInvalidArgument, "a job cannot both unpack and pack");
  if (job.unpack) prepare(*job.unpack);
  if (job.pack) prepare(*job.pack);
}

void Converter::prepare(const Unpack& unpack) {
  const size_t width = widthOf(from_);
  requireValues(unpack.missing.size() % width == 0, "the missing values must be", from_);
  requireValues(unpack.validRange.empty() || unpack.validRange.size() == 2 * width,
                "the valid range must be two values", from_);
  UnpackRule& rule = unpackRule_;
  rule.scale = unpack.scale;
  rule.offset = unpack.offset;
  rule.scales = unpack.scale != 1 || unpack.offset != 0;
  rule.hasMissing = !unpack.missing.empty();
  unpacks_ = rule.scales || isFloat(to_);
  withType(from_, [&rule](auto zero) {
    using Limits = std::numeric_limits<decltype(zero)>;
    store<decltype(zero)>(rule.validRange, 0, Limits::has_infinity ? -Limits::infinity() : Limits::lowest());
    store<decltype(zero)>(rule.validRange, 1, Limits::has_infinity ? Limits::infinity() : Limits::max());
  });
  std::copy(unpack.validRange.begin(), unpack.validRange.end(), rule.validRange);
  for (size_t byte = 0; rule.hasMissing && byte < kFusedMissing * width; byte++) {
    rule.missing[byte] = unpack.missing[byte % unpack.missing.size()];
  }
}

void Converter::prepare(const Pack& pack) {
  requireValues(pack.fill.empty() || static_cast<int64_t>(pack.fill.size()) == widthOf(to_),
                "the fill must be one value", to_);
  packRule_.scale = pack.scale;
  packRule_.offset = pack.offset;
  packRule_.hasFill = !pack.fill.empty();
  std::copy(pack.fill.begin(), pack.fill.end(), packRule_.fill);
  packs_ = pack.scale != 1 || pack.offset != 0 || packRule_.hasFill || (isFloat(from_) && !isFloat(to_));
}

void Converter::apply(const std::byte* from, std::byte* to, int64_t count) const {
  if (unpacks_) return unpack(from, to, count);
  if (packs_) return pack(from, to, count);
  convert(from_, to_, from, to, count);
}

bool Converter::applyToSwapped(const std::byte* from, std::byte* to, int64_t count) const {
  const UnpackKernel kernel = kernels_.unpackSwapped[indexOf(from_)];
  if (!unpacks_ || !kernel || to_ != Type::kFloat32) return false;
  const bool isFused = static_cast<int64_t>(job_.unpack->missing.size()) <= kFusedMissing * widthOf(from_);
  return isFused && kernel(from, to, count, unpackRule_);
}

void Converter::convert(Type fromType, Type toType, const std::byte* from, std::byte* to, int64_t count) const {
  const ConvertKernel kernel = kernels_.convert[indexOf(fromType)][indexOf(toType)];
  if (kernel(from, to, count)) return;
  for (int64_t i = 0; i < count; i++) {
    const std::byte* value = from + i * widthOf(fromType);
    if (!kernel(value, to + i * widthOf(toType), 1)) throwDoesNotFit(describe(fromType, value), toType);
  }
}

// Integers go by way of float64. So does a float32 strip with an infinity in it, to learn whether that is an overflow.
void Converter::unpack(const std::byte* from, std::byte* to, int64_t count) const {
  if (isFloat(to_) && unpackToFloat(to_, from, to, count)) return;
  Strip doubles;
  unpackToFloat(Type::kFloat64, from, doubles.bytes, count);
  convert(Type::kFloat64, to_, doubles.bytes, to, count);
}

bool Converter::unpackToFloat(Type type, const std::byte* from, std::byte* to, int64_t count) const {
  const bool wide = type == Type::kFloat64;
  const bool finite = kernels_.unpack[indexOf(from_)][wide](from, to, count, unpackRule_);
  const std::vector<std::byte>& missing = job_.unpack->missing;
  for (size_t at = kFusedMissing * widthOf(from_); at < missing.size(); at += widthOf(from_)) {
    withType(from_, [&](auto zero) {
      using From = decltype(zero);
      (wide ? maskEqual<From, double> : maskEqual<From, float>)(load<From>(&missing[at]), from, to, count);
    });
  }
  return finite;
}

void Converter::pack(const std::byte* from, std::byte* to, int64_t count) const {
  if (!isFloat(from_) && packRule_.scale == 1 && packRule_.offset == 0) {
    // A double would round a 64-bit integer.
    convert(from_, to_, from, to, count);
    return withType(to_, [&](auto zero) {
      using To = decltype(zero);
      const To fill = load<To>(packRule_.fill);
      int landed = 0;
      for (int64_t i = 0; i < count; i++) landed |= load<To>(to, i) == fill;
      if (landed) throwLandsOnFill(describe(fill));
    });
  }
  Strip doubles;
  convert(from_, Type::kFloat64, from, doubles.bytes, count);
  const PackKernel kernel = kernels_.pack[indexOf(to_)];
  if (kernel(doubles.bytes, to, count, packRule_)) return;
  for (int64_t i = 0; i < count; i++) {
    if (!kernel(doubles.bytes + i * sizeof(double), to + i * widthOf(to_), 1, packRule_)) {
      explainPacking(from + i * widthOf(from_));
    }
  }
}

void Converter::explainPacking(const std::byte* value) const {
  std::byte wide[sizeof(double)];
  std::byte packed[sizeof(double)];
  convert(from_, Type::kFloat64, value, wide, 1);
  if (std::isnan(load<double>(wide))) {
    throw Error(ErrorCode::kValueOutOfRange,
                std::string("NaN cannot be stored as ") + nameOf(to_) + " with no fill value");
  }
  PackRule withoutFill = packRule_;
  withoutFill.hasFill = false;
  if (kernels_.pack[indexOf(to_)](wide, packed, 1, withoutFill)) throwLandsOnFill(describe(from_, value));
  const double scaled = (load<double>(wide) - packRule_.offset) / packRule_.scale;
  throwDoesNotFit(describe(from_, value) + ", packed as " + describe(scaled) + ",", to_);
}

void Converter::throwLandsOnFill(const std::string& value) const {
  throw Error(ErrorCode::kValueOutOfRange, "the value " + value + " packs to the " + nameOf(to_) + " fill value " +
                                               describe(to_, packRule_.fill) + ", and would read back as missing");
}

}  // namespace netcdf
