#pragma once

#include <napi.h>

namespace netcdf::binding {

void exportRegridFunctions(Napi::Object exports);

}  // namespace netcdf::binding
