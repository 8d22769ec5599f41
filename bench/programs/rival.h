// What the benchmark's C programs share: `name=value` arguments, timing, and the digest of a result.
#pragma once

#include <fcntl.h>
#include <netcdf.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

static char** arguments;

static inline void fail(const char* what, const char* why) {
  fprintf(stderr, "%s: %s\n", what, why);
  exit(1);
}

static inline void check(int status) {
  if (status != NC_NOERR) fail("libnetcdf", nc_strerror(status));
}

static inline void* allocate(size_t bytes) {
  void* memory = malloc(bytes ? bytes : 1);
  if (!memory) fail("malloc", "out of memory");
  return memory;
}

// The value of `name=value`, or an empty string.
static inline const char* text(const char* name) {
  const size_t length = strlen(name);
  for (char** argument = arguments + 1; *argument; argument++) {
    if (strncmp(*argument, name, length) == 0 && (*argument)[length] == '=') return *argument + length + 1;
  }
  return "";
}

static inline int is(const char* name, const char* value) { return strcmp(text(name), value) == 0; }
static inline int flag(const char* name) { return is(name, "true"); }
static inline double number(const char* name) { return atof(text(name)); }

// Reads `name=1,2,3`, and returns how many numbers it has.
static inline int list(const char* name, size_t* values) {
  int count = 0;
  for (char* rest = (char*)text(name); *rest; rest += *rest == ',') values[count++] = strtoull(rest, &rest, 10);
  return count;
}

// The same sum as `Digest` in harness/digest.mjs.
static inline uint32_t digest(uint32_t sum, const void* data, size_t bytes) {
  for (size_t at = 0; at < bytes; at += 4) {
    uint32_t word = 0;
    memcpy(&word, (const char*)data + at, bytes - at < 4 ? bytes - at : 4);
    sum = ((sum << 5 | sum >> 27) ^ word) * 0x9e3779b1u + 1;
  }
  return sum;
}

// Takes a file out of the page cache.
static inline void evict(const char* path) {
#ifdef POSIX_FADV_DONTNEED
  const int file = open(path, O_RDONLY);
  if (file < 0) fail(path, "cannot open");
  fsync(file);
  posix_fadvise(file, 0, 0, POSIX_FADV_DONTNEED);
  close(file);
#else
  fail(path, "this system cannot take a file out of its cache");
#endif
}

static inline double seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec + now.tv_nsec / 1e9;
}

// Times `run` for as long as the harness asks, after one run that is not timed, and prints what the harness reads.
// `before` precedes each run, off the clock. `result` comes last. Either may be null.
static inline void measure(void (*before)(void), void (*run)(void), uint32_t (*result)(void)) {
  if (before) before();
  run();
  printf("{\"samples\":[");
  const double end = seconds() + number("seconds");
  for (int sample = 0; sample < number("samples") || (seconds() < end && sample < 10000); sample++) {
    if (before) before();
    const double start = seconds();
    run();
    const double elapsed = seconds() - start;
    printf("%s%.6f", sample ? "," : "", elapsed * 1000);
  }
  printf("]");
  if (result) printf(",\"result\":\"%08x\"", result());
  printf("}\n");
}
