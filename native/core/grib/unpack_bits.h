#pragma once

#include "core/grib/instruction_set.h"
#include "core/grib/packed_bits.h"

#ifdef __x86_64__
#include <immintrin.h>
#endif

namespace netcdf::grib {

// `unpackBits` may write this many numbers more than it is asked for.
inline constexpr size_t kUnpackSlack = 8;

#ifdef __x86_64__
// Eight numbers take `width` whole bytes, so every eight lie alike. Each lane picks the four bytes that hold its
// number. `width` is at most 25. It reads up to 32 bytes from where the last eight start.
NETCDF_GRIB_AVX2 inline void unpackEights(const uint8_t* data, unsigned firstBit, unsigned width, size_t count,
                                          uint32_t* out) {
  const int secondHalf = (firstBit + 4 * width) / 8;
  const __m256i steps = _mm256_mullo_epi16(_mm256_setr_epi32(0, 1, 2, 3, 0, 1, 2, 3), _mm256_set1_epi32(width));
  const __m256i starts =
      _mm256_add_epi32(steps, _mm256_set_m128i(_mm_set1_epi32((firstBit + 4 * width) % 8), _mm_set1_epi32(firstBit)));
  const __m256i spread = _mm256_broadcastsi128_si256(_mm_setr_epi32(0, 0x04040404, 0x08080808, 0x0c0c0c0c));
  const __m256i picks =
      _mm256_add_epi32(_mm256_shuffle_epi8(_mm256_srli_epi32(starts, 3), spread), _mm256_set1_epi32(0x00010203));
  const __m256i left = _mm256_and_si256(starts, _mm256_set1_epi32(7));
  const __m256i right = _mm256_set1_epi32(32 - width);
  for (size_t i = 0; i < count; i += 8, data += width) {
    const __m256i bytes = _mm256_set_m128i(_mm_loadu_si128(reinterpret_cast<const __m128i*>(data + secondHalf)),
                                           _mm_loadu_si128(reinterpret_cast<const __m128i*>(data)));
    const __m256i numbers = _mm256_srlv_epi32(_mm256_sllv_epi32(_mm256_shuffle_epi8(bytes, picks), left), right);
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(out + i), numbers);
  }
}
#endif

// A form that compilers turn into vector code for any processor.
template <size_t Bytes>
NETCDF_INLINE void unpackWholeBytes(const uint8_t* __restrict data, size_t count, uint32_t* __restrict out) {
  for (size_t i = 0; i < count; i++) {
    uint32_t number = 0;
    for (size_t byte = 0; byte < Bytes; byte++) number = number << 8 | data[i * Bytes + byte];
    out[i] = number;
  }
}

// Reads `count` numbers of up to 32 bits each. Bits past the end count as zeros.
template <InstructionSet Set>
NETCDF_INLINE void unpackBits(const PackedBits& bits, uint64_t position, unsigned width, size_t count, uint32_t* out) {
  const uint64_t end = position + uint64_t{width} * count;
  const uint8_t* const start = bits.hasRoomAfter(end + 3 * 64) ? bits.data() + position / 8 : nullptr;
  if (!start) {
    for (size_t i = 0; i < count; i++) out[i] = static_cast<uint32_t>(bits.at(position + i * width, width));
    return;
  }
#ifdef __x86_64__
  if constexpr (Set != InstructionSet::kPortable) {
    if (width <= 25) return unpackEights(start, position % 8, width, count, out);
  }
#endif
  if (position % 8 == 0) {
    if (width == 8) return unpackWholeBytes<1>(start, count, out);
    if (width == 16) return unpackWholeBytes<2>(start, count, out);
    if (width == 24) return unpackWholeBytes<3>(start, count, out);
    if (width == 32) return unpackWholeBytes<4>(start, count, out);
  }
  for (size_t i = 0; i < count; i++) {
    out[i] = static_cast<uint32_t>(highestBits(loadBits(bits.data(), position + i * width), width));
  }
}

}  // namespace netcdf::grib
