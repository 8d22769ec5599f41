// What the files of the core's tests share.
#pragma once

#include <atomic>
#include <cstdio>
#include <random>
#include <string>
#include <vector>

#include "core/gather.h"

namespace netcdf {

using Bytes = std::vector<std::byte>;

inline std::atomic<int> checks;
inline std::atomic<int> failures;
inline std::mt19937_64 generator(1);

inline void expect(bool condition, const std::string& what) {
  checks++;
  if (!condition && failures++ < 20) std::printf("FAILED: %s\n", what.c_str());
}

inline Bytes randomBytes(int64_t size) {
  Bytes bytes(size);
  for (std::byte& byte : bytes) byte = static_cast<std::byte>(generator());
  return bytes;
}

inline Operand inMemory(Bytes& bytes, Type type, std::vector<Stride> strides, int64_t offset = 0) {
  return {nullptr, bytes.data(), static_cast<int64_t>(bytes.size()), type, kHostIsBigEndian, offset, strides};
}

void testFiles();

}  // namespace netcdf
