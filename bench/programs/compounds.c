// libnetcdf's side of work/compounds.mjs. With `make=true` it writes the file, and with `once=true` it reads it once.
#include <stddef.h>
#ifdef __linux__
#include <malloc.h>
#endif

#include "rival.h"

typedef struct {
  float u, v;
} Wind;

typedef struct {
  double time;
  int station;
  float temperature;
  Wind wind;
  short flags[4];
} Report;

static size_t length;
static Report* reports;
static float* temperatures;

static void make(void) {
  int file, dimension, variable;
  nc_type wind, report;
  check(nc_create(text("file"), NC_NETCDF4, &file));
  check(nc_def_compound(file, sizeof(Wind), "wind_t", &wind));
  check(nc_insert_compound(file, wind, "u", offsetof(Wind, u), NC_FLOAT));
  check(nc_insert_compound(file, wind, "v", offsetof(Wind, v), NC_FLOAT));
  check(nc_def_compound(file, sizeof(Report), "report_t", &report));
  check(nc_insert_compound(file, report, "time", offsetof(Report, time), NC_DOUBLE));
  check(nc_insert_compound(file, report, "station", offsetof(Report, station), NC_INT));
  check(nc_insert_compound(file, report, "temperature", offsetof(Report, temperature), NC_FLOAT));
  check(nc_insert_compound(file, report, "wind", offsetof(Report, wind), wind));
  check(nc_insert_array_compound(file, report, "flags", offsetof(Report, flags), NC_SHORT, 1, (int[]){4}));
  check(nc_def_dim(file, "n", length, &dimension));
  check(nc_def_var(file, "report", report, 1, &dimension, &variable));
  size_t chunks[1];
  if (list("chunks", chunks)) check(nc_def_var_chunking(file, variable, NC_CHUNKED, chunks));
  if (number("deflate") > 0) check(nc_def_var_deflate(file, variable, 1, 1, (int)number("deflate")));
  for (size_t i = 0; i < length; i++) {
    const uint32_t noise = (uint32_t)i * 2654435761u;
    const Wind blowing = {(noise >> 24) / 8.0f, (noise >> 16 & 255) / -8.0f};
    reports[i] = (Report){i * 0.25, i % 977, 250 + (noise >> 20) / 64.0f, blowing, {i % 3, i % 5, i % 7, -1}};
  }
  check(nc_put_var(file, variable, reports));
  check(nc_close(file));
}

// The C library cannot read one member alone. Memory that is new to the process costs more than the read, so the forms
// that make a new result get it from the system, as a program that reads one file does.
static void run(void) {
  int file, variable;
  if (is("form", "columns") || is("form", "objects")) {
    free(reports);
    reports = allocate(length * sizeof(Report));
  }
  check(nc_open(text("file"), NC_NOWRITE, &file));
  check(nc_inq_varid(file, "report", &variable));
  check(nc_get_var(file, variable, reports));
  check(nc_close(file));
  for (size_t i = 0; temperatures && i < length; i++) temperatures[i] = reports[i].temperature;
}

static uint32_t digestOfColumn(uint32_t sum, size_t offset, size_t size) {
  for (size_t i = 0; i < length; i++) sum = digest(sum, (const char*)&reports[i] + offset, size);
  return sum;
}

static uint32_t result(void) {
  if (temperatures) return digest(0, temperatures, length * sizeof(float));
  uint32_t sum = digestOfColumn(0, offsetof(Report, time), sizeof(double));
  sum = digestOfColumn(sum, offsetof(Report, station), sizeof(int));
  sum = digestOfColumn(sum, offsetof(Report, temperature), sizeof(float));
  sum = digestOfColumn(sum, offsetof(Report, wind.u), sizeof(float));
  sum = digestOfColumn(sum, offsetof(Report, wind.v), sizeof(float));
  return digestOfColumn(sum, offsetof(Report, flags), 4 * sizeof(short));
}

int main(int count, char** given) {
  (void)count;
  arguments = given;
#ifdef M_MMAP_THRESHOLD
  if (is("form", "columns") || is("form", "objects")) mallopt(M_MMAP_THRESHOLD, 16 << 20);
#endif
  length = (size_t)number("length");
  reports = allocate(length * sizeof(Report));
  if (is("form", "member")) temperatures = allocate(length * sizeof(float));
  if (flag("make")) {
    make();
  } else if (flag("once")) {
    run();
  } else {
    measure(NULL, run, result);
  }
}
