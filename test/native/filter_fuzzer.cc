// libFuzzer's target for the filters: any chunk is refused or decoded within its buffer, and what is encoded comes
// back. An input is, little-endian: the chunk's size (2 bytes), the element's size, the mask of skipped filters and the
// number of filters (1 each); for each filter the length of its name (1), the name, a count (1) and that many
// parameters (4 each); then the chunk.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <optional>
#include <string_view>

#include "core/chunks/pipeline.h"
#include "core/error.h"
#include "core/kernels/kernels.h"

namespace netcdf::chunks {
namespace {

using Buffer = std::vector<uint8_t>;

std::vector<Filter> filtersFrom(codecs::ByteReader& input) {
  std::vector<Filter> filters;
  for (size_t left = input.littleEndian(1) % 4; left > 0; left--) {
    const codecs::Bytes name = input.take(input.littleEndian(1) % 32);
    codecs::Parameters parameters(input.littleEndian(1) % 32);
    for (uint32_t& parameter : parameters) parameter = input.littleEndian(4);
    filters.emplace_back(std::string(name.data, name.data + name.size), std::move(parameters));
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

[[noreturn]] void fail(const char* reason) {
  std::fprintf(stderr, "FAILED: %s\n", reason);
  std::abort();
}

// Before a JavaScript codec, native ones decode into a buffer that they need not fill.
void checkUnwrapped(const Pipeline& pipeline, const Buffer& stored, uint32_t skipped, size_t size) try {
  Scratch scratch;
  Buffer buffer(size);
  const size_t length = pipeline.decodeUpTo({stored.data(), stored.size()}, skipped, buffer.data(), scratch);
  if (length > size) fail("unwrapped data is longer than its buffer");
} catch (const Error&) {
}

// Whether a chunk may come back with other values.
bool isLossy(const Filter& filter) {
  constexpr std::string_view kNames[] = {"astype",   "delta",    "fixedscaleoffset", "quantize",
                                         "bitround", "packbits", "scale_offset",     "cast_value"};
  return std::find(std::begin(kNames), std::end(kNames), filter.name) != std::end(kNames);
}

// The widest kernels have an LZ4 decoder of their own, and the plainest use the library's.
void checkPlainestKernels(const Pipeline& pipeline, const Buffer& stored, uint32_t skipped, const Buffer& chunk) {
  selectKernels(supportedKernels().front()->name);
  const std::optional<Buffer> other = decoded(pipeline, stored, skipped, chunk.size());
  selectKernels(supportedKernels().back()->name);
  if (other && other != chunk) fail("the kernels decode a chunk differently");
}

void checkRoundTrip(const Pipeline& pipeline, const Buffer& chunk, bool mayDiffer) {
  pipeline.requireEncoders();
  uint32_t skipped = 0;
  Scratch scratch;
  const codecs::Bytes encoded = pipeline.encode(chunk.data(), skipped, scratch);
  const auto again = decoded(pipeline, Buffer(encoded.data, encoded.data + encoded.size), skipped, chunk.size());
  if (!mayDiffer && again != chunk) fail("an encoded chunk does not decode to itself");
}

void fuzz(codecs::ByteReader input) {
  const size_t size = std::max<size_t>(input.littleEndian(2), 1);
  const size_t elementSize = std::max<size_t>(input.littleEndian(1), 1);
  const uint32_t skipped = input.littleEndian(1);
  const std::vector<Filter> filters = filtersFrom(input);
  const Pipeline pipeline(filters, size, size % elementSize == 0 ? elementSize : 1);
  Buffer stored(input.rest().data, input.rest().data + input.rest().size);
  const std::optional<Buffer> chunk = decoded(pipeline, stored, skipped, size);
  if (!chunk) checkUnwrapped(pipeline, stored, skipped, size);
  if (chunk) checkPlainestKernels(pipeline, stored, skipped, *chunk);
  // Compressors are slow at their high levels.
  if (size > 4096) return;
  stored.resize(size);
  checkRoundTrip(pipeline, chunk.value_or(stored), std::any_of(filters.begin(), filters.end(), isLossy));
}

}  // namespace
}  // namespace netcdf::chunks

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) try {
  netcdf::chunks::fuzz(netcdf::codecs::ByteReader({data, size}));
  return 0;
} catch (const netcdf::Error&) {
  return 0;
}
