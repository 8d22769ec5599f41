#pragma once

#include <napi.h>

#include <cstdint>
#include <functional>
#include <list>
#include <memory>
#include <optional>
#include <unordered_map>
#include <vector>

#include "core/error.h"
#include "core/file.h"

namespace netcdf::binding {

// Work for the pool.
struct Work {
  // Runs on a thread of the pool, so it must not touch JavaScript values. It may throw.
  std::function<void(const Cancellation&)> run;
  // The buffers and file objects that `run` uses, kept from the garbage collector until it ends.
  std::vector<Napi::Value> held{};
  // Closing either file aborts the work and waits for it.
  const File* file = nullptr;
  const File* secondFile = nullptr;
  // Makes the promise's value on the JavaScript thread, after `run` has succeeded.
  std::function<Napi::Value(Napi::Env)> result{};
};

// Work in parts, which any threads may run side by side and in any order.
struct DividedWork {
  // At least 1.
  int64_t partCount;
  std::function<void(int64_t part, const Cancellation&)> runPart;
};

// The asynchronous work of one JavaScript thread. It keeps the event loop alive only while some is pending, and when
// the thread ends, all of it is aborted and waited for before any buffer is freed.
class Tasks {
 public:
  explicit Tasks(Napi::Env env) : env_(env) {}

  // Returns a `NativeTask`.
  Napi::Value start(Work work);
  // Returns an `UnawaitedTask`. It leaves nothing for the event loop to do, and does not keep it alive.
  // `parts` take the place of `work.run`, so that the thread that waits for them can take its share.
  Napi::Value startUnawaited(Work work, DividedWork parts);
  // Aborts the work on a file, and returns once no thread touches it.
  void drain(const File* file);

 private:
  class Task;
  struct Pending {
    std::shared_ptr<Task> task;
    const File* files[2];
    std::optional<Napi::Promise::Deferred> promise;
    std::vector<Napi::Reference<Napi::Value>> held;
    std::function<Napi::Value(Napi::Env)> result;
  };

  static void onFinished(napi_env env, napi_value, void* tasks, void* task);
  Pending prepare(Work work, DividedWork parts, napi_threadsafe_function channel);
  Napi::Object handleOf(const std::shared_ptr<Task>& task);
  void dropFinishedUnawaited();
  void openChannel();
  void settle(const Task* task);
  void drainWhere(const std::function<bool(const Pending&)>& matches);

  Napi::Env env_;
  napi_threadsafe_function channel_ = nullptr;
  std::unordered_map<const Task*, Pending> pending_;
  std::list<Pending> unawaited_;
};

}  // namespace netcdf::binding
