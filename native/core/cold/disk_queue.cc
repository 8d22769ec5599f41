#include "core/cold/disk_queue.h"

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <deque>
#include <memory>
#include <mutex>
#include <system_error>
#include <thread>

#include "core/platform.h"

namespace netcdf::disk_queue {
namespace {

constexpr int kMaxThreads = 8;
// Opening a cold file waits for its folder and its inode, so several are opened at once.
constexpr size_t kOpeningThreads = 4;

class Queue {
 public:
  bool submit(std::function<void()> request) {
    const std::lock_guard lock(mutex_);
    if (static_cast<int>(requests_.size()) >= idle_ && alive_ < kMaxThreads) startThread();
    if (alive_ == 0) return false;
    requests_.push_back(std::move(request));
    arrived_.notify_one();
    return true;
  }

 private:
  void startThread() {
    try {
      std::thread([this] { work(); }).detach();
      alive_++;
    } catch (const std::system_error&) {
      // At the system's limit on threads, those that exist do the work.
    }
  }

  void work() {
    std::unique_lock lock(mutex_);
    while (true) {
      idle_++;
      arrived_.wait(lock, [this] { return !requests_.empty(); });
      idle_--;
      std::function<void()> request = std::move(requests_.front());
      requests_.pop_front();
      lock.unlock();
      request();
      request = nullptr;
      lock.lock();
    }
  }

  std::mutex mutex_;
  std::condition_variable arrived_;
  std::deque<std::function<void()>> requests_;
  int alive_ = 0;
  int idle_ = 0;
};

struct FileList {
  std::vector<std::string> paths;
  Extent range;
  std::atomic<size_t> next{0};
};

}  // namespace

bool submit(std::function<void()> request) {
  // Never destroyed: its threads may still be at work while the process exits.
  static Queue* const queue = (platform::pinLibrary(), new Queue);
  return queue->submit(std::move(request));
}

void prefetchFiles(std::vector<std::string> paths, Extent range) {
  const auto list = std::make_shared<FileList>();
  list->paths = std::move(paths);
  list->range = range;
  for (size_t thread = 0; thread < std::min(list->paths.size(), kOpeningThreads); thread++) {
    submit([list] {
      for (size_t index; (index = list->next++) < list->paths.size();) {
        platform::prefetchFile(list->paths[index].c_str(), list->range.begin, list->range.length());
      }
    });
  }
}

}  // namespace netcdf::disk_queue
