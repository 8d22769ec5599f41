#pragma once

#include <array>
#include <cstdint>

#include "core/codecs/codec.h"
#include "core/element.h"

namespace netcdf::grib::jpeg2000 {

// What the arithmetic decoder has learnt in one context. From the highest bits down: the probability of the less likely
// symbol in 16 bits; then, in the lowest three bytes, the states that follow that symbol and the other, and the other.
using MqState = uint64_t;

// Table C.2 of ITU-T T.800, with each row once for either symbol as the more likely one.
inline constexpr std::array<MqState, 94> kMqStates = [] {
  constexpr uint16_t probabilities[47] = {
      0x5601, 0x3401, 0x1801, 0x0ac1, 0x0521, 0x0221, 0x5601, 0x5401, 0x4801, 0x3801, 0x3001, 0x2401,
      0x1c01, 0x1601, 0x5601, 0x5401, 0x5101, 0x4801, 0x3801, 0x3401, 0x3001, 0x2801, 0x2401, 0x2201,
      0x1c01, 0x1801, 0x1601, 0x1401, 0x1201, 0x1101, 0x0ac1, 0x09c1, 0x08a1, 0x0521, 0x0441, 0x02a1,
      0x0221, 0x0141, 0x0111, 0x0085, 0x0049, 0x0025, 0x0015, 0x0009, 0x0005, 0x0001, 0x5601};
  constexpr uint8_t afterUnlikely[47] = {1,  6,  9,  12, 29, 33, 6,  14, 14, 14, 17, 18, 20, 21, 14, 14,
                                         15, 16, 17, 18, 19, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
                                         30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 46};
  std::array<MqState, 94> states{};
  for (uint64_t row = 0; row < 47; row++) {
    const uint64_t afterLikely = row == 5 ? 38 : row == 13 ? 29 : row >= 45 ? row : row + 1;
    const bool switches = row == 0 || row == 6 || row == 14;
    for (uint64_t likely = 0; likely < 2; likely++) {
      states[2 * row + likely] = uint64_t{probabilities[row]} << 48 |
                                 (2 * afterUnlikely[row] + (likely ^ switches)) << 16 |
                                 (2 * afterLikely + likely) << 8 | likely;
    }
  }
  return states;
}();

// The arithmetic decoder of annex C. The low bits of a field are noise, on which a processor guesses every second
// branch wrongly, so a decision takes none. The standard's 16-bit registers are the highest bits of these.
class MqDecoder {
 public:
  explicit NETCDF_INLINE MqDecoder(codecs::Bytes bytes) : next_(bytes.data), end_(bytes.data + bytes.size) { refill(); }

  NETCDF_INLINE unsigned decode(MqState& context) {
    const MqState state = context;
    const uint64_t share = state >> 48 << 48;
    const uint64_t rest = interval_ - share;
    const MqState afterLikely = kMqStates[state >> 8 & 0xff];
    const MqState afterUnlikely = kMqStates[state >> 16 & 0xff];
    // The two parts of the interval change places where the likely symbol's would be the smaller.
    const unsigned isUnlikely = (code_ < share) != (rest < share);
    const uint64_t chosen = ifBelow(code_, share, share, rest);
    const MqState following = ifBelow(isUnlikely, 1, afterLikely, afterUnlikely);
    const int shift = __builtin_clzll(chosen);
    context = ifBelow(shift, 1, state, following);
    interval_ = chosen << shift;
    code_ = ifBelow(code_, share, code_, code_ - share) << shift;
    unfilled_ += shift;
    if (__builtin_expect(unfilled_ > 48, 0)) refill();
    return (state & 1) ^ isUnlikely;
  }

 private:
  // `a < b ? yes : no`. For x64, compilers would make a branch of that.
  static NETCDF_INLINE uint64_t ifBelow(uint64_t a, uint64_t b, uint64_t yes, uint64_t no) {
#ifdef __x86_64__
    asm("cmp %[b], %[a]\n\tcmovb %[yes], %[no]" : [no] "+r"(no) : [a] "r"(a), [b] "re"(b), [yes] "r"(yes) : "cc");
    return no;
#else
    return a < b ? yes : no;
#endif
  }

  // A byte after 0xff has seven bits and a carry. From a marker or the end on, all bits are ones.
  NETCDF_INLINE void refill() {
    while (unfilled_ >= 8) {
      const bool hasEnded = next_ == end_ || (followsFull_ && *next_ > 0x8f);
      const uint64_t byte = hasEnded ? 0xff : *next_++;
      unfilled_ -= followsFull_ && !hasEnded ? 7 : 8;
      code_ += byte << unfilled_;
      followsFull_ = byte == 0xff;
    }
  }

  const uint8_t* next_;
  const uint8_t* end_;
  uint64_t interval_ = uint64_t{1} << 63;
  uint64_t code_ = 0;
  // How many of the lowest bits of the code are still to be read.
  int unfilled_ = 63;
  bool followsFull_ = false;
};

}  // namespace netcdf::grib::jpeg2000
