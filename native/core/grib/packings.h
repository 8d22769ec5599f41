#pragma once

#include "core/grib/field.h"
#include "core/grib/packed_bits.h"
#include "core/grib/value_writer.h"

namespace netcdf::grib {

// A field as a packing's decoder sees it.
struct PackedField {
  const Field& field;
  // The parameters that follow the common ones.
  ParameterReader& parameters;
  codecs::Bytes data;
  // Null if every point has a value.
  const PackedBits* bitmap;
};

// Writes all the values of a field, at least one, in the order in which they are stored.
using Unpacker = void(const PackedField& packed, ValueWriter& out);

Unpacker unpackSimple, unpackGroups, unpackCcsds, unpackJpeg2000, unpackPng, unpackRunLengths;

// Throws unless an image has a pixel for each value.
void requireImageSize(uint64_t width, uint64_t height, uint64_t valueCount);

// A packing in which every value takes the same number of bits, so that any can be found at once.
struct FixedWidth {
  explicit FixedWidth(ParameterReader& parameters);
  explicit FixedWidth(unsigned width) : isIeee(false), width(width) {}

  // Fills `out` with the values from a position on. The bits must all be there.
  void unpack(const PackedBits& bits, uint64_t position, ValueWriter out) const;

  // Whether they are IEEE floating-point numbers, which are not scaled.
  bool isIeee;
  unsigned width;
};

}  // namespace netcdf::grib
