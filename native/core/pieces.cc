#include "core/pieces.h"

#include <algorithm>
#include <memory>

#include "core/divide_up.h"
#include "core/mapped_pages.h"
#include "core/platform.h"
#include "core/pool.h"

namespace netcdf {
namespace {

using platform::kCacheLine;

// A piece stays in the second-level cache between the system call and the swap.
constexpr int64_t kPieceBytes = 128 << 10;
// Below this, the system call of another piece costs more than another thread saves.
constexpr int64_t kSmallPieceBytes = 64 << 10;
// A long write goes in aligned pieces, which the page cache keeps as one block each: this size, or a quarter of it.
constexpr int64_t kAlignedBytes = 2 << 20;
constexpr int64_t kBandBytes = 512 << 10;
// A band is this deep, so that it fills whole cache lines on the memory's side.
constexpr int64_t kBandRuns = 32;
// A thread claims this much at once: enough for the kernel's read-ahead to see a sequence.
constexpr int64_t kBatchBytes = 4 << 20;
// Less work than this is done before another thread could start.
constexpr int64_t kParallelBytes = 128 << 10;

// One for each side, since a piece on its way to one file may be read from another.
std::byte* stagingBuffer(Side side) {
  static_assert(kAlignedBytes >= kBandBytes + 2 * kBandRuns * 2 * kCacheLine);
  struct Buffer {
    alignas(4096) std::byte bytes[kAlignedBytes];
  };
  thread_local std::unique_ptr<Buffer> buffers[2];
  // Not `make_unique`, which would touch every page.
  if (!buffers[side]) buffers[side].reset(new Buffer);
  return buffers[side]->bytes;
}

int64_t spanOf(const Axis& axis, Side side) { return axis.steps[side].at(axis.length - 1) - axis.steps[side].at(0); }

// A job of a few pieces gets the same number for each thread, with a little room for rows that do not divide evenly.
int64_t pieceBytesFor(int64_t span, Side side) {
  // The writes to a file take turns at its lock, so there fewer pieces are better than even shares.
  if (side == kTo) return kBandBytes;
  if (span < 2 * kSmallPieceBytes) return span;
  const int64_t threads = pool::threadCount();
  const int64_t share = span / (threads * divideUp(span, threads * kPieceBytes));
  return std::max(share + share / 16, kSmallPieceBytes);
}

}  // namespace

Pieces::Pieces(Region region, Side fileSide, int64_t width)
    : region_(std::move(region)), side_(fileSide), width_(width), span_(width) {
  for (const Axis& axis : region_.axes) span_ += spanOf(axis, side_);
  Division division = divide(0, pieceBytesFor(span_, side_));

  if (side_ == kTo && region_.axes.size() == 1) alignWrites(division);

  // When the two sides run along different axes, single runs would scatter single elements over the memory.
  const size_t across = region_.axes.empty() ? 0 : region_.fastestAxis(opposite(side_));
  if (across + 1 < region_.axes.size()) {
    const int64_t length = region_.axes[across].length;
    const int64_t runs = length < 2 * kBandRuns ? length : kBandRuns;
    if (division.cuts[across].tileLength < runs) {
      bandAxis_ = across;
      division = divide(across + 1, kBandBytes / runs);
      division.cuts[across] = {runs, {}};
      division.cost *= runs;
    }
  }
  pieceCost_ = division.cost;
  tiling_.emplace(region_, std::move(division.cuts));
}

void Pieces::alignWrites(Division& division) const {
  const Axis& axis = region_.axes[0];
  const int64_t start = region_.offset[kTo];
  if (!axis.steps[kTo].is(width_) || start % width_ != 0 || span_ <= kBandBytes) return;
  const int64_t bytes = span_ >= 16 * kAlignedBytes ? kAlignedBytes : kAlignedBytes / 4;
  std::vector<int64_t> bounds{0};
  for (int64_t at = bytes - start % bytes; at < span_; at += bytes) bounds.push_back(at / width_);
  bounds.push_back(axis.length);
  division = {{{bytes / width_, std::move(bounds)}}, bytes};
}

// Takes whole axes into a run from the innermost out, and cuts the first that does not fit.
Pieces::Division Pieces::divide(size_t firstAxis, int64_t maxBytes) const {
  std::vector<Cut> cuts(region_.axes.size());
  int64_t bytes = width_;
  // A stride of zero adds elements and no bytes.
  int64_t elements = 1;
  for (size_t number = cuts.size(); number-- > firstAxis;) {
    const Axis& axis = region_.axes[number];
    const Cut& cut = cuts[number] = cutAxis(axis, bytes, maxBytes, std::max<int64_t>(kBandBytes / elements, 1));
    if (cut.tileLength < axis.length) {
      bytes += std::min(maxBytes, (cut.tileLength - 1) * axis.steps[side_].pitch());
      break;
    }
    bytes += spanOf(axis, side_);
    elements *= axis.length;
  }
  return {std::move(cuts), bytes + kSystemCallBytes};
}

// For a table, the cut's `tileLength` is the mean.
Cut Pieces::cutAxis(const Axis& axis, int64_t innerBytes, int64_t maxBytes, int64_t maxLength) const {
  const Steps& steps = axis.steps[side_];
  if (!steps.table) {
    if (!joins(steps.stride - innerBytes)) return {};
    const int64_t fitting = steps.stride == 0 ? maxLength : (maxBytes - innerBytes) / steps.stride + 1;
    return {divideUp(axis.length, divideUp(axis.length, std::min(fitting, maxLength))), {}};
  }
  std::vector<int64_t> bounds{0};
  for (int64_t index = 1; index < axis.length; index++) {
    const bool fits = steps.at(index) - steps.at(bounds.back()) + innerBytes <= maxBytes;
    const int64_t gap = steps.at(index) - steps.at(index - 1) - innerBytes;
    if (!fits || !joins(gap) || index - bounds.back() == maxLength) bounds.push_back(index);
  }
  const int64_t meanLength = axis.length / static_cast<int64_t>(bounds.size());
  bounds.push_back(axis.length);
  if (bounds.size() == 2) bounds.clear();
  return {meanLength, std::move(bounds)};
}

bool Pieces::joins(int64_t gap) const { return side_ == kFrom ? gap <= kSystemCallBytes : gap == 0; }

bool Pieces::areScattered() const { return bandAxis_ || pieceCost_ <= 2 * kSystemCallBytes; }

int64_t Pieces::middlePosition() const {
  Piece piece;
  locate(tiling_->count() / 2, piece);
  return piece.position;
}

std::vector<Extent> Pieces::extents(const std::function<Extent(const Piece&)>& extentOf) const {
  std::vector<Extent> list(tiling_->count());
  Piece piece;
  for (int64_t index = 0; index < tiling_->count(); index++) {
    locate(index, piece);
    list[index] = extentOf(piece);
  }
  return list;
}

void Pieces::locate(int64_t index, Piece& piece) const {
  piece.index = index;
  Region& region = piece.region;
  tiling_->select(index, region);
  piece.position = region.offset[side_];
  piece.runBytes = width_;
  for (size_t number = 0; number < region.axes.size(); number++) {
    if (number == bandAxis_) continue;
    piece.position += region.axes[number].steps[side_].at(0);
    piece.runBytes += spanOf(region.axes[number], side_);
  }
  region.offset[side_] -= piece.position;
  if (!bandAxis_) return;
  Axis& band = region.axes[*bandAxis_];
  piece.runSteps = band.steps[side_];
  piece.runCount = band.length;
  // An odd number of cache lines apart, so that the runs do not compete for the same sets.
  piece.stagingStride = (divideUp(piece.runBytes, kCacheLine) | 1) * kCacheLine;
  band.steps[side_] = {piece.stagingStride};
}

void Pieces::forEach(const Cancellation& cancellation, const Visit& visit, const Visit& preview) const {
  visitAll(kBatchBytes / pieceCost_, cancellation, visit, preview);
}

void Pieces::forEachInStep(const Cancellation& cancellation, const Visit& visit) const {
  visitAll(2 * kPieceBytes / pieceCost_, cancellation, visit, nullptr);
}

void Pieces::visitAll(int64_t batch, const Cancellation& cancellation, const Visit& visit, const Visit& preview) const {
  const auto visitRange = [&](int64_t begin, int64_t end) {
    Piece piece;
    piece.staging = stagingBuffer(side_);
    for (const Visit* each : {&preview, &visit}) {
      for (int64_t index = begin; *each && index < end; index++) {
        cancellation.throwIfRequested();
        locate(index, piece);
        (*each)(piece);
      }
    }
  };
  if (tiling_->count() <= kParallelBytes / pieceCost_) return visitRange(0, tiling_->count());
  pool::parallelFor(tiling_->count(), batch, cancellation, visitRange);
}

}  // namespace netcdf
