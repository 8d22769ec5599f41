#pragma once

#include <cstddef>
#include <cstdint>

#include "core/element.h"
#include "core/region.h"

namespace netcdf::chunks {

// netCDF-C's BitRound: keeps some bits of each mantissa, rounding half away from zero, so that the rest compress away.
// The fill, infinities and NaN stay as they are, and so does a value that would round to one of them.
class BitRounding {
 public:
  // `fill` is one element as it is stored. Integers are never rounded.
  BitRounding(Type type, bool bigEndian, int significantBits, const std::byte* fill)
      : type_(type), swapped_(bigEndian != kHostIsBigEndian), significantBits_(significantBits), fill_(fill) {}

  void apply(std::byte* values, Steps steps, int64_t count) const;

 private:
  template <class Word, int MantissaBits, bool Swapped>
  void round(std::byte* values, Steps steps, int64_t count) const;

  Type type_;
  bool swapped_;
  int significantBits_;
  const std::byte* fill_;
};

}  // namespace netcdf::chunks
