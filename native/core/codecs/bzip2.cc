#include <algorithm>
#include <climits>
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

}  // namespace

void requireBzip2() {}

Bytes decodeBzip2(const Parameters&, Bytes in, MutableBytes out) {
  unsigned size = narrow(out.size);
  check(BZ2_bzBuffToBuffDecompress(asChars(out.data), &size, asChars(in.data), narrow(in.size), 0, 0));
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
