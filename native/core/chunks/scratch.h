#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>

#include "core/codecs/codec.h"

namespace netcdf::chunks {

// Memory that grows as needed and is used again, since faulting in new pages costs more than inflating into them.
class ScratchBuffer {
 public:
  // Whatever the buffer held is lost if it has to grow.
  codecs::MutableBytes reserve(size_t size);
  bool contains(const uint8_t* place) const;
  void trim(size_t maxSize);

 private:
  std::unique_ptr<uint8_t[]> block_;
  codecs::MutableBytes bytes_;
};

// A hold on this thread's buffers. When it ends, very large ones are given back.
class Scratch {
 public:
  Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch();

  // For chunks as they are stored.
  codecs::MutableBytes forStored(size_t size) { return buffers_[0].reserve(size); }
  // For the output of a stage: whichever of two buffers does not hold its input.
  codecs::MutableBytes beside(codecs::Bytes input, size_t size) {
    return buffers_[buffers_[1].contains(input.data) ? 2 : 1].reserve(size);
  }

 private:
  static constexpr size_t kCount = 3;
  ScratchBuffer* buffers_;
};

inline const std::byte* asBytes(const uint8_t* data) { return reinterpret_cast<const std::byte*>(data); }
inline std::byte* asBytes(uint8_t* data) { return reinterpret_cast<std::byte*>(data); }

}  // namespace netcdf::chunks
