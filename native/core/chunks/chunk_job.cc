#include "core/chunks/chunk_job.h"

#include <algorithm>
#include <atomic>
#include <cstring>
#include <limits>
#include <string>

#include "core/chunks/overlap_mover.h"
#include "core/chunks/stored_reader.h"
#include "core/file.h"
#include "core/pool.h"
#include "core/write_files.h"

namespace netcdf::chunks {

// What the threads of one job share.
struct Progress {
  std::atomic<int64_t> outputSize{0};
  std::atomic<int64_t> prefetched{0};
  std::once_flag started;
  std::unique_ptr<cold::ReadAhead> readAhead;
};

namespace {

// An unfiltered chunk up to this size is read whole, along with its neighbours.
constexpr int64_t kSmallChunk = 2 << 10;
// A codec that can decode parts of a chunk does so if at most one in this many elements is wanted.
constexpr int64_t kSmallShare = 4;
// Costs are in bytes copied.
constexpr int64_t kChunkCost = 4 << 10;
constexpr int64_t kCodecCostPerByte = 16;
constexpr int64_t kWorthSharing = 256 << 10;
// A thread takes about this many bytes of chunks at a time.
constexpr int64_t kBatchBytes = 256 << 10;
constexpr int64_t kMaxBatch = 1024;

void fillChunk(const ChunkFormat& format, uint8_t* chunk) {
  std::memcpy(chunk, format.fill.data(), format.fill.size());
  for (int64_t done = format.elementSize(); done < format.chunkSize; done *= 2) {
    std::memcpy(chunk + done, chunk, std::min(done, format.chunkSize - done));
  }
}

// Whether only the bytes that a chunk's overlap needs are read, as an unfiltered chunk allows.
bool isReadInPlace(const ChunkJob& job, int64_t chunk, int64_t length) {
  return job.pipelineOf(chunk).isEmpty() && length == job.format.chunkSize && length > kSmallChunk &&
         !job.bufferOf(chunk);
}

// Null unless the job reads much of a file that is not cached.
std::unique_ptr<cold::ReadAhead> readAheadFor(const ChunkJob& job) {
  if (!job.file || job.mode == Mode::kEncode) return nullptr;
  if (!cold::ReadAhead::suits(*job.file, job.count() * job.format.chunkSize)) return nullptr;
  const auto isWantedWhole = [&job](int64_t chunk) {
    if (!isReadInPlace(job, chunk, job.lengths.at(chunk))) {
      return job.bufferOf(chunk) || (job.hasOverlap(chunk) && !job.isWantedInPart(chunk));
    }
    return job.hasOverlap(chunk) && job.format.chunkSize <= cold::kMaxFetchBytes &&
           2 * overlapSize(*job.overlaps, chunk) * job.format.elementSize() > job.format.chunkSize;
  };
  std::vector<Extent> ranges(job.count());
  for (int64_t chunk = 0; chunk < job.count(); chunk++) {
    if (job.lengths.at(chunk) <= 0 || job.hasOwnBytes(chunk) || !isWantedWhole(chunk)) continue;
    const Extent range{job.positions.at(chunk), job.positions.at(chunk) + job.lengths.at(chunk)};
    // One that lies outside the file is left to the ordinary read, whose error names it.
    if (range.begin >= 0 && range.end <= job.file->size()) ranges[chunk] = range;
  }
  return cold::ReadAhead::start(*job.file, std::move(ranges));
}

// One thread's run of one job's chunks.
class Worker {
 public:
  Worker(const ChunkJob& job, int64_t end, Progress& progress, const Cancellation& cancellation)
      : job_(job),
        format_(job.format),
        stored_(job, end, scratch_, progress.readAhead.get(), progress.prefetched),
        outputSize_(progress.outputSize) {
    if (job.overlaps) mover_.emplace(job, cancellation);
  }

  void process(int64_t chunk) {
    if (job_.pending && !job_.pending[chunk]) return;
    if (job_.mode != Mode::kEncode && job_.lengths.at(chunk) > 0 && !stored_.select(chunk)) return;
    if (job_.pending) job_.pending[chunk] = 0;
    if (job_.mode == Mode::kAttempt) return attempt(chunk);
    try {
      if (job_.mode == Mode::kUnwrap) return unwrap(chunk);
      if (job_.hasOverlap(chunk)) mover_->select(chunk);
      job_.mode == Mode::kEncode ? write(chunk) : read(chunk);
    } catch (const Error& error) {
      if (error.code() != ErrorCode::kCorrupt && error.code() != ErrorCode::kTruncated) throw;
      throw Error(error.code(), nameOf(chunk) + ": " + error.what());
    }
  }

 private:
  void read(int64_t chunk) {
    uint8_t* const buffer = job_.bufferOf(chunk);
    const bool isStored = job_.lengths.at(chunk) > 0;
    const Pipeline& pipeline = job_.pipelineOf(chunk);
    if (buffer && isStored) pipeline.decodeInto(stored_.all(), job_.skipped[chunk], buffer, scratch_);
    if (buffer && !isStored && job_.mode == Mode::kLoad) fillChunk(format_, buffer);
    if (!job_.hasOverlap(chunk)) return;
    if (buffer) return mover_->readFrom({asBytes(buffer)}, scratch_);
    const OverlapRun& overlaps = *job_.overlaps;
    if (overlaps.coverage && overlaps.coverage[chunk] == 0) return mover_->readFrom(overlaps.padding);
    if (!isStored) return mover_->readFrom(format_.fill);
    deliverStored(chunk, pipeline);
  }

  // Takes the shortest way from a stored chunk to the caller's array.
  void deliverStored(int64_t chunk, const Pipeline& pipeline) {
    const uint32_t skipped = job_.skipped[chunk];
    if (job_.partOffsets && job_.partOffsets->at(chunk) >= 0) {
      return mover_->readFrom(stored_.all(), job_.partOffsets->at(chunk));
    }
    if (stored_.file() && isReadInPlace(job_, chunk, stored_.size())) {
      return mover_->readFrom(*stored_.file(), stored_.position());
    }
    if (pipeline.decodesParts() && skipped == 0 && job_.isWantedInPart(chunk)) {
      uint8_t* const decoded = scratch_.beside({}, format_.chunkSize).data;
      pipeline.decodeParts(stored_, mover_->partsIn(decoded));
      return mover_->readFrom({asBytes(decoded)}, scratch_);
    }
    if (uint8_t* const place = pipeline.isEmpty() ? nullptr : mover_->placeOfWholeChunk()) {
      return pipeline.decodeInto(stored_.all(), skipped, place, scratch_);
    }
    mover_->readFrom(pipeline.decode(stored_.all(), skipped, scratch_), scratch_);
  }

  void unwrap(int64_t chunk) {
    uint8_t* const buffer = job_.bufferOf(chunk);
    if (!buffer || job_.lengths.at(chunk) == 0) return;
    const size_t size = job_.pipelineOf(chunk).decodeUpTo(stored_.all(), job_.skipped[chunk], buffer, scratch_);
    job_.lengths.data[chunk] = static_cast<double>(size);
  }

  void attempt(int64_t chunk) {
    try {
      unwrap(chunk);
    } catch (const codecs::Overflow&) {
      job_.lengths.data[chunk] = std::numeric_limits<double>::infinity();
    }
  }

  void write(int64_t chunk) {
    uint8_t* const buffer = job_.bufferOf(chunk);
    if (buffer) return job_.hasOverlap(chunk) ? mover_->writeTo(buffer) : encode(chunk, buffer);
    if (!job_.hasOverlap(chunk)) return;
    // A chunk that needs no encoding is put together where it is to lie.
    const bool isFinal = format_.pipeline.isEmpty() && !job_.files;
    uint8_t* const whole =
        isFinal ? claimOutput(chunk, format_.chunkSize) : scratch_.beside({}, format_.chunkSize).data;
    if (overlapSize(*job_.overlaps, chunk) * format_.elementSize() < format_.chunkSize) fillChunk(format_, whole);
    mover_->writeTo(whole);
    if (!isFinal) encode(chunk, whole);
  }

  void encode(int64_t chunk, const uint8_t* bytes) {
    const codecs::Bytes encoded = format_.pipeline.encode(bytes, job_.skipped[chunk], scratch_);
    if (job_.files && job_.skipped[chunk] == 0) {
      const FilePart part{asBytes(encoded.data), static_cast<int64_t>(encoded.size)};
      return writeFile(job_.files->folder, {job_.files->names[chunk], {part}, 0});
    }
    std::memcpy(claimOutput(chunk, encoded.size), encoded.data, encoded.size);
  }

  // Gives an encoded chunk its place in the job's memory.
  uint8_t* claimOutput(int64_t chunk, size_t size) {
    const size_t position = outputSize_.fetch_add(size);
    if (position + size > job_.memory.size) {
      throw Error(ErrorCode::kInvalidArgument, "the encoded chunks do not fit in the memory that was given");
    }
    job_.positions.data[chunk] = static_cast<double>(position);
    job_.lengths.data[chunk] = static_cast<double>(size);
    return job_.memory.data + position;
  }

  std::string nameOf(int64_t chunk) const {
    std::string name = "chunk [";
    for (int64_t dim = 0; dim < format_.rank; dim++) {
      name += (dim > 0 ? ", " : "") + std::to_string(job_.coordinates.at(chunk * format_.rank + dim));
    }
    return name + "]";
  }

  const ChunkJob& job_;
  const ChunkFormat& format_;
  Scratch scratch_;
  StoredReader stored_;
  std::optional<OverlapMover> mover_;
  std::atomic<int64_t>& outputSize_;
};

int64_t costOf(const ChunkJob& job, int64_t chunk) {
  const bool isBuffered = job.bufferOf(chunk) && job.hasOverlap(chunk);
  const bool isCoded =
      job.mode == Mode::kEncode ? !isBuffered : job.lengths.at(chunk) > 0 && !job.isWantedInPart(chunk);
  if (isCoded && !job.pipelineOf(chunk).isEmpty()) return kChunkCost + kCodecCostPerByte * job.format.chunkSize;
  if (!job.hasOverlap(chunk)) return kChunkCost + job.format.chunkSize;
  return kChunkCost + overlapSize(*job.overlaps, chunk) * job.format.elementSize();
}

bool isWorthSharing(const std::vector<ChunkJob>& jobs) {
  int64_t cost = 0;
  for (const ChunkJob& job : jobs) {
    for (int64_t chunk = 0; chunk < job.count() && cost < kWorthSharing; chunk++) cost += costOf(job, chunk);
  }
  return cost >= kWorthSharing;
}

}  // namespace

bool ChunkJob::isWantedInPart(int64_t chunk) const {
  const Pipeline& pipeline = pipelineOf(chunk);
  return (pipeline.isEmpty() || pipeline.decodesParts()) && !bufferOf(chunk) && hasOverlap(chunk) &&
         overlapSize(*overlaps, chunk) <= format.chunkSize / format.elementSize() / kSmallShare;
}

ChunkSequence::ChunkSequence(std::vector<ChunkJob> jobs)
    : jobs_(std::move(jobs)), progress_(std::make_unique<Progress[]>(jobs_.size())) {
  int64_t largest = 1;
  for (const ChunkJob& job : jobs_) {
    starts_.push_back(starts_.back() + job.count());
    largest = std::max(largest, job.format.chunkSize);
  }
  batchLength_ = std::clamp<int64_t>(kBatchBytes / largest, 1, kMaxBatch);
}

ChunkSequence::~ChunkSequence() = default;

void ChunkSequence::process(int64_t begin, int64_t end, const Cancellation& cancellation) {
  while (begin < end) {
    const size_t number = std::upper_bound(starts_.begin(), starts_.end(), begin) - starts_.begin() - 1;
    const int64_t stop = std::min(end, starts_[number + 1]);
    Progress& shared = progress_[number];
    std::call_once(shared.started, [&] { shared.readAhead = readAheadFor(jobs_[number]); });
    Worker worker(jobs_[number], stop - starts_[number], shared, cancellation);
    for (; begin < stop; begin++) worker.process(begin - starts_[number]);
  }
}

void ChunkSequence::run(const Cancellation& cancellation) {
  for (const ChunkJob& job : jobs_) {
    if (job.mode == Mode::kEncode) job.format.pipeline.requireEncoders();
  }
  if (!isWorthSharing(jobs_)) return process(0, count(), cancellation);
  pool::parallelFor(count(), batchLength_, cancellation,
                    [&](int64_t begin, int64_t end) { process(begin, end, cancellation); });
}

}  // namespace netcdf::chunks
