import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import {
  ArrayMultiArray,
  Attribute,
  arrayStore,
  copy,
  Dimension,
  forEachIndex,
  MultiArrayImpl,
  NetcdfDataset,
  NetcdfFile,
  NetcdfWriter,
  RawStore,
  selectionBounds,
  Variable,
} from '../../lib/index.js';
import { netcdfError } from '../support/errors.js';
import { NAIVE_MAPS, offsetOf, valuesOf } from '../support/naive.js';
import { python } from '../support/oracles.js';
import { scratchFolder, scratchPath } from '../support/scratch.js';

const SHAPE = [2, 3];

/** Attributes are `[value, type]`. */
const CASES = {
  scaled: {
    type: 'int16',
    values: [10, 20, -9, 40, -50, 60],
    attributes: { scale_factor: [0.5, 'float32'], add_offset: [100, 'float32'], _FillValue: [-9, 'int16'] },
  },
  unsigned: {
    type: 'int8',
    values: [-1, -128, 127, 0, -2, 5],
    attributes: { _Unsigned: ['true'], scale_factor: [2, 'float64'], _FillValue: [-2, 'int8'] },
  },
  ranged: {
    type: 'int32',
    values: [-1, 0, 7, 8, 100, 101],
    attributes: { valid_range: [[0, 100], 'int32'], missing_value: [7, 'int32'], scale_factor: [0.25, 'float64'] },
  },
  floats: { type: 'float32', values: [1.5, -999.9, 3, 4, 5, 6], attributes: { _FillValue: [-999.9, 'float32'] } },
  wide: {
    type: 'int64',
    values: [1, 2, 3, -4, 5, 2 ** 40],
    attributes: { _FillValue: [3, 'int64'], scale_factor: [0.5, 'float64'] },
  },
};

const UNPACK = `
import json, sys, netCDF4, numpy
file, results = netCDF4.Dataset('cases', 'w', diskless=True), {}
file.createDimension('n', 6)
for name, case in json.loads(sys.argv[1]).items():
    attributes = {key: numpy.array(a[0], a[1]) if len(a) > 1 else a[0] for key, a in case['attributes'].items()}
    v = file.createVariable(name, case['type'], ['n'], fill_value=attributes.pop('_FillValue', None))
    v[:] = numpy.array(case['values'], case['type'])
    v.setncatts(attributes)
    results[name] = v[:].astype('f8').tolist()
print(json.dumps(results))`;

/** A store as someone would write it who knows nothing of packing, and trusts the length of `into`. */
function naiveStore(values, shape = SHAPE) {
  const readSync = ({ selection, into }) => {
    const picked = [];
    forEachIndex(selection, (index) => picked.push(values[offsetOf(shape, index)]));
    for (let n = 0; n < into.length; n++) into[n] = into instanceof BigInt64Array ? BigInt(picked[n]) : picked[n];
  };
  return {
    readSync,
    read: async (request) => readSync(await request),
    writeSync: ({ selection, from }) =>
      forEachIndex(selection, (index, n) => (values[offsetOf(shape, index)] = from[n])),
  };
}

const STORES = {
  'without get': ({ values }) => naiveStore(values),
  'with get': ({ values }) => ({ ...naiveStore(values), get: (index) => values[offsetOf(SHAPE, index)] }),
  'spread over a built-in one': ({ values }) => {
    const { info, get, ...rest } = arrayStore(new MultiArrayImpl('int8', SHAPE));
    return { ...rest, ...naiveStore(values) };
  },
  'in memory, of another type than the variable': ({ values }) => arrayStore(new MultiArrayImpl(SHAPE, values)),
  'that extends RawStore': ({ type, values }, source) => {
    const { readSync, read } = naiveStore(values);
    class Own extends RawStore {
      readSync = readSync;
      read = read;
      get = undefined;
    }
    return new Own(source, { dtype: type, bigEndian: false, offset: 0, strides: [0, 0] });
  },
};

const attributesOf = ({ attributes }) =>
  Object.entries(attributes).map(([name, [value, type]]) => new Attribute(name, value, type));

/** A file holds "CASES", and then JSON with the kind of store and its first time. */
class CasesProvider {
  fileTypeId = 'Cases';
  fileTypeDescription = 'The cases of this test';
  isValidFile = (source) => Buffer.from(source.bytes(0, 5)).toString() === 'CASES';
  open(source, file) {
    const { kind, start } = JSON.parse(Buffer.from(source.bytes(5, source.size - 5)).toString());
    const dimensions = ['time', 'x'].map((name, dim) => file.addDimension(undefined, new Dimension(name, SHAPE[dim])));
    const units = new Attribute('units', 'days since 2020-01-01');
    const time = { name: 'time', type: 'int32', dimensions: [dimensions[0]], attributes: [units] };
    file.addVariable(undefined, new Variable({ ...time, store: naiveStore([start, start + 1], [2]) }));
    for (const [name, each] of Object.entries(CASES)) {
      const store = STORES[kind](each, source);
      file.addVariable(
        undefined,
        new Variable({ name, type: each.type, dimensions, attributes: attributesOf(each), store }),
      );
    }
  }
  close() {}
}

function casesFile(kind = 'without get', start = 0, path = scratchPath('a.cases')) {
  writeFileSync(path, `CASES${JSON.stringify({ kind, start })}`);
  return path;
}

let expected: Record<string, number[]>;
beforeAll(() => {
  expected = JSON.parse(python(UNPACK, JSON.stringify(CASES)), (_, value) => value ?? Number.NaN);
  NetcdfFile.registerIOProvider(CasesProvider);
});
const opened = [];
afterAll(() => {
  for (const dataset of opened) dataset.close();
});
function open(location) {
  opened.push(NetcdfDataset.openSync(location));
  return opened.at(-1);
}

describe.each(Object.keys(STORES))('a store %s', (kind) => {
  it.each(Object.keys(CASES))('gives the values of netCDF4-python for "%s", by every way of reading', async (name) => {
    const variable = open(casesFile(kind)).variable(name);
    const wanted = expected[name];
    expect(wanted.some(Number.isNaN)).toBe(true);
    expect([...variable.toArray()]).toEqual(wanted);
    expect([...(await variable.read()).storage]).toEqual(wanted);
    expect(valuesOf({ shape: SHAPE, at: (index) => variable.get(index) })).toEqual(wanted);
    expect([...variable.readSync(undefined, { dtype: 'float64' }).storage]).toEqual(wanted);
    expect((await variable.read(undefined, { into: new Array(6) })).storage).toEqual(wanted);
    expect([...variable.toArray(new Float64Array(8).fill(-1))]).toEqual([...wanted, -1, -1]);
    expect([...(await variable.readPoints([1, 2, 0, 1, 1, 2])).storage]).toEqual([wanted[5], wanted[1], wanted[5]]);
    expect([...variable.blocksSync({ maxBytes: 16 })].flatMap(({ array }) => [...array.storage])).toEqual(wanted);
    expect([...variable.raw.toArray()].map(Number)).toEqual(
      CASES[name].values.map(name === 'floats' ? Math.fround : Number),
    );
  });
});

describe('a store that does not unpack', () => {
  it('serves any chain of views', () => {
    const variable = open(casesFile()).variable('scaled');
    const map = fc.tuple(fc.constantFrom('flip', 'transpose', 'decimate'), fc.nat(1));
    fc.assert(
      fc.property(fc.array(map, { maxLength: 4 }), (maps) => {
        let [view, naive] = [variable, { shape: SHAPE, at: (index) => expected.scaled[offsetOf(SHAPE, index)] }];
        for (const [name, dim] of maps) {
          const rest = { flip: [], transpose: [1 - dim], decimate: [[true, false, true]] }[name];
          [view, naive] = [view[name](dim, ...rest), NAIVE_MAPS[name](naive, dim, ...rest)];
        }
        expect([...view.toArray()]).toEqual(valuesOf(naive));
      }),
    );
  });

  it('is converted with a check of the range, and leaves the rest of a long buffer alone', () => {
    const { raw } = open(casesFile()).variable('scaled');
    expect(() => raw.readSync(undefined, { dtype: 'uint8' })).toThrow(netcdfError('VALUE_OUT_OF_RANGE', 'scaled'));
    expect([...raw.readSync('0,:', { dtype: 'int64' }).storage]).toEqual([10n, 20n, -9n]);
    expect([...raw.toArray(new Int16Array(4).fill(7), [0, 0], [1, 2])]).toEqual([10, 20, 7, 7]);
  });

  it('shows no earlier memory where it leaves elements out', () => {
    const store = { readSync() {}, async read() {} };
    const variable = new Variable({ name: 'v', type: 'int32', dimensions: [new Dimension('x', 3)], store });
    expect([...variable.toArray(Int32Array.of(1, 2, 3))]).toEqual([0, 0, 0]);
  });

  it('can fetch the box around a selection', () => {
    const boxes = [];
    const store = { readSync: ({ selection }) => boxes.push(selectionBounds(selection)), async read() {} };
    const dimensions = [new Dimension('y', 9), new Dimension('x', 9)];
    const variable = new Variable({ name: 'v', type: 'int8', dimensions, store });
    variable.flip(0).transpose(0, 1).readSync('1:5:2,0:1');
    variable.readPointsSync([4, 7, 2, 8]);
    expect(boxes).toEqual([
      { low: [7, 1], high: [8, 5] },
      { low: [2, 7], high: [4, 8] },
    ]);
  });

  it('is unpacked in a reduction and in a join', async () => {
    const [a, b, , d, e, f] = expected.scaled;
    const means = open(casesFile()).select('scaled').reduce('mean', { over: 'time' });
    expect([...means.toArray()]).toEqual([(a + d) / 2, (b + e) / 2, f]);
    const joined = open([casesFile('with get', 2), casesFile('without get', 0)]);
    for (const [name, values] of Object.entries(expected)) {
      expect([...joined.variable(name).toArray()]).toEqual([...values, ...values]);
      expect([...(await joined.variable(name).read()).storage]).toEqual([...values, ...values]);
    }
  });

  it('is unpacked by the attributes that NcML gives it, and once if the document asks for that too', () => {
    const folder = scratchFolder();
    casesFile('without get', 0, join(folder, 'a.cases'));
    const through = (attributes, body) => {
      const xmlns = 'http://www.unidata.ucar.edu/namespaces/netcdf/ncml-2.2';
      const path = join(folder, `${opened.length}.ncml`);
      writeFileSync(path, `<netcdf xmlns="${xmlns}" location="a.cases" ${attributes}>${body}</netcdf>`);
      return [...open(path).variable('scaled').toArray()];
    };
    const offset = '<variable name="scaled"><attribute name="add_offset" type="float" value="0"/></variable>';
    expect(through('', offset)).toEqual(expected.scaled.map((value) => value - 100));
    expect(through('enhance="all"', '')).toEqual(expected.scaled);
  });

  it('is copied as it is stored', async () => {
    const path = scratchPath();
    await copy(casesFile(), path, { format: 'netcdf4' });
    const script = `import json, sys, netCDF4
print(json.dumps({n: v[:].astype('f8').ravel().tolist() for n, v in netCDF4.Dataset(sys.argv[1]).variables.items()}))`;
    expect(JSON.parse(python(script, path), (_, value) => value ?? Number.NaN)).toEqual({ ...expected, time: [0, 1] });
  });
});

/** A writer whose one variable is kept by `store`, packed as `(value - 100) / 0.5`. */
function packedIn(store) {
  class Writer {
    create() {}
    storeFor = () => store;
    flush() {}
    close() {}
    abort() {}
  }
  const out = NetcdfWriter.create(scratchPath(), { provider: Writer });
  opened.push(out);
  const dimensions = SHAPE.map((length, dim) => out.addDimension(`d${dim}`, length));
  return out.addVariable('v', 'int16', dimensions, { pack: { scale: 0.5, offset: 100 } });
}

describe('a packed write', () => {
  const KEEPERS = {
    'a store': (values) => naiveStore(values),
    'a store that can be awaited': (values) => {
      const store = naiveStore(values);
      return { ...store, write: async (request) => store.writeSync(request) };
    },
    'a subclass of MultiArray': (values) =>
      arrayStore(new ArrayMultiArray([values.subarray(0, 3), values.subarray(3)]), { writable: true }),
  };

  it.each(Object.keys(KEEPERS))('reaches %s as stored values', async (kind) => {
    const values = new Int16Array(6);
    const variable = packedIn(KEEPERS[kind](values));
    variable.writeSync('0,:', [105, Number.NaN, 99.4]);
    await variable.flip(1).write('1,0:1', Float32Array.of(101, 102));
    variable.set([1, 0], 90);
    expect([...values]).toEqual([10, -32767, -1, -20, 4, 2]);
    expect(() => variable.writeSync('0,:', [100, 100, 1e6])).toThrow(netcdfError('VALUE_OUT_OF_RANGE'));
    expect([...variable.toArray()]).toEqual([105, Number.NaN, 99.5, 90, 102, 101]);
  });

  it('applies both packings where one packed variable keeps the values of another', async () => {
    const values = new Int16Array(6);
    const outer = packedIn(arrayStore(packedIn(naiveStore(values)), { writable: true }));
    outer.writeSync('0,:', [160, 170, 180]);
    expect([...values.subarray(0, 3)]).toEqual([40, 80, 120]);
    expect([...outer.readSync('0,:').storage]).toEqual([160, 170, 180]);
    expect([...(await outer.read('0,:')).storage]).toEqual([160, 170, 180]);
    expect(outer.get([0, 1])).toBe(170);
  });
});

it.each(['classic', 'netcdf4'])('takes no second pass for %s files, written, read or joined', (format) => {
  const layouts = format === 'netcdf4' ? [{}, { deflate: 1 }] : [{}];
  const paths = [0, 1].map((time) => {
    const path = scratchPath();
    const out = NetcdfWriter.create(path, { format });
    out.addDimension('time', 1);
    out.addVariable('time', 'int32', ['time'], { attributes: { units: 'days since 2020-01-01' } }).set([0], time);
    for (const [n, layout] of layouts.entries())
      expect(out.addVariable(`v${n}`, 'int16', ['time'], layout).store.unpacks).toBe(true);
    out.close();
    return path;
  });
  for (const dataset of [open(paths[0]), open(paths)])
    expect(dataset.variables.filter(({ raw, store }) => !(raw.store.unpacks && store.unpacks))).toEqual([]);
});
