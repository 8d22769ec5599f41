#pragma once

#include <cstdint>
#include <vector>

#include "core/error.h"
#include "core/regrid/sphere.h"

namespace netcdf::regrid {

// The area on the unit sphere that a polygon shares with a cell of another grid.
struct Overlap {
  int32_t polygon, other;
  double area;
};

// Ranges of degrees, in the order of their starts.
struct Ranges {
  List<const double> starts, ends;
};

// Cells between parallels and meridians, numbered row by row. Columns start from 0 to 360, and span 90 degrees at most.
struct Graticule {
  Ranges rows, columns;
};

// Both give their overlaps in the order of `polygons`.
std::vector<Overlap> overlapsOf(const Cells& polygons, const Cells& others, const Cancellation& cancellation);
std::vector<Overlap> overlapsOf(const Cells& polygons, const Graticule& others, const Cancellation& cancellation);

}  // namespace netcdf::regrid
