#include "binding/bzip2_decoder.h"

#include <memory>

#include "binding/errors.h"
#include "binding/values.h"
#include "core/codecs/bzip2_stream.h"

namespace netcdf::binding {
namespace {

Napi::Value decode(const Napi::CallbackInfo& info) {
  auto& stream = *static_cast<codecs::Bzip2Stream*>(info.Data());
  const Bytes in = readBytes(info[0], "input");
  const Bytes out = readBytes(info[1], "output");
  const auto progress = stream.decode({reinterpret_cast<const uint8_t*>(in.data), static_cast<size_t>(in.size)},
                                      {reinterpret_cast<uint8_t*>(out.data), static_cast<size_t>(out.size)});
  Napi::Object result = Napi::Object::New(info.Env());
  result.Set("consumed", static_cast<double>(progress.consumed));
  result.Set("produced", static_cast<double>(progress.produced));
  result.Set("mayEnd", stream.isBetweenStreams());
  return result;
}

}  // namespace

Napi::Value bzip2Decoder(const Napi::CallbackInfo& info) {
  auto stream = std::make_unique<codecs::Bzip2Stream>();
  const Napi::Function function = Napi::Function::New<guarded<decode>>(info.Env(), "decode", stream.get());
  function.AddFinalizer([](Napi::Env, codecs::Bzip2Stream* finished) { delete finished; }, stream.get());
  stream.release();
  return function;
}

}  // namespace netcdf::binding
