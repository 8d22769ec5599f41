/** A netCDF-4 file with one of each thing that a store has to keep. */
export const SAMPLE_CDL = `netcdf sample {
dimensions: time = unlimited; lat = 3; lon = 4; letters = 5; unused = 7;
variables:
  double time(time); time:units = "days since 2000-01-01";
  float lat(lat); lat:units = "degrees_north"; lat:valid_range = -90.f, 90.f;
  int lon(lon); lon:valid_min = "0"; lon:valid_max = 360.;
  short packed(time, lat, lon);
    packed:scale_factor = 0.01f; packed:add_offset = 273.f; packed:_FillValue = -32767s;
    packed:_ChunkSizes = 2, 2, 3; packed:_DeflateLevel = 2; packed:_Shuffle = "true";
  float t(time, lat); t:_FillValue = NaNf; t:units = "°C"; t:_ChunkSizes = 2, 2; t:_DeflateLevel = 1;
  float zeroFill(lon); zeroFill:_FillValue = 0.f;
  double marked(lon); marked:missing_value = -999.; marked:_Endianness = "big";
  float nanMarked(lon); nanMarked:missing_value = NaNf;
  int zeros(lon);
  ubyte bytes(lon);
  byte flagged(lon); flagged:_Unsigned = "true";
  int64 wide(lon); wide:limit = 9007199254740993ll;
  uint64 huge(lon); huge:_FillValue = 18446744073709551615ull;
  char name(lat, letters);
  char filledName(lat, letters); filledName:_FillValue = "x";
  string label(lat);
  string filledLabel(lat); filledLabel:_FillValue = "none";
  int crs; crs:grid_mapping_name = "latitude_longitude";
  string remark;
  :title = "Quotes \\" and \\\\ and\\nlines"; :whole = 2.; :small = 1b, 2b; :endless = Infinity;
  string :one = "a"; string :two = "a", "b"; :__proto__ = 1;
data:
  time = 0, 1, 2; lat = -10, 0, 10; lon = 0, 90, 180, 270;
  packed = ${Array.from({ length: 36 }, (_, n) => (n % 7 === 3 ? '_' : n * 10))};
  t = 0, 1, 2, _, 4, 5, 6, 7, -0.;
  zeroFill = 0, 1, 2, 3; marked = 0, -999, 2, 3; nanMarked = 0, NaNf, 1, 2; zeros = 0, 0, 1, 0; bytes = 0, 255, 1, 2;
  flagged = -1, 0, 1, 2; wide = 9007199254740993, 0, -1, 2; huge = 0, _, 2, 18446744073709551613;
  name = "one", "two", "three"; filledName = "a", "b", "c"; label = "α", "", "c"; filledLabel = "a", _, "";
  crs = 0; remark = "scalar";
group: inner {
  dimensions: z = 2;
  variables: float w(z, lat); :note = "inner";
  data: w = 1, 2, 3, 4, 5, 6;
  group: empty {}
  group: deep { variables: int d(z); data: d = 7, 8; }
}
group: sibling { dimensions: z = 1; variables: int s(z); data: s = 9; }
}`;
