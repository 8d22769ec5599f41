#pragma once

#include <napi.h>

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "core/platform.h"

namespace netcdf::binding {

// A range of addresses that JavaScript sees as an `ArrayBuffer`, and that one file after another is mapped into.
// V8 takes each new buffer for memory in use, and a large one sets off a collection of the whole heap.
struct Frame {
  std::shared_ptr<platform::AddressRange> range;
  Napi::Reference<Napi::ArrayBuffer> buffer;
};

// The frames of one JavaScript thread that show no file at present.
class SpareFrames {
 public:
  // Nothing where the system or the runtime refuses.
  std::optional<Frame> take(Napi::Env env, int64_t length);
  void give(Frame frame);

 private:
  std::vector<Frame> frames_;
};

// A part of a file, shown to JavaScript in a frame.
class View {
 public:
  // Null where the file cannot be mapped. `position` is a multiple of the page size.
  static std::unique_ptr<View> create(Napi::Env env, int descriptor, int64_t position, int64_t length);

  // A `NativeView`.
  Napi::Object describe(Napi::Env env) const;
  // Marks the view as lost, and frees its frame for another.
  void end(Napi::Env env);

 private:
  Frame frame_;
  Napi::Reference<Napi::Int32Array> lost_;
  // Last, so that it is gone before the flag that a fault would raise.
  std::unique_ptr<platform::Mapping> mapping_;
};

}  // namespace netcdf::binding
