#include "core/grib/field.h"

#include <cmath>
#include <numeric>
#include <string>

#include "core/error.h"

namespace netcdf::grib {
namespace {

std::optional<uint32_t> optionalWord(ParameterReader& parameters) {
  return parameters.flag() ? std::optional(parameters.word()) : std::nullopt;
}

}  // namespace

double ParameterReader::number() {
  next_ += 2;
  return codecs::doubleParameter(parameters_, next_ - 2);
}

int64_t ParameterReader::integer() {
  const double value = number();
  if (!(std::abs(value) <= 0x1p53)) codecs::throwCorrupt("a number in its header is too large");
  return static_cast<int64_t>(value);
}

unsigned ParameterReader::width(unsigned most) {
  const uint32_t bits = word();
  if (bits <= most) return bits;
  codecs::throwCorrupt("its numbers have " + std::to_string(bits) + " bits, but the most is " + std::to_string(most));
}

std::vector<uint32_t> ParameterReader::list() {
  std::vector<uint32_t> words;
  for (uint32_t left = word(); left > 0; left--) words.push_back(word());
  return words;
}

Field::Field(ParameterReader& parameters)
    : valueSize(parameters.word()),
      rows(parameters.word()),
      columns(parameters.word()),
      isByColumns(parameters.flag()),
      alternates(parameters.flag()),
      isBoustrophedonic(parameters.flag()),
      rowLengths(parameters.list()),
      bitmapOffset(optionalWord(parameters)),
      valueCount(optionalWord(parameters)),
      dataOffset(parameters.word()),
      dataLength(parameters.word()),
      scaling{parameters.number(), parameters.number(), parameters.number()},
      logarithmBias(parameters.flag() ? std::optional(parameters.number()) : std::nullopt) {
  if ((valueSize != sizeof(float) && valueSize != sizeof(double)) || points() == 0 || points() > UINT32_MAX) {
    throw Error(ErrorCode::kInvalidArgument, "a field must have from 1 to 2^32 - 1 values of 4 or 8 bytes");
  }
  if (!rowLengths.empty() && std::accumulate(rowLengths.begin(), rowLengths.end(), uint64_t{0}) != points()) {
    codecs::throwCorrupt("the lengths of the grid's rows do not add up to its number of points");
  }
}

std::vector<uint32_t> Field::runLengths() const {
  return rowLengths.empty() ? std::vector<uint32_t>(points() / runLength(), runLength()) : rowLengths;
}

void Field::checkValueCount(uint64_t count) const {
  if (!valueCount || *valueCount == count) return;
  codecs::throwCorrupt("it has " + std::to_string(*valueCount) + " values, but its " +
                       (bitmapOffset ? "bitmap marks " : "grid has ") + std::to_string(count) + " points");
}

}  // namespace netcdf::grib
