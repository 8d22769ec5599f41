// Loaded before the C library, this acts as a file system without direct reads. REFUSE is "open" or "read".
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

static int refuses(const char* step, int flags) {
  if (!(flags & O_DIRECT) || strcmp(getenv("REFUSE"), step) != 0) return 0;
  syscall(SYS_write, STDERR_FILENO, "refused\n", 8);
  errno = EINVAL;
  return 1;
}

int open(const char* path, int flags, ...) {
  va_list rest;
  va_start(rest, flags);
  const int mode = flags & O_CREAT ? va_arg(rest, int) : 0;
  va_end(rest);
  return refuses("open", flags) ? -1 : syscall(SYS_openat, AT_FDCWD, path, flags, mode);
}

ssize_t pread(int file, void* into, size_t length, off_t position) {
  return refuses("read", fcntl(file, F_GETFL)) ? -1 : syscall(SYS_pread64, file, into, length, position);
}

int open64(const char* path, int flags, ...) __attribute__((alias("open")));
ssize_t pread64(int file, void* into, size_t length, off64_t position) __attribute__((alias("pread")));
