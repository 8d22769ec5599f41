// PNG packing (template 5.41). The bits of a pixel, through all its channels, are one packed number.
#include <algorithm>
#include <cstdlib>
#include <string>

#include "core/error.h"
#include "core/grib/packings.h"
#include "core/grib/work_memory.h"

namespace netcdf::grib {
namespace {

using codecs::ByteReader;
using codecs::Bytes;
using codecs::throwCorrupt;

constexpr uint64_t kSignature = 0x89504e470d0a1a0a;
constexpr uint64_t kHeaderType = 0x49484452;  // IHDR
constexpr uint64_t kDataType = 0x49444154;    // IDAT
constexpr uint64_t kEndType = 0x49454e44;     // IEND

enum RowFilter { kNone, kSub, kUp, kAverage, kPaeth };

struct Chunk {
  uint64_t type;
  Bytes body;
};

// The chunk's own checksum is passed over: zlib's covers the pixels, and the size is checked against the field's.
Chunk nextChunk(ByteReader& file) {
  const uint64_t length = file.bigEndian(4);
  const Chunk chunk{file.bigEndian(4), file.take(length)};
  file.take(4);
  return chunk;
}

struct Image {
  uint64_t width;
  uint64_t height;
  unsigned pixelBits;
};

unsigned pixelBitsOf(uint64_t depth, uint64_t colourType) {
  // Grey, RGB, grey with alpha, and RGB with alpha.
  const uint64_t channels = colourType == 0 ? 1 : colourType == 2 ? 3 : colourType == 4 ? 2 : colourType == 6 ? 4 : 0;
  const bool isValid = depth == 8 || depth == 16 || (channels == 1 && (depth == 1 || depth == 2 || depth == 4));
  if (channels > 0 && isValid) return static_cast<unsigned>(depth * channels);
  throw Error(ErrorCode::kUnsupported, "an image of colour type " + std::to_string(colourType) + " and depth " +
                                           std::to_string(depth) + " is not supported");
}

Image readHeader(ByteReader& file) {
  if (file.bigEndian(8) != kSignature) throwCorrupt("the data is not a PNG image");
  const Chunk chunk = nextChunk(file);
  if (chunk.type != kHeaderType) throwCorrupt("the image has no header");
  ByteReader header(chunk.body);
  const uint64_t width = header.bigEndian(4);
  const uint64_t height = header.bigEndian(4);
  const uint64_t depth = header.bigEndian(1);
  const unsigned pixelBits = pixelBitsOf(depth, header.bigEndian(1));
  if (header.bigEndian(2) != 0) throwCorrupt("the image has an unknown compression or filter method");
  if (header.bigEndian(1) != 0) throw Error(ErrorCode::kUnsupported, "an interlaced image is not supported");
  return {width, height, pixelBits};
}

std::vector<uint8_t> joinDataChunks(ByteReader& file) {
  std::vector<uint8_t> stream;
  stream.reserve(file.rest().size);
  for (Chunk chunk = nextChunk(file); chunk.type != kEndType; chunk = nextChunk(file)) {
    if (chunk.type == kDataType) stream.insert(stream.end(), chunk.body.data, chunk.body.data + chunk.body.size);
  }
  return stream;
}

NETCDF_INLINE int paethPredictor(int left, int above, int corner) {
  const int toLeft = std::abs(above - corner);
  const int toAbove = std::abs(left - corner);
  const int toCorner = std::abs(left + above - 2 * corner);
  const int nearer = toAbove <= toCorner ? above : corner;
  return toLeft <= std::min(toAbove, toCorner) ? left : nearer;
}

// Adds to each byte what `predict` makes of its neighbours. `Step` bytes make a pixel.
template <size_t Step, class Predict>
void addPredictions(uint8_t* __restrict row, const uint8_t* __restrict above, size_t size, const Predict& predict) {
  uint8_t left[Step] = {};
  uint8_t corner[Step] = {};
  for (size_t pixel = 0; pixel < size; pixel += Step) {
    for (size_t i = 0; i < Step; i++) {
      left[i] = row[pixel + i] += predict(left[i], above[pixel + i], corner[i]);
      corner[i] = above[pixel + i];
    }
  }
}

template <size_t Step>
void unfilterRow(uint8_t filter, uint8_t* row, const uint8_t* above, size_t size) {
  switch (filter) {
    case kNone: return;
    case kSub: return addPredictions<Step>(row, above, size, [](int left, int, int) { return left; });
    case kUp: return addPredictions<1>(row, above, size, [](int, int up, int) { return up; });
    case kAverage: return addPredictions<Step>(row, above, size, [](int left, int up, int) { return (left + up) / 2; });
    case kPaeth:
      return addPredictions<Step>(row, above, size, [](int a, int b, int c) { return paethPredictor(a, b, c); });
    default: throwCorrupt("a row has the unknown filter " + std::to_string(filter));
  }
}

auto* unfilterFor(unsigned pixelBits) {
  if (pixelBits <= 8) return unfilterRow<1>;
  if (pixelBits == 16) return unfilterRow<2>;
  if (pixelBits == 24) return unfilterRow<3>;
  if (pixelBits == 32) return unfilterRow<4>;
  return pixelBits == 48 ? unfilterRow<6> : unfilterRow<8>;
}

}  // namespace

void unpackPng(const PackedField& packed, ValueWriter& out) {
  ByteReader file(packed.data);
  const Image image = readHeader(file);
  requireImageSize(image.width, image.height, out.remaining());
  const std::vector<uint8_t> stream = joinDataChunks(file);
  // Each row starts with a byte that names its filter. A row of zeros stands before the first.
  const size_t rowSize = bytesForBits(image.width * image.pixelBits);
  const size_t size = (rowSize + 1) * image.height;
  const WorkMemory memory(rowSize + size);
  uint8_t* const rows = std::fill_n(memory.data(), rowSize, 0);
  if (codecs::decodeDeflate({}, {stream.data(), stream.size()}, {rows, size}).size != size) {
    throwCorrupt("the image ends too soon");
  }
  const auto unfilter = unfilterFor(image.pixelBits);
  const FixedWidth pixels(image.pixelBits);
  const PackedBits bits({rows, size});
  for (size_t start = 1; start < size; start += rowSize + 1) {
    unfilter(rows[start - 1], rows + start, rows + start - 1 - rowSize, rowSize);
    pixels.unpack(bits, start * 8, out.split(image.width));
  }
}

}  // namespace netcdf::grib
