#include "core/grib/instruction_set.h"

#include "core/kernels/kernels.h"

namespace netcdf::grib {

InstructionSet activeInstructionSet() {
#ifdef __x86_64__
  // Every processor that has BMI2 has the other bit instructions too.
  if (!__builtin_cpu_supports("bmi2")) return InstructionSet::kPortable;
  const Kernels* const active = &activeKernels();
  if (active == avx512Kernels()) return InstructionSet::kAvx512;
  if (active == avx2Kernels()) return InstructionSet::kAvx2;
#endif
  return InstructionSet::kPortable;
}

}  // namespace netcdf::grib
