#include "core/kernels/kernel_table.h"

namespace netcdf {

namespace {

// Plain loops, which run anywhere and which the other sets are tested against.
struct Scalar {
  static constexpr size_t kRegisterBytes = 0;

  template <class Kernel, class Result, class... Arguments>
  static Result run(Arguments... arguments) {
    return Kernel::run(arguments...);
  }
};

constexpr Kernels kKernels = kernels::KernelTable<Scalar>::build("scalar");

}  // namespace

const Kernels* scalarKernels() { return &kKernels; }

}  // namespace netcdf
