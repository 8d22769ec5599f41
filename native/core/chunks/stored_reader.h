#pragma once

#include <cstdint>

#include "core/chunks/chunk_job.h"
#include "core/cold/read_ahead.h"

namespace netcdf::chunks {

// Gets the stored bytes of a job's chunks for one thread. Small chunks that lie close together share a system call.
class StoredReader {
 public:
  // The chunks will be asked for in rising order, and all come before `end`. `readAhead` has a range for each chunk.
  StoredReader(const ChunkJob& job, int64_t end, Scratch& scratch, cold::ReadAhead* readAhead)
      : job_(job), end_(end), scratch_(scratch), readAhead_(readAhead) {}

  // Whether the chunk's bytes are on their way from the disk.
  bool isFetched(int64_t chunk) const { return readAhead_ && readAhead_->range(chunk).length() > 0; }
  // Valid until the next call.
  codecs::Bytes bytesOf(int64_t chunk);

 private:
  void readFrom(int64_t chunk);
  codecs::Bytes fetched(int64_t chunk);

  const ChunkJob& job_;
  const int64_t end_;
  Scratch& scratch_;
  cold::ReadAhead* const readAhead_;
  cold::Loan loan_;
  // The part of the file that was read last.
  int64_t windowPosition_ = 0;
  codecs::MutableBytes window_;
};

}  // namespace netcdf::chunks
