#pragma once

#include <napi.h>

#include <exception>

namespace netcdf::binding {

// The `NetcdfError` for whatever the core threw.
Napi::Value errorValue(Napi::Env env, const std::exception_ptr& exception);

// Wraps a function for JavaScript, so that what it throws arrives as a `NetcdfError`.
template <Napi::Value (*Function)(const Napi::CallbackInfo&)>
Napi::Value guarded(const Napi::CallbackInfo& info) {
  try {
    return Function(info);
  } catch (const Napi::Error&) {
    throw;
  } catch (const std::exception&) {
    // This fails only in a worker that is being terminated, where nobody is left to tell.
    napi_throw(info.Env(), errorValue(info.Env(), std::current_exception()));
    return {};
  }
}

// Adds a guarded function to an object.
template <Napi::Value (*Function)(const Napi::CallbackInfo&)>
void exportFunction(Napi::Object target, const char* name) {
  target.Set(name, Napi::Function::New<guarded<Function>>(target.Env(), name));
}

}  // namespace netcdf::binding
