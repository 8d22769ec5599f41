#include "core/grib/field_codecs.h"

#include <string>

#include "core/grib/bitmap.h"
#include "core/grib/packings.h"
#include "core/grib/point_order.h"
#include "core/grib/work_memory.h"

namespace netcdf::grib {
namespace {

using codecs::Bytes;
using codecs::MutableBytes;
using codecs::Parameters;

// Decodes the points in the order of the message, but with every run forwards.
void decodeRuns(Unpacker* unpack, const Field& field, ParameterReader& parameters, Bytes in, uint8_t* out) {
  const uint64_t points = field.points();
  const PackedBits bitmap(field.bitmapOffset ? partOf(in, *field.bitmapOffset, bytesForBits(points)) : Bytes{});
  const uint64_t count = field.bitmapOffset ? countSetBits(bitmap, 0, points) : points;
  field.checkValueCount(count);
  const Bytes data = partOf(in, field.dataOffset, field.dataLength);
  ValueWriter values(field, out + (points - count) * field.valueSize, count);
  if (count > 0) unpack({field, parameters, data, field.bitmapOffset ? &bitmap : nullptr}, values);
  if (values.remaining() > 0) codecs::throwCorrupt("the data has fewer values than the field");
  spreadValues(bitmap, 0, points, count, field.valueSize, out);
  straightenRuns(field, out);
}

Bytes decodeField(Unpacker* unpack, const Parameters& words, Bytes in, MutableBytes out) {
  ParameterReader parameters(words);
  const Field field(parameters);
  const MutableBytes values = codecs::firstBytes(out, field.points() * field.valueSize);
  if (field.isByColumns) {
    const WorkMemory columns(values.size);
    decodeRuns(unpack, field, parameters, in, columns.data());
    transposeField(field, columns.data(), values.data);
  } else {
    decodeRuns(unpack, field, parameters, in, values.data);
  }
  return {values.data, values.size};
}

}  // namespace

void requireImageSize(uint64_t width, uint64_t height, uint64_t valueCount) {
  if (width * height == valueCount) return;
  codecs::throwCorrupt("the image has " + std::to_string(width) + " x " + std::to_string(height) +
                       " pixels, but the field has " + std::to_string(valueCount) + " values");
}

Bytes decodeSimple(const Parameters& words, Bytes in, MutableBytes out) {
  return decodeField(unpackSimple, words, in, out);
}

Bytes decodeGroups(const Parameters& words, Bytes in, MutableBytes out) {
  return decodeField(unpackGroups, words, in, out);
}

Bytes decodeCcsds(const Parameters& words, Bytes in, MutableBytes out) {
  return decodeField(unpackCcsds, words, in, out);
}

Bytes decodeJpeg2000(const Parameters& words, Bytes in, MutableBytes out) {
  return decodeField(unpackJpeg2000, words, in, out);
}

Bytes decodePng(const Parameters& words, Bytes in, MutableBytes out) { return decodeField(unpackPng, words, in, out); }

Bytes decodeRunLengths(const Parameters& words, Bytes in, MutableBytes out) {
  return decodeField(unpackRunLengths, words, in, out);
}

}  // namespace netcdf::grib
