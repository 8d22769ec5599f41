import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { performData } from '../../lib/batch/perform.js';
import { batch, extract, NetcdfDataset, recordBatches } from '../../lib/index.js';
import { climateFiles } from '../analysis/climate.js';
import { csvLines } from '../export/tables.js';
import { netcdfError } from '../support/errors.js';
import { python } from '../support/oracles.js';
import { netcdf } from '../support/processes.js';
import { scratchFolder, scratchPath } from '../support/scratch.js';

let path: (name?: string) => string;
let expected: Record<string, number[]>;

const BOX = {
  type: 'Polygon',
  coordinates: [
    [
      [30, 0],
      [90, 0],
      [90, 45],
      [30, 45],
      [30, 0],
    ],
  ],
};

beforeAll(() => {
  path = climateFiles();
  writeFileSync(path('box.json'), JSON.stringify(BOX));
  const script = `
import json, sys, numpy as np, xarray as xr
ds = xr.open_dataset(sys.argv[1]).astype('f8')
area = np.sin(np.radians(ds.lat_bnds)).diff('nv').squeeze()
w = np.hypot(ds.t, ds.u).where(ds.land == 1).sel(level=500)
base = w.sel(time='2000').groupby('time.month').mean()
smooth = (w.sel(time='2001').groupby('time.month') - base).rolling(time=3, center=True).mean()
chain = smooth.resample(time='MS').max().weighted(area).mean(['lat', 'lon'])
monthly = ds.t.resample(time='MS')
print(json.dumps({name: np.ravel(values).tolist() for name, values in {
    'chain': chain, 'meanOfMax': monthly.max().mean(), 'maxOfMean': monthly.mean().max(),
    'weighted': ds.t.weighted(ds.land * abs(ds.u)).mean() - 273.15}.items()}))`;
  expected = JSON.parse(python(script, path('in.nc')));
});

const lastColumn = (lines) => lines.slice(1).map((line) => Number(line.split(',').at(-1)));
const closeTo = (values) => values.map((value) => expect.closeTo(value, 3));
const run = (flags) => netcdf(['extract', path('in.nc'), ...flags.split(' ')]);
const printed = (flags) => lastColumn(run(flags).stdout.trim().split('\n'));

const AS_TEXT = {
  variables: ['w'],
  sel: { level: 500, year: 2001 },
  expr: 'w=hypot(t,u)',
  where: 'land==1',
  anomaly: 'month:2000..2000',
  rolling: 'mean:time=3',
  reduce: [
    { statistic: 'max', by: 'month' },
    { statistic: 'mean', over: ['lat', 'lon'], weights: 'area' },
  ],
} as const;

describe('a chain of steps', () => {
  it('gives what xarray does as flags, in whatever order they are typed', () => {
    const reductions = '--reduce max --by month --reduce mean:lat,lon --weights area';
    const others = '--rolling mean:time=3 --anomaly month:2000..2000 --where land==1 --expr w=hypot(t,u)';
    expect(printed(`${reductions} ${others} --sel level=500,year=2001`)).toEqual(closeTo(expected.chain));
  });

  it('gives the same as a query of texts, as a typed one, and after JSON', async () => {
    const typed = {
      ...AS_TEXT,
      expr: [{ name: 'w', expression: 'hypot(t,u)' }],
      anomaly: { cycle: 'month', years: [2000, 2000] },
      rolling: { statistic: 'mean', over: 'time', length: 3 },
    };
    for (const query of [AS_TEXT, JSON.parse(JSON.stringify(typed))])
      expect(lastColumn(await csvLines(path('in.nc'), query))).toEqual(closeTo(expected.chain));
  });

  it('gives the same as methods, which find the base years outside the selection', async () => {
    const dataset = NetcdfDataset.openSync(path('in.nc'));
    const steps = async (t, u) => {
      const w = await (await t.exprAsync('w=hypot(t,v)', { v: u })).whereAsync('land==1');
      const smooth = await (await w.anomalyAsync('month:2000..2000')).rollingAsync('mean:time=3');
      return [...smooth.reduce('max', { by: 'month' }).reduce('mean:lat,lon', { weights: 'area' }).toArray()];
    };
    const byValue = ['t', 'u'].map((name) => dataset.select(name, AS_TEXT.sel));
    const byIndex = ['t', 'u'].map((name) => dataset.select(name).isel({ time: '184:', level: 1 }).squeeze());
    for (const [t, u] of [byValue, byIndex]) expect(await steps(t, u)).toEqual(closeTo(expected.chain));
    dataset.close();
  });
});

describe('reductions', () => {
  it('run in the order typed', () => {
    expect(printed('-v t --reduce max --by month --reduce mean')).toEqual(closeTo(expected.meanOfMax));
    expect(printed('-v t --reduce mean --by month --reduce max')).toEqual(closeTo(expected.maxOfMean));
  });

  it('take weights from variables and expressions, which keep their own units', async () => {
    const query = { variables: ['t'], expr: 'a=abs(u)', units: 'degC', reduce: 'mean', weights: 'land,a' };
    expect(lastColumn(await csvLines(path('in.nc'), query))).toEqual(closeTo(expected.weighted));
  });

  it('are said to be unweighted by --help', () => {
    expect(netcdf(['extract', '--help']).stdout.replace(/\s+/g, ' ')).toContain('unweighted without --weights');
  });
});

it('passes over a variable that lacks what a step works along', async () => {
  const steps = {
    sel: { month: 1 },
    anomaly: 'month',
    rolling: 'max:time=3',
    reduce: 'mean',
    by: 'year',
    weights: 'time',
  };
  const lines = await csvLines(path('in.nc'), { variables: ['t', 'land'], isel: { lat: 0, lon: '0:1' }, ...steps });
  expect(lastColumn(lines)).toEqual([1, 0, 1, 0, 1, 0, 1, 0]);
  await expect(csvLines(path('in.nc'), { variables: ['land'], anomaly: 'month' })).rejects.toEqual(
    netcdfError('NOT_FOUND', 'no anomaly'),
  );
});

it.each([
  ['-v t --by month --reduce max --reduce mean', '--by month must come after the --reduce'],
  ['-v t --weights area', '--weights area needs --reduce'],
  ['-v t --method nearest', '--method needs --regrid or --points'],
  ['-v t --anomaly month --anomaly day', 'Give it once'],
  ['--expr t*2', '--expr must be a name and an expression'],
  ['--reduce mean', "required option '-v"],
])('takes %s for wrong usage', (flags, message) => {
  expect(run(flags)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

it.each([
  [{ reduce: ['max', 'mean'], by: 'month' }, 'give by only inside'],
  [{ reduce: { statistic: 'mean', weight: 'area' } }, 'unknown option "weight"'],
  [{ regrid: '1x1', points: [{ lat: 0, lon: 0 }] }, 'leaves no grid'],
  [{ units: 'degC', raw: true }, 'cannot go with raw'],
])('refuses the query %o before it opens anything', async (steps, message) => {
  await expect(csvLines('absent.nc', { variables: ['t'], ...steps })).rejects.toEqual(
    netcdfError('INVALID_ARGUMENT', message),
  );
});

describe('the input', () => {
  /** How many times over each variable is read, from a store that the addon cannot read by itself. */
  async function passes(query, extension) {
    const dataset = NetcdfDataset.openSync(path('in.nc'));
    const counted = ['t', 'u'].map((name) => {
      const { store, size } = dataset.variable(name).raw;
      Object.assign(store, { locate: undefined, placedValues: undefined });
      const spies = [vi.spyOn(store, 'read'), vi.spyOn(store, 'readSync')];
      const sizeOf = ([{ selection }]) => selection.axes.reduce((product, { length }) => product * length, 1);
      return () => spies.flatMap((spy) => spy.mock.calls.map(sizeOf)).reduce((sum, count) => sum + count, 0) / size;
    });
    await extract(dataset, query, scratchPath(`out.${extension}`));
    dataset.close();
    return counted.map((count) => count());
  }
  const chain = {
    variables: ['w'],
    expr: 'w[K]=t+u',
    where: 't>275',
    units: 'degC',
    regrid: '45x45',
    rolling: 'mean:time=5',
  };

  it.each(['nc', 'zarr', 'parquet'])('of a chain is read once for .%s', async (extension) => {
    expect(await passes(chain, extension)).toEqual([1, 1]);
    const reduce = [{ statistic: 'mean', by: 'month' }, 'p90:time'];
    expect(await passes({ ...chain, reduce }, extension)).toEqual([1, 1]);
  });

  it('of an anomaly is read once more at most', async () => {
    for (const count of await passes({ ...chain, anomaly: 'month' }, 'nc')) expect([1, 2]).toContain(count);
  });

  it('that several results share is read once', async () => {
    expect(await passes({ variables: [], expr: ['a=t+u', 'b=t-u'], reduce: 'mean:time' }, 'nc')).toEqual([1, 1]);
  });
});

describe('subsets side by side', () => {
  it('must agree in the coordinates that steps have made', async () => {
    const dataset = NetcdfDataset.openSync(path('in.nc'));
    const years = [2000, 2001].map((year) => dataset.select('t', { year }).reduce('mean', { by: 'month' }));
    const differ = netcdfError('TYPE_MISMATCH', 'one has 2000-01-01T00:00:00Z where the other has 2001-01-01');
    await expect(extract(years, scratchPath())).rejects.toEqual(differ);
    await expect(recordBatches(years).next()).rejects.toEqual(differ);
    expect(() => years[0].merge(years[1])).toThrow(differ);
    expect(() => years[0].join('run', years[1])).toThrow(differ);
    dataset.close();
  });

  it('are joined, and read in any order', () => {
    const dataset = NetcdfDataset.openSync(path('in.nc'));
    const levels = [850, 500].map((level) => dataset.select('t', { level }).squeeze());
    const [joined, whole] = [levels[0].join('level', levels[1]), dataset.variable('t').transpose(0, 1)];
    expect([...joined.coordinateOf('level').values.toArray()]).toEqual([850, 500]);
    const views = [
      (array) => array,
      (array) => array.flip(0).transpose(0, 3).decimate(1, 7),
      (array) => array.slice(0, 1),
    ];
    for (const view of views) expect(view(joined).toArray()).toEqual(view(whole).toArray());
    expect(joined.get([1, 5, 2, 3])).toBe(whole.get([1, 5, 2, 3]));
    dataset.close();
  });

  it('never replace a file that they are read from', async () => {
    const datasets = ['in.nc', 'other.nc'].map((name) => NetcdfDataset.openSync(path(name)));
    const difference = datasets[0].select('t').expr('t-other', { other: datasets[1].select('t') });
    await expect(extract(difference, path('other.nc'), { overwrite: true })).rejects.toEqual(
      netcdfError('INVALID_ARGUMENT'),
    );
    for (const dataset of datasets) dataset.close();
  });
});

describe('in a batch', () => {
  it('the flags of one reduction give the task that earlier releases remember', async () => {
    const output = `${scratchFolder()}/{name}.csv`;
    const task = {
      extract: { variables: ['t'], reduce: { statistic: 'max', over: ['lat'] }, by: 'year', raw: true },
      options: {},
    };
    await batch(path('in.nc'), output, task as never, { jobs: 1 });
    const flags = ['-v', 't', '--by', 'year', '--raw', '--reduce', 'max:lat'];
    expect(netcdf(['batch', 'extract', path('in.nc'), ...flags, '-o', output]).stdout).toContain('1 up to date');
  });

  it('outputs are made again when the regions change', async () => {
    const folder = scratchFolder();
    const task = { extract: { variables: ['land'], reduce: 'sum', regions: `${folder}/box.json` } };
    const sums: number[] = [];
    for (const east of [90, 90, 300]) {
      if (sums.length !== 1) writeFileSync(task.extract.regions, JSON.stringify(BOX).replaceAll('90', `${east}`));
      const { written } = await batch(path('in.nc'), `${folder}/{name}.csv`, task, { jobs: 1 });
      sums.push(written * lastColumn(readFileSync(`${folder}/in.csv`, 'utf8').trim().split('\n'))[0]);
    }
    expect(sums).toEqual(closeTo([2, 0, 6]));
  });

  it('a worker reads grids and regions only inside its folders', async () => {
    const outside = scratchFolder();
    writeFileSync(`${outside}/box.json`, JSON.stringify(BOX));
    writeFileSync(`${outside}/grid.nc`, readFileSync(path('coarse.nc')));
    symlinkSync(`${outside}/box.json`, path('link.json'));
    const errorOf = async (steps) => {
      const job = { input: path('in.nc'), output: path('out.csv') };
      const folders = { read: [path()], write: [path()] };
      return (await performData(job, { extract: { variables: ['land'], reduce: 'sum', ...steps } }, { folders })).error
        ?.message;
    };
    expect(await errorOf({ regrid: path('coarse.nc'), regions: path('box.json') })).toBeUndefined();
    for (const steps of [
      { regrid: `${outside}/grid.nc` },
      { regions: `${outside}/box.json` },
      { regions: path('link.json') },
    ])
      expect(await errorOf(steps)).toContain('outside the folders');
  });
});
