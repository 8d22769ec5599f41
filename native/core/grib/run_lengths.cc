// Run-length packing with levels (template 5.200). A number up to the highest level is a level. The larger numbers that
// follow it are the digits of how often it is repeated, the lowest first.
#include <algorithm>
#include <limits>

#include "core/grib/packings.h"

namespace netcdf::grib {

void unpackRunLengths(const PackedField& packed, ValueWriter& out) {
  const unsigned width = packed.parameters.width(31);
  const uint64_t highestLevel = packed.parameters.word();
  const std::vector<uint32_t> levels = packed.parameters.list();
  if (width == 0 || highestLevel >> width != 0) codecs::throwCorrupt("its levels do not fit in its numbers");
  const uint64_t radix = (uint64_t{1} << width) - 1 - highestLevel;
  const PackedBits bits(packed.data);
  for (uint64_t position = 0; out.remaining() > 0;) {
    bits.require(position + width);
    const uint64_t level = bits.at(position, width);
    if (level > highestLevel || level > levels.size()) codecs::throwCorrupt("a run has no level");
    position += width;
    uint64_t length = 1;
    for (uint64_t weight = 1; position + width <= bits.size() && length <= out.remaining(); position += width) {
      const uint64_t number = bits.at(position, width);
      if (number <= highestLevel) break;
      length += (number - highestLevel - 1) * weight;
      weight = std::min(weight * radix, uint64_t{1} << 32);
    }
    out.repeat(level == 0 ? std::numeric_limits<double>::quiet_NaN() : levels[level - 1], length);
  }
}

}  // namespace netcdf::grib
