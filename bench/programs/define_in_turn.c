// libnetcdf's side of work/define-in-turn.mjs, with the same parameters. It has its best route: a size hint, no fill.
#include "rival.h"

static float* values;

static void before(void) { unlink(text("output")); }

static void run(void) {
  const size_t length = (size_t)number("length");
  size_t hint = 256 * 1024;
  int file, dimension;
  check(nc__create(text("output"), NC_CLOBBER, 0, &hint, &file));
  check(nc_set_fill(file, NC_NOFILL, &(int){0}));
  check(nc_def_dim(file, "x", length, &dimension));
  for (int n = 0; n < (int)number("variables"); n++) {
    char name[16];
    int variable;
    snprintf(name, sizeof name, "v%d", n);
    if (n > 0) check(nc_redef(file));
    check(nc_def_var(file, name, NC_FLOAT, 1, &dimension, &variable));
    check(nc_enddef(file));
    for (size_t i = 0; i < length; i++) values[i] = (float)n;
    check(nc_put_var_float(file, variable, values));
  }
  check(nc_close(file));
}

int main(int count, char** given) {
  (void)count;
  arguments = given;
  values = allocate((size_t)number("length") * sizeof(float));
  measure(before, run, NULL);
}
