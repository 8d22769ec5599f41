#pragma once

#include <napi.h>

#include "binding/tasks.h"
#include "binding/views.h"

namespace netcdf::binding {

// What the addon keeps for each JavaScript thread that loads it.
struct Instance {
  explicit Instance(Napi::Env env) : tasks(env) {}
  static Instance& of(Napi::Env env) { return *env.GetInstanceData<Instance>(); }

  Napi::FunctionReference errorClass;
  Tasks tasks;
  SpareFrames spareFrames;
};

}  // namespace netcdf::binding
