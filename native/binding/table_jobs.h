#pragma once

#include <napi.h>

namespace netcdf::binding {

// Adds the functions that turn tables into bytes.
void exportTableFunctions(Napi::Object exports);

}  // namespace netcdf::binding
