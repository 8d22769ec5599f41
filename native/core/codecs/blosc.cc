#include <algorithm>
#include <cstring>

#include "core/codecs/codec.h"

#ifdef NETCDF_HAVE_BLOSC
#include <blosc.h>
#endif

namespace netcdf::codecs {

#ifdef NETCDF_HAVE_BLOSC

namespace {

bool hasOwnEncoder(uint32_t compressor) {
#ifdef NETCDF_HAVE_LZ4
  if (compressor == BLOSC_LZ4) return true;
#endif
  return compressor == BLOSC_ZLIB;
}

}  // namespace

void requireBlosc() {}

Bytes decodeBlosc(const Parameters&, Bytes in, MutableBytes out) {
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

// The parameters are two version numbers, the element and chunk sizes, the level, the shuffle and the compressor.
// Zarr adds the size of a block.
Bytes encodeBlosc(const Parameters& parameters, Bytes in, MutableBytes out) {
  const auto optional = [&](size_t index, uint32_t usual) {
    return index < parameters.size() ? parameters[index] : usual;
  };
  // Blosc itself treats larger elements as bytes, but only after it has taken the size for a signed number.
  const uint32_t stated = requiredParameter(parameters, 2);
  const size_t elementSize = stated >= 1 && stated <= BLOSC_MAX_TYPESIZE ? stated : 1;
  const char* compressor = nullptr;
  const bool isKnown = blosc_compcode_to_compname(optional(6, BLOSC_BLOSCLZ), &compressor) >= 0;
  if (!isKnown || optional(4, 5) > 9 || optional(5, 1) > BLOSC_BITSHUFFLE) throwCorrupt("the parameters are invalid");
#ifdef NETCDF_BLOSC_LACKS_SNAPPY
  // Each chunk names its own compressor.
  if (optional(6, BLOSC_BLOSCLZ) == BLOSC_SNAPPY) compressor = BLOSC_LZ4_COMPNAME;
#endif
  if (in.size > BLOSC_MAX_BUFFERSIZE) return {};
  if (hasOwnEncoder(optional(6, BLOSC_BLOSCLZ)) && optional(5, 1) == BLOSC_SHUFFLE && optional(7, 0) == 0) {
    const BloscSettings settings{optional(6, 0) == BLOSC_ZLIB, optional(4, 5), static_cast<uint32_t>(elementSize)};
    if (const Bytes frame = encodeBloscPlanes(settings, in, out); frame.size > 0) return frame;
  }
  const int size = blosc_compress_ctx(optional(4, 5), optional(5, 1), elementSize, in.size, in.data, out.data,
                                      firstBytes(out, in.size + BLOSC_MAX_OVERHEAD).size, compressor,
                                      std::min<size_t>(optional(7, 0), in.size), 1);
  return {out.data, static_cast<size_t>(std::max(size, 0))};
}

#else

void requireBlosc() { throwMissing("Blosc", "libblosc-dev"); }
Bytes decodeBlosc(const Parameters&, Bytes, MutableBytes) { throwMissing("Blosc", "libblosc-dev"); }
Bytes encodeBlosc(const Parameters&, Bytes, MutableBytes) { throwMissing("Blosc", "libblosc-dev"); }

#endif

}  // namespace netcdf::codecs
