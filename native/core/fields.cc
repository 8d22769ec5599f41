#include "core/fields.h"

#include <algorithm>
#include <deque>
#include <memory>

#include "core/file.h"
#include "core/kernels/lanes.h"
#include "core/mover.h"
#include "core/plan.h"
#include "core/platform.h"
#include "core/pool.h"

namespace netcdf {
namespace {

// A block of records stays in the second-level cache while its fields are taken.
constexpr int64_t kBlockBytes = 128 << 10;
constexpr int64_t kBlocksPerBatch = 16;
constexpr int64_t kPrefetchBytes = 2048;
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

// Copies one word of each record into a dense column. Such a copy waits on its stores, so they are few and announced.
template <class Word, bool Swap>
void copyColumn(const std::byte* from, int64_t stride, std::byte* to, int64_t count) {
  constexpr int64_t kWidth = sizeof(Word);
  constexpr int64_t kLanes = 16 / kWidth;
  constexpr int64_t kPerLine = platform::kCacheLine / kWidth;
  int64_t done = 0;
  for (; done + kPerLine <= count; done += kPerLine) {
    // Past the block lies the next block's part of the column. A prefetch never faults.
    __builtin_prefetch(reinterpret_cast<const void*>(reinterpret_cast<uintptr_t>(to) + done * kWidth + kPrefetchBytes),
                       1);
#pragma GCC unroll 4
    for (int64_t first = 0; first < kPerLine; first += kLanes) {
      Lanes<Word, kLanes> lanes{};
#pragma GCC unroll 16
      for (int64_t lane = 0; lane < kLanes; lane++) {
        const Word word = load<Word>(from + (done + first + lane) * stride);
        lanes.words[lane] = Swap ? swapBytes(word) : word;
      }
      lanes.template store<false>(to + (done + first) * kWidth);
    }
  }
  for (; done < count; done++) copyWord<Word, Swap>(from + done * stride, to + done * kWidth);
}

using ColumnCopy = void (*)(const std::byte* from, int64_t stride, std::byte* to, int64_t count);

constexpr ColumnCopy kColumnCopies[4][2] = {{copyColumn<uint8_t, false>, copyColumn<uint8_t, false>},
                                            {copyColumn<uint16_t, false>, copyColumn<uint16_t, true>},
                                            {copyColumn<uint32_t, false>, copyColumn<uint32_t, true>},
                                            {copyColumn<uint64_t, false>, copyColumn<uint64_t, true>}};

// Takes one job's field out of blocks of records. Threads may share it.
class Field {
 public:
  Field(const GatherJob& job, const Records& records) : job_(job), records_(records), mover_(job) {
    const int64_t width = widthOf(job.from.type);
    const bool isOneWord = std::all_of(job.shape.begin() + 1, job.shape.end(), [](int64_t n) { return n == 1; });
    if (mover_.canFail() || !isOneWord || job.to.strides[0].bytes != width) return;
    const Plan plan(job);
    copyColumn_ = kColumnCopies[__builtin_ctzll(width)][!mover_.keepsBytes()];
    firstFrom_ = plan.extent(kFrom).begin - records.begin;
    firstTo_ = job.to.memory + plan.extent(kTo).begin;
  }

  // `block` has `length` bytes, which hold `count` records from the one numbered `first`.
  void take(const std::byte* block, int64_t length, int64_t first, int64_t count) const {
    const int64_t passed = first * job_.to.strides[0].bytes;
    if (copyColumn_) return copyColumn_(block + firstFrom_, records_.stride, firstTo_ + passed, count);
    GatherJob part = job_;
    part.shape[0] = count;
    part.from.file = nullptr;
    part.from.memory = const_cast<std::byte*>(block);
    part.from.size = length;
    part.from.offset -= records_.begin;
    part.to.offset += passed;
    Region region = Plan(part).region();
    mover_.move(region, block, part.to.memory);
  }

 private:
  const GatherJob& job_;
  const Records& records_;
  const Mover mover_;
  // For a field that is one word and keeps its type.
  ColumnCopy copyColumn_ = nullptr;
  int64_t firstFrom_ = 0;
  std::byte* firstTo_ = nullptr;
};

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
  std::deque<Field> fields;
  for (const GatherJob& job : jobs) fields.emplace_back(job, records);

  pool::parallelFor(blocks, kBlocksPerBatch, cancellation, [&](int64_t begin, int64_t end) {
    const std::unique_ptr<std::byte[]> staging(source.file ? new std::byte[perBlock * records.stride] : nullptr);
    for (int64_t block = begin; block < end; block++) {
      const int64_t first = block * perBlock;
      const int64_t count = std::min(perBlock, records.count - first);
      const int64_t position = records.begin + first * records.stride;
      const int64_t length = std::min(count * records.stride, records.end - position);
      if (source.file) source.file->read(position, length, staging.get());
      const std::byte* bytes = source.file ? staging.get() : source.memory + position;
      for (const Field& field : fields) field.take(bytes, length, first, count);
    }
  });
}

}  // namespace netcdf
