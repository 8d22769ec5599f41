#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/extent.h"

// Threads that only wait for the disk. They are apart from the pool, so that a slow disk keeps no core idle.
namespace netcdf::disk_queue {

// Runs `request` on one of the threads, in order of arrival. It must not throw.
// Returns false, and drops the request, if the system will not start a thread.
bool submit(std::function<void()> request);

// Starts to bring a range of each file into the page cache. A path that cannot be read is passed over.
void prefetchFiles(std::vector<std::string> paths, Extent range);

}  // namespace netcdf::disk_queue
