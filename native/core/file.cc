#include "core/file.h"

#include <string>

#include "core/error.h"
#include "core/platform.h"

namespace netcdf {
namespace {

[[noreturn]] void throwTruncated(int64_t end, int64_t size) {
  throw Error(ErrorCode::kTruncated, "the file is incomplete: the read needs " + std::to_string(end) +
                                         " bytes, and it has " + std::to_string(size));
}

}  // namespace

void File::requireSize(int64_t end) const {
  if (end > size_) throwTruncated(end, size_);
}

void File::read(int64_t position, int64_t length, std::byte* into) const {
  if (platform::readAt(descriptor_, position, length, into) < length) {
    throwTruncated(position + length, platform::fileSize(descriptor_));
  }
}

void File::write(int64_t position, int64_t length, const std::byte* from) {
  platform::writeAt(descriptor_, position, length, from);
  int64_t known = size_;
  while (known < position + length && !size_.compare_exchange_weak(known, position + length)) continue;
}

std::shared_ptr<MappedPages> File::pages() {
  const std::lock_guard lock(mutex_);
  const int64_t size = size_;
  if (!pages_ && allowsMapping() && size > 0 && size <= MappedPages::kMaxFileSize) {
    pages_ = std::make_shared<MappedPages>(descriptor_, size, mode_ == IoMode::kMmap);
  }
  return pages_;
}

void File::resize(int64_t size) {
  const std::lock_guard lock(mutex_);
  size_ = size;
  pages_.reset();
}

}  // namespace netcdf
