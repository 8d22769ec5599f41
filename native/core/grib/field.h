#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/codecs/codec.h"

// The C++ form of lib/formats/grib/packing/field-filter.ts, which says what each parameter means.
namespace netcdf::grib {

// Takes a codec's parameters in order.
class ParameterReader {
 public:
  explicit ParameterReader(const codecs::Parameters& parameters) : parameters_(parameters) {}

  uint32_t word() { return codecs::requiredParameter(parameters_, next_++); }
  bool flag() { return word() != 0; }
  double number();
  // A whole number that a double holds exactly.
  int64_t integer();
  // A number of bits. One above `most` is refused.
  unsigned width(unsigned most);
  // A count, and then that many words.
  std::vector<uint32_t> list();

 private:
  const codecs::Parameters& parameters_;
  size_t next_ = 0;
};

// A packed number `x` stands for `(x * binary + reference) * decimal`, worked out in double precision in that order.
struct Scaling {
  double reference;
  double binary;
  double decimal;
};

// What all packings have in common.
struct Field {
  explicit Field(ParameterReader& parameters);

  uint64_t points() const { return uint64_t{rows} * columns; }
  // The points that follow each other in the message along one row, or one column.
  uint32_t runLength() const { return isByColumns ? rows : columns; }
  // The lengths of the runs of the message. Those of a reduced grid differ.
  std::vector<uint32_t> runLengths() const;
  // Throws unless the message agrees that `count` of its points have values.
  void checkValueCount(uint64_t count) const;

  // In the order of the parameters.
  size_t valueSize;
  uint32_t rows;
  uint32_t columns;
  bool isByColumns;
  bool alternates;
  bool isBoustrophedonic;
  std::vector<uint32_t> rowLengths;
  std::optional<uint32_t> bitmapOffset;
  std::optional<uint32_t> valueCount;
  uint32_t dataOffset;
  uint32_t dataLength;
  Scaling scaling;
  // If present, a value is the exponential of what the scaling gives, less this.
  std::optional<double> logarithmBias;
};

}  // namespace netcdf::grib
