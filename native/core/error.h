#pragma once

#include <atomic>
#include <stdexcept>
#include <string>

namespace netcdf {

// The codes of lib/errors.ts that native code can raise.
enum class ErrorCode {
  kInvalidArgument,
  kInvalidRange,
  kValueOutOfRange,
  kCorrupt,
  kTruncated,
  kUnsupported,
  kTooLarge,
  kOutOfMemory,
  kClosed,
  kAborted,
  kIo,
};

// The one exception that the core throws. The binding turns it into a `NetcdfError`.
class Error : public std::runtime_error {
 public:
  Error(ErrorCode code, const std::string& reason) : std::runtime_error(reason), code_(code) {}
  ErrorCode code() const { return code_; }

 private:
  ErrorCode code_;
};

// Set on one thread to stop work on others.
class Cancellation {
 public:
  void request() { requested_.store(true, std::memory_order_relaxed); }
  void throwIfRequested() const {
    if (requested_.load(std::memory_order_relaxed)) throw Error(ErrorCode::kAborted, "the operation was aborted");
  }

 private:
  std::atomic<bool> requested_{false};
};

inline const Cancellation kNeverCancelled;

}  // namespace netcdf
