// Takes a Blosc 1 frame apart only as far as its byte planes. The library would also join them, into a buffer from
// which they would then have to be copied.

#include <algorithm>

#include "core/codecs/codec.h"

namespace netcdf::codecs {
namespace {

constexpr uint64_t kFormatVersion = 2;
constexpr uint64_t kCompressorVersion = 1;
constexpr uint64_t kByteShuffle = 0x01;
constexpr uint64_t kUnsplit = 0x10;
constexpr uint64_t kCompressorShift = 5;
// Each plane of a whole block is a stream of its own, if elements are no wider and blocks no shorter than this.
constexpr size_t kMaxSplitWidth = 16;
constexpr size_t kMinSplitElements = 128;

[[maybe_unused]] Bytes decodeLz4Stream(const Parameters&, Bytes in, MutableBytes out) {
  decodeLz4Block(in, out);
  return {out.data, out.size};
}

// By Blosc's numbers for their formats. Null for one that is left to the library.
Transform* decoderOf(uint64_t format) {
#ifdef NETCDF_HAVE_LZ4
  if (format == 1) return decodeLz4Stream;
#endif
#ifdef NETCDF_HAVE_ZSTD
  if (format == 4) return decodeZstd;
#endif
  return format == 3 ? decodeDeflate : nullptr;
}

void decodeStreams(Transform* decode, ByteReader reader, size_t count, MutableBytes block) {
  const size_t size = block.size / count;
  for (size_t stream = 0; stream < count; stream++) {
    const MutableBytes out{block.data + stream * size, size};
    const Bytes stored = reader.take(reader.littleEndian(4));
    // A stream that would not shrink is stored as it is.
    const Bytes decoded = stored.size == size ? copyInto(stored, out) : decode({}, stored, out);
    if (decoded.size != size) throwCorrupt("a block is invalid");
  }
}

}  // namespace

size_t decodeBloscPlanes(Bytes in, size_t width, MutableBytes out) {
  ByteReader header(in);
  const bool isKnown = header.littleEndian(1) == kFormatVersion && header.littleEndian(1) == kCompressorVersion;
  if (!isKnown) return 0;
  const uint64_t flags = header.littleEndian(1);
  Transform* const decode = decoderOf(flags >> kCompressorShift);
  if (!decode || (flags & 0x0f) != kByteShuffle || header.littleEndian(1) != width) return 0;
  if (header.littleEndian(4) != out.size) return 0;
  const size_t blockSize = header.littleEndian(4);
  if (blockSize == 0 || blockSize > out.size || blockSize % width != 0) return 0;
  const Bytes frame = ByteReader(in).take(header.littleEndian(4));
  const bool splits = !(flags & kUnsplit) && width <= kMaxSplitWidth && blockSize / width >= kMinSplitElements;
  for (size_t done = 0; done < out.size; done += blockSize) {
    const size_t size = std::min(blockSize, out.size - done);
    ByteReader block(frame);
    block.take(header.littleEndian(4));
    decodeStreams(decode, block, splits && size == blockSize ? width : 1, {out.data + done, size});
  }
  return blockSize;
}

}  // namespace netcdf::codecs
