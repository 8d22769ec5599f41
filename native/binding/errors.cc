#include "binding/errors.h"

#include <new>

#include "binding/instance.h"
#include "core/error.h"

namespace netcdf::binding {
namespace {

const char* nameOf(ErrorCode code) {
  switch (code) {
    case ErrorCode::kInvalidArgument: return "INVALID_ARGUMENT";
    case ErrorCode::kInvalidRange: return "INVALID_RANGE";
    case ErrorCode::kValueOutOfRange: return "VALUE_OUT_OF_RANGE";
    case ErrorCode::kCorrupt: return "CORRUPT";
    case ErrorCode::kTruncated: return "TRUNCATED";
    case ErrorCode::kUnsupported: return "UNSUPPORTED";
    case ErrorCode::kTooLarge: return "TOO_LARGE";
    case ErrorCode::kOutOfMemory: return "OUT_OF_MEMORY";
    case ErrorCode::kClosed: return "CLOSED";
    case ErrorCode::kAborted: return "ABORTED";
    case ErrorCode::kIo: break;
  }
  return "IO";
}

Error asError(const std::exception_ptr& exception) {
  try {
    std::rethrow_exception(exception);
  } catch (const Error& error) {
    return error;
  } catch (const std::bad_alloc&) {
    return {ErrorCode::kOutOfMemory, "there is not enough memory"};
  } catch (const std::length_error&) {
    return {ErrorCode::kTooLarge, "it is larger than any memory"};
  } catch (const std::exception& error) {
    return {ErrorCode::kIo, error.what()};
  }
}

}  // namespace

Napi::Value errorValue(Napi::Env env, const std::exception_ptr& exception) {
  const Error error = asError(exception);
  const Napi::FunctionReference& errorClass = Instance::of(env).errorClass;
  if (errorClass.IsEmpty()) return Napi::Error::New(env, error.what()).Value();
  return errorClass.New({Napi::String::New(env, nameOf(error.code())), Napi::String::New(env, error.what())});
}

}  // namespace netcdf::binding
