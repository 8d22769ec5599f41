// The core's tests that read files.
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <deque>
#include <filesystem>
#include <thread>

#include "core/cold/next_files.h"
#include "core/cold/read_ahead.h"
#include "core/file.h"
#include "core/pool.h"
#include "core/reduce/accumulate.h"
#include "core_test.h"

namespace netcdf {
namespace {

// A file with a name, old enough for reads of it to be guessed ahead.
class OldFile {
 public:
  explicit OldFile(Bytes content) : bytes(std::move(content)), descriptor_(mkstemp(path.data())) {
    File(descriptor_.get(), 0, IoMode::kPread).write(0, size(), bytes.data());
    const timespec longAgo[2] = {{1, 0}, {1, 0}};
    futimens(descriptor_.get(), longAgo);
  }
  ~OldFile() { unlink(path.c_str()); }

  int64_t size() const { return static_cast<int64_t>(bytes.size()); }
  File open(IoMode mode) const { return File(descriptor_.get(), size(), mode); }

  void evict() const {
#ifdef __linux__
    fsync(descriptor_.get());
    posix_fadvise(descriptor_.get(), 0, 0, POSIX_FADV_DONTNEED);
#endif
  }

  const Bytes bytes;
  std::string path = std::filesystem::temp_directory_path() / "netcdf-core-XXXXXX";

 private:
  const platform::Descriptor descriptor_;
};

void checkRead(File& file, const Bytes& content, int64_t position, int64_t length) {
  Bytes result(length);
  const Operand inFile{&file, nullptr, 0, Type::kUint8, kHostIsBigEndian, position, {{1}}};
  gather({{length}, inFile, inMemory(result, Type::kUint8, {{1}}), {}, {}});
  expect(std::equal(result.begin(), result.end(), content.begin() + position), "fetched bytes are the file's");
}

// Enough passes for the engine to move from `pread` to the mapping.
void testRepeatedFileReads() {
  constexpr int64_t kCount = 1 << 20;
  std::FILE* stream = std::tmpfile();
  File file(fileno(stream), 0, IoMode::kAuto);
  Bytes values = randomBytes(kCount * 4);
  const Operand inFile{&file, nullptr, 0, Type::kInt32, !kHostIsBigEndian, 3, {{4}}};
  gather({{kCount}, inMemory(values, Type::kInt32, {{4}}), inFile, {}, {}});
  for (int pass = 0; pass < 7; pass++) {
    Bytes result(values.size());
    gather({{kCount}, inFile, inMemory(result, Type::kInt32, {{4}}), {}, {}});
    expect(result == values, "a file reads back as it was written");
  }
  expect(file.pages()->ifResident(0, kCount) != nullptr, "repeated passes use the mapping");
  std::fclose(stream);
}

// With `kDirect` every read is fetched, so this meets the read-ahead whatever is cached.
void testReadAheadFromManyThreads() {
  constexpr int64_t kRecords = 48;
  constexpr int64_t kRecord = 200000;
  const OldFile source(randomBytes(kRecords * kRecord));
  const auto pass = [&](File& file, int64_t atOnce) {
    for (int64_t first = 0; first < kRecords; first += atOnce) {
      checkRead(file, source.bytes, first * kRecord, atOnce * kRecord);
    }
  };
  File shared = source.open(IoMode::kDirect);
  std::vector<std::thread> readers;
  for (const int64_t atOnce : {1, 1, 2, 4, 12, 48}) {
    readers.emplace_back([&, atOnce] {
      File own = source.open(IoMode::kDirect);
      pass(own, atOnce);
      pass(shared, atOnce);
    });
  }
  for (std::thread& reader : readers) reader.join();
}

// The files differ in size and are read at other places, so that guesses cover only a part of what is wanted.
void testSeriesFromManyThreads() {
  std::deque<OldFile> series;
  for (const int64_t extra : {0, 70001, 900000, 13}) series.emplace_back(randomBytes((4 << 20) + extra));
  const auto pass = [&](const std::vector<int>& order, std::minstd_rand& random) {
    for (auto number = order.begin(); number != order.end(); ++number) {
      std::vector<std::string> paths;
      for (auto later = number; later != order.end(); ++later) paths.push_back(series[*later].path);
      cold::expectFiles(paths);
      const OldFile& member = series[*number];
      File file = member.open(IoMode::kDirect);
      const int64_t position = random() % 500000;
      checkRead(file, member.bytes, position, member.size() - position - random() % 500000);
    }
  };
  std::vector<std::thread> readers;
  for (const std::vector<int>& order : {std::vector{0, 1, 2, 3}, {0, 1, 2, 3}, {3, 2, 1, 0}, {1, 1, 3, 1}}) {
    readers.emplace_back([&pass, order, seed = readers.size() + 1] {
      std::minstd_rand random(seed);
      for (int round = 0; round < 3; round++) pass(order, random);
    });
  }
  for (std::thread& reader : readers) reader.join();
}

// While a job lasts, it keeps two descriptors of its own file. Those of the next files close as their fetches end.
void testDescriptorsOfSeries() {
#ifdef __linux__
  const auto countOpen = [] { return std::distance(std::filesystem::directory_iterator("/proc/self/fd"), {}); };
  std::deque<OldFile> series;
  std::vector<std::string> paths;
  while (paths.size() < 4) paths.push_back(series.emplace_back(Bytes(4 << 20)).path);
  const auto before = countOpen();
  cold::expectFiles(paths);
  const std::vector<Extent> ranges{{0, 100000}};
  File first = series.front().open(IoMode::kDirect);
  const auto job = cold::ReadAhead::start(first, ranges);
  for (int turn = 0; turn < 500 && countOpen() > before + 2; turn++) usleep(10000);
  expect(countOpen() <= before + 2, "a job keeps no descriptors of the files that follow");
  const File last = series.back().open(IoMode::kDirect);
  const auto found = cold::NextFiles::find(last, ranges);
  expect(found && found->takeFetches().size() == 1, "the last file of a series has been fetched");
#endif
}

// Rows are taken in order, backwards, and from a table that repeats some.
void testColdTransposedReads() {
  constexpr int64_t kRows = 1100;
  constexpr int64_t kColumns = 1001;
  constexpr int64_t kRowBytes = 4 * kColumns;
  const OldFile source(randomBytes(kRows * kRowBytes));
  std::vector<int64_t> table(kRows);
  for (int64_t& offset : table) offset = generator() % kRows * kRowBytes;
  for (const Stride& rows : {Stride{kRowBytes}, Stride{-kRowBytes}, Stride{0, table}}) {
    source.evict();
    File file = source.open(IoMode::kAuto);
    const int64_t offset = rows.bytes < 0 ? (kRows - 1) * kRowBytes : 0;
    const Operand inFile{&file, nullptr, 0, Type::kInt32, kHostIsBigEndian, offset, {{4}, rows}};
    Bytes result(kColumns * kRows * 8);
    gather({{kColumns, kRows}, inFile, inMemory(result, Type::kInt64, {{kRows * 8}, {8}}), {}, {}});
    int64_t wrong = 0;
    for (int64_t row = 0; row < kRows; row++) {
      const std::byte* const stored = &source.bytes[rows.table ? table[row] : offset + row * rows.bytes];
      for (int64_t column = 0; column < kColumns; column++) {
        wrong += load<int64_t>(result.data(), column * kRows + row) != load<int32_t>(stored, column);
      }
    }
    expect(wrong == 0, "a cold transposed read gives the file's values");
  }
}

// Sums of small integers are exact in any order. A stride is 0 for the axis that is summed.
void checkSums(const OldFile& source, int64_t rows, int64_t columns, int64_t rowStride, int64_t columnStride) {
  const int64_t cells = rowStride ? rows : columns;
  std::vector<double> expected(cells), counts(cells), sums(cells);
  for (int64_t i = 0; i < rows * columns; i++) {
    expected[i / columns * rowStride + i % columns * columnStride] += load<int16_t>(source.bytes.data(), i);
  }
  File file = source.open(IoMode::kAuto);
  const Operand inFile{&file, nullptr, 0, Type::kInt16, kHostIsBigEndian, 0, {{2 * columns}, {2}}};
  reduce::AccumulateJob job{};
  job.statistic = reduce::Statistic::kSum;
  job.type = Type::kFloat64;
  job.placed = expr::Formula{{rows, columns}, {{inFile, std::nullopt, Type::kFloat64}}, {1, {}}};
  job.axes = {{rows, rowStride, {}}, {columns, columnStride, {}}};
  job.cells = {counts.data(), sums.data(), nullptr};
  job.cellCount = cells;
  reduce::accumulate(job);
  expect(sums == expected, "sums from a file with " + std::to_string(columns) + " columns");
}

// Long rows give each thread cells of its own, and short ones make all share each tile.
void testSumsFromFile() {
  constexpr int64_t kValues = 2200000;
  const OldFile source(randomBytes(2 * kValues));
  for (const int64_t columns : {70001, 1501}) {
    checkSums(source, kValues / columns, columns, 0, 1);
    checkSums(source, kValues / columns, columns, 1, 0);
  }
}

}  // namespace

void testFiles() {
  // First, while no guesses of other tests hold the buffers.
  testDescriptorsOfSeries();
  testRepeatedFileReads();
  pool::setThreadCount(4);
  testReadAheadFromManyThreads();
  testSeriesFromManyThreads();
  testColdTransposedReads();
  testSumsFromFile();
}

}  // namespace netcdf
