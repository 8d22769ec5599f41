// Writes the benchmark's files with libnetcdf. harness/data.mjs gives the arguments.
#include <math.h>

#include "rival.h"

static int file;

static void putText(int variable, const char* name, const char* value) {
  check(nc_put_att_text(file, variable, name, strlen(value), value));
}

static int defineAxis(const char* name, size_t length, const char* units, int* dimension) {
  int variable;
  check(nc_def_dim(file, name, length, dimension));
  check(nc_def_var(file, name, NC_DOUBLE, 1, dimension, &variable));
  putText(variable, "units", units);
  return variable;
}

static void putAxis(int variable, size_t length, double first, double step) {
  for (size_t i = 0; i < length; i++) check(nc_put_var1_double(file, variable, &i, &(double){first + step * i}));
}

static int defineField(const char* name, nc_type type, const int* dimensions, const char* units) {
  int variable;
  size_t chunks[3];
  check(nc_def_var(file, name, type, 3, dimensions, &variable));
  putText(variable, "units", units);
  if (list("chunks", chunks)) check(nc_def_var_chunking(file, variable, NC_CHUNKED, chunks));
  if (number("deflate") > 0) check(nc_def_var_deflate(file, variable, 1, 1, (int)number("deflate")));
  return variable;
}

// Evenly spread over -0.5 to 0.5.
static double noise(void) {
  static uint32_t state = 1;
  state = state * 1664525u + 1013904223u;
  return (state >> 8) / 16777216.0 - 0.5;
}

// `float t` is a smooth field plus noise, rounded to 1/64. `short p` is packed, with one value in 97 missing.
static void makeFields(void) {
  size_t shape[3];
  int dimensions[3];
  list("shape", shape);
  const size_t rows = shape[1], columns = shape[2];
  const int time = defineAxis("time", NC_UNLIMITED, "hours since 2020-01-01", &dimensions[0]);
  const int lat = defineAxis("lat", rows, "degrees_north", &dimensions[1]);
  const int lon = defineAxis("lon", columns, "degrees_east", &dimensions[2]);
  const int t = defineField("t", NC_FLOAT, dimensions, "K");
  const int p = defineField("p", NC_SHORT, dimensions, "hPa");
  const short fill = -32767;
  check(nc_put_att_float(file, p, "scale_factor", NC_FLOAT, 1, &(float){0.01f}));
  check(nc_put_att_float(file, p, "add_offset", NC_FLOAT, 1, &(float){1000}));
  check(nc_put_att_short(file, p, "_FillValue", NC_SHORT, 1, &fill));
  check(nc_enddef(file));
  putAxis(lat, rows, -90, 180.0 / (rows - 1));
  putAxis(lon, columns, 0, 360.0 / columns);

  float* temperatures = allocate(rows * columns * sizeof(float));
  short* pressures = allocate(rows * columns * sizeof(short));
  double* waves = allocate(columns * sizeof(double));
  for (size_t record = 0; record < shape[0]; record++) {
    for (size_t x = 0; x < columns; x++) waves[x] = sin(6 * M_PI * x / columns + 0.1 * record);
    for (size_t y = 0, i = 0; y < rows; y++) {
      const double warmth = sin(M_PI * y / (rows - 1));
      for (size_t x = 0; x < columns; x++, i++) {
        temperatures[i] = rint(64 * (250 + warmth * (45 + 8 * waves[x]) + 0.5 * noise())) / 64;
        pressures[i] = (i + record) % 97 ? (short)(2500 * warmth * waves[x] + 20 * noise()) : fill;
      }
    }
    const size_t start[] = {record, 0, 0}, count[] = {1, rows, columns};
    check(nc_put_var1_double(file, time, start, &(double){6.0 * record}));
    check(nc_put_vara_float(file, t, start, count, temperatures));
    check(nc_put_vara_short(file, p, start, count, pressures));
  }
}

// `float v0(y, x)` and so on, with eight attributes each.
static void makeManyVariables(void) {
  enum { kRows = 10, kColumns = 20 };
  const int count = (int)number("variables");
  int dimensions[2];
  check(nc_def_dim(file, "y", kRows, &dimensions[0]));
  check(nc_def_dim(file, "x", kColumns, &dimensions[1]));
  for (int i = 0, variable; i < count; i++) {
    char name[32];
    snprintf(name, sizeof name, "v%d", i);
    check(nc_def_var(file, name, NC_FLOAT, 2, dimensions, &variable));
    putText(variable, "long_name", "Temperature of the air at two metres");
    putText(variable, "standard_name", "air_temperature");
    putText(variable, "units", "K");
    putText(variable, "cell_methods", "time: mean");
    putText(variable, "comment", name);
    check(nc_put_att_float(file, variable, "missing_value", NC_FLOAT, 1, &(float){1e20f}));
    check(nc_put_att_float(file, variable, "actual_range", NC_FLOAT, 2, (float[]){i - 0.5f, i + 0.5f}));
    check(nc_put_att_int(file, variable, "code", NC_INT, 1, &i));
  }
  check(nc_enddef(file));
  for (int variable = 0; variable < count; variable++) {
    float values[kRows * kColumns];
    for (int i = 0; i < kRows * kColumns; i++) values[i] = variable + noise();
    check(nc_put_var_float(file, variable, values));
  }
}

int main(int count, char** given) {
  (void)count;
  arguments = given;
  check(nc_set_chunk_cache(64 << 20, 1009, 0.75));
  check(nc_create(text("file"), is("format", "netcdf4") ? NC_NETCDF4 : NC_64BIT_OFFSET, &file));
  check(nc_set_fill(file, NC_NOFILL, &(int){0}));
  if (number("variables") > 0) {
    makeManyVariables();
  } else {
    makeFields();
  }
  check(nc_close(file));
}
