// The two codecs with which Zarr 3 packs values. Unlike those of numcodecs, they refuse a value that does not fit.

#include <cmath>
#include <utility>

#include "core/codecs/numbers.h"
#include "core/error.h"

namespace netcdf::codecs {
namespace {

enum class Direction { kDecode, kEncode };

// In the order of the lists in lib/codecs/numeric-codecs.ts.
enum Rounding { kNearestEven, kTowardsZero, kTowardsPositive, kTowardsNegative, kNearestAway };
enum OutOfRange { kRefuse, kClamp, kWrap };

[[noreturn]] void refuse(Direction direction, double value) {
  if (direction == Direction::kEncode) throwOutOfRange(value);
  throwCorrupt("a stored value has no equal in the array's type");
}

template <class T>
Bytes scaleIntegers(Direction direction, const Parameters& parameters, Bytes in, MutableBytes out) {
  const NumberType type = typeParameter(parameters, 0);
  const __int128 scale = static_cast<T>(longParameter(parameters, 1));
  const __int128 offset = static_cast<T>(longParameter(parameters, 3));
  if (scale == 0) throwCorrupt("the scale is zero");
  const auto lowest = static_cast<__int128>(type.lowest());
  const auto limit = static_cast<__int128>(type.limit());
  return mapNumbers<T>(type, type, in, out, [&](T* values, size_t count) {
    for (size_t i = 0; i < count; i++) {
      __int128 result;
      bool isExact;
      if (direction == Direction::kDecode) {
        result = values[i] / scale + offset;
        isExact = values[i] % scale == 0;
      } else {
        isExact = !__builtin_mul_overflow(values[i] - offset, scale, &result);
      }
      if (!isExact || result < lowest || result >= limit) refuse(direction, static_cast<double>(values[i]));
      values[i] = static_cast<T>(result);
    }
  });
}

// The parameters are the type, the scale and the offset: doubles for a float, and otherwise integers of 64 bits.
Bytes scaleAndOffset(Direction direction, const Parameters& parameters, Bytes in, MutableBytes out) {
  const NumberType type = typeParameter(parameters, 0);
  if (type.kind == NumberType::kSigned) return scaleIntegers<int64_t>(direction, parameters, in, out);
  if (type.kind == NumberType::kUnsigned) return scaleIntegers<uint64_t>(direction, parameters, in, out);
  const double scale = roundedTo(type.width, doubleParameter(parameters, 1));
  const double offset = roundedTo(type.width, doubleParameter(parameters, 3));
  return mapNumbers<double>(type, type, in, out, [=](double* values, size_t count) {
    for (size_t i = 0; i < count; i++) {
      values[i] = direction == Direction::kDecode ? roundedTo(type.width, values[i] / scale) + offset
                                                  : roundedTo(type.width, values[i] - offset) * scale;
    }
  });
}

// The parameters are both types, the rounding, the way with values out of range, and then the values that are mapped
// when decoding and those when encoding, each list as a count and pairs of doubles. No integer has over 32 bits.
class Caster {
 public:
  Caster(Direction direction, const Parameters& parameters)
      : direction_(direction),
        from_(typeParameter(parameters, direction == Direction::kDecode ? 1 : 0)),
        to_(typeParameter(parameters, direction == Direction::kDecode ? 0 : 1)),
        rounding_(requiredParameter(parameters, 2)),
        outOfRange_(requiredParameter(parameters, 3)),
        lowest_(to_.lowest()),
        limit_(to_.limit()) {
    const size_t list = direction == Direction::kDecode ? 4 : 5 + size_t{4} * requiredParameter(parameters, 4);
    for (size_t pair = 0; pair < requiredParameter(parameters, list); pair++) {
      const double key = doubleParameter(parameters, list + 1 + 4 * pair);
      mapped_.emplace_back(from_.isFloat() ? roundedTo(from_.width, key) : key,
                           doubleParameter(parameters, list + 3 + 4 * pair));
    }
  }

  Bytes apply(Bytes in, MutableBytes out) const {
    return mapNumbers<double>(from_, to_, in, out, [this](double* values, size_t count) {
      for (size_t i = 0; i < count; i++) values[i] = cast(values[i]);
    });
  }

 private:
  double cast(double value) const {
    for (const auto& [key, result] : mapped_) {
      if (value == key || (std::isnan(value) && std::isnan(key))) return result;
    }
    return to_.isFloat() ? toFloat(value) : toInteger(value);
  }

  double toFloat(double value) const {
    const double nearest = roundedTo(to_.width, value);
    if (nearest == value || std::isnan(value)) return value;
    if (std::isinf(nearest) && outOfRange_ != kClamp) refuse(direction_, value);
    if (rounding_ == kNearestEven) return nearest;
    throw Error(ErrorCode::kUnsupported, "a float can only be rounded to the nearest even one");
  }

  double toInteger(double value) const {
    const double whole = rounded(value);
    if (whole >= lowest_ && whole < limit_) return whole;
    if (outOfRange_ == kClamp && !std::isnan(whole)) return whole < lowest_ ? lowest_ : limit_ - 1;
    if (outOfRange_ == kWrap && std::isfinite(whole)) return std::fmod(whole, limit_ - lowest_);
    refuse(direction_, value);
  }

  double rounded(double value) const {
    if (rounding_ == kTowardsZero) return std::trunc(value);
    if (rounding_ == kTowardsPositive) return std::ceil(value);
    if (rounding_ == kTowardsNegative) return std::floor(value);
    return rounding_ == kNearestAway ? std::round(value) : std::nearbyint(value);
  }

  const Direction direction_;
  const NumberType from_;
  const NumberType to_;
  const uint32_t rounding_;
  const uint32_t outOfRange_;
  const double lowest_;
  const double limit_;
  std::vector<std::pair<double, double>> mapped_;
};

}  // namespace

Bytes decodeZarrScaleOffset(const Parameters& parameters, Bytes in, MutableBytes out) {
  return scaleAndOffset(Direction::kDecode, parameters, in, out);
}

Bytes encodeZarrScaleOffset(const Parameters& parameters, Bytes in, MutableBytes out) {
  return scaleAndOffset(Direction::kEncode, parameters, in, out);
}

Bytes decodeCastValue(const Parameters& parameters, Bytes in, MutableBytes out) {
  return Caster(Direction::kDecode, parameters).apply(in, out);
}

Bytes encodeCastValue(const Parameters& parameters, Bytes in, MutableBytes out) {
  return Caster(Direction::kEncode, parameters).apply(in, out);
}

}  // namespace netcdf::codecs
