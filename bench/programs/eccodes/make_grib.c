// Writes the benchmark's GRIB files with ecCodes: a message of 16 bits a value for each field of `source`, which holds
// plain floats. If that has too few fields, they are used again.
#include <eccodes.h>

#include "../rival.h"

static void checkCodes(int status) {
  if (status != CODES_SUCCESS) fail("ecCodes", codes_get_error_message(status));
}

static void setText(codes_handle* handle, const char* key, const char* value) {
  checkCodes(codes_set_string(handle, key, value, &(size_t){strlen(value)}));
}

static codes_handle* newMessage(size_t rows, size_t columns) {
  codes_handle* handle = codes_grib_handle_new_from_samples(NULL, "regular_ll_pl_grib2");
  if (!handle) fail("ecCodes", "its samples are missing");
  setText(handle, "shortName", "t");
  checkCodes(codes_set_long(handle, "Ni", columns));
  checkCodes(codes_set_long(handle, "Nj", rows));
  checkCodes(codes_set_long(handle, "jScansPositively", 1));
  checkCodes(codes_set_double(handle, "latitudeOfFirstGridPointInDegrees", -90));
  checkCodes(codes_set_double(handle, "latitudeOfLastGridPointInDegrees", 90));
  checkCodes(codes_set_double(handle, "longitudeOfFirstGridPointInDegrees", 0));
  checkCodes(codes_set_double(handle, "longitudeOfLastGridPointInDegrees", 360 - 360.0 / columns));
  checkCodes(codes_set_double(handle, "iDirectionIncrementInDegrees", 360.0 / columns));
  checkCodes(codes_set_double(handle, "jDirectionIncrementInDegrees", 180.0 / (rows - 1)));
  return handle;
}

static void pack(codes_handle* handle, const double* values, size_t points) {
  checkCodes(codes_set_long(handle, "bitsPerValue", 16));
  checkCodes(codes_set_double_array(handle, "values", values, points));
  if (is("packing", "grid_simple")) return;
  setText(handle, "packingType", text("packing"));
  if (!is("packing", "grid_complex_spatial_differencing")) return;
  checkCodes(codes_set_long(handle, "orderOfSpatialDifferencing", 2));
  // The change of packing has made this the width of the groups' references.
  checkCodes(codes_set_long(handle, "bitsPerValue", 16));
  checkCodes(codes_set_double_array(handle, "values", values, points));
}

int main(int count, char** given) {
  (void)count;
  arguments = given;
  size_t shape[3];
  list("shape", shape);
  const size_t points = shape[1] * shape[2];
  float* floats = allocate(points * sizeof(float));
  double* values = allocate(points * sizeof(double));
  FILE* source = fopen(text("source"), "rb");
  FILE* file = fopen(text("file"), "wb");
  if (!source || !file) fail(text("file"), "cannot open");
  codes_handle* const blank = newMessage(shape[1], shape[2]);
  for (size_t field = 0; field < shape[0]; field++) {
    while (fread(floats, sizeof(float), points, source) < points) rewind(source);
    for (size_t i = 0; i < points; i++) values[i] = floats[i];
    codes_handle* handle = codes_handle_clone(blank);
    checkCodes(codes_set_long(handle, "forecastTime", 6 * field));
    pack(handle, values, points);
    const void* message;
    size_t length;
    checkCodes(codes_get_message(handle, &message, &length));
    fwrite(message, 1, length, file);
    codes_handle_delete(handle);
  }
  if (fclose(file) != 0) fail(text("file"), "cannot write");
}
