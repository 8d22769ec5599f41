#include "core/codecs/codec_table.h"

#include "core/codecs/numbers.h"
#include "core/grib/field_codecs.h"

namespace netcdf::codecs {
namespace {

// A codec whose first two parameters are the decoded and the encoded type.
Codec converting(const char* name, Transform* decode, Transform* encode) {
  return {name, decode, encode, nullptr, nullptr, wideningOfTypes};
}

}  // namespace

const std::vector<Codec>& allCodecs() {
  // Never destroyed: the pool's threads may still be at work while the process exits.
  static const auto* const codecs = new std::vector<Codec>{
      {"deflate", decodeDeflate, encodeDeflate},
      {"zlib", decodeDeflate, encodeDeflate},
      {"gzip", decodeGzip, encodeGzip},
      {"shuffle", decodeShuffle, encodeShuffle},
      {"fletcher32", decodeFletcher32, encodeFletcher32},
      {"szip", decodeSzip, encodeSzip, requireSzip},
      {"nbit", decodeNbit},
      {"scaleoffset", decodeScaleOffset},
      {"bzip2", decodeBzip2, encodeBzip2, requireBzip2},
      {"lzf", decodeLzf},
      {"blosc", decodeBlosc, encodeBlosc, requireBlosc},
      {"lz4", decodeLz4},
      {"bitshuffle", decodeBitshuffle},
      {"zstd", decodeZstd, encodeZstd, requireZstd},
      {"numcodecs.lz4", decodeSizedLz4, encodeSizedLz4, requireLz4},
      {"crc32c", decodeCrc32c, encodeCrc32c},
      {"crc32", decodeCrc32, encodeCrc32},
      {"adler32", decodeAdler32, encodeAdler32},
      {"transpose", decodeTranspose, encodeTranspose},
      {"bitround", decodeBitRound, encodeBitRound},
      {"packbits", decodePackBits, encodePackBits},
      {"scale_offset", decodeZarrScaleOffset, encodeZarrScaleOffset},
      converting("astype", decodeAsType, encodeAsType),
      converting("delta", decodeDelta, encodeDelta),
      converting("fixedscaleoffset", decodeFixedScaleOffset, encodeFixedScaleOffset),
      converting("quantize", decodeAsType, encodeQuantize),
      converting("cast_value", decodeCastValue, encodeCastValue),
      {"grib_simple", grib::decodeSimple, nullptr, nullptr, grib::decodeSimpleParts},
      {"grib_groups", grib::decodeGroups},
      {"grib_ccsds", grib::decodeCcsds},
      {"grib_jpeg2000", grib::decodeJpeg2000},
      {"grib_png", grib::decodePng},
      {"grib_run_lengths", grib::decodeRunLengths},
  };
  return *codecs;
}

const Codec* findCodec(std::string_view name) {
  for (const Codec& codec : allCodecs()) {
    if (name == codec.name) return &codec;
  }
  return nullptr;
}

}  // namespace netcdf::codecs
