#pragma once

#include <napi.h>

namespace netcdf::binding {

// Adds `rollSync` and `roll`.
void exportRolling(Napi::Object exports);

}  // namespace netcdf::binding
