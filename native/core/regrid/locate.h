#pragma once

#include <cstdint>

#include "core/error.h"
#include "core/regrid/sphere.h"

namespace netcdf::regrid {

enum class Search {
  // The `rank`-th nearest of some centres. The score is the squared chord to it.
  kNearest,
  // A cell that holds the place, or nearly does. The score is 0.
  kHolder,
  // The quadrilateral that holds the place, and how far along its first and its last side that lies. The score is how
  // far outside it is, as a part of a side.
  kQuadrilateral,
};

// Finds a cell for each place. A result is replaced only by one of a lower score, so a large grid can be searched a
// part at a time.
struct LocateJob {
  Search search;
  Cells cells;
  // What the first of the cells is called in `found`.
  int64_t firstCell;
  Cells places;
  int64_t rank;
  List<int32_t> found;
  List<double> scores;
  // Two for each place, for `kQuadrilateral`.
  List<double> fractions;
};

void locate(const LocateJob& job, const Cancellation& cancellation = kNeverCancelled);

}  // namespace netcdf::regrid
