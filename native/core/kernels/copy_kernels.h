#pragma once

#include <algorithm>

#include "core/kernels/kernels.h"
#include "core/kernels/lanes.h"

// Copies that keep every bit. A row or a plane ends with a register that overlaps the one before it, so there is no
// scalar tail, and nothing outside the elements' extent is read. One too short for a register tries half the size.
namespace netcdf::kernels {

inline constexpr size_t kNarrowestRegister = 16;

template <class Word, bool Swap>
NETCDF_INLINE void copyWordByWord(const Plane plane) {
  for (int64_t row = 0; row < plane.rows; row++) {
    const std::byte* from = plane.from + row * plane.fromRowStride;
    std::byte* to = plane.to + row * plane.toRowStride;
    for (int64_t column = 0; column < plane.columns; column++) {
      copyWord<Word, Swap>(from + column * plane.fromColumnStride, to + column * sizeof(Word));
    }
  }
}

struct Backwards {
  static constexpr size_t source(size_t lane, size_t count) { return count - 1 - lane; }
};

// The second register is loaded one word early, so that it ends on the last word that is wanted.
struct EvenThenOdd {
  static constexpr size_t source(size_t lane, size_t count) { return 2 * lane + (lane >= count / 2); }
};

template <size_t Half>
struct Interleaved {
  static constexpr size_t source(size_t lane, size_t count) { return Half * count / 2 + lane / 2 + lane % 2 * count; }
};

// Rows whose source moves `Step` words from one element to the next.
template <class Word, bool Swap, size_t Bytes, int Step>
struct CopyRows {
  static constexpr int64_t kWidth = sizeof(Word);
  static constexpr int64_t kCount = Bytes / kWidth;

  static NETCDF_INLINE void run(const Plane& given) {
    const Plane plane = given;
    if constexpr (Bytes < kNarrowestRegister) {
      copyWordByWord<Word, Swap>(plane);
    } else if (plane.columns < kCount) {
      CopyRows<Word, Swap, Bytes / 2, Step>::run(plane);
    } else {
      const int64_t last = plane.columns - kCount;
      for (int64_t row = 0; row < plane.rows; row++) {
        const std::byte* from = plane.from + row * plane.fromRowStride;
        std::byte* to = plane.to + row * plane.toRowStride;
        for (int64_t column = 0; column < last; column += kCount) copyRegister(from, to, column);
        copyRegister(from, to, last);
      }
    }
  }

  static NETCDF_INLINE void copyRegister(const std::byte* row, std::byte* to, int64_t column) {
    const std::byte* from = row + column * Step * kWidth;
    Lanes<Word, kCount> lanes;
    if constexpr (Step == 0) {
      lanes.words = decltype(lanes.words){} + load<Word>(from);
    } else if constexpr (Step == -1) {
      lanes.load(from - (kCount - 1) * kWidth);
      lanes.template pick<Backwards>(lanes, lanes);
    } else {
      lanes.load(from);
    }
    if constexpr (Step == 2) {
      Lanes<Word, kCount> second;
      second.load(from + (kCount - 1) * kWidth);
      lanes.template pick<EvenThenOdd>(lanes, second);
    }
    lanes.template store<Swap>(to + column * kWidth);
  }
};

// Long dense rows, stored past the cache, which saves reading each line of the destination before it is replaced.
template <class Word, bool Swap, size_t Bytes>
struct StreamRows {
  using Cached = CopyRows<Word, Swap, Bytes, 1>;
  static constexpr int64_t kWidth = sizeof(Word);
  static constexpr int64_t kLineBytes = 64;

  static NETCDF_INLINE void run(const Plane& given) {
    const Plane plane = given;
    if constexpr (Bytes < 32) {
      Cached::run(plane);
    } else {
      for (int64_t row = 0; row < plane.rows; row++) {
        streamRow(plane.from + row * plane.fromRowStride, plane.to + row * plane.toRowStride, plane.columns * kWidth);
      }
    }
  }

  // Only whole lines are streamed, and none where elements straddle them.
  static NETCDF_INLINE void streamRow(const std::byte* from, std::byte* to, int64_t bytes) {
    const auto toLine = static_cast<int64_t>(-reinterpret_cast<uintptr_t>(to) % kLineBytes);
    const int64_t begin = toLine % kWidth == 0 ? std::min(toLine, bytes) : bytes;
    const int64_t end = begin + (bytes - begin) / kLineBytes * kLineBytes;
    Cached::run({from, to, 1, begin / kWidth, 0, kWidth, 0});
    for (int64_t at = begin; at < end; at += Bytes) {
      Lanes<Word, Bytes / kWidth> lanes;
      lanes.load(from + at);
      lanes.template stream<Swap>(to + at);
    }
    Cached::run({from + end, to + end, 1, (bytes - end) / kWidth, 0, kWidth, 0});
  }
};

// Turns square tiles over in registers. The caller keeps the plane small enough for the cache.
template <class Word, bool Swap, size_t Bytes>
struct Transpose {
  static constexpr int64_t kWidth = sizeof(Word);
  static constexpr int64_t kCount = Bytes / kWidth;

  static NETCDF_INLINE void run(const Plane& given) {
    const Plane plane = given;
    if constexpr (Bytes < kNarrowestRegister) {
      copyWordByWord<Word, Swap>(plane);
    } else if (plane.columns < kCount || plane.rows < kCount) {
      Transpose<Word, Swap, Bytes / 2>::run(plane);
    } else {
      for (int64_t row = 0; row < plane.rows; row += kCount) {
        for (int64_t column = 0; column < plane.columns; column += kCount) {
          turnTile(plane, std::min(row, plane.rows - kCount), std::min(column, plane.columns - kCount));
        }
      }
    }
  }

  // Interleaving the two halves of n registers, log2(n) times over, transposes them.
  static NETCDF_INLINE void turnTile(const Plane& plane, int64_t row, int64_t column) {
    const std::byte* from = plane.from + row * kWidth + column * plane.fromColumnStride;
    std::byte* to = plane.to + row * plane.toRowStride + column * kWidth;
    Lanes<Word, kCount> tile[kCount];
    Lanes<Word, kCount> next[kCount];
#pragma GCC unroll 16
    for (int64_t line = 0; line < kCount; line++) tile[line].load(from + line * plane.fromColumnStride);
#pragma GCC unroll 4
    for (int64_t round = 1; round < kCount; round *= 2) {
#pragma GCC unroll 8
      for (int64_t line = 0; line < kCount / 2; line++) {
        next[2 * line].template pick<Interleaved<0>>(tile[line], tile[line + kCount / 2]);
        next[2 * line + 1].template pick<Interleaved<1>>(tile[line], tile[line + kCount / 2]);
      }
#pragma GCC unroll 16
      for (int64_t line = 0; line < kCount; line++) tile[line].words = next[line].words;
    }
#pragma GCC unroll 16
    for (int64_t line = 0; line < kCount; line++) tile[line].template store<Swap>(to + line * plane.toRowStride);
  }
};

}  // namespace netcdf::kernels
