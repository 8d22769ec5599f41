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

  // Where the chunk can be decoded to, if all of it goes to the caller's array as it is and in one piece. Else null.
  uint8_t* placeOfWholeChunk();
  // The runs of a decoded chunk that hold the overlap, in rising order, each with its place in a buffer for the chunk.
  std::vector<codecs::Part> partsIn(uint8_t* chunk);

  void readFrom(Decoded chunk, Scratch& scratch);
  // `part` is the bytes of a decoded chunk from `offset` on, among which the overlap lies.
  void readFrom(codecs::Bytes part, int64_t offset);
  // Reads only the overlap's bytes of an unfiltered chunk.
  void readFrom(File& file, int64_t position);
  // Gives every element of the overlap the same value.
  void readFrom(const std::vector<std::byte>& element);
  // Rounds the values too, if the format asks for that.
  void writeTo(uint8_t* chunk);

 private:
  void layOut(size_t axis, int64_t segment);
  void pointAt(const std::byte* memory, int64_t size);
  int64_t count() const;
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
