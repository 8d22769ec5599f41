// libnetcdf's side of the reading work. It takes the same parameters as work/read.mjs, which describes them.
#include <math.h>

#include "rival.h"

static int file, variable, rank;
static size_t start[NC_MAX_VAR_DIMS], count[NC_MAX_VAR_DIMS], step[NC_MAX_VAR_DIMS];
static size_t width, resultBytes;
static char *result, *scratch;
static uint32_t* indexes;
static size_t indexCount;
static void (*work)(void);
static int verifying;
static uint32_t sum;

static size_t product(const size_t* lengths, int first) {
  size_t size = 1;
  for (int axis = first; axis < rank; axis++) size *= lengths[axis];
  return size;
}

static void deliver(size_t bytes) {
  if (verifying) sum = digest(sum, result, bytes);
}

static void readSection(void) {
  check(nc_get_vara(file, variable, start, count, result));
  deliver(product(count, 0) * width);
}

static void readRecords(void) {
  size_t at[NC_MAX_VAR_DIMS], one[NC_MAX_VAR_DIMS];
  memcpy(at, start, sizeof at);
  memcpy(one, count, sizeof one);
  for (one[0] = 1; at[0] < start[0] + count[0]; at[0]++) {
    check(nc_get_vara(file, variable, at, one, result));
    deliver(product(one, 0) * width);
  }
}

static void readStrided(void) {
  ptrdiff_t strides[NC_MAX_VAR_DIMS];
  for (int axis = 0; axis < rank; axis++) strides[axis] = step[axis];
  check(nc_get_vars(file, variable, start, count, strides, result));
  deliver(product(count, 0) * width);
}

// Runs a statement with `Word` as an integer of the variable's width.
#define WITH_WORD(statement) \
  switch (width) {           \
    case 1: {                \
      typedef uint8_t Word;  \
      statement;             \
      break;                 \
    }                        \
    case 2: {                \
      typedef uint16_t Word; \
      statement;             \
      break;                 \
    }                        \
    case 4: {                \
      typedef uint32_t Word; \
      statement;             \
      break;                 \
    }                        \
    default: {               \
      typedef uint64_t Word; \
      statement;             \
    }                        \
  }

// Reads each plane of the last two axes whole, and picks every second row and column from it.
static void readThenThin(void) {
  size_t at[NC_MAX_VAR_DIMS] = {0}, box[NC_MAX_VAR_DIMS];
  const size_t rows = count[rank - 2], columns = count[rank - 1], fullColumns = 2 * columns - 1;
  const size_t planes = product(count, 0) / (rows * columns);
  for (int axis = 0; axis < rank; axis++) box[axis] = axis < rank - 2 ? 1 : 2 * count[axis] - 1;
  for (size_t plane = 0; plane < planes; plane++) {
    for (size_t axis = rank - 2, rest = plane; axis-- > 0; rest /= count[axis]) at[axis] = rest % count[axis];
    check(nc_get_vara(file, variable, at, box, scratch));
    for (size_t y = 0; y < rows; y++) {
      const char* from = scratch + 2 * y * fullColumns * width;
      char* to = result + (plane * rows + y) * columns * width;
      WITH_WORD(for (size_t x = 0; x < columns; x++)((Word*)to)[x] = ((const Word*)from)[2 * x]);
    }
  }
  deliver(product(count, 0) * width);
}

// Reads the whole rows that each plane's box touches, and crops them.
static void readThenCrop(void) {
  size_t at[NC_MAX_VAR_DIMS] = {0}, band[NC_MAX_VAR_DIMS];
  const size_t rows = count[rank - 2], rowBytes = count[rank - 1] * width, fullColumns = number("columns");
  const size_t planes = product(count, 0) / product(count, rank - 2);
  for (int axis = 0; axis < rank; axis++) band[axis] = axis < rank - 2 ? 1 : axis < rank - 1 ? rows : fullColumns;
  at[rank - 2] = start[rank - 2];
  for (size_t plane = 0; plane < planes; plane++) {
    for (size_t axis = rank - 2, rest = plane; axis-- > 0; rest /= count[axis]) at[axis] = rest % count[axis];
    check(nc_get_vara(file, variable, at, band, scratch));
    for (size_t y = 0; y < rows; y++) {
      memcpy(result + (plane * rows + y) * rowBytes, scratch + (y * fullColumns + start[rank - 1]) * width, rowBytes);
    }
  }
  deliver(product(count, 0) * width);
}

// The first and the last axis change places.
static void readTransposed(void) {
  ptrdiff_t map[NC_MAX_VAR_DIMS];
  const size_t first = count[0], last = count[rank - 1];
  for (int axis = 1; axis < rank - 1; axis++) map[axis] = product(count, axis + 1) / last * first;
  map[0] = 1;
  map[rank - 1] = product(count, 0) / last;
  check(nc_get_varm(file, variable, start, count, NULL, map, result));
  deliver(product(count, 0) * width);
}

static void readThenTranspose(void) {
  const size_t first = count[0], last = count[rank - 1], plane = product(count, 1), middle = plane / last;
  check(nc_get_vara(file, variable, start, count, scratch));
  for (size_t y = 0; y < middle; y++) {
    for (size_t x = 0; x < last; x++) {
      const char* from = scratch + (y * last + x) * width;
      char* to = result + (x * middle + y) * first * width;
      WITH_WORD(for (size_t i = 0; i < first; i++)((Word*)to)[i] = ((const Word*)from)[i * plane]);
    }
  }
  deliver(product(count, 0) * width);
}

// One call for each index, of `length` values along one axis.
static void readAtIndexes(int along, size_t length) {
  size_t at[NC_MAX_VAR_DIMS], extent[NC_MAX_VAR_DIMS];
  for (int axis = 0; axis < rank; axis++) extent[axis] = axis == along ? length : 1;
  for (size_t i = 0; i < indexCount; i++) {
    for (int axis = 0; axis < rank; axis++) at[axis] = indexes[i * rank + axis];
    check(nc_get_vara(file, variable, at, extent, result + i * length * width));
  }
  deliver(indexCount * length * width);
}

static void readSeries(void) { readAtIndexes(0, count[0]); }
static void readValues(void) { readAtIndexes(0, 1); }
static void readRuns(void) { readAtIndexes(rank - 1, count[rank - 1]); }

// Reads each record whole, and picks every series' value from it.
static void readThenPick(void) {
  size_t at[NC_MAX_VAR_DIMS] = {0}, one[NC_MAX_VAR_DIMS];
  memcpy(one, count, sizeof one);
  for (one[0] = 1; at[0] < count[0]; at[0]++) {
    check(nc_get_vara(file, variable, at, one, scratch));
    for (size_t i = 0; i < indexCount; i++) {
      size_t place = 0;
      for (int axis = 1; axis < rank; axis++) place = place * count[axis] + indexes[i * rank + axis];
      memcpy(result + (i * count[0] + at[0]) * width, scratch + place * width, width);
    }
  }
  deliver(indexCount * count[0] * width);
}

// A record at a time, so that the packed values are still in the cache when they are scaled.
static void readUnpacked(void) {
  float scale, offset;
  short fill;
  check(nc_get_att_float(file, variable, "scale_factor", &scale));
  check(nc_get_att_float(file, variable, "add_offset", &offset));
  check(nc_get_att_short(file, variable, "_FillValue", &fill));
  size_t at[NC_MAX_VAR_DIMS] = {0}, one[NC_MAX_VAR_DIMS];
  const size_t size = product(count, 1);
  memcpy(one, count, sizeof one);
  for (one[0] = 1; at[0] < count[0]; at[0]++) {
    const short* packed = (short*)scratch;
    float* values = (float*)result + at[0] * size;
    check(nc_get_vara(file, variable, at, one, scratch));
    for (size_t i = 0; i < size; i++) values[i] = packed[i] == fill ? NAN : (float)(packed[i] * (double)scale + offset);
  }
  deliver(count[0] * size * sizeof(float));
}

static void before(void) {
  if (flag("cold")) evict(text("file"));
}

// `file` becomes the variable's group.
static void findVariable(int root, const char* fullName) {
  file = root;
  for (const char* slash; (slash = strchr(fullName, '/')); fullName = slash + 1) {
    char name[NC_MAX_NAME + 1];
    snprintf(name, sizeof name, "%.*s", (int)(slash - fullName), fullName);
    check(nc_inq_grp_ncid(file, name, &file));
  }
  check(nc_inq_varid(file, fullName, &variable));
}

static void run(void) {
  if (flag("fresh")) {
    free(result);
    result = allocate(resultBytes);
  }
  int root;
  size_t hint = number("hint");
  check(nc__open(text("file"), NC_NOWRITE, &hint, &root));
  findVariable(root, text("variable"));
  if (number("cacheBytes") > 0) check(nc_set_var_chunk_cache(file, variable, number("cacheBytes"), 10007, 0.75));
  work();
  check(nc_close(root));
}

static uint32_t verify(void) {
  verifying = 1;
  memset(result, 0, resultBytes);
  run();
  return sum;
}

static void loadIndexes(const char* path) {
  FILE* stream = fopen(path, "rb");
  if (!stream) fail(path, "cannot open");
  fseek(stream, 0, SEEK_END);
  indexCount = ftell(stream) / (rank * sizeof *indexes);
  rewind(stream);
  indexes = allocate(indexCount * rank * sizeof *indexes);
  if (fread(indexes, rank * sizeof *indexes, indexCount, stream) != indexCount) fail(path, "cannot read");
  fclose(stream);
}

static void chooseWork(void) {
  if (is("work", "section")) work = flag("rearrange") ? readThenCrop : readSection;
  if (is("work", "records")) work = readRecords;
  if (is("work", "strided")) work = flag("rearrange") ? readThenThin : readStrided;
  if (is("work", "transposed")) work = flag("rearrange") ? readThenTranspose : readTransposed;
  if (is("work", "series") || is("work", "points")) work = flag("rearrange") ? readThenPick : readSeries;
  if (is("work", "runs")) work = readRuns;
  if (is("work", "values")) work = readValues;
  if (is("work", "unpacked")) work = readUnpacked;
  if (!work) fail(text("work"), "no such work");
}

int main(int argumentCount, char** given) {
  (void)argumentCount;
  arguments = given;
  chooseWork();
  rank = list("shape", count);
  list("origin", start);
  list("stride", step);
  if (*text("indexes")) loadIndexes(text("indexes"));
  width = number("width");
  resultBytes = number("resultBytes");
  result = allocate(resultBytes);
  scratch = allocate(4 * resultBytes + number("scratchBytes"));
  measure(before, run, verify);
}
