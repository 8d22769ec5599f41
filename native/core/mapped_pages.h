#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <mutex>
#include <vector>

#include "core/platform.h"

namespace netcdf {

// What a `pread` costs before it copies anything, as the number of bytes that it could copy in that time.
inline constexpr int64_t kSystemCallBytes = 16 << 10;

// A file's mapping, and the choice between it and `pread` for each zone of the file.
//
// Faulting pages in is dear, and a mapped page is then almost free. So a zone is read with `pread` until that has cost
// about what mapping it would, and is mapped from then on. A single pass never gets that far. What mapping costs
// depends on the kernel and on how the file came into its cache, so for lookups it is measured.
// A budget for the whole process bounds the resident memory that mapped zones add up to.
class MappedPages {
 public:
  static constexpr int64_t kMaxFileSize = int64_t{1} << 44;

  // A lookup has a small result and a larger budget. The blocks of a pass over a file are bulk reads.
  enum class Use { kLookup, kBulk };

  // With `always`, every zone is mapped on its first use.
  MappedPages(int descriptor, int64_t size, bool always);
  ~MappedPages();

  int64_t size() const { return size_; }
  // Maps the file on the first call. Null where it cannot be mapped.
  platform::Mapping* mapping();

  // Records a read. Returns the start of the mapping if the read should use it, and null if it should use `pread`.
  // The read takes `elements` values out of its range.
  const std::byte* choose(int64_t position, int64_t length, int64_t elements, Use use);
  // The start of the mapping if all of the range has been chosen for it already, else null.
  const std::byte* ifResident(int64_t position, int64_t length);
  // Whether what was read from the mapping before `end` was the file's content, and not zeros in its place.
  bool heldData(int64_t end);

 private:
  struct Zone {
    // What reading it with `pread` has cost, in bytes.
    std::atomic<int32_t> spent{0};
    // The part of that which went on system calls, and on bytes that no lookup wanted.
    std::atomic<int32_t> wasted{0};
    std::atomic<bool> resident{false};
  };

  bool admit(Zone& zone, int64_t cost, int64_t waste, Use use);
  void measureMapping(const Zone& zone);
  void evictAll();
  const std::byte* soundData();

  const int descriptor_;
  const int64_t size_;
  const bool always_;
  std::vector<Zone> zones_;
  std::once_flag mapOnce_;
  std::unique_ptr<platform::Mapping> mapping_;
  std::mutex mutex_;
  int64_t residentBytes_ = 0;
  int64_t refusals_ = 0;
  int64_t admissions_ = 0;
  // The waste at which a zone is mapped.
  std::atomic<int64_t> wasteLimit_;
};

}  // namespace netcdf
