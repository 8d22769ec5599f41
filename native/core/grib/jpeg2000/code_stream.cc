// The markers and the packets of a code stream, as annexes A and B of ITU-T T.800 describe them.
#include "core/grib/jpeg2000/code_stream.h"

#include <algorithm>

#include "core/divide_up.h"
#include "core/error.h"

namespace netcdf::grib::jpeg2000 {
namespace {

using codecs::ByteReader;

enum Marker : uint64_t {
  kSize = 0xff51,
  kCodingStyle = 0xff52,
  kQuantization = 0xff5c,
  kComment = 0xff64,
  kTileStart = 0xff90,
  kDataStart = 0xff93,
  kEnd = 0xffd9,
};

// The side of a precinct, unless the stream says otherwise. In a band of high frequencies it is half as long.
constexpr uint32_t kPrecinctSide = 1 << 15;

// Ends the reading of a stream that OpenJPEG has to decode, or to refuse.
void expect(bool isPlain) {
  if (!isPlain) throw Error(ErrorCode::kUnsupported, "the image is not plain");
}

struct Coding {
  uint32_t blockWidth = 0;
  uint32_t blockHeight = 0;
  // For each band, from the lowest on: the most bit planes that its blocks can have.
  std::vector<int> planes;
};

void readSize(ByteReader segment, PlainImage& image) {
  expect(segment.bigEndian(2) == 0);
  image.width = segment.bigEndian(4);
  image.height = segment.bigEndian(4);
  expect(segment.bigEndian(8) == 0);
  expect(segment.bigEndian(4) >= image.width && segment.bigEndian(4) >= image.height && segment.bigEndian(8) == 0);
  expect(segment.bigEndian(2) == 1);
  image.precision = segment.bigEndian(1) + 1;
  expect(image.precision <= kMaxPlanes && segment.bigEndian(2) == 0x0101);
}

void readCodingStyle(ByteReader segment, PlainImage& image, Coding& coding) {
  // With one layer and one component, the first three orders of progression are the same.
  expect(segment.bigEndian(1) == 0 && segment.bigEndian(1) <= 2 && segment.bigEndian(2) == 1);
  expect(segment.bigEndian(1) == 0);
  image.levels = segment.bigEndian(1);
  coding.blockWidth = 4 << std::min<uint64_t>(segment.bigEndian(1), 8);
  coding.blockHeight = 4 << std::min<uint64_t>(segment.bigEndian(1), 8);
  expect(image.levels <= 32 && std::max(coding.blockWidth, coding.blockHeight) <= kMaxBlockSide);
  // The default style of blocks, and the reversible wavelet.
  expect(segment.bigEndian(1) == 0 && segment.bigEndian(1) == 1);
}

void readQuantization(ByteReader segment, Coding& coding) {
  const int style = segment.bigEndian(1);
  expect(style % 32 == 0 && coding.planes.empty());
  while (segment.rest().size > 0) coding.planes.push_back(style / 32 + int(segment.bigEndian(1)) / 8 - 1);
}

// Reads up to the start of the tile.
Coding readMainHeader(ByteReader& stream, PlainImage& image) {
  Coding coding;
  stream.take(2);
  for (uint64_t marker = stream.bigEndian(2); marker != kTileStart; marker = stream.bigEndian(2)) {
    const ByteReader segment(stream.take(stream.bigEndian(2) - 2));
    expect((marker == kSize) == (image.width == 0));
    if (marker == kSize) readSize(segment, image);
    if (marker == kCodingStyle) readCodingStyle(segment, image, coding);
    if (marker == kQuantization) readQuantization(segment, coding);
    expect(marker == kSize || marker == kCodingStyle || marker == kQuantization || marker == kComment);
  }
  expect(coding.blockWidth > 0 && coding.planes.size() == 3 * image.levels + 1);
  return coding;
}

// The packets of a tile that has one part.
ByteReader readTile(ByteReader& stream) {
  constexpr uint64_t kHeaderBytes = 14;
  expect(stream.bigEndian(2) == 10 && stream.bigEndian(2) == 0);
  const uint64_t length = stream.bigEndian(4);
  expect(stream.bigEndian(2) <= 1 && stream.bigEndian(2) == kDataStart);
  const ByteReader packets(stream.take(length == 0 ? stream.rest().size - 2 : length - kHeaderBytes));
  expect(stream.bigEndian(2) == kEnd);
  return packets;
}

// The bits of a packet's header. A byte after 0xff has only seven.
class HeaderBits {
 public:
  explicit HeaderBits(ByteReader& bytes) : bytes_(bytes) {}

  uint32_t take(unsigned count = 1) {
    uint32_t value = 0;
    for (; count > 0; count--) {
      if (left_ == 0) nextByte();
      value = value << 1 | (byte_ >> --left_ & 1);
    }
    return value;
  }

  // Table B.4.
  uint32_t takePassCount() {
    if (!take()) return 1;
    if (!take()) return 2;
    if (const uint32_t few = take(2); few < 3) return 3 + few;
    const uint32_t more = take(5);
    return more < 31 ? 6 + more : 37 + take(7);
  }

  void finish() {
    if (byte_ == 0xff) nextByte();
  }

 private:
  void nextByte() {
    left_ = byte_ == 0xff ? 7 : 8;
    byte_ = bytes_.bigEndian(1);
  }

  ByteReader& bytes_;
  uint32_t byte_ = 0;
  unsigned left_ = 0;
};

// A number for each block of a precinct. Each node of the tree holds the least of up to four below it.
class TagTree {
 public:
  TagTree(uint32_t columns, uint32_t rows) : columns_(columns) {
    do {
      levels_.emplace_back(size_t{halved(columns, levels_.size())} * halved(rows, levels_.size()));
    } while (levels_.back().size() > 1);
  }

  // The number of a block, or `limit` if it is at least that.
  uint8_t read(HeaderBits& bits, uint32_t column, uint32_t row, uint8_t limit) {
    uint8_t least = 0;
    for (size_t level = levels_.size(); level-- > 0;) {
      Node& node = levels_[level][size_t{row >> level} * halved(columns_, level) + (column >> level)];
      node.least = std::max(node.least, least);
      while (!node.isKnown && node.least < limit) {
        node.isKnown = bits.take();
        node.least += !node.isKnown;
      }
      least = node.least;
    }
    return least;
  }

 private:
  struct Node {
    uint8_t least = 0;
    bool isKnown = false;
  };

  const uint32_t columns_;
  std::vector<std::vector<Node>> levels_;
};

// Reads what a packet's header says of one band. `area` is the precinct's part of that, with the most planes that a
// block can have. The blocks get their lengths, but not yet their data.
void readBlocks(HeaderBits& bits, const Coding& coding, const CodeBlock& area, std::vector<CodeBlock>& blocks) {
  const uint32_t columns = divideUp(area.width, coding.blockWidth);
  const uint32_t rows = divideUp(area.height, coding.blockHeight);
  TagTree firstLayers(columns, rows);
  TagTree emptyPlanes(columns, rows);
  for (uint32_t row = 0; row < rows; row++) {
    for (uint32_t column = 0; column < columns; column++) {
      if (firstLayers.read(bits, column, row, 1) > 0) continue;
      const uint32_t planes = area.planes - emptyPlanes.read(bits, column, row, area.planes);
      const uint32_t passes = bits.takePassCount();
      // With fewer passes the image is lossy, and a decoder has to guess the rest.
      expect(planes <= kMaxPlanes && passes + 2 == 3 * planes);
      unsigned lengthBits = 3 + 31 - __builtin_clz(passes);
      while (bits.take()) expect(++lengthBits <= 32);
      const uint32_t x = column * coding.blockWidth;
      const uint32_t y = row * coding.blockHeight;
      blocks.push_back({area.band,
                        area.left + x,
                        area.top + y,
                        std::min(coding.blockWidth, area.width - x),
                        std::min(coding.blockHeight, area.height - y),
                        planes,
                        {nullptr, bits.take(lengthBits)}});
    }
  }
}

// The bands that a resolution adds, each as if it were one block.
std::vector<CodeBlock> bandsOf(const PlainImage& image, const Coding& coding, unsigned resolution) {
  const uint32_t width = halved(image.width, image.levels - resolution);
  const uint32_t height = halved(image.height, image.levels - resolution);
  const auto planes = [&](Band band) -> uint32_t {
    return std::max(0, coding.planes[resolution == 0 ? 0 : 3 * (resolution - 1) + int(band)]);
  };
  if (resolution == 0) return {{Band::kLow, 0, 0, width, height, planes(Band::kLow), {}}};
  const uint32_t left = halved(width, 1);
  const uint32_t top = halved(height, 1);
  return {{Band::kHighAcross, left, 0, width - left, top, planes(Band::kHighAcross), {}},
          {Band::kHighDown, 0, top, left, height - top, planes(Band::kHighDown), {}},
          {Band::kHighBoth, left, top, width - left, height - top, planes(Band::kHighBoth), {}}};
}

// Reads the packet of the precinct that starts at `x` and `y` in each of the bands.
void readPacket(ByteReader& packets, const Coding& coding, const std::vector<CodeBlock>& bands, uint32_t x, uint32_t y,
                uint32_t side, std::vector<CodeBlock>& blocks) {
  const size_t first = blocks.size();
  HeaderBits bits(packets);
  const bool isEmpty = !bits.take();
  for (const CodeBlock& band : bands) {
    if (isEmpty || x >= band.width || y >= band.height) continue;
    const uint32_t width = std::min(side, band.width - x);
    const uint32_t height = std::min(side, band.height - y);
    readBlocks(bits, coding, {band.band, band.left + x, band.top + y, width, height, band.planes, {}}, blocks);
  }
  bits.finish();
  for (size_t block = first; block < blocks.size(); block++) blocks[block].data = packets.take(blocks[block].data.size);
}

}  // namespace

std::optional<PlainImage> readPlainImage(codecs::Bytes bytes) try {
  ByteReader stream(bytes);
  PlainImage image{};
  const Coding coding = readMainHeader(stream, image);
  ByteReader packets = readTile(stream);
  for (unsigned resolution = 0; resolution <= image.levels; resolution++) {
    const std::vector<CodeBlock> bands = bandsOf(image, coding, resolution);
    const uint32_t side = resolution == 0 ? kPrecinctSide : kPrecinctSide / 2;
    const uint32_t columns = divideUp(halved(image.width, image.levels - resolution), kPrecinctSide);
    const uint32_t rows = divideUp(halved(image.height, image.levels - resolution), kPrecinctSide);
    for (uint32_t precinct = 0; precinct < columns * rows; precinct++) {
      readPacket(packets, coding, bands, precinct % columns * side, precinct / columns * side, side, image.blocks);
    }
  }
  expect(packets.rest().size == 0);
  return image;
} catch (const Error&) {
  return std::nullopt;
}

}  // namespace netcdf::grib::jpeg2000
