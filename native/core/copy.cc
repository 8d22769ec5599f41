#include "core/copy.h"

#include <algorithm>
#include <cstring>

#include "core/kernels/lanes.h"

namespace netcdf {
namespace {

// Rows shorter than this many elements cost more to start than to copy.
constexpr int64_t kShortRow = 4;
// How many short rows are copied column by column before moving on, so that they stay in the cache.
constexpr int64_t kRowsAtOnce = 256;
// From here on the C library's `memcpy` is worth its call.
constexpr int64_t kLongRowBytes = 1024;

using AnyPlaneCopy = void (*)(const Axis& rows, const Axis& columns, const std::byte* from, std::byte* to);

template <class Word, bool Swap>
void copyLine(const Axis axis, int64_t begin, int64_t end, const std::byte* from, std::byte* to) {
  const Steps source = axis.steps[kFrom];
  const Steps target = axis.steps[kTo];
  if (axis.hasTable()) {
    for (int64_t i = begin; i < end; i++) copyWord<Word, Swap>(from + source.at(i), to + target.at(i));
  } else {
#pragma GCC unroll 4
    for (int64_t i = begin; i < end; i++) copyWord<Word, Swap>(from + i * source.stride, to + i * target.stride);
  }
}

// For the layouts that no vector kernel fits.
template <class Word, bool Swap>
void copyAnyPlane(const Axis& rows, const Axis& columns, const std::byte* from, std::byte* to) {
  const bool byColumn = columns.length < kShortRow && rows.length > columns.length;
  const Axis& outer = byColumn ? columns : rows;
  const Axis& inner = byColumn ? rows : columns;
  const int64_t block = byColumn ? kRowsAtOnce : inner.length;
  for (int64_t begin = 0; begin < inner.length; begin += block) {
    const int64_t end = std::min(begin + block, inner.length);
    for (int64_t i = 0; i < outer.length; i++) {
      copyLine<Word, Swap>(inner, begin, end, from + outer.steps[kFrom].at(i), to + outer.steps[kTo].at(i));
    }
  }
}

constexpr AnyPlaneCopy kAnyPlaneCopies[4][2] = {{copyAnyPlane<uint8_t, false>, copyAnyPlane<uint8_t, false>},
                                                {copyAnyPlane<uint16_t, false>, copyAnyPlane<uint16_t, true>},
                                                {copyAnyPlane<uint32_t, false>, copyAnyPlane<uint32_t, true>},
                                                {copyAnyPlane<uint64_t, false>, copyAnyPlane<uint64_t, true>}};

void copyLongRows(const Plane& plane) {
  for (int64_t row = 0; row < plane.rows; row++) {
    std::memcpy(plane.to + row * plane.toRowStride, plane.from + row * plane.fromRowStride,
                plane.columns * plane.fromColumnStride);
  }
}

// The last two axes of a region, and the loop that suits them.
class PlaneCopier {
 public:
  // Takes the axes out of `region`.
  PlaneCopier(const Kernels& kernels, Region& region, int64_t width, bool swap, Stores stores) {
    const int logWidth = __builtin_ctzll(width);
    const CopyKernels& copies = kernels.copy[logWidth][swap];
    anyPlane_ = kAnyPlaneCopies[logWidth][swap];
    if (region.axes.empty()) return;
    const size_t fastest = region.fastestAxis(kFrom);
    columns_ = region.axes.back();
    region.axes.pop_back();
    if (columns_.steps[kTo].is(width) && columns_.length >= kShortRow) kernel_ = rowKernel(copies, width, swap, stores);
    if (region.axes.empty()) return;

    const bool transposes = !kernel_ && fastest < region.axes.size();
    const auto rows = transposes ? region.axes.begin() + fastest : region.axes.end() - 1;
    if (kernel_ && rows->hasTable()) return;
    if (transposes && !rows->hasTable() && rows->steps[kFrom].stride < 0) region.flip(*rows);
    rows_ = *rows;
    region.axes.erase(rows);
    if (transposes && !rows_.hasTable() && !columns_.hasTable() && rows_.steps[kFrom].is(width) &&
        columns_.steps[kTo].is(width) && columns_.length >= kShortRow) {
      kernel_ = copies.transposed;
    }
  }

  // Copies a plane for each index of the axes that are left.
  void copy(const Axis* axis, const Axis* end, const std::byte* from, std::byte* to) const {
    if (axis != end) {
      for (int64_t i = 0; i < axis->length; i++) {
        copy(axis + 1, end, from + axis->steps[kFrom].at(i), to + axis->steps[kTo].at(i));
      }
    } else if (kernel_) {
      kernel_({from, to, rows_.length, columns_.length, rows_.steps[kFrom].stride, columns_.steps[kFrom].stride,
               rows_.steps[kTo].stride});
    } else {
      anyPlane_(rows_, columns_, from, to);
    }
  }

 private:
  CopyKernel rowKernel(const CopyKernels& copies, int64_t width, bool swap, Stores stores) const {
    const Steps& source = columns_.steps[kFrom];
    const bool isLong = columns_.length * width >= kLongRowBytes;
    if (source.is(width) && isLong && stores == Stores::kStreamed) return copies.streamed;
    if (source.is(width)) return !swap && isLong ? copyLongRows : copies.dense;
    if (source.is(-width)) return copies.reversed;
    if (source.is(2 * width)) return copies.everySecond;
    return source.is(0) ? copies.repeated : nullptr;
  }

  Axis rows_;
  Axis columns_;
  CopyKernel kernel_ = nullptr;
  AnyPlaneCopy anyPlane_;
};

}  // namespace

void copyRegion(const Kernels& kernels, Region& region, const std::byte* from, std::byte* to, int64_t width, bool swap,
                Stores stores) {
  region.arrangeBy(kTo);
  const PlaneCopier planes(kernels, region, width, swap && width > 1, stores);
  const Axis* outer = region.axes.data();
  planes.copy(outer, outer + region.axes.size(), from + region.offset[kFrom], to + region.offset[kTo]);
  if (stores == Stores::kStreamed) endStreaming();
}

}  // namespace netcdf
