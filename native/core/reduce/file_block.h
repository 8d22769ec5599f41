#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "core/error.h"
#include "core/file.h"
#include "core/gather.h"

namespace netcdf::reduce {

// Values that lie uncompressed in a file.
struct PlacedValues {
  std::vector<int64_t> shape;
  Operand from;
  std::optional<Unpack> unpack;
};

// Whether the values seem to be in the page cache, going by a sample. Only then may they be read out of order.
bool areCached(const PlacedValues& values);

// Reads parts of stored values as dense floats, swapped, masked and unpacked. Threads may share it.
// What a thread has read stays valid until it reads again.
class FileBlock {
 public:
  FileBlock(const PlacedValues& values, Type type, const Cancellation& cancellation);

  const std::byte* readBox(const std::vector<int64_t>& origin, const std::vector<int64_t>& shape);
  // The values from `begin` up to `end`, counted in row-major order.
  const std::byte* readRange(int64_t begin, int64_t end);

 private:
  void readInto(std::byte* into, const std::vector<int64_t>& origin, const std::vector<int64_t>& shape);

  const PlacedValues& values_;
  const Type type_;
  const Cancellation& cancellation_;
  // The same file, never mapped: the gather would take many small reads for lookups, and keep their pages resident.
  File unmapped_;
};

}  // namespace netcdf::reduce
