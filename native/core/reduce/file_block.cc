#include "core/reduce/file_block.h"

#include <algorithm>
#include <chrono>
#include <functional>
#include <memory>
#include <numeric>
#include <random>

#include "core/platform.h"

namespace netcdf::reduce {
namespace {

constexpr int kSamples = 32;

void checkShape(const PlacedValues& values) {
  const auto fits = [](int64_t length, const Stride& stride) {
    return length > 0 && (!stride.table || static_cast<int64_t>(stride.table->size()) == length);
  };
  const std::vector<Stride>& strides = values.from.strides;
  if (!values.from.file || !std::equal(values.shape.begin(), values.shape.end(), strides.begin(), strides.end(), fits))
    throw Error(ErrorCode::kInvalidArgument, "the values of a reduction need a file, and a stride for each axis");
}

// Where an index of an axis lies, counting from `position`.
int64_t moved(int64_t position, const Stride& stride, int64_t index) {
  int64_t step = stride.table ? (*stride.table)[index] : 0;
  const bool overflows = !stride.table && __builtin_mul_overflow(stride.bytes, index, &step);
  if (overflows || __builtin_add_overflow(position, step, &position))
    throw Error(ErrorCode::kInvalidArgument, "the values of a reduction lie outside any file");
  return position;
}

std::byte* threadBuffer(int64_t bytes) {
  struct alignas(64) Line {
    std::byte bytes[64];
  };
  thread_local std::vector<Line> lines;
  lines.resize(std::max(lines.size(), static_cast<size_t>(bytes) / sizeof(Line) + 1));
  return reinterpret_cast<std::byte*>(lines.data());
}

}  // namespace

// Asking for a page brings it in, so the same ones must not be asked for each time.
bool areCached(const PlacedValues& values) {
  checkShape(values);
  if (values.from.file->isAlwaysDirect()) return false;
  std::mt19937_64 random(std::chrono::steady_clock::now().time_since_epoch().count());
  for (int sample = 0; sample < kSamples; sample++) {
    int64_t position = values.from.offset;
    for (size_t axis = 0; axis < values.shape.size(); axis++)
      position = moved(position, values.from.strides[axis], static_cast<int64_t>(random() % values.shape[axis]));
    if (platform::isUncached(values.from.file->descriptor(), position)) return false;
  }
  return true;
}

FileBlock::FileBlock(const PlacedValues& values, Type type, const Cancellation& cancellation)
    : values_((checkShape(values), values)),
      type_(type),
      cancellation_(cancellation),
      unmapped_(values.from.file->descriptor(), values.from.file->size(), IoMode::kPread) {}

const std::byte* FileBlock::readBox(const std::vector<int64_t>& origin, const std::vector<int64_t>& shape) {
  std::byte* const buffer =
      threadBuffer(std::accumulate(shape.begin(), shape.end(), widthOf(type_), std::multiplies()));
  readInto(buffer, origin, shape);
  return buffer;
}

// A range is a few boxes: each is the largest that starts where the last one ended.
const std::byte* FileBlock::readRange(int64_t begin, int64_t end) {
  std::byte* const buffer = threadBuffer((end - begin) * widthOf(type_));
  const std::vector<int64_t>& lengths = values_.shape;
  std::vector<int64_t> origin(lengths.size()), shape(lengths.size());
  for (int64_t next = begin, size = 1; next < end; next += size) {
    size = 1;
    bool isWhole = true;
    int64_t rest = next;
    for (size_t axis = lengths.size(); axis-- > 0; rest /= lengths[axis]) {
      origin[axis] = rest % lengths[axis];
      shape[axis] = isWhole ? std::min(lengths[axis] - origin[axis], (end - next) / size) : 1;
      isWhole = isWhole && shape[axis] == lengths[axis];
      size *= shape[axis];
    }
    readInto(buffer + (next - begin) * widthOf(type_), origin, shape);
  }
  return buffer;
}

void FileBlock::readInto(std::byte* into, const std::vector<int64_t>& origin, const std::vector<int64_t>& shape) {
  const Operand& whole = values_.from;
  // A user who has chosen how the file is read keeps that choice.
  File* const file = whole.file->allowsDirect() ? &unmapped_ : whole.file;
  GatherJob job{shape,
                {file, nullptr, 0, whole.type, whole.bigEndian, whole.offset, std::vector<Stride>(shape.size())},
                {nullptr, into, widthOf(type_), type_, kHostIsBigEndian, 0, std::vector<Stride>(shape.size())},
                values_.unpack,
                std::nullopt};
  for (size_t axis = shape.size(); axis-- > 0;) {
    const Stride& stride = whole.strides[axis];
    if (stride.table) {
      const auto first = stride.table->begin() + origin[axis];
      job.from.strides[axis].table.emplace(first, first + shape[axis]);
    } else {
      job.from.strides[axis].bytes = stride.bytes;
      job.from.offset = moved(job.from.offset, stride, origin[axis]);
    }
    job.to.strides[axis].bytes = job.to.size;
    job.to.size *= shape[axis];
  }
  gather(job, cancellation_);
}

}  // namespace netcdf::reduce
