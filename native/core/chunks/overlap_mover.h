#pragma once

#include <cstdint>

#include "core/chunks/chunk_job.h"
#include "core/mover.h"

namespace netcdf::chunks {

// How many elements the overlap of a job's chunk has.
int64_t overlapSize(const OverlapRun& overlaps, int64_t chunk);

// Moves one overlap after another between its chunk and the caller's array, through the gather. It serves one thread.
class OverlapMover {
 public:
  OverlapMover(const ChunkJob& job, const Cancellation& cancellation);

  // Lays out the overlap of a chunk, for the calls below.
  void select(int64_t chunk);

  void readFrom(Decoded chunk, Scratch& scratch);
  // Reads only the overlap's bytes of an unfiltered chunk.
  void readFrom(File& file, int64_t position);
  // Gives every element of the overlap the same value.
  void readFrom(const std::vector<std::byte>& element);
  // Rounds the values too, if the format asks for that.
  void writeTo(uint8_t* chunk);

 private:
  void layOut(size_t axis, int64_t segment);
  void pointAt(const std::byte* memory, int64_t size);
  void move();

  const ChunkFormat& format_;
  const OverlapRun& overlaps_;
  const Cancellation& cancellation_;
  GatherJob job_;
  Operand& chunk_;
  Operand& array_;
  const Mover mover_;
  Region region_;
};

}  // namespace netcdf::chunks
