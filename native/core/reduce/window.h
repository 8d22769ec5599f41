#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <type_traits>

namespace netcdf::reduce {

// The range of values that is known to hold a percentile. A percentile lies between two values, and those may be far
// apart. The first is then at most `gapLow`, and the second at least `gapHigh`. Otherwise both of these equal `high`.
template <class T>
struct Window {
  T low;
  T gapLow;
  T gapHigh;
  T high;

  bool hasGap() const { return gapLow < gapHigh; }
};

// Divides the values that lie strictly inside a window into bins, which rise with them.
template <class T>
class Bins {
 public:
  // Bins of equal width suit most data. Those that hold equally many of the type's numbers shrink any window.
  Bins(const Window<T>& window, int64_t count, bool areEquallyWide)
      : window_(window),
        half_(window.hasGap() ? (count - 1) / 2 : count),
        lower_(window.low, window.gapLow, half_, areEquallyWide),
        upper_(window.gapHigh, window.high, half_, areEquallyWide) {}

  int64_t of(T x) const {
    if (x <= window_.gapLow) return lower_.of(x);
    return x < window_.gapHigh ? half_ : half_ + 1 + upper_.of(x);
  }

  // The least and the greatest number of a bin that is not empty, among those from `least` to `most`.
  T lowestOf(int64_t bin, T least, T most) const { return valueOf(firstKeyFrom(bin, least, most)); }
  T highestOf(int64_t bin, T least, T most) const { return valueOf(firstKeyFrom(bin + 1, least, most) - 1); }

 private:
  // Keys rise with their numbers, by 1 from each to the next. Both zeros have the same.
  using Key = std::conditional_t<sizeof(T) == 4, uint32_t, uint64_t>;
  static constexpr Key kSign = Key{1} << (8 * sizeof(T) - 1);

  static Key keyOf(T x) {
    Key bits;
    std::memcpy(&bits, &x, sizeof bits);
    return bits & kSign ? Key{0} - bits : bits | kSign;
  }

  static T valueOf(Key key) {
    const Key bits = key & kSign ? key ^ kSign : Key{0} - key;
    T x;
    std::memcpy(&x, &bits, sizeof x);
    return x;
  }

  class Scale {
   public:
    Scale(T low, T high, int64_t count, bool areEquallyWide) : low_(low), last_(static_cast<double>(count - 1)) {
      factor_ = static_cast<double>(count) / (double{high} - low);
      byValue_ = areEquallyWide && std::isnormal(factor_);
      if (!byValue_) factor_ = static_cast<double>(count) / (static_cast<double>(keyOf(high) - keyOf(low)) + 1);
    }

    int64_t of(T x) const {
      const double distance = byValue_ ? double{x} - low_ : static_cast<double>(keyOf(x) - keyOf(low_));
      return static_cast<int64_t>(std::min(distance * factor_, last_));
    }

   private:
    T low_;
    double last_;
    double factor_;
    bool byValue_;
  };

  Key firstKeyFrom(int64_t bin, T least, T most) const {
    Key first = keyOf(least), end = keyOf(most) + 1;
    while (first < end) {
      const Key middle = first + (end - first) / 2;
      if (of(valueOf(middle)) < bin) {
        first = middle + 1;
      } else {
        end = middle;
      }
    }
    return first;
  }

  const Window<T> window_;
  const int64_t half_;
  const Scale lower_;
  const Scale upper_;
};

}  // namespace netcdf::reduce
