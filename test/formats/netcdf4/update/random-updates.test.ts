import fc from 'fast-check';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { NetcdfFile, NetcdfWriter } from '../../../../lib/index.js';
import { scratchPath } from '../../../support/scratch.js';
import { PythonSession } from './python-session.js';

/** Set UPDATE_RUNS for a longer run. */
const RUNS = Number(process.env.UPDATE_RUNS ?? 3);
const FILL = -1;

/** A file as plain data. A length of null is that of the unlimited dimension, `records`. */
interface Model {
  records: number;
  dimensions: [name: string, length: number | null][];
  attributes: Record<string, number>;
  variables: { name: string; dimensions: string[]; attributes: Record<string, number>; values: number[] }[];
}

/** A change in its two forms. One without Python code is ours alone. */
interface Change {
  ours(out: NetcdfWriter): void;
  python?: string;
}

type Pick = (limit: number) => number;

const python = new PythonSession();
afterAll(() => python.close());
beforeAll(() =>
  python.run(`import h5py, netCDF4
def attributes(o): return {n: int(o.getncattr(n)) for n in o.ncattrs() if n != '_FillValue'}
def model(f):
    f.set_auto_mask(False)
    return {'records': sum(len(d) for d in f.dimensions.values() if d.isunlimited()), 'attributes': attributes(f),
        'dimensions': [[n, None if d.isunlimited() else len(d)] for n, d in f.dimensions.items()],
        'variables': [{'name': n, 'dimensions': v.dimensions, 'attributes': attributes(v), 'values': v[...].ravel().tolist()}
            for n, v in f.variables.items()]}
def check_scales(path):
    with h5py.File(path) as f:
        for d in f.values():
            for axis, scales in enumerate(d.attrs.get('DIMENSION_LIST', [])):
                assert len(scales) == 1 and f[scales[0]].name and h5py.h5ds.is_attached(d.id, f[scales[0]].id, axis), d.name
            for user, axis in d.attrs.get('REFERENCE_LIST', []):
                assert f[user].name and f[user].dims[axis][0] == d, d.name`),
);

function modelOf(file: NetcdfFile): Model {
  const numbers = ({ attributes }: { attributes: NetcdfFile['rootGroup']['attributes'] }) =>
    Object.fromEntries(
      attributes.filter(({ name }) => name !== '_FillValue').map((one) => [one.name, Number(one.values[0])]),
    );
  const { dimensions, variables } = file.rootGroup;
  return {
    records: dimensions.find((one) => one.isUnlimited)?.length ?? 0,
    dimensions: dimensions.map(({ name, length, isUnlimited }) => [name, isUnlimited ? null : length]),
    attributes: numbers(file.rootGroup),
    variables: variables.map((one) => ({
      name: one.name,
      dimensions: one.dimensions.map(({ name }) => name),
      attributes: numbers(one),
      values: [...one.toArray()].map(Number),
    })),
  };
}

const lengthOf = (model: Model, name: string) => model.dimensions.find(([own]) => own === name)?.[1] ?? model.records;
const rowLength = (model: Model, dimensions: string[]) =>
  dimensions.slice(1).reduce((size, name) => size * lengthOf(model, name), 1);
const isRecords = (model: Model, dimensions: string[]) => dimensions[0] === model.dimensions[0][0];

/** Variables and dimensions draw on the same few names, so that coordinate variables come and go. */
function freeName(taken: string[], pick: Pick, prefix: string): string | undefined {
  const free = [...'abcdef'].map((letter) => prefix + letter).filter((name) => !taken.includes(name));
  return free[pick(free.length)];
}

/** Each changes the model, and tells how to do the same to a file. `isOurs` allows what the C library gets wrong. */
const CHANGES: ((model: Model, pick: Pick, isOurs: boolean) => Change | undefined)[] = [
  function writeRows(model, pick) {
    const variable = model.variables[pick(model.variables.length)];
    const { name, dimensions, values } = variable;
    const grows = isRecords(model, dimensions);
    const length = lengthOf(model, dimensions[0]);
    const first = grows && pick(3) > 0 ? length + pick(5) * Number(pick(4) === 0) : pick(length);
    const count = grows ? [1, 1, 1, 2, 40][pick(5)] : 1;
    const row = rowLength(model, dimensions);
    const given = Array.from({ length: count * row }, () => pick(1000));
    if (grows) model.records = Math.max(length, first + count);
    for (const other of model.variables.filter((one) => isRecords(model, one.dimensions)))
      while (other.values.length < model.records * rowLength(model, other.dimensions)) other.values.push(FILL);
    values.splice(first * row, given.length, ...given);
    const shape = [count, ...dimensions.slice(1).map((one) => lengthOf(model, one))];
    return {
      ours: (out) => out.variable(name).writeSync({ origin: shape.map((_, dim) => (dim ? 0 : first)), shape }, given),
      python: `f['${name}'][${first}:${first + count}] = __import__('numpy').reshape([${given}], [${shape}])`,
    };
  },
  function setAttribute(model, pick) {
    const owner = model.variables[pick(model.variables.length + 1)];
    const names = Array.from({ length: pick(8) ? 1 : 40 }, () => `a${pick(60)}`);
    const value = pick(100);
    for (const name of names) (owner ?? model).attributes[name] = value;
    const path = owner?.name;
    return {
      ours: (out) => names.map((name) => out.addAttribute(name, value, { owner: path })),
      python: `for n in ${JSON.stringify(names)}: f${owner ? `['${path}']` : ''}.setncattr(n, ${value})`,
    };
  },
  function renameOrRemoveAttribute(model, pick, isOurs) {
    const owner = model.variables[pick(model.variables.length + 1)];
    const { attributes } = owner ?? model;
    const name = Object.keys(attributes)[pick(Object.keys(attributes).length)];
    const newName = isOurs && pick(2) ? freeName(Object.keys(attributes), pick, 'renamed ') : undefined;
    if (!name) return undefined;
    if (newName) attributes[newName] = attributes[name];
    delete attributes[name];
    const options = { owner: owner?.name };
    return {
      ours: (out) => (newName ? out.renameAttribute(name, newName, options) : out.removeAttribute(name, options)),
      python: `f${owner ? `['${owner.name}']` : ''}.delncattr('${name}')`,
    };
  },
  function addVariable(model, pick, isOurs) {
    const name = freeName(
      model.variables.map((one) => one.name),
      pick,
      isOurs ? 'n' : 'python ',
    );
    const dimensions = model.dimensions
      .map(([one]) => one)
      .filter(() => pick(3) > 0)
      .slice(0, 3);
    if (!name || dimensions.length === 0) return undefined;
    const size = lengthOf(model, dimensions[0]) * rowLength(model, dimensions);
    model.variables.push({ name, dimensions, attributes: {}, values: new Array(size).fill(FILL) });
    const isChunked = isRecords(model, dimensions) || pick(2) === 0;
    const chunks = dimensions.map((one, dim) =>
      dim === 0 && isRecords(model, dimensions) ? [1, 5, 64][pick(3)] : 1 + pick(lengthOf(model, one)),
    );
    const deflate = pick(3) === 0 ? 1 : 0;
    const storage = isChunked ? `, chunksizes=[${chunks}], zlib=${deflate}` : '';
    return {
      ours: (out) =>
        out.addVariable(name, 'int32', dimensions, {
          attributes: { _FillValue: FILL },
          ...(isChunked && { chunks, deflate }),
        }),
      python: `f.createVariable('${name}', 'i4', ${JSON.stringify(dimensions)}, fill_value=${FILL}${storage})`,
    };
  },
  function addDimension(model, pick, isOurs) {
    const name = freeName(
      model.dimensions.map(([one]) => one),
      pick,
      isOurs ? 'n' : 'Python ',
    );
    const length = 1 + pick(3);
    if (!name) return undefined;
    model.dimensions.push([name, length]);
    return { ours: (out) => out.addDimension(name, length), python: `f.createDimension('${name}', ${length})` };
  },
  function renameVariable(model, pick, isOurs) {
    const variable = model.variables[pick(model.variables.length)];
    const [name, newName] = [
      variable.name,
      freeName(
        model.variables.map((one) => one.name),
        pick,
        'n',
      ),
    ];
    if (!isOurs || !newName) return undefined;
    variable.name = newName;
    return { ours: (out) => out.renameVariable(name, newName) };
  },
  function renameDimension(model, pick, isOurs) {
    const dimension = model.dimensions[pick(model.dimensions.length)];
    const [name, newName] = [
      dimension[0],
      freeName(
        model.dimensions.map(([one]) => one),
        pick,
        'n',
      ),
    ];
    if (!isOurs || !newName) return undefined;
    dimension[0] = newName;
    for (const variable of model.variables)
      variable.dimensions = variable.dimensions.map((one) => (one === name ? newName : one));
    return { ours: (out) => out.renameDimension(name, newName) };
  },
  function remove(model, pick, isOurs) {
    if (!isOurs) return undefined;
    const unused = model.dimensions.findIndex(([name]) =>
      model.variables.every((one) => !one.dimensions.includes(name)),
    );
    if (unused > 0) {
      const [[name]] = model.dimensions.splice(unused, 1);
      return { ours: (out) => out.removeDimension(name) };
    }
    // The first variable stays, and with it the number of records.
    const [variable] = model.variables.splice(1 + pick(model.variables.length), 1);
    return variable && { ours: (out) => out.removeVariable(variable.name) };
  },
];

/** Writes come up most. */
const WEIGHTED = [...CHANGES, ...new Array<(typeof CHANGES)[number]>(7).fill(CHANGES[0])];

async function runSequence(seed: number): Promise<void> {
  let state = seed;
  const pick = (limit: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const path = scratchPath();
  const format = ['NETCDF4', 'NETCDF4_CLASSIC'][pick(2)];
  await python.run(`with netCDF4.Dataset('${path}', 'w', format='${format}') as f:
    f.createDimension('na'); f.createDimension('nb', 3)
    f.createVariable('na', 'i4', 'na', fill_value=${FILL}); f.createVariable('nc', 'i4', ('na', 'nb'), fill_value=${FILL}, chunksizes=(1, 2))`);
  const model: Model = {
    records: 0,
    dimensions: [
      ['na', null],
      ['nb', 3],
    ],
    attributes: {},
    variables: [['na', ['na']] as const, ['nc', ['na', 'nb']] as const].map(([name, dimensions]) => ({
      name,
      dimensions: [...dimensions],
      attributes: {},
      values: [],
    })),
  };
  const changes = (isOurs: boolean) =>
    Array.from({ length: 1 + pick(3) }, () => WEIGHTED[pick(WEIGHTED.length)](model, pick, isOurs) ?? []).flat();
  const readers: [NetcdfFile, Model][] = [];
  const closeReaders = () => {
    for (const [reader, opened] of readers.splice(0)) {
      expect(modelOf(reader)).toEqual(opened);
      reader.close();
    }
  };

  for (let session = 0; session < 25; session++) {
    if (pick(4) === 0) {
      // The C library promises earlier readers nothing.
      closeReaders();
      const lines = changes(false).map((change) => `\n    ${change.python}`);
      await python.run(`with netCDF4.Dataset('${path}', 'a') as f:\n    pass${lines.join('')}`);
    } else {
      const out = NetcdfWriter.open(path, { bufferBytes: pick(3) ? undefined : 0 });
      for (let commits = 1 + pick(2) * pick(4); commits > 0; commits--) {
        for (const change of changes(true)) change.ours(out);
        // The first variable shows the number of records, whichever others go.
        if (model.records > 0)
          out.variable(model.variables[0].name).set([model.records - 1], model.variables[0].values[model.records - 1]);
        if (pick(4) === 0) expect(modelOf(out.file)).toEqual(model);
        if (commits > 1) out.sync();
        else out.close();
        readers.push([NetcdfFile.openSync(path), structuredClone(model)]);
      }
    }
    const inC = await python.run(`check_scales('${path}')\nwith netCDF4.Dataset('${path}') as f: result = model(f)`);
    expect(inC).toEqual(model);
  }
  readers.push([NetcdfFile.openSync(path), model]);
  closeReaders();
}

it(
  'agrees with a model while we and the C library take turns, and keeps the view of every earlier reader',
  async () => {
    await fc.assert(fc.asyncProperty(fc.noShrink(fc.noBias(fc.nat())), runSequence), { numRuns: RUNS });
  },
  20_000 * RUNS,
);
