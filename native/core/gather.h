#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "core/element.h"
#include "core/error.h"

// The C++ form of the types in lib/addon.ts, which says what each field means.
namespace netcdf {

class File;

// The largest offset, stride or count: JavaScript's safe integers end here.
inline constexpr int64_t kMaxOffset = int64_t{1} << 53;

struct Stride {
  int64_t bytes = 0;
  // The byte offset of each index, in place of `bytes`.
  std::optional<std::vector<int64_t>> table{};
};

struct Operand {
  // Either a file, or `size` bytes of memory.
  File* file = nullptr;
  std::byte* memory = nullptr;
  int64_t size = 0;
  Type type = Type::kUint8;
  bool bigEndian = kHostIsBigEndian;
  int64_t offset = 0;
  std::vector<Stride> strides{};
};

struct Unpack {
  double scale = 1;
  double offset = 0;
  // Values of the source's type, in the host's byte order. An empty range admits every value.
  std::vector<std::byte> missing{};
  std::vector<std::byte> validRange{};
};

struct Pack {
  double scale = 1;
  double offset = 0;
  // None or one value of the destination's type, in the host's byte order.
  std::vector<std::byte> fill{};
};

struct GatherJob {
  std::vector<int64_t> shape;
  Operand from;
  Operand to;
  std::optional<Unpack> unpack;
  std::optional<Pack> pack;
  bool dryRun = false;
};

// Checks the job against both buffers, then moves its elements, on the pool if there are enough of them.
// After an error or a cancellation, the part of the destination that the job names holds unspecified values.
void gather(const GatherJob& job, const Cancellation& cancellation = kNeverCancelled);

}  // namespace netcdf
