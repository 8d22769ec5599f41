#include "core/codecs/codec.h"

// Where Blosc lacks Snappy, link_shims.cc has taken its names.
#if defined(NETCDF_HAVE_SNAPPY) && !defined(NETCDF_BLOSC_LACKS_SNAPPY)
#include <snappy-c.h>

netcdf::codecs::Bytes netcdf::codecs::encodeSnappyBlock(Bytes in, MutableBytes out) {
  const auto* from = reinterpret_cast<const char*>(in.data);
  if (snappy_compress(from, in.size, reinterpret_cast<char*>(out.data), &out.size) != SNAPPY_OK) throwOverflow();
  return {out.data, out.size};
}

#else

netcdf::codecs::Bytes netcdf::codecs::encodeSnappyBlock(Bytes, MutableBytes) { return {}; }

#endif
