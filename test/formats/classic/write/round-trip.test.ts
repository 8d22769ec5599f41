import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { MultiArrayImpl, NetcdfFile, NetcdfWriter } from '../../../../lib/index.js';
import { describeFile, digest } from '../../../support/describe.js';
import { fitSection, indexesOf, offsetOf, product } from '../../../support/naive.js';
import { describeWithC } from '../../../support/netcdf-c.js';
import { ncgen, python } from '../../../support/oracles.js';
import { scratchFolder, scratchPath } from '../../../support/scratch.js';

/** The C library's default fills, from netcdf.h. */
const FILLS = {
  int8: -127,
  char: 0,
  int16: -32767,
  int32: -2147483647,
  float32: 9.969209968386869e36,
  float64: 9.969209968386869e36,
  uint8: 255,
  uint16: 65535,
  uint32: 4294967295,
  int64: -9223372036854775806n,
  uint64: 18446744073709551614n,
};
const TYPES = Object.keys(FILLS);
const FORMATS = ['classic', '64bit-offset', 'cdf5'];
const LENGTHS = { t: 0, a: 1, b: 3, c: 5 };

const numbers = fc.array(fc.nat(1000), { minLength: 12, maxLength: 12 });
const kinds = fc.constantFrom(
  'add',
  'add',
  'write',
  'write',
  'write',
  'write',
  'note',
  'remove',
  'rename',
  'sync',
  'reopen',
  'read',
);
const histories = fc.tuple(
  fc.constantFrom(...FORMATS),
  fc.array(fc.tuple(kinds, numbers), { maxLength: 25, size: 'max' }),
);

/** Does each step to a writer, and to maps from offsets to values that stand for the file. */
class Replay {
  variables = [];
  records = 0;
  serial = 0;

  constructor(path, format) {
    Object.assign(this, { path, format, out: NetcdfWriter.create(path, { format }) });
    for (const [name, length] of Object.entries(LENGTHS)) this.out.addDimension(name, length || 'unlimited');
  }

  step(kind, draws) {
    const variable = this.variables[draws[11] % this.variables.length];
    if (variable || ['add', 'sync', 'reopen'].includes(kind)) this[kind](draws, variable);
  }

  add([type, rank, isRecord, hasFill, ...picks]) {
    const dtype = TYPES[type % (this.format === 'cdf5' ? 11 : 6)];
    const dimensions = [...(isRecord % 2 ? ['t'] : []), ...picks.slice(0, rank % 3).map((pick) => 'abc'[pick % 3])];
    const fill = hasFill % 3 === 0 ? 99 : undefined;
    const name = `v${this.serial++}`;
    this.out.addVariable(name, dtype, dimensions, { attributes: fill ? { _FillValue: fill } : {} });
    this.variables.push({ name, dtype, dimensions, fill: fill ?? FILLS[dtype], cells: new Map() });
  }

  write(draws, { name, dimensions, cells }) {
    const room = dimensions.map((dimension) => LENGTHS[dimension] || this.records + 12);
    const section =
      draws[10] % 3 ? fitSection(room, draws) : { origin: room.map(() => 0), shape: room, stride: room.map(() => 1) };
    const values = indexesOf(section.shape).map((index, n) => {
      const at = index.map((step, dim) => section.origin[dim] + step * section.stride[dim]);
      if (dimensions[0] === 't') this.records = Math.max(this.records, at[0] + 1);
      cells.set(offsetOf(room, at), (n + draws[9]) % 90);
      return (n + draws[9]) % 90;
    });
    this.out.variable(name).writeSync(section, Float64Array.from(values));
  }

  read(_draws, variable) {
    expect(this.out.variable(variable.name).toArray()).toEqual(this.valuesOf(variable));
  }

  note([length], { name }) {
    this.out.addAttribute(`note${length % 3}`, 'x'.repeat(length * 7), { owner: name });
  }

  remove(_draws, variable) {
    this.out.removeVariable(variable.name);
    this.variables.splice(this.variables.indexOf(variable), 1);
  }

  rename(_draws, variable) {
    this.out.renameVariable(variable.name, `${variable.name}é`);
    variable.name += 'é';
  }

  sync() {
    this.out.sync();
  }

  reopen() {
    this.out.close();
    this.out = NetcdfWriter.open(this.path);
  }

  valuesOf({ dtype, dimensions, fill, cells }) {
    const length = product(dimensions.map((dimension) => LENGTHS[dimension] || this.records));
    return new MultiArrayImpl(
      [length],
      Array.from({ length }, (_, at) => cells.get(at) ?? fill),
      dtype,
    ).storage;
  }
}

it('writes random definitions, values and updates that the C library reads back', () => {
  const folder = scratchFolder();
  const replays = fc.sample(histories, 150).map(([format, steps], n) => {
    const replay = new Replay(join(folder, `${n}.nc`), format);
    for (const [kind, draws] of steps) replay.step(kind, draws);
    replay.out.close();
    return replay;
  });
  describeWithC(replays.map(({ path }) => path)).forEach((read, n) => {
    const replay = replays[n];
    const wanted = replay.variables.map((v) => [v.name, v.dtype, v.dimensions, digest(replay.valuesOf(v))]);
    expect(read.variables.map((v) => [v.name, v.dtype, v.dimensions, v.values])).toEqual(wanted);
    expect(read.dimensions[0]).toEqual(['t', replay.records, true]);
    expect(read.variables.map((v) => v.attributes)).toEqual(
      describeFile(NetcdfFile.openSync(replay.path)).variables.map((v) => v.attributes),
    );
  });
});

it('reads random files that the C library writes', () => {
  const folder = scratchFolder();
  python(
    `import netCDF4, numpy, sys
random = numpy.random.default_rng(7)
noise = lambda dtype, shape: numpy.frombuffer(random.bytes(int(numpy.prod(shape)) * numpy.dtype(dtype).itemsize), dtype).reshape(shape)
for n in range(90):
    types = 'S1 i1 i2 i4 f4 f8 u1 u2 u4 i8 u8'.split()[:11 if n % 3 == 2 else 6]
    lengths = dict(zip('tabc', random.integers(1, 6, 4)))
    with netCDF4.Dataset(f'{sys.argv[1]}/{n}.nc', 'w', format='NETCDF3_' + ['CLASSIC', '64BIT_OFFSET', '64BIT_DATA'][n % 3]) as f:
        for name, length in lengths.items(): f.createDimension(name, None if name == 't' else length)
        for k in range(random.integers(1, 6)):
            dimensions = ['t'][:random.integers(2)] + list(random.choice(list('abc'), random.integers(3)))
            v = f.createVariable(f'v{k}', random.choice(types), dimensions)
            v.setncattr('a' * (k + 1), noise(random.choice(types[1:]), [random.integers(4)]))
            if random.random() < 0.8: v[...] = noise(v.dtype, [lengths[d] for d in dimensions])`,
    folder,
  );
  const paths = Array.from({ length: 90 }, (_, n) => join(folder, `${n}.nc`));
  expect(paths.map((path) => describeFile(NetcdfFile.openSync(path)))).toEqual(describeWithC(paths));
});

it.each([
  ['classic', 'nc3'],
  ['64bit-offset', 'nc6'],
  ['cdf5', 'nc5'],
])('writes the very bytes that ncgen does, padding included (%s)', (format, kind) => {
  const theirs = ncgen(
    `netcdf x { dimensions: t = unlimited; x = 3; variables: short a(t, x); a:units = "K"; byte b(x); char c(t); double d;
    :v = 1.5f, 2.f; data: a = 1, 2, 3, 4, _, _; c = "xy"; }`,
    kind,
  );
  const path = scratchPath();
  const out = NetcdfWriter.create(path, { format });
  out.addDimension('t', 'unlimited');
  out.addDimension('x', 3);
  const a = out.addVariable('a', 'int16', 't x', { attributes: { units: 'K' } });
  a.writeSync('0,:', [1, 2, 3]);
  a.set([1, 0], 4);
  out.addVariable('b', 'int8', ['x']);
  out.addVariable('c', 'char', ['t']).writeSync(':', Buffer.from('xy'));
  out.addVariable('d', 'float64');
  out.addAttribute('v', [1.5, 2], { type: 'float32' });
  out.close();
  expect(readFileSync(path)).toEqual(readFileSync(theirs));
});

it('keeps data that was written before more variables were added, however much', () => {
  const path = scratchPath();
  const out = NetcdfWriter.create(path);
  out.addDimension('t', 'unlimited');
  out.addDimension('x', 150_001);
  const expected = Array.from({ length: 70 }, (_, n) => {
    const length = n < 3 ? 150_001 : 1;
    const values = Int32Array.from({ length: 2 * length }, (_value, at) => at * (n + 1));
    out
      .addVariable(`v${n}`, 'int32', n < 3 ? 't x' : 't')
      .copyin(n < 3 ? [0, 0] : [0], new MultiArrayImpl(n < 3 ? [2, length] : [2], values));
    return digest(values);
  });
  out.close();
  expect(describeWithC([path])[0].variables.map(({ values }) => values)).toEqual(expected);
});
