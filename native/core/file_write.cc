#include "core/file.h"
#include "core/platform.h"
#include "core/pool.h"
#include "core/transfer.h"

namespace netcdf {
namespace {

constexpr int64_t kReservedBytes = 256 << 10;
constexpr int64_t kStagedBytes = 32 << 20;

class FileWrite : Transfer {
 public:
  using Transfer::Transfer;

  void run() {
    if (!hasWork()) return;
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

 private:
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
};

}  // namespace

void writeToFile(const GatherJob& job, const Cancellation& cancellation) { FileWrite(job, cancellation).run(); }

}  // namespace netcdf
