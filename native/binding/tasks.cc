#include "binding/tasks.h"

#include <atomic>
#include <condition_variable>
#include <mutex>

#include "binding/errors.h"
#include "core/pool.h"

namespace netcdf::binding {

// The part of a task that the pool shares. It holds no JavaScript value, so any thread may destroy it.
class Tasks::Task {
 public:
  Task(DividedWork work, napi_threadsafe_function channel)
      : runPart_(std::move(work.runPart)), partCount_(work.partCount), unfinished_(partCount_), channel_(channel) {}

  // Runs the next part that no thread has taken. False if there is none.
  bool runPart() {
    const int64_t part = nextPart_++;
    if (part >= partCount_) return false;
    try {
      cancellation_.throwIfRequested();
      runPart_(part, cancellation_);
    } catch (...) {
      if (!hasFailed_.exchange(true)) error_ = std::current_exception();
      cancellation_.request();
    }
    if (--unfinished_ == 0) finish();
    return true;
  }

  void run() {
    while (runPart()) continue;
  }

  // A task that is still in the queue fails here and now, without waiting its turn.
  void abort() {
    cancellation_.request();
    run();
  }

  bool isFinished() {
    const std::lock_guard lock(mutex_);
    return finished_;
  }

  std::exception_ptr wait() {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [this] { return finished_; });
    return error_;
  }

 private:
  void finish() {
    runPart_ = nullptr;
    const std::lock_guard lock(mutex_);
    if (channel_) napi_call_threadsafe_function(channel_, this, napi_tsfn_nonblocking);
    finished_ = true;
    changed_.notify_all();
  }

  std::function<void(int64_t, const Cancellation&)> runPart_;
  const int64_t partCount_;
  std::atomic<int64_t> unfinished_;
  const napi_threadsafe_function channel_;
  Cancellation cancellation_;
  std::atomic<int64_t> nextPart_{0};
  std::atomic<bool> hasFailed_{false};
  std::exception_ptr error_;
  std::mutex mutex_;
  std::condition_variable changed_;
  bool finished_ = false;
};

Napi::Value Tasks::start(Work work) {
  if (!channel_) openChannel();
  DividedWork whole{1, [run = std::move(work.run)](int64_t, const Cancellation& cancellation) { run(cancellation); }};
  Pending pending = prepare(std::move(work), std::move(whole), channel_);
  pending.promise = Napi::Promise::Deferred::New(env_);
  Napi::Object handle = handleOf(pending.task);
  pool::submit([task = pending.task] { task->run(); });
  if (pending_.empty()) napi_ref_threadsafe_function(env_, channel_);
  const Napi::Promise promise = pending.promise->Promise();
  const Task* const key = pending.task.get();
  pending_.emplace(key, std::move(pending));
  handle.Set("done", promise);
  return handle;
}

Napi::Value Tasks::startUnawaited(Work work, DividedWork parts) {
  if (!channel_) openChannel();
  dropFinishedUnawaited();
  Pending pending = prepare(std::move(work), std::move(parts), nullptr);
  const Napi::Object handle = handleOf(pending.task);
  pool::submitBeside([task = pending.task] { return task->runPart(); });
  unawaited_.push_back(std::move(pending));
  return handle;
}

Tasks::Pending Tasks::prepare(Work work, DividedWork parts, napi_threadsafe_function channel) {
  const auto task = std::make_shared<Task>(std::move(parts), channel);
  Pending pending{task, {work.file, work.secondFile}, std::nullopt, {}, std::move(work.result)};
  for (const Napi::Value& value : work.held) pending.held.push_back(Napi::Persistent(value));
  return pending;
}

Napi::Object Tasks::handleOf(const std::shared_ptr<Task>& task) {
  Napi::Object handle = Napi::Object::New(env_);
  handle.Set("abort", Napi::Function::New(env_, [weak = std::weak_ptr(task)](const Napi::CallbackInfo&) {
               if (const auto alive = weak.lock()) alive->abort();
             }));
  handle.Set("wait", Napi::Function::New(env_, [task](const Napi::CallbackInfo& info) {
               task->run();
               while (!task->isFinished() && pool::helpBeside()) continue;
               if (const std::exception_ptr error = task->wait()) napi_throw(info.Env(), errorValue(info.Env(), error));
             }));
  return handle;
}

void Tasks::dropFinishedUnawaited() {
  unawaited_.remove_if([](const Pending& pending) { return pending.task->isFinished(); });
}

void Tasks::drain(const File* file) {
  drainWhere([file](const Pending& pending) { return pending.files[0] == file || pending.files[1] == file; });
}

void Tasks::drainWhere(const std::function<bool(const Pending&)>& matches) {
  std::vector<Task*> tasks;
  for (const auto& [key, pending] : pending_) {
    if (matches(pending)) tasks.push_back(pending.task.get());
  }
  for (const Pending& pending : unawaited_) {
    if (matches(pending)) tasks.push_back(pending.task.get());
  }
  for (Task* task : tasks) task->abort();
  for (Task* task : tasks) task->wait();
  dropFinishedUnawaited();
}

void Tasks::openChannel() {
  const napi_status status = napi_create_threadsafe_function(env_, nullptr, nullptr, Napi::String::New(env_, "netcdf"),
                                                             0, 1, nullptr, nullptr, this, onFinished, &channel_);
  if (status != napi_ok) throw Napi::Error::New(env_);
  napi_unref_threadsafe_function(env_, channel_);
  // Hooks run last in, first out, so this one runs while the channel still exists.
  env_.AddCleanupHook([this] {
    drainWhere([](const Pending&) { return true; });
    pending_.clear();
  });
}

// Node passes no environment for the calls that it throws away when a thread ends.
void Tasks::onFinished(napi_env env, napi_value, void* tasks, void* task) {
  try {
    if (env) static_cast<Tasks*>(tasks)->settle(static_cast<const Task*>(task));
  } catch (const Napi::Error&) {
    // A worker that is being terminated can no longer settle a promise.
  }
}

void Tasks::settle(const Task* task) {
  const auto entry = pending_.extract(task);
  if (entry.empty()) return;
  if (pending_.empty()) napi_unref_threadsafe_function(env_, channel_);
  const Pending& pending = entry.mapped();
  try {
    if (const std::exception_ptr error = pending.task->wait()) std::rethrow_exception(error);
    pending.promise->Resolve(pending.result ? pending.result(env_) : env_.Undefined());
  } catch (const std::exception&) {
    pending.promise->Reject(errorValue(env_, std::current_exception()));
  }
}

}  // namespace netcdf::binding
