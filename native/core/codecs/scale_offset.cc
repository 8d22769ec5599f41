#include <algorithm>
#include <cmath>
#include <cstring>
#include <optional>

#include "core/codecs/bit_reader.h"
#include "core/codecs/codec.h"

namespace netcdf::codecs {
namespace {

enum Parameter : size_t { kScaleType, kScale, kCount, kIsFloat, kSize, kIsSigned, kIsBigEndian, kHasFill, kFill };
constexpr uint32_t kDecimalScaling = 0;
constexpr size_t kHeaderSize = 21;

// The fill value's bits, which the parameters hold 32 at a time.
std::optional<uint64_t> fillOf(const Parameters& parameters) {
  if (parameters[kHasFill] != 1) return std::nullopt;
  const uint64_t high = parameters[kSize] == 8 ? requiredParameter(parameters, kFill + 1) : 0;
  return high << 32 | requiredParameter(parameters, kFill);
}

// The bits of `code / divisor + minimum`, worked out in the element's own precision as HDF5 does.
template <typename Float, typename Bits>
uint64_t rescale(uint64_t code, uint64_t minimumBits, double divisor) {
  auto bits = static_cast<Bits>(minimumBits);
  Float value;
  std::memcpy(&value, &bits, sizeof value);
  value += static_cast<Float>(code) / static_cast<Float>(divisor);
  std::memcpy(&bits, &value, sizeof value);
  return bits;
}

}  // namespace

// A chunk holds the width of its codes, its least value, and each element's distance from that value.
Bytes decodeScaleOffset(const Parameters& parameters, Bytes in, MutableBytes out) {
  requiredParameter(parameters, kHasFill);
  const size_t size = parameters[kSize];
  const bool isFloat = parameters[kIsFloat] == 1;
  const bool validSize = size == 4 || size == 8 || (!isFloat && (size == 1 || size == 2));
  if (!validSize || isFloat != (parameters[kScaleType] == kDecimalScaling)) throwCorrupt("the parameters are invalid");
  if (!isFloat && parameters[kScale] == 8 * size) return in;
  const size_t total = firstBytes(out, uint64_t{parameters[kCount]} * size).size;

  ByteReader reader(in);
  ByteReader header(reader.take(kHeaderSize));
  const size_t width = header.littleEndian(4);
  const uint64_t minimum = header.littleEndian(std::min<size_t>(header.littleEndian(1), 8));
  if (width > 8 * size) throwCorrupt("the codes are wider than the elements");

  const std::optional<uint64_t> fill = fillOf(parameters);
  const double divisor = std::pow(10.0, static_cast<int32_t>(parameters[kScale]));
  BitReader codes(reader.rest());
  const auto nextValue = [&]() -> uint64_t {
    if (width == 8 * size) return reader.littleEndian(size);
    const uint64_t code = codes.take(width);
    if (fill && code == (uint64_t{1} << width) - 1) return *fill;
    if (!isFloat) return code + minimum;
    return size == 4 ? rescale<float, uint32_t>(code, minimum, divisor)
                     : rescale<double, uint64_t>(code, minimum, divisor);
  };
  const bool bigEndian = parameters[kIsBigEndian] == 1;
  for (size_t element = 0; element < total; element += size) {
    const uint64_t value = nextValue();
    for (size_t byte = 0; byte < size; byte++) {
      out.data[element + (bigEndian ? size - 1 - byte : byte)] = static_cast<uint8_t>(value >> 8 * byte);
    }
  }
  return {out.data, total};
}

}  // namespace netcdf::codecs
