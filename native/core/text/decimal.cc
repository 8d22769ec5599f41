#include "core/text/decimal.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace netcdf::text {
namespace {

__extension__ using Wide = unsigned __int128;

// Beyond this, 64 bits of a power of ten too seldom settle the last digit.
constexpr int kQuickDigits = 17;
// Scales the smallest double to `kQuickDigits` digits, and the largest to one.
constexpr int kMaxPower = 344;
// 5^27 is the last power of five that fits 64 bits.
constexpr int kMaxExactPower = 27;

// `mantissa * 2^exponent`, with the top bit of the mantissa set.
struct Binary {
  uint64_t mantissa = 0;
  int exponent = 0;
};

// The leading bits of 10^power, at `kMaxPower + power`. Working in 124 bits keeps the error under two in the 64th.
constexpr auto kPowers = [] {
  std::array<Binary, 2 * kMaxPower + 1> powers{};
  for (const int step : {1, -1}) {
    Wide mantissa = Wide{1} << 123;
    int exponent = -123;
    for (int power = 0; power * step <= kMaxPower; power += step) {
      powers[static_cast<size_t>(kMaxPower + power)] = {static_cast<uint64_t>(mantissa >> 60), exponent + 60};
      mantissa = step > 0 ? mantissa * 10 : (mantissa << 4) / 10;
      if (step < 0) exponent -= 4;
      for (; mantissa >> 124; mantissa >>= 1) exponent++;
    }
  }
  return powers;
}();

constexpr auto kWholePowers = [] {
  std::array<uint64_t, kQuickDigits + 1> powers{1};
  for (size_t power = 1; power < powers.size(); power++) powers[power] = 10 * powers[power - 1];
  return powers;
}();

constexpr auto kQuads = [] {
  std::array<std::array<char, 4>, 10000> quads{};
  for (size_t number = 0; number < quads.size(); number++) {
    for (size_t place = 0, unit = 1000; place < 4; place++, unit /= 10) {
      quads[number][place] = static_cast<char>('0' + number / unit % 10);
    }
  }
  return quads;
}();

// Significant digits, which end at `kEnd`, and the power of ten of the first. The slack allows copies of a fixed size.
struct Decimal {
  static constexpr int kEnd = 24;
  char text[2 * kEnd] = {};
  int exponent = 0;
};

Binary binaryOf(double value) {
  uint64_t bits;
  std::memcpy(&bits, &value, sizeof bits);
  const int biased = static_cast<int>(bits >> 52);
  const uint64_t mantissa = (bits & ((uint64_t{1} << 52) - 1)) | (uint64_t{biased > 0} << 52);
  const int spare = __builtin_clzll(mantissa);
  return {mantissa << spare, std::max(biased, 1) - 1075 - spare};
}

void spell(uint64_t number, int count, char* end) {
  for (int done = 0; done < count; done += 4, number /= 10000) {
    std::memcpy(end - done - 4, kQuads[number % 10000].data(), 4);
  }
}

// Rounds by one wide multiplication, to even on a tie. Gives up where an inexact power leaves the side in doubt.
bool roundQuickly(double value, int digits, Decimal& decimal) {
  const Binary binary = binaryOf(value);
  const uint64_t limit = kWholePowers[static_cast<size_t>(digits)];
  // 78913 / 2^18 is the logarithm of 2, and the first guess is right or one short.
  for (int exponent = ((binary.exponent + 63) * 78913) >> 18;; exponent++) {
    const int power = digits - 1 - exponent;
    const Binary& scale = kPowers[static_cast<size_t>(kMaxPower + power)];
    const Wide product = Wide{binary.mantissa} * scale.mantissa;
    const int fractionBits = -(binary.exponent + scale.exponent) - 64;
    const auto high = static_cast<uint64_t>(product >> 64);
    uint64_t whole = high >> fractionBits;
    if (whole >= limit) continue;

    const uint64_t fraction = high - (whole << fractionBits);
    const uint64_t half = uint64_t{1} << (fractionBits - 1);
    const bool isExact = power >= 0 && power <= kMaxExactPower;
    if (!isExact && fraction <= half && half - fraction <= 3) return false;
    whole += fraction + ((static_cast<uint64_t>(product) != 0) | (whole & 1)) > half;
    const bool carried = whole == limit;
    spell(carried ? limit / 10 : whole, digits, decimal.text + Decimal::kEnd);
    decimal.exponent = exponent + carried;
    return true;
  }
}

// Takes only digits from the C library, since its decimal point follows the locale.
void roundExactly(double value, int digits, Decimal& decimal) {
  char printed[kRealRoom];
  std::snprintf(printed, sizeof printed, "%.*e", digits - 1, value);
  char* mark = std::strrchr(printed, 'e');
  std::copy_if(printed, mark, decimal.text + Decimal::kEnd - digits, [](char c) { return c >= '0' && c <= '9'; });
  decimal.exponent = std::atoi(mark + 1);
}

// Writes `whole` digits, then a point and the rest of `count` if there are more.
char* layDigits(char* out, const char* digits, int whole, int count) {
  std::memcpy(out, digits, Decimal::kEnd);
  out[whole] = '.';
  std::memcpy(out + whole + 1, digits + whole, Decimal::kEnd);
  return out + (count > whole ? count + 1 : whole);
}

char* layExponent(char* out, int exponent) {
  *out++ = 'e';
  *out++ = exponent < 0 ? '-' : '+';
  const int size = std::abs(exponent) < 100 ? 2 : 3;
  return std::copy_n(kQuads[static_cast<size_t>(std::abs(exponent))].end() - size, size, out);
}

}  // namespace

char* printReal(char* out, double value, int digits) {
  *out = '-';
  out += std::signbit(value);
  if (value == 0) {
    *out = '0';
    return out + 1;
  }
  Decimal decimal;
  const double magnitude = std::fabs(value);
  if (digits > kQuickDigits || !roundQuickly(magnitude, digits, decimal)) roundExactly(magnitude, digits, decimal);
  const char* first = decimal.text + Decimal::kEnd - digits;
  int count = digits;
  while (first[count - 1] == '0') count--;

  const int exponent = decimal.exponent;
  if (exponent < -4 || exponent >= digits) return layExponent(layDigits(out, first, 1, count), exponent);
  if (exponent >= 0) return layDigits(out, first, exponent + 1, count);
  std::memcpy(out, "0.000", 5);
  std::memcpy(out + 1 - exponent, first, Decimal::kEnd);
  return out + 1 - exponent + count;
}

}  // namespace netcdf::text
