// libFuzzer's target for the filters: any chunk is refused or decoded within its buffer, and what is encoded comes
// back. An input is, little-endian: the chunk's size (2 bytes), the element's size, the mask of skipped filters and the
// number of filters (1 each); for each filter its number (2), a count (1) and that many parameters (4 each); then the
// chunk.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <optional>

#include "core/chunks/pipeline.h"
#include "core/error.h"

namespace netcdf::chunks {
namespace {

using Buffer = std::vector<uint8_t>;

std::vector<Filter> filtersFrom(codecs::ByteReader& input) {
  std::vector<Filter> filters(input.littleEndian(1) % 4);
  for (Filter& filter : filters) {
    filter.id = input.littleEndian(2);
    filter.parameters.resize(input.littleEndian(1) % 32);
    for (uint32_t& parameter : filter.parameters) parameter = input.littleEndian(4);
  }
  return filters;
}

// The scratch has room to spare, so the last filter writes to a buffer whose end the sanitizer knows.
std::optional<Buffer> decoded(const Pipeline& pipeline, const Buffer& stored, uint32_t skipped, size_t size) try {
  Scratch scratch;
  Buffer chunk(size);
  pipeline.decodeInto({stored.data(), stored.size()}, skipped, chunk.data(), scratch);
  return chunk;
} catch (const Error&) {
  return std::nullopt;
}

void checkRoundTrip(const Pipeline& pipeline, const Buffer& chunk) {
  pipeline.requireEncoders();
  uint32_t skipped = 0;
  Scratch scratch;
  const codecs::Bytes encoded = pipeline.encode(chunk.data(), skipped, scratch);
  if (decoded(pipeline, Buffer(encoded.data, encoded.data + encoded.size), skipped, chunk.size()) == chunk) return;
  std::fprintf(stderr, "FAILED: an encoded chunk does not decode to itself\n");
  std::abort();
}

void fuzz(codecs::ByteReader input) {
  const size_t size = std::max<size_t>(input.littleEndian(2), 1);
  const size_t elementSize = std::max<size_t>(input.littleEndian(1), 1);
  const uint32_t skipped = input.littleEndian(1);
  const Pipeline pipeline(filtersFrom(input), size, elementSize);
  Buffer stored(input.rest().data, input.rest().data + input.rest().size);
  const std::optional<Buffer> chunk = decoded(pipeline, stored, skipped, size);
  // Compressors are slow at their high levels.
  if (size > 4096) return;
  stored.resize(size);
  checkRoundTrip(pipeline, chunk.value_or(stored));
}

}  // namespace
}  // namespace netcdf::chunks

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) try {
  netcdf::chunks::fuzz(netcdf::codecs::ByteReader({data, size}));
  return 0;
} catch (const netcdf::Error&) {
  return 0;
}
