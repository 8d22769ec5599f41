#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "core/codecs/codec.h"

// What the codecs that turn numbers into other numbers have in common. Their arithmetic is NumPy's.
namespace netcdf::codecs {

struct NumberType {
  enum Kind { kSigned, kUnsigned, kFloat };

  Kind kind;
  // A float may have 2 bytes.
  size_t width;
  bool bigEndian;

  bool isFloat() const { return kind == kFloat; }
  // Of an integer type: its least value, and the first that is too great.
  double lowest() const;
  double limit() const;
};

// The type that a parameter names, as `wordOfType` in lib/codecs/words.ts writes it.
NumberType typeParameter(const Parameters& parameters, size_t index);

// How many times as long a codec makes its data, if its first parameters are the decoded and the encoded type.
size_t wideningOfTypes(const Parameters& parameters);

// `T` is int64_t, uint64_t or double. Integers that do not fit wrap, and floats lose their fraction.
template <class T>
void loadNumbers(NumberType type, const uint8_t* bytes, T* values, size_t count);
template <class T>
void storeNumbers(NumberType type, const T* values, uint8_t* bytes, size_t count);

// The nearest value that a float of `width` bytes has. One operation in double and then this gives the very result of
// that operation in the narrower type.
double roundedToHalf(double value);
inline double roundedTo(size_t width, double value) {
  return width == 8 ? value : width == 4 ? static_cast<float>(value) : roundedToHalf(value);
}

[[noreturn]] void throwOutOfRange(double value);

// Loads numbers a strip at a time, has `change(values, count)` work on them, and stores them as another type.
template <class T, class Change>
Bytes mapNumbers(NumberType from, NumberType to, Bytes in, MutableBytes out, Change change) {
  constexpr size_t kStrip = 1024;
  if (in.size % from.width != 0) throwCorrupt("the data is not a whole number of values");
  const size_t count = in.size / from.width;
  const size_t size = firstBytes(out, uint64_t{count} * to.width).size;
  T values[kStrip];
  for (size_t done = 0; done < count; done += kStrip) {
    const size_t length = std::min(kStrip, count - done);
    loadNumbers(from, in.data + done * from.width, values, length);
    change(values, length);
    storeNumbers(to, values, out.data + done * to.width, length);
  }
  return {out.data, size};
}

}  // namespace netcdf::codecs
