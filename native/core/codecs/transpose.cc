#include "core/codecs/codec.h"
#include "core/gather.h"

namespace netcdf::codecs {
namespace {

// The parameters are the size of an element, the decoded shape, and for each stored axis which decoded one it is.
// The job that is returned moves the decoded order to the stored one.
GatherJob transposition(const Parameters& parameters, size_t size) {
  const size_t elementSize = requiredParameter(parameters, 0);
  const size_t rank = (parameters.size() - 1) / 2;
  const int64_t width = elementSize % 8 == 0 ? 8 : elementSize % 4 == 0 ? 4 : elementSize % 2 == 0 ? 2 : 1;
  GatherJob job;
  job.from.type = job.to.type = static_cast<Type>(2 * __builtin_ctzll(width) + 1);
  // One more axis runs through an element that is no single number.
  job.shape.assign(rank + 1, elementSize / width);
  job.from.strides.assign(rank + 1, {width});
  job.to.strides.assign(rank + 1, {0});
  job.to.strides[rank].bytes = width;
  size_t stride = elementSize;
  for (size_t axis = rank; axis-- > 0 && stride <= size;) {
    job.shape[axis] = parameters[1 + axis];
    job.from.strides[axis].bytes = stride;
    if (__builtin_mul_overflow(stride, parameters[1 + axis], &stride)) stride = SIZE_MAX;
  }
  if (stride != size || size == 0) throwCorrupt("the data does not have the shape of a chunk");
  stride = elementSize;
  for (size_t place = rank; place-- > 0;) {
    const size_t axis = parameters[1 + rank + place];
    if (axis >= rank || job.to.strides[axis].bytes != 0) throwCorrupt("the order does not name each axis once");
    job.to.strides[axis].bytes = stride;
    stride *= job.shape[axis];
  }
  return job;
}

Bytes run(GatherJob job, Bytes in, MutableBytes out) {
  job.from.memory = reinterpret_cast<std::byte*>(const_cast<uint8_t*>(in.data));
  job.to.memory = reinterpret_cast<std::byte*>(firstBytes(out, in.size).data);
  job.from.size = job.to.size = in.size;
  gather(job);
  return {out.data, in.size};
}

}  // namespace

Bytes decodeTranspose(const Parameters& parameters, Bytes in, MutableBytes out) {
  GatherJob job = transposition(parameters, in.size);
  std::swap(job.from, job.to);
  return run(std::move(job), in, out);
}

Bytes encodeTranspose(const Parameters& parameters, Bytes in, MutableBytes out) {
  return run(transposition(parameters, in.size), in, out);
}

}  // namespace netcdf::codecs
