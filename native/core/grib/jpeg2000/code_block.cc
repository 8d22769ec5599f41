#include "core/grib/jpeg2000/code_block.h"

#include <algorithm>
#include <cstdlib>

#include "core/grib/instruction_set.h"
#include "core/grib/jpeg2000/mq_decoder.h"

namespace netcdf::grib::jpeg2000 {
namespace {

// A block is scanned in stripes of four rows, column by column. A tile is 16 columns of a stripe, and a set of its
// samples is a word with their bits in that order, so that a pass visits only the samples that it codes.
using Samples = uint64_t;
constexpr Samples kTopRow = 0x1111111111111111;
constexpr Samples kBottomRow = kTopRow << 3;

// Tiles and samples both have an empty border, so that every one has neighbours.
constexpr int kTileStride = kMaxBlockSide / 16 + 2;
constexpr int kTileCount = kTileStride * (kMaxBlockSide / 4 + 2);
constexpr int kStride = kMaxBlockSide + 2;

// The marks of significant samples. In a sum of a few, the low six bits count them, and the rest the negative ones.
constexpr uint8_t kPositive = 1;
constexpr uint8_t kNegative = 65;

// The numbers of the contexts. Those for significance come first.
constexpr int kSignContexts = 9;
constexpr int kFirstRefinement = 14;
constexpr int kLaterRefinement = 16;
constexpr int kRunLength = 17;
constexpr int kUniform = 18;

// Table D.1, by how many neighbours are significant beside a sample, above and below it, and diagonally.
constexpr int significanceContext(Band band, int beside, int vertical, int diagonal) {
  if (band == Band::kHighAcross) return significanceContext(Band::kLow, vertical, beside, diagonal);
  if (band == Band::kHighBoth) {
    return diagonal >= 3 ? 8 : 3 * diagonal + std::min(beside + vertical, diagonal == 2 ? 1 : 2);
  }
  if (beside == 2) return 8;
  if (beside == 1) return vertical > 0 ? 7 : diagonal > 0 ? 6 : 5;
  return vertical > 0 ? 2 + vertical : std::min(diagonal, 2);
}

// By band, and then by `beside + 3 * vertical + 9 * diagonal`.
constexpr auto kSignificanceContexts = [] {
  std::array<std::array<uint8_t, 45>, 4> contexts{};
  for (int band = 0; band < 4; band++) {
    for (int sum = 0; sum < 45; sum++)
      contexts[band][sum] = significanceContext(Band(band), sum % 3, sum / 3 % 3, sum / 9);
  }
  return contexts;
}();

// For a sum of two marks: -1, 0 or 1, as the negative or the positive ones prevail.
constexpr auto kPrevailingSigns = [] {
  std::array<int8_t, 2 * kNegative + 1> signs{};
  signs[kPositive] = signs[2 * kPositive] = 1;
  signs[kNegative] = signs[2 * kNegative] = -1;
  return signs;
}();

// The place of each of a tile's samples, counted from its first.
constexpr auto kPlaces = [] {
  std::array<uint16_t, 64> places{};
  for (int sample = 0; sample < 64; sample++) places[sample] = sample % 4 * kStride + sample / 4;
  return places;
}();

NETCDF_INLINE Samples aboveAndBelow(Samples set) { return (set << 1 & ~kTopRow) | (set >> 1 & ~kBottomRow); }

// A sample and its neighbours within its tile.
NETCDF_INLINE Samples around(int sample) {
  const Samples column = Samples{1} << sample | aboveAndBelow(Samples{1} << sample);
  return column | column << 4 | column >> 4;
}

NETCDF_INLINE Samples after(int sample) { return ~Samples{1} << sample; }

struct Tile {
  int index;
  // The place of its first sample.
  int origin;
  // The samples that lie inside the block.
  Samples inside;
};

// What is known of a block's samples so far.
struct BlockState {
  MqState contexts[kUniform + 1];
  Samples significant[kTileCount];
  // Those that were significant before this plane, and before the plane above it.
  Samples older[kTileCount];
  Samples oldest[kTileCount];
  // Those that this plane's first pass has coded.
  Samples visited[kTileCount];
  uint8_t marks[kStride * kStride];
  int32_t magnitudes[kStride * kStride];
};

class Passes {
 public:
  NETCDF_INLINE Passes(const CodeBlock& block, BlockState& state)
      : mq_(block.data), state_(&state), significanceContexts_(kSignificanceContexts[int(block.band)].data()) {}

  // Codes the samples that are next to a significant one.
  NETCDF_INLINE void propagate(const Tile& tile, int plane) {
    const Samples open = tile.inside & ~state_->significant[tile.index];
    Samples visited = 0;
    for (Samples left = open ? open & neighbours(tile) : 0; left != 0;) {
      const int sample = __builtin_ctzll(left);
      visited |= left & -left;
      left &= left - 1;
      if (!decodeSignificance(tile, sample)) continue;
      decodeSign(tile, sample, plane);
      left |= around(sample) & after(sample) & open;
    }
    state_->visited[tile.index] = visited;
  }

  // Gives the next bit of the samples that were significant already.
  NETCDF_INLINE void refine(const Tile& tile, int plane) {
    const Samples all = state_->older[tile.index];
    const Samples first = all & ~state_->oldest[tile.index];
    int32_t* const magnitudes = state_->magnitudes + tile.origin;
    if (first == 0) {
      MqState context = state_->contexts[kLaterRefinement];
      for (Samples left = all; left != 0; left &= left - 1) {
        magnitudes[kPlaces[__builtin_ctzll(left)]] |= mq_.decode(context) << plane;
      }
      state_->contexts[kLaterRefinement] = context;
      return;
    }
    const Samples crowded = neighbours(tile) & first;
    for (Samples left = all; left != 0; left &= left - 1) {
      const int sample = __builtin_ctzll(left);
      const int context = kFirstRefinement + (crowded >> sample & 1) + 2 * (~first >> sample & 1);
      magnitudes[kPlaces[sample]] |= mq_.decode(state_->contexts[context]) << plane;
    }
  }

  // Codes all other samples. A column of four that have no significant neighbour is coded as one.
  NETCDF_INLINE void cleanUp(const Tile& tile, int plane) {
    Samples left = tile.inside & ~state_->significant[tile.index] & ~state_->visited[tile.index];
    for (Samples lonely = left ? left & ~neighbours(tile) : 0; left != 0;) {
      int sample = __builtin_ctzll(left);
      if (sample % 4 == 0 && (lonely >> sample & 15) == 15) {
        left &= after(sample + 3);
        if (!mq_.decode(state_->contexts[kRunLength])) continue;
        left |= Samples{15} << sample;
        sample += 2 * mq_.decode(state_->contexts[kUniform]);
        sample += mq_.decode(state_->contexts[kUniform]);
      } else if (!decodeSignificance(tile, sample)) {
        left &= left - 1;
        continue;
      }
      decodeSign(tile, sample, plane);
      left &= after(sample);
      lonely &= ~around(sample);
    }
    state_->oldest[tile.index] = state_->older[tile.index];
    state_->older[tile.index] = state_->significant[tile.index];
  }

 private:
  // The samples of a tile that have a significant sample just above or below.
  NETCDF_INLINE Samples verticalNeighbours(int index) const {
    const Samples* const set = state_->significant + index;
    return aboveAndBelow(*set) | (set[-kTileStride] >> 3 & kTopRow) | (set[kTileStride] << 3 & kBottomRow);
  }

  // The samples of a tile that have a significant neighbour.
  NETCDF_INLINE Samples neighbours(const Tile& tile) const {
    const Samples* const set = state_->significant + tile.index;
    const Samples vertical = verticalNeighbours(tile.index);
    const Samples own = vertical | *set;
    const Samples before = verticalNeighbours(tile.index - 1) | set[-1];
    const Samples next = verticalNeighbours(tile.index + 1) | set[1];
    return vertical | own << 4 | own >> 4 | before >> 60 | next << 60;
  }

  NETCDF_INLINE bool decodeSignificance(const Tile& tile, int sample) {
    const uint8_t* const mark = state_->marks + tile.origin + kPlaces[sample];
    const unsigned diagonal = mark[-kStride - 1] + mark[-kStride + 1] + mark[kStride - 1] + mark[kStride + 1];
    const unsigned sum = mark[-1] + mark[1] + 3 * (mark[-kStride] + mark[kStride]) + 9 * diagonal;
    return mq_.decode(state_->contexts[significanceContexts_[sum % 64]]);
  }

  // Tables D.2 and D.3. Neighbours of the opposite signs share a context, and turn the decision round.
  NETCDF_INLINE void decodeSign(const Tile& tile, int sample, int plane) {
    const int place = tile.origin + kPlaces[sample];
    uint8_t* const mark = state_->marks + place;
    const int leaning = 3 * kPrevailingSigns[mark[-1] + mark[1]] + kPrevailingSigns[mark[-kStride] + mark[kStride]];
    const unsigned isNegative = mq_.decode(state_->contexts[kSignContexts + std::abs(leaning)]) ^ (leaning < 0);
    *mark = kPositive + isNegative * (kNegative - kPositive);
    state_->magnitudes[place] = 1 << plane;
    state_->significant[tile.index] |= Samples{1} << sample;
  }

  MqDecoder mq_;
  BlockState* state_;
  const uint8_t* significanceContexts_;
};

// Lists a block's tiles in the order of the scan, and returns the end of the list.
Tile* listTiles(const CodeBlock& block, Tile* tiles) {
  for (int top = 0; top < int(block.height); top += 4) {
    const Samples rows = kTopRow * ((1 << std::min<int>(4, block.height - top)) - 1);
    for (int left = 0; left < int(block.width); left += 16) {
      const Samples columns = ~Samples{0} >> (64 - 4 * std::min<int>(16, block.width - left));
      *tiles++ = {(top / 4 + 1) * kTileStride + left / 16 + 1, (top + 1) * kStride + left + 1, rows & columns};
    }
  }
  return tiles;
}

// Each pass is a function of its own, with its own copy of the decoder, so that this stays in registers.
template <void (Passes::*Code)(const Tile&, int)>
struct Pass {
  template <InstructionSet>
  static NETCDF_INLINE void run(Passes& shared, const Tile* tiles, const Tile* end, int plane) {
    Passes passes = shared;
    for (; tiles != end; tiles++) (passes.*Code)(Tile(*tiles), plane);
    shared = passes;
  }
};

void decodePlanes(const CodeBlock& block, BlockState& state) {
  // Wider registers are of no use here.
  const InstructionSet set = std::min(activeInstructionSet(), InstructionSet::kAvx2);
  Tile tiles[kTileCount];
  const Tile* const end = listTiles(block, tiles);
  Passes passes(block, state);
  // In the highest plane, the first two passes find nothing to code.
  for (int plane = int(block.planes) - 1; plane >= 0; plane--) {
    runWith<Pass<&Passes::propagate>>(set, passes, tiles, end, plane);
    runWith<Pass<&Passes::refine>>(set, passes, tiles, end, plane);
    runWith<Pass<&Passes::cleanUp>>(set, passes, tiles, end, plane);
  }
}

}  // namespace

void decodeBlock(const CodeBlock& block, int32_t* coefficients, size_t stride) {
  BlockState state{};
  // Table D.7.
  std::fill(std::begin(state.contexts), std::end(state.contexts), kMqStates[0]);
  state.contexts[0] = kMqStates[2 * 4];
  state.contexts[kRunLength] = kMqStates[2 * 3];
  state.contexts[kUniform] = kMqStates[2 * 46];
  decodePlanes(block, state);
  for (size_t y = 0; y < block.height; y++) {
    int32_t* const row = coefficients + (block.top + y) * stride + block.left;
    const uint8_t* const marks = state.marks + (y + 1) * kStride + 1;
    const int32_t* const magnitudes = state.magnitudes + (y + 1) * kStride + 1;
    for (size_t x = 0; x < block.width; x++) row[x] = magnitudes[x] * (1 - marks[x] / kNegative * 2);
  }
}

}  // namespace netcdf::grib::jpeg2000
