// JPEG 2000 packing (template 5.40): a code stream of one grey component, whose pixels are the packed numbers.
#include <algorithm>

#include "core/grib/jpeg2000/any_image.h"
#include "core/grib/jpeg2000/plain_image.h"
#include "core/grib/packings.h"

namespace netcdf::grib {
namespace {

using codecs::ByteReader;
using codecs::Bytes;
using codecs::throwCorrupt;

// The markers for the start of the code stream and for the image's size.
constexpr uint64_t kCodeStreamStart = 0xff4fff51;
constexpr uint64_t kCodeStreamBox = 0x6a703263;  // jp2c

// Some writers wrap the code stream in the boxes of a JP2 file.
Bytes codeStreamOf(Bytes data) {
  ByteReader boxes(data);
  while (ByteReader(boxes.rest()).bigEndian(4) != kCodeStreamStart) {
    const uint64_t length = boxes.bigEndian(4);
    const bool isCodeStream = boxes.bigEndian(4) == kCodeStreamBox;
    // A length of 1 says that a longer one follows.
    const uint64_t rest = length == 1 ? boxes.bigEndian(8) - 16 : length - 8;
    if (!isCodeStream && rest > boxes.rest().size) throwCorrupt("the data is not a JPEG 2000 image");
    if (!isCodeStream) boxes.take(rest);
  }
  return boxes.rest();
}

// A decoder takes memory for whatever size the stream claims, so that is checked first.
void checkSize(Bytes stream, uint64_t valueCount) {
  ByteReader header(stream);
  header.take(8);
  const uint64_t right = header.bigEndian(4);
  const uint64_t bottom = header.bigEndian(4);
  const uint64_t width = right - std::min(right, header.bigEndian(4));
  const uint64_t height = bottom - std::min(bottom, header.bigEndian(4));
  requireImageSize(width, height, valueCount);
  header.take(16);
  if (header.bigEndian(2) != 1) throwCorrupt("the image has more than one component");
}

}  // namespace

void unpackJpeg2000(const PackedField& packed, ValueWriter& out) {
  const Bytes stream = codeStreamOf(packed.data);
  checkSize(stream, out.remaining());
  const std::optional<jpeg2000::PlainImage> plain = jpeg2000::readPlainImage(stream);
  const std::vector<int32_t> pixels = plain ? decodePlainImage(*plain) : jpeg2000::decodeAnyImage(stream);
  out.write(reinterpret_cast<const uint32_t*>(pixels.data()), pixels.size());
}

}  // namespace netcdf::grib
