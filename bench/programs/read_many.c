// Reads `float t` of a series of files into one array, and their times into another.
// read_many folder=PATH count=N size=VALUES_IN_EACH [hint=BYTES] [cold=true]
// With evict=true it only empties the cache.
#include "rival.h"

static int count;
static size_t size;
static float* values;
static double* times;

static const char* pathOf(int member) {
  static char path[4096];
  snprintf(path, sizeof path, "%s/f%05d.nc", text("folder"), member);
  return path;
}

static void evictAll(void) {
  for (int member = 0; member < count; member++) evict(pathOf(member));
}

static void readAll(void) {
  for (int member = 0, file, variable; member < count; member++) {
    size_t hint = number("hint");
    check(nc__open(pathOf(member), NC_NOWRITE, &hint, &file));
    check(nc_inq_varid(file, "time", &variable));
    check(nc_get_var_double(file, variable, times + member));
    check(nc_inq_varid(file, "t", &variable));
    check(nc_get_var_float(file, variable, values + member * size));
    check(nc_close(file));
  }
}

static uint32_t result(void) {
  return digest(digest(0, times, count * sizeof(double)), values, count * size * sizeof(float));
}

int main(int argumentCount, char** given) {
  (void)argumentCount;
  arguments = given;
  count = (int)number("count");
  if (flag("evict")) {
    evictAll();
    return 0;
  }
  size = number("size");
  values = allocate(count * size * sizeof(float));
  times = allocate(count * sizeof(double));
  measure(flag("cold") ? evictAll : NULL, readAll, result);
}
