#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "core/element.h"
#include "core/expr/operation.h"
#include "core/reduce/totals.h"

namespace netcdf {

// Rows of elements to copy. In the destination, the elements of a row are side by side.
struct Plane {
  const std::byte* from;
  std::byte* to;
  int64_t rows;
  int64_t columns;
  int64_t fromRowStride;
  int64_t fromColumnStride;
  int64_t toRowStride;
};

// What the unpacking kernels need. The values have the source's type.
struct UnpackRule {
  double scale;
  double offset;
  bool scales;
  bool hasMissing;
  std::byte validRange[16];
  std::byte missing[16];
};

// What the packing kernels need. The fill has the destination's type.
struct PackRule {
  double scale;
  double offset;
  bool hasFill;
  std::byte fill[8];
};

using CopyKernel = void (*)(const Plane&);

// These work on dense elements in the host's byte order, and return false if one did not fit.
using ConvertKernel = bool (*)(const std::byte* from, std::byte* to, int64_t count);
using UnpackKernel = bool (*)(const std::byte* from, std::byte* to, int64_t count, const UnpackRule&);
using PackKernel = bool (*)(const std::byte* from, std::byte* to, int64_t count, const PackRule&);

// The copies for one width of element, swapped or not, named by how the source is laid out.
struct CopyKernels {
  CopyKernel dense;
  // Dense too, for a destination that is far larger than the cache. `endStreaming` must follow.
  CopyKernel streamed;
  CopyKernel reversed;
  CopyKernel everySecond;
  CopyKernel repeated;
  // The source's columns are dense.
  CopyKernel transposed;
};

// Moves `count` elements to or from their byte planes, which lie `planeSize` apart.
using ShuffleKernel = void (*)(const std::byte* from, std::byte* to, int64_t count, int64_t planeSize);

struct ShuffleKernels {
  ShuffleKernel toPlanes;
  ShuffleKernel toElements;
};

// The inner loops, compiled for one instruction set.
struct Kernels {
  const char* name;
  // By the logarithm of the width, then by whether bytes are swapped.
  std::array<std::array<CopyKernels, 2>, 4> copy;
  // By source type, then destination type.
  std::array<std::array<ConvertKernel, kTypeCount>, kTypeCount> convert;
  // By source type, then to float32 and to float64. False means that some result may have overflowed.
  std::array<std::array<UnpackKernel, 2>, kTypeCount> unpack;
  // The same to float32 from the other byte order. Null for all types but the two that fill classic files.
  std::array<UnpackKernel, kTypeCount> unpackSwapped;
  // From float64, by destination type.
  std::array<PackKernel, kTypeCount> pack;
  // Of float32 and of float64, then by statistic.
  std::array<std::array<reduce::ReduceKernels, reduce::kStatisticCount>, 2> reduce;
  // For elements of 2, 4 and 8 bytes.
  std::array<ShuffleKernels, 3> shuffle;
  expr::Operations operations;
};

// Each is null where this machine cannot run it.
const Kernels* scalarKernels();
const Kernels* avx2Kernels();
const Kernels* avx512Kernels();
const Kernels* neonKernels();

// Those that this machine can run, from scalar to the best.
std::vector<const Kernels*> supportedKernels();
// The best, unless `selectKernels` named another.
const Kernels& activeKernels();
void selectKernels(const std::string& name);

}  // namespace netcdf
