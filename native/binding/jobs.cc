#include "binding/jobs.h"

#include "binding/file_object.h"
#include "binding/values.h"

namespace netcdf::binding {

std::vector<int64_t> readShape(Napi::Value value, const char* name) {
  const Napi::Array array = readArray(value, name);
  std::vector<int64_t> shape(array.Length());
  for (uint32_t axis = 0; axis < shape.size(); axis++) shape[axis] = readSize(array.Get(axis), "a length");
  return shape;
}

std::vector<Stride> readStrides(Napi::Value value) {
  const Napi::Array array = readArray(value, "strides");
  std::vector<Stride> strides(array.Length());
  for (uint32_t axis = 0; axis < strides.size(); axis++) {
    const Napi::Value stride = array.Get(axis);
    if (stride.IsNumber()) {
      strides[axis].bytes = readInteger(stride, "a stride");
    } else {
      strides[axis].table = readIntegers(stride, "an offset table");
    }
  }
  return strides;
}

Operand readOperand(Napi::Value value, std::vector<Napi::Value>& held) {
  const Napi::Object object = readObject(value, "an operand");
  Operand operand;
  operand.type = readType(object.Get("type"), "type");
  operand.bigEndian = object.Get("bigEndian").ToBoolean();
  operand.offset = readInteger(object.Get("offset"), "offset");
  operand.strides = readStrides(object.Get("strides"));
  const Napi::Value data = held.emplace_back(object.Get("data"));
  if (data.IsTypedArray() || data.IsDataView()) {
    const Bytes bytes = readBytes(data, "data");
    operand.memory = bytes.data;
    operand.size = bytes.size;
  } else {
    operand.file = &readFile(data);
  }
  return operand;
}

std::optional<Unpack> readUnpack(Napi::Value value) {
  if (value.IsUndefined()) return std::nullopt;
  const Napi::Object object = readObject(value, "unpack");
  return Unpack{readNumber(object.Get("scale"), "scale"), readNumber(object.Get("offset"), "offset"),
                readBytes(object.Get("missing"), "missing").copy(),
                readBytes(object.Get("validRange"), "validRange").copy()};
}

std::optional<Pack> readPack(Napi::Value value) {
  if (value.IsUndefined()) return std::nullopt;
  const Napi::Object object = readObject(value, "pack");
  return Pack{readNumber(object.Get("scale"), "scale"), readNumber(object.Get("offset"), "offset"),
              readBytes(object.Get("fill"), "fill").copy()};
}

GatherJob readGatherJob(Napi::Value value, std::vector<Napi::Value>& held) {
  const Napi::Object object = readObject(value, "a job");
  return {readShape(object.Get("shape"), "shape"),
          readOperand(object.Get("from"), held),
          readOperand(object.Get("to"), held),
          readUnpack(object.Get("unpack")),
          readPack(object.Get("pack")),
          object.Get("dryRun").ToBoolean()};
}

}  // namespace netcdf::binding
