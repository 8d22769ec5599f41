#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace netcdf::expr {

// One step of a formula, over dense doubles. NaN stands for a missing value.
struct Operation {
  // `to` overlaps no operand. Those past the operation's arity are not read.
  using Kernel = void (*)(double* to, const double* a, const double* b, const double* c, int64_t count);

  const char* name;
  size_t arity;
  Kernel run;
};

using Operations = std::array<Operation, 55>;

}  // namespace netcdf::expr
