#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/chunks/scratch.h"
#include "core/codecs/codec_table.h"

namespace netcdf::chunks {

// One use of a codec in a pipeline.
struct Filter {
  Filter(std::string name, codecs::Parameters parameters);

  // Throws `kUnsupported` if there is no such codec, which matters only to a chunk that needs it.
  const codecs::Codec& codec() const;

  size_t widening() const { return codec_ && codec_->widening ? codec_->widening(parameters) : 1; }
  codecs::PartDecoder* partDecoder() const { return codec_ ? codec_->decodePart : nullptr; }

  std::string name;
  codecs::Parameters parameters;

 private:
  const codecs::Codec* codec_;
};

// A chunk of the right size with its filters undone, except perhaps a shuffle.
struct Decoded {
  const std::byte* data;
  // Unless this is 0, each block of this many bytes is still in byte planes, so that only the elements which are wanted
  // need be joined. The last block may be shorter.
  int64_t blockSize = 0;
  // With byte planes: the bytes in the chunk, and in an element.
  int64_t size = 0;
  int64_t width = 0;

  // Joins the planes of the elements between two bytes of the chunk.
  void join(int64_t begin, int64_t end, std::byte* elements) const;
};

// The filters of one array, in the order in which they are applied when writing.
class Pipeline {
 public:
  // HDF5's limit: a mask of 32 bits tells which were skipped.
  static constexpr size_t kMaxFilters = 32;

  Pipeline(std::vector<Filter> filters, size_t chunkSize, size_t elementSize);

  bool isEmpty() const { return filters_.empty(); }
  // Throws `kUnsupported` unless every filter can be applied.
  void requireEncoders() const;

  // The result lies in `stored` or in the scratch.
  Decoded decode(codecs::Bytes stored, uint32_t skipped, Scratch& scratch) const;
  void decodeInto(codecs::Bytes stored, uint32_t skipped, uint8_t* chunk, Scratch& scratch) const;
  // For data that may be shorter than a chunk, since it is still encoded in other ways. Returns its length.
  size_t decodeUpTo(codecs::Bytes stored, uint32_t skipped, uint8_t* chunk, Scratch& scratch) const;
  // Whether `decodeParts` can be used.
  bool decodesParts() const { return filters_.size() == 1 && filters_[0].partDecoder(); }
  void decodeParts(codecs::StoredBytes& stored, const std::vector<codecs::Part>& parts) const;
  // The result lies in `chunk` or in the scratch. `skipped` gets a bit for each filter that declined.
  codecs::Bytes encode(const uint8_t* chunk, uint32_t& skipped, Scratch& scratch) const;

 private:
  std::optional<Decoded> planesOf(const Filter& filter, codecs::Bytes in, Scratch& scratch) const;
  size_t firstApplied(uint32_t skipped) const;
  codecs::Bytes undoDownTo(size_t first, codecs::Bytes bytes, uint32_t skipped, Scratch& scratch) const;
  void checkSize(size_t size) const;

  std::vector<Filter> filters_;
  size_t chunkSize_;
  size_t elementSize_;
  // More than the data can grow to between two filters, and so where a decompression bomb is stopped.
  size_t stageSize_;
};

}  // namespace netcdf::chunks
