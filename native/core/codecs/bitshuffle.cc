#include <algorithm>
#include <vector>

#include "core/codecs/codec.h"

namespace netcdf::codecs {
namespace {

enum Compression : uint32_t { kNone = 0, kLz4 = 2, kZstd = 3 };

// Mirrors an 8 x 8 matrix of bits, a byte a row, by swapping ever larger corners.
uint64_t transposeBits(uint64_t bits) {
  const auto swap = [&bits](uint64_t mask, int distance) {
    const uint64_t differing = (bits ^ bits >> distance) & mask;
    bits ^= differing | differing << distance;
  };
  swap(0x00aa00aa00aa00aa, 7);
  swap(0x0000cccc0000cccc, 14);
  swap(0x00000000f0f0f0f0, 28);
  return bits;
}

// A block has a row for each bit of an element, with that bit of every element.
void unshuffleBits(const uint8_t* rows, size_t elementSize, MutableBytes out) {
  const size_t rowSize = out.size / elementSize / 8;
  for (size_t byte = 0; byte < elementSize; byte++) {
    for (size_t group = 0; group < rowSize; group++) {
      uint64_t bits = 0;
      for (size_t bit = 0; bit < 8; bit++) bits |= uint64_t{rows[(byte * 8 + bit) * rowSize + group]} << 8 * bit;
      bits = transposeBits(bits);
      for (size_t i = 0; i < 8; i++)
        out.data[(group * 8 + i) * elementSize + byte] = static_cast<uint8_t>(bits >> 8 * i);
    }
  }
}

const uint8_t* nextBlock(ByteReader& reader, uint32_t compression, size_t size, std::vector<uint8_t>& scratch) {
  if (compression == kNone) return reader.take(size).data;
  scratch.resize(size);
  const Bytes stored = reader.take(reader.bigEndian(4));
  if (compression == kLz4) {
    decodeLz4Block(stored, {scratch.data(), size});
  } else if (decodeZstd({}, stored, {scratch.data(), size}).size != size) {
    throwCorrupt("a block has the wrong size");
  }
  return scratch.data();
}

size_t defaultBlockElements(size_t elementSize) { return std::max<size_t>(8192 / elementSize / 8 * 8, 128); }

}  // namespace

// The parameters are two version numbers, the element size, the elements in a block, and the compression.
Bytes decodeBitshuffle(const Parameters& parameters, Bytes in, MutableBytes out) {
  const size_t elementSize = requiredParameter(parameters, 2);
  const uint32_t compression = parameters.size() > 4 ? parameters[4] : kNone;
  if (elementSize == 0 || (compression != kNone && compression != kLz4 && compression != kZstd)) {
    throwCorrupt("the parameters are invalid");
  }
  ByteReader reader(in);
  const size_t total = firstBytes(out, compression == kNone ? in.size : reader.bigEndian(8)).size;
  size_t blockElements = parameters.size() > 3 ? parameters[3] : 0;
  if (compression != kNone) blockElements = reader.bigEndian(4) / elementSize;
  if (blockElements == 0) blockElements = defaultBlockElements(elementSize);
  if (blockElements % 8 != 0) throwCorrupt("the block size is not a multiple of 8");

  // What does not make up eight elements follows as it is.
  const size_t shuffled = total - total % (8 * elementSize);
  std::vector<uint8_t> scratch;
  for (size_t done = 0; done < shuffled;) {
    const size_t size = std::min(blockElements * elementSize, shuffled - done);
    unshuffleBits(nextBlock(reader, compression, size, scratch), elementSize, {out.data + done, size});
    done += size;
  }
  copyInto(reader.take(total - shuffled), {out.data + shuffled, total - shuffled});
  return {out.data, total};
}

}  // namespace netcdf::codecs
