#include "core/platform.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <sched.h>
#include <signal.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/uio.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <fstream>
#include <mutex>
#include <string>
#include <system_error>

#include "core/error.h"

namespace netcdf::platform {
namespace {

// macOS refuses a read or a write of 2 GiB or more.
constexpr int64_t kMaxTransfer = int64_t{1} << 30;

[[noreturn]] void throwSystemError(const std::string& action) {
  const int number = errno;
  std::string reason = std::generic_category().message(number);
  if (number == ENOSPC) reason = "no space left on the disk";
  if (number == EFBIG) reason = "the file would pass the largest size that the file system or the process allows";
  throw Error(ErrorCode::kIo, "cannot " + action + ": " + reason);
}

// A live mapping, as the signal handler sees it. `begin` is null in a free slot.
struct Slot {
  std::atomic<std::byte*> begin;
  std::atomic<int64_t> length;
  std::atomic<bool> faulted;
  std::atomic<std::atomic<int32_t>*> mirror;
};

// Half of Linux's default limit on a process's mappings. Further files are read with `pread`.
constexpr size_t kSlotCount = 32768;
Slot slots[kSlotCount];
std::atomic<size_t> slotsEverUsed;
std::atomic<bool> slotTaken[kSlotCount];
struct sigaction previousHandler;
const int64_t kPageSize = sysconf(_SC_PAGESIZE);

// Maps zeros at an address, or anywhere if that is null.
void* mapZeros(std::byte* address, int64_t length) {
  return mmap(address, length, PROT_READ, MAP_PRIVATE | MAP_ANON | (address ? MAP_FIXED : 0), -1, 0);
}

// Replaces the whole tail and not one page, so that a run of faults cannot split the mapping without end.
bool coverWithZeros(Slot& slot, const std::byte* address) {
  std::byte* begin = slot.begin;
  const int64_t length = slot.length;
  if (!begin || address < begin || address >= begin + length || slot.begin != begin) return false;
  slot.faulted = true;
  if (std::atomic<int32_t>* mirror = slot.mirror) *mirror = 1;
  const int64_t kept = (address - begin) / kPageSize * kPageSize;
  return mapZeros(begin + kept, length - kept) != MAP_FAILED;
}

void passToPreviousHandler(int number, siginfo_t* info, void* context) {
  const bool sent = info->si_code <= 0;
  if (previousHandler.sa_handler == SIG_IGN && sent) return;
  if (previousHandler.sa_handler == SIG_DFL || previousHandler.sa_handler == SIG_IGN) {
    signal(number, SIG_DFL);
    raise(number);
  } else if (previousHandler.sa_flags & SA_SIGINFO) {
    previousHandler.sa_sigaction(number, info, context);
  } else {
    previousHandler.sa_handler(number);
  }
}

// Uses only lock-free atomics and plain system calls.
void onBusError(int number, siginfo_t* info, void* context) {
  const int savedErrno = errno;
  const auto* address = static_cast<const std::byte*>(info->si_addr);
  const bool ours = info->si_code > 0 && std::any_of(slots, slots + slotsEverUsed,
                                                     [address](Slot& slot) { return coverWithZeros(slot, address); });
  errno = savedErrno;
  if (!ours) passToPreviousHandler(number, info, context);
}

bool installHandler() {
  pinLibrary();
  struct sigaction action = {};
  action.sa_sigaction = onBusError;
  action.sa_flags = SA_SIGINFO | SA_ONSTACK;
  sigemptyset(&action.sa_mask);
  return sigaction(SIGBUS, &action, &previousHandler) == 0;
}

// Returns `kSlotCount` when all are taken.
size_t takeSlot() {
  size_t slot = 0;
  while (slot < kSlotCount && (slotTaken[slot] || slotTaken[slot].exchange(true))) slot++;
  if (slot == kSlotCount) return slot;
  size_t used = slotsEverUsed;
  while (used <= slot && !slotsEverUsed.compare_exchange_weak(used, slot + 1)) continue;
  return slot;
}

#ifdef __linux__
// The cores' worth of time that one control group grants, in either version's files.
double quotaOf(const std::string& group) {
  double quota = 0;
  double period = 0;
  if (!(std::ifstream("/sys/fs/cgroup" + group + "/cpu.max") >> quota >> period)) {
    std::ifstream("/sys/fs/cgroup/cpu" + group + "/cpu.cfs_quota_us") >> quota;
    std::ifstream("/sys/fs/cgroup/cpu" + group + "/cpu.cfs_period_us") >> period;
  }
  return quota > 0 && period > 0 ? quota / period : HUGE_VAL;
}

// The tightest quota of the process's control group and its ancestors.
double coreQuota() {
  double cores = quotaOf("");
  std::ifstream groups("/proc/self/cgroup");
  for (std::string line; std::getline(groups, line);) {
    const auto has = [&line](const char* text) { return line.find(text) != std::string::npos; };
    if (!has(":/") || !(has("::") || has(":cpu,") || has(":cpu:") || has(",cpu:"))) continue;
    for (auto group = line.substr(line.find('/')); group.size() > 1; group.erase(group.rfind('/'))) {
      cores = std::min(cores, quotaOf(group));
    }
  }
  return cores;
}
#endif

}  // namespace

int64_t pageSize() { return kPageSize; }

int usableCores() {
  double cores = static_cast<double>(sysconf(_SC_NPROCESSORS_ONLN));
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(getpid(), sizeof allowed, &allowed) == 0) cores = CPU_COUNT(&allowed);
  cores = std::min(cores, std::ceil(coreQuota()));
#endif
  return std::max(1, static_cast<int>(cores));
}

int currentCore() {
#ifdef __linux__
  return sched_getcpu();
#else
  return -1;
#endif
}

void leaveCore([[maybe_unused]] int core) {
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) != 0) return;
  cpu_set_t others = allowed;
  CPU_CLR(core, &others);
  if (sched_setaffinity(0, sizeof others, &others) == 0) sched_setaffinity(0, sizeof allowed, &allowed);
#endif
}

void pinLibrary() {
  static std::once_flag once;
  std::call_once(once, [] {
    Dl_info library;
    if (dladdr(slots, &library)) dlopen(library.dli_fname, RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE);
  });
}

void adviseHugePages([[maybe_unused]] std::byte* data, [[maybe_unused]] int64_t length) {
#ifdef MADV_HUGEPAGE
  const auto skipped = static_cast<int64_t>(-reinterpret_cast<uintptr_t>(data) % kPageSize);
  if (length - skipped >= kPageSize) madvise(data + skipped, (length - skipped) / kPageSize * kPageSize, MADV_HUGEPAGE);
#endif
}

int64_t fileSize(int descriptor) { return versionOf(descriptor).size; }

int64_t readAt(int descriptor, int64_t position, int64_t length, std::byte* into) {
  int64_t done = 0;
  while (done < length) {
    const ssize_t count = pread(descriptor, into + done, std::min(length - done, kMaxTransfer), position + done);
    if (count == 0) break;
    if (count < 0 && errno != EINTR) throwSystemError("read at byte " + std::to_string(position + done));
    if (count > 0) done += count;
  }
  return done;
}

bool FileVersion::isSettled() const {
  constexpr std::chrono::seconds kCoarsestFileTime{2};
  return std::chrono::system_clock::now().time_since_epoch() - std::chrono::nanoseconds(modified) > kCoarsestFileTime;
}

static FileVersion versionFrom(const struct stat& status) {
  // A time before 1970 or after 2255 would overflow.
  const auto nanoseconds = [](const timespec& time) {
    return std::clamp<int64_t>(time.tv_sec, 0, 9'000'000'000) * 1'000'000'000 + time.tv_nsec;
  };
  const auto device = static_cast<uint64_t>(status.st_dev);
#ifdef __APPLE__
  return {device, status.st_ino, status.st_size, nanoseconds(status.st_mtimespec), nanoseconds(status.st_ctimespec)};
#else
  return {device, status.st_ino, status.st_size, nanoseconds(status.st_mtim), nanoseconds(status.st_ctim)};
#endif
}

FileVersion versionOf(int descriptor) {
  struct stat status;
  if (fstat(descriptor, &status) != 0) throwSystemError("find the file's size");
  return versionFrom(status);
}

std::optional<FileVersion> versionAt(const char* path) {
  struct stat status;
  if (stat(path, &status) != 0 || !S_ISREG(status.st_mode)) return std::nullopt;
  return versionFrom(status);
}

Descriptor openRegularFile(const char* path) {
  return Descriptor(versionAt(path) ? open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC) : -1);
}

Descriptor::~Descriptor() {
  if (number_ >= 0) close(number_);
}

Descriptor reopen([[maybe_unused]] int descriptor, [[maybe_unused]] Caching caching) {
#ifdef __linux__
  const std::string path = "/proc/self/fd/" + std::to_string(descriptor);
  return Descriptor(open(path.c_str(), O_RDONLY | O_CLOEXEC | (caching == Caching::kDirect ? O_DIRECT : 0)));
#else
  return Descriptor();
#endif
}

std::optional<int64_t> tryReadDirect(int descriptor, int64_t position, int64_t length, std::byte* into) {
  const ssize_t count = pread(descriptor, into, length, position);
  return count < 0 ? std::nullopt : std::optional<int64_t>(count);
}

bool isUncached([[maybe_unused]] int descriptor, [[maybe_unused]] int64_t position) {
#ifdef RWF_NOWAIT
  char byte;
  const iovec into{&byte, 1};
  return preadv2(descriptor, &into, 1, position, RWF_NOWAIT) < 0 && errno == EAGAIN;
#else
  return false;
#endif
}

void prefetch([[maybe_unused]] int descriptor, [[maybe_unused]] int64_t position, [[maybe_unused]] int64_t length) {
#ifdef POSIX_FADV_WILLNEED
  // Linux cuts each request down to the disk's read-ahead size, which is this by default.
  constexpr int64_t kStep = 128 << 10;
  for (int64_t done = 0; done < length; done += kStep) {
    posix_fadvise(descriptor, position + done, std::min(kStep, length - done), POSIX_FADV_WILLNEED);
  }
#endif
}

void prefetchFile(const char* path, int64_t position, int64_t length) {
  const Descriptor descriptor = openRegularFile(path);
  if (descriptor)
    prefetch(descriptor.get(), position, std::min<int64_t>(length, lseek(descriptor.get(), 0, SEEK_END) - position));
}

void reserve([[maybe_unused]] int descriptor, [[maybe_unused]] int64_t position, [[maybe_unused]] int64_t length) {
#ifdef FALLOC_FL_KEEP_SIZE
  // If this fails for want of space, so will the write, which says so.
  [[maybe_unused]] const int status = fallocate(descriptor, FALLOC_FL_KEEP_SIZE, position, length);
#endif
}

Descriptor openForWriting(const std::string& folder, const std::string& name, bool truncates) {
  const std::string path = folder + "/" + name;
  const int flags = O_WRONLY | O_CLOEXEC | (truncates ? O_CREAT | O_TRUNC : 0);
  int number = open(path.c_str(), flags, 0666);
  if (number < 0 && errno == ENOENT) {
    for (size_t end = path.find('/', folder.size() + 1); end != std::string::npos; end = path.find('/', end + 1)) {
      if (mkdir(path.substr(0, end).c_str(), 0777) != 0 && errno != EEXIST) throwSystemError("write " + name);
    }
    number = open(path.c_str(), flags, 0666);
  }
  if (number < 0) throwSystemError("write " + name);
  return Descriptor(number);
}

bool tryExchangeNames([[maybe_unused]] const char* first, [[maybe_unused]] const char* second) {
#if defined(SYS_renameat2)
  constexpr unsigned kExchange = 2;
  return syscall(SYS_renameat2, AT_FDCWD, first, AT_FDCWD, second, kExchange) == 0;
#elif defined(RENAME_SWAP)
  return renamex_np(first, second, RENAME_SWAP) == 0;
#else
  return false;
#endif
}

void writeAt(int descriptor, int64_t position, int64_t length, const std::byte* from) {
  for (int64_t done = 0; done < length;) {
    const ssize_t count = pwrite(descriptor, from + done, std::min(length - done, kMaxTransfer), position + done);
    if (count == 0) errno = ENOSPC;
    if (count <= 0 && errno != EINTR) throwSystemError("write at byte " + std::to_string(position + done));
    if (count > 0) done += count;
  }
}

bool tryLock([[maybe_unused]] int descriptor, [[maybe_unused]] int64_t slot, [[maybe_unused]] LockMode mode) {
#ifdef F_OFD_SETLK
  constexpr int64_t kPastAnyData = int64_t{1} << 62;
  struct flock range = {};
  range.l_type = mode == LockMode::kNone ? F_UNLCK : mode == LockMode::kShared ? F_RDLCK : F_WRLCK;
  range.l_whence = SEEK_SET;
  range.l_start = kPastAnyData + slot;
  range.l_len = 1;
  if (fcntl(descriptor, F_OFD_SETLK, &range) == 0) return true;
  if (errno == EAGAIN || errno == EACCES) return false;
  if (errno != ENOLCK && errno != ENOTSUP && errno != EINVAL && errno != ENOSYS) throwSystemError("lock the file");
#endif
  return true;
}

bool tryFlock(int descriptor, LockMode mode) {
  const int operation = mode == LockMode::kNone ? LOCK_UN : mode == LockMode::kShared ? LOCK_SH : LOCK_EX;
  return flock(descriptor, operation | LOCK_NB) == 0 || errno != EWOULDBLOCK;
}

std::unique_ptr<AddressRange> AddressRange::create(int64_t size) {
  void* address = mapZeros(nullptr, size);
  if (address == MAP_FAILED) return nullptr;
  return std::unique_ptr<AddressRange>(new AddressRange(static_cast<std::byte*>(address), size));
}

AddressRange::~AddressRange() { munmap(data_, size_); }

std::unique_ptr<Mapping> Mapping::create(int descriptor, int64_t length) {
  return createAt(nullptr, descriptor, 0, length);
}

std::unique_ptr<Mapping> Mapping::createIn(const AddressRange& range, int descriptor, int64_t position,
                                           int64_t length) {
  std::unique_ptr<Mapping> mapping = createAt(range.data(), descriptor, position, length);
  // A file system that refuses may already have unmapped what was there.
  if (!mapping) mapZeros(range.data(), length);
  return mapping;
}

std::unique_ptr<Mapping> Mapping::createAt(std::byte* place, int descriptor, int64_t position, int64_t length) {
  static const bool guarded = installHandler();
  const size_t slot = guarded ? takeSlot() : kSlotCount;
  if (slot == kSlotCount) return nullptr;
  void* address = mmap(place, length, PROT_READ, MAP_SHARED | (place ? MAP_FIXED : 0), descriptor, position);
  if (address == MAP_FAILED) {
    slotTaken[slot] = false;
    return nullptr;
  }
  auto* data = static_cast<std::byte*>(address);
  slots[slot].faulted = false;
  slots[slot].mirror = nullptr;
  slots[slot].length = length;
  slots[slot].begin = data;
  return std::unique_ptr<Mapping>(new Mapping(data, length, slot, place != nullptr));
}

Mapping::~Mapping() {
  slots[slot_].begin = nullptr;
  if (isInRange_) {
    mapZeros(data_, length_);
  } else {
    munmap(data_, length_);
  }
  slotTaken[slot_] = false;
}

bool Mapping::faulted() const { return slots[slot_].faulted; }

void Mapping::mirrorFaultsTo(std::atomic<int32_t>* flag) {
  slots[slot_].mirror = flag;
  if (flag && faulted()) *flag = 1;
}

void Mapping::dropPages() { madvise(data_, length_, MADV_DONTNEED); }

}  // namespace netcdf::platform
