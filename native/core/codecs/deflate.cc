#include <algorithm>
#include <memory>
#include <new>

#include "core/codecs/codec.h"

#ifdef NETCDF_HAVE_LIBDEFLATE
#include <libdeflate.h>
#else
#include <zlib.h>
#endif

namespace netcdf::codecs {
namespace {

int levelOf(const Parameters& parameters) { return parameters.empty() ? 6 : std::min<uint32_t>(parameters[0], 9); }

[[noreturn]] void throwInvalid() { throwCorrupt("the stream is invalid, cut short, or fails its checksum"); }

}  // namespace

#ifdef NETCDF_HAVE_LIBDEFLATE

Bytes decodeDeflate(const Parameters&, Bytes in, Room out) {
  thread_local const std::unique_ptr<libdeflate_decompressor, decltype(&libdeflate_free_decompressor)> decompressor(
      libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
  if (!decompressor) throw std::bad_alloc();
  size_t size = 0;
  const auto result = libdeflate_zlib_decompress(decompressor.get(), in.data, in.size, out.data, out.size, &size);
  if (result == LIBDEFLATE_INSUFFICIENT_SPACE) throwOverflow();
  if (result != LIBDEFLATE_SUCCESS) throwInvalid();
  return {out.data, size};
}

Bytes encodeDeflate(const Parameters& parameters, Bytes in, Room out) {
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
  const size_t size = libdeflate_zlib_compress(compressor.get(), in.data, in.size, out.data, out.size);
  if (size == 0) throwOverflow();
  return {out.data, size};
}

#else

Bytes decodeDeflate(const Parameters&, Bytes in, Room out) {
  uLongf size = static_cast<uLongf>(out.size);
  const int result = uncompress(out.data, &size, in.data, static_cast<uLong>(in.size));
  if (result == Z_MEM_ERROR) throw std::bad_alloc();
  if (result == Z_BUF_ERROR) throwOverflow();
  if (result != Z_OK) throwInvalid();
  return {out.data, size};
}

Bytes encodeDeflate(const Parameters& parameters, Bytes in, Room out) {
  uLongf size = static_cast<uLongf>(out.size);
  const int result = compress2(out.data, &size, in.data, static_cast<uLong>(in.size), levelOf(parameters));
  if (result == Z_MEM_ERROR) throw std::bad_alloc();
  if (result != Z_OK) throwOverflow();
  return {out.data, size};
}

#endif

}  // namespace netcdf::codecs
