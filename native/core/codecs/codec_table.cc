#include "core/codecs/codec_table.h"

namespace netcdf::codecs {

const std::vector<Codec>& allCodecs() {
  // Never destroyed: the pool's threads may still be at work while the process exits.
  static const auto* const codecs = new std::vector<Codec>{
      {"deflate", decodeDeflate, encodeDeflate},
      {"zlib", decodeDeflate, encodeDeflate},
      {"gzip", decodeGzip},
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
