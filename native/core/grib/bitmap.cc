#include "core/grib/bitmap.h"

#include <algorithm>
#include <limits>

#include "core/grib/instruction_set.h"

namespace netcdf::grib {
namespace {

constexpr unsigned kStep = 56;

struct CountSetBits {
  template <InstructionSet>
  static NETCDF_INLINE uint64_t run(const PackedBits& bits, uint64_t begin, uint64_t end) {
    uint64_t count = 0;
    for (; begin + kStep <= end; begin += kStep) count += __builtin_popcountll(bits.at(begin, kStep));
    return count + __builtin_popcountll(bits.at(begin, end - begin));
  }
};

// A value never moves towards the end, so none is overwritten before it has moved.
template <class Value>
void spread(const PackedBits& bitmap, uint64_t first, uint64_t points, uint64_t count, uint8_t* out) {
  constexpr size_t kSize = sizeof(Value);
  const Value missing = std::numeric_limits<Value>::quiet_NaN();
  const uint8_t* const end = out + points * kSize;
  const uint8_t* from = end - count * kSize;
  for (uint64_t point = 0; point < points; point += kStep) {
    const unsigned length = std::min<uint64_t>(kStep, points - point);
    const uint64_t marks = bitmap.at(first + point, length);
    uint8_t* const to = out + point * kSize;
    if (marks == (uint64_t{1} << length) - 1) {
      std::memmove(to, from, length * kSize);
      from += length * kSize;
    } else if (marks == 0) {
      for (unsigned i = 0; i < length; i++) std::memcpy(to + i * kSize, &missing, kSize);
    } else {
      for (unsigned i = 0; i < length; i++) {
        const size_t isSet = marks >> (length - 1 - i) & 1;
        std::memmove(to + i * kSize, isSet ? from : reinterpret_cast<const uint8_t*>(&missing), kSize);
        from += isSet * kSize;
      }
    }
  }
}

}  // namespace

uint64_t countSetBits(const PackedBits& bits, uint64_t begin, uint64_t end) {
  return runWith<CountSetBits>(activeInstructionSet(), bits, begin, end);
}

void spreadValues(const PackedBits& bitmap, uint64_t first, uint64_t points, uint64_t count, size_t valueSize,
                  uint8_t* out) {
  if (count == points) return;
  (valueSize == sizeof(float) ? spread<float> : spread<double>)(bitmap, first, points, count, out);
}

}  // namespace netcdf::grib
