// Checksums of 32 bits, stored little-endian after the data or, if the first parameter is 1, before it.

#include <algorithm>
#include <array>
#include <cstring>

#include "core/codecs/codec.h"

#ifdef NETCDF_HAVE_LIBDEFLATE
#include <libdeflate.h>
#else
#include <zlib.h>
#endif

#if defined(__x86_64__)
#include <nmmintrin.h>
#elif defined(__ARM_FEATURE_CRC32)
#include <arm_acle.h>
#endif

namespace netcdf::codecs {
namespace {

constexpr size_t kChecksumSize = 4;

using Checksum = uint32_t(Bytes bytes);

constexpr std::array<uint32_t, 256> kCastagnoliTable = [] {
  std::array<uint32_t, 256> table{};
  for (uint32_t byte = 0; byte < table.size(); byte++) {
    uint32_t remainder = byte;
    for (int bit = 0; bit < 8; bit++) remainder = remainder >> 1 ^ (remainder & 1 ? 0x82f63b78 : 0);
    table[byte] = remainder;
  }
  return table;
}();

[[maybe_unused]] uint64_t wordAt(const uint8_t* bytes) {
  uint64_t word;
  std::memcpy(&word, bytes, sizeof word);
  return word;
}

// `addWords` takes whole words into a remainder with the processor's instruction, and returns how many bytes that was.
#if defined(__x86_64__)

__attribute__((target("sse4.2"))) uint32_t addWordsWithSse(uint32_t remainder, const uint8_t* bytes, size_t count) {
  uint64_t wide = remainder;
  for (size_t word = 0; word < count; word++) wide = _mm_crc32_u64(wide, wordAt(bytes + 8 * word));
  return static_cast<uint32_t>(wide);
}

size_t addWords(uint32_t& remainder, Bytes bytes) {
  if (!__builtin_cpu_supports("sse4.2")) return 0;
  remainder = addWordsWithSse(remainder, bytes.data, bytes.size / 8);
  return bytes.size / 8 * 8;
}

#elif defined(__ARM_FEATURE_CRC32)

size_t addWords(uint32_t& remainder, Bytes bytes) {
  for (size_t word = 0; word < bytes.size / 8; word++) remainder = __crc32cd(remainder, wordAt(bytes.data + 8 * word));
  return bytes.size / 8 * 8;
}

#else

size_t addWords(uint32_t&, Bytes) { return 0; }

#endif

uint32_t crc32cOf(Bytes bytes) {
  uint32_t remainder = ~0u;
  for (size_t i = addWords(remainder, bytes); i < bytes.size; i++) {
    remainder = remainder >> 8 ^ kCastagnoliTable[(remainder ^ bytes.data[i]) & 0xff];
  }
  return ~remainder;
}

#ifdef NETCDF_HAVE_LIBDEFLATE
uint32_t adler32Of(Bytes bytes) { return libdeflate_adler32(1, bytes.data, bytes.size); }
#else
uint32_t adler32Of(Bytes bytes) { return static_cast<uint32_t>(adler32_z(1, bytes.data, bytes.size)); }
#endif

bool comesFirst(const Parameters& parameters) { return !parameters.empty() && parameters[0] == 1; }

Bytes check(Checksum* checksum, const Parameters& parameters, Bytes in) {
  const size_t size = in.size - std::min(in.size, kChecksumSize);
  ByteReader reader(in);
  Bytes data = reader.take(comesFirst(parameters) ? 0 : size);
  const uint64_t stored = reader.littleEndian(kChecksumSize);
  if (comesFirst(parameters)) data = reader.rest();
  if (stored != checksum(data)) throwCorrupt("the checksum does not match");
  return data;
}

Bytes add(Checksum* checksum, const Parameters& parameters, Bytes in, MutableBytes out) {
  const size_t size = firstBytes(out, in.size + kChecksumSize).size;
  copyInto(in, {out.data + (comesFirst(parameters) ? kChecksumSize : 0), in.size});
  storeLittleEndian(checksum(in), out.data + (comesFirst(parameters) ? 0 : in.size));
  return {out.data, size};
}

}  // namespace

#ifdef NETCDF_HAVE_LIBDEFLATE
uint32_t crc32Of(Bytes bytes) { return libdeflate_crc32(0, bytes.data, bytes.size); }
#else
uint32_t crc32Of(Bytes bytes) { return static_cast<uint32_t>(crc32_z(0, bytes.data, bytes.size)); }
#endif

Bytes decodeCrc32c(const Parameters& parameters, Bytes in, MutableBytes) { return check(crc32cOf, parameters, in); }
Bytes decodeCrc32(const Parameters& parameters, Bytes in, MutableBytes) { return check(crc32Of, parameters, in); }
Bytes decodeAdler32(const Parameters& parameters, Bytes in, MutableBytes) { return check(adler32Of, parameters, in); }

Bytes encodeCrc32c(const Parameters& parameters, Bytes in, MutableBytes out) {
  return add(crc32cOf, parameters, in, out);
}

Bytes encodeCrc32(const Parameters& parameters, Bytes in, MutableBytes out) {
  return add(crc32Of, parameters, in, out);
}

Bytes encodeAdler32(const Parameters& parameters, Bytes in, MutableBytes out) {
  return add(adler32Of, parameters, in, out);
}

}  // namespace netcdf::codecs
