#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>

namespace netcdf::grib {

// Memory for the length of one decoding. It is not cleared.
class WorkMemory {
 public:
  explicit WorkMemory(size_t size) : bytes_(new uint8_t[size]) {}
  uint8_t* data() const { return bytes_.get(); }

 private:
  std::unique_ptr<uint8_t[]> bytes_;
};

}  // namespace netcdf::grib
