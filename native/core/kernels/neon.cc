#include "core/kernels/kernel_table.h"

namespace netcdf {

#ifdef __aarch64__
namespace {

// Every 64-bit ARM processor has NEON, so it needs no attribute and no check.
struct Neon {
  static constexpr size_t kRegisterBytes = 16;

  template <class Kernel, class Result, class... Arguments>
  static Result run(Arguments... arguments) {
    return Kernel::run(arguments...);
  }
};

constexpr Kernels kKernels = kernels::KernelTable<Neon>::build("neon");

}  // namespace

const Kernels* neonKernels() { return &kKernels; }
#else
const Kernels* neonKernels() { return nullptr; }
#endif

}  // namespace netcdf
