#include <cstring>

#include "core/codecs/codec.h"

#ifdef NETCDF_HAVE_BLOSC
#include <blosc.h>
#endif

namespace netcdf::codecs {

#ifdef NETCDF_HAVE_BLOSC

Bytes decodeBlosc(const Parameters&, Bytes in, Room out) {
  ByteReader header(in);
  header.take(BLOSC_MIN_HEADER_LENGTH - 4);
  // Blosc trusts the size in its header, and wants it to be exact.
  const Bytes frame = ByteReader(in).take(header.littleEndian(4));
  size_t size = 0;
  if (blosc_cbuffer_validate(frame.data, frame.size, &size) != 0) throwCorrupt("the header is invalid");
#ifdef NETCDF_BLOSC_LACKS_SNAPPY
  const char* const compressor = blosc_cbuffer_complib(frame.data);
  if (compressor && std::strcmp(compressor, BLOSC_SNAPPY_LIBNAME) == 0) throwMissing("Snappy", "libsnappy-dev");
#endif
  const int decoded = blosc_decompress_ctx(frame.data, out.data, firstBytes(out, size).size, 1);
  if (decoded < 0 || static_cast<size_t>(decoded) != size) throwCorrupt("a block is invalid");
  return {out.data, size};
}

#else

Bytes decodeBlosc(const Parameters&, Bytes, Room) { throwMissing("Blosc", "libblosc-dev"); }

#endif

}  // namespace netcdf::codecs
