#pragma once

#include <cstddef>
#include <cstdint>

#include "core/gather.h"
#include "core/kernels/kernels.h"

namespace netcdf {

// The most elements that are converted at once. The strips that they pass through fit the first-level cache.
inline constexpr int64_t kStripElements = 2048;

// Room for a strip of any type.
struct Strip {
  alignas(64) std::byte bytes[kStripElements * sizeof(double)];
};

// Turns a job's source values into its destination's: plain conversion, unpacking or packing.
class Converter {
 public:
  Converter(const Kernels& kernels, const GatherJob& job);

  // Whether every value keeps its bits, so that a copy will do.
  bool isIdentity() const { return from_ == to_ && !unpacks_ && !packs_; }
  // Converts a strip of dense elements in the host's byte order, or throws `kValueOutOfRange`.
  void apply(const std::byte* from, std::byte* to, int64_t count) const;
  // The same from the other byte order, where one pass can do that. If this is false, they must be swapped and applied.
  bool applyToSwapped(const std::byte* from, std::byte* to, int64_t count) const;

 private:
  void prepare(const Unpack& unpack);
  void prepare(const Pack& pack);
  void convert(Type fromType, Type toType, const std::byte* from, std::byte* to, int64_t count) const;
  void unpack(const std::byte* from, std::byte* to, int64_t count) const;
  bool unpackToFloat(Type type, const std::byte* from, std::byte* to, int64_t count) const;
  void pack(const std::byte* from, std::byte* to, int64_t count) const;
  [[noreturn]] void explainPacking(const std::byte* value) const;
  [[noreturn]] void throwLandsOnFill(const std::string& value) const;

  const Kernels& kernels_;
  const GatherJob& job_;
  const Type from_;
  const Type to_;
  bool unpacks_ = false;
  bool packs_ = false;
  UnpackRule unpackRule_{};
  PackRule packRule_{};
};

}  // namespace netcdf
