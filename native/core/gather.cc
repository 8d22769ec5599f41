#include "core/gather.h"

#include <functional>

#include "core/transfer.h"

namespace netcdf {
namespace {

class MemoryCopy : Transfer {
 public:
  using Transfer::Transfer;

  void run() const {
    if (!hasWork()) return;
    if (!overlapsInMemory()) return moveInMemory(plan_.region(), job_.from.memory);
    const Extent& extent = plan_.extent(kFrom);
    const std::vector<std::byte> copy(job_.from.memory + extent.begin, job_.from.memory + extent.end);
    Region region = plan_.region();
    region.offset[kFrom] -= extent.begin;
    moveInMemory(region, copy.data());
  }

 private:
  bool overlapsInMemory() const {
    if (job_.dryRun) return false;
    const std::less<const std::byte*> before;
    const Extent& from = plan_.extent(kFrom);
    const Extent& to = plan_.extent(kTo);
    return before(job_.from.memory + from.begin, job_.to.memory + to.end) &&
           before(job_.to.memory + to.begin, job_.from.memory + from.end);
  }
};

}  // namespace

void gather(const GatherJob& job, const Cancellation& cancellation) {
  if (job.to.file && !job.dryRun) return writeToFile(job, cancellation);
  if (job.from.file) return readFromFile(job, cancellation);
  MemoryCopy(job, cancellation).run();
}

}  // namespace netcdf
