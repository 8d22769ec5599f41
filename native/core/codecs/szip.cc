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
    const bool validLine = lineSamples >= blockSamples && lineSamples <= 4096;
    if (!validBlock || !validLine || sampleBits() < 1 || sampleBits() > 32) throwCorrupt("the parameters are invalid");
  }

  // Wide pixels are shuffled, and coded a byte at a time.
  bool isShuffled() const { return pixelBits == 32 || pixelBits == 64; }
  uint32_t sampleBits() const { return isShuffled() ? 8 : pixelBits; }
  size_t sampleSize() const { return sampleBits() > 16 ? 4 : sampleBits() > 8 ? 2 : 1; }
  uint32_t lineBlocks() const { return (lineSamples + blockSamples - 1) / blockSamples; }
  size_t lineSize() const { return lineSamples * sampleSize(); }
  size_t paddedLineSize() const { return lineBlocks() * blockSamples * sampleSize(); }

  uint32_t options, blockSamples, pixelBits, lineSamples;
};

aec_stream streamFor(const Settings& settings, Bytes in, MutableBytes out) {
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
  return stream;
}

// libaec's own szip entry point cannot tell a stream that ends early, so this drives its coder.
void decodeSamples(const Settings& settings, Bytes in, MutableBytes out) {
  aec_stream stream = streamFor(settings, in, out);
  if (aec_buffer_decode(&stream) != AEC_OK || stream.total_out != out.size) {
    throwCorrupt("the stream is invalid or cut short");
  }
}

// Each scan line is coded as a whole number of blocks; this drops what pads them.
void decodeLines(const Settings& settings, Bytes in, MutableBytes out) {
  const size_t line = settings.lineSize();
  const size_t paddedLine = settings.paddedLineSize();
  if (line == paddedLine) return decodeSamples(settings, in, out);
  std::vector<uint8_t> padded(out.size / line * paddedLine + out.size % line);
  decodeSamples(settings, in, {padded.data(), padded.size()});
  for (size_t done = 0, from = 0; done < out.size; done += line, from += paddedLine) {
    std::memcpy(out.data + done, padded.data() + from, std::min(line, out.size - done));
  }
}

// Pads each scan line by repeating its last sample, which codes to almost nothing.
std::vector<uint8_t> padLines(const Settings& settings, Bytes in) {
  const size_t line = settings.lineSize();
  const size_t paddedLine = settings.paddedLineSize();
  const size_t sample = settings.sampleSize();
  std::vector<uint8_t> padded((in.size + line - 1) / line * paddedLine);
  for (size_t done = 0, to = 0; done < in.size; done += line, to += paddedLine) {
    const size_t size = std::min(line, in.size - done);
    std::memcpy(padded.data() + to, in.data + done, size);
    for (size_t byte = to + size; byte < to + paddedLine; byte++) padded[byte] = padded[byte - sample];
  }
  return padded;
}

}  // namespace

void requireSzip() {}

Bytes decodeSzip(const Parameters& parameters, Bytes in, MutableBytes out) {
  const Settings settings(parameters);
  ByteReader reader(in);
  const MutableBytes result = firstBytes(out, reader.littleEndian(4));
  if (!settings.isShuffled()) {
    decodeLines(settings, reader.rest(), result);
    return {result.data, result.size};
  }
  std::vector<uint8_t> planes(result.size);
  decodeLines(settings, reader.rest(), {planes.data(), planes.size()});
  return decodeShuffle({settings.pixelBits / 8}, {planes.data(), planes.size()}, result);
}

Bytes encodeSzip(const Parameters& parameters, Bytes in, MutableBytes out) {
  constexpr size_t kHeaderSize = 4;
  const Settings settings(parameters);
  // Samples that do not fill their bytes would lose their high bits.
  if (in.size % settings.sampleSize() != 0 || settings.sampleBits() != 8 * settings.sampleSize()) return {};
  const Bytes samples = settings.isShuffled() ? encodeShuffle({settings.pixelBits / 8}, in, out) : in;
  const std::vector<uint8_t> padded = padLines(settings, samples);
  const MutableBytes result = firstBytes(out, kHeaderSize + in.size);
  aec_stream stream = streamFor(settings, {padded.data(), padded.size()}, {result.data + kHeaderSize, in.size});
  if (aec_buffer_encode(&stream) != AEC_OK || stream.total_out >= in.size) return {};
  for (size_t i = 0; i < kHeaderSize; i++) result.data[i] = static_cast<uint8_t>(in.size >> 8 * i);
  return {result.data, kHeaderSize + stream.total_out};
}

#else

void requireSzip() { throwMissing("szip", "libaec-dev"); }
Bytes decodeSzip(const Parameters&, Bytes, MutableBytes) { throwMissing("szip", "libaec-dev"); }
Bytes encodeSzip(const Parameters&, Bytes, MutableBytes) { throwMissing("szip", "libaec-dev"); }

#endif

}  // namespace netcdf::codecs
