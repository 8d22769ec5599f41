#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/element.h"
#include "core/error.h"

// Columns to lines of text, for CSV and JSON Lines. The structs mirror `RowsJob` in lib/addon.ts.
namespace netcdf::table {

// An array that the caller owns. It need not be aligned.
template <class T>
struct Span {
  const std::byte* data = nullptr;
  int64_t count = 0;

  T operator[](int64_t index) const { return load<T>(data, index); }
};

struct Column {
  // Written before each cell.
  std::string prefix;
  // None for text, which is written as it is.
  std::optional<Type> type;
  Span<uint8_t> values;
  // For text, value `i` is the bytes from `offsets[i]` up to `offsets[i + 1]`.
  Span<uint32_t> offsets;
  // 0 for each value that is missing; empty if none is.
  Span<uint8_t> valid;
  // The value of each row; empty if row `i` has value `i`.
  Span<uint32_t> indexes;
};

struct RowsJob {
  std::vector<Column> columns;
  std::string suffix;
  std::string missing;
  // Written on both sides of NaN and the infinities.
  std::string quote;
  int64_t first = 0;
  int64_t end = 0;
  char* into = nullptr;
  int64_t capacity = 0;
};

struct RowsWritten {
  int64_t rows = 0;
  int64_t bytes = 0;
};

// Writes as many of the rows as are sure to fit, which may be none.
RowsWritten formatRows(const RowsJob& job, const Cancellation& cancellation);

}  // namespace netcdf::table
