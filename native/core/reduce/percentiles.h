#pragma once

#include <cstdint>
#include <memory>

#include "core/element.h"
#include "core/error.h"
#include "core/reduce/block.h"

namespace netcdf::reduce {

struct PercentileOptions {
  Type type;
  bool isWeighted;
  // From 0 to 1.
  double fraction;
  // All the memory that the search may hold.
  int64_t bytes;
};

// Finds an exact percentile for each of some cells, in as many passes over their values as its memory calls for.
// If the values fit, one pass keeps them. Until they do, each pass counts them into bins, and only the bin that holds
// the percentile is looked at in the next. One call may be under way at a time.
class PercentileSearch {
 public:
  static std::unique_ptr<PercentileSearch> create(const PercentileOptions& options);
  virtual ~PercentileSearch() = default;

  // Starts on new cells, given the most values that each can have.
  virtual void start(const double* capacities, int64_t cellCount) = 0;
  // Takes a block that is in memory. Each pass must be given the same values.
  virtual void add(const Block& block, const Cancellation& cancellation) = 0;
  // Writes the results that are known by now, and tells whether all of them are.
  virtual bool endPass(double* results, int64_t cellCount, const Cancellation& cancellation) = 0;
};

}  // namespace netcdf::reduce
