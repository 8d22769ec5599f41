#pragma once

#include <cstdint>
#include <vector>

#include "core/reduce/block.h"

namespace netcdf::reduce {

// Multiplies the factors of a block's weights out, for a few values at a time. Threads may share it.
class Weights {
 public:
  // `axes` may be those of a box within the block, which starts at `origin`.
  Weights(const std::vector<WeightFactor>& factors, const std::vector<BlockAxis>& axes,
          const std::vector<int64_t>& origin = {});

  bool isEmpty() const { return factors_.empty(); }
  // The weights of `length` values from `begin` on, in row-major order: in `buffer`, or where they lie already.
  const double* read(int64_t begin, int64_t length, double* buffer) const;
  // The weight is the same for each stretch of so many values, counted from the first.
  int64_t stretch() const { return stretch_; }

 private:
  // A factor along as few axes as describe it.
  struct Factor {
    const double* values;
    std::vector<int64_t> lengths;
    std::vector<int64_t> strides;

    const double* at(int64_t index) const;
    // Sets the weights of some values to the factor, or multiplies them by it.
    template <bool IsFirst>
    void apply(int64_t begin, int64_t length, double* weights) const;
  };

  std::vector<Factor> factors_;
  int64_t stretch_ = 0;
};

}  // namespace netcdf::reduce
