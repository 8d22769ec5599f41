// What the system's archives need before they can be part of a shared object. scripts/native/codecs.mjs decides.
#include <stddef.h>
#include <stdio.h>

extern "C" {

#ifdef NETCDF_WRAP_STDIO
// Debian builds its archives for executables: they reach the standard streams in a way that a shared object may only
// use for its own symbols. The linker's --wrap points them at these copies.
extern FILE* __real_stdin;
extern FILE* __real_stdout;
extern FILE* __real_stderr;
__attribute__((visibility("hidden"))) FILE* __wrap_stdin = __real_stdin;
__attribute__((visibility("hidden"))) FILE* __wrap_stdout = __real_stdout;
__attribute__((visibility("hidden"))) FILE* __wrap_stderr = __real_stderr;
#endif

#ifdef NETCDF_BLOSC_LACKS_SNAPPY
// Blosc's archive calls Snappy, which has no archive here. Chunks that would reach these are turned away first.
int snappy_compress(const char*, size_t, char*, size_t*) { return 1; }
int snappy_uncompress(const char*, size_t, char*, size_t*) { return 1; }
size_t snappy_max_compressed_length(size_t size) { return size; }
#endif
}
