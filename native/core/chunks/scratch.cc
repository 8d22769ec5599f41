#include "core/chunks/scratch.h"

#include <algorithm>
#include <functional>

#include "core/platform.h"

namespace netcdf::chunks {
namespace {

constexpr size_t kHugePage = 2 << 20;
// Clearing a huge page costs about as much as faulting in this many bytes of small ones.
constexpr size_t kWorthHugePage = 256 << 10;
constexpr size_t kKeptBytes = 32 << 20;

}  // namespace

codecs::MutableBytes ScratchBuffer::reserve(size_t size) {
  if (!bytes_.data || size > bytes_.size) {
    trim(0);
    const size_t unit = size >= kWorthHugePage ? kHugePage : platform::kCacheLine;
    const size_t capacity = (std::max<size_t>(size, 1) + unit - 1) / unit * unit;
    block_.reset(new uint8_t[capacity + unit]);
    bytes_ = {block_.get() + -reinterpret_cast<uintptr_t>(block_.get()) % unit, capacity};
    if (unit == kHugePage) platform::adviseHugePages(asBytes(bytes_.data), capacity);
  }
  return {bytes_.data, size};
}

bool ScratchBuffer::contains(const uint8_t* place) const {
  const std::less<const uint8_t*> before;
  return !before(place, bytes_.data) && before(place, bytes_.data + bytes_.size);
}

void ScratchBuffer::trim(size_t maxSize) {
  if (bytes_.size <= maxSize) return;
  block_.reset();
  bytes_ = {};
}

Scratch::Scratch() {
  thread_local ScratchBuffer buffers[kCount];
  buffers_ = buffers;
}

Scratch::~Scratch() {
  for (size_t i = 0; i < kCount; i++) buffers_[i].trim(kKeptBytes);
}

}  // namespace netcdf::chunks
