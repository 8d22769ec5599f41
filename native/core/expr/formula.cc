#include "core/expr/formula.h"

#include <algorithm>
#include <chrono>
#include <random>

#include "core/divide_up.h"
#include "core/expr/thread_buffer.h"
#include "core/platform.h"
#include "core/pool.h"

namespace netcdf::expr {
namespace {

constexpr int kSamples = 32;
// What a thread reads at a time, over all inputs, unless they are so many that each read would be tiny.
constexpr int64_t kTileBytes = 256 * 1024;
constexpr int64_t kLeastTileLength = 2048;
constexpr int64_t kTilesPerBatch = 8;

void require(bool holds, const char* wanted) {
  if (!holds) throw Error(ErrorCode::kInvalidArgument, std::string("a formula must have ") + wanted);
}

int64_t sizeOf(const std::vector<int64_t>& shape) {
  int64_t size = 1;
  for (const int64_t length : shape)
    require(length > 0 && !__builtin_mul_overflow(size, length, &size) && size <= kMaxOffset, "a possible shape");
  return size;
}

const Formula& checked(const Formula& formula) {
  const auto fits = [](int64_t length, const Stride& stride) {
    return !stride.table || static_cast<int64_t>(stride.table->size()) == length;
  };
  const std::vector<int64_t>& shape = formula.shape;
  sizeOf(shape);
  for (const Input& input : formula.inputs) {
    const std::vector<Stride>& strides = input.from.strides;
    require(std::equal(shape.begin(), shape.end(), strides.begin(), strides.end(), fits), "a stride for each axis");
    require(isFloat(input.type), "inputs that are read as floats");
  }
  return formula;
}

// Where an index of an axis lies, counting from `position`.
int64_t moved(int64_t position, const Stride& stride, int64_t index) {
  int64_t step = stride.table ? (*stride.table)[index] : 0;
  const bool overflows = !stride.table && __builtin_mul_overflow(stride.bytes, index, &step);
  require(!overflows && !__builtin_add_overflow(position, step, &position), "inputs that a file could hold");
  return position;
}

// The source of a job that would do nothing but copy a run of memory; otherwise null.
const std::byte* plainSourceOf(const GatherJob& job) {
  const Operand& from = job.from;
  if (!from.memory || job.unpack || from.type != job.to.type || from.bigEndian != job.to.bigEndian) return nullptr;
  for (size_t axis = 0; axis < job.shape.size(); axis++) {
    const Stride& stride = from.strides[axis];
    if (stride.table || (job.shape[axis] > 1 && stride.bytes != job.to.strides[axis].bytes)) return nullptr;
  }
  if (from.offset < 0 || from.offset > from.size - job.to.size) return nullptr;
  const std::byte* const first = from.memory + from.offset;
  return reinterpret_cast<uintptr_t>(first) % widthOf(from.type) == 0 ? first : nullptr;
}

// Whole runs of the last axes where they fit, so that a tile is few boxes.
int64_t tileLengthFor(const Formula& formula) {
  int64_t width = 0;
  for (const Input& input : formula.inputs) width += widthOf(input.type);
  const int64_t most = std::max(kLeastTileLength, kTileBytes / std::max<int64_t>(width, sizeof(double)));
  int64_t run = 1;
  for (size_t axis = formula.shape.size(); axis-- > 0 && formula.shape[axis] <= most / run;) run *= formula.shape[axis];
  return most - most % run;
}

}  // namespace

std::vector<const File*> filesOf(const Formula& formula) {
  std::vector<const File*> files;
  for (const Input& input : formula.inputs) {
    const File* const file = input.from.file;
    if (file && std::find(files.begin(), files.end(), file) == files.end()) files.push_back(file);
  }
  return files;
}

// Asking for a page brings it in, so the same ones must not be asked for each time.
bool areCached(const Formula& formula) {
  std::mt19937_64 random(std::chrono::steady_clock::now().time_since_epoch().count());
  for (const Input& input : checked(formula).inputs) {
    const Operand& from = input.from;
    if (from.file && from.file->isAlwaysDirect()) return false;
    for (int sample = 0; from.file && sample < kSamples; sample++) {
      int64_t position = from.offset;
      for (size_t axis = 0; axis < formula.shape.size(); axis++)
        position = moved(position, from.strides[axis], static_cast<int64_t>(random() % formula.shape[axis]));
      if (platform::isUncached(from.file->descriptor(), position)) return false;
    }
  }
  return true;
}

FormulaReader::FormulaReader(const Formula& formula, Type type, const Cancellation& cancellation)
    : formula_(checked(formula)), type_(type), cancellation_(cancellation) {
  require(isFloat(type), "a result of floats");
  for (const Input& input : formula.inputs) {
    // A user who has chosen how the file is read keeps that choice.
    const File* const file = input.from.file;
    const bool isOurChoice = file && file->allowsDirect();
    unmapped_.push_back(isOurChoice ? std::make_unique<File>(file->descriptor(), file->size(), IoMode::kPread)
                                    : nullptr);
  }
}

void FormulaReader::readBox(std::byte* into, const std::vector<int64_t>& origin,
                            const std::vector<int64_t>& shape) const {
  const std::vector<Input>& inputs = formula_.inputs;
  if (inputs.size() == 1 && formula_.program.isEmpty())
    return gather(jobFor(0, into, type_, origin, shape), cancellation_);

  const int64_t count = sizeOf(shape);
  const auto roomFor = [count](const Input& input) { return divideUp(count * widthOf(input.type), 64) * 64; };
  int64_t room = 0;
  for (const Input& input : inputs) room += roomFor(input);
  thread_local ThreadBuffer buffer;
  std::byte* next = buffer.withRoomFor(room);
  std::vector<Column> columns;
  for (size_t n = 0; n < inputs.size(); next += roomFor(inputs[n++])) {
    const GatherJob job = jobFor(n, next, inputs[n].type, origin, shape);
    const std::byte* const plain = plainSourceOf(job);
    if (!plain) gather(job, cancellation_);
    columns.push_back({plain ? plain : next, inputs[n].type});
  }
  formula_.program.run(columns, into, type_, count);
}

// A range is a few boxes: each is the largest that starts where the last one ended.
void FormulaReader::readRange(std::byte* into, int64_t begin, int64_t end) const {
  const std::vector<int64_t>& lengths = formula_.shape;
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
    readBox(into + (next - begin) * widthOf(type_), origin, shape);
  }
}

GatherJob FormulaReader::jobFor(size_t input, std::byte* into, Type type, const std::vector<int64_t>& origin,
                                const std::vector<int64_t>& shape) const {
  const Operand& whole = formula_.inputs[input].from;
  File* const file = unmapped_[input] ? unmapped_[input].get() : whole.file;
  const std::vector<Stride> strides(shape.size());
  GatherJob job{shape,
                {file, whole.memory, whole.size, whole.type, whole.bigEndian, whole.offset, strides},
                {nullptr, into, widthOf(type), type, kHostIsBigEndian, 0, strides},
                formula_.inputs[input].unpack,
                std::nullopt};
  for (size_t axis = shape.size(); axis-- > 0;) {
    const Stride& stride = whole.strides[axis];
    // Without a table, a tile that lies within one step may be read where it lies.
    if (stride.table && shape[axis] > 1) {
      const auto first = stride.table->begin() + origin[axis];
      job.from.strides[axis].table.emplace(first, first + shape[axis]);
    } else {
      job.from.strides[axis].bytes = stride.bytes;
      job.from.offset = moved(job.from.offset, stride, origin[axis]);
    }
    job.to.strides[axis].bytes = job.to.size;
    job.to.size *= shape[axis];
  }
  return job;
}

void evaluate(const Formula& formula, Type type, std::byte* into, int64_t size, const Cancellation& cancellation) {
  const FormulaReader reader(formula, type, cancellation);
  const int64_t count = sizeOf(formula.shape);
  require(count <= size / widthOf(type), "room for its result");
  const int64_t length = tileLengthFor(formula);
  pool::parallelFor(divideUp(count, length), kTilesPerBatch, cancellation, [&](int64_t first, int64_t last) {
    for (int64_t begin = first * length; begin < last * length; begin += length)
      reader.readRange(into + begin * widthOf(type), begin, std::min(count, begin + length));
  });
}

}  // namespace netcdf::expr
