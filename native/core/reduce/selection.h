#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <utility>

// Percentiles of values that are all in memory. None may be NaN, and they are left in another order.
namespace netcdf::reduce {

// Moves the values that pass a test to the front, without a branch, and tells how many they are.
template <class T, class Test>
int64_t moveToFront(T* values, int64_t count, Test passes) {
  int64_t front = 0;
  for (int64_t i = 0; i < count; i++) {
    const T x = values[i];
    values[i] = values[front];
    values[front] = x;
    front += passes(x);
  }
  return front;
}

template <class T>
T leastOf(const T* values, int64_t count, T least) {
  for (int64_t i = 0; i < count; i++) least = std::min(least, values[i]);
  return least;
}

// The value of a rank, counted from 0, and that of the next. `next` is what comes after all the values.
template <class T>
std::pair<T, T> selectPair(T* values, int64_t count, int64_t rank, T next) {
  // std::nth_element mispredicts every other branch, so it only takes over where the pivots keep failing.
  for (int round = 0; count > 1 && round < 64; round++) {
    const T a = values[count / 4], b = values[count / 2], c = values[count - 1 - count / 4];
    const T pivot = std::max(std::min(a, b), std::min(std::max(a, b), c));
    int64_t front = moveToFront(values, count, [pivot](T x) { return x < pivot; });
    if (rank < front) {
      count = front;
      next = pivot;
      continue;
    }
    if (front == 0) {
      front = moveToFront(values, count, [pivot](T x) { return x == pivot; });
      if (rank < front) return {pivot, rank + 1 < front ? pivot : leastOf(values + front, count - front, next)};
    }
    values += front;
    count -= front;
    rank -= front;
  }
  std::nth_element(values, values + rank, values + count);
  return {values[rank], leastOf(values + rank + 1, count - rank - 1, next)};
}

// NumPy's interpolation, but for infinities, which it turns into NaN.
inline double interpolate(double a, double b, double fraction) {
  if (fraction == 0 || a == b) return a;
  const double distance = b - a;
  if (!std::isfinite(distance)) return a * (1 - fraction) + b * fraction;
  return fraction < 0.5 ? a + distance * fraction : b - distance * (1 - fraction);
}

struct WeightedValue {
  double value;
  double weight;
};

// The mean of what lies between two places on the scale of summed weights. It is given the values in rising order.
class MeanBetween {
 public:
  MeanBetween(double from, double to, double passed) : from_(from), to_(to), passed_(passed) {}

  void add(const WeightedValue& next) {
    const double share = std::min(passed_ + next.weight, to_) - std::max(passed_, from_);
    passed_ += next.weight;
    // Less is the rounding of the sums, and must not bring in a neighbour that is far larger.
    if (!(share > (to_ - from_) * 1e-10)) return;
    if (shares_ == 0) first_ = next.value;
    if (next.value != first_ && std::isfinite(first_)) excess_ += (next.value - first_) * share;
    shares_ += share;
  }

  // The same for values in any order. Only those near the two places are sorted.
  void addAll(WeightedValue* begin, WeightedValue* end) {
    const auto isLess = [](const WeightedValue& a, const WeightedValue& b) { return a.value < b.value; };
    double weight = 0;
    for (const WeightedValue* each = begin; each < end; each++) weight += each->weight;
    if (passed_ + weight <= from_ || passed_ >= to_) {
      passed_ += weight;
    } else if (end - begin <= 16) {
      std::sort(begin, end, isLess);
      for (; begin < end; begin++) add(*begin);
    } else {
      WeightedValue* const middle = begin + (end - begin) / 2;
      std::nth_element(begin, middle, end, isLess);
      addAll(begin, middle);
      addAll(middle, end);
    }
  }

  double mean() const { return first_ + excess_ / shares_; }

 private:
  const double from_;
  const double to_;
  double passed_;
  double first_ = std::numeric_limits<double>::quiet_NaN();
  double excess_ = 0;
  double shares_ = 0;
};

}  // namespace netcdf::reduce
