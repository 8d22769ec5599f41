#pragma once

#include <napi.h>

namespace netcdf::binding {

// The exports that lib/addon.ts describes under these names.
Napi::Value formatReal(const Napi::CallbackInfo& info);
Napi::Value printNumbers(const Napi::CallbackInfo& info);

}  // namespace netcdf::binding
