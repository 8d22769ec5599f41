#include "core/chunks/overlap_mover.h"

#include <algorithm>
#include <cmath>

#include "core/chunks/bit_rounding.h"
#include "core/kernels/lanes.h"
#include "core/plan.h"

namespace netcdf::chunks {
namespace {

// An overlap with fewer elements is not worth dividing among threads.
constexpr int64_t kSmallOverlap = 32 << 10;
// Rows of at least this many elements are joined from their byte planes straight into the caller's array.
constexpr int64_t kLongRow = 16;
// A shorter row has too few whole cache lines to gain from storing them past the cache.
constexpr int64_t kStreamedRowBytes = 1024;
// Decoding a gap of this many bytes costs less than starting another part.
constexpr int64_t kBridgedBytes = 256;

int64_t segmentLength(const ChunkAxis& axis, int64_t segment) {
  return axis.starts.at(segment + 1) - axis.starts.at(segment);
}

// Calls `visit` with each axis, last first, and the segment of it that a chunk's overlap takes.
template <class Visit>
void forEachSegment(const OverlapRun& overlaps, int64_t chunk, const Visit& visit) {
  int64_t rest = overlaps.first + chunk;
  for (size_t axis = overlaps.axes.size(); axis-- > 0;) {
    const int64_t count = overlaps.axes[axis].count;
    visit(axis, rest % count);
    rest /= count;
  }
}

void copyTable(const Numbers& numbers, int64_t start, int64_t length, Stride& stride) {
  if (!stride.table) stride.table.emplace();
  stride.table->clear();
  for (int64_t i = 0; i < length; i++) stride.table->push_back(numbers.at(start + i));
}

// Calls `visit` with where each run along the region's last axis starts on both sides, and with that axis.
template <class Visit>
void forEachRow(const Region& region, size_t axis, int64_t from, int64_t to, const Visit& visit) {
  if (axis + 1 >= region.axes.size()) return visit(from, to, region.axes.empty() ? Axis{} : region.axes.back());
  const Axis& outer = region.axes[axis];
  for (int64_t i = 0; i < outer.length; i++) {
    forEachRow(region, axis + 1, from + outer.steps[kFrom].at(i), to + outer.steps[kTo].at(i), visit);
  }
}

template <class Visit>
void forEachRow(const Region& region, const Visit& visit) {
  forEachRow(region, 0, region.offset[kFrom], region.offset[kTo], visit);
}

bool hasLongDenseRows(const Region& region, int64_t width) {
  if (region.axes.empty()) return false;
  const Axis& row = region.axes.back();
  return row.length >= kLongRow && row.steps[kFrom].is(width) && row.steps[kTo].is(width);
}

// Joins the byte planes of long dense rows into the caller's array.
void joinRows(const Decoded& chunk, const Region& region, std::byte* array, bool isHuge) {
  const int64_t rowBytes = region.axes.back().length * chunk.width;
  if (!isHuge || rowBytes < kStreamedRowBytes) {
    return forEachRow(region,
                      [&](int64_t from, int64_t to, const Axis&) { chunk.join(from, from + rowBytes, array + to); });
  }
  const CopyKernel stream = activeKernels().copy[0][false].streamed;
  Strip joined;
  forEachRow(region, [&](int64_t from, int64_t to, const Axis&) {
    for (int64_t done = 0; done < rowBytes; done += sizeof joined.bytes) {
      const int64_t bytes = std::min<int64_t>(sizeof joined.bytes, rowBytes - done);
      chunk.join(from + done, from + done + bytes, joined.bytes);
      stream({joined.bytes, array + to + done, 1, bytes, 0, 1, 0});
    }
  });
  endStreaming();
}

// Whether the job would only put NaN in the place of NaN.
bool masksOnlyNan(const GatherJob& job) {
  const Type type = job.from.type;
  if (!job.unpack || !isFloat(type) || job.to.type != type || job.from.bigEndian != job.to.bigEndian) return false;
  const auto& [scale, offset, missing, validRange] = *job.unpack;
  for (int64_t i = 0; i < static_cast<int64_t>(missing.size()) / widthOf(type); i++) {
    if (!std::isnan(type == Type::kFloat32 ? load<float>(missing.data(), i) : load<double>(missing.data(), i)))
      return false;
  }
  return scale == 1 && offset == 0 && validRange.empty();
}

std::vector<codecs::Part> joinedParts(std::vector<Extent> runs, uint8_t* chunk) {
  std::sort(runs.begin(), runs.end(), [](Extent a, Extent b) { return a.begin < b.begin; });
  std::vector<codecs::Part> parts;
  for (size_t next = 0; next < runs.size();) {
    Extent run = runs[next];
    for (; next < runs.size() && runs[next].begin <= run.end + kBridgedBytes; next++) {
      run.end = std::max(run.end, runs[next].end);
    }
    parts.push_back({static_cast<size_t>(run.begin), {chunk + run.begin, static_cast<size_t>(run.length())}});
  }
  return parts;
}

}  // namespace

int64_t overlapSize(const OverlapRun& overlaps, int64_t chunk) {
  int64_t size = 1;
  forEachSegment(overlaps, chunk,
                 [&](size_t axis, int64_t segment) { size *= segmentLength(overlaps.axes[axis], segment); });
  return size;
}

OverlapMover::OverlapMover(const ChunkJob& job, const Cancellation& cancellation)
    : format_(job.format),
      overlaps_(*job.overlaps),
      cancellation_(cancellation),
      job_(overlaps_.elements),
      chunk_(job.mode == Mode::kEncode ? job_.to : job_.from),
      array_(job.mode == Mode::kEncode ? job_.from : job_.to),
      mover_(job_) {
  // One more axis runs through the bytes of a raw element. For a number, its length is 1.
  const int64_t width = widthOf(chunk_.type);
  job_.shape.assign(overlaps_.axes.size() + 1, format_.elementSize() / width);
  chunk_.strides.assign(job_.shape.size(), {width});
  array_.strides.assign(job_.shape.size(), {widthOf(array_.type)});
}

void OverlapMover::select(int64_t chunk) {
  chunk_.offset = overlaps_.chunkOffset;
  array_.offset = 0;
  forEachSegment(overlaps_, chunk, [this](size_t axis, int64_t segment) { layOut(axis, segment); });
}

void OverlapMover::layOut(size_t number, int64_t segment) {
  const ChunkAxis& axis = overlaps_.axes[number];
  const int64_t start = axis.starts.at(segment);
  const int64_t length = job_.shape[number] = segmentLength(axis, segment);
  if (axis.arrayOffsets) {
    copyTable(axis.chunkOffsets, start, length, chunk_.strides[number]);
    copyTable(*axis.arrayOffsets, start, length, array_.strides[number]);
  } else {
    chunk_.offset += axis.chunkOffsets.at(segment);
    array_.offset += start * axis.arrayStride;
    chunk_.strides[number].bytes = axis.chunkStride;
    array_.strides[number].bytes = axis.arrayStride;
  }
}

uint8_t* OverlapMover::placeOfWholeChunk() {
  const int64_t width = widthOf(chunk_.type);
  if (count() * width != format_.chunkSize || !(mover_.keepsBytes() || masksOnlyNan(job_))) return nullptr;
  // Most chunks are narrower than the array, which shows without the cost of a plan.
  for (size_t axis = 0; axis < job_.shape.size(); axis++) {
    if (job_.shape[axis] > 1 && chunk_.strides[axis].bytes != array_.strides[axis].bytes) return nullptr;
  }
  // The plan needs only the chunk's size.
  pointAt(nullptr, format_.chunkSize);
  const Plan plan(job_);
  if (plan.isEmpty()) return nullptr;
  region_ = plan.region();
  region_.arrangeBy(kTo);
  const bool isOnePiece = region_.count() == count() && region_.isDense(kFrom, width) && region_.isDense(kTo, width);
  return isOnePiece ? reinterpret_cast<uint8_t*>(array_.memory + region_.offset[kTo]) : nullptr;
}

std::vector<codecs::Part> OverlapMover::partsIn(uint8_t* chunk) {
  pointAt(asBytes(chunk), format_.chunkSize);
  const Plan plan(job_);
  if (plan.isEmpty()) return {};
  region_ = plan.region();
  region_.arrangeBy(kFrom);
  const int64_t width = widthOf(chunk_.type);
  std::vector<Extent> runs;
  forEachRow(region_, [&](int64_t from, int64_t, const Axis& row) {
    const Steps& steps = row.steps[kFrom];
    if (!steps.table && steps.stride >= 0 && steps.stride <= kBridgedBytes) {
      return runs.push_back({from, from + steps.at(row.length - 1) + width});
    }
    for (int64_t i = 0; i < row.length; i++) runs.push_back({from + steps.at(i), from + steps.at(i) + width});
  });
  return joinedParts(std::move(runs), chunk);
}

void OverlapMover::readFrom(codecs::Bytes part, int64_t offset) {
  pointAt(asBytes(part.data), static_cast<int64_t>(part.size));
  chunk_.offset -= offset;
  move();
}

void OverlapMover::readFrom(Decoded chunk, Scratch& scratch) {
  pointAt(chunk.data, format_.chunkSize);
  if (chunk.blockSize == 0) return move();
  const Plan plan(job_);
  if (plan.isEmpty()) return;
  const int64_t width = format_.elementSize();
  if (mover_.keepsBytes() && width == mover_.width(kFrom) && hasLongDenseRows(plan.region(), width)) {
    return joinRows(chunk, plan.region(), array_.memory, array_.size >= kStreamedBytes);
  }
  const int64_t first = plan.extent(kFrom).begin / width;
  const int64_t count = (plan.extent(kFrom).end - 1) / width - first + 1;
  std::byte* joined = asBytes(scratch.beside({reinterpret_cast<const uint8_t*>(chunk.data)}, format_.chunkSize).data);
  chunk.join(first * width, (first + count) * width, joined + first * width);
  pointAt(joined, format_.chunkSize);
  move();
}

void OverlapMover::readFrom(File& file, int64_t position) {
  chunk_.file = &file;
  chunk_.offset += position;
  gather(job_, cancellation_);
}

void OverlapMover::readFrom(const std::vector<std::byte>& element) {
  pointAt(element.data(), format_.elementSize());
  chunk_.offset = 0;
  for (size_t axis = 0; axis < overlaps_.axes.size(); axis++) chunk_.strides[axis] = {};
  move();
}

void OverlapMover::writeTo(uint8_t* chunk) {
  pointAt(asBytes(chunk), format_.chunkSize);
  move();
  if (!format_.significantBits) return;
  const BitRounding rounding(chunk_.type, chunk_.bigEndian, *format_.significantBits, format_.fill.data());
  const Plan plan(job_);
  if (plan.isEmpty()) return;
  forEachRow(plan.region(), [&](int64_t, int64_t to, const Axis& row) {
    rounding.apply(chunk_.memory + to, row.steps[kTo], row.length);
  });
}

// An operand has one pointer for both directions; a source is never written through it.
void OverlapMover::pointAt(const std::byte* memory, int64_t size) {
  chunk_.file = nullptr;
  chunk_.memory = const_cast<std::byte*>(memory);
  chunk_.size = size;
}

int64_t OverlapMover::count() const {
  int64_t size = 1;
  for (const int64_t length : job_.shape) size *= length;
  return size;
}

void OverlapMover::move() {
  if (count() > kSmallOverlap) return gather(job_, cancellation_);
  const Plan plan(job_);
  if (plan.isEmpty()) return;
  region_ = plan.region();
  mover_.move(region_, job_.from.memory, job_.to.memory);
}

}  // namespace netcdf::chunks
