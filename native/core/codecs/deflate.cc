#include <algorithm>
#include <climits>
#include <memory>
#include <new>

#include "core/codecs/codec.h"
#include "core/codecs/deflate_noise.h"

#ifdef NETCDF_HAVE_LIBDEFLATE
#include <libdeflate.h>
#else
#include <zlib.h>
#endif

namespace netcdf::codecs {
namespace {

enum class Framing { kZlib, kGzip };

struct Inflated {
  size_t consumed = 0;
  size_t produced = 0;
};

int levelOf(const Parameters& parameters) { return parameters.empty() ? 6 : std::min<uint32_t>(parameters[0], 9); }

[[noreturn]] void throwInvalid() { throwCorrupt("the stream is invalid, cut short, or fails its checksum"); }

}  // namespace

#ifdef NETCDF_HAVE_LIBDEFLATE

namespace {

// Inflates the stream at the start of `in`, and says how many bytes it took and gave.
Inflated inflateStream(Framing framing, Bytes in, MutableBytes out) {
  thread_local const std::unique_ptr<libdeflate_decompressor, decltype(&libdeflate_free_decompressor)> decompressor(
      libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
  if (!decompressor) throw std::bad_alloc();
  const auto decompress = framing == Framing::kGzip ? libdeflate_gzip_decompress_ex : libdeflate_zlib_decompress_ex;
  Inflated sizes;
  const auto result =
      decompress(decompressor.get(), in.data, in.size, out.data, out.size, &sizes.consumed, &sizes.produced);
  if (result == LIBDEFLATE_INSUFFICIENT_SPACE) throwOverflow();
  if (result != LIBDEFLATE_SUCCESS) throwInvalid();
  return sizes;
}

}  // namespace

Bytes encodeDeflate(const Parameters& parameters, Bytes in, MutableBytes out) {
  thread_local std::unique_ptr<libdeflate_compressor, decltype(&libdeflate_free_compressor)> compressor(
      nullptr, libdeflate_free_compressor);
  thread_local int compressorLevel = 0;
  // A level stands for the size that zlib reaches with it. On shuffled data libdeflate's 3 matches zlib's 4.
  const int level = levelOf(parameters) == 4 ? 3 : levelOf(parameters);
  if (!compressor || level != compressorLevel) {
    compressor.reset(libdeflate_alloc_compressor(level));
    compressorLevel = level;
  }
  if (!compressor) throw std::bad_alloc();
  // A zlib stream is two bytes that name the method, the blocks, and a checksum of four.
  constexpr size_t kFraming = 6;
  const bool savesTime = level >= 1 && level <= 6 && out.size > kFraming;
  const DeflatedPrefix noise =
      savesTime ? deflateLeadingNoise(in, {out.data + 2, out.size - kFraming}) : DeflatedPrefix{};
  if (noise.consumed == 0) {
    const size_t size = libdeflate_zlib_compress(compressor.get(), in.data, in.size, out.data, out.size);
    if (size == 0) throwOverflow();
    return {out.data, size};
  }
  uint8_t* end = out.data + 2 + noise.produced;
  const size_t rest = libdeflate_deflate_compress(compressor.get(), in.data + noise.consumed, in.size - noise.consumed,
                                                  end, out.size - kFraming - noise.produced);
  if (rest == 0) throwOverflow();
  end += rest;
  out.data[0] = 0x78;
  out.data[1] = 0x5e;
  const uint32_t checksum = libdeflate_adler32(1, in.data, in.size);
  for (int shift = 24; shift >= 0; shift -= 8) *end++ = static_cast<uint8_t>(checksum >> shift);
  return {out.data, static_cast<size_t>(end - out.data)};
}

#else

namespace {

Inflated inflateStream(Framing framing, Bytes in, MutableBytes out) {
  z_stream stream{};
  if (inflateInit2(&stream, framing == Framing::kGzip ? MAX_WBITS + 16 : MAX_WBITS) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, decltype(&inflateEnd)> ending(&stream, inflateEnd);
  stream.next_in = const_cast<uint8_t*>(in.data);
  stream.avail_in = static_cast<uInt>(std::min<size_t>(in.size, UINT_MAX));
  stream.next_out = out.data;
  stream.avail_out = static_cast<uInt>(std::min<size_t>(out.size, UINT_MAX));
  const int result = inflate(&stream, Z_FINISH);
  if (result == Z_MEM_ERROR) throw std::bad_alloc();
  if (result == Z_BUF_ERROR && stream.avail_in > 0) throwOverflow();
  if (result != Z_STREAM_END) throwInvalid();
  return {stream.total_in, stream.total_out};
}

}  // namespace

Bytes encodeDeflate(const Parameters& parameters, Bytes in, MutableBytes out) {
  uLongf size = static_cast<uLongf>(out.size);
  const int result = compress2(out.data, &size, in.data, static_cast<uLong>(in.size), levelOf(parameters));
  if (result == Z_MEM_ERROR) throw std::bad_alloc();
  if (result != Z_OK) throwOverflow();
  return {out.data, size};
}

#endif

Bytes decodeDeflate(const Parameters&, Bytes in, MutableBytes out) {
  return {out.data, inflateStream(Framing::kZlib, in, out).produced};
}

// A gzip file may have several members, whose data follow each other.
Bytes decodeGzip(const Parameters&, Bytes in, MutableBytes out) {
  ByteReader reader(in);
  size_t size = 0;
  do {
    const Inflated member = inflateStream(Framing::kGzip, reader.rest(), {out.data + size, out.size - size});
    reader.take(member.consumed);
    size += member.produced;
    // Writers pad with zeros, and readers pass over them.
    while (reader.rest().size > 0 && reader.rest().data[0] == 0) reader.take(1);
  } while (reader.rest().size > 0);
  return {out.data, size};
}

// A gzip member has the blocks of a zlib stream, with another header and another checksum around them.
Bytes encodeGzip(const Parameters& parameters, Bytes in, MutableBytes out) {
  constexpr uint8_t kHeader[] = {0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff};
  // The header has 8 bytes more than zlib's, and the end 4 more.
  firstBytes(out, 12);
  const size_t end = 8 + encodeDeflate(parameters, in, {out.data + 8, out.size - 12}).size;
  copyInto({kHeader, sizeof kHeader}, out);
  storeLittleEndian(crc32Of(in), out.data + end - 4);
  storeLittleEndian(static_cast<uint32_t>(in.size), out.data + end);
  return {out.data, end + 4};
}

}  // namespace netcdf::codecs
