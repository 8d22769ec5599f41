#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "core/element.h"
#include "core/error.h"
#include "core/expr/formula.h"
#include "core/regrid/sphere.h"

namespace netcdf::regrid {

// Target n takes the entries of `sources` and `weights` from `starts[n]` to before `starts[n + 1]`.
struct Links {
  List<const int32_t> starts, sources;
  List<const double> weights;

  int64_t count() const { return starts.size - 1; }
};

// Weights that are the product of one for the row and one for the column.
struct AxisLinks {
  Links rows, columns;
};

// A dimension of a block that is not horizontal.
struct PlaneAxis {
  int64_t length;
  // Among the results.
  int64_t stride;
};

// Takes a block of a source, plane by plane, to weighted means that leave out its NaNs.
struct MeansJob {
  Type type;
  // The values lie dense in memory, unless they are `placed`: each thread then reads whole planes for itself.
  List<const std::byte> values;
  std::optional<expr::Formula> placed;
  std::vector<PlaneAxis> planes;
  // The part of the source's plane that the block has. Links to other cells are skipped.
  int64_t firstRow, rows, firstColumn, columns;

  // Either products, which are added up, or links to the cells of a source of this width.
  std::vector<AxisLinks> products;
  std::optional<Links> cells;
  int64_t sourceWidth;

  // Of `type`. The block's first plane goes to `offset`.
  List<std::byte> results;
  int64_t offset;
  // If planes come in several blocks: a sum and a weight for each result, which the first of those blocks sets.
  List<double> totals;
  bool isFirst;
};

void weightedMeans(const MeansJob& job, const Cancellation& cancellation = kNeverCancelled);

}  // namespace netcdf::regrid
