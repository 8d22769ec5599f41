// Blosc 1 frames of shuffled bytes, without the library. It would join the planes of a frame into a buffer from which
// they would then have to be copied. And it makes a frame with a slower shuffle and deflate, in new memory each time.

#include <algorithm>
#include <vector>

#include "core/codecs/codec.h"

namespace netcdf::codecs {
namespace {

constexpr uint64_t kFormatVersion = 2;
constexpr uint64_t kCompressorVersion = 1;
constexpr uint64_t kByteShuffle = 0x01;
constexpr uint64_t kUncompressed = 0x02;
constexpr uint64_t kUnsplit = 0x10;
constexpr uint64_t kCompressorShift = 5;
// Each plane of a whole block is a stream of its own, if elements are no wider and blocks no shorter than this.
constexpr size_t kMaxSplitWidth = 16;
constexpr size_t kMinSplitElements = 128;
constexpr size_t kHeaderBytes = 16;
// The length of a stream, or the position of a block.
constexpr size_t kNumberBytes = 4;
// The sizes that the library chooses at its usual level.
constexpr size_t kPlaneBytes = 128 << 10;
constexpr size_t kMaxBlockBytes = 1 << 20;

[[maybe_unused]] Bytes decodeLz4Stream(const Parameters&, Bytes in, MutableBytes out) {
  decodeLz4Block(in, out);
  return {out.data, out.size};
}

// Blosc's numbers for the formats of streams.
enum Format : uint8_t { kLz4 = 1, kZlib = 3, kZstd = 4 };

// Null for a format that is left to the library.
Transform* decoderOf(uint64_t format) {
#ifdef NETCDF_HAVE_LZ4
  if (format == kLz4) return decodeLz4Stream;
#endif
#ifdef NETCDF_HAVE_ZSTD
  if (format == kZstd) return decodeZstd;
#endif
  return format == kZlib ? decodeDeflate : nullptr;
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

// Puts one frame together, block by block.
class FrameWriter {
 public:
  FrameWriter(const BloscSettings& settings, MutableBytes out) : settings_(settings), out_(out) {}

  Bytes write(Bytes in) {
    const size_t blockSize = blockSizeFor(in.size);
    const size_t blockCount = (in.size + blockSize - 1) / blockSize;
    size_ = firstBytes(out_, kHeaderBytes + blockCount * kNumberBytes).size;
    for (size_t block = 0; block < blockCount; block++) {
      const size_t size = std::min(blockSize, in.size - block * blockSize);
      storeLittleEndian(size_, out_.data + kHeaderBytes + block * kNumberBytes);
      addBlock({in.data + block * blockSize, size}, size == blockSize ? settings_.width : 1);
      if (size_ >= kHeaderBytes + in.size) return writeUncompressed(in, blockSize);
    }
    return finish(kByteShuffle, in.size, blockSize);
  }

 private:
  // A short last block is one stream, which compresses badly. So the blocks share the elements evenly.
  size_t blockSizeFor(size_t size) const {
    const size_t most = std::min(kPlaneBytes * settings_.width, kMaxBlockBytes);
    return size / settings_.width / ((size + most - 1) / most) * settings_.width;
  }

  void addBlock(Bytes block, size_t streamCount) {
    thread_local std::vector<uint8_t> memory;
    if (memory.size() < block.size) memory.resize(block.size);
    const Bytes planes = encodeShuffle({settings_.width}, block, {memory.data(), block.size});
    const size_t size = block.size / streamCount;
    for (size_t stream = 0; stream < streamCount; stream++) addStream({planes.data + stream * size, size});
  }

  void addStream(Bytes in) {
    const size_t start = firstBytes(out_, size_ + kNumberBytes).size;
    const MutableBytes room{out_.data + start, out_.size - start};
    Bytes stored = settings_.isZlib ? encodeDeflate({settings_.level}, in, room)
                                    : encodeLz4Block({kLz4AccelerationAtLevel0 - settings_.level}, in, room);
    if (stored.size >= in.size) stored = copyInto(in, room);
    storeLittleEndian(stored.size, out_.data + size_);
    size_ = start + stored.size;
  }

  Bytes writeUncompressed(Bytes in, size_t blockSize) {
    size_ = kHeaderBytes + copyInto(in, {out_.data + kHeaderBytes, out_.size - kHeaderBytes}).size;
    return finish(kByteShuffle | kUncompressed, in.size, blockSize);
  }

  Bytes finish(uint64_t flags, size_t decodedSize, size_t blockSize) {
    out_.data[0] = kFormatVersion;
    out_.data[1] = kCompressorVersion;
    out_.data[2] = (settings_.isZlib ? kZlib : kLz4) << kCompressorShift | flags;
    out_.data[3] = settings_.width;
    storeLittleEndian(decodedSize, out_.data + 4);
    storeLittleEndian(blockSize, out_.data + 8);
    storeLittleEndian(size_, out_.data + 12);
    return {out_.data, size_};
  }

  static constexpr uint32_t kLz4AccelerationAtLevel0 = 10;
  const BloscSettings settings_;
  const MutableBytes out_;
  size_t size_ = 0;
};

}  // namespace

Bytes encodeBloscPlanes(const BloscSettings& settings, Bytes in, MutableBytes out) {
  const size_t width = settings.width;
  if (settings.level == 0 || width > kMaxSplitWidth || in.size % width != 0) return {};
  if (in.size / width < kMinSplitElements) return {};
  return FrameWriter(settings, out).write(in);
}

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
