#pragma once

#include <cstdint>

#include "core/chunks/chunk_job.h"

namespace netcdf::chunks {

// Gets the stored bytes of a job's chunks for one thread. Small chunks that lie close together share a system call.
class StoredReader {
 public:
  // The chunks will be asked for in rising order, and all come before `end`.
  StoredReader(const ChunkJob& job, int64_t end, Scratch& scratch) : job_(job), end_(end), scratch_(scratch) {}

  // Valid until the next call.
  codecs::Bytes bytesOf(int64_t chunk);

 private:
  void readFrom(int64_t chunk);

  const ChunkJob& job_;
  const int64_t end_;
  Scratch& scratch_;
  // The part of the file that was read last.
  int64_t windowPosition_ = 0;
  codecs::Room window_;
};

}  // namespace netcdf::chunks
