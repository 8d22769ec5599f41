// The filters of numcodecs. The first two parameters of most are the decoded and the encoded type.

#include <cmath>
#include <optional>
#include <type_traits>

#include "core/codecs/numbers.h"
#include "core/error.h"

namespace netcdf::codecs {
namespace {

struct Types {
  explicit Types(const Parameters& parameters)
      : decoded(typeParameter(parameters, 0)), encoded(typeParameter(parameters, 1)) {}

  NumberType decoded;
  NumberType encoded;
};

// NumPy would store garbage for a value that its type cannot hold. Only the fill may be such a value, as it pads
// chunks.
class RangeCheck {
 public:
  RangeCheck(Types types, const Parameters& parameters, size_t fillIndex)
      : type_(types.encoded), lowest_(type_.lowest()), limit_(type_.limit()) {
    if (parameters.size() <= fillIndex) return;
    fill_ = doubleParameter(parameters, fillIndex);
    if (types.decoded.isFloat()) fill_ = roundedTo(types.decoded.width, *fill_);
  }

  void require(double value, double stored) const {
    const bool fits = type_.isFloat() ? !std::isinf(roundedTo(type_.width, stored)) || std::isinf(value)
                                      : std::trunc(stored) >= lowest_ && stored < limit_;
    if (!fits && !(fill_ && (value == *fill_ || (std::isnan(value) && std::isnan(*fill_))))) throwOutOfRange(value);
  }

 private:
  const NumberType type_;
  const double lowest_;
  const double limit_;
  std::optional<double> fill_;
};

// Each value is held as a type that keeps all of it.
Bytes cast(NumberType from, NumberType to, Bytes in, MutableBytes out) {
  const auto keep = [](auto*, size_t) {};
  if (from.isFloat()) return mapNumbers<double>(from, to, in, out, keep);
  if (from.kind == NumberType::kSigned) return mapNumbers<int64_t>(from, to, in, out, keep);
  return mapNumbers<uint64_t>(from, to, in, out, keep);
}

// The width of the float in which NumPy combines an array of this type with a Python number.
size_t floatWidthOf(NumberType type) { return type.isFloat() ? type.width : 8; }

// The width of the float in which it adds arrays of two types, of which one is a float.
size_t commonFloatWidth(NumberType a, NumberType b) {
  const auto needed = [](NumberType type) { return type.isFloat() ? type.width : std::min<size_t>(2 * type.width, 8); };
  return std::max(needed(a), needed(b));
}

template <class T>
Bytes differences(Types types, Bytes in, MutableBytes out) {
  // NumPy subtracts in the decoded type, and only then converts.
  const int unused = static_cast<int>(64 - 8 * types.decoded.width);
  T previous = 0;
  return mapNumbers<T>(types.decoded, types.encoded, in, out, [&](T* values, size_t count) {
    for (size_t i = 0; i < count; i++) {
      const T value = values[i];
      if constexpr (std::is_integral_v<T>) {
        values[i] =
            static_cast<T>((static_cast<uint64_t>(value) - static_cast<uint64_t>(previous)) << unused) >> unused;
      } else {
        values[i] = roundedTo(types.decoded.width, value - previous);
      }
      previous = value;
    }
  });
}

// A difference that a narrower integer cannot hold would change every value after it.
void requireSameSums(const Parameters& parameters, Bytes plain, Bytes encoded) {
  std::vector<uint8_t> sums(plain.size);
  decodeDelta(parameters, encoded, {sums.data(), sums.size()});
  if (std::equal(sums.begin(), sums.end(), plain.data)) return;
  throw Error(ErrorCode::kValueOutOfRange, "a difference between two values does not fit the type that is stored");
}

}  // namespace

Bytes decodeAsType(const Parameters& parameters, Bytes in, MutableBytes out) {
  const Types types(parameters);
  return cast(types.encoded, types.decoded, in, out);
}

// The fill may follow the types.
Bytes encodeAsType(const Parameters& parameters, Bytes in, MutableBytes out) {
  const Types types(parameters);
  if (types.decoded.kind != types.encoded.kind || types.decoded.width > types.encoded.width) {
    const RangeCheck range(types, parameters, 2);
    mapNumbers<double>(types.decoded, types.encoded, in, out, [&](double* values, size_t count) {
      for (size_t i = 0; i < count; i++) range.require(values[i], values[i]);
    });
  }
  return cast(types.decoded, types.encoded, in, out);
}

Bytes decodeDelta(const Parameters& parameters, Bytes in, MutableBytes out) {
  const Types types(parameters);
  if (!types.decoded.isFloat() && !types.encoded.isFloat()) {
    uint64_t sum = 0;
    return mapNumbers<uint64_t>(types.encoded, types.decoded, in, out, [&](uint64_t* values, size_t count) {
      for (size_t i = 0; i < count; i++) values[i] = sum += values[i];
    });
  }
  const size_t width = commonFloatWidth(types.decoded, types.encoded);
  // Adding to this zero keeps the sign of a first value that is zero.
  double sum = -0.0;
  return mapNumbers<double>(types.encoded, types.decoded, in, out, [&](double* values, size_t count) {
    for (size_t i = 0; i < count; i++) values[i] = sum = roundedTo(width, sum + values[i]);
  });
}

Bytes encodeDelta(const Parameters& parameters, Bytes in, MutableBytes out) {
  const Types types(parameters);
  if (types.decoded.isFloat()) return differences<double>(types, in, out);
  const auto subtract = types.decoded.kind == NumberType::kSigned ? differences<int64_t> : differences<uint64_t>;
  const Bytes encoded = subtract(types, in, out);
  if (types.encoded.isFloat() || types.encoded.width < types.decoded.width) requireSameSums(parameters, in, encoded);
  return encoded;
}

// The types are followed by the scale, the offset and perhaps the fill.
Bytes decodeFixedScaleOffset(const Parameters& parameters, Bytes in, MutableBytes out) {
  const Types types(parameters);
  const size_t width = floatWidthOf(types.encoded);
  const double scale = roundedTo(width, doubleParameter(parameters, 2));
  const double offset = roundedTo(width, doubleParameter(parameters, 4));
  return mapNumbers<double>(types.encoded, types.decoded, in, out, [=](double* values, size_t count) {
    for (size_t i = 0; i < count; i++) values[i] = roundedTo(width, roundedTo(width, values[i] / scale) + offset);
  });
}

Bytes encodeFixedScaleOffset(const Parameters& parameters, Bytes in, MutableBytes out) {
  const Types types(parameters);
  const size_t width = floatWidthOf(types.decoded);
  const double scale = roundedTo(width, doubleParameter(parameters, 2));
  const double offset = roundedTo(width, doubleParameter(parameters, 4));
  const RangeCheck range(types, parameters, 6);
  return mapNumbers<double>(types.decoded, types.encoded, in, out, [&](double* values, size_t count) {
    for (size_t i = 0; i < count; i++) {
      const double stored = std::nearbyint(roundedTo(width, roundedTo(width, values[i] - offset) * scale));
      range.require(values[i], stored);
      values[i] = stored;
    }
  });
}

// The types are followed by the power of two whose reciprocal the values become multiples of.
Bytes encodeQuantize(const Parameters& parameters, Bytes in, MutableBytes out) {
  const Types types(parameters);
  const size_t width = floatWidthOf(types.decoded);
  const double scale = roundedTo(width, doubleParameter(parameters, 2));
  return mapNumbers<double>(types.decoded, types.encoded, in, out, [=](double* values, size_t count) {
    for (size_t i = 0; i < count; i++) {
      const double scaled = roundedTo(width, scale * values[i]);
      // A value so large that scaling overflows, as a fill may be, has no digits to lose.
      if (std::isfinite(scaled)) values[i] = roundedTo(width, std::nearbyint(scaled) / scale);
    }
  });
}

Bytes decodeBitRound(const Parameters&, Bytes in, MutableBytes) { return in; }

// The parameters are the type and how many bits of the mantissa become zero. Ties go to the even neighbour.
Bytes encodeBitRound(const Parameters& parameters, Bytes in, MutableBytes out) {
  NumberType type = typeParameter(parameters, 0);
  const uint32_t dropped = requiredParameter(parameters, 1);
  const uint32_t mantissa = type.width == 2 ? 10 : type.width == 4 ? 23 : 52;
  if (!type.isFloat() || dropped > mantissa) throwCorrupt("it needs floats, and keeps from none to all of their bits");
  if (dropped == 0) return in;
  const uint64_t exponent = (uint64_t{1} << (8 * type.width - 1)) - (uint64_t{1} << mantissa);
  const uint64_t unit = uint64_t{1} << dropped;
  type.kind = NumberType::kUnsigned;
  return mapNumbers<uint64_t>(type, type, in, out, [=](uint64_t* values, size_t count) {
    for (size_t i = 0; i < count; i++) {
      const uint64_t bits = values[i];
      // Rounding could turn a NaN into an infinity or a zero.
      if ((bits & exponent) != exponent) values[i] = (bits + (bits >> dropped & 1) + unit / 2 - 1) & -unit;
    }
  });
}

// The first byte tells how many bits of the last are unused. The first value is in the highest bit.
Bytes decodePackBits(const Parameters&, Bytes in, MutableBytes out) {
  ByteReader reader(in);
  const uint64_t unused = reader.bigEndian(1);
  const Bytes bits = reader.rest();
  if (unused > 7 || unused > 8 * uint64_t{bits.size}) throwCorrupt("the count of unused bits is invalid");
  const size_t count = firstBytes(out, 8 * uint64_t{bits.size} - unused).size;
  for (size_t i = 0; i < count; i++) out.data[i] = bits.data[i / 8] >> (7 - i % 8) & 1;
  return {out.data, count};
}

Bytes encodePackBits(const Parameters&, Bytes in, MutableBytes out) {
  const size_t size = firstBytes(out, 1 + (in.size + 7) / 8).size;
  std::fill_n(out.data, size, 0);
  out.data[0] = -in.size % 8;
  for (size_t i = 0; i < in.size; i++) out.data[1 + i / 8] |= (in.data[i] != 0) << (7 - i % 8);
  return {out.data, size};
}

}  // namespace netcdf::codecs
