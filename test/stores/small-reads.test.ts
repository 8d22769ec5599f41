import { readFileSync, truncateSync } from 'node:fs';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { NetcdfDataset, NetcdfFile, RawStore, Variable } from '../../lib/index.js';
import { netcdfError } from '../support/errors.js';
import { ncgen, python } from '../support/oracles.js';
import { scratchPath } from '../support/scratch.js';

const SHAPE = [5, 12, 300];
const TYPES = ['i1', 'u1', 'i2', 'u2', 'i4', 'u4', 'i8', 'u8', 'f4', 'f8'];

// Random bits, among them NaNs of every kind. NumPy's copy of each variable goes beside the file.
const WRITE = `
import sys, netCDF4, numpy as np
path, kind = sys.argv[1:]
random = np.random.default_rng(1)
storage = {'deflated': dict(zlib=True, chunksizes=(2, 5, 64)), 'chunked': dict(chunksizes=(2, 5, 64))}.get(kind, {})
with netCDF4.Dataset(path, 'w', format='NETCDF3_64BIT_DATA' if kind == 'classic' else 'NETCDF4') as file:
    for name, length in zip('tyx', (5 if kind == 'contiguous' else None, 12, 300)): file.createDimension(name, length)
    for type in ${JSON.stringify(TYPES)}:
        values = np.frombuffer(random.bytes(18000 * int(type[1])), type).reshape(5, 12, 300).copy()
        if type == 'f4': values.view('u4')[..., ::7] |= 0x7f800000
        if type == 'f8': values.view('u8')[..., ::7] |= np.uint64(0x7ff0000000000000)
        variable = file.createVariable(type, type, tuple('tyx'), **storage)
        variable.set_auto_maskandscale(False)
        variable[:] = values
        values.tofile(path + type)
    packed = file.createVariable('packed', 'i2', tuple('tyx'), fill_value=3, **storage)
    packed[:] = random.integers(-9, 9, (5, 12, 300))
    packed.scale_factor, packed.add_offset = 0.1, 250.0
    packed[:].filled(np.nan).tofile(path + 'packed')
    file.createVariable('time', 'f8', ('t',))[:] = [1, 2, 3, 4, 5]`;

function make(kind) {
  const path = scratchPath();
  python(WRITE, path, kind);
  return path;
}

const bytesOf = (values) => Buffer.from(values.buffer, values.byteOffset, values.byteLength);
const range = (length, most) =>
  fc
    .nat(length - 1)
    .chain((start) => fc.tuple(fc.constant(start), fc.integer({ min: 1, max: Math.min(most, length - start) })));
const box = fc.oneof(
  fc.tuple(range(SHAPE[0], 1), range(SHAPE[1], 1), range(SHAPE[2], 300)),
  fc.tuple(range(SHAPE[0], 3), range(SHAPE[1], 6), range(SHAPE[2], 20)),
);

function bytesOfBox(all, width, [[t0, times], [y0, rows], [x0, columns]]) {
  const parts = [];
  for (let t = t0; t < t0 + times; t++) {
    for (let y = y0; y < y0 + rows; y++) {
      const start = ((t * SHAPE[1] + y) * SHAPE[2] + x0) * width;
      parts.push(all.subarray(start, start + columns * width));
    }
  }
  return Buffer.concat(parts);
}

function checkBoxes(variable, all) {
  const Storage = variable.toArray().constructor;
  const property = fc.property(box, (ranges) => {
    const [origin, shape] = [0, 1].map((part) => ranges.map((each) => each[part]));
    const expected = bytesOfBox(all, Storage.BYTES_PER_ELEMENT, ranges);
    const size = shape[0] * shape[1] * shape[2];
    const results = [
      variable.toArray(new Storage(size), origin, shape),
      variable.toArray(undefined, origin, shape),
      variable.copyout(origin, shape).storage,
      variable.readSync({ origin, shape }, { into: new Storage(size + 3) }).storage,
    ];
    return results.every((result) => bytesOf(result).equals(expected));
  });
  fc.assert(property, { numRuns: 60 });
}

describe.each(['classic', 'contiguous', 'chunked', 'deflated'])('small boxes of a %s file', (kind) => {
  let path = '';
  beforeAll(() => {
    path = make(kind);
  });

  it.each(['auto', 'mmap', 'pread', 'memory'])('have the bits that NumPy wrote, from %s', (io) => {
    const file = io === 'memory' ? NetcdfFile.openInMemorySync(path) : NetcdfFile.openSync(path, { io });
    for (const type of TYPES) checkBoxes(file.variable(type), readFileSync(path + type));
    expect([...file.variable('time').toArray(new Float64Array(3), [1], [3])]).toEqual([2, 3, 4]);
    file.close();
  });

  it('are unpacked as netCDF4-python unpacks them', () => {
    const dataset = NetcdfDataset.openSync(path);
    checkBoxes(dataset.variable('packed'), readFileSync(`${path}packed`));
    dataset.close();
  });
});

it('reads every box of a small array as a plain loop does, whole rows and planes among them', () => {
  const values = Array.from({ length: 24 }, (_, index) => index);
  const cdl = `netcdf a { dimensions: t = unlimited, y = 3, x = 4, one = 1; variables: short v(t, y, one, x), w(t), s;
    data: v = ${values}; w = 1, 2; s = 7; }`;
  const file = NetcdfFile.openSync(ncgen(cdl));
  const v = file.variable('v');
  const property = fc.property(range(2, 2), range(3, 3), range(4, 4), (t, y, x) => {
    const isIn = ([start, length], index) => index >= start && index < start + length;
    const expected = values.filter(
      (n) => isIn(t, Math.floor(n / 12)) && isIn(y, Math.floor(n / 4) % 3) && isIn(x, n % 4),
    );
    expect([...v.copyout([t[0], y[0], 0, x[0]], [t[1], y[1], 1, x[1]]).storage]).toEqual(expected);
  });
  fc.assert(property, { numRuns: 500 });
  const wholes = file.variables.map((variable) => variable.readSync());
  expect(wholes.map(({ shape, storage }) => [shape, [...storage]])).toEqual([
    [[2, 3, 1, 4], values],
    [[2], [1, 2]],
    [[], [7]],
  ]);
  file.close();
});

describe('a small read from the mapping', () => {
  const into = new Int32Array(8);
  function openMapped() {
    const path = make('classic');
    const file = NetcdfFile.openSync(path, { io: 'mmap' });
    const variable = file.variable('i4');
    for (let n = 0; n < 3; n++) variable.toArray(into, [4, 0, 0], [1, 1, 8]);
    return { path, file, variable };
  }

  it('refuses what a large one refuses', () => {
    const { file, variable } = openMapped();
    for (const origin of [
      [0, 0, 293],
      [5, 0, 0],
      [0, -1, 0],
    ]) {
      expect(() => variable.toArray(into, origin, [1, 1, 8])).toThrow(netcdfError('INVALID_RANGE'));
    }
    for (const origin of [
      [0, 0],
      [0, 0, 0, 0],
      [0, 0.5, 0],
      [0, '1', 0],
    ]) {
      expect(() => variable.toArray(into, origin, [1, 1, 8])).toThrow(netcdfError('INVALID_ARGUMENT'));
    }
    const section = { origin: [0, 0, 0], shape: [1, 1, 9] };
    expect(() => variable.readSync(section, { into })).toThrow(netcdfError('INVALID_ARGUMENT', 'holds 8'));
    expect(() => variable.readSync(section, { inot: into })).toThrow(netcdfError('INVALID_ARGUMENT', 'inot'));
    expect(() => variable.get([0, 12, 0])).toThrow(netcdfError('INVALID_RANGE'));
    expect(variable.toArray(into, section.origin, section.shape).length).toBe(9);
    file.close();
  });

  it('fails once the file is cut short', () => {
    const { path, file, variable } = openMapped();
    truncateSync(path, 5000);
    expect(() => variable.toArray(into, [4, 0, 0], [1, 1, 8])).toThrow(netcdfError('TRUNCATED'));
    expect(() => variable.get([4, 0, 0])).toThrow(netcdfError('TRUNCATED'));
    file.close();
  });

  it('fails once the file is closed, though another has taken its addresses', () => {
    const first = openMapped();
    first.file.close();
    const second = openMapped();
    expect(() => first.variable.toArray(into, [4, 0, 0], [1, 1, 8])).toThrow(netcdfError('CLOSED'));
    expect(() => first.variable.get([4, 0, 0])).toThrow(netcdfError('CLOSED'));
    second.file.close();
  });

  it("does not bypass a subclass's own way of reading", () => {
    class Negated extends RawStore {
      override readSync(request) {
        super.readSync(request);
        request.into[0] *= -1;
      }
    }
    const { file, variable } = openMapped();
    const source = file.sendIospMessage(NetcdfFile.IOSP_MESSAGE_RANDOM_ACCESS_FILE);
    const store = new Negated(source, { dtype: 'int8', bigEndian: true, offset: 0, strides: [1] });
    const magic = new Variable({ name: 'magic', type: 'int8', dimensions: [variable.dimensions[2]], store });
    expect([...magic.toArray(new Int8Array(2), [0], [2])]).toEqual([-'C'.charCodeAt(0), 'D'.charCodeAt(0)]);
    file.close();
  });
});
