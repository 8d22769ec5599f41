#pragma once

#include <vector>

#include "core/gather.h"

namespace netcdf {

// Runs jobs that each take a field of the same records, a few records at a time, so that the source is read once.
// The records lie along the first axis. Jobs that differ along it, or leave wide gaps, run one after the other.
void gatherFields(const std::vector<GatherJob>& jobs, const Cancellation& cancellation = kNeverCancelled);

}  // namespace netcdf
