// libnetcdf's side of work/append-netcdf4.mjs, with the same parameters.
#include "rival.h"

static size_t shape[2];
static float* values;

// nc_close and nc_sync leave the file to the system, so the program waits for the disk itself.
static void waitForDisk(void) {
  const int file = open(text("file"), O_RDONLY);
  if (file < 0 || fdatasync(file) != 0) fail(text("file"), "cannot sync");
  close(file);
}

static void append(void) {
  int file, dimension, time, t;
  size_t start[3] = {0};
  check(nc_open(text("file"), NC_WRITE, &file));
  check(nc_inq_dimid(file, "time", &dimension));
  check(nc_inq_dimlen(file, dimension, &start[0]));
  check(nc_inq_varid(file, "time", &time));
  check(nc_inq_varid(file, "t", &t));
  check(nc_put_var1_double(file, time, start, &(double){start[0]}));
  check(nc_put_vara_float(file, t, start, (size_t[]){1, shape[0], shape[1]}, values));
  check(nc_close(file));
}

static void run(void) {
  for (int n = 0; n < number("appends"); n++) {
    append();
    if (flag("isDurable")) waitForDisk();
  }
}

// Makes the file anew, with so many records.
static void create(void) {
  int file, time, t, dimensions[3], axes[2];
  check(nc_create(text("file"), NC_NETCDF4, &file));
  check(nc_def_dim(file, "time", NC_UNLIMITED, &dimensions[0]));
  check(nc_def_var(file, "time", NC_DOUBLE, 1, dimensions, &time));
  for (int axis = 0; axis < 2; axis++) {
    const char* name = axis ? "lon" : "lat";
    check(nc_def_dim(file, name, shape[axis], &dimensions[axis + 1]));
    check(nc_def_var(file, name, NC_FLOAT, 1, &dimensions[axis + 1], &axes[axis]));
  }
  check(nc_def_var(file, "t", NC_FLOAT, 3, dimensions, &t));
  check(nc_put_att_text(file, time, "units", 21, "days since 2000-01-01"));
  check(nc_put_att_text(file, t, "units", 1, "K"));
  for (int axis = 0; axis < 2; axis++) check(nc_put_var_float(file, axes[axis], values));
  for (size_t start[3] = {0}; start[0] < number("records"); start[0]++) {
    check(nc_put_var1_double(file, time, start, &(double){start[0]}));
    check(nc_put_vara_float(file, t, start, (size_t[]){1, shape[0], shape[1]}, values));
  }
  check(nc_close(file));
  waitForDisk();
}

int main(int count, char** given) {
  (void)count;
  arguments = given;
  list("shape", shape);
  values = allocate(shape[0] * shape[1] * sizeof(float));
  for (size_t n = 0; n < shape[0] * shape[1]; n++) values[n] = n;
  if (*text("records")) {
    create();
  } else {
    measure(NULL, run, NULL);
  }
}
