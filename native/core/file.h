#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <mutex>

#include "core/cold/forecast.h"
#include "core/mapped_pages.h"

namespace netcdf {

enum class IoMode { kAuto, kMmap, kPread, kDirect };

// A descriptor that somebody else opens and closes. Any thread may call any method.
class File {
 public:
  File(int descriptor, int64_t size, IoMode mode) : descriptor_(descriptor), mode_(mode), size_(size) {}

  int descriptor() const { return descriptor_; }
  // The size last known.
  int64_t size() const { return size_; }
  bool allowsMapping() const { return mode_ == IoMode::kAuto || mode_ == IoMode::kMmap; }
  bool allowsDirect() const { return mode_ == IoMode::kAuto || mode_ == IoMode::kDirect; }
  bool isAlwaysDirect() const { return mode_ == IoMode::kDirect; }
  cold::Forecast& forecast() { return forecast_; }

  // Throws `kTruncated` unless the file, at the size last known, holds every byte before `end`.
  void requireSize(int64_t end) const;
  // Reads exactly `length` bytes with `pread`, or throws.
  void read(int64_t position, int64_t length, std::byte* into) const;
  // Writes exactly `length` bytes with `pwrite`, or throws. The file grows as needed.
  void write(int64_t position, int64_t length, const std::byte* from);

  // Null when the file is only ever read with `pread`. The pages outlive a `resize` for as long as they are held.
  std::shared_ptr<MappedPages> pages();
  // Takes a new size and lets go of the mapping.
  void resize(int64_t size);

 private:
  const int descriptor_;
  const IoMode mode_;
  std::atomic<int64_t> size_;
  std::mutex mutex_;
  std::shared_ptr<MappedPages> pages_;
  cold::Forecast forecast_;
};

}  // namespace netcdf
