// Points and boxes of a simply packed field, for which only their own bits and the bitmap are read.
#include "core/grib/bitmap.h"
#include "core/grib/field_codecs.h"
#include "core/grib/packings.h"
#include "core/grib/point_order.h"
#include "core/mapped_pages.h"

namespace netcdf::grib {
namespace {

// Runs that lie close together are read with one call, of at most about this many bytes.
constexpr uint64_t kMaxReadBytes = 256 << 10;

// The packed values of a run, numbered without the points that have none.
struct ValueRange {
  uint64_t first;
  uint64_t count;
};

std::vector<ValueRange> findValues(const Field& field, const PackedBits& bitmap, const std::vector<StoredRun>& runs) {
  std::vector<ValueRange> ranges;
  uint64_t point = 0;
  uint64_t before = 0;
  for (const StoredRun& run : runs) {
    before += field.bitmapOffset ? countSetBits(bitmap, point, run.first) : run.first - point;
    point = run.first;
    ranges.push_back({before, field.bitmapOffset ? countSetBits(bitmap, point, point + run.count) : run.count});
  }
  return ranges;
}

// Gives the packed values of one range after another.
class DataWindow {
 public:
  DataWindow(const Field& field, unsigned width, codecs::StoredBytes& in, const std::vector<ValueRange>& ranges)
      : field_(field), width_(width), in_(in), ranges_(ranges) {}

  const PackedBits& bits() const { return bits_; }

  // Makes `bits` hold a range, and returns where it starts there.
  uint64_t moveTo(size_t range) {
    if (range == nextUnread_) readFrom(range);
    return ranges_[range].first * width_ - 8 * begin_;
  }

 private:
  uint64_t beginOf(size_t range) const { return ranges_[range].first * width_ / 8; }
  uint64_t endOf(size_t range) const { return bytesForBits((ranges_[range].first + ranges_[range].count) * width_); }

  void readFrom(size_t range) {
    begin_ = beginOf(range);
    uint64_t end = endOf(range);
    for (nextUnread_ = range + 1; nextUnread_ < ranges_.size(); nextUnread_++) {
      if (beginOf(nextUnread_) > end + kSystemCallBytes || end - begin_ > kMaxReadBytes) break;
      end = std::max(end, endOf(nextUnread_));
    }
    bits_ = PackedBits(end > begin_ ? in_.read(field_.dataOffset + begin_, end - begin_) : codecs::Bytes{});
  }

  const Field& field_;
  const uint64_t width_;
  codecs::StoredBytes& in_;
  const std::vector<ValueRange>& ranges_;
  PackedBits bits_;
  uint64_t begin_ = 0;
  size_t nextUnread_ = 0;
};

}  // namespace

void decodeSimpleParts(const codecs::Parameters& words, codecs::StoredBytes& in,
                       const std::vector<codecs::Part>& parts) {
  ParameterReader parameters(words);
  const Field field(parameters);
  const FixedWidth packing(parameters);
  if (field.isBoustrophedonic) codecs::throwCorrupt("simple packing does not turn rows round");
  // It is copied because the next read takes the place of this one.
  const codecs::Bytes read =
      field.bitmapOffset ? in.read(*field.bitmapOffset, bytesForBits(field.points())) : codecs::Bytes{};
  const std::vector<uint8_t> marks(read.data, read.data + read.size);
  const PackedBits bitmap({marks.data(), marks.size()});
  // A part fails if the whole would.
  const uint64_t valueCount = field.bitmapOffset ? countSetBits(bitmap, 0, field.points()) : field.points();
  field.checkValueCount(valueCount);
  if (bytesForBits(valueCount * packing.width) > field.dataLength) codecs::throwCorrupt("the data ends too soon");

  const std::vector<StoredRun> runs = storedRunsOf(field, parts);
  const std::vector<ValueRange> ranges = findValues(field, bitmap, runs);
  DataWindow window(field, packing.width, in, ranges);
  for (size_t i = 0; i < runs.size(); i++) {
    const StoredRun& run = runs[i];
    const uint64_t count = ranges[i].count;
    const uint64_t position = window.moveTo(i);
    packing.unpack(window.bits(), position, {field, run.out + (run.count - count) * field.valueSize, count});
    spreadValues(bitmap, run.first, run.count, count, field.valueSize, run.out);
    if (run.isBackwards) reverseValues(run.out, run.count, field.valueSize);
  }
}

}  // namespace netcdf::grib
