#pragma once

#include <cstdint>
#include <vector>

#include "core/extent.h"
#include "core/gather.h"
#include "core/region.h"

namespace netcdf {

// A job's layouts, checked against its buffers, with no destination element named twice along an axis.
// It points into the job's tables.
class Plan {
 public:
  explicit Plan(const GatherJob& job);
  Plan(const Plan&) = delete;
  Plan& operator=(const Plan&) = delete;

  bool isEmpty() const { return empty_; }
  const Extent& extent(Side side) const { return extents_[side]; }
  const Region& region() const { return region_; }
  // The region arranged by `side`, with that side's offsets rising along every axis, tables included.
  Region sortedBy(Side side);

 private:
  void sortAxis(Axis& axis, Side side);
  void dropOverwritten(Axis& axis);

  bool empty_ = false;
  Region region_;
  Extent extents_[2];
  std::vector<std::vector<int64_t>> tables_;
};

}  // namespace netcdf
