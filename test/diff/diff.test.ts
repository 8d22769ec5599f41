import { readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import fc from 'fast-check';
import { expect, it, onTestFinished, vi } from 'vitest';
import { ChunkDecoder } from '../../lib/chunks/chunk-decoder.js';
import { DecodingStore } from '../../lib/formats/hdf5/stores/decoding-store.js';
import { copy, diff, NetcdfWriter } from '../../lib/index.js';
import { fileOf } from '../append/files.js';
import { netcdf } from '../support/processes.js';
import { scratchPath } from '../support/scratch.js';

async function linesOf(a, b, options = {}, format = 'netcdf4') {
  const found = await diff(await fileOf(a, 'netcdf4'), await fileOf(b, format), options);
  return found.flatMap(({ message }) => message.split('\n'));
}

const grid = (variable, values, epoch = '2020-01-01', times = '0, 1') => `dimensions: time = UNLIMITED ; lat = 2 ;
  variables: double time(time) ; time:units = "days since ${epoch}" ; float lat(lat) ; ${variable}
  data: time = ${times} ; lat = 40.1, 50 ; t = ${values} ;`;
const FLOAT = 'float t(time, lat) ;';

it('says where values differ and by how much, and exits with 1', async () => {
  const [a, b] = [await fileOf(grid(FLOAT, '1, 2, 3, _')), await fileOf(grid(FLOAT, '1, 2.25, 5, 4'), 'zarr2')];
  expect(netcdf(['diff', a, b])).toMatchObject({
    status: 1,
    stdout: `values of t: 3 of 4 differ, by up to 2; 1 missing in one file only
  first at [0, 1] (time=2020-01-01T00:00:00Z, lat=50): 2 in A, 2.25 in B
  most at [1, 0] (time=2020-01-02T00:00:00Z, lat=40.1): 3 in A, 5 in B
`,
  });
  const first = { index: [1, 1], coordinates: { time: '2020-01-02T00:00:00Z', lat: 50 }, a: null, b: 4 };
  expect(JSON.parse(netcdf(['diff', a, b, '--json', '--tolerance', '2']).stdout)).toEqual([
    {
      kind: 'values',
      name: 't',
      count: 1,
      size: 4,
      missing: 1,
      first,
      message: expect.stringContaining('missing in A'),
    },
  ]);
  expect(netcdf(['diff', a, a])).toMatchObject({ status: 0, stdout: '', stderr: '' });
  expect(netcdf(['diff', a, b, '--tolerance', '-1']).status).toBe(2);
});

it('lists each difference in structure and attributes, but for those that are ignored', async () => {
  const a = `types: byte enum e { no = 0 } ; dimensions: x = 2 ; y = UNLIMITED ; variables: int v(x) ; int w(y) ; int only ;
    v:units = "K" ; v:n = 1 ; v:history = "a" ; :history = "a" ; :date_made = "a" ; data: w = 1 ; group: g { :a = 1 ; }`;
  const b = `types: byte enum e { no = 1 } ; dimensions: x = 3 ; y = 1 ; z = 1 ; variables: short w(z) ; int v(x) ;
    v:n = 1. ; v:units = "C" ; v:extra = 1 ; :history = "b" ; data: w = 1 ; group: g { :a = 1, 2 ; } group: h { }`;
  expect(await linesOf(a, b, { ignore: [':history', 'date_*'] })).toEqual([
    'type e: enum of int8 {no = 0} in A, enum of int8 {no = 1} in B',
    'dimension z: only in B',
    'dimension x: length 2 in A, 3 in B',
    'dimension y: unlimited only in A',
    'variable only: only in A',
    'attribute v:units: "K" in A, "C" in B',
    'attribute v:n: int32 in A, float64 in B',
    'attribute v:history: only in A',
    'attribute v:extra: only in B',
    'variable w: int32 in A, int16 in B',
    'variable w: (y) in A, (z) in B',
    'group h: only in B',
    'attribute g:a: 1 in A, [1,2] in B',
  ]);
  expect(await linesOf(a, b, { variables: ['v'], ignore: ['v:*'] })).toEqual(['dimension x: length 2 in A, 3 in B']);
  await expect(linesOf(a, b, { variables: ['nope'] })).rejects.toThrow(/no variable "nope"/);
});

it('compares physical values and dates, whatever their packing and epoch', async () => {
  const packed = grid('short t(time, lat) ; t:scale_factor = 0.1f ; t:_FillValue = -1s ;', '1, 2, _, 4');
  const plain = (values, times = '-1, 0') => grid(FLOAT, values, '2020-01-02', times);
  const same = plain('0.1, 0.2, NaN, 0.4');
  expect((await linesOf(packed, same)).map((line) => line.split(': ')[0])).toEqual([
    ...['attribute time:units', 'variable t', 'attribute t:scale_factor', 'attribute t:_FillValue'],
  ]);
  expect(await linesOf(packed, same, { decoded: true })).toEqual([]);
  expect(await linesOf(packed, same, { raw: true })).toContainEqual(expect.stringMatching(/values of t: 4 of 4/));
  expect(
    await linesOf(packed, plain('0.1, 0.2, _, 0.401', '-1, 0.5'), { decoded: true, relativeTolerance: 0.01 }),
  ).toEqual([
    'values of time: 1 of 2 differs, by up to 0.5 days',
    '  first at [1]: 2020-01-02T00:00:00Z in A, 2020-01-02T12:00:00Z in B',
  ]);
});

it('takes a float32 factor and the same as a double for one packing', async () => {
  const packed = (factor, values) => grid(`short t(time, lat) ; t:scale_factor = ${factor} ;`, values);
  const lines = await linesOf(packed('0.1f', '1, 2, 3, 4'), packed('0.1', '1, 2, 3, 5'), {}, 'zarr2');
  expect(lines[0]).toBe('values of t: 1 of 4 differs, by up to 0.1');
});

it('tells large integers, infinities, text and user types apart', async () => {
  const file = (n, f, text, member) => `types: compound c { int i ; double d(2) ; } ; int(*) list ; opaque(2) blob ;
    dimensions: x = 2 ; variables: int64 n(x) ; double f(x) ; string s(x) ; char k(x) ; c p(x) ; list l(x) ; blob o(x) ;
    data: n = 1, ${n} ; f = NaN, ${f} ; s = "a", "${text}" ; k = "a${text}" ; p = {1, {NaN, 2}}, {1, {2, ${member}}} ;
      l = {1}, {2, ${member}} ; o = 0X0000, 0X000${member} ;`;
  const a = file('9007199254740992', 'Infinity', 'b', 3);
  expect(await linesOf(a, a)).toEqual([]);
  const found = await linesOf(a, file('9007199254740993', '1e308', 'c', 4));
  expect(found.filter((line) => line.includes('first at [1]: ')).map((line) => line.slice(16))).toEqual([
    '9007199254740992 in A, 9007199254740993 in B',
    'Infinity in A, 1e+308 in B',
    '"b" in A, "c" in B',
    '"b" in A, "c" in B',
    '{"i":1,"d":[2,3]} in A, {"i":1,"d":[2,4]} in B',
    '[2,3] in A, [2,4] in B',
    '[0,3] in A, [0,4] in B',
  ]);
  expect(found[0]).toBe('values of n: 1 of 2 differs, by up to 1');
});

it.each(['netcdf4', 'zarr2', 'zarr3'] as const)('finds nothing between a file and its copy in %s', async (format) => {
  const original = await fileOf(
    `types: byte enum e { no = 0, yes = 1 } ; dimensions: t = UNLIMITED ; empty = UNLIMITED ; x = 2 ;
    variables: e flag(x) ; string s(x) ; char c(t, x) ; float never(x) ; int short_(t) ; int none(empty) ; int64 n ;
      never:a = NaNf, 0.1f ; string s:list = "a", "b" ; string s:one = "a" ; s:blank = "" ; e :choice = yes ;
    data: flag = no, yes ; s = NIL, "é" ; c = "a", "bc" ; short_ = 1 ; n = 9007199254740993 ; group: g { :x = 1UB ; }`,
    'netcdf4',
  );
  const path = scratchPath(format === 'netcdf4' ? 'copy.nc' : 'copy.zarr');
  await copy(original, path, { format, deflate: 1, onWarning() {} });
  expect([await diff(original, path), await diff(path, original)]).toEqual([[], []]);
});

function written(values, shape, chunks, name = 'test.nc') {
  const path = scratchPath(name);
  const out = NetcdfWriter.create(path, name.endsWith('.nc') ? { format: 'netcdf4' } : {});
  const dimensions = shape.map((length, dim) => out.addDimension(`d${dim}`, length));
  out
    .addVariable('v', 'float64', dimensions, { chunks, deflate: 1 })
    .writeSync({ origin: shape.map(() => 0), shape }, values);
  out.close();
  return path;
}

it('counts what a plain loop counts, whatever the chunks', async () => {
  const values = fc.array(fc.constantFrom(0, -0, 1, 1.5, 4, Number.NaN), { minLength: 24, maxLength: 24 });
  const chunks = fc.tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 6 }));
  const property = fc.asyncProperty(
    values,
    values,
    chunks,
    chunks,
    fc.constantFrom(0, 0.5),
    async (a, b, ca, cb, tolerance) => {
      const places = [...a.keys()].filter(
        (i) => Number.isNaN(a[i]) !== Number.isNaN(b[i]) || Math.abs(a[i] - b[i]) > tolerance,
      );
      const [found] = await diff(written(a, [4, 6], ca), written(b, [4, 6], cb), { tolerance });
      const index = [Math.floor(places[0] / 6), places[0] % 6];
      expect(found).toMatchObject({ count: places.length, first: { index } });
    },
  );
  await fc.assert(property, { numRuns: 25 });
});

it.each(['test.nc', 'test.zarr'])('decodes no chunk of %s that both files have alike', async (name) => {
  const [a, b, c] = [1, 1, 2].map((last) => written([1, 2, 3, last], [4], [1], name));
  const decode = vi.spyOn(ChunkDecoder.prototype, 'decode');
  onTestFinished(() => decode.mockRestore());
  expect([await diff(a, b), decode.mock.calls.length]).toEqual([[], 0]);
  expect(await diff(a, c)).toMatchObject([{ count: 1, first: { index: [3] } }]);
});

it('lets no valid range hide a change, unless values are decoded', async () => {
  const [a, b] = ['1, 2, 3, 4', '1, 2, 30, 4'].map((values) => grid(`${FLOAT} t:valid_max = 1.f ;`, values));
  expect((await linesOf(a, b))[0]).toBe('values of t: 1 of 4 differs, by up to 27');
  expect(await linesOf(a, b, { decoded: true })).toEqual([]);
});

it('tells calendars apart when it decodes, and shows times that differ by less than a date does', async () => {
  const file = (calendar, times = '0, 1') =>
    grid(`${FLOAT} time:calendar = "${calendar}" ;`, '1, 2, 3, 4', undefined, times);
  expect(await linesOf(file('standard'), file('proleptic_gregorian'), { decoded: true })).toEqual([]);
  expect(await linesOf(file('noleap'), file('360_day'), { decoded: true })).toEqual([
    'attribute time:calendar: "noleap" in A, "360_day" in B',
  ]);
  expect((await linesOf(file('noleap'), file('noleap', '0, 1.000000000001')))[1]).toMatch(
    /1 in A, 1.000000000001 in B/,
  );
});

it("compares a chosen variable's dimension in whatever group it lies", async () => {
  const file = (length) => `group: a { dimensions: x = ${length} ; } group: b { variables: int v(/a/x) ; }`;
  expect(await linesOf(file(2), file(3), { variables: ['b/v'] })).toEqual(['dimension a/x: length 2 in A, 3 in B']);
});

it('decodes no compounds whose chunks are alike, but those that point into a heap', async () => {
  const file = (number, item) => `types: compound plain { int i ; } ; int(*) list ; compound listed { list l ; } ;
    dimensions: x = UNLIMITED ; variables: plain p(x) ; listed q(x) ; data: p = {${number}} ; q = {{${item}}} ;`;
  const read = vi.spyOn(DecodingStore.prototype, 'read');
  onTestFinished(() => read.mockRestore());
  expect([await linesOf(file(1, 1), file(1, 1), { variables: ['p'] }), read.mock.calls.length]).toEqual([[], 0]);
  expect((await linesOf(file(1, 1), file(2, 2))).filter((line) => line.startsWith('values'))).toHaveLength(2);
});

it('says which file and variable cannot be read', async () => {
  const [a, b] = [1, 2].map(() => written([1, 2], [2], [2], 'test.zarr'));
  const chunk = readdirSync(b, { recursive: true, encoding: 'utf8' }).find((name) => basename(name) === '0') as string;
  writeFileSync(join(b, chunk), 'damaged');
  await expect(diff(a, b)).rejects.toMatchObject({ message: expect.stringContaining(b), variable: 'v' });
});
