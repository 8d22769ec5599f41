#include "core/text/number_list.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstring>
#include <limits>
#include <string_view>
#include <type_traits>
#include <vector>

#include "core/pool.h"
#include "core/text/decimal.h"

namespace netcdf::text {
namespace {

constexpr int64_t kBatch = 2048;
constexpr int64_t kContinuationIndent = 4;

// The text of one number. Where it goes depends on all before it, but making it does not, so threads share that.
struct Word {
  char text[31];
  uint8_t size;
};

// ncdump takes a real number within one unit of the last place for the fill.
template <class T>
bool isFill(T value, T fill) {
  if constexpr (std::is_floating_point_v<T>) {
    if (std::isnan(value)) return std::isnan(fill);
    const double reach = std::isinf(value) ? 0 : std::fabs(double{value} * std::numeric_limits<T>::epsilon());
    if (std::fabs(double{fill} - value) <= reach) return true;
  }
  return value == fill;
}

template <class T>
char* printNumber(char* out, T value, int digits) {
  if constexpr (std::is_floating_point_v<T>) {
    if (std::isfinite(value)) return printReal(out, value, digits);
    const std::string_view name = std::isnan(value) ? "NaNf" : value > 0 ? "Infinityf" : "-Infinityf";
    return std::copy_n(name.data(), name.size() - std::is_same_v<T, double>, out);
  } else {
    return std::to_chars(out, out + kRealRoom, value).ptr;
  }
}

template <class T>
void makeWords(const NumberList& list, int64_t begin, int64_t end, Word* words) {
  char text[kRealRoom] = {};
  for (int64_t at = begin; at < end; at++) {
    const T value = load<T>(list.values, at);
    text[0] = '_';
    const bool isMissing = list.fill && isFill(value, load<T>(list.fill));
    const char* stop = isMissing ? text + 1 : printNumber(text, value, list.digits);
    std::memcpy(&words[at], text, sizeof(Word));
    words[at].size = static_cast<uint8_t>(stop - text);
  }
}

char* layOut(const NumberList list, const Word* words, int64_t& startColumn, char* out) {
  int64_t column = startColumn;
  int64_t done = list.done;
  for (const Word* word = words; word != words + list.count; word++) {
    const bool endsRow = ++done == list.rowLength;
    // The comma counts only inside a row, and a piece of one or two bytes never wraps.
    const int64_t size = word->size + (endsRow ? 0 : 2);
    if (column + size > list.lastColumn && size > 2) {
      column = list.indent + kContinuationIndent;
      *out++ = '\n';
      out = std::fill_n(out, column, ' ');
    }
    std::memcpy(out, word, sizeof(Word));
    std::memcpy(out + word->size, endsRow ? ",\n  " : ",   ", 4);
    out += word->size + (endsRow ? 4 : 2);
    column = endsRow ? list.indent + 2 : column + size;
    if (endsRow) done = 0;
  }
  startColumn = column;
  return out;
}

}  // namespace

char* printNumberList(const NumberList& list, int64_t& column, char* out) {
  thread_local std::vector<Word> scratch;
  scratch.resize(std::max(scratch.size(), static_cast<size_t>(list.count)));
  Word* words = scratch.data();
  const auto make = [&](int64_t begin, int64_t end) {
    withType(list.type, [&](auto zero) { makeWords<decltype(zero)>(list, begin, end, words); });
  };
  if (list.count <= kBatch) {
    make(0, list.count);
  } else {
    pool::parallelFor(list.count, kBatch, kNeverCancelled, make);
  }
  return layOut(list, words, column, out);
}

}  // namespace netcdf::text
