#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>

#include "core/error.h"
#include "core/extent.h"
#include "core/region.h"

namespace netcdf {

// The part of a job that passes through the cache at once: one run of the file's bytes, or a band of several.
struct Piece {
  // On the file's side, its offsets count from the start of `staging`.
  Region region;
  int64_t index = 0;
  std::byte* staging = nullptr;
  // Run `i` lies at `position + runSteps.at(i)` in the file, and at `i * stagingStride` in `staging`.
  int64_t position = 0;
  Steps runSteps;
  int64_t runCount = 1;
  int64_t runBytes = 0;
  int64_t stagingStride = 0;
};

// Divides a job that has a file on one side into pieces. A read joins runs across gaps that cost less to copy than a
// system call does. A write joins only runs that touch, since the bytes between may be somebody else's.
class Pieces {
 public:
  // The region's offsets on the file's side rise along every axis.
  Pieces(Region region, Side fileSide, int64_t width);

  using Visit = std::function<void(Piece&)>;

  // Whether each piece is a band of runs, which lie far apart in the file.
  bool areBands() const { return bandAxis_.has_value(); }
  // Whether each run is little more than a system call, or the runs are not read in the file's order.
  bool areScattered() const;
  int64_t count() const { return tiling_->count(); }
  int64_t middlePosition() const;
  // What `extentOf` gives for each piece, in their order.
  std::vector<Extent> extents(const std::function<Extent(const Piece&)>& extentOf) const;
  // Visits every piece, on the pool if they are worth it. A thread shows a batch to `preview` before it visits any.
  void forEach(const Cancellation& cancellation, const Visit& visit, const Visit& preview = nullptr) const;
  // The same with threads that keep side by side, as they must behind a read-ahead.
  void forEachInStep(const Cancellation& cancellation, const Visit& visit) const;

 private:
  struct Division {
    std::vector<Cut> cuts;
    // Roughly what a piece costs, in bytes copied.
    int64_t cost;
  };

  Division divide(size_t firstAxis, int64_t maxBytes) const;
  void alignWrites(Division& division) const;
  Cut cutAxis(const Axis& axis, int64_t innerBytes, int64_t maxBytes, int64_t maxLength) const;
  bool joins(int64_t gap) const;
  void locate(int64_t index, Piece& piece) const;
  void visitAll(int64_t batch, const Cancellation& cancellation, const Visit& visit, const Visit& preview) const;

  const Region region_;
  const Side side_;
  const int64_t width_;
  // From the first byte in the file to the last.
  int64_t span_;
  // The axis along which a piece holds several runs.
  std::optional<size_t> bandAxis_;
  std::optional<Tiling> tiling_;
  int64_t pieceCost_ = 0;
};

}  // namespace netcdf
