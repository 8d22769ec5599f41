#pragma once

#include <algorithm>

#include "core/codecs/codec.h"

namespace netcdf::codecs {

// Reads numbers that are packed without gaps, the most significant bit first.
class BitReader {
 public:
  explicit BitReader(Bytes bytes) : bytes_(bytes) {}

  uint64_t take(size_t width) {
    uint64_t value = 0;
    while (width > 0) {
      if (available_ == 0) {
        current_ = bytes_.bigEndian(1);
        available_ = 8;
      }
      const size_t taken = std::min(width, available_);
      available_ -= taken;
      width -= taken;
      value = value << taken | (current_ >> available_ & ((1u << taken) - 1));
    }
    return value;
  }

 private:
  ByteReader bytes_;
  uint64_t current_ = 0;
  size_t available_ = 0;
};

}  // namespace netcdf::codecs
