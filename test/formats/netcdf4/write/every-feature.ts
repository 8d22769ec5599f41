import { MultiArrayImpl, NetcdfWriter } from '../../../../lib/index.js';
import { scratchPath } from '../../../support/scratch.js';

export const counting = (length, first = 0) => Array.from({ length }, (_, n) => first + n);

/** Makes a netCDF-4 file, and returns its path. */
export function written(define, options = {}) {
  const path = scratchPath();
  const out = NetcdfWriter.create(path, { format: 'netcdf4', ...options });
  define(out);
  out.close();
  return path;
}

/** Writes values from the origin on. */
export const put = (variable, shape, values) => variable.writeSync({ origin: shape.map(() => 0), shape }, values);

/** What `defineEveryFeature` writes. */
export const EVERY_FEATURE_CDL = `netcdf test {
types:
  ubyte enum cloud_t {clear = 0, overcast = 8, unknown = 255};
  opaque(3) blob_t;
  int(*) list_t;
  compound point_t {byte flag; double at(2); char code(3); cloud_t sky;};
  compound note_t {string text; point_t where; list_t counts;};
  point_t(*) track_t;
dimensions: time = unlimited; bare = 2; x = 3; run = unlimited; station = 2; strlen = 4; unused = 5;
variables:
  double time(time); time:units = "days since 2000-01-01";
  int x(x);
  char station(station, strlen);
  short bare(x);
  float t(time, x); t:_FillValue = -1.f; t:units = "K";
  int64 both(time, run);
  uint64 huge; ushort us(x); uint ui(x); byte b(x); ubyte ub(x);
  string names(time); string words(x); words:_FillValue = "none";
  cloud_t sky(x); blob_t blob(bare); list_t lists(time); point_t points(bare); note_t note; track_t tracks(bare);
  :title = "é"; string :authors = "a", "", "ü"; :big = 9007199254740993LL; cloud_t :usual = overcast;
data:
  time = 0.5, 1.5; x = 10, 20, 30; station = "ab", "cdef"; bare = _, 7, _;
  t = _, _, _, _, 5, _; both = {1, 2, 3}, {4, 5, 6};
  huge = 18446744073709551615ULL; us = 1, 2, 65534; ui = 1, 2, 4294967294; b = -128, 0, 127; ub = 0, 1, 254;
  names = "first", "日本"; words = _, "", _; sky = overcast, clear, unknown; blob = 0x010203, 0xfffefd;
  lists = {}, {1, 2, 3}; points = {1, {0.5, 1.5}, {"abc"}, clear}, {2, {2.5, 3.5}, {"def"}, overcast};
  note = {"hello", {1, {0.5, 1.5}, {"abc"}, clear}, {4, 5}}; tracks = {{2, {2.5, 3.5}, {"def"}, overcast}}, {};
group: inner {
  dimensions: x = 1;
  variables: double deep(time, x, /x); cloud_t local; :level = 1; list_t :ragged = {1}, {2, 3};
  data: deep = 0, 1, 2, 3, 4, 5; local = clear;
  group: empty {}
}
}`;

function defineTypes(out) {
  const members = Object.entries({ clear: 0, overcast: 8, unknown: 255 }).map(([name, value]) => ({ name, value }));
  const compound = (name, fields) =>
    out.addType({ kind: 'compound', name, members: fields.map(([name, type, ...shape]) => ({ name, type, shape })) });
  const cloud = out.addType({ kind: 'enum', name: 'cloud_t', base: 'uint8', members });
  const blob = out.addType({ kind: 'opaque', name: 'blob_t', size: 3 });
  const list = out.addType({ kind: 'vlen', name: 'list_t', base: 'int32' });
  const point = compound('point_t', [
    ['flag', 'int8'],
    ['at', 'float64', 2],
    ['code', 'char', 3],
    ['sky', cloud],
  ]);
  const note = compound('note_t', [
    ['text', 'string'],
    ['where', point],
    ['counts', list],
  ]);
  return { cloud, blob, list, point, note, track: out.addType({ kind: 'vlen', name: 'track_t', base: point }) };
}

/** Groups, every kind of type and every relation of a variable to a dimension, with data among the definitions. */
export function defineEveryFeature(out) {
  const { cloud, blob, list, point, note, track } = defineTypes(out);
  const lengths = { time: 'unlimited', bare: 2, x: 3, run: 'unlimited', station: 2, strlen: 4, unused: 5 };
  for (const [name, length] of Object.entries(lengths)) out.addDimension(name, length);
  const add = (name, type, dimensions, values, options = {}) => {
    const variable = out.addVariable(name, type, dimensions, options);
    put(variable, dimensions.length === 1 ? [values.length] : variable.shape, values);
  };
  add('time', 'float64', ['time'], [0.5, 1.5], { attributes: { units: 'days since 2000-01-01' } });
  add('x', 'int32', ['x'], [10, 20, 30], { layout: 'compact' });
  add('station', 'char', ['station', 'strlen'], Buffer.from('ab\0\0cdef'));
  out.addVariable('bare', 'int16', ['x'], { byteOrder: 'big' }).set([1], 7);
  const storage = { chunks: [1, 2], shuffle: true, deflate: 4, fletcher32: true };
  out
    .addVariable('t', 'float32', ['time', 'x'], { attributes: { _FillValue: -1, units: 'K' }, ...storage })
    .set([1, 1], 5);
  out
    .addVariable('both', 'int64', ['time', 'run'])
    .copyin([0, 0], new MultiArrayImpl([2, 3], Int32Array.from(counting(6, 1))));
  add('huge', 'uint64', [], [2n ** 64n - 1n]);
  add('us', 'uint16', ['x'], [1, 2, 65534]);
  add('ui', 'uint32', ['x'], [1, 2, 2 ** 32 - 2]);
  add('b', 'int8', ['x'], [-128, 0, 127]);
  add('ub', 'uint8', ['x'], [0, 1, 254]);
  add('names', 'string', ['time'], ['first', '日本']);
  out.addVariable('words', 'string', ['x'], { attributes: { _FillValue: 'none' } }).set([1], '');
  add('sky', cloud, ['x'], [8, 0, 255]);
  add('blob', blob, ['bare'], [Uint8Array.of(1, 2, 3), Uint8Array.of(255, 254, 253)]);
  add('lists', list, ['time'], [[], Int32Array.of(1, 2, 3)]);
  const first = { flag: 1, at: [0.5, 1.5], code: 'abc', sky: 0 };
  const second = { flag: 2, at: Float64Array.of(2.5, 3.5), code: Buffer.from('def'), sky: 8 };
  add('points', point, ['bare'], [first, second], { deflate: 1 });
  add('note', note, [], [{ text: 'hello', where: first, counts: [4, 5] }]);
  add('tracks', track, ['bare'], [[second], []]);
  out.addAttribute('title', 'é');
  out.addAttribute('authors', ['a', '', 'ü']);
  out.addAttribute('big', 2n ** 53n + 1n);
  out.addAttribute('usual', 8, { type: cloud });
  out.addGroup('inner');
  out.addGroup('inner/empty');
  out.addDimension('inner/x', 1);
  add('inner/deep', 'float64', ['time', 'x', out.file.rootGroup.findDimension('x')], counting(6));
  add('inner/local', cloud, [], [0]);
  out.addAttribute('level', 1, { type: 'int32', owner: 'inner' });
  out.addAttribute('ragged', [[1], [2, 3]], { type: list, owner: 'inner' });
}
