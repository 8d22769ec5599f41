import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { createIndex, createIndexSync, NetcdfDataset, NetcdfFile } from '../../../lib/index.js';
import { condaPython, describeWithConda } from '../../support/conda.js';
import { corpusFiles, hasCorpus } from '../../support/corpus.js';
import { netcdfError } from '../../support/errors.js';
import { python } from '../../support/oracles.js';
import { scratchFolder } from '../../support/scratch.js';
import { expectClose, READ_WITH_XARRAY } from './values.js';

const folder = scratchFolder();
const INPUTS = {
  classic: 'classic/*.nc',
  aligned: 'aligned/*.nc',
  fixed: 'fixed/*.nc',
  uneven: 'uneven/*.nc',
  stacked: 'stacked/*.nc',
  filters: 'filters.h5',
  station: 'station.nc',
};
const NAMES = Object.keys(INPUTS);
const QUIET = { onWarning() {} };
const indexOf = (name) => join(folder, `${name}.json`);
/** By archive, the variables that xarray will not find. */
const hidden = new Map();
let expected;

beforeAll(async () => {
  expected = JSON.parse(python(readFileSync(join(import.meta.dirname, 'archives.py'), 'utf8'), folder));
  for (const [name, input] of Object.entries(INPUTS)) {
    hidden.set(name, []);
    const onWarning = (text) => hidden.get(name).push(...(/xarray will not find "(.*?)"/.exec(text)?.slice(1) ?? []));
    await createIndex(join(folder, input), indexOf(name), { onWarning });
  }
});

describe.each(NAMES)('the index of %s', (name) => {
  it('gives the values that netCDF4 and h5py read from the files', async () => {
    using dataset = NetcdfDataset.openSync(indexOf(name), QUIET);
    for (const [key, values] of Object.entries<unknown[]>(expected[name])) {
      expectClose((await dataset.variable(key).read()).storage, values, key);
    }
  });

  it('has the definitions of the join, and its values for any section or points', () => {
    using indexed = NetcdfDataset.openSync(indexOf(name), QUIET);
    using joined = NetcdfDataset.openSync(join(folder, INPUTS[name]), QUIET);
    expect(`${indexed}`.replace(/.*/, '')).toBe(`${joined}`.replace(/.*/, ''));
    const numbers = fc.sample(fc.noBias(fc.nat()), 5000);
    const below = (length) => numbers.pop() % Math.ceil(length);
    for (const variable of joined.variables.filter(({ name, rank }) => name !== 'rare' && rank > 0)) {
      const { shape, fullName } = variable;
      for (let round = 0; round < 6; round++) {
        const origin = shape.map(below);
        const stride = shape.map(() => 1 + below(3));
        const section = { origin, stride, shape: shape.map((all, n) => 1 + below((all - origin[n]) / stride[n])) };
        const points = Array.from({ length: 7 }, () => shape.map(below)).flat();
        const read = (each) => [each.readSync(section), each.readPointsSync(points), each.flip(0).readSync()];
        const storages = (each) => read(each).map(({ storage }) => storage);
        expect(storages(indexed.variable(fullName)), fullName).toEqual(storages(variable));
      }
    }
  });
});

it('warns of just the variables that neither references nor a copy can give', () => {
  expect(Object.fromEntries([...hidden].map(([name, variables]) => [name, variables.sort()]))).toEqual({
    ...{ classic: [], aligned: [], fixed: [], stacked: [], station: [] },
    uneven: ['rare'],
    filters: ['pairs'],
  });
});

it('reads a variable that a file lacks only where the others have it', () => {
  using dataset = NetcdfDataset.openSync(indexOf('uneven'), QUIET);
  using last = NetcdfDataset.openSync(join(folder, 'uneven/uneven1.nc'));
  expect(dataset.variable('rare').readSync('10:14,:,:').storage).toEqual(last.variable('rare').toArray());
  expect(() => dataset.variable('rare').toArray()).toThrow(netcdfError('NOT_FOUND', /uneven2\.nc.*lacks/));
});

it('warns whoever asks for stored values that the files do not share', () => {
  const warnings = [];
  using file = NetcdfFile.openSync(indexOf('uneven'), { onWarning: (text) => warnings.push(text) });
  expectClose(file.variable('scaled').toArray(), expected.uneven.scaled, 'scaled');
  expect(warnings).toEqual([expect.stringContaining('"scaled" differently')]);
});

it('inlines a long series whose records are smaller than their references', () => {
  expect(Object.keys(JSON.parse(readFileSync(indexOf('station'), 'utf8')).refs)).toContain('level/0');
  expect(readFileSync(indexOf('station')).length).toBeLessThan(50_000);
});

describeWithConda('xarray', () => {
  it('finds every variable that was not warned of, with the right values', () => {
    const script = `${READ_WITH_XARRAY}\nprint(json.dumps([read(path) for path in sys.argv[1:]]))`;
    const found = JSON.parse(condaPython(script, ...NAMES.map(indexOf)));
    for (const [n, name] of NAMES.entries()) {
      for (const [key, values] of Object.entries<unknown[]>(expected[name])) {
        if (hidden.get(name).includes(key)) expect(found[n]).not.toHaveProperty(key);
        else expectClose(found[n][key], values, `${name}: ${key}`);
      }
    }
    expect(found[NAMES.indexOf('filters')].words.slice(0, 2)).toEqual(['ab', 'cde']);
  });
});

it.skipIf(!hasCorpus)('gives back the definitions and the values of files of the corpus', () => {
  const outcome = (read) => {
    try {
      return read();
    } catch (error) {
      return error.code;
    }
  };
  const bytesOf = (values) => (ArrayBuffer.isView(values) ? Buffer.from(values.buffer).toString('base64') : values);
  // Only the dump of a netCDF-4 file keeps the lines of an attribute together.
  const headerOf = (file) => `${file}`.replace(/.*/, '').replace(/\\n",\n\t+"/g, '\\n');
  const contents = (path) => {
    using file = NetcdfFile.openSync(path, { ...QUIET, allowExternalFiles: true });
    const small = file.variables.filter(({ size }) => size < 1e5);
    return [outcome(() => headerOf(file)), ...small.map((each) => outcome(() => bytesOf(each.toArray())))];
  };
  const all = ['classic', 'netcdf4', 'hdf5', 'grib'].flatMap(corpusFiles);
  for (const path of all.filter((_, n) => process.env.NETCDF_WHOLE_CORPUS || n % 12 === 0)) {
    const original = outcome(() => contents(path));
    if (typeof original === 'string' || original.includes('TRUNCATED')) continue;
    createIndexSync(path, indexOf('corpus'), { ...QUIET, overwrite: true, allowExternalFiles: true });
    expect.soft(contents(indexOf('corpus')), path).toEqual(original);
  }
});
