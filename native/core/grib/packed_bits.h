#pragma once

#include <cstdint>
#include <cstring>

#include "core/codecs/codec.h"
#include "core/element.h"

namespace netcdf::grib {

// The widest number that one load of eight bytes holds wherever it starts.
inline constexpr unsigned kMaxLoadedWidth = 57;

// The 57 to 64 bits from `position` on, the first of them highest. Eight bytes must be readable there.
NETCDF_INLINE uint64_t loadBits(const uint8_t* data, uint64_t position) {
  uint64_t word;
  std::memcpy(&word, data + position / 8, sizeof word);
  return __builtin_bswap64(word) << position % 8;
}

// The highest `width` bits, of which there may be none but not all.
NETCDF_INLINE uint64_t highestBits(uint64_t bits, unsigned width) { return bits >> 1 >> (63 - width); }

// Numbers that are packed without gaps, the most significant bit first. Positions count bits.
class PackedBits {
 public:
  explicit PackedBits(codecs::Bytes bytes = {}) : bytes_(bytes) {}

  const uint8_t* data() const { return bytes_.data; }
  uint64_t size() const { return uint64_t{bytes_.size} * 8; }

  void require(uint64_t end) const {
    if (end > size()) codecs::throwCorrupt("the data ends too soon");
  }

  // Whether `loadBits` may be used at every position up to `end`.
  bool hasRoomAfter(uint64_t end) const { return end + 64 <= size(); }

  // Like `loadBits`, with zeros past the end.
  NETCDF_INLINE uint64_t peek(uint64_t position) const {
    if (__builtin_expect(hasRoomAfter(position), 1)) return loadBits(bytes_.data, position);
    uint64_t word = 0;
    for (uint64_t at = position / 8; at < position / 8 + 8; at++)
      word = word << 8 | (at < bytes_.size ? data()[at] : 0);
    return word << position % 8;
  }

  // A number of up to `kMaxLoadedWidth` bits.
  NETCDF_INLINE uint64_t at(uint64_t position, unsigned width) const { return highestBits(peek(position), width); }

 private:
  codecs::Bytes bytes_;
};

// `length` bytes from `offset` on, which must all be there.
inline codecs::Bytes partOf(codecs::Bytes bytes, uint64_t offset, uint64_t length) {
  codecs::ByteReader reader(bytes);
  reader.take(offset);
  return reader.take(length);
}

constexpr uint64_t bytesForBits(uint64_t bits) { return (bits + 7) / 8; }

}  // namespace netcdf::grib
