#include "core/chunks/stored_reader.h"

#include "core/file.h"

namespace netcdf::chunks {
namespace {

constexpr int64_t kWindowBytes = 128 << 10;

bool holds(codecs::MutableBytes bytes, int64_t offset, int64_t length) {
  return offset >= 0 && length >= 0 && offset + length <= static_cast<int64_t>(bytes.size);
}

}  // namespace

codecs::Bytes StoredReader::bytesOf(int64_t chunk) {
  if (job_.hasOwnBytes(chunk)) return *job_.ownBytes[chunk];
  if (isFetched(chunk)) return fetched(chunk);
  const int64_t position = job_.positions.at(chunk);
  const int64_t length = job_.lengths.at(chunk);
  if (job_.file && !holds(window_, position - windowPosition_, length)) readFrom(chunk);
  const codecs::MutableBytes bytes = job_.file ? window_ : job_.memory;
  const int64_t offset = position - windowPosition_;
  if (!holds(bytes, offset, length)) throw Error(ErrorCode::kTruncated, "it lies past the end of the data");
  return {bytes.data + offset, static_cast<size_t>(length)};
}

codecs::Bytes StoredReader::fetched(int64_t chunk) {
  const auto length = static_cast<size_t>(readAhead_->range(chunk).length());
  // The spare is the window's memory.
  window_ = {};
  loan_ = {};
  loan_ = readAhead_->borrowOrRead(chunk, asBytes(scratch_.forStored(length).data));
  return {reinterpret_cast<const uint8_t*>(loan_.bytes), length};
}

void StoredReader::readFrom(int64_t chunk) {
  const int64_t begin = job_.positions.at(chunk);
  int64_t end = begin + job_.lengths.at(chunk);
  job_.file->requireSize(end);
  for (int64_t next = chunk + 1; next < end_; next++) {
    const int64_t position = job_.positions.at(next);
    const int64_t length = job_.lengths.at(next);
    if (length == 0 || job_.hasOwnBytes(next)) continue;
    if (position < end || position - end > kSystemCallBytes || position + length - begin > kWindowBytes) break;
    end = position + length;
  }
  windowPosition_ = begin;
  window_ = scratch_.forStored(end - begin);
  job_.file->read(begin, end - begin, asBytes(window_.data));
}

}  // namespace netcdf::chunks
