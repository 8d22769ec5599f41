#include "core/chunks/stored_reader.h"

#include <utility>

#include "core/file.h"

namespace netcdf::chunks {
namespace {

constexpr int64_t kWindowBytes = 128 << 10;

bool holds(codecs::MutableBytes bytes, int64_t offset, int64_t length) {
  return offset >= 0 && length >= 0 && offset + length <= static_cast<int64_t>(bytes.size);
}

}  // namespace

bool StoredReader::select(int64_t chunk) {
  chunk_ = chunk;
  loan_ = {};
  if (job_.objects) {
    file_ = objects_.open(chunk);
    range_ = objects_.range();
    const int64_t object = job_.objects->numbers.at(chunk);
    if (std::exchange(windowObject_, object) != object) window_ = {};
    return file_ != nullptr;
  }
  file_ = job_.hasOwnBytes(chunk) ? nullptr : job_.file;
  const int64_t position = job_.positions.at(chunk);
  range_ = job_.hasOwnBytes(chunk) ? Extent{0, static_cast<int64_t>(job_.ownBytes[chunk]->size)}
                                   : Extent{position, position + job_.lengths.at(chunk)};
  return true;
}

codecs::Bytes StoredReader::all() {
  if (job_.hasOwnBytes(chunk_)) return *job_.ownBytes[chunk_];
  if (isFetched()) return fetched();
  if (file_ && !holds(window_, range_.begin - windowPosition_, range_.length())) {
    file_->requireSize(range_.end);
    fillWindow({range_.begin, endOfNeighbours()});
  }
  const codecs::MutableBytes bytes = file_ ? window_ : job_.memory;
  const int64_t offset = range_.begin - windowPosition_;
  if (!holds(bytes, offset, range_.length())) throw Error(ErrorCode::kTruncated, "it lies past the end of the data");
  return {bytes.data + offset, size()};
}

codecs::Bytes StoredReader::read(size_t offset, size_t length) {
  if (offset > size() || length > size() - offset) codecs::throwCorrupt("the data ends too soon");
  if (!file()) return {all().data + offset, length};
  const int64_t begin = range_.begin + static_cast<int64_t>(offset);
  const Extent wanted{begin, begin + static_cast<int64_t>(length)};
  if (!holds(window_, begin - windowPosition_, wanted.length())) {
    file_->requireSize(wanted.end);
    fillWindow(wanted);
  }
  return {window_.data + (begin - windowPosition_), length};
}

codecs::Bytes StoredReader::fetched() {
  // The spare is the window's memory.
  window_ = {};
  if (!loan_.bytes) loan_ = readAhead_->borrowOrRead(chunk_, asBytes(scratch_.forStored(size()).data));
  return {reinterpret_cast<const uint8_t*>(loan_.bytes), size()};
}

// Where the chunks end that follow the selected one so closely that they are read with it.
int64_t StoredReader::endOfNeighbours() const {
  const Objects* const objects = job_.objects ? &*job_.objects : nullptr;
  int64_t end = range_.end;
  for (int64_t next = chunk_ + 1; next < end_; next++) {
    const int64_t position = (objects ? objects->positions : job_.positions).at(next);
    const int64_t length = job_.lengths.at(next);
    if (length == 0 || job_.hasOwnBytes(next)) continue;
    if (objects && (objects->numbers.at(next) != windowObject_ || position + length > file_->size())) break;
    if (position < end || position - end > kSystemCallBytes || position + length - range_.begin > kWindowBytes) break;
    end = position + length;
  }
  return end;
}

void StoredReader::fillWindow(Extent range) {
  windowPosition_ = range.begin;
  window_ = scratch_.forStored(range.length());
  file_->read(range.begin, range.length(), asBytes(window_.data));
}

}  // namespace netcdf::chunks
