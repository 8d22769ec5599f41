#pragma once

#include "core/codecs/codec.h"

namespace netcdf::codecs {

struct DeflatedPrefix {
  size_t consumed = 0;
  size_t produced = 0;
};

// Shuffled numbers start with their lowest bytes, which are mostly noise, or all zero. A compressor spends most of its
// time there, searching for matches in vain, and libdeflate cannot be told not to. This writes that part of the input,
// if there is one, as deflate blocks with no search. They end on a byte and none is final, so a stream for the rest
// can follow them.
DeflatedPrefix deflateLeadingNoise(Bytes in, MutableBytes out);

}  // namespace netcdf::codecs
