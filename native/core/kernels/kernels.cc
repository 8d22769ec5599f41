#include "core/kernels/kernels.h"

#include <atomic>

#include "core/error.h"

namespace netcdf {
namespace {

std::atomic<const Kernels*>& active() {
  static std::atomic<const Kernels*> kernels{supportedKernels().back()};
  return kernels;
}

}  // namespace

std::vector<const Kernels*> supportedKernels() {
  std::vector<const Kernels*> supported;
  for (const Kernels* kernels : {scalarKernels(), neonKernels(), avx2Kernels(), avx512Kernels()}) {
    if (kernels) supported.push_back(kernels);
  }
  return supported;
}

const Kernels& activeKernels() { return *active(); }

void selectKernels(const std::string& name) {
  std::string names;
  for (const Kernels* kernels : supportedKernels()) {
    if (name == kernels->name) return active().store(kernels);
    names += (names.empty() ? "" : ", ") + std::string(kernels->name);
  }
  throw Error(ErrorCode::kInvalidArgument, "the instruction set must be one of " + names + ", got \"" + name + '"');
}

}  // namespace netcdf
