#pragma once

#include <cstddef>
#include <cstdint>

#include "core/grib/field.h"
#include "core/grib/instruction_set.h"

namespace netcdf::grib {

// How many numbers a decoder gathers before it writes them. They stay in the first-level cache.
inline constexpr size_t kStripLength = 1024;

// A packed number of 16 bits, the commonest width, as it lies in a message.
struct __attribute__((packed, may_alias)) TwoOctets {
  uint16_t bigEndian;
  NETCDF_INLINE operator double() const { return __builtin_bswap16(bigEndian); }
};

// Turns packed numbers into a field's values, and writes those side by side, to memory that need not be aligned.
class ValueWriter {
 public:
  ValueWriter(const Field& field, uint8_t* out, uint64_t count);

  // How many values are still to be written. To write more is an error.
  uint64_t remaining() const { return remaining_; }
  InstructionSet instructionSet() const { return set_; }

  void write(const uint32_t* numbers, size_t count);
  void write(const TwoOctets* numbers, size_t count);
  // NaN stands for a missing value.
  void write(const double* numbers, size_t count);
  void repeat(double number, uint64_t count);
  // For numbers that are the values already.
  void writeUnscaled(const double* values, size_t count);
  // Hands the next `count` values to a writer of their own.
  ValueWriter split(uint64_t count) { return {field_, take(count), count}; }
  // A writer of all but the next `count` values.
  ValueWriter after(uint64_t count) const;

 private:
  uint8_t* take(uint64_t count);
  template <class Number>
  void scale(const Number* numbers, size_t count);

  const Field& field_;
  const InstructionSet set_;
  uint8_t* next_;
  uint64_t remaining_;
};

}  // namespace netcdf::grib
