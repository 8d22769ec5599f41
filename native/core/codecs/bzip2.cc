#include <algorithm>
#include <climits>
#include <cstring>
#include <memory>
#include <new>

#include "core/codecs/codec.h"

#ifdef NETCDF_HAVE_BZIP2
#include <bzlib.h>
#endif

namespace netcdf::codecs {

#ifdef NETCDF_HAVE_BZIP2

namespace {

unsigned narrow(size_t size) { return static_cast<unsigned>(std::min<size_t>(size, UINT_MAX)); }

// libbz2 takes even its input as mutable.
char* asChars(const uint8_t* bytes) { return reinterpret_cast<char*>(const_cast<uint8_t*>(bytes)); }

void check(int result) {
  if (result == BZ_MEM_ERROR) throw std::bad_alloc();
  if (result == BZ_OUTBUFF_FULL) throwOverflow();
  if (result != BZ_OK) throwCorrupt("the stream is invalid, cut short, or fails its checksum");
}

// Takes one stream, and returns its decoded length.
size_t decodeStream(ByteReader& reader, MutableBytes out) {
  bz_stream stream{};
  check(BZ2_bzDecompressInit(&stream, 0, 0));
  const std::unique_ptr<bz_stream, decltype(&BZ2_bzDecompressEnd)> ending(&stream, BZ2_bzDecompressEnd);
  const Bytes in = reader.rest();
  stream.next_in = asChars(in.data);
  stream.avail_in = narrow(in.size);
  stream.next_out = asChars(out.data);
  stream.avail_out = narrow(out.size);
  const int result = BZ2_bzDecompress(&stream);
  if (result == BZ_OK) check(stream.avail_out == 0 && stream.avail_in > 0 ? BZ_OUTBUFF_FULL : BZ_UNEXPECTED_EOF);
  if (result != BZ_STREAM_END) check(result);
  reader.take(narrow(in.size) - stream.avail_in);
  return narrow(out.size) - stream.avail_out;
}

}  // namespace

void requireBzip2() {}

// Streams may follow each other, as parallel compressors write them. Anything else after the first is ignored.
Bytes decodeBzip2(const Parameters&, Bytes in, MutableBytes out) {
  ByteReader reader(in);
  size_t size = 0;
  do {
    size += decodeStream(reader, {out.data + size, out.size - size});
  } while (reader.rest().size > 3 && std::memcmp(reader.rest().data, "BZh", 3) == 0);
  return {out.data, size};
}

Bytes encodeBzip2(const Parameters& parameters, Bytes in, MutableBytes out) {
  const int level = parameters.empty() ? 9 : std::clamp<uint32_t>(parameters[0], 1, 9);
  unsigned size = narrow(out.size);
  check(BZ2_bzBuffToBuffCompress(asChars(out.data), &size, asChars(in.data), narrow(in.size), level, 0, 0));
  return {out.data, size};
}

#else

void requireBzip2() { throwMissing("bzip2", "libbz2-dev"); }
Bytes decodeBzip2(const Parameters&, Bytes, MutableBytes) { throwMissing("bzip2", "libbz2-dev"); }
Bytes encodeBzip2(const Parameters&, Bytes, MutableBytes) { throwMissing("bzip2", "libbz2-dev"); }

#endif

}  // namespace netcdf::codecs
