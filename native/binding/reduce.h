#pragma once

#include <napi.h>

namespace netcdf::binding {

// Adds `accumulateSync` and `accumulate`, which lib/addon.ts describes.
void exportReductions(Napi::Object exports);

}  // namespace netcdf::binding
