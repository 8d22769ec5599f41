#include "core/pool.h"

#include <algorithm>
#include <chrono>
#include <condition_variable>
#include <deque>
#include <memory>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

#include "core/platform.h"

namespace netcdf::pool {
namespace {

using Lock = std::unique_lock<std::mutex>;

// Waking a thread takes about as long as reading a small record, so one that has just worked stays awake this long.
constexpr std::chrono::microseconds kSpinTime{100};
constexpr std::chrono::milliseconds kTimeBetweenMoves{2};

void relax() {
#if defined(__x86_64__)
  __builtin_ia32_pause();
#elif defined(__aarch64__)
  asm volatile("yield");
#endif
}

template <class Condition>
bool spinUntil(Condition condition) {
  const auto deadline = std::chrono::steady_clock::now() + kSpinTime;
  while (!condition()) {
    if (std::chrono::steady_clock::now() > deadline) return false;
    relax();
  }
  return true;
}

// The pool's lock is held only briefly, so sleeping on it would cost more than the wait.
void acquire(Lock& lock) {
  if (!lock.try_lock() && !spinUntil([&] { return lock.try_lock(); })) lock.lock();
}

// The scheduler often wakes a thread on its waker's core, and takes longer to part them than most loops last. Where
// every core is busy they will meet again, so a thread tries this only now and then.
void keepOffCore(int core) {
  thread_local std::chrono::steady_clock::time_point nextMove;
  if (core < 0 || platform::currentCore() != core || std::chrono::steady_clock::now() < nextMove) return;
  platform::leaveCore(core);
  nextMove = std::chrono::steady_clock::now() + kTimeBetweenMoves;
}

// One call of `parallelFor`, on its caller's stack.
struct Loop {
  int64_t count;
  int64_t maxBatch;
  int threads;
  const Cancellation& cancellation;
  const std::function<void(int64_t, int64_t)>& body;
  int callerCore = platform::currentCore();
  std::atomic<int64_t> next{0};
  std::atomic<int> helpers{0};
  std::atomic<bool> failed{false};
  std::exception_ptr error{};

  bool wantsHelp() const { return next < count && helpers + 1 < threads; }

  // Returns false once there is nothing left to claim.
  bool runBatch() {
    const int64_t size = std::clamp<int64_t>((count - next) / (2 * threads), 1, maxBatch);
    const int64_t begin = next.fetch_add(size);
    if (begin >= count) return false;
    try {
      cancellation.throwIfRequested();
      body(begin, std::min(begin + size, count));
    } catch (...) {
      next = count;
      if (!failed.exchange(true)) error = std::current_exception();
    }
    return true;
  }
};

// Work that `submitBeside` was given.
struct SideWork {
  std::function<bool()> runPart;
  int callerCore = platform::currentCore();
};

class Pool {
 public:
  int size() const { return size_; }

  void resize(int size) {
    const Lock lock(mutex_);
    size_ = size;
    workArrived_.notify_all();
    if (!tasks_.empty()) rouse(static_cast<int>(tasks_.size()));
  }

  void run(Loop& loop) {
    Lock lock(mutex_, std::defer_lock);
    acquire(lock);
    loops_.push_back(&loop);
    // Threads that are on side work have cores already, and come here when that is done.
    rouse(std::min(loop.threads - 1, size_ - 1 - sideThreads_));
    lock.unlock();
    while (loop.runBatch()) continue;
    spinUntil([&] { return loop.helpers == 0; });
    acquire(lock);
    loops_.erase(std::find(loops_.begin(), loops_.end(), &loop));
    helperLeft_.wait(lock, [&] { return loop.helpers == 0; });
  }

  void submit(std::function<void()> task) {
    const Lock lock(mutex_);
    rouse(static_cast<int>(tasks_.size()) + 1);
    if (alive_ == 0) throw Error(ErrorCode::kIo, "the system refused to start a thread");
    tasks_.push_back(std::move(task));
    hasTasks_ = true;
  }

  void submitBeside(std::function<bool()> runPart) {
    const Lock lock(mutex_);
    if (size_ == 1) return;
    sideWork_.push_back(std::make_shared<SideWork>(SideWork{std::move(runPart)}));
    rouse(size_ - 1 - sideThreads_);
  }

  bool helpBeside() {
    Lock lock(mutex_, std::defer_lock);
    acquire(lock);
    if (sideWork_.empty()) return false;
    runSidePart(lock, false);
    return true;
  }

 private:
  // Gets up to `wanted` threads to look for work: those that spin, then those that sleep, then new ones.
  void rouse(int wanted) {
    arrivals_++;
    wanted -= spinning_;
    for (int woken = 0; woken < sleeping_ && wanted > 0; woken++, wanted--) workArrived_.notify_one();
    try {
      for (; wanted > 0 && alive_ < size_; wanted--, alive_++) std::thread([this] { work(); }).detach();
    } catch (const std::system_error&) {
      // At the system's limit on threads, those that exist do the work.
    }
  }

  void work() {
    Lock lock(mutex_);
    while (alive_ <= size_) {
      if (!runTask(lock) && !workBeside(lock) && !helpLoop(lock)) idle(lock);
    }
    alive_--;
    workArrived_.notify_one();
  }

  bool runTask(Lock& lock) {
    if (tasks_.empty()) return false;
    std::function<void()> task = std::move(tasks_.front());
    tasks_.pop_front();
    hasTasks_ = !tasks_.empty();
    lock.unlock();
    task();
    task = nullptr;
    acquire(lock);
    return true;
  }

  // A loop always has its caller, so a helper leaves it for a task that has nobody.
  bool helpLoop(Lock& lock) {
    const auto found = std::find_if(loops_.rbegin(), loops_.rend(), [](Loop* loop) { return loop->wantsHelp(); });
    if (found == loops_.rend()) return false;
    Loop& loop = **found;
    loop.helpers++;
    lock.unlock();
    keepOffCore(loop.callerCore);
    while (!hasTasks_ && loop.runBatch()) continue;
    acquire(lock);
    loop.helpers--;
    helperLeft_.notify_all();
    return true;
  }

  bool workBeside(Lock& lock) {
    if (sideWork_.empty() || sideThreads_ + 1 >= size_) return false;
    sideThreads_++;
    runSidePart(lock, true);
    sideThreads_--;
    return true;
  }

  void runSidePart(Lock& lock, bool isPoolThread) {
    const std::shared_ptr<SideWork> work = sideWork_.front();
    lock.unlock();
    if (isPoolThread) keepOffCore(work->callerCore);
    const bool hadPart = work->runPart();
    acquire(lock);
    if (!hadPart && !sideWork_.empty() && sideWork_.front() == work) sideWork_.pop_front();
  }

  void idle(Lock& lock) {
    const uint64_t seen = arrivals_;
    // One core is left for the thread that will bring the next job.
    if (spinning_ + 1 < size_) {
      spinning_++;
      lock.unlock();
      spinUntil([&] { return arrivals_ != seen; });
      acquire(lock);
      spinning_--;
    }
    if (arrivals_ != seen || alive_ > size_) return;
    sleeping_++;
    workArrived_.wait(lock);
    sleeping_--;
  }

  std::mutex mutex_;
  std::condition_variable workArrived_;
  std::condition_variable helperLeft_;
  std::deque<std::function<void()>> tasks_;
  std::vector<Loop*> loops_;
  std::deque<std::shared_ptr<SideWork>> sideWork_;
  std::atomic<bool> hasTasks_{false};
  std::atomic<uint64_t> arrivals_{0};
  std::atomic<int> size_{platform::usableCores()};
  int alive_ = 0;
  int sideThreads_ = 0;
  int spinning_ = 0;
  int sleeping_ = 0;
};

// Never destroyed: its threads may still be at work while the process exits.
Pool& instance() {
  static Pool* const pool = (platform::pinLibrary(), new Pool);
  return *pool;
}

}  // namespace

int threadCount() { return instance().size(); }

void setThreadCount(int count) { instance().resize(count > 0 ? count : platform::usableCores()); }

void parallelFor(int64_t count, int64_t maxBatch, const Cancellation& cancellation,
                 const std::function<void(int64_t, int64_t)>& body) {
  const int threads = count < 2 ? 1 : static_cast<int>(std::min<int64_t>(count, threadCount()));
  Loop loop{count, std::max<int64_t>(maxBatch, 1), threads, cancellation, body};
  if (threads > 1) {
    instance().run(loop);
  } else {
    while (loop.runBatch()) continue;
  }
  if (loop.error) std::rethrow_exception(loop.error);
}

void submit(std::function<void()> task) { instance().submit(std::move(task)); }

void submitBeside(std::function<bool()> runPart) { instance().submitBeside(std::move(runPart)); }

bool helpBeside() { return instance().helpBeside(); }

}  // namespace netcdf::pool
