// The packings that divide a field into groups, each with a reference and a width of its own: edition 2's complex
// packing, and edition 1's second-order packing. Both may hold differences between neighbours in place of the numbers.
#include <algorithm>
#include <limits>
#include <string>
#include <utility>

#include "core/grib/bitmap.h"
#include "core/grib/packings.h"
#include "core/grib/unpack_bits.h"
#include "core/kernels/lanes.h"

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

// What a missing value is unpacked to. No sum of a reference and a stored number is as large.
constexpr uint64_t kMissing = UINT64_MAX;

// Adds differences of some order up again. The sums wrap, so damaged data cannot overflow.
template <unsigned Order>
class Sums {
 public:
  explicit NETCDF_INLINE Sums(const Groups& groups)
      : first_(groups.firstNumbers), bias_(groups.bias), mayBeMissing_(groups.missingKinds > 0) {
    // As they stand after the first numbers.
    if constexpr (Order >= 1) sums_[0] = first_[Order - 1];
    if constexpr (Order >= 2) sums_[1] = first_[Order - 1] - first_[Order - 2];
    if constexpr (Order >= 3) sums_[2] = first_[2] - 2 * first_[1] + first_[0];
  }

  // Missing values take no part in the sums. Of the others, the first `Order` only hold the places of the first
  // numbers.
  NETCDF_INLINE void write(const uint64_t* differences, size_t count, ValueWriter& out) {
    double numbers[kStripLength];
    size_t i = 0;
    for (; i < count && (mayBeMissing_ || firstTaken_ != Order); i++) {
      if (differences[i] == kMissing) {
        numbers[i] = std::numeric_limits<double>::quiet_NaN();
      } else {
        numbers[i] = static_cast<int64_t>(firstTaken_ != Order ? first_[firstTaken_++] : next(differences[i]));
      }
    }
#pragma GCC unroll 4
    for (; i < count; i++) numbers[i] = static_cast<int64_t>(next(differences[i]));
    out.write(numbers, count);
  }

 private:
  NETCDF_INLINE uint64_t next(uint64_t difference) {
    difference += bias_;
    if constexpr (Order >= 3) difference = sums_[2] += difference;
    if constexpr (Order >= 2) difference = sums_[1] += difference;
    if constexpr (Order >= 1) difference = sums_[0] += difference;
    return difference;
  }

  const uint64_t* const first_;
  const uint64_t bias_;
  const bool mayBeMissing_;
  unsigned firstTaken_ = 0;
  uint64_t sums_[kMaxOrder] = {};
};

// The part of a group that has not been unpacked yet.
struct Group {
  uint64_t position;
  unsigned width;
  uint64_t length;
  uint64_t reference;
};

NETCDF_INLINE Group groupAt(const Groups& groups, const std::vector<uint32_t>& listed, const PackedBits& bits,
                            uint32_t index, uint64_t position, uint64_t mostValues) {
  const bool isLast = groups.lengthSource == Lengths::kTableButLast && index + 1 == groups.count;
  const uint64_t length = !listed.empty() ? listed[index] : isLast ? groups.lastLength : groups.lengths.at(bits, index);
  const uint64_t width = groups.widths.at(bits, index);
  if (length > mostValues) codecs::throwCorrupt("its groups have more values than the field");
  if (width > kMaxLoadedWidth) codecs::throwCorrupt("a group has numbers of " + std::to_string(width) + " bits");
  bits.require(position + length * width);
  return {position, static_cast<unsigned>(width), length, groups.references.at(bits, index)};
}

// Gives the next `count` numbers of a group, each with the reference. It may write `kUnpackSlack` more.
template <InstructionSet Set>
NETCDF_INLINE void unpackGroup(const Group& group, const PackedBits& bits, size_t count, uint64_t* __restrict out) {
  if (group.width > 32) {
    for (size_t i = 0; i < count; i++)
      out[i] = group.reference + bits.at(group.position + i * group.width, group.width);
    return;
  }
  uint32_t stored[kStripLength + kUnpackSlack];
  std::fill_n(stored + count, kUnpackSlack, 0);
  unpackBits<Set>(bits, group.position, group.width, count, stored);
  // Most groups are short, and whole eights spare them a loop for the rest.
  for (size_t i = 0; i < count; i += 8) {
    Lanes<uint32_t, 8> narrow;
    narrow.load(reinterpret_cast<const std::byte*>(stored + i));
    using Wide = Lanes<uint64_t, 8>;
    const Wide wide{__builtin_convertvector(narrow.words, Wide::Vector) + group.reference};
    wide.store<false>(reinterpret_cast<std::byte*>(out + i));
  }
}

// The highest one or two numbers of a width stand for missing values. In a group of no width, the reference tells.
NETCDF_INLINE void markMissing(const Groups& groups, const Group& group, uint64_t* numbers, size_t count) {
  const uint64_t limit =
      group.width > 0 ? group.reference + (uint64_t{1} << group.width) : uint64_t{1} << groups.references.width;
  const uint64_t kinds = groups.missingKinds;
  for (size_t i = 0; i < count; i++) numbers[i] = numbers[i] + kinds >= limit ? kMissing : numbers[i];
}

// Groups are unpacked into a strip with vector instructions, and only the sums then go from value to value.
template <unsigned Order>
struct DecodeGroups {
  template <InstructionSet Set>
  static NETCDF_INLINE void run(const Groups& groups, const std::vector<uint32_t>& listed, const PackedBits bits,
                                ValueWriter& out) {
    uint64_t strip[kStripLength + kUnpackSlack];
    // Where the groups have no placeholders for the first numbers, the strip gets some.
    size_t filled = groups.hasPlaceholders ? 0 : std::min<uint64_t>(Order, out.remaining());
    std::fill_n(strip, filled, 0);
    Sums<Order> sums(groups);
    uint64_t position = groups.valuesPosition;
    for (uint32_t index = 0; index < groups.count; index++) {
      Group group = groupAt(groups, listed, bits, index, position, out.remaining() - filled);
      while (group.length > 0) {
        const size_t count = std::min<uint64_t>(group.length, kStripLength - filled);
        unpackGroup<Set>(group, bits, count, strip + filled);
        if (groups.missingKinds > 0) markMissing(groups, group, strip + filled, count);
        group.position += count * group.width;
        group.length -= count;
        filled += count;
        if (filled == kStripLength) sums.write(strip, std::exchange(filled, 0), out);
      }
      position = group.position;
    }
    sums.write(strip, filled, out);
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
