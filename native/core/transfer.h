#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>

#include "core/cold/read_ahead.h"
#include "core/gather.h"
#include "core/mover.h"
#include "core/pieces.h"
#include "core/plan.h"

namespace netcdf {

// A gather from a file into memory.
void readFromFile(const GatherJob& job, const Cancellation& cancellation);
// A gather into a file, from memory or from another file.
void writeToFile(const GatherJob& job, const Cancellation& cancellation);

// What every kind of gather has: one checked job, and the means to move parts of it.
class Transfer {
 public:
  Transfer(const GatherJob& job, const Cancellation& cancellation)
      : job_(job), cancellation_(cancellation), mover_(job), plan_(job) {}

 protected:
  bool hasWork() const { return !plan_.isEmpty() && (!job_.dryRun || mover_.canFail()); }
  // Moves a region to the job's destination, on the pool.
  void moveInMemory(const Region& region, const std::byte* from) const;
  // Null unless the job reads much of a file that is not cached. `extentOf` tells which of its bytes a piece needs.
  std::unique_ptr<cold::ReadAhead> readAheadFor(const Pieces& pieces,
                                                const std::function<Extent(const Piece&)>& extentOf) const;
  // A read of a region of the source file into memory, with the type and byte order of `like`.
  GatherJob jobToRead(const Region& region, const Operand& like, std::byte* memory, int64_t bytes) const;
  // Whether the piece is the same run of bytes in the file and in memory, and so needs no staging.
  bool isVerbatim(const Piece& piece, Side fileSide) const;

  const GatherJob& job_;
  const Cancellation& cancellation_;
  const Mover mover_;
  Plan plan_;
};

}  // namespace netcdf
