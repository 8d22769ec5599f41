// The limit that no reader can pass: `memcpy` of `bytes` between touched buffers, shared among `threads`.
#include <pthread.h>

#include "rival.h"

enum { kMaxThreads = 256, kBytesPerThread = 4 << 20 };
static char *from, *to;
static size_t bytes, threads;

static void* copyShare(void* share) {
  const size_t begin = bytes * (size_t)share / threads, end = bytes * ((size_t)share + 1) / threads;
  memcpy(to + begin, from + begin, end - begin);
  return NULL;
}

static void run(void) {
  pthread_t others[kMaxThreads];
  for (size_t share = 1; share < threads; share++) pthread_create(&others[share], NULL, copyShare, (void*)share);
  copyShare(0);
  for (size_t share = 1; share < threads; share++) pthread_join(others[share], NULL);
}

int main(int count, char** given) {
  (void)count;
  arguments = given;
  bytes = number("bytes");
  threads = number("threads");
  while (threads > 1 && (threads > kMaxThreads || bytes / threads < kBytesPerThread)) threads--;
  from = memset(allocate(bytes), 1, bytes);
  to = allocate(bytes);
  measure(NULL, run, NULL);
}
