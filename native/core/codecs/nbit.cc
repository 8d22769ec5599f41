#include <algorithm>
#include <cstring>
#include <vector>

#include "core/codecs/bit_reader.h"
#include "core/codecs/codec.h"

namespace netcdf::codecs {
namespace {

enum TypeClass : uint32_t { kAtomic = 1, kArray = 2, kCompound = 3, kOpaque = 4 };
constexpr size_t kMaxDepth = 32;

// The stored bits of one byte of an element.
struct BytePart {
  uint32_t offset;
  uint8_t width;
  uint8_t shift;
};

// Turns the type that the parameters describe into the parts of an element, in stored order.
class TypeParser {
 public:
  explicit TypeParser(const Parameters& parameters) : parameters_(parameters) {}

  std::vector<BytePart> parse(size_t elementSize, size_t storedSize) {
    // Each part is a byte of its own, and takes at least a bit of the stored data.
    maxParts_ = std::min(elementSize, 8 * storedSize);
    parseType(0, elementSize, 0);
    return std::move(parts_);
  }

 private:
  size_t next() { return requiredParameter(parameters_, position_++); }

  static void require(bool valid) {
    if (!valid) throwCorrupt("the parameters describe an invalid type");
  }

  void add(size_t offset, size_t width, size_t shift) {
    require(parts_.size() < maxParts_);
    parts_.push_back({static_cast<uint32_t>(offset), static_cast<uint8_t>(width), static_cast<uint8_t>(shift)});
  }

  // Parses a type that starts at `offset` and must end by `end`, and returns its size.
  size_t parseType(size_t offset, size_t end, size_t depth) {
    const size_t typeClass = next();
    const size_t size = next();
    require(size > 0 && offset + size <= end && depth < kMaxDepth);
    if (typeClass == kAtomic) {
      parseAtomic(offset, size);
    } else if (typeClass == kArray) {
      const size_t base = position_;
      for (size_t done = 0; done < size;) {
        position_ = base;
        done += parseType(offset + done, offset + size, depth + 1);
      }
    } else if (typeClass == kCompound) {
      size_t members = next();
      require(members > 0);
      for (; members > 0; members--) parseType(offset + next(), offset + size, depth + 1);
    } else {
      require(typeClass == kOpaque);
      for (size_t byte = 0; byte < size; byte++) add(offset + byte, 8, 0);
    }
    return size;
  }

  void parseAtomic(size_t offset, size_t size) {
    const bool bigEndian = next() == 1;
    const size_t precision = next();
    const size_t lowest = next();
    require(precision > 0 && lowest + precision <= 8 * size);
    for (size_t top = lowest + precision; top > lowest;) {
      const size_t byte = (top - 1) / 8;
      const size_t bottom = std::max(lowest, 8 * byte);
      add(offset + (bigEndian ? size - 1 - byte : byte), top - bottom, bottom % 8);
      top = bottom;
    }
  }

  const Parameters& parameters_;
  size_t position_ = 3;
  size_t maxParts_ = 0;
  std::vector<BytePart> parts_;
};

}  // namespace

// The parameters are their own count, whether every bit is significant, the element count, and the type.
Bytes decodeNbit(const Parameters& parameters, Bytes in, MutableBytes out) {
  if (requiredParameter(parameters, 1) != 0) return in;
  const size_t elementSize = firstBytes(out, requiredParameter(parameters, 4)).size;
  const size_t total = firstBytes(out, uint64_t{parameters[2]} * elementSize).size;
  const std::vector<BytePart> parts = TypeParser(parameters).parse(elementSize, in.size);
  std::memset(out.data, 0, total);
  BitReader reader(in);
  for (size_t element = 0; element < total; element += elementSize) {
    for (const BytePart& part : parts) {
      out.data[element + part.offset] = static_cast<uint8_t>(reader.take(part.width) << part.shift);
    }
  }
  return {out.data, total};
}

}  // namespace netcdf::codecs
