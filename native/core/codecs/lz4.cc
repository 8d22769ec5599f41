#include <algorithm>
#include <climits>

#include "core/codecs/codec.h"

#ifdef NETCDF_HAVE_LZ4
#include <lz4.h>
#endif

namespace netcdf::codecs {

#ifdef NETCDF_HAVE_LZ4

void decodeLz4Block(Bytes in, MutableBytes out) {
  if (decodeLz4BlockWide(in, out)) return;
  if (in.size > INT_MAX || out.size > INT_MAX) throwCorrupt("a block is larger than LZ4 allows");
  const int size = LZ4_decompress_safe(reinterpret_cast<const char*>(in.data), reinterpret_cast<char*>(out.data),
                                       static_cast<int>(in.size), static_cast<int>(out.size));
  if (size != static_cast<int>(out.size)) throwCorrupt("a block is invalid or has the wrong size");
}

void requireLz4() {}

Bytes encodeLz4Block(const Parameters& parameters, Bytes in, MutableBytes out) {
  if (in.size > LZ4_MAX_INPUT_SIZE) return {};
  const int room = static_cast<int>(std::min<size_t>(out.size, INT_MAX));
  const int size = LZ4_compress_fast(reinterpret_cast<const char*>(in.data), reinterpret_cast<char*>(out.data),
                                     static_cast<int>(in.size), room, parameters.empty() ? 1 : parameters[0]);
  if (size <= 0) throwOverflow();
  return {out.data, static_cast<size_t>(size)};
}

#else

void requireLz4() { throwMissing("LZ4", "liblz4-dev"); }
Bytes encodeLz4Block(const Parameters&, Bytes, MutableBytes) { throwMissing("LZ4", "liblz4-dev"); }
void decodeLz4Block(Bytes, MutableBytes) { throwMissing("LZ4", "liblz4-dev"); }

#endif

// The framing of numcodecs: the decoded size, and one block.
Bytes decodeSizedLz4(const Parameters&, Bytes in, MutableBytes out) {
  ByteReader reader(in);
  const MutableBytes block = firstBytes(out, reader.littleEndian(4));
  decodeLz4Block(reader.rest(), block);
  return {block.data, block.size};
}

Bytes encodeSizedLz4(const Parameters& parameters, Bytes in, MutableBytes out) {
  storeLittleEndian(static_cast<uint32_t>(in.size), firstBytes(out, 4).data);
  const Bytes block = encodeLz4Block(parameters, in, {out.data + 4, out.size - 4});
  return {out.data, block.size > 0 ? 4 + block.size : 0};
}

// The HDF5 plugin's framing: the total size, the block size, and each block after its own stored size.
Bytes decodeLz4(const Parameters&, Bytes in, MutableBytes out) {
  ByteReader reader(in);
  const size_t total = firstBytes(out, reader.bigEndian(8)).size;
  const size_t blockSize = reader.bigEndian(4);
  if (blockSize == 0) throwCorrupt("the block size is zero");
  for (size_t done = 0; done < total; done += blockSize) {
    const MutableBytes block{out.data + done, std::min(blockSize, total - done)};
    const Bytes stored = reader.take(reader.bigEndian(4));
    // A block that would not shrink is stored as it is.
    if (stored.size == block.size) {
      copyInto(stored, block);
    } else {
      decodeLz4Block(stored, block);
    }
  }
  return {out.data, total};
}

}  // namespace netcdf::codecs
