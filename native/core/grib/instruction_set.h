#pragma once

#include "core/element.h"

// The decoders' inner loops are compiled once for each instruction set, like the engine's kernels. They have targets of
// their own because they also need the bit instructions that came with AVX2.
namespace netcdf::grib {

enum class InstructionSet { kPortable, kAvx2, kAvx512 };

// That of the engine's active kernels.
InstructionSet activeInstructionSet();

#ifdef __x86_64__
#define NETCDF_GRIB_AVX2 __attribute__((target("avx2,bmi,bmi2,lzcnt,movbe,popcnt")))
#define NETCDF_GRIB_AVX512 \
  __attribute__((target("avx512f,avx512bw,avx512dq,avx512vl,avx2,bmi,bmi2,lzcnt,movbe,popcnt")))

template <class Loop, class... Arguments>
NETCDF_GRIB_AVX2 auto runWithAvx2(Arguments&... arguments) {
  return Loop::template run<InstructionSet::kAvx2>(arguments...);
}

template <class Loop, class... Arguments>
NETCDF_GRIB_AVX512 auto runWithAvx512(Arguments&... arguments) {
  return Loop::template run<InstructionSet::kAvx512>(arguments...);
}
#endif

// Calls `Loop::run<InstructionSet>`, which must be `NETCDF_INLINE`, as compiled for an instruction set.
template <class Loop, class... Arguments>
auto runWith([[maybe_unused]] InstructionSet set, Arguments&&... arguments) {
#ifdef __x86_64__
  if (set == InstructionSet::kAvx512) return runWithAvx512<Loop>(arguments...);
  if (set == InstructionSet::kAvx2) return runWithAvx2<Loop>(arguments...);
#endif
  return Loop::template run<InstructionSet::kPortable>(arguments...);
}

}  // namespace netcdf::grib
