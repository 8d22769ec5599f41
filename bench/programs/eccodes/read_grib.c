// Reads every field of a GRIB file with ecCodes, into one array of floats.
#include <eccodes.h>
#include <sys/mman.h>
#include <sys/stat.h>

#include "../rival.h"

static size_t points, fields;
static float* values;
static double* doubles;

static void checkCodes(int status) {
  if (status != CODES_SUCCESS) fail("ecCodes", codes_get_error_message(status));
}

// `type=float` asks ecCodes for floats, which it gives since version 2.30, and not for every packing.
static void decode(codes_handle* handle, float* into) {
  if (!handle) fail(text("file"), "a message is missing");
  size_t count = points;
#if ECCODES_VERSION >= 23000
  if (is("type", "float") && codes_get_float_array(handle, "values", into, &count) == CODES_SUCCESS) count = 0;
#endif
  if (count > 0) checkCodes(codes_get_double_array(handle, "values", doubles, &count));
  for (size_t i = 0; i < count; i++) into[i] = (float)doubles[i];
  codes_handle_delete(handle);
}

static void readStream(void) {
  FILE* file = fopen(text("file"), "rb");
  if (!file) fail(text("file"), "cannot open");
  for (size_t field = 0; field < fields; field++) {
    decode(codes_handle_new_from_file(NULL, file, PRODUCT_GRIB, &(int){0}), values + field * points);
  }
  fclose(file);
}

// No message is copied. They are of edition 2, and follow each other without gaps.
static void readMapping(void) {
  const int file = open(text("file"), O_RDONLY);
  struct stat status;
  if (file < 0 || fstat(file, &status) != 0) fail(text("file"), "cannot open");
  uint8_t* const mapping = mmap(NULL, status.st_size, PROT_READ, MAP_PRIVATE, file, 0);
  if (mapping == MAP_FAILED) fail(text("file"), "cannot map");
  const uint8_t* message = mapping;
  for (size_t field = 0; field < fields; field++) {
    size_t length = 0;
    for (int byte = 8; byte < 16; byte++) length = length << 8 | message[byte];
    decode(codes_handle_new_from_message(NULL, message, length), values + field * points);
    message += length;
  }
  munmap(mapping, status.st_size);
  close(file);
}

static uint32_t result(void) { return digest(0, values, fields * points * sizeof(float)); }

int main(int count, char** given) {
  (void)count;
  arguments = given;
  size_t shape[3];
  list("shape", shape);
  fields = shape[0];
  points = shape[1] * shape[2];
  values = allocate(fields * points * sizeof(float));
  doubles = allocate(points * sizeof(double));
  if (*text("jpegThreads")) setenv("OPJ_NUM_THREADS", text("jpegThreads"), 1);
  measure(NULL, is("io", "mmap") ? readMapping : readStream, result);
}
