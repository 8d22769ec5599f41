// CCSDS packing (template 5.42): the adaptive entropy coder of CCSDS 121.0-B, Lossless Data Compression. libaec decodes
// the same streams with a state machine that can stop at any bit. Having the whole stream, this takes a block at a
// time.
#include <algorithm>
#include <array>
#include <utility>

#include "core/grib/packings.h"
#include "core/grib/unpack_bits.h"

namespace netcdf::grib {
namespace {

using codecs::throwCorrupt;

// The flags of the template, which are libaec's. The others say how samples lie in memory, which is no matter here.
constexpr uint32_t kSigned = 1;
constexpr uint32_t kPreprocessed = 8;
constexpr uint32_t kRestricted = 16;
constexpr uint32_t kPadsIntervals = 32;

constexpr size_t kMaxBlockLength = 256;
// A run of zero blocks ends at the latest with its segment.
constexpr uint32_t kSegmentBlocks = 64;
constexpr uint64_t kRestOfSegment = 5;

struct Settings {
  explicit Settings(ParameterReader& parameters)
      : width(parameters.width(32)),
        flags(parameters.word()),
        blockLength(parameters.word()),
        intervalBlocks(parameters.word()) {
    if (width == 0 || blockLength == 0 || blockLength % 2 != 0 || blockLength > kMaxBlockLength ||
        intervalBlocks == 0) {
      throwCorrupt("its block size or its reference sample interval is invalid");
    }
  }

  // The bits with which a block names its coding.
  unsigned optionWidth() const {
    if ((flags & kRestricted) && width <= 4) return width <= 2 ? 1 : 2;
    return width <= 8 ? 3 : width <= 16 ? 4 : 5;
  }

  unsigned width;
  uint32_t flags;
  uint32_t blockLength;
  uint32_t intervalBlocks;
};

// For each byte, the places of its set bits from the highest on, in a byte each.
constexpr std::array<uint64_t, 256> kSetBitPlaces = [] {
  std::array<uint64_t, 256> table{};
  for (unsigned byte = 0; byte < 256; byte++) {
    for (unsigned place = 0, found = 0; place < 8; place++) {
      if (byte << place & 0x80) table[byte] |= uint64_t{place} << 8 * found++;
    }
  }
  return table;
}();

template <InstructionSet Set>
class Decoder {
 public:
  NETCDF_INLINE Decoder(const Settings& settings, const PackedBits& bits, ValueWriter& out)
      : settings_(settings),
        bits_(bits),
        out_(out),
        highest_(static_cast<uint32_t>((uint64_t{1} << settings.width) - 1)),
        signBit_(settings.flags & kSigned ? highest_ / 2 + 1 : 0) {}

  NETCDF_INLINE void run() {
    while (!isFinished()) {
      for (uint32_t block = 0; block < settings_.intervalBlocks && !isFinished();) block += decodeBlocks(block);
      if (settings_.flags & kPadsIntervals) position_ = bytesForBits(position_) * 8;
    }
    bits_.require(position_);
    flush();
  }

 private:
  NETCDF_INLINE bool isFinished() const { return filled_ >= out_.remaining(); }
  NETCDF_INLINE bool isPreprocessed() const { return settings_.flags & kPreprocessed; }

  NETCDF_INLINE uint32_t take(unsigned width) {
    position_ += width;
    return static_cast<uint32_t>(bits_.at(position_ - width, width));
  }

  // The standard's fundamental sequence: as many zeros as the number, and a one.
  NETCDF_INLINE uint64_t takeUnary() {
    const uint64_t start = position_;
    for (; bits_.at(position_, kMaxLoadedWidth) == 0; position_ += kMaxLoadedWidth) bits_.require(position_);
    position_ += __builtin_clzll(bits_.peek(position_)) + 1;
    return position_ - 1 - start;
  }

  // Decodes one block, or a run of zero blocks, and returns how many that was. `block` counts within the interval.
  NETCDF_INLINE uint32_t decodeBlocks(uint32_t block) {
    bits_.require(position_);
    const unsigned optionWidth = settings_.optionWidth();
    const uint32_t option = take(optionWidth);
    const bool isPaired = option == 0 && take(1) == 1;
    const size_t references = isPreprocessed() && block == 0 ? 1 : 0;
    if (references > 0) last_ = (samples_[filled_++] = take(settings_.width)) ^ signBit_;
    if (option == 0 && !isPaired) return decodeZeroBlocks(block, references);
    const size_t count = settings_.blockLength - references;
    uint32_t* const samples = samples_ + filled_;
    if (isPaired) {
      takePairs(samples, count);
    } else if (option == (1u << optionWidth) - 1) {
      takeBits(settings_.width, samples, count);
    } else {
      takeSplit(option - 1, samples, count);
    }
    if (isPreprocessed()) undoPrediction(samples, count);
    advance(count);
    return 1;
  }

  NETCDF_INLINE uint32_t decodeZeroBlocks(uint32_t block, size_t references) {
    const uint32_t left = settings_.intervalBlocks - block;
    uint64_t blocks = takeUnary() + 1;
    if (blocks == kRestOfSegment) {
      blocks = std::min(left, kSegmentBlocks - block % kSegmentBlocks);
    } else if (blocks > kRestOfSegment) {
      blocks--;
    }
    if (blocks > left) throwCorrupt("a run of zeros is longer than its interval");
    for (uint64_t i = 0; i < blocks && !isFinished(); i++) {
      const size_t count = settings_.blockLength - (i == 0 ? references : 0);
      std::fill_n(samples_ + filled_, count, isPreprocessed() ? last_ ^ signBit_ : 0);
      advance(count);
    }
    return static_cast<uint32_t>(blocks);
  }

  NETCDF_INLINE void takeBits(unsigned width, uint32_t* samples, size_t count) {
    unpackBits<Set>(bits_, position_, width, count, samples);
    position_ += count * width;
  }

  // The second extension: one number for each pair of samples. A reference takes the place of the very first.
  NETCDF_INLINE void takePairs(uint32_t* samples, size_t count) {
    for (size_t i = 0; i < count;) {
      uint64_t second = takeUnary();
      uint64_t sum = 0;
      while (second > sum) second -= ++sum;
      if ((count - i) % 2 == 0) samples[i++] = static_cast<uint32_t>(sum - second);
      samples[i++] = static_cast<uint32_t>(second);
    }
  }

  // The high parts of all samples in unary, and then their `lowWidth` low bits.
  NETCDF_INLINE void takeSplit(unsigned lowWidth, uint32_t* __restrict samples, size_t count) {
    uint8_t ends[kMaxBlockLength + 72];
    if (findUnaryEnds(ends, count)) {
      takeBits(lowWidth, samples, count);
      // Whole groups of eight need no loop for the rest; there is room for what they write in excess.
      for (size_t i = 0; i < count; i += 8) {
        for (size_t j = i; j < i + 8; j++) samples[j] |= uint32_t{uint8_t(ends[j + 1] - ends[j] - 1)} << lowWidth;
      }
      return;
    }
    for (size_t i = 0; i < count; i++) samples[i] = static_cast<uint32_t>(takeUnary() << lowWidth);
    for (size_t i = 0; i < count; i++) samples[i] |= take(lowWidth);
  }

  // Notes where each of `count` unary numbers ends, after a zero, and moves past them. This takes no branch for each
  // number, and fails if their places do not fit in a byte.
  NETCDF_INLINE bool findUnaryEnds(uint8_t* ends, size_t count) {
    constexpr uint64_t kEachByte = 0x0101010101010101;
    constexpr unsigned kStep = 56;
    ends[0] = 0;
    size_t found = 0;
    for (unsigned passed = 0; found < count; passed += kStep) {
      if (passed + kStep > UINT8_MAX) return false;
      const uint64_t window = bits_.peek(position_ + passed);
      for (unsigned bit = 0; bit < kStep; bit += 8) {
        const uint8_t byte = window >> (kStep - bit);
        const uint64_t places = kSetBitPlaces[byte] + (passed + bit + 1) * kEachByte;
        std::memcpy(ends + 1 + found, &places, sizeof places);
        found += __builtin_popcount(byte);
      }
    }
    position_ += ends[count];
    return true;
  }

  // Each sample is its difference from the one before, with the signs alternating for as long as both are possible.
  NETCDF_INLINE void undoPrediction(uint32_t* samples, size_t count) {
    const uint32_t highest = highest_;
    const uint32_t signBit = signBit_;
    uint32_t last = last_;
    for (size_t i = 0; i < count; i++) {
      const uint32_t mapped = samples[i];
      if (mapped > highest) throwCorrupt("a sample is larger than its width allows");
      const uint32_t room = std::min(last, highest - last);
      if (__builtin_expect(mapped <= 2 * room, 1)) {
        last += (mapped >> 1) ^ -(mapped & 1);
      } else {
        last = room == last ? mapped : highest - mapped;
      }
      samples[i] = last ^ signBit;
    }
    last_ = last;
  }

  NETCDF_INLINE void advance(size_t count) {
    filled_ += count;
    if (filled_ >= kStripLength) flush();
  }

  // The last block is padded.
  NETCDF_INLINE void flush() { out_.write(samples_, std::min<uint64_t>(std::exchange(filled_, 0), out_.remaining())); }

  const Settings settings_;
  const PackedBits bits_;
  ValueWriter& out_;
  const uint32_t highest_;
  // Signed samples are predicted as if they had been moved up by half their range.
  const uint32_t signBit_;
  uint64_t position_ = 0;
  uint32_t last_ = 0;
  size_t filled_ = 0;
  uint32_t samples_[kStripLength + kMaxBlockLength + kUnpackSlack];
};

struct Decode {
  template <InstructionSet Set>
  static NETCDF_INLINE void run(const Settings& settings, const PackedBits& bits, ValueWriter& out) {
    Decoder<Set>(settings, bits, out).run();
  }
};

}  // namespace

void unpackCcsds(const PackedField& packed, ValueWriter& out) {
  runWith<Decode>(out.instructionSet(), Settings(packed.parameters), PackedBits(packed.data), out);
}

}  // namespace netcdf::grib
