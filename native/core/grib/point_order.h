#pragma once

#include <cstdint>
#include <vector>

#include "core/grib/field.h"

namespace netcdf::grib {

// Points that follow each other both in the message and, perhaps backwards, in the decoded field.
struct StoredRun {
  // Counted in the message's order.
  uint64_t first;
  uint64_t count;
  bool isBackwards;
  uint8_t* out;
};

// Where the message has the points of some parts of the decoded field, in the message's order.
std::vector<StoredRun> storedRunsOf(const Field& field, const std::vector<codecs::Part>& parts);

void reverseValues(uint8_t* values, uint64_t count, size_t valueSize);

// Turns round the runs of a field that its packing or its scanning mode has stored backwards.
void straightenRuns(const Field& field, uint8_t* values);

// Copies a field whose values run along columns to one whose values run along rows.
void transposeField(const Field& field, const uint8_t* byColumns, uint8_t* byRows);

}  // namespace netcdf::grib
