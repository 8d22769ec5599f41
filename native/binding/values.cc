#include "binding/values.h"

#include <cmath>

#include "core/error.h"
#include "core/gather.h"

namespace netcdf::binding {
namespace {

int64_t toInteger(double number, const char* name) {
  const bool safe = std::abs(number) <= static_cast<double>(kMaxOffset);
  if (!safe || static_cast<double>(static_cast<int64_t>(number)) != number) throwMustBe(name, "a safe integer");
  return static_cast<int64_t>(number);
}

}  // namespace

void throwMustBe(const char* name, const char* wanted) {
  throw Error(ErrorCode::kInvalidArgument, std::string(name) + " must be " + wanted);
}

Napi::Object readObject(Napi::Value value, const char* name) {
  if (!value.IsObject()) throwMustBe(name, "an object");
  return value.As<Napi::Object>();
}

Napi::Array readArray(Napi::Value value, const char* name) {
  if (!value.IsArray()) throwMustBe(name, "an array");
  return value.As<Napi::Array>();
}

std::string readString(Napi::Value value, const char* name) {
  if (!value.IsString()) throwMustBe(name, "a string");
  return value.As<Napi::String>();
}

double readNumber(Napi::Value value, const char* name) {
  double number;
  if (napi_get_value_double(value.Env(), value, &number) != napi_ok) throwMustBe(name, "a number");
  return number;
}

int64_t readInteger(Napi::Value value, const char* name) { return toInteger(readNumber(value, name), name); }

int64_t readSize(Napi::Value value, const char* name) {
  const int64_t size = readInteger(value, name);
  if (size < 0) throwMustBe(name, "zero or more");
  return size;
}

std::vector<int64_t> readIntegers(Napi::Value value, const char* name) {
  if (!value.IsTypedArray() || value.As<Napi::TypedArray>().TypedArrayType() != napi_float64_array) {
    throwMustBe(name, "a Float64Array");
  }
  const Bytes bytes = readBytes(value, name);
  std::vector<int64_t> integers(bytes.size / sizeof(double));
  for (size_t i = 0; i < integers.size(); i++) integers[i] = toInteger(load<double>(bytes.data, i), name);
  return integers;
}

Bytes readBytes(Napi::Value value, const char* name) {
  void* data = nullptr;
  size_t size = 0;
  if (value.IsTypedArray()) {
    size = value.As<Napi::TypedArray>().ByteLength();
    napi_get_typedarray_info(value.Env(), value, nullptr, nullptr, &data, nullptr, nullptr);
  } else if (napi_get_dataview_info(value.Env(), value, &size, &data, nullptr, nullptr) != napi_ok) {
    throwMustBe(name, "a typed array or a DataView");
  }
  return {static_cast<std::byte*>(data), data ? static_cast<int64_t>(size) : 0};
}

Type readType(Napi::Value value, const char* name) {
  const std::string text = readString(value, name);
  for (size_t index = 0; index < kTypeCount; index++) {
    if (text == kTypeNames[index]) return static_cast<Type>(index);
  }
  throwMustBe(name, "the name of a numeric type");
}

}  // namespace netcdf::binding
