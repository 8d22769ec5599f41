#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "core/error.h"

namespace netcdf::codecs {

struct Bytes {
  const uint8_t* data = nullptr;
  size_t size = 0;
};

struct MutableBytes {
  uint8_t* data = nullptr;
  size_t size = 0;
};

// A codec's settings: for an HDF5 filter, its client data as the file stores it.
using Parameters = std::vector<uint32_t>;

// Encodes or decodes a whole chunk. The result starts `out`, or is a part of `in` where nothing has to move.
// An encoder returns no bytes to say that the chunk is better off without it.
using Transform = Bytes(const Parameters& parameters, Bytes in, MutableBytes out);

// A stored chunk, of which only the bytes that are asked for need be read from its file.
class StoredBytes {
 public:
  virtual size_t size() const = 0;
  // Valid until the next call. Throws `kCorrupt` for a range that ends past the chunk.
  virtual Bytes read(size_t offset, size_t length) = 0;

 protected:
  ~StoredBytes() = default;
};

// The bytes of a decoded chunk from `offset` on, and where they go. They are whole elements.
struct Part {
  size_t offset;
  MutableBytes out;
};

// Decodes some parts of a chunk, which come in rising order and do not overlap.
using PartDecoder = void(const Parameters& parameters, StoredBytes& in, const std::vector<Part>& parts);

// What `throwOverflow` throws, so that a caller who does not know the decoded length can make more room.
class Overflow : public Error {
 public:
  explicit Overflow(const std::string& reason) : Error(ErrorCode::kCorrupt, reason) {}
};

Transform decodeDeflate, encodeDeflate;
Transform decodeGzip, encodeGzip;
Transform decodeShuffle, encodeShuffle;
Transform decodeFletcher32, encodeFletcher32;
Transform decodeZstd, encodeZstd;
Transform decodeBzip2, encodeBzip2;
Transform decodeSzip, encodeSzip;
Transform decodeLz4;
Transform decodeLzf;
Transform decodeBlosc, encodeBlosc;
Transform decodeBitshuffle;
Transform decodeNbit;
Transform decodeScaleOffset;
Transform decodeSizedLz4, encodeSizedLz4;
Transform decodeCrc32c, encodeCrc32c;
Transform decodeCrc32, encodeCrc32;
Transform decodeAdler32, encodeAdler32;
Transform decodeTranspose, encodeTranspose;
Transform decodeAsType, encodeAsType;
Transform decodeDelta, encodeDelta;
Transform decodeFixedScaleOffset, encodeFixedScaleOffset;
Transform encodeQuantize;
Transform decodeBitRound, encodeBitRound;
Transform decodePackBits, encodePackBits;
Transform decodeZarrScaleOffset, encodeZarrScaleOffset;
Transform decodeCastValue, encodeCastValue;

// Each throws if the addon was built without the library.
void requireZstd();
void requireBzip2();
void requireSzip();
void requireBlosc();
void requireLz4();

// One LZ4 block, without framing, that must fill `out`.
void decodeLz4Block(Bytes in, MutableBytes out);
// The same with the widest registers. False if the processor lacks them.
bool decodeLz4BlockWide(Bytes in, MutableBytes out);

// Makes such a block. The one parameter trades size for speed.
Transform encodeLz4Block;

// A Blosc frame of shuffled bytes, compressed with zlib or else with LZ4.
struct BloscSettings {
  bool isZlib;
  uint32_t level;
  uint32_t width;
};

// Makes such a frame. No bytes if that is left to the library, as for a tiny chunk.
Bytes encodeBloscPlanes(const BloscSettings& settings, Bytes in, MutableBytes out);

// Decodes a Blosc frame of `out.size` bytes, but leaves each block as the byte planes of its elements, which have
// `width` bytes. Returns the size of a block, or 0 if the frame is of another kind and has been left alone.
size_t decodeBloscPlanes(Bytes in, size_t width, MutableBytes out);

// The checksum of gzip.
uint32_t crc32Of(Bytes bytes);

// One Snappy block, without framing. No bytes if the addon was built without the library.
Bytes encodeSnappyBlock(Bytes in, MutableBytes out);

[[noreturn]] void throwCorrupt(const std::string& reason);
// For data that decodes to more than `out` holds.
[[noreturn]] void throwOverflow();
// For a codec whose library was absent when the addon was built.
[[noreturn]] void throwMissing(const char* codec, const char* package);

// The parameter at `index`, which the filter cannot do without.
uint32_t requiredParameter(const Parameters& parameters, size_t index);
// The two parameters from `index` on as one number, the low half first.
uint64_t longParameter(const Parameters& parameters, size_t index);
double doubleParameter(const Parameters& parameters, size_t index);

// The first `size` bytes of `out`, if it has that many.
inline MutableBytes firstBytes(MutableBytes out, uint64_t size) {
  if (size > out.size) throwOverflow();
  return {out.data, static_cast<size_t>(size)};
}

Bytes copyInto(Bytes in, MutableBytes out);

inline void storeLittleEndian(uint32_t value, uint8_t* bytes) {
  for (size_t i = 0; i < sizeof value; i++) bytes[i] = static_cast<uint8_t>(value >> 8 * i);
}

// Takes a filter's framing apart, and never reads past its end.
class ByteReader {
 public:
  explicit ByteReader(Bytes bytes) : rest_(bytes) {}

  Bytes rest() const { return rest_; }

  Bytes take(uint64_t size) {
    if (size > rest_.size) throwCorrupt("the data ends too soon");
    const Bytes taken{rest_.data, static_cast<size_t>(size)};
    rest_ = {rest_.data + size, rest_.size - taken.size};
    return taken;
  }

  uint64_t bigEndian(size_t width) {
    const uint8_t* bytes = take(width).data;
    uint64_t value = 0;
    for (size_t i = 0; i < width; i++) value = value << 8 | bytes[i];
    return value;
  }

  uint64_t littleEndian(size_t width) {
    const uint8_t* bytes = take(width).data;
    uint64_t value = 0;
    for (size_t i = width; i > 0; i--) value = value << 8 | bytes[i - 1];
    return value;
  }

 private:
  Bytes rest_;
};

}  // namespace netcdf::codecs
