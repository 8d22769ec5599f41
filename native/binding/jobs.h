#pragma once

#include <napi.h>

#include <optional>
#include <vector>

#include "core/gather.h"

// Readers of the job types in lib/addon.ts. Tables and masks are copied; buffers and files are pointed at, and added
// to `held` for a task to keep alive.
namespace netcdf::binding {

std::vector<int64_t> readShape(Napi::Value value, const char* name);
std::vector<Stride> readStrides(Napi::Value value);
Operand readOperand(Napi::Value value, std::vector<Napi::Value>& held);
// Nothing for `undefined`.
std::optional<Unpack> readUnpack(Napi::Value value);
std::optional<Pack> readPack(Napi::Value value);
GatherJob readGatherJob(Napi::Value value, std::vector<Napi::Value>& held);

}  // namespace netcdf::binding
