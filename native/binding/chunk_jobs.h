#pragma once

#include <napi.h>

// The exports that run the `ChunkJob`s of lib/addon.ts.
namespace netcdf::binding {

Napi::Value chunksSync(const Napi::CallbackInfo& info);
Napi::Value chunksAsync(const Napi::CallbackInfo& info);
Napi::Value chunksUnawaited(const Napi::CallbackInfo& info);
Napi::Value codecNames(const Napi::CallbackInfo& info);

}  // namespace netcdf::binding
