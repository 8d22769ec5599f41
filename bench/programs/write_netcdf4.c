// libnetcdf's side of work/write-netcdf4.mjs, with the same parameters.
#include "rival.h"

static size_t shape[3], chunks[3];
static float* values;

static void before(void) { unlink(text("output")); }

static void run(void) {
  int file, variable, dimensions[3];
  const int isChunked = list("chunks", chunks);
  check(nc_create(text("output"), NC_NETCDF4, &file));
  check(nc_set_fill(file, NC_NOFILL, &(int){0}));
  check(nc_def_dim(file, "time", isChunked ? NC_UNLIMITED : shape[0], &dimensions[0]));
  check(nc_def_dim(file, "lat", shape[1], &dimensions[1]));
  check(nc_def_dim(file, "lon", shape[2], &dimensions[2]));
  check(nc_def_var(file, "t", NC_FLOAT, 3, dimensions, &variable));
  if (isChunked) check(nc_def_var_chunking(file, variable, NC_CHUNKED, chunks));
  if (number("deflate") > 0) check(nc_def_var_deflate(file, variable, 1, 1, (int)number("deflate")));
  check(nc_set_var_chunk_cache(file, variable, (size_t)number("cacheBytes"), 1009, 1));
  check(nc_enddef(file));
  const size_t count[] = {(size_t)number("recordsAtOnce"), shape[1], shape[2]};
  for (size_t start[3] = {0}; start[0] < shape[0]; start[0] += count[0]) {
    check(nc_put_vara_float(file, variable, start, count, values + start[0] * shape[1] * shape[2]));
  }
  check(nc_close(file));
}

int main(int count, char** given) {
  (void)count;
  arguments = given;
  int file, variable;
  list("shape", shape);
  values = allocate(shape[0] * shape[1] * shape[2] * sizeof(float));
  check(nc_open(text("file"), NC_NOWRITE, &file));
  check(nc_inq_varid(file, "t", &variable));
  check(nc_get_var_float(file, variable, values));
  check(nc_close(file));
  measure(before, run, NULL);
}
