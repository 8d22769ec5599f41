#pragma once

#include <napi.h>

namespace netcdf::binding {

// Adds `gatherFieldsSync` and `gatherFields`.
void exportFieldFunctions(Napi::Object exports);

}  // namespace netcdf::binding
