#include "core/kernels/kernel_table.h"

namespace netcdf {

#ifdef __x86_64__
namespace {

// The subsets that Intel has had since Skylake's servers, and AMD since Zen 4.
struct Avx512 {
  static constexpr size_t kRegisterBytes = 64;

  template <class Kernel, class Result, class... Arguments>
  __attribute__((target("avx512f,avx512bw,avx512dq,avx512vl"))) static Result run(Arguments... arguments) {
    return Kernel::run(arguments...);
  }
};

constexpr Kernels kKernels = kernels::KernelTable<Avx512>::build("avx512");

}  // namespace

const Kernels* avx512Kernels() {
  const bool supported =
      __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl");
  return supported ? &kKernels : nullptr;
}
#else
const Kernels* avx512Kernels() { return nullptr; }
#endif

}  // namespace netcdf
