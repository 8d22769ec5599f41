// The packings that divide a field into groups, each with a reference and a width of its own: edition 2's complex
// packing, and edition 1's second-order packing. Both may hold differences between neighbours in place of the numbers.
#include <algorithm>
#include <limits>
#include <string>
#include <utility>

#include "core/grib/bitmap.h"
#include "core/grib/packings.h"

namespace netcdf::grib {
namespace {

constexpr unsigned kMaxOrder = 3;

// A number for each group: `base + step * stored`.
struct GroupTable {
  explicit GroupTable(ParameterReader& parameters)
      : position(uint64_t{parameters.word()} * 8),
        width(parameters.width(kMaxLoadedWidth)),
        base(parameters.word()),
        step(parameters.word()) {}

  NETCDF_INLINE uint64_t at(const PackedBits& bits, uint64_t group) const {
    return base + step * bits.at(position + group * width, width);
  }

  uint64_t position;
  unsigned width;
  uint64_t base;
  uint64_t step;
};

// Where the lengths of the groups come from.
enum class Lengths : uint32_t { kTable, kTableButLast, kRows, kSecondaryBitmap };

// In the order of the parameters; lib/formats/grib/packing/groups.ts says what each means.
struct Groups {
  explicit Groups(ParameterReader& parameters)
      : count(parameters.word()),
        references(parameters),
        widths(parameters),
        lengths(parameters),
        lengthSource(static_cast<Lengths>(parameters.word())),
        lastLength(parameters.word()),
        valuesPosition(uint64_t{parameters.word()} * 8),
        missingKinds(parameters.word()),
        hasPlaceholders(parameters.flag()),
        bias(parameters.integer()),
        order(parameters.word()) {
    if (order > kMaxOrder || missingKinds > 2) codecs::throwCorrupt("its header is invalid");
    for (unsigned i = 0; i < order; i++) firstNumbers[i] = parameters.integer();
  }

  uint32_t count;
  GroupTable references;
  GroupTable widths;
  GroupTable lengths;
  Lengths lengthSource;
  uint32_t lastLength;
  uint64_t valuesPosition;
  uint32_t missingKinds;
  bool hasPlaceholders;
  uint64_t bias;
  unsigned order;
  uint64_t firstNumbers[kMaxOrder] = {};
};

// Each group is a row of the grid, less the points that have no value.
std::vector<uint32_t> lengthsOfRows(const PackedField& packed) {
  std::vector<uint32_t> lengths = packed.field.runLengths();
  if (!packed.bitmap) return lengths;
  uint64_t end = 0;
  for (uint32_t& length : lengths) {
    end += length;
    length = static_cast<uint32_t>(countSetBits(*packed.bitmap, end - length, end));
  }
  return lengths;
}

// A bit for each value is set where a group starts.
std::vector<uint32_t> lengthsOfMarkedGroups(const PackedBits& bits, uint64_t position, uint64_t valueCount) {
  bits.require(position + valueCount);
  if (bits.at(position, 1) == 0) codecs::throwCorrupt("its first value is in no group");
  std::vector<uint32_t> lengths;
  for (uint64_t value = 0; value < valueCount; value++) {
    if (bits.at(position + value, 1)) lengths.push_back(0);
    lengths.back()++;
  }
  return lengths;
}

// Empty where a table has the lengths.
std::vector<uint32_t> listLengths(const PackedField& packed, const Groups& groups, uint64_t valueCount) {
  if (groups.lengthSource != Lengths::kRows && groups.lengthSource != Lengths::kSecondaryBitmap) return {};
  std::vector<uint32_t> lengths =
      groups.lengthSource == Lengths::kRows
          ? lengthsOfRows(packed)
          : lengthsOfMarkedGroups(PackedBits(packed.data), groups.lengths.position, valueCount);
  if (lengths.size() == groups.count) return lengths;
  codecs::throwCorrupt("it has " + std::to_string(lengths.size()) + " groups instead of " +
                       std::to_string(groups.count));
}

// Adds differences of some order up again. The sums wrap, so damaged data cannot overflow.
template <unsigned Order>
class Sums {
 public:
  // As they stand after the first numbers.
  explicit NETCDF_INLINE Sums(const uint64_t* first) {
    if constexpr (Order >= 1) sums_[0] = first[Order - 1];
    if constexpr (Order >= 2) sums_[1] = first[Order - 1] - first[Order - 2];
    if constexpr (Order >= 3) sums_[2] = first[2] - 2 * first[1] + first[0];
  }

  NETCDF_INLINE double next(uint64_t difference) {
    if constexpr (Order >= 3) difference = sums_[2] += difference;
    if constexpr (Order >= 2) difference = sums_[1] += difference;
    if constexpr (Order >= 1) difference = sums_[0] += difference;
    return static_cast<double>(static_cast<int64_t>(difference));
  }

 private:
  uint64_t sums_[kMaxOrder] = {};
};

// The part of a group that has not been decoded yet.
struct Group {
  uint64_t position;
  unsigned width;
  uint64_t length;
  // Its reference and the bias.
  uint64_t base;
  // Stored numbers from this one on stand for missing values.
  uint64_t leastMissing;
};

// The highest one or two numbers of a width stand for missing values. In a group of no width, the reference tells.
NETCDF_INLINE uint64_t leastMissingOf(const Groups& groups, unsigned width, uint64_t reference) {
  if (width > 0) return (uint64_t{1} << width) - groups.missingKinds;
  return reference + groups.missingKinds >= uint64_t{1} << groups.references.width ? 0 : 1;
}

template <unsigned Order>
struct DecodeGroups {
  template <InstructionSet>
  static NETCDF_INLINE void run(const Groups& groups, const std::vector<uint32_t>& listed, const PackedBits bits,
                                ValueWriter& out) {
    double numbers[kStripLength];
    size_t filled = 0;
    Sums<Order> sums(groups.firstNumbers);
    unsigned firstTaken = 0;
    for (; !groups.hasPlaceholders && firstTaken < Order && filled < out.remaining(); firstTaken++) {
      numbers[filled++] = static_cast<int64_t>(groups.firstNumbers[firstTaken]);
    }
    uint64_t position = groups.valuesPosition;
    for (uint32_t index = 0; index < groups.count; index++) {
      Group group = groupAt(groups, listed, bits, index, position, out.remaining() - filled);
      position += group.length * group.width;
      const bool isPlain = groups.missingKinds == 0 && firstTaken == Order && bits.hasRoomAfter(position);
      while (group.length > 0) {
        const size_t count = std::min<uint64_t>(group.length, kStripLength - filled);
        if (isPlain) {
          decodePlain(group, bits.data(), sums, numbers + filled, count);
        } else {
          decodeWithCare(group, bits, sums, groups.firstNumbers, firstTaken, numbers + filled, count);
        }
        group.length -= count;
        filled += count;
        if (filled == kStripLength) out.write(numbers, std::exchange(filled, 0));
      }
    }
    out.write(numbers, filled);
  }

  static NETCDF_INLINE Group groupAt(const Groups& groups, const std::vector<uint32_t>& listed, const PackedBits& bits,
                                     uint32_t index, uint64_t position, uint64_t mostValues) {
    const bool isLast = groups.lengthSource == Lengths::kTableButLast && index + 1 == groups.count;
    const uint64_t length = !listed.empty() ? listed[index]
                            : isLast        ? groups.lastLength
                                            : groups.lengths.at(bits, index);
    const uint64_t width = groups.widths.at(bits, index);
    const uint64_t reference = groups.references.at(bits, index);
    if (length > mostValues) codecs::throwCorrupt("its groups have more values than the field");
    if (width > kMaxLoadedWidth) codecs::throwCorrupt("a group has numbers of " + std::to_string(width) + " bits");
    bits.require(position + length * width);
    return {position, static_cast<unsigned>(width), length, reference + groups.bias,
            leastMissingOf(groups, static_cast<unsigned>(width), reference)};
  }

  static NETCDF_INLINE void decodePlain(Group& group, const uint8_t* data, Sums<Order>& sums, double* numbers,
                                        size_t count) {
    for (size_t i = 0; i < count; i++, group.position += group.width) {
      numbers[i] = sums.next(highestBits(loadBits(data, group.position), group.width) + group.base);
    }
  }

  // For missing values, which take no part in the differences, for the placeholders, and for the end of the data.
  static NETCDF_INLINE void decodeWithCare(Group& group, const PackedBits& bits, Sums<Order>& sums,
                                           const uint64_t* firstNumbers, unsigned& firstTaken, double* numbers,
                                           size_t count) {
    for (size_t i = 0; i < count; i++, group.position += group.width) {
      const uint64_t stored = bits.at(group.position, group.width);
      if (stored >= group.leastMissing) {
        numbers[i] = std::numeric_limits<double>::quiet_NaN();
      } else if (firstTaken != Order) {
        numbers[i] = static_cast<int64_t>(firstNumbers[firstTaken++]);
      } else {
        numbers[i] = sums.next(stored + group.base);
      }
    }
  }
};

}  // namespace

void unpackGroups(const PackedField& packed, ValueWriter& out) {
  const Groups groups(packed.parameters);
  const PackedBits bits(packed.data);
  // Tables of no width take no room, so only this bounds the time that a damaged count can take.
  if (groups.count > packed.field.points()) codecs::throwCorrupt("it has more groups than points");
  for (const GroupTable& table : {groups.references, groups.widths, groups.lengths}) {
    bits.require(table.position + uint64_t{groups.count} * table.width);
  }
  const std::vector<uint32_t> listed = listLengths(packed, groups, out.remaining());
  const InstructionSet set = out.instructionSet();
  if (groups.order == 0) return runWith<DecodeGroups<0>>(set, groups, listed, bits, out);
  if (groups.order == 1) return runWith<DecodeGroups<1>>(set, groups, listed, bits, out);
  if (groups.order == 2) return runWith<DecodeGroups<2>>(set, groups, listed, bits, out);
  runWith<DecodeGroups<3>>(set, groups, listed, bits, out);
}

}  // namespace netcdf::grib
