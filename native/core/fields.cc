#include "core/fields.h"

#include <algorithm>
#include <memory>

#include "core/file.h"
#include "core/mover.h"
#include "core/plan.h"
#include "core/pool.h"

namespace netcdf {
namespace {

// A block of records stays in the second-level cache while its fields are taken.
constexpr int64_t kBlockBytes = 128 << 10;
constexpr int64_t kBlocksPerBatch = 16;
// Where less than this share of the records is wanted, a gather for each field reads less.
constexpr double kMostReadPerWanted = 16;

// Where the jobs' records lie in their source.
struct Records {
  int64_t count = 0;
  int64_t stride = 0;
  // From the first byte that a job wants of the first record to the last that one wants of the last.
  int64_t begin = kMaxOffset;
  int64_t end = 0;
};

// Checks every job against its buffers. Gives no records unless the jobs can share them.
Records recordsOf(const std::vector<GatherJob>& jobs) {
  Records records;
  double wantedBytes = 0;
  for (const GatherJob& job : jobs) {
    const Plan plan(job);
    if (plan.isEmpty() || job.shape.empty() || job.dryRun || job.to.file) return {};
    if (job.from.strides[0].table || job.to.strides[0].table || job.to.strides[0].bytes <= 0) return {};
    const GatherJob& first = jobs.front();
    if (job.from.file != first.from.file || job.from.memory != first.from.memory) return {};
    if (job.shape[0] != first.shape[0] || job.from.strides[0].bytes != first.from.strides[0].bytes) return {};
    records = {job.shape[0], job.from.strides[0].bytes, std::min(records.begin, plan.extent(kFrom).begin),
               std::max(records.end, plan.extent(kFrom).end)};
    wantedBytes += static_cast<double>(plan.region().count()) * static_cast<double>(widthOf(job.from.type));
  }
  const int64_t span = records.end - records.begin;
  const bool areSmall = records.stride > 0 && records.stride <= kBlockBytes && span <= records.count * records.stride;
  return areSmall && static_cast<double>(span) <= wantedBytes * kMostReadPerWanted ? records : Records{};
}

void takeField(const GatherJob& whole, const Mover& mover, GatherJob& part, int64_t first, int64_t count) {
  part.shape[0] = count;
  part.to.offset = whole.to.offset + first * whole.to.strides[0].bytes;
  const Plan plan(part);
  Region region = plan.region();
  mover.move(region, part.from.memory, part.to.memory);
}

}  // namespace

void gatherFields(const std::vector<GatherJob>& jobs, const Cancellation& cancellation) {
  const Records records = recordsOf(jobs);
  if (records.count == 0) {
    for (const GatherJob& job : jobs) gather(job, cancellation);
    return;
  }
  const Operand& source = jobs.front().from;
  const int64_t perBlock = std::min(records.count, kBlockBytes / records.stride);
  const int64_t blocks = (records.count + perBlock - 1) / perBlock;
  std::vector<std::unique_ptr<const Mover>> movers;
  for (const GatherJob& job : jobs) movers.push_back(std::make_unique<const Mover>(job));

  pool::parallelFor(blocks, kBlocksPerBatch, cancellation, [&](int64_t begin, int64_t end) {
    const std::unique_ptr<std::byte[]> staging(source.file ? new std::byte[perBlock * records.stride] : nullptr);
    std::vector<GatherJob> parts = jobs;
    for (int64_t block = begin; block < end; block++) {
      const int64_t first = block * perBlock;
      const int64_t count = std::min(perBlock, records.count - first);
      const int64_t position = records.begin + first * records.stride;
      const int64_t length = std::min(count * records.stride, records.end - position);
      if (source.file) source.file->read(position, length, staging.get());
      for (size_t n = 0; n < jobs.size(); n++) {
        Operand& from = parts[n].from;
        from.file = nullptr;
        from.memory = source.file ? staging.get() : source.memory + position;
        from.size = length;
        from.offset = jobs[n].from.offset - records.begin;
        takeField(jobs[n], *movers[n], parts[n], first, count);
      }
    }
  });
}

}  // namespace netcdf
