#include <cstring>

#include "core/codecs/codec.h"

namespace netcdf::codecs {

// Each item starts with a byte whose top three bits are zero for a run of literals, or else the length of a match.
Bytes decodeLzf(const Parameters&, Bytes in, MutableBytes out) {
  constexpr size_t kLongMatch = 7;
  ByteReader reader(in);
  size_t size = 0;
  while (reader.rest().size > 0) {
    const size_t control = reader.bigEndian(1);
    const size_t low = control & 31;
    size_t length = control >> 5;
    uint8_t* const next = out.data + size;
    if (length == 0) {
      size += copyInto(reader.take(low + 1), {next, out.size - size}).size;
      continue;
    }
    if (length == kLongMatch) length += reader.bigEndian(1);
    length += 2;
    const size_t distance = (low << 8) + reader.bigEndian(1) + 1;
    if (distance > size) throwCorrupt("a match starts before the data");
    if (length > out.size - size) throwOverflow();
    const uint8_t* const match = next - distance;
    if (distance >= length) {
      std::memcpy(next, match, length);
    } else {
      for (size_t i = 0; i < length; i++) next[i] = match[i];
    }
    size += length;
  }
  return {out.data, size};
}

}  // namespace netcdf::codecs
