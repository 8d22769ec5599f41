#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <utility>

#include "core/element.h"

namespace netcdf {

template <class Word>
NETCDF_INLINE Word swapBytes(Word word) {
  if constexpr (sizeof(Word) == 2) return __builtin_bswap16(word);
  if constexpr (sizeof(Word) == 4) return __builtin_bswap32(word);
  if constexpr (sizeof(Word) == 8) return __builtin_bswap64(word);
  return word;
}

template <class Word, bool Swap>
NETCDF_INLINE void copyWord(const std::byte* from, std::byte* to) {
  const Word word = load<Word>(from);
  store(to, 0, Swap ? swapBytes(word) : word);
}

// Makes streamed stores visible to other threads before any store that follows.
NETCDF_INLINE void endStreaming() {
#ifdef __x86_64__
  asm volatile("sfence" ::: "memory");
#endif
}

// A register of `Count` words, in the compiler's portable vector type. The same source becomes AVX2, AVX-512 or NEON
// instructions. Registers pass by reference, since passing them by value depends on the instruction set.
template <class Word, size_t Count>
struct Lanes {
  typedef Word Vector __attribute__((vector_size(Count * sizeof(Word))));
  Vector words;

  NETCDF_INLINE void load(const std::byte* from) { std::memcpy(&words, from, sizeof words); }

  template <bool Swap>
  NETCDF_INLINE void store(std::byte* to) const {
    if constexpr (Swap) {
      Lanes<uint8_t, sizeof words> bytes;
      std::memcpy(&bytes.words, &words, sizeof words);
      bytes.template pick<SwappedBytes>(bytes, bytes);
      bytes.template store<false>(to);
    } else {
      std::memcpy(to, &words, sizeof words);
    }
  }

  // Stores past the cache, where the processor can. `to` is aligned to the register; `endStreaming` must follow.
  template <bool Swap>
  NETCDF_INLINE void stream(std::byte* to) const {
    Vector ready;
    store<Swap>(reinterpret_cast<std::byte*>(&ready));
#if defined(__x86_64__) && defined(__clang__)
    __builtin_nontemporal_store(ready, reinterpret_cast<Vector*>(to));
#elif defined(__x86_64__)
    asm("vmovntdq %1, %0" : "=m"(*reinterpret_cast<Vector*>(to)) : "v"(ready));
#else
    std::memcpy(to, &ready, sizeof ready);
#endif
  }

  // Lane `i` becomes lane `Pattern::source(i, Count)` of `first` and `second` laid end to end.
  template <class Pattern>
  NETCDF_INLINE void pick(const Lanes& first, const Lanes& second) {
    pick<Pattern>(first, second, std::make_index_sequence<Count>());
  }

 private:
  struct SwappedBytes {
    static constexpr size_t source(size_t lane, size_t) { return lane ^ (sizeof(Word) - 1); }
  };

  template <class Pattern, size_t... Lane>
  NETCDF_INLINE void pick(const Lanes& first, const Lanes& second, std::index_sequence<Lane...>) {
#ifdef __clang__
    words = __builtin_shufflevector(first.words, second.words, Pattern::source(Lane, Count)...);
#else
    words = __builtin_shuffle(first.words, second.words, Vector{static_cast<Word>(Pattern::source(Lane, Count))...});
#endif
  }
};

}  // namespace netcdf
