#pragma once

#include <napi.h>

#include <vector>

#include "binding/tasks.h"
#include "core/expr/formula.h"

namespace netcdf::binding {

// Reads a `NativeFormula`. Its buffers and files are added to `held`.
expr::Formula readFormula(Napi::Value value, std::vector<Napi::Value>& held);
// Has the work end when a file that the formula reads is closed.
void tieToFiles(Work& work, const expr::Formula& formula);

void exportFormulas(Napi::Object exports);

}  // namespace netcdf::binding
