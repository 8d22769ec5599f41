#include <algorithm>
#include <atomic>
#include <cstring>

#include "core/file.h"
#include "core/platform.h"
#include "core/transfer.h"

namespace netcdf {
namespace {

// A result up to this size is a lookup, such as a time series, and not a block of a pass.
constexpr int64_t kLookupBytes = 256 << 10;
constexpr int64_t kManyPieces = 16;
constexpr int64_t kMinReorderedBytes = 1 << 20;
constexpr int64_t kReorderedTileBytes = 32 << 20;

class FileRead : Transfer {
 public:
  FileRead(const GatherJob& job, const Cancellation& cancellation, bool mayReorder)
      : Transfer(job, cancellation), mayReorder_(mayReorder) {}

  // If the mapping let the read down, `pread` does it again: that finds the values, or the reason there are none.
  void run() {
    if (!hasWork()) return;
    const std::shared_ptr<MappedPages> pages = job_.from.file->pages();
    const auto sawZeros = [&] { return usedMapping_ && !pages->heldData(plan_.extent(kFrom).end); };
    try {
      readThrough(pages.get());
      if (!sawZeros()) return;
    } catch (const Error& error) {
      if (error.code() != ErrorCode::kValueOutOfRange || !sawZeros()) throw;
    }
    readThrough(nullptr);
  }

 private:
  void readThrough(MappedPages* pages) {
    const Extent& extent = plan_.extent(kFrom);
    if (const std::byte* mapping = pages ? pages->ifResident(extent.begin, extent.length()) : nullptr) {
      usedMapping_ = true;
      return moveInMemory(plan_.region(), mapping);
    }
    const bool isLookup = plan_.region().count() * mover_.width(kTo) <= kLookupBytes;
    const MappedPages::Use use = isLookup ? MappedPages::Use::kLookup : MappedPages::Use::kBulk;
    const Pieces pieces(plan_.sortedBy(kFrom), kFrom, mover_.width(kFrom));
    const auto read = [&](Piece& piece) { readPiece(piece, pages, use); };
    const auto readAhead = readAheadFor(pieces, [](const Piece& piece) {
      return Extent{piece.position, piece.position + piece.runBytes};
    });
    if (readAhead) {
      return pieces.forEachInStep(cancellation_, [&](Piece& piece) {
        const cold::Loan loan = readAhead->borrow(piece.index);
        loan.bytes ? mover_.move(piece.region, loan.bytes, job_.to.memory) : read(piece);
      });
    }
    if (mayReorder_ && pieces.areBands() && isDenseAndCold()) return readInFileOrder();
    pieces.forEach(cancellation_, read, prefetcherFor(pieces));
  }

  int64_t storedBytes() const { return plan_.region().count() * mover_.width(kFrom); }

  bool isDenseAndCold() const {
    const File& file = *job_.from.file;
    const Extent& extent = plan_.extent(kFrom);
    if (storedBytes() < kMinReorderedBytes || storedBytes() < extent.length() / 4) return false;
    return cold::ReadAhead::suits(file, storedBytes()) &&
           cold::probe(file.descriptor(), extent) != cold::Route::kInPlace;
  }

  // The disk serves bands badly. So large tiles are read as they lie in the file, and rearranged in memory.
  void readInFileOrder() const {
    const int64_t width = mover_.width(kFrom);
    const int64_t bytes = std::min(storedBytes(), kReorderedTileBytes);
    const std::unique_ptr<std::byte[]> stored(new std::byte[bytes]);
    platform::adviseHugePages(stored.get(), bytes);
    const Tiling tiles = Tiling::ofSize(plan_.region(), bytes / width);
    Region tile;
    for (int64_t index = 0; index < tiles.count(); index++) {
      tiles.select(index, tile);
      tile.arrangeBy(kFrom);
      Region unchanged = tile;
      unchanged.makeDense(kTo, width);
      FileRead(jobToRead(unchanged, job_.from, stored.get(), bytes), cancellation_, false).run();
      tile.makeDense(kFrom, width);
      tile.arrangeBy(kTo);
      moveInMemory(tile, stored.get());
    }
  }

  // The kernel reads ahead only in sequence. Scattered pieces of a cold file are asked of the disk many at a time.
  Pieces::Visit prefetcherFor(const Pieces& pieces) const {
    const int descriptor = job_.from.file->descriptor();
    if (!pieces.areScattered() || pieces.count() < kManyPieces) return nullptr;
    if (!platform::isUncached(descriptor, pieces.middlePosition())) return nullptr;
    return [descriptor](const Piece& piece) {
      for (int64_t run = 0; run < piece.runCount; run++) {
        platform::prefetch(descriptor, piece.position + piece.runSteps.at(run), piece.runBytes);
      }
    };
  }

  void readPiece(Piece& piece, MappedPages* pages, MappedPages::Use use) {
    for (int64_t run = 0; run < piece.runCount; run++) {
      const int64_t position = piece.position + piece.runSteps.at(run);
      std::byte* staged = piece.staging + run * piece.stagingStride;
      if (const std::byte* mapping =
              pages ? pages->choose(position, piece.runBytes, piece.region.count(), use) : nullptr) {
        if (!usedMapping_) usedMapping_ = true;
        if (piece.runCount == 1) return mover_.move(piece.region, mapping + position, job_.to.memory);
        std::memcpy(staged, mapping + position, piece.runBytes);
      } else if (isVerbatim(piece, kFrom)) {
        return job_.from.file->read(position, piece.runBytes, job_.to.memory + piece.region.offset[kTo]);
      } else {
        job_.from.file->read(position, piece.runBytes, staged);
      }
    }
    mover_.move(piece.region, piece.staging, job_.to.memory);
  }

  const bool mayReorder_;
  std::atomic<bool> usedMapping_{false};
};

}  // namespace

void readFromFile(const GatherJob& job, const Cancellation& cancellation) { FileRead(job, cancellation, true).run(); }

}  // namespace netcdf
