#include "core/chunks/object_files.h"

#include <algorithm>

namespace netcdf::chunks {
namespace {

// A disk serves many requests at once faster than the few that the decoding threads would make.
constexpr int64_t kPrefetchedFiles = 32;
constexpr int64_t kPrefetchedBytes = 32 << 20;

void record(const platform::FileVersion& version, double* numbers) {
  constexpr int64_t kSecond = 1'000'000'000;
  numbers[0] = static_cast<double>(version.size);
  numbers[1] = static_cast<double>(version.inode);
  // The very arithmetic by which Node gets `mtimeMs`.
  numbers[2] =
      static_cast<double>(version.modified / kSecond) * 1e3 + static_cast<double>(version.modified % kSecond) / 1e6;
}

}  // namespace

File* ObjectFiles::open(int64_t chunk) {
  const Objects& objects = *job_.objects;
  const int64_t number = objects.numbers.at(chunk);
  if (number < 0) return nullptr;
  const bool isNew = number != number_;
  if (isNew) switchTo(number);
  if (!file_) return nullptr;
  const bool isWhole = objects.positions.at(chunk) < 0;
  const int64_t position = isWhole ? 0 : objects.positions.at(chunk);
  const int64_t length = isWhole ? version_.size : job_.lengths.at(chunk);
  if (isWhole ? length == 0 || length > objects.maxLength : position + length > version_.size) return nullptr;
  if (objects.firstChunks[number] == chunk) record(version_, objects.versions.data + kVersionNumbers * number);
  if (isNew && platform::isUncached(descriptor_.get(), position)) prefetchAfter(chunk);
  range_ = {position, position + length};
  return &*file_;
}

void ObjectFiles::switchTo(int64_t number) {
  number_ = number;
  file_.reset();
  descriptor_ = platform::Descriptor();
  const std::string& path = job_.objects->paths[number];
  if (path.find('\0') != std::string::npos) return;
  descriptor_ = platform::openRegularFile(path.c_str());
  if (!descriptor_) return;
  version_ = platform::versionOf(descriptor_.get());
  file_.emplace(descriptor_.get(), version_.size, IoMode::kPread);
}

void ObjectFiles::prefetchAfter(int64_t chunk) {
  const Objects& objects = *job_.objects;
  int64_t files = 0;
  int64_t bytes = 0;
  for (int64_t first = chunk, end; first < job_.count() && files < kPrefetchedFiles && bytes < kPrefetchedBytes;
       first = end) {
    // Chunks that follow each other in one file, as in a shard, are asked for together.
    const int64_t number = objects.numbers.at(first);
    const int64_t position = std::max<int64_t>(objects.positions.at(first), 0);
    int64_t length = job_.lengths.at(first);
    for (end = first + 1; end < job_.count() && length < kPrefetchedBytes; end++) {
      if (objects.numbers.at(end) != number || objects.positions.at(end) != position + length) break;
      length += job_.lengths.at(end);
    }
    if (number < 0) continue;
    if (job_.isWantedInPart(first)) length = 0;
    files++;
    bytes += length;
    int64_t asked = prefetched_.load();
    if (end <= asked || !prefetched_.compare_exchange_strong(asked, end) || length == 0) continue;
    platform::prefetchFile(objects.paths[number].c_str(), position, length);
  }
}

}  // namespace netcdf::chunks
