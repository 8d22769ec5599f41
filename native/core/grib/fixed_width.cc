// Simple packing and IEEE packing.
#include <algorithm>

#include "core/divide_up.h"
#include "core/grib/packings.h"
#include "core/grib/unpack_bits.h"
#include "core/kernels/lanes.h"
#include "core/pool.h"

namespace netcdf::grib {
namespace {

// Idle threads may take over parts of this many values, so that one large field has every core.
constexpr int64_t kSharedValues = 512 << 10;

struct UnpackNarrow {
  template <InstructionSet Set>
  static NETCDF_INLINE void run(const PackedBits& bits, uint64_t position, unsigned width, ValueWriter& out) {
    // With short strips, the stores of one are still under way while the next is unpacked.
    constexpr size_t kLength = kStripLength / 4;
    uint32_t numbers[kLength + kUnpackSlack];
    while (out.remaining() > 0) {
      const size_t count = std::min<uint64_t>(kLength, out.remaining());
      unpackBits<Set>(bits, position, width, count, numbers);
      out.write(numbers, count);
      position += count * width;
    }
  }
};

void unpackWide(const PackedBits& bits, uint64_t position, unsigned width, ValueWriter& out) {
  double numbers[kStripLength];
  while (out.remaining() > 0) {
    const size_t count = std::min<uint64_t>(kStripLength, out.remaining());
    for (size_t i = 0; i < count; i++, position += width) {
      numbers[i] = static_cast<double>(bits.at(position, width - 32) << 32 | bits.at(position + width - 32, 32));
    }
    out.write(numbers, count);
  }
}

template <class Float, class Word>
struct UnpackIeee {
  template <InstructionSet>
  static NETCDF_INLINE void run(const uint8_t* data, ValueWriter& out) {
    double values[kStripLength];
    while (out.remaining() > 0) {
      const size_t count = std::min<uint64_t>(kStripLength, out.remaining());
      for (size_t i = 0; i < count; i++) {
        const Word word = swapBytes(load<Word>(reinterpret_cast<const std::byte*>(data) + i * sizeof(Word)));
        values[i] = load<Float>(reinterpret_cast<const std::byte*>(&word));
      }
      out.writeUnscaled(values, count);
      data += count * sizeof(Word);
    }
  }
};

}  // namespace

FixedWidth::FixedWidth(ParameterReader& parameters) : isIeee(parameters.flag()), width(parameters.width(64)) {
  if (isIeee && width != 32 && width != 64) codecs::throwCorrupt("IEEE numbers must have 32 or 64 bits");
}

void FixedWidth::unpack(const PackedBits& bits, uint64_t position, ValueWriter out) const {
  const InstructionSet set = out.instructionSet();
  if (isIeee && width == 32) return runWith<UnpackIeee<float, uint32_t>>(set, bits.data() + position / 8, out);
  if (isIeee) return runWith<UnpackIeee<double, uint64_t>>(set, bits.data() + position / 8, out);
  if (width == 0) return out.repeat(0, out.remaining());
  if (width > 32) return unpackWide(bits, position, width, out);
  if (width == 16 && position % 8 == 0) {
    return out.write(reinterpret_cast<const TwoOctets*>(bits.data() + position / 8), out.remaining());
  }
  runWith<UnpackNarrow>(set, bits, position, width, out);
}

void unpackSimple(const PackedField& packed, ValueWriter& out) {
  const FixedWidth packing(packed.parameters);
  const PackedBits bits(packed.data);
  const int64_t count = out.remaining();
  bits.require(count * packing.width);
  const ValueWriter all = out.split(count);
  if (count <= kSharedValues) return packing.unpack(bits, 0, all);
  pool::parallelFor(divideUp(count, kSharedValues), 1, kNeverCancelled, [&](int64_t begin, int64_t end) {
    const int64_t first = begin * kSharedValues;
    packing.unpack(bits, first * packing.width, all.after(first).split(std::min(end * kSharedValues, count) - first));
  });
}

}  // namespace netcdf::grib
