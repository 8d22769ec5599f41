#pragma once

#include "core/kernels/copy_kernels.h"
#include "core/kernels/lanes.h"

// Between elements and their byte planes, where plane `b` holds byte `b` of every element. Interleaving the two halves
// of `Width` registers, once for each halving of `Width`, turns planes into elements; the reverse parts them again.
// A run ends with a group that overlaps the one before it, and one too short for a group tries half the size.
namespace netcdf::kernels {

template <size_t Parity>
struct EverySecond {
  static constexpr size_t source(size_t lane, size_t) { return 2 * lane + Parity; }
};

template <int64_t Width, size_t Bytes>
struct Unshuffle {
  static constexpr int64_t kCount = Bytes;

  static NETCDF_INLINE void run(const std::byte* planes, std::byte* elements, int64_t count, int64_t planeSize) {
    if constexpr (Bytes < kNarrowestRegister) {
      for (int64_t i = 0; i < count * Width; i++) elements[i] = planes[i % Width * planeSize + i / Width];
    } else if (count < kCount) {
      Unshuffle<Width, Bytes / 2>::run(planes, elements, count, planeSize);
    } else {
      const int64_t last = count - kCount;
      for (int64_t i = 0; i < last; i += kCount) group(planes + i, elements + i * Width, planeSize);
      group(planes + last, elements + last * Width, planeSize);
    }
  }

  static NETCDF_INLINE void group(const std::byte* planes, std::byte* elements, int64_t planeSize) {
    Lanes<uint8_t, Bytes> lanes[Width];
    Lanes<uint8_t, Bytes> next[Width];
#pragma GCC unroll 8
    for (int64_t i = 0; i < Width; i++) lanes[i].load(planes + i * planeSize);
#pragma GCC unroll 3
    for (int64_t round = 1; round < Width; round *= 2) {
#pragma GCC unroll 4
      for (int64_t i = 0; i < Width / 2; i++) {
        next[2 * i].template pick<Interleaved<0>>(lanes[i], lanes[i + Width / 2]);
        next[2 * i + 1].template pick<Interleaved<1>>(lanes[i], lanes[i + Width / 2]);
      }
#pragma GCC unroll 8
      for (int64_t i = 0; i < Width; i++) lanes[i].words = next[i].words;
    }
#pragma GCC unroll 8
    for (int64_t i = 0; i < Width; i++) lanes[i].template store<false>(elements + i * kCount);
  }
};

template <int64_t Width, size_t Bytes>
struct Shuffle {
  static constexpr int64_t kCount = Bytes;

  static NETCDF_INLINE void run(const std::byte* elements, std::byte* planes, int64_t count, int64_t planeSize) {
    if constexpr (Bytes < kNarrowestRegister) {
      for (int64_t i = 0; i < count * Width; i++) planes[i % Width * planeSize + i / Width] = elements[i];
    } else if (count < kCount) {
      Shuffle<Width, Bytes / 2>::run(elements, planes, count, planeSize);
    } else {
      const int64_t last = count - kCount;
      for (int64_t i = 0; i < last; i += kCount) group(elements + i * Width, planes + i, planeSize);
      group(elements + last * Width, planes + last, planeSize);
    }
  }

  static NETCDF_INLINE void group(const std::byte* elements, std::byte* planes, int64_t planeSize) {
    Lanes<uint8_t, Bytes> lanes[Width];
    Lanes<uint8_t, Bytes> next[Width];
#pragma GCC unroll 8
    for (int64_t i = 0; i < Width; i++) lanes[i].load(elements + i * kCount);
#pragma GCC unroll 3
    for (int64_t round = 1; round < Width; round *= 2) {
#pragma GCC unroll 4
      for (int64_t i = 0; i < Width / 2; i++) {
        next[i].template pick<EverySecond<0>>(lanes[2 * i], lanes[2 * i + 1]);
        next[i + Width / 2].template pick<EverySecond<1>>(lanes[2 * i], lanes[2 * i + 1]);
      }
#pragma GCC unroll 8
      for (int64_t i = 0; i < Width; i++) lanes[i].words = next[i].words;
    }
#pragma GCC unroll 8
    for (int64_t i = 0; i < Width; i++) lanes[i].template store<false>(planes + i * planeSize);
  }
};

}  // namespace netcdf::kernels
