#pragma once

#include <algorithm>
#include <tuple>

#include "core/expr/operation_kernels.h"
#include "core/kernels/convert_kernels.h"
#include "core/kernels/copy_kernels.h"
#include "core/kernels/kernels.h"
#include "core/kernels/shuffle_kernels.h"
#include "core/reduce/reduce_kernels.h"

namespace netcdf::kernels {

// Builds the `Kernels` of one instruction set. `Target` gives the size of its registers, and a function
// `run<Kernel>` that carries its target attribute; each kernel is inlined into that.
template <class Target, class Types = ElementTypes>
class KernelTable;

template <class Target, class... Types>
class KernelTable<Target, std::tuple<Types...>> {
 public:
  static constexpr Kernels build(const char* name) {
    return {name,
            {copies<uint8_t>(), copies<uint16_t>(), copies<uint32_t>(), copies<uint64_t>()},
            {conversions<Types>()...},
            {unpackings<Types>()...},
            {swappedUnpacking<Types>()...},
            {&Target::template run<PackTo<Types>>...},
            {reduce::kernelsOf<Target, float>(), reduce::kernelsOf<Target, double>()},
            {shuffles<2>(), shuffles<4>(), shuffles<8>()},
            expr::OperationTable<Target>::build()};
  }

 private:
  template <class Word, bool Swap>
  static constexpr CopyKernels copiesOf() {
    constexpr size_t kBytes = Target::kRegisterBytes;
    // AVX-512 can move single bytes across a register only with a later extension.
    constexpr size_t kShuffled = std::min(kBytes, 32 * sizeof(Word));
    // A tile's registers must not spill.
    constexpr size_t kTiled = std::min<size_t>(kBytes, sizeof(Word) < 4 ? 16 : 32);
    return {&Target::template run<CopyRows<Word, Swap, kBytes, 1>>,
            &Target::template run<StreamRows<Word, Swap, kBytes>>,
            &Target::template run<CopyRows<Word, Swap, kShuffled, -1>>,
            &Target::template run<CopyRows<Word, Swap, kShuffled, 2>>,
            &Target::template run<CopyRows<Word, Swap, kBytes, 0>>,
            &Target::template run<Transpose<Word, Swap, kTiled>>};
  }

  template <class Word>
  static constexpr std::array<CopyKernels, 2> copies() {
    return {copiesOf<Word, false>(), copiesOf<Word, (sizeof(Word) > 1)>()};
  }

  template <int64_t Width>
  static constexpr ShuffleKernels shuffles() {
    constexpr size_t kBytes = std::min<size_t>(Target::kRegisterBytes, 32);
    return {&Target::template run<Shuffle<Width, kBytes>>, &Target::template run<Unshuffle<Width, kBytes>>};
  }

  template <class From>
  static constexpr std::array<ConvertKernel, kTypeCount> conversions() {
    return {&Target::template run<Convert<From, Types>>...};
  }

  template <class From>
  static constexpr std::array<UnpackKernel, 2> unpackings() {
    return {&Target::template run<UnpackTo<From, float>>, &Target::template run<UnpackTo<From, double>>};
  }

  template <class From>
  static constexpr UnpackKernel swappedUnpacking() {
    if constexpr (std::is_same_v<From, int16_t> || std::is_same_v<From, float>) {
      return &Target::template run<UnpackTo<From, float, true>>;
    }
    return nullptr;
  }
};

}  // namespace netcdf::kernels
