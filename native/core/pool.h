#pragma once

#include <cstdint>
#include <functional>

#include "core/error.h"

// One pool for the whole process. Its threads start when there is first work for them.
namespace netcdf::pool {

inline constexpr int kMaxThreads = 1024;

// The most threads that work on one loop, its caller included.
int threadCount();

// 0 means the cores that the process may use.
void setThreadCount(int count);

// Calls `body(begin, end)` over all of [0, count) in batches of at most `maxBatch`, which shrink towards the end.
// The caller works too and idle threads join it, so a loop never waits behind other work, and loops may nest.
// The first exception stops the loop and is rethrown once no thread is left in `body`.
void parallelFor(int64_t count, int64_t maxBatch, const Cancellation& cancellation,
                 const std::function<void(int64_t begin, int64_t end)>& body);

// Runs `task` on a thread of the pool, in order of arrival. It must not throw.
void submit(std::function<void()> task);

// Has threads call `runPart`, several at once, until it says that no part was left. It must not throw.
// This is for work that goes on beside a caller which is busy itself, so one core is left to that caller: with more
// busy threads than cores the caller runs late, and the pool then runs out of work. The caller must run the parts that
// are left when it needs the result.
void submitBeside(std::function<bool()> runPart);

// Runs one part of the oldest such work, for a caller that would otherwise sleep. False if there is none.
bool helpBeside();

}  // namespace netcdf::pool
