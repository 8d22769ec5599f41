#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/chunks/pipeline.h"
#include "core/error.h"
#include "core/gather.h"

// The C++ form of the chunk types in lib/addon.ts, which says what each field means.
namespace netcdf::chunks {

// Whole numbers in a `Float64Array` that outlives the job.
struct Numbers {
  double* data = nullptr;
  int64_t size = 0;

  int64_t at(int64_t index) const {
    if (index < 0 || index >= size || !(data[index] >= -kMaxOffset && data[index] <= kMaxOffset)) {
      throw Error(ErrorCode::kInvalidArgument, "a chunk job's table lacks an entry");
    }
    return static_cast<int64_t>(data[index]);
  }
};

struct ChunkFormat {
  int64_t rank;
  int64_t chunkSize;
  std::vector<std::byte> fill;
  Pipeline pipeline;
  std::optional<int> significantBits;

  int64_t elementSize() const { return static_cast<int64_t>(fill.size()); }
};

struct ChunkAxis {
  int64_t count;
  Numbers starts;
  Numbers chunkOffsets;
  std::optional<Numbers> arrayOffsets;
  int64_t chunkStride;
  int64_t arrayStride;
};

struct OverlapRun {
  GatherJob elements;
  std::vector<ChunkAxis> axes;
  int64_t chunkOffset;
  int64_t first;
  int64_t count;
  // Empty, or an element; then `coverage` has a byte for each overlap.
  std::vector<std::byte> padding{};
  const uint8_t* coverage = nullptr;
};

inline constexpr int64_t kVersionNumbers = 3;

struct Objects {
  std::vector<std::string> paths;
  Numbers numbers;
  Numbers positions;
  int64_t maxLength;
  Numbers versions;
  // For each file the first chunk that it holds. Only the thread which has that chunk writes the file's version.
  std::vector<int64_t> firstChunks{};
};

// The files to which encoded chunks go, each from the thread that has it in its cache.
struct OutputFiles {
  std::string folder;
  // One for each chunk.
  std::vector<std::string> names;
};

enum class Mode { kDecode, kLoad, kUnwrap, kAttempt, kEncode };

struct ChunkJob {
  Mode mode;
  ChunkFormat format;
  Numbers coordinates{};
  // The stored chunks lie either in a file or in memory.
  File* file = nullptr;
  codecs::MutableBytes memory{};
  Numbers positions{};
  Numbers lengths{};
  uint32_t* skipped = nullptr;
  // Empty, or for each chunk null or `chunkSize` bytes.
  std::vector<uint8_t*> buffers{};
  // Empty, or for each chunk its stored bytes if they lie apart from the others'.
  std::vector<std::optional<codecs::Bytes>> ownBytes{};
  // Empty, or for each chunk its pipeline if that is not the format's.
  std::vector<std::optional<Pipeline>> ownPipelines{};
  std::optional<OverlapRun> overlaps{};
  std::optional<Objects> objects{};
  std::optional<OutputFiles> files{};
  // Null, or a byte for each chunk.
  uint8_t* pending = nullptr;
  std::optional<Numbers> partOffsets{};

  int64_t count() const { return lengths.size; }
  uint8_t* bufferOf(int64_t chunk) const { return buffers.empty() ? nullptr : buffers[chunk]; }
  bool hasOwnBytes(int64_t chunk) const { return !ownBytes.empty() && ownBytes[chunk]; }
  const Pipeline& pipelineOf(int64_t chunk) const {
    return !ownPipelines.empty() && ownPipelines[chunk] ? *ownPipelines[chunk] : format.pipeline;
  }
  bool hasOverlap(int64_t chunk) const { return overlaps && chunk < overlaps->count; }
  // Whether a small part of a chunk is wanted, and can be had without the rest.
  bool isWantedInPart(int64_t chunk) const;
};

struct Progress;

// The chunks of several jobs, numbered in one sequence, for threads to share. An error names its chunk.
class ChunkSequence {
 public:
  explicit ChunkSequence(std::vector<ChunkJob> jobs);
  ~ChunkSequence();

  int64_t count() const { return starts_.back(); }
  // How many chunks a thread should take at a time.
  int64_t batchLength() const { return batchLength_; }
  void process(int64_t begin, int64_t end, const Cancellation& cancellation);
  // Processes all, on the pool if they are worth it.
  void run(const Cancellation& cancellation = kNeverCancelled);

 private:
  const std::vector<ChunkJob> jobs_;
  std::vector<int64_t> starts_{0};
  int64_t batchLength_;
  std::unique_ptr<Progress[]> progress_;
};

}  // namespace netcdf::chunks
