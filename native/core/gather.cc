#include "core/gather.h"

#include <algorithm>
#include <atomic>
#include <cstring>
#include <functional>

#include "core/cold/read_ahead.h"
#include "core/file.h"
#include "core/mover.h"
#include "core/pieces.h"
#include "core/plan.h"
#include "core/platform.h"
#include "core/pool.h"

namespace netcdf {
namespace {

// Both sides of a tile stay in the second-level cache.
constexpr int64_t kTileBytes = 128 << 10;
constexpr int64_t kTilesPerBatch = 32;
// A result up to this size is a lookup, such as a time series, and not a block of a pass.
constexpr int64_t kLookupBytes = 256 << 10;
constexpr int64_t kReservedBytes = 256 << 10;
constexpr int64_t kStagedBytes = 32 << 20;
constexpr int64_t kManyPieces = 16;
constexpr int64_t kMinReorderedBytes = 1 << 20;
constexpr int64_t kReorderedTileBytes = 32 << 20;

// One job on its way through memory or a file.
class Transfer {
 public:
  Transfer(const GatherJob& job, const Cancellation& cancellation, bool mayReorder = true)
      : job_(job), cancellation_(cancellation), mayReorder_(mayReorder), mover_(job), plan_(job) {}

  void run() {
    if (plan_.isEmpty() || (job_.dryRun && !mover_.canFail())) return;
    if (job_.to.file && !job_.dryRun) return writeFile();
    if (job_.from.file) return readFile();
    if (!overlapsInMemory()) return moveInMemory(plan_.region(), job_.from.memory);
    const Extent& extent = plan_.extent(kFrom);
    const std::vector<std::byte> copy(job_.from.memory + extent.begin, job_.from.memory + extent.end);
    Region region = plan_.region();
    region.offset[kFrom] -= extent.begin;
    moveInMemory(region, copy.data());
  }

 private:
  bool overlapsInMemory() const {
    if (job_.dryRun) return false;
    const std::less<const std::byte*> before;
    const Extent& from = plan_.extent(kFrom);
    const Extent& to = plan_.extent(kTo);
    return before(job_.from.memory + from.begin, job_.to.memory + to.end) &&
           before(job_.to.memory + to.begin, job_.from.memory + from.end);
  }

  void moveInMemory(const Region& region, const std::byte* from) const {
    const Tiling tiles = Tiling::ofSize(region, kTileBytes / std::max(mover_.width(kFrom), mover_.width(kTo)));
    pool::parallelFor(tiles.count(), kTilesPerBatch, cancellation_, [&](int64_t begin, int64_t end) {
      Region tile;
      for (int64_t index = begin; index < end; index++) {
        tiles.select(index, tile);
        mover_.move(tile, from, job_.to.memory);
      }
    });
  }

  // If the mapping let the read down, `pread` does it again: that finds the values, or the reason there are none.
  void readFile() {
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
      Transfer(jobToRead(unchanged, job_.from, stored.get(), bytes), cancellation_, false).run();
      tile.makeDense(kFrom, width);
      tile.arrangeBy(kTo);
      moveInMemory(tile, stored.get());
    }
  }

  // Null unless the job reads much of a file that is not cached. `extentOf` tells which of its bytes a piece needs.
  std::unique_ptr<cold::ReadAhead> readAheadFor(const Pieces& pieces,
                                                const std::function<Extent(const Piece&)>& extentOf) const {
    File* const file = job_.from.file;
    if (!file || pieces.areScattered() || !cold::ReadAhead::suits(*file, plan_.extent(kFrom).length())) return nullptr;
    return cold::ReadAhead::start(*file, pieces.extents(extentOf));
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

  void writeFile() {
    File& file = *job_.to.file;
    const Pieces pieces(plan_.sortedBy(kTo), kTo, mover_.width(kTo));
    reserveSpace();
    const auto readAhead = readAheadFor(pieces, [this](const Piece& piece) {
      const int64_t source = piece.region.offset[kFrom];
      return isVerbatim(piece, kTo) ? Extent{source, source + piece.runBytes} : Extent{};
    });
    const auto write = [&](Piece& piece) {
      const bool isFetched = readAhead && isVerbatim(piece, kTo);
      const cold::Loan loan = isFetched ? readAhead->borrowOrRead(piece.index, piece.staging) : cold::Loan{};
      const std::byte* bytes = isFetched ? loan.bytes : bytesToWrite(piece);
      for (int64_t run = 0; run < piece.runCount; run++) {
        file.write(piece.position + piece.runSteps.at(run), piece.runBytes, bytes + run * piece.stagingStride);
      }
    };
    readAhead ? pieces.forEachInStep(cancellation_, write) : pieces.forEach(cancellation_, write);
  }

  // The file system then need not find room page by page. A write that leaves most of its span alone stays sparse.
  void reserveSpace() const {
    const Extent& extent = plan_.extent(kTo);
    const int64_t bytes = plan_.region().count() * mover_.width(kTo);
    if (bytes >= kReservedBytes && bytes >= extent.length() / 2) {
      platform::reserve(job_.to.file->descriptor(), extent.begin, extent.length());
    }
  }

  // Writes take turns at the file's lock. One thread can fetch its piece from memory while another holds that.
  bool isWorthStaging() const { return pool::threadCount() > 1 && plan_.extent(kTo).length() >= kStagedBytes; }

  const std::byte* bytesToWrite(Piece& piece) const {
    const bool verbatim = isVerbatim(piece, kTo);
    if (!job_.from.file) {
      if (verbatim && !isWorthStaging()) return job_.from.memory + piece.region.offset[kFrom];
      mover_.move(piece.region, job_.from.memory, piece.staging);
    } else if (verbatim) {
      job_.from.file->read(piece.region.offset[kFrom], piece.runBytes, piece.staging);
    } else {
      gather(jobToStage(piece), cancellation_);
    }
    return piece.staging;
  }

  // The read that fills a piece's staging from the source file.
  GatherJob jobToStage(const Piece& piece) const {
    const int64_t bytes = (piece.runCount - 1) * piece.stagingStride + piece.runBytes;
    GatherJob read = jobToRead(piece.region, job_.to, piece.staging, bytes);
    read.unpack = job_.unpack;
    read.pack = job_.pack;
    return read;
  }

  // A read of a region of the source file into memory, with the type and byte order of `like`.
  GatherJob jobToRead(const Region& region, const Operand& like, std::byte* memory, int64_t bytes) const {
    GatherJob read{{}, {job_.from.file}, {nullptr, memory}};
    read.to.size = bytes;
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

  // Whether the piece is the same run of bytes in the file and in memory, and so needs no staging.
  bool isVerbatim(const Piece& piece, Side fileSide) const {
    const int64_t width = mover_.width(fileSide);
    return mover_.keepsBytes() && piece.runCount == 1 && piece.region.isDense(kFrom, width) &&
           piece.region.isDense(kTo, width);
  }

  const GatherJob& job_;
  const Cancellation& cancellation_;
  const bool mayReorder_;
  const Mover mover_;
  Plan plan_;
  std::atomic<bool> usedMapping_{false};
};

}  // namespace

void gather(const GatherJob& job, const Cancellation& cancellation) { Transfer(job, cancellation).run(); }

}  // namespace netcdf
