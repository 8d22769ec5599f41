// Tests of the core without Node, so that they also run under an emulator and under the thread sanitizer.
#include <algorithm>
#include <atomic>
#include <cmath>
#include <cstdio>
#include <cstring>
#include <future>
#include <numeric>
#include <random>
#include <string>
#include <thread>
#include <vector>

#include "core/gather.h"
#include "core/kernels/kernels.h"
#include "core/pool.h"
#include "core_test.h"

namespace netcdf {
namespace {

// Copies a plane whose source moves by the given numbers of elements, and compares it with a plain loop.
void checkCopy(Type type, bool swap, int64_t rows, int64_t columns, int64_t rowStep, int64_t columnStep) {
  const int64_t width = widthOf(type);
  const int64_t reach = (columns - 1) * std::abs(columnStep) * width;
  const int64_t offset = 1 + (columnStep < 0 ? reach : 0);
  Bytes source = randomBytes(1 + reach + ((rows - 1) * rowStep + 1) * width);
  Bytes result(rows * columns * width);
  Bytes expected;
  for (int64_t i = 0; i < rows * columns; i++) {
    const std::byte* element = &source[offset + (i / columns * rowStep + i % columns * columnStep) * width];
    for (int64_t byte = 0; byte < width; byte++) expected.push_back(element[swap ? width - 1 - byte : byte]);
  }
  GatherJob job{{rows, columns},
                inMemory(source, type, {{rowStep * width}, {columnStep * width}}, offset),
                inMemory(result, type, {{columns * width}, {width}}),
                {},
                {}};
  job.from.bigEndian ^= swap;
  gather(job);
  expect(result == expected, std::string(activeKernels().name) + " copies " + std::to_string(columns) + " " +
                                 nameOf(type) + " with step " + std::to_string(columnStep));
}

void testCopies(const Kernels& kernels) {
  selectKernels(kernels.name);
  for (const Type type : {Type::kUint8, Type::kInt16, Type::kFloat32, Type::kFloat64}) {
    for (int64_t columns = 1; columns < 140; columns++) {
      for (const bool swap : {false, true}) {
        for (const int64_t step : {1, -1, 2, 0, 3}) checkCopy(type, swap, 3, columns, 3 * columns + 1, step);
        checkCopy(type, swap, 1 + columns * 7 % 41, columns, 1, 43);
      }
    }
  }
}

// At every alignment of the destination, against the plain kernel, and with the bytes around it left alone.
void testStreamedCopies(const Kernels& kernels) {
  for (int logWidth = 0; logWidth < 4; logWidth++) {
    for (int64_t trial = 0; trial < 512; trial++) {
      const int64_t width = 1 << logWidth;
      const int64_t columns = generator() % 300;
      const Bytes source = randomBytes(2 * columns * width + 1);
      Bytes result = randomBytes(2 * columns * width + 256);
      Bytes expected = result;
      const auto into = [&](Bytes& to) {
        return Plane{source.data(), &to[trial / 2 % 64], 2, columns, columns * width, width, (columns + 3) * width};
      };
      kernels.copy[logWidth][trial % 2].streamed(into(result));
      scalarKernels()->copy[logWidth][trial % 2].dense(into(expected));
      expect(result == expected, std::string(kernels.name) + " streams " + std::to_string(columns) + " elements");
    }
  }
}

// Large enough to be streamed, with and without a conversion.
void testLargeResults() {
  constexpr int64_t kCount = (13 << 20) + 5;
  Bytes source = randomBytes(4 * kCount);
  Bytes result(4 * kCount);
  for (const Type type : {Type::kInt32, Type::kInt16}) {
    const int64_t width = widthOf(type);
    GatherJob job{{kCount}, inMemory(source, type, {{width}}), inMemory(result, Type::kInt32, {{4}}), {}, {}};
    job.from.bigEndian = true;
    gather(job);
    int64_t wrong = 0;
    for (int64_t i = 0; i < kCount; i++) {
      int32_t value = static_cast<int8_t>(source[i * width]);
      for (int64_t byte = 1; byte < width; byte++) value = value * 256 + static_cast<uint8_t>(source[i * width + byte]);
      wrong += load<int32_t>(result.data(), i) != value;
    }
    expect(wrong == 0, std::string("a large result from ") + nameOf(type));
  }
}

// The result's bytes, or the error's text.
std::string outcome(const char* instructionSet, const GatherJob& job) {
  selectKernels(instructionSet);
  try {
    gather(job);
  } catch (const Error& error) {
    return error.what();
  }
  return {reinterpret_cast<const char*>(job.to.memory), static_cast<size_t>(job.to.size)};
}

// Small values that every type holds; with `spoiled`, one has random bits instead.
void checkConversion(const Kernels& kernels, Type from, Type to, bool spoiled) {
  constexpr int64_t kCount = 203;
  Bytes source(kCount * widthOf(from));
  Bytes result(kCount * widthOf(to));
  withType(from, [&](auto zero) {
    for (int64_t i = 0; i < kCount; i++) store(source.data(), i, static_cast<decltype(zero)>(i % 50));
  });
  if (spoiled) std::copy_n(randomBytes(8).begin(), widthOf(from), &source[generator() % kCount * widthOf(from)]);
  const GatherJob plain{
      {kCount}, inMemory(source, from, {{widthOf(from)}}), inMemory(result, to, {{widthOf(to)}}), {}, {}};
  GatherJob unpacking = plain;
  unpacking.unpack = Unpack{1.1, 0.3, isFloat(to) ? Bytes(&source[0], &source[3 * widthOf(from)]) : Bytes()};
  GatherJob packing = plain;
  packing.pack = Pack{0.4, -1, Bytes(widthOf(to))};
  const std::string what = std::string(kernels.name) + " converts " + nameOf(from) + " to " + nameOf(to);
  for (const GatherJob& job : {unpacking, packing, plain}) {
    expect(outcome("scalar", job) == outcome(kernels.name, job), what);
  }
  withType(to, [&](auto zero) {
    for (int64_t i = 0; !spoiled && i < kCount; i++) {
      expect(load<decltype(zero)>(result.data(), i) == static_cast<decltype(zero)>(i % 50), what);
    }
  });
}

void testConversions(const Kernels& kernels) {
  for (size_t pair = 0; pair < kTypeCount * kTypeCount; pair++) {
    for (int round = 0; round < 6; round++) {
      checkConversion(kernels, static_cast<Type>(pair / kTypeCount), static_cast<Type>(pair % kTypeCount), round > 0);
    }
  }
}

void testShuffles(const Kernels& kernels) {
  for (size_t size = 0; size < kernels.shuffle.size(); size++) {
    const int64_t width = 2 << size;
    for (int64_t count = 1; count < 140; count++) {
      const Bytes elements = randomBytes(count * width);
      Bytes expected(elements.size());
      for (int64_t i = 0; i < count * width; i++) expected[i % width * count + i / width] = elements[i];
      Bytes planes(elements.size());
      Bytes joined(elements.size());
      kernels.shuffle[size].toPlanes(elements.data(), planes.data(), count, count);
      kernels.shuffle[size].toElements(expected.data(), joined.data(), count, count);
      expect(planes == expected && joined == elements, std::string(kernels.name) + " shuffles");
    }
  }
}

// Whole numbers and NaNs, whose sums are exact in any order.
template <class Float>
void checkReduction(const Kernels& kernels, reduce::Statistic statistic, int64_t length) {
  using reduce::Statistic;
  std::vector<Float> values(length);
  std::vector<double> present;
  for (int64_t i = 0; i < length; i++) {
    values[i] = i % 7 == 3 ? NAN : static_cast<Float>(generator() % 200) - 100;
    if (i % 7 != 3) present.push_back(values[i]);
  }
  const double count = present.size();
  const double sum = std::accumulate(present.begin(), present.end(), 0.0);
  const auto [least, most] = std::minmax_element(present.begin(), present.end());
  const double expected = std::array{sum, *least, *most, sum / count}[static_cast<size_t>(statistic)];
  const double spread = std::inner_product(present.begin(), present.end(), present.begin(), -sum * sum / count);

  const auto& [across, acrossSeveral, along, weightedAcross, weightedAlong] =
      kernels.reduce[sizeof(Float) == 8][static_cast<size_t>(statistic)];
  const auto* bytes = reinterpret_cast<const std::byte*>(values.data());
  const reduce::Total total = along(bytes, length);
  bool isRight = total.count == count && std::abs(total.value - expected) < 1e-9 &&
                 (statistic != Statistic::kMoments || std::abs(total.spread - spread) < 1e-6);
  std::vector<double> cells(3 * length);
  across(bytes, 0, length, {&cells[0], &cells[length], &cells[2 * length]});
  for (int64_t i = 0; i < length; i++) {
    isRight &= i % 7 == 3 ? cells[i] == 0 : cells[i] == 1 && cells[length + i] == values[i];
  }
  const int64_t width = length / reduce::kRowsAtOnce;
  std::vector<double> together = cells;
  acrossSeveral(bytes, width * sizeof(Float), width, {&together[0], &together[length], &together[2 * length]});
  for (int64_t row = 0; row < reduce::kRowsAtOnce; row++) {
    across(bytes + row * width * sizeof(Float), 0, width, {&cells[0], &cells[length], &cells[2 * length]});
  }
  isRight &= std::memcmp(together.data(), cells.data(), cells.size() * sizeof(double)) == 0;
  const std::vector<double> twos(length, 2);
  const double each = statistic == Statistic::kMin || statistic == Statistic::kMax ? 1 : 2;
  const reduce::Total weighted = weightedAlong(bytes, twos.data(), length);
  isRight &= weighted.count == each * count &&
             std::abs(weighted.value - (statistic == Statistic::kSum ? 2 : 1) * expected) < 1e-9 &&
             (statistic != Statistic::kMoments || std::abs(weighted.spread - 2 * spread) < 1e-6);
  std::vector<double> own(3 * length);
  weightedAcross(bytes, twos.data(), length, {&own[0], &own[length], &own[2 * length]});
  for (int64_t i = 0; i < length; i++) isRight &= own[i] == (i % 7 == 3 ? 0 : each);
  expect(isRight, std::string(kernels.name) + " reduces to " + reduce::kStatisticNames[static_cast<size_t>(statistic)]);
}

void testReductions(const Kernels& kernels) {
  for (size_t statistic = 0; statistic < reduce::kStatisticCount; statistic++) {
    for (int64_t length = 1; length < 140; length++) {
      checkReduction<float>(kernels, static_cast<reduce::Statistic>(statistic), length);
      checkReduction<double>(kernels, static_cast<reduce::Statistic>(statistic), length);
    }
  }
}

void checkNestedLoops() {
  std::vector<int> visits(40 * 50);
  pool::parallelFor(40, 3, kNeverCancelled, [&](int64_t begin, int64_t end) {
    pool::parallelFor((end - begin) * 50, 7, kNeverCancelled, [&](int64_t first, int64_t last) {
      for (int64_t i = first; i < last; i++) visits[begin * 50 + i]++;
    });
  });
  expect(std::count(visits.begin(), visits.end(), 1) == 40 * 50, "nested loops visit each index once");
}

void checkSideWork() {
  struct Parts {
    std::atomic<int> next{0};
    std::atomic<int> done{0};
    std::vector<int> visits = std::vector<int>(30);
  };
  const auto parts = std::make_shared<Parts>();
  const auto runPart = [parts] {
    const int part = parts->next++;
    if (part >= 30) return false;
    parts->visits[part]++;
    parts->done++;
    return true;
  };
  pool::submitBeside(runPart);
  checkNestedLoops();
  while (runPart()) continue;
  while (parts->done < 30) {
    if (!pool::helpBeside()) std::this_thread::yield();
  }
  expect(std::count(parts->visits.begin(), parts->visits.end(), 1) == 30, "side work runs each part once");
}

void testLoopsFromManyThreads() {
  std::vector<std::thread> callers;
  for (int caller = 0; caller < 4; caller++) {
    callers.emplace_back([] {
      for (int round = 0; round < 100; round++) {
        pool::setThreadCount(1 + round % 5);
        std::packaged_task<void()> task(checkNestedLoops);
        std::future<void> done = task.get_future();
        pool::submit([shared = std::make_shared<decltype(task)>(std::move(task))] { (*shared)(); });
        checkSideWork();
        done.get();
      }
    });
  }
  for (std::thread& caller : callers) caller.join();
}

void testLoopWhileEveryThreadIsBusy() {
  pool::setThreadCount(3);
  std::promise<void> release;
  const std::shared_future<void> released = release.get_future();
  for (int task = 0; task < 6; task++) pool::submit([released] { released.wait(); });
  checkNestedLoops();
  release.set_value();
}

void testCancellation() {
  Cancellation cancellation;
  std::atomic<int64_t> visited{0};
  try {
    pool::parallelFor(1000000, 1, cancellation, [&](int64_t, int64_t) {
      if (++visited >= 100) cancellation.request();
    });
    expect(false, "a cancelled loop throws");
  } catch (const Error& error) {
    expect(error.code() == ErrorCode::kAborted && visited < 110, "a cancelled loop stops at once");
  }
}

}  // namespace
}  // namespace netcdf

// An argument names the instruction set that must be the default, so that a build without it cannot pass.
int main(int count, char** arguments) {
  using namespace netcdf;
  if (count > 1) expect(std::string(arguments[1]) == activeKernels().name, std::string(arguments[1]) + " is in use");
  for (const Kernels* kernels : supportedKernels()) {
    std::printf("testing %s\n", kernels->name);
    testCopies(*kernels);
    testStreamedCopies(*kernels);
    testConversions(*kernels);
    testShuffles(*kernels);
    testReductions(*kernels);
  }
  testLargeResults();
  testLoopsFromManyThreads();
  testLoopWhileEveryThreadIsBusy();
  testCancellation();
  testFiles();
  std::printf("%d of %d checks failed\n", failures.load(), checks.load());
  return failures != 0;
}
