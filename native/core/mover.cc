#include "core/mover.h"

#include <algorithm>

#include "core/kernels/lanes.h"
#include "core/platform.h"

namespace netcdf {
namespace {

bool isSwapped(const Operand& operand) { return operand.bigEndian != kHostIsBigEndian && widthOf(operand.type) > 1; }

using platform::kCacheLine;

// A short strip is still on its way to memory while the next is converted.
constexpr int64_t kStreamedStripElements = 512;

Stores storesFor(const GatherJob& job) {
  double bytes = static_cast<double>(widthOf(job.to.type));
  for (const int64_t length : job.shape) bytes *= static_cast<double>(length);
  return !job.to.file && bytes >= kStreamedBytes ? Stores::kStreamed : Stores::kCached;
}

}  // namespace

Mover::Mover(const GatherJob& job)
    : kernels_(activeKernels()),
      converter_(kernels_, job),
      widths_{widthOf(job.from.type), widthOf(job.to.type)},
      swaps_{isSwapped(job.from), isSwapped(job.to)},
      dryRun_(job.dryRun),
      stores_(storesFor(job)) {}

void Mover::move(Region& region, const std::byte* from, std::byte* to) const {
  if (converter_.isIdentity()) return copyRegion(kernels_, region, from, to, widths_[kFrom], !keepsBytes(), stores_);
  region.arrangeBy(kTo);
  if (!dryRun_ && region.isDense(kFrom, widths_[kFrom]) && region.isDense(kTo, widths_[kTo])) {
    return convertRun(from + region.offset[kFrom], to + region.offset[kTo], region.count());
  }
  Region scratch;
  if (region.count() <= kStripElements) return convertTile(region, scratch, from, to);
  const Tiling strips = Tiling::ofSize(region, kStripElements);
  Region tile;
  for (int64_t index = 0; index < strips.count(); index++) {
    strips.select(index, tile);
    convertTile(tile, scratch, from, to);
  }
}

// The strips end on the destination's cache lines, so that all of each can be stored past the cache.
void Mover::convertRun(const std::byte* from, std::byte* to, int64_t count) const {
  const bool isDirect = !swaps_[kTo] && stores_ == Stores::kCached;
  const auto pastLine = static_cast<int64_t>(reinterpret_cast<uintptr_t>(to) % kCacheLine) / widths_[kTo];
  const int64_t strip = stores_ == Stores::kStreamed ? kStreamedStripElements : kStripElements;
  Strip loaded;
  Strip converted;
  for (int64_t done = 0, length = strip - pastLine; done < count; done += length, length = strip) {
    length = std::min(length, count - done);
    const std::byte* const values = from + done * widths_[kFrom];
    std::byte* const place = to + done * widths_[kTo];
    std::byte* const results = isDirect ? place : converted.bytes;
    if (!swaps_[kFrom]) {
      converter_.apply(values, results, length);
    } else if (!converter_.applyToSwapped(values, results, length)) {
      copyRun(kFrom, values, loaded.bytes, length, Stores::kCached);
      converter_.apply(loaded.bytes, results, length);
    }
    if (!isDirect) copyRun(kTo, converted.bytes, place, length, stores_);
  }
  if (stores_ == Stores::kStreamed) endStreaming();
}

// Copies neighbouring elements of one side's type, swapping them if that side is swapped.
void Mover::copyRun(Side side, const std::byte* from, std::byte* to, int64_t count, Stores stores) const {
  const CopyKernels& copies = kernels_.copy[__builtin_ctzll(widths_[side])][swaps_[side]];
  (stores == Stores::kStreamed ? copies.streamed : copies.dense)({from, to, 1, count, 0, widths_[side], 0});
}

// A side that is not dense and in the host's byte order passes through a strip that is.
void Mover::convertTile(const Region& tile, Region& scratch, const std::byte* from, std::byte* to) const {
  const auto isDirect = [&](Side side) { return !swaps_[side] && tile.isDense(side, widths_[side]); };
  const auto copyThroughStrip = [&](Side side, const std::byte* source, std::byte* target) {
    scratch = tile;
    scratch.makeDense(opposite(side), widths_[side]);
    copyRegion(kernels_, scratch, source, target, widths_[side], swaps_[side]);
  };
  Strip loaded;
  const std::byte* values = loaded.bytes;
  if (isDirect(kFrom)) {
    values = from + tile.offset[kFrom];
  } else {
    copyThroughStrip(kFrom, from, loaded.bytes);
  }
  if (!dryRun_ && isDirect(kTo)) return converter_.apply(values, to + tile.offset[kTo], tile.count());
  Strip converted;
  converter_.apply(values, converted.bytes, tile.count());
  if (!dryRun_) copyThroughStrip(kTo, converted.bytes, to);
}

}  // namespace netcdf
