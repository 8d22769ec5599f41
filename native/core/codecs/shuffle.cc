#include "core/codecs/shuffle.h"

#include "core/codecs/codec.h"
#include "core/kernels/kernels.h"

namespace netcdf::codecs {
namespace {

// Null for a width that has no vector kernels.
const ShuffleKernels* kernelsFor(int64_t width) {
  if (width != 2 && width != 4 && width != 8) return nullptr;
  return &activeKernels().shuffle[__builtin_ctzll(width) - 1];
}

void shuffle(const std::byte* elements, std::byte* planes, int64_t count, int64_t width, int64_t planeSize) {
  if (const ShuffleKernels* kernels = kernelsFor(width)) return kernels->toPlanes(elements, planes, count, planeSize);
  for (int64_t i = 0; i < count; i++) {
    for (int64_t byte = 0; byte < width; byte++) planes[byte * planeSize + i] = elements[i * width + byte];
  }
}

// Rearranges the whole elements; a tail shorter than one stays as it is.
Bytes rearrange(decltype(shuffle)* move, const Parameters& parameters, Bytes in, MutableBytes out) {
  const size_t width = requiredParameter(parameters, 0);
  if (width <= 1) return in;
  const size_t count = in.size / width;
  const size_t whole = count * width;
  move(reinterpret_cast<const std::byte*>(in.data), reinterpret_cast<std::byte*>(firstBytes(out, in.size).data), count,
       width, count);
  copyInto({in.data + whole, in.size - whole}, {out.data + whole, in.size - whole});
  return {out.data, in.size};
}

}  // namespace

void unshuffle(const std::byte* planes, std::byte* elements, int64_t count, int64_t width, int64_t planeSize) {
  if (const ShuffleKernels* kernels = kernelsFor(width)) return kernels->toElements(planes, elements, count, planeSize);
  for (int64_t i = 0; i < count; i++) {
    for (int64_t byte = 0; byte < width; byte++) elements[i * width + byte] = planes[byte * planeSize + i];
  }
}

Bytes decodeShuffle(const Parameters& parameters, Bytes in, MutableBytes out) {
  return rearrange(unshuffle, parameters, in, out);
}

Bytes encodeShuffle(const Parameters& parameters, Bytes in, MutableBytes out) {
  return rearrange(shuffle, parameters, in, out);
}

}  // namespace netcdf::codecs
