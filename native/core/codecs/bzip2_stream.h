#pragma once

#include <memory>

#include "core/codecs/codec.h"

namespace netcdf::codecs {

// Decodes a .bz2 file a piece at a time. Such a file may hold several streams, one after another.
class Bzip2Stream {
 public:
  struct Progress {
    size_t consumed;
    size_t produced;
  };

  Bzip2Stream();
  ~Bzip2Stream();

  // Stops when `in` is used up, `out` is full, or a stream ends.
  Progress decode(Bytes in, MutableBytes out);
  // Whether the file could end here.
  bool isBetweenStreams() const { return !state_; }

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace netcdf::codecs
