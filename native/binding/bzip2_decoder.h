#pragma once

#include <napi.h>

namespace netcdf::binding {

// Makes the `Bzip2Decoder` function that lib/addon.ts describes.
Napi::Value bzip2Decoder(const Napi::CallbackInfo& info);

}  // namespace netcdf::binding
