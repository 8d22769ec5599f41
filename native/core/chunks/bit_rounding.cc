#include "core/chunks/bit_rounding.h"

#include "core/kernels/lanes.h"

namespace netcdf::chunks {

template <class Word, int MantissaBits, bool Swapped>
void BitRounding::round(std::byte* values, Steps steps, int64_t count) const {
  if (significantBits_ >= MantissaBits) return;
  constexpr Word kExponent = ~Word{0} >> 1 >> MantissaBits << MantissaBits;
  const auto inHostOrder = [](Word word) { return Swapped ? swapBytes(word) : word; };
  const Word fill = inHostOrder(load<Word>(fill_));
  const Word half = Word{1} << (MantissaBits - significantBits_ - 1);
  const Word kept = ~(2 * half - 1);
  const auto roundAt = [=](std::byte* place) {
    const auto isSpared = [=](Word word) { return (word == fill) | ((word & kExponent) == kExponent); };
    const Word word = inHostOrder(load<Word>(place));
    const Word rounded = (word + half) & kept;
    store(place, 0, inHostOrder((isSpared(word) | isSpared(rounded)) ? word : rounded));
  };
  if (steps.is(sizeof(Word))) {
    for (int64_t i = 0; i < count; i++) roundAt(values + i * sizeof(Word));
  } else {
    for (int64_t i = 0; i < count; i++) roundAt(values + steps.at(i));
  }
}

void BitRounding::apply(std::byte* values, Steps steps, int64_t count) const {
  if (type_ == Type::kFloat32) {
    swapped_ ? round<uint32_t, 23, true>(values, steps, count) : round<uint32_t, 23, false>(values, steps, count);
  } else if (type_ == Type::kFloat64) {
    swapped_ ? round<uint64_t, 52, true>(values, steps, count) : round<uint64_t, 52, false>(values, steps, count);
  }
}

}  // namespace netcdf::chunks
