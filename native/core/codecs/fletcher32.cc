#include <algorithm>

#include "core/codecs/codec.h"

namespace netcdf::codecs {
namespace {

constexpr size_t kChecksumSize = 4;
constexpr uint64_t kModulus = 65535;

// HDF5 sums in ones' complement, where only a sum of zeros is zero.
uint64_t reduce(uint64_t sum) { return sum == 0 ? 0 : (sum - 1) % kModulus + 1; }

// Over big-endian 16-bit words, an odd last byte being the high half of one.
uint32_t fletcher32(Bytes bytes) {
  // Few enough words for their weighted sum to fit 32 bits; without a running sum, the loop vectorises.
  constexpr size_t kBlockWords = 256;
  uint64_t sum = 0;
  uint64_t sumOfSums = 0;
  const uint8_t* next = bytes.data;
  for (size_t left = bytes.size / 2; left > 0;) {
    const auto words = static_cast<uint32_t>(std::min(left, kBlockWords));
    uint32_t plain = 0;
    uint32_t weighted = 0;
    for (size_t i = 0; i < words; i++) {
      const auto word = static_cast<uint16_t>(next[2 * i] << 8 | next[2 * i + 1]);
      plain += word;
      weighted += uint32_t{word} * static_cast<uint16_t>(words - i);
    }
    sumOfSums = reduce(sumOfSums + words * sum + weighted);
    sum = reduce(sum + plain);
    next += 2 * words;
    left -= words;
  }
  if (bytes.size % 2 == 1) {
    sum = reduce(sum + (*next << 8));
    sumOfSums = reduce(sumOfSums + sum);
  }
  return static_cast<uint32_t>(sumOfSums << 16 | sum);
}

}  // namespace

Bytes decodeFletcher32(const Parameters&, Bytes in, MutableBytes) {
  ByteReader reader(in);
  const Bytes data = reader.take(in.size - std::min(in.size, kChecksumSize));
  const uint64_t stored = reader.littleEndian(kChecksumSize);
  const uint32_t computed = fletcher32(data);
  // Before 1.6.3, HDF5 summed words in the machine's order, which swaps the bytes of each half.
  const uint32_t swapped = (computed & 0x00ff00ff) << 8 | (computed >> 8 & 0x00ff00ff);
  if (stored != computed && stored != swapped) throwCorrupt("the checksum does not match");
  return data;
}

Bytes encodeFletcher32(const Parameters&, Bytes in, MutableBytes out) {
  const MutableBytes result = firstBytes(out, in.size + kChecksumSize);
  copyInto(in, result);
  storeLittleEndian(fletcher32(in), result.data + in.size);
  return {result.data, result.size};
}

}  // namespace netcdf::codecs
