#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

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

Transform decodeDeflate, encodeDeflate;
Transform decodeGzip;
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

// Each throws if the addon was built without the library.
void requireZstd();
void requireBzip2();
void requireSzip();
void requireBlosc();

// One LZ4 block, without framing, that must fill `out`.
void decodeLz4Block(Bytes in, MutableBytes out);

// One Snappy block, without framing. No bytes if the addon was built without the library.
Bytes encodeSnappyBlock(Bytes in, MutableBytes out);

[[noreturn]] void throwCorrupt(const std::string& reason);
// For data that decodes to more than `out` holds.
[[noreturn]] void throwOverflow();
// For a codec whose library was absent when the addon was built.
[[noreturn]] void throwMissing(const char* codec, const char* package);

// The parameter at `index`, which the filter cannot do without.
uint32_t requiredParameter(const Parameters& parameters, size_t index);

// The first `size` bytes of `out`, if it has that many.
inline MutableBytes firstBytes(MutableBytes out, uint64_t size) {
  if (size > out.size) throwOverflow();
  return {out.data, static_cast<size_t>(size)};
}

Bytes copyInto(Bytes in, MutableBytes out);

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
