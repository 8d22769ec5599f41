import { Table } from 'apache-arrow';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { rowMajorBoxes } from '../../lib/array/indexing/boxes.js';
import { batchesOf } from '../../lib/export/tables/batches.js';
import { boxesFrom, tableOf } from '../../lib/export/tables/table.js';
import { NetcdfDataset, recordBatches } from '../../lib/index.js';
import { runSync } from '../../lib/steps.js';
import { netcdfError } from '../support/errors.js';
import { ncdump, ncgen, python } from '../support/oracles.js';
import { scratchPath } from '../support/scratch.js';
import { arrowTable, columnsOf, csvLines, extracted, sql } from './tables.js';

const file = ncgen(
  `netcdf a { dimensions: y = 2; x = 3; z = 2; none = UNLIMITED; variables:
     float y(y); int v(y, x); v:_FillValue = -1; v:coordinates = "depth"; float depth(y, x);
     int turned(x, y); turned:_FillValue = -1; int mask(x); int other(z); int one; int gone; int empty(none, x); int square(z, z);
   data: y = 20, 10; v = 1, _, 3, _, _, 6; depth = 11, 12, 13, 14, 15, 16; turned = 1, 4, _, _, 3, 6; mask = 7, 8, 9;
     other = 5, 6; one = 42; square = 1, 2, 3, 4;
   group: g { dimensions: x = 2; variables: int v(x); data: v = 1, 2; } }`,
  'nc4',
);
const csv = async (query, options = {}) => (await csvLines(file, query, options)).join(' ');

describe('the layout of a table', () => {
  it('broadcasts variables over shared dimensions, whatever their order', async () => {
    expect(await csv(['mask', 'v', 'turned', 'one'])).toBe(
      'y,x,mask,v,turned,one 20,0,7,1,1,42 20,1,8,,,42 20,2,9,3,3,42 10,0,7,,4,42 10,1,8,,,42 10,2,9,6,6,42',
    );
  });

  it('labels a dimension that has no coordinate with its indexes in the file', async () => {
    expect(await csv({ variables: ['mask'], isel: { x: [2, 0] } })).toBe('x,mask 2,9 0,7');
  });

  it('drops only the rows in which every variable is missing', async () => {
    expect(await csv(['v', 'turned'], { dropMissing: true })).toBe('y,x,v,turned 20,0,1,1 20,2,3,3 10,0,,4 10,2,6,6');
    expect(await csv(['y', 'v'], { dropMissing: true })).toBe('y,x,v 20,0,1 20,2,3 10,2,6');
  });

  it('adds auxiliary coordinates when asked', async () => {
    expect(await csv({ variables: ['v'], isel: { x: 2 } }, { coords: true })).toBe('y,x,depth,v 20,2,13,3 10,2,16,6');
  });

  it('warns of variables that share no dimension', async () => {
    const warnings: string[] = [];
    expect(await csv(['mask', 'other'], { onWarning: (text) => warnings.push(text) })).toBe(
      'x,z,mask,other 0,0,7,5 0,1,7,6 1,0,8,5 1,1,8,6 2,0,9,5 2,1,9,6',
    );
    expect(warnings).toEqual([expect.stringContaining('every combination')]);
  });

  it.each([
    ['a scalar', ['one'], 'one 42'],
    ['a missing scalar, in a line that readers do not skip', ['gone'], 'gone ""'],
    ['a coordinate alone', ['y'], 'y 20 10'],
    ['a dimension that is used twice', ['square'], 'z,z_2,square 0,0,1 0,1,2 1,0,3 1,1,4'],
    ['a variable in a group', ['g/v'], 'x,g/v 0,1 1,2'],
    ['a variable that is named twice', ['mask', '/mask'], 'x,mask 0,7 1,8 2,9'],
    ['no rows', ['empty'], 'none,x,empty'],
  ])('has a form for %s', async (_, variables, expected) => {
    expect(await csv(variables)).toBe(expected);
  });

  it('keeps its columns when it has no rows', async () => {
    expect(await sql(`SELECT count(empty) FROM '${await extracted(file, ['empty'], 'parquet')}'`)).toEqual([[0n]]);
    expect(columnsOf(arrowTable(await extracted(file, ['empty'], 'arrow')))).toEqual({ none: [], x: [], empty: [] });
  });

  it('refuses namesake dimensions that differ', async () => {
    await expect(csv(['mask', 'g/v'])).rejects.toEqual(netcdfError('INVALID_RANGE', 'extract them apart'));
  });

  it('is the same in batches of any size', async () => {
    const dataset = NetcdfDataset.openSync(file);
    const rowsOf = async (names, rows, dropMissing) => {
      const found: unknown[][] = [];
      const table = runSync(
        tableOf(
          names.map((name) => dataset.select(name)),
          { coords: true },
        ),
      );
      for await (const { length, cells } of batchesOf(table, { rows, bytes: 2 ** 20 }, { dropMissing }))
        for (let row = 0; row < length; row++)
          found.push(
            cells.map(({ values, valid, indexes }) =>
              valid?.[indexes?.[row] ?? row] === 0 ? null : values[indexes?.[row] ?? row],
            ),
          );
      return found;
    };
    const names = fc.shuffledSubarray(['v', 'turned', 'mask', 'other', 'gone'], { minLength: 1 });
    await fc.assert(
      fc.asyncProperty(names, fc.integer({ min: 1, max: 7 }), fc.boolean(), async (chosen, rows, drop) => {
        expect(await rowsOf(chosen, rows, drop)).toEqual(await rowsOf(chosen, 100, drop));
      }),
      { numRuns: 40 },
    );
    dataset.close();
  });
});

describe('a table of many batches', () => {
  const [large, expected] = [scratchPath(), scratchPath('expected.csv')];
  // xarray flattens a sample of the rows, and sums all of them with weights that tell the rows apart.
  const sums = python(
    `import sys, numpy as np, pandas as pd, xarray as xr
random = np.random.default_rng(1)
t = random.integers(0, 1000, (9, 300, 401)).astype('f4')
t[random.random(t.shape) < 0.3] = np.nan
t[2:5] = np.nan
data = xr.Dataset({'t': (('time', 'lat', 'lon'), t), 'mask': (('lon', 'lat'), random.integers(0, 99, (401, 300), 'i2'))},
  {'time': pd.date_range('2020-01-01', periods=9), 'lat': np.arange(300.) / 4, 'lon': np.arange(401.)})
data.to_netcdf(sys.argv[1], encoding={'t': {'dtype': 'i2', 'scale_factor': 0.5, '_FillValue': -1, 'zlib': True, 'complevel': 1, 'chunksizes': (9, 50, 50)}})
frame = xr.open_dataset(sys.argv[1]).to_dataframe(['time', 'lat', 'lon']).reset_index()
frame[::5003].to_csv(sys.argv[2], index=False)
print(int((frame.t * (frame.time.dt.day + 4 * frame.lat + frame.lon * frame['mask'])).sum()), frame.t.count())`,
    large,
    expected,
  )
    .split(' ')
    .map(Number);
  const SUMS =
    'sum(t * (1 + (epoch(time) - 1577836800) / 86400 + 4 * lat + lon * mask)), count(t)::DOUBLE, count(*)::DOUBLE';
  const ROWS = 9 * 300 * 401;

  it.each(['parquet', 'csv'])("holds xarray's rows in .%s", async (extension) => {
    const path = await extracted(large, ['t', 'mask'], extension);
    const from =
      extension === 'csv' ? `read_csv('${path}', types = {t: DOUBLE, lat: DOUBLE}, sample_size = 10)` : `'${path}'`;
    expect(await sql(`SELECT ${SUMS} FROM ${from}`)).toEqual([[...sums, ROWS]]);
    const columns = 'epoch(time), lat::DOUBLE, lon::DOUBLE, t::DOUBLE, mask::DOUBLE';
    const sample = await sql(`SELECT ${columns} FROM ${from} QUALIFY row_number() OVER () % 5003 = 1`);
    expect(sample).toEqual(await sql(`SELECT ${columns} FROM '${expected}'`));
  });

  it('drops whole batches and parts of them', async () => {
    const [ours, all] = [
      await extracted(large, ['t'], 'parquet', { dropMissing: true }),
      await extracted(large, ['t'], 'parquet'),
    ];
    const digest = 'SELECT count(*)::DOUBLE, sum(hash(time, lat, lon, t))';
    const found = await sql(`${digest} FROM '${ours}'`);
    expect(found).toEqual(await sql(`${digest} FROM '${all}' WHERE t IS NOT NULL`));
    expect(found[0][0]).toBe(sums[1]);
  });

  it('streams as record batches, with progress', async () => {
    const dataset = NetcdfDataset.openSync(large);
    const progress: number[][] = [];
    const batches = [];
    for await (const batch of recordBatches(dataset.select('t'), { onProgress: (...counts) => progress.push(counts) }))
      batches.push(batch);
    dataset.close();
    const table = new Table(batches);
    expect(batches.length).toBeGreaterThan(2);
    expect([table.numRows, table.getChild('t')?.nullCount]).toEqual([ROWS, ROWS - sums[1]]);
    expect(table.get(ROWS - 1)?.toJSON()).toMatchObject({ time: Date.UTC(2020, 0, 9), lat: 74.75, lon: 400 });
    expect(progress.at(-1)).toEqual([ROWS, ROWS]);
  });

  it('reads chunks that span many batches a slab at a time', async () => {
    const dataset = NetcdfDataset.openSync(large);
    const subset = dataset.select('t', {}, { isel: { lat: '0:19', lon: '0:9' } });
    const gather = subset.gather.bind(subset);
    let reads = 0;
    subset.gather = (...args) => {
      reads++;
      return gather(...args);
    };
    for (const rows of [70, 200, 400]) {
      const read = boxesFrom(subset, 4 * 200 * 8);
      for (const box of rowMajorBoxes(subset.shape, rows))
        expect(await read(box)).toEqual(subset.readSync(box).storage);
    }
    dataset.close();
    expect(reads).toBe(3 * Math.ceil(9 / 4));
  });
});

describe('namesakes', () => {
  const group = (name, times) => `group: ${name} { dimensions: n = 2;
    variables: int n(n); int f(n); int lat(x); int a(x); a:coordinates = "lat";
    data: n = ${times}, ${2 * times}; f = 5, 6; lat = ${3 * times}; a = 7; }`;
  const groups = ncgen(`netcdf a { dimensions: x = 1; ${group('g', 1)} ${group('h', 10)} }`, 'nc4');

  it.each(['csv', 'nc'])('among the dimensions of two groups are refused for %s', async (format) => {
    await expect(extracted(groups, ['g/f', 'h/f'], format)).rejects.toEqual(
      netcdfError('INVALID_RANGE', 'another group'),
    );
  });

  it('among auxiliary coordinates get a column each, and are refused for netCDF', async () => {
    expect(await csvLines(groups, ['g/a', 'h/a'], { coords: true })).toEqual(['x,lat,lat_2,g/a,h/a', '0,3,30,7,7']);
    await expect(extracted(groups, ['g/a', 'h/a'], 'nc')).rejects.toEqual(netcdfError('INVALID_RANGE', 'g/lat'));
  });

  it('from two files get a column each', async () => {
    const datasets = [1, 2].map((y) =>
      NetcdfDataset.openSync(
        ncgen(`netcdf a { dimensions: y = 1; variables: int y(y); int v(y); data: y = ${y}; v = ${y}0; }`),
      ),
    );
    const batches = [];
    for await (const batch of recordBatches(datasets.map((dataset) => dataset.select('v')))) batches.push(batch);
    expect(columnsOf(new Table(batches))).toEqual({ y: [1], y_2: [2], v: [10], v_2: [20] });
    for (const dataset of datasets) dataset.close();
  });
});

describe('a char variable with the dimensions of a numeric one', () => {
  const profiles =
    ncgen(`netcdf a { dimensions: p = 2; z = 3; n = 4; variables: int t(p, z); char qc(p, z); char id(p, n);
    data: t = 1, 2, 3, 4, 5, 6; qc = "114", "189"; id = "ab", "cd"; }`);
  const query = { variables: ['t', 'qc', 'id'], isel: { p: 1, z: '1:2' } };

  it('gives a flag for each value', async () => {
    expect(await csvLines(profiles, query)).toEqual(['p,z,t,qc,id', '1,1,5,"8",cd', '1,2,6,"9",cd']);
    expect(ncdump('-v', 'qc', await extracted(profiles, query, 'nc'))).toMatch(/qc =\s+"89" ;/);
  });
});

it('leaves out of a reduction the references to variables that it drops', async () => {
  const flagged = ncgen(`netcdf a { dimensions: x = 2; variables: int crs; int q(x); int v(x);
    v:ancillary_variables = "q"; v:grid_mapping = "crs"; data: v = 1, 2; }`);
  const header = ncdump('-h', await extracted(flagged, { variables: ['v'], reduce: { statistic: 'max' } }, 'nc'));
  expect([header.includes('ancillary'), header.includes('grid_mapping')]).toEqual([false, true]);
});
