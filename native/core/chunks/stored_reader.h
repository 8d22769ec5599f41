#pragma once

#include <atomic>
#include <cstdint>

#include "core/chunks/chunk_job.h"
#include "core/chunks/object_files.h"
#include "core/cold/read_ahead.h"

namespace netcdf::chunks {

// Gets the stored bytes of a job's chunks for one thread. Small chunks that lie close together share a system call.
class StoredReader final : public codecs::StoredBytes {
 public:
  // The chunks will be selected in rising order, and all come before `end`. `readAhead` has a range for each chunk.
  StoredReader(const ChunkJob& job, int64_t end, Scratch& scratch, cold::ReadAhead* readAhead,
               std::atomic<int64_t>& prefetched)
      : job_(job), end_(end), scratch_(scratch), readAhead_(readAhead), objects_(job, prefetched) {}

  // Turns to a chunk that is stored, for the calls below. False if it lies in an object that cannot be read.
  bool select(int64_t chunk);

  // The file in which the chunk can be read piece by piece, unless it is in memory or on its way from the disk.
  File* file() const { return isFetched() ? nullptr : file_; }
  int64_t position() const { return range_.begin; }
  size_t size() const override { return static_cast<size_t>(range_.length()); }
  // What these return is valid until the next call.
  codecs::Bytes all();
  codecs::Bytes read(size_t offset, size_t length) override;

 private:
  bool isFetched() const { return readAhead_ && readAhead_->range(chunk_).length() > 0; }
  int64_t endOfNeighbours() const;
  void fillWindow(Extent range);
  codecs::Bytes fetched();

  const ChunkJob& job_;
  const int64_t end_;
  Scratch& scratch_;
  cold::ReadAhead* const readAhead_;
  ObjectFiles objects_;
  int64_t chunk_ = 0;
  File* file_ = nullptr;
  Extent range_;
  cold::Loan loan_;
  // The part of a file that was read last, and the number of that file among the objects.
  int64_t windowPosition_ = 0;
  int64_t windowObject_ = -1;
  codecs::MutableBytes window_;
};

}  // namespace netcdf::chunks
