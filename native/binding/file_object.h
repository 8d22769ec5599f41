#pragma once

#include <napi.h>

#include "core/file.h"

namespace netcdf::binding {

// The constructor of `NativeFile`.
Napi::Function defineFileClass(Napi::Env env);

// The file behind a `NativeFile`; throws `kClosed` once that is closed. A task that uses it must hold the object and
// name the file in its `Work`.
File& readFile(Napi::Value value);

}  // namespace netcdf::binding
