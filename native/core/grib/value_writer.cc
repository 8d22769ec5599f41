#include "core/grib/value_writer.h"

#include <cmath>
#include <cstring>

namespace netcdf::grib {
namespace {

template <class Value>
NETCDF_INLINE void put(uint8_t* out, size_t index, double exact) {
  const Value value = static_cast<Value>(exact);
  std::memcpy(out + index * sizeof value, &value, sizeof value);
}

NETCDF_INLINE double scaled(const Scaling& scaling, double number) {
  return (number * scaling.binary + scaling.reference) * scaling.decimal;
}

template <class Value>
struct Scale {
  template <InstructionSet, class Number>
  static NETCDF_INLINE void run(const Scaling scaling, const Number* __restrict numbers, size_t count,
                                uint8_t* __restrict out) {
    for (size_t i = 0; i < count; i++) put<Value>(out, i, scaled(scaling, numbers[i]));
  }
};

// Calls `visit` with a float or a double, whichever the field's values are.
template <class Visit>
void withValueType(const Field& field, const Visit& visit) {
  field.valueSize == sizeof(float) ? visit(float{}) : visit(double{});
}

double valueOf(const Field& field, double number) {
  const double value = scaled(field.scaling, number);
  return field.logarithmBias ? std::exp(value) - *field.logarithmBias : value;
}

}  // namespace

ValueWriter::ValueWriter(const Field& field, uint8_t* out, uint64_t count)
    : field_(field), set_(activeInstructionSet()), next_(out), remaining_(count) {}

void ValueWriter::write(const uint32_t* numbers, size_t count) { scale(numbers, count); }

void ValueWriter::write(const TwoOctets* numbers, size_t count) { scale(numbers, count); }

void ValueWriter::write(const double* numbers, size_t count) { scale(numbers, count); }

void ValueWriter::repeat(double number, uint64_t count) {
  uint8_t* const out = take(count);
  const double value = valueOf(field_, number);
  withValueType(field_, [=](auto type) {
    for (size_t i = 0; i < count; i++) put<decltype(type)>(out, i, value);
  });
}

void ValueWriter::writeUnscaled(const double* values, size_t count) {
  uint8_t* const out = take(count);
  withValueType(field_, [=](auto type) {
    for (size_t i = 0; i < count; i++) put<decltype(type)>(out, i, values[i]);
  });
}

ValueWriter ValueWriter::after(uint64_t count) const {
  ValueWriter rest = *this;
  rest.take(count);
  return rest;
}

uint8_t* ValueWriter::take(uint64_t count) {
  if (count > remaining_) codecs::throwCorrupt("the data has more values than the field");
  uint8_t* const start = next_;
  next_ += count * field_.valueSize;
  remaining_ -= count;
  return start;
}

template <class Number>
void ValueWriter::scale(const Number* numbers, size_t count) {
  uint8_t* const out = take(count);
  withValueType(field_, [&](auto type) {
    using Value = decltype(type);
    if (!field_.logarithmBias) return runWith<Scale<Value>>(set_, field_.scaling, numbers, count, out);
    for (size_t i = 0; i < count; i++) put<Value>(out, i, valueOf(field_, numbers[i]));
  });
}

}  // namespace netcdf::grib
