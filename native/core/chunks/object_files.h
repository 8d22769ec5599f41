#pragma once

#include <atomic>
#include <cstdint>
#include <optional>

#include "core/chunks/chunk_job.h"
#include "core/extent.h"
#include "core/file.h"
#include "core/platform.h"

namespace netcdf::chunks {

// Opens the files of a job's objects for one thread, which has one open at a time.
class ObjectFiles {
 public:
  // `prefetched` is shared by the job's threads: the disk has been asked for the chunks before it.
  ObjectFiles(const ChunkJob& job, std::atomic<int64_t>& prefetched) : job_(job), prefetched_(prefetched) {}

  // The file that holds a chunk, valid until the next call.
  // Null if the file cannot be opened or cannot hold the chunk; JavaScript then tells an absent one from a faulty one.
  File* open(int64_t chunk);
  // Where in that file the chunk lies.
  Extent range() const { return range_; }

 private:
  void switchTo(int64_t number);
  void prefetchAfter(int64_t chunk);

  const ChunkJob& job_;
  std::atomic<int64_t>& prefetched_;
  int64_t number_ = -1;
  platform::Descriptor descriptor_;
  platform::FileVersion version_{};
  std::optional<File> file_;
  Extent range_;
};

}  // namespace netcdf::chunks
