#pragma once

#include <napi.h>

namespace netcdf::binding {

// Adds the functions for totals and for percentiles, which lib/addon.ts describes.
void exportReductions(Napi::Object exports);

}  // namespace netcdf::binding
