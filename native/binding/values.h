#pragma once

#include <napi.h>

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "core/element.h"

// Readers of JavaScript values. Each throws `kInvalidArgument`, naming the value, if it has another form.
namespace netcdf::binding {

// Memory that JavaScript owns.
struct Bytes {
  std::byte* data;
  int64_t size;

  std::vector<std::byte> copy() const { return {data, data + size}; }
};

[[noreturn]] void throwMustBe(const char* name, const char* wanted);

Napi::Object readObject(Napi::Value value, const char* name);
Napi::Array readArray(Napi::Value value, const char* name);
std::string readString(Napi::Value value, const char* name);
double readNumber(Napi::Value value, const char* name);
// A whole number of at most 2^53 either way.
int64_t readInteger(Napi::Value value, const char* name);
int64_t readSize(Napi::Value value, const char* name);
// The whole numbers in a `Float64Array`.
std::vector<int64_t> readIntegers(Napi::Value value, const char* name);
// A typed array or a `DataView`. One that has been detached is empty.
Bytes readBytes(Napi::Value value, const char* name);
Type readType(Napi::Value value, const char* name);

}  // namespace netcdf::binding
