#pragma once

#include <cstddef>
#include <cstdint>

#include "core/element.h"

namespace netcdf::text {

// Numbers of a CDL data section, none of them the last of its variable. lib/addon.ts describes the fields.
struct NumberList {
  const std::byte* values;
  int64_t count;
  Type type;
  int digits;
  // Null if no value prints as `_`.
  const std::byte* fill;
  int64_t rowLength;
  int64_t done;
  int64_t indent;
  int64_t lastColumn;
};

// Room for one number with its comma and a line break before it, besides the indent.
inline constexpr int64_t kRoomPerNumber = 40;

// Lays the numbers out as ncdump does, starting at `column`, which it moves on. Returns the end of the text.
char* printNumberList(const NumberList& list, int64_t& column, char* out);

}  // namespace netcdf::text
