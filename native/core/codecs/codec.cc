#include "core/codecs/codec.h"

#include <cstring>

#include "core/error.h"

namespace netcdf::codecs {

void throwCorrupt(const std::string& reason) { throw Error(ErrorCode::kCorrupt, reason); }

void throwOverflow() { throw Overflow("the data decodes to more bytes than a chunk has"); }

void throwMissing(const char* codec, const char* package) {
  throw Error(ErrorCode::kUnsupported, std::string("the addon was built without ") + codec + "; install " + package +
                                           " and run \"npm rebuild netcdf-native --build-from-source\"");
}

uint32_t requiredParameter(const Parameters& parameters, size_t index) {
  if (index >= parameters.size()) throwCorrupt("the filter has too few parameters");
  return parameters[index];
}

uint64_t longParameter(const Parameters& parameters, size_t index) {
  return requiredParameter(parameters, index) | uint64_t{requiredParameter(parameters, index + 1)} << 32;
}

double doubleParameter(const Parameters& parameters, size_t index) {
  const uint64_t bits = longParameter(parameters, index);
  double value;
  std::memcpy(&value, &bits, sizeof value);
  return value;
}

Bytes copyInto(Bytes in, MutableBytes out) {
  if (in.size > 0) std::memcpy(firstBytes(out, in.size).data, in.data, in.size);
  return {out.data, in.size};
}

}  // namespace netcdf::codecs
