#include <algorithm>
#include <cstring>
#include <vector>

#include "core/codecs/codec.h"

#ifdef NETCDF_HAVE_AEC
#include <libaec.h>
#endif

namespace netcdf::codecs {

#ifdef NETCDF_HAVE_AEC

namespace {

constexpr uint32_t kMostSignificantFirst = 16;
constexpr uint32_t kNearestNeighbour = 32;

// Szip's settings, in the terms of the CCSDS coder beneath it.
struct Settings {
  explicit Settings(const Parameters& parameters)
      : options(requiredParameter(parameters, 0)),
        blockSamples(requiredParameter(parameters, 1)),
        pixelBits(requiredParameter(parameters, 2)),
        lineSamples(requiredParameter(parameters, 3)) {
    const bool validBlock = blockSamples >= 2 && blockSamples <= 64 && blockSamples % 2 == 0;
    const bool validLine = lineSamples >= 1 && lineSamples <= 4096;
    if (!validBlock || !validLine || sampleBits() < 1 || sampleBits() > 32) throwCorrupt("the parameters are invalid");
  }

  // Wide pixels are shuffled, and coded a byte at a time.
  bool isShuffled() const { return pixelBits == 32 || pixelBits == 64; }
  uint32_t sampleBits() const { return isShuffled() ? 8 : pixelBits; }
  size_t sampleSize() const { return sampleBits() > 16 ? 4 : sampleBits() > 8 ? 2 : 1; }
  uint32_t lineBlocks() const { return (lineSamples + blockSamples - 1) / blockSamples; }

  uint32_t options, blockSamples, pixelBits, lineSamples;
};

// libaec's own szip entry point cannot tell a stream that ends early, so this drives its coder.
void decodeSamples(const Settings& settings, Bytes in, Room out) {
  aec_stream stream{};
  stream.next_in = in.data;
  stream.avail_in = in.size;
  stream.next_out = out.data;
  stream.avail_out = out.size;
  stream.bits_per_sample = settings.sampleBits();
  stream.block_size = settings.blockSamples;
  stream.rsi = settings.lineBlocks();
  if (settings.options & kMostSignificantFirst) stream.flags |= AEC_DATA_MSB;
  if (settings.options & kNearestNeighbour) stream.flags |= AEC_DATA_PREPROCESS;
  if (aec_buffer_decode(&stream) != AEC_OK || stream.total_out != out.size) {
    throwCorrupt("the stream is invalid or cut short");
  }
}

// Each scan line is coded as a whole number of blocks; this drops what pads them.
void decodeLines(const Settings& settings, Bytes in, Room out) {
  const size_t line = settings.lineSamples * settings.sampleSize();
  const size_t paddedLine = settings.lineBlocks() * settings.blockSamples * settings.sampleSize();
  if (line == paddedLine) return decodeSamples(settings, in, out);
  std::vector<uint8_t> padded(out.size / line * paddedLine + out.size % line);
  decodeSamples(settings, in, {padded.data(), padded.size()});
  for (size_t done = 0, from = 0; done < out.size; done += line, from += paddedLine) {
    std::memcpy(out.data + done, padded.data() + from, std::min(line, out.size - done));
  }
}

}  // namespace

Bytes decodeSzip(const Parameters& parameters, Bytes in, Room out) {
  const Settings settings(parameters);
  ByteReader reader(in);
  const Room result = firstBytes(out, reader.littleEndian(4));
  if (!settings.isShuffled()) {
    decodeLines(settings, reader.rest(), result);
    return {result.data, result.size};
  }
  std::vector<uint8_t> planes(result.size);
  decodeLines(settings, reader.rest(), {planes.data(), planes.size()});
  return decodeShuffle({settings.pixelBits / 8}, {planes.data(), planes.size()}, result);
}

#else

Bytes decodeSzip(const Parameters&, Bytes, Room) { throwMissing("szip", "libaec-dev"); }

#endif

}  // namespace netcdf::codecs
