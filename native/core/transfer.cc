#include "core/transfer.h"

#include <algorithm>

#include "core/file.h"
#include "core/pool.h"

namespace netcdf {
namespace {

// Both sides of a tile stay in the second-level cache.
constexpr int64_t kTileBytes = 128 << 10;
constexpr int64_t kTilesPerBatch = 32;

}  // namespace

void Transfer::moveInMemory(const Region& region, const std::byte* from) const {
  const Tiling tiles = Tiling::ofSize(region, kTileBytes / std::max(mover_.width(kFrom), mover_.width(kTo)));
  pool::parallelFor(tiles.count(), kTilesPerBatch, cancellation_, [&](int64_t begin, int64_t end) {
    Region tile;
    for (int64_t index = begin; index < end; index++) {
      tiles.select(index, tile);
      mover_.move(tile, from, job_.to.memory);
    }
  });
}

std::unique_ptr<cold::ReadAhead> Transfer::readAheadFor(const Pieces& pieces,
                                                        const std::function<Extent(const Piece&)>& extentOf) const {
  File* const file = job_.from.file;
  if (!file || pieces.areScattered() || !cold::ReadAhead::suits(*file, plan_.extent(kFrom).length())) return nullptr;
  return cold::ReadAhead::start(*file, pieces.extents(extentOf));
}

GatherJob Transfer::jobToRead(const Region& region, const Operand& like, std::byte* memory, int64_t bytes) const {
  GatherJob read{{}, {job_.from.file}, {nullptr, memory, bytes}, std::nullopt, std::nullopt};
  for (const Axis& axis : region.axes) read.shape.push_back(axis.length);
  const auto describe = [&region](Side side, const Operand& whole, Operand& part) {
    part.type = whole.type;
    part.bigEndian = whole.bigEndian;
    part.offset = region.offset[side];
    for (const Axis& axis : region.axes) {
      const Steps& steps = axis.steps[side];
      part.strides.push_back({steps.stride});
      if (steps.table) part.strides.back().table.emplace(steps.table, steps.table + axis.length);
    }
  };
  describe(kFrom, job_.from, read.from);
  describe(kTo, like, read.to);
  return read;
}

bool Transfer::isVerbatim(const Piece& piece, Side fileSide) const {
  const int64_t width = mover_.width(fileSide);
  return mover_.keepsBytes() && piece.runCount == 1 && piece.region.isDense(kFrom, width) &&
         piece.region.isDense(kTo, width);
}

}  // namespace netcdf
