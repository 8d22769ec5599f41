#include "core/reduce/weights.h"

#include <algorithm>
#include <numeric>

namespace netcdf::reduce {

Weights::Weights(const std::vector<WeightFactor>& factors, const std::vector<BlockAxis>& axes,
                 const std::vector<int64_t>& origin) {
  for (const WeightFactor& given : factors) {
    Factor& factor = factors_.emplace_back(Factor{given.values, {1}, {0}});
    for (size_t axis = 0; axis < axes.size(); axis++) {
      const int64_t length = axes[axis].length, stride = given.strides[axis];
      if (!origin.empty()) factor.values += origin[axis] * stride;
      if (length == 1) continue;
      if (factor.lengths.back() == 1 || factor.strides.back() == stride * length) {
        factor.lengths.back() *= length;
        factor.strides.back() = stride;
      } else {
        factor.lengths.push_back(length);
        factor.strides.push_back(stride);
      }
    }
    const int64_t own = factor.strides.back() == 0 ? factor.lengths.back() : 1;
    stretch_ = std::gcd(stretch_, own);
  }
}

const double* Weights::read(int64_t begin, int64_t length, double* buffer) const {
  const Factor& first = factors_.front();
  const int64_t rowLength = first.lengths.back();
  if (factors_.size() == 1 && first.strides.back() == 1 && begin % rowLength + length <= rowLength)
    return first.at(begin);
  first.apply<true>(begin, length, buffer);
  for (size_t number = 1; number < factors_.size(); number++) factors_[number].apply<false>(begin, length, buffer);
  return buffer;
}

const double* Weights::Factor::at(int64_t index) const {
  const double* place = values;
  for (size_t axis = lengths.size(); axis-- > 0; index /= lengths[axis]) place += index % lengths[axis] * strides[axis];
  return place;
}

template <bool IsFirst>
void Weights::Factor::apply(int64_t begin, int64_t length, double* weights) const {
  const int64_t rowLength = lengths.back(), stride = strides.back();
  for (int64_t done = 0, count = 0; done < length; done += count) {
    count = std::min(length - done, rowLength - (begin + done) % rowLength);
    const double* __restrict const from = at(begin + done);
    double* __restrict const to = weights + done;
    if (stride == 0) {
      for (int64_t i = 0; i < count; i++) to[i] = IsFirst ? *from : to[i] * *from;
    } else {
      for (int64_t i = 0; i < count; i++) to[i] = IsFirst ? from[i * stride] : to[i] * from[i * stride];
    }
  }
}

}  // namespace netcdf::reduce
