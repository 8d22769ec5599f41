#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>

// Every system call that the engine makes. A port to another system implements this file.
namespace netcdf::platform {

inline constexpr int64_t kCacheLine = 64;

int64_t pageSize();

// The cores that the process may use, given its affinity and its container's quota.
int usableCores();

// The core that this thread is on, or -1 where the system does not say.
int currentCore();

// Moves this thread to another of the cores that it may use, and leaves it free to move again.
void leaveCore(int core);

// Keeps this library loaded until the process ends, as its threads and its signal handler outlive any worker.
void pinLibrary();

void adviseHugePages(std::byte* data, int64_t length);

int64_t fileSize(int descriptor);

// Returns the number of bytes read, which is short only at the end of the file.
int64_t readAt(int descriptor, int64_t position, int64_t length, std::byte* into);

// What tells one file, and one content of it, from another. Times are in nanoseconds since 1970.
struct FileVersion {
  uint64_t device;
  uint64_t inode;
  int64_t size;
  int64_t modified;
  int64_t changed;

  bool operator==(const FileVersion& other) const {
    return device == other.device && inode == other.inode && size == other.size && modified == other.modified &&
           changed == other.changed;
  }
  // Whether it was last written so long ago that a change is sure to show in its times, however coarse they are.
  bool isSettled() const;
};

FileVersion versionOf(int descriptor);
// Nothing unless the path names a regular file.
std::optional<FileVersion> versionAt(const char* path);

// A descriptor that the engine has opened, or none.
class Descriptor {
 public:
  explicit Descriptor(int number = -1) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor();

  explicit operator bool() const { return number_ >= 0; }
  int get() const { return number_; }

 private:
  int number_;
};

// Opens a file for reading. None if that fails, or if it is a device or a pipe, which opening may disturb.
Descriptor openRegularFile(const char* path);

// Opens a file under a folder for writing, and makes it and the folders between the two if they are absent.
Descriptor openForWriting(const std::string& folder, const std::string& name, bool truncates);

// Gives each of two paths the other's file or folder in one step. False if that fails, or the system cannot do it.
bool tryExchangeNames(const char* first, const char* second);

enum class Caching { kBuffered, kDirect };

// Opens the same file again for reading, whatever has become of its name. None where the system will not.
Descriptor reopen(int descriptor, Caching caching);

// The position, length and memory of a direct read are multiples of this.
inline constexpr int64_t kDirectAlignment = 4096;

// One read on a direct descriptor: the number of bytes that came, or nothing if it failed.
std::optional<int64_t> tryReadDirect(int descriptor, int64_t position, int64_t length, std::byte* into);

// Whether reading this byte would wait for the disk, in which case the system starts to read its page.
// False where the system cannot tell.
bool isUncached(int descriptor, int64_t position);

// Starts to bring a range into the page cache, and does not wait for it.
void prefetch(int descriptor, int64_t position, int64_t length);

// The same for a file that is not open. It does nothing if the path is not that of a readable file.
void prefetchFile(const char* path, int64_t position, int64_t length);

// Sets disk space aside for a range, where the file system can, and leaves the file's size as it is.
void reserve(int descriptor, int64_t position, int64_t length);

void writeAt(int descriptor, int64_t position, int64_t length, const std::byte* from);

enum class LockMode { kNone, kShared, kExclusive };

// Sets an advisory lock, which names a `slot` and no bytes of the file, and ends when the descriptor is closed.
// It never waits: if another descriptor holds one that conflicts, it changes nothing and returns false.
// Where the system or the file system has no such locks, it returns true.
bool tryLock(int descriptor, int64_t slot, LockMode mode);

// The same with `flock`, on the whole file, which is the lock that the HDF5 library takes.
// A change of mode that fails may leave the descriptor with no lock.
bool tryFlock(int descriptor, LockMode mode);

// Addresses that read as zeros, but for the times when a file is mapped into them.
class AddressRange {
 public:
  // Null where the system has no room.
  static std::unique_ptr<AddressRange> create(int64_t size);
  AddressRange(const AddressRange&) = delete;
  AddressRange& operator=(const AddressRange&) = delete;
  ~AddressRange();

  std::byte* data() const { return data_; }
  int64_t size() const { return size_; }

 private:
  AddressRange(std::byte* data, int64_t size) : data_(data), size_(size) {}

  std::byte* data_;
  int64_t size_;
};

// A read-only mapping of a file. Touching a page that cannot be read does not end the process: it raises `faulted`,
// and zeros stand in for the mapping from that page on.
class Mapping {
 public:
  // Null where the file cannot be mapped.
  static std::unique_ptr<Mapping> create(int descriptor, int64_t length);
  // The same at the start of a range that is large enough, and that outlives the mapping.
  static std::unique_ptr<Mapping> createIn(const AddressRange& range, int descriptor, int64_t position, int64_t length);
  Mapping(const Mapping&) = delete;
  Mapping& operator=(const Mapping&) = delete;
  ~Mapping();

  std::byte* data() const { return data_; }
  bool faulted() const;
  // Names a second flag to raise on a fault, or none.
  void mirrorFaultsTo(std::atomic<int32_t>* flag);
  // Takes the pages out of the resident set. They come back when touched, so readers may carry on.
  void dropPages();

 private:
  static std::unique_ptr<Mapping> createAt(std::byte* address, int descriptor, int64_t position, int64_t length);
  Mapping(std::byte* data, int64_t length, size_t slot, bool isInRange)
      : data_(data), length_(length), slot_(slot), isInRange_(isInRange) {}

  std::byte* data_;
  int64_t length_;
  size_t slot_;
  bool isInRange_;
};

}  // namespace netcdf::platform
