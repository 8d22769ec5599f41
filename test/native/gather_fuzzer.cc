// libFuzzer's target for the gather: any layout is refused, or stays inside its buffers and agrees with a plain loop.
#include <fuzzer/FuzzedDataProvider.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <random>

#include "core/file.h"
#include "core/gather.h"
#include "core/kernels/kernels.h"

namespace netcdf {
namespace {

using Bytes = std::vector<std::byte>;
using Shape = std::vector<int64_t>;

constexpr int64_t kFileBytes = 1 << 19;
// A stride of zero makes any number of elements fit a buffer, and they take their time.
constexpr double kMostElements = 1 << 16;

void require(bool condition, const char* what) {
  if (condition) return;
  std::fprintf(stderr, "FAILED: %s\n", what);
  std::abort();
}

// The fuzzer would trace every step of `==`.
bool isSame(const Bytes& a, const Bytes& b) { return a.empty() || std::memcmp(a.data(), b.data(), a.size()) == 0; }

// Mostly zeros and small numbers, so that conversions often succeed.
const Bytes& sourceBytes() {
  static const Bytes bytes = [] {
    std::minstd_rand generator(1);
    Bytes made(kFileBytes);
    for (int64_t i = 0; i < kFileBytes; i++) made[i] = static_cast<std::byte>(generator() % (i & 4096 ? 256 : 3));
    return made;
  }();
  return bytes;
}

int sourceDescriptor() {
  static const int descriptor = [] {
    const int made = fileno(std::tmpfile());
    File(made, 0, IoMode::kPread).write(0, kFileBytes, sourceBytes().data());
    return made;
  }();
  return descriptor;
}

// The binding lets no number past 2^53 through.
int64_t number(FuzzedDataProvider& input, int64_t low, int64_t high) {
  const bool isWild = input.ConsumeIntegral<uint8_t>() >= 248;
  return isWild ? input.ConsumeIntegralInRange(-kMaxOffset, kMaxOffset) : input.ConsumeIntegralInRange(low, high);
}

Bytes someBytes(FuzzedDataProvider& input, Type type, int mostValues) {
  return input.ConsumeBytes<std::byte>(widthOf(type) * input.ConsumeIntegralInRange(0, mostValues));
}

// A row-major layout, or with `isFree` any layout at all. Its buffer is as small as its reach allows.
Operand operand(FuzzedDataProvider& input, const Shape& shape, bool isFree) {
  Operand made;
  made.type = static_cast<Type>(input.ConsumeIntegralInRange<size_t>(0, kTypeCount - 1));
  made.bigEndian = input.ConsumeBool();
  made.strides.resize(shape.size());
  const int64_t width = widthOf(made.type);
  double low = 0;
  double high = 0;
  for (size_t axis = shape.size(); axis-- > 0;) {
    Stride& stride = made.strides[axis];
    const int64_t dense = static_cast<int64_t>(std::min(high - low, 1e9)) + width;
    stride.bytes = isFree && input.ConsumeBool() ? number(input, -2000, 2000)
                                                 : dense * input.PickValueInArray({1, 1, -1, 2, isFree ? 0 : 3});
    double least = std::min(0.0, 1.0 * stride.bytes * (shape[axis] - 1));
    double most = std::max(0.0, 1.0 * stride.bytes * (shape[axis] - 1));
    if (isFree && shape[axis] > 0 && shape[axis] < 2000 && input.ConsumeBool()) {
      std::vector<int64_t>& table = stride.table.emplace(shape[axis]);
      std::minstd_rand generator(input.ConsumeIntegral<uint8_t>());
      const int64_t spread = input.ConsumeIntegralInRange(1, 60000);
      for (int64_t& entry : table) entry = generator() % spread;
      table[generator() % table.size()] = number(input, -9, 9);
      least = *std::min_element(table.begin(), table.end());
      most = *std::max_element(table.begin(), table.end());
    }
    low += least;
    high += most;
  }
  made.offset = isFree && input.ConsumeBool() ? number(input, -1, 9000) : std::clamp(-low, 0.0, 1e9);
  made.size = std::clamp<double>(made.offset + high + width - (input.ConsumeIntegral<uint8_t>() == 255), 0, kFileBytes);
  return made;
}

int64_t offsetOf(const Operand& side, const Shape& shape, int64_t element) {
  int64_t offset = side.offset;
  for (size_t axis = shape.size(); axis-- > 0; element /= shape[axis]) {
    const Stride& stride = side.strides[axis];
    offset += stride.table ? (*stride.table)[element % shape[axis]] : stride.bytes * (element % shape[axis]);
  }
  return offset;
}

void checkCopy(const GatherJob& job, int64_t count, const Bytes& result) {
  const int64_t width = widthOf(job.from.type);
  Bytes expected(result.size());
  for (int64_t element = 0; element < count; element++) {
    const std::byte* from = &sourceBytes()[offsetOf(job.from, job.shape, element)];
    std::byte* to = &expected[offsetOf(job.to, job.shape, element)];
    std::copy_n(from, width, to);
    if (job.from.bigEndian != job.to.bigEndian) std::reverse(to, to + width);
  }
  require(isSame(result, expected), "a copy differs from a plain loop");
}

// The destination's bytes, unless the job is refused.
std::optional<Bytes> outcome(GatherJob job, const Kernels& kernels) {
  selectKernels(kernels.name);
  Bytes result(job.to.size);
  job.to.memory = result.data();
  try {
    gather(job);
  } catch (const Error&) {
    return std::nullopt;
  }
  return result;
}

void fuzz(FuzzedDataProvider& input) {
  GatherJob job;
  double count = 1;
  for (int rank = input.ConsumeIntegralInRange(0, 5); rank > 0; rank--) {
    count *= job.shape.emplace_back(number(input, 0, input.PickValueInArray({4, 70, 3000})));
  }
  if (count > kMostElements && count <= kMaxOffset) return;
  // Where two axes of the destination overlap, no order is promised.
  const bool mayOverlap = input.ConsumeBool();
  job.from = operand(input, job.shape, true);
  job.to = operand(input, job.shape, mayOverlap);
  const auto real = [&input] { return input.ConsumeBool() ? input.ConsumeFloatingPoint<double>() : 1.0; };
  const int kind = input.ConsumeIntegralInRange(0, 4);
  if (kind == 1)
    job.unpack = {real(), real() - 1, someBytes(input, job.from.type, 4), someBytes(input, job.from.type, 2)};
  if (kind == 2) job.pack = {real(), real() - 1, someBytes(input, job.to.type, 1)};
  job.dryRun = kind == 3;

  Bytes source(sourceBytes().begin(), sourceBytes().begin() + job.from.size);
  job.from.memory = source.data();
  const std::optional<Bytes> plain = outcome(job, *scalarKernels());
  const bool isCopy = job.from.type == job.to.type && !job.unpack && !job.pack && !job.dryRun;
  if (plain && isCopy && !mayOverlap) checkCopy(job, static_cast<int64_t>(count), *plain);

  File file(sourceDescriptor(), job.from.size, input.PickValueInArray({IoMode::kPread, IoMode::kMmap, IoMode::kAuto}));
  if (input.ConsumeBool()) job.from.file = &file;
  const std::vector<const Kernels*> all = supportedKernels();
  const std::optional<Bytes> other = outcome(job, *all[input.ConsumeIntegralInRange<size_t>(0, all.size() - 1)]);
  const bool agrees = plain && other ? isSame(*plain, *other) : !plain && !other;
  require(mayOverlap || agrees, "the result depends on the instruction set, or on where the source lies");
}

}  // namespace
}  // namespace netcdf

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  FuzzedDataProvider input(data, size);
  netcdf::fuzz(input);
  return 0;
}
