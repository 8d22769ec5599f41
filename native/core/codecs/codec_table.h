#pragma once

#include <string_view>
#include <vector>

#include "core/codecs/codec.h"

namespace netcdf::codecs {

struct Codec {
  const char* name;
  Transform* decode;
  Transform* encode = nullptr;
  // Throws if the encoder's library is absent.
  void (*requireLibrary)() = nullptr;
  // Present if a part of a chunk costs only its share of the whole.
  PartDecoder* decodePart = nullptr;
  // Present if the codec may store wider numbers than it is given: by how many times.
  size_t (*widening)(const Parameters& parameters) = nullptr;
};

// Every native codec, those whose library is absent included. Only lib/codecs knows HDF5's numbers for them.
const std::vector<Codec>& allCodecs();

// Null if none has this name.
const Codec* findCodec(std::string_view name);

}  // namespace netcdf::codecs
