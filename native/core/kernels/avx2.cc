#include "core/kernels/kernel_table.h"

namespace netcdf {

#ifdef __x86_64__
namespace {

// Intel since Haswell, AMD since Excavator.
struct Avx2 {
  static constexpr size_t kRegisterBytes = 32;

  template <class Kernel, class Result, class... Arguments>
  __attribute__((target("avx2"))) static Result run(Arguments... arguments) {
    return Kernel::run(arguments...);
  }
};

constexpr Kernels kKernels = kernels::KernelTable<Avx2>::build("avx2");

}  // namespace

const Kernels* avx2Kernels() { return __builtin_cpu_supports("avx2") ? &kKernels : nullptr; }
#else
const Kernels* avx2Kernels() { return nullptr; }
#endif

}  // namespace netcdf
