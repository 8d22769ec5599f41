import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { NetcdfDataset } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { scratchFolder } from '../../support/scratch.js';
import { range, variable, writeFiles } from './members.js';

const folder = scratchFolder();
const CHARS = 'S1';
const padded = (names, width) => names.flatMap((name) => [...name.padEnd(width, '\0')]);
const cell = (type, values, attributes = { units: 'm' }) => ({ s: variable(type, ['s'], values, attributes) });
const id = (type, values, attributes = {}) => ({ id: variable(type, ['s'], values, attributes) });
const names = (list, width) => ({ id: variable(CHARS, ['s', `w${width}`], padded(list, width)) });
const ROLE = { cf_role: 'timeseries_id' };

/** Each case is two files of `v(time, s)`, which differ in these variables. */
const REFUSED = {
  'stations with a role': [id('i4', [10, 20], ROLE), id('i4', [20, 10], ROLE)],
  'stations numbered in floats': [id('f4', [7250300, 7250301], ROLE), id('f4', [7250301, 7250300], ROLE)],
  'numbers that nothing declares': [id('i4', [10, 20]), id('i4', [10, 30])],
  'numbers beside an index': [10, 30].map((last) => ({ ...cell('i4', [0, 1], {}), ...id('i4', [5, last]) })),
  strings: [id('str', ['Hilo', 'Nome']), id('str', ['Nome', 'Hilo'])],
  characters: [names(['Hilo', 'Nome'], 4), names(['Hilo', 'Noma'], 4)],
  'a station that one file does not name': [id('i4', [10, 20], ROLE), {}],
  'the one station of each file': ['A', 'B'].map((name) => ({ id: variable('str', [], [name], ROLE) })),
  'long whole numbers in doubles': [cell('f8', [72503014732, 1], {}), cell('f8', [72503014733, 1], {})],
  'a fine grid far from its origin': [cell('f4', [5e6, 5e6 + 1]), cell('f4', [5e6 + 1, 5e6 + 2])],
  'the top level of a deep grid': [cell('f8', [100000, 0.02, 0.01]), cell('f8', [100000, 0.02, 0.015])],
  'more than rounding': [cell('f8', [-88.75, 1.25]), cell('f8', [-88.7501, 1.25])],
};
const JOINED = {
  'doubles that were floats': [cell('f8', [-88.75, 1.25]), cell('f8', [-88.750008, 1.25])],
  'floats and doubles': [cell('f4', [0.1, 359.9]), cell('f8', [0.1, 359.9])],
  'rounding around zero': [cell('f4', [0, 90]), cell('f4', [-7.6e-6, 90])],
  'names padded to two lengths': [names(['Hilo', 'Nome'], 4), names(['Hilo  ', 'Nome'], 6)],
  'numbers of two types': [id('i4', [10, 20], ROLE), id('i8', [10, 20], ROLE)],
};
const WARNED = {
  heights: [id('f4', [1, 2]), id('f4', [1, 3])],
  'flags that tell no station from another': [id('i1', [0, 0]), id('i1', [0, 1])],
  'counts beside named stations': [3, 4].map((n) => ({ ...id('i4', [1, n]), name: id('i4', [8, 9], ROLE).id })),
};
const RAGGED = { ragged: [0, 1].map(() => id('i4', [1, 0], { sample_dimension: 'time' })) };

const pathsOf = (name) => [0, 1].map((step) => join(folder, `${name} ${step}.nc`));
const open = (name, options = {}) => NetcdfDataset.openSync(pathsOf(name), { onWarning() {}, ...options });

beforeAll(() => {
  const specs = Object.entries({ ...REFUSED, ...JOINED, ...WARNED, ...RAGGED }).flatMap(([name, pair]) =>
    pair.map((fixed, step) => {
      const s = pair[0].s?.values.length ?? 2;
      const needsNetcdf4 = Object.values(fixed).some(({ type }) => type === 'str' || type === 'i8');
      const time = variable('f8', ['time'], [step], { units: 'days since 2000-01-01' });
      return {
        path: pathsOf(name)[step],
        format: needsNetcdf4 ? 'NETCDF4' : undefined,
        dimensions: { time: null, s, w4: 4, w6: 6 },
        variables: { time, ...fixed, v: variable('f4', ['time', 's'], range(s, step * s)) },
      };
    }),
  );
  writeFiles(specs);
});

describe('variables that are not joined', () => {
  it.each(Object.keys(REFUSED))('are refused where they differ, in either order: %s', (name) => {
    const error = netcdfError('TYPE_MISMATCH', /(?=.* 0\.nc)(?=.* 1\.nc)/);
    expect(() => open(name)).toThrow(error);
    if (!name.includes('does not name')) expect(() => NetcdfDataset.openSync(pathsOf(name).reverse())).toThrow(error);
  });

  it.each(Object.keys(JOINED))('may differ in form: %s', (name) => {
    const dataset = open(name);
    expect([[...dataset.variable('v').toArray()], dataset.warnings]).toEqual([[0, 1, 2, 3], []]);
  });

  it.each(Object.keys(WARNED))('bring a warning where they label nothing: %s', (name) => {
    expect(open(name).warnings).toEqual([expect.stringMatching(/"id".*not joined.* 0\.nc.* 1\.nc/)]);
  });

  it('are refused where they count the rows of a ragged array', () => {
    expect(() => open('ragged')).toThrow(netcdfError('UNSUPPORTED', /ragged.*"id"/));
  });
});

describe('gridTolerance', () => {
  it('of 0 wants equal values', () => {
    for (const name of ['doubles that were floats', 'floats and doubles'])
      expect(() => open(name, { gridTolerance: 0 })).toThrow(netcdfError('TYPE_MISMATCH', 'option gridTolerance'));
    expect(open('numbers of two types', { gridTolerance: 0 }).variable('v').shape).toEqual([2, 2]);
  });

  it("is in the coordinate's units, and the earliest file's grid is shown", () => {
    expect(() => open('more than rounding', { gridTolerance: 0.00009 })).toThrow(netcdfError('TYPE_MISMATCH'));
    expect([...open('more than rounding', { gridTolerance: 0.00011 }).variable('s').toArray()]).toEqual([-88.75, 1.25]);
  });

  it('never applies to labels', () => {
    for (const name of ['stations with a role', 'numbers that nothing declares'])
      expect(() => open(name, { gridTolerance: 100 })).toThrow(netcdfError('TYPE_MISMATCH', 'labels differ'));
  });

  it.each([-1, Number.NaN, '1'])('cannot be %s', (gridTolerance) => {
    expect(() => open('heights', { gridTolerance })).toThrow(netcdfError('INVALID_ARGUMENT', 'gridTolerance'));
  });
});
