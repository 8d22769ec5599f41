// Decodes an LZ4 block with AVX-512. The byte planes of numbers give short matches of every length and distance, over
// which the library mispredicts a branch or two each. Here one permutation copies any match of up to 64 bytes.

#include "core/codecs/codec.h"

#ifdef __x86_64__

#include <immintrin.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <string_view>

#include "core/kernels/kernels.h"

namespace netcdf::codecs {
namespace {

constexpr size_t kWide = 64;
constexpr size_t kMinMatch = 4;
// Half a token that says that more bytes of the length follow.
constexpr size_t kContinued = 15;
constexpr size_t kShortLiterals = 16;

// For each distance: which byte of its source each byte of a match repeats.
alignas(kWide) constexpr auto kRepeats = [] {
  std::array<std::array<uint8_t, kWide>, kWide + 1> table{};
  for (size_t distance = 1; distance <= kWide; distance++) {
    for (size_t i = 0; i < kWide; i++) table[distance][i] = static_cast<uint8_t>(i % distance);
  }
  return table;
}();

[[noreturn]] void throwInvalid() { throwCorrupt("a block is invalid or has the wrong size"); }

// The bytes of a length after its first: each is added, and any but 255 is the last.
inline size_t restOfLength(const uint8_t*& in, const uint8_t* end) {
  for (size_t length = 0; in < end; length += 255) {
    if (const size_t byte = *in++; byte != 255) return length + byte;
  }
  throwInvalid();
}

// It may write up to 64 bytes past the match.
__attribute__((target("avx512vbmi"))) inline void copyMatch(uint8_t* out, size_t distance, size_t length) {
  const __m512i order = _mm512_load_si512(kRepeats[std::min(distance, kWide)].data());
  const __m512i first = _mm512_maskz_permutexvar_epi8(~__mmask64{0}, order, _mm512_loadu_si512(out - distance));
  _mm512_storeu_si512(out, first);
  if (__builtin_expect(length <= kWide, true)) return;
  if (distance < kWide) {
    const size_t period = kWide / distance * distance;
    for (size_t done = period; done < length; done += period) _mm512_storeu_si512(out + done, first);
  } else {
    for (size_t done = kWide; done < length; done += kWide) std::memcpy(out + done, out + done - distance, kWide);
  }
}

__attribute__((target("avx512vbmi"))) void decode(Bytes block, MutableBytes result) {
  const uint8_t* in = block.data;
  uint8_t* out = result.data;
  const auto unread = [&] { return static_cast<size_t>(block.data + block.size - in); };
  const auto room = [&] { return static_cast<size_t>(result.data + result.size - out); };
  while (unread() > 0) {
    const size_t token = *in++;
    size_t literals = token >> 4;
    if (__builtin_expect(literals < kContinued && unread() > 2 * kShortLiterals && room() >= kShortLiterals, true)) {
      std::memcpy(out, in, kShortLiterals);
    } else {
      if (literals == kContinued) literals += restOfLength(in, block.data + block.size);
      if (literals > unread() || literals > room()) break;
      if (literals > 0) std::memcpy(out, in, literals);
      // The last sequence has no match. Any other is followed by at least a token.
      if (literals == unread() && literals == room()) return;
      if (unread() - literals < 3) break;
    }
    in += literals;
    out += literals;
    const size_t distance = in[0] | in[1] << 8;
    const size_t isContinued = ((token & kContinued) + 1) >> 4;
    const size_t more = in[2] & -isContinued;
    in += 2 + isContinued;
    size_t length = kMinMatch + (token & kContinued) + more;
    if (__builtin_expect(more == 255, false)) length += restOfLength(in, block.data + block.size);
    if (distance - 1 >= static_cast<size_t>(out - result.data)) break;
    if (__builtin_expect(length + kWide <= room(), true)) {
      copyMatch(out, distance, length);
    } else {
      if (length > room()) break;
      const size_t safe = room() > kWide ? room() - kWide : 0;
      if (safe > 0) copyMatch(out, distance, safe);
      for (size_t i = safe; i < length; i++) out[i] = *(out + i - distance);
    }
    out += length;
  }
  throwInvalid();
}

}  // namespace

bool decodeLz4BlockWide(Bytes in, MutableBytes out) {
  if (std::string_view(activeKernels().name) != "avx512" || !__builtin_cpu_supports("avx512vbmi")) return false;
  decode(in, out);
  return true;
}

}  // namespace netcdf::codecs

#else

namespace netcdf::codecs {

bool decodeLz4BlockWide(Bytes, MutableBytes) { return false; }

}  // namespace netcdf::codecs

#endif
