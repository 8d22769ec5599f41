#pragma once

#include <napi.h>

namespace netcdf::binding {

// Adds `writeFilesSync`, `writeFiles` and `exchangeNames`.
void exportFolderFunctions(Napi::Object exports);

}  // namespace netcdf::binding
