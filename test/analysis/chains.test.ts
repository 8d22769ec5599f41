import { beforeAll, describe, expect, it } from 'vitest';
import { newFaults } from '../export/netcdf/tools.js';
import { extracted } from '../export/tables.js';
import { corpusPath, hasCorpus } from '../support/corpus.js';
import { python, runTool } from '../support/oracles.js';
import { scratchPath } from '../support/scratch.js';

/** Each has a file, its variable, our steps, and CDO's operators or xarray's expression on `ds` and `v`. */
const CHAINS = {
  'seasons of a model in Celsius, in its 360-day calendar': {
    file: 'classic/cmip5_tas_Amon_HadGEM2-ES_rcp85_r1i1p1_200512-203011.nc',
    variable: 'tas',
    steps: {
      units: 'degC',
      reduce: [
        { statistic: 'mean', by: 'season' },
        { statistic: 'max', climatology: 'season' },
      ],
    },
    cdo: '-yseasmax -seasmean -subc,273.15',
  },
  'smoothed anomalies of one year against earlier ones': {
    file: 'classic/cmip5_tas_Amon_HadGEM2-ES_rcp85_r1i1p1_200512-203011.nc',
    variable: 'tas',
    steps: { sel: { year: 2025 }, anomaly: 'month:2006..2015', rolling: 'mean:time=3' },
    xarray: `(v.sel(time='2025').groupby('time.month') - v.sel(time=slice('2006', '2015')).groupby('time.month').mean()
      ).rolling(time=3, center=True).mean()`,
  },
  'the global mean of a packed field with land, on a new grid': {
    file: 'classic/oisst_reduced.nc',
    variable: 'sst',
    steps: { regrid: 'r72x36', method: 'conservative', reduce: 'mean:lat,lon', weights: 'area' },
    cdo: '-fldmean -remapcon,r72x36 -selname,sst',
  },
  'a percentile of wind speed where it is westerly': {
    file: 'classic/ecmwf_era_sub.nc',
    variable: 'ws',
    steps: { expr: 'ws=hypot(u,v)', where: 'u>8', reduce: ['p90:time', 'mean:level'] },
    xarray: "np.hypot(ds.u, ds.v).where(ds.u > 8).quantile(0.9, 'time').mean('level')",
  },
  'the usual monthly snowfall, in a calendar without leap years': {
    file: 'netcdf4/cmip6_prsn_day_CanESM5.nc',
    variable: 'prsn',
    steps: {
      units: 'mm/day',
      reduce: [
        { statistic: 'sum', by: 'month' },
        { statistic: 'mean', climatology: 'month' },
      ],
    },
    cdo: '-ymonmean -monsum -mulc,86400',
  },
  'the frost days of some cities in each year': {
    file: 'netcdf4/era5_daily_cancities_1990-1993.nc',
    variable: 'frost',
    steps: { expr: 'frost=tasmin<273.15', reduce: 'sum', by: 'year' },
    xarray: "(ds.tasmin < 273.15).resample(time='AS').sum().transpose(*ds.tasmin.dims)",
  },
};

const COMPARE = `
import json, sys, numpy as np, xarray as xr
def distance(input, variable, ours, theirs, expression):
    ds = xr.open_dataset(input, decode_times=bool(expression))
    v = ds.get(variable)
    a = xr.open_dataset(ours)[variable].values.squeeze()
    b = (eval(expression) if expression else xr.open_dataset(theirs, decode_times=False)[variable]).values.squeeze()
    if a.shape != b.shape or (np.isnan(a) != np.isnan(b)).any(): return f'{a.shape} and {b.shape}'
    return float(np.nanmax(abs(a - b)) / np.nanmax(abs(b)))
print(json.dumps([distance(*case) for case in json.loads(sys.argv[1])]))`;

describe.skipIf(!hasCorpus)('a chain on a real file', () => {
  const cases: string[][] = [];
  let distances: (number | string)[];

  beforeAll(async () => {
    for (const { file, variable, steps, cdo, xarray = '' } of Object.values(CHAINS)) {
      const [input, theirs] = [corpusPath(file), scratchPath()];
      if (cdo) runTool('cdo', ['-s', '-b', 'F64', ...cdo.split(' '), input, theirs]);
      const ours = await extracted(input, { variables: [variable], ...steps }, 'nc', { onWarning() {} });
      cases.push([input, variable, ours, theirs, xarray]);
    }
    distances = JSON.parse(python(COMPARE, JSON.stringify(cases)));
  }, 300_000);

  it.each(Object.keys(CHAINS).map((title, n) => ({ title, n })))('gives $title', ({ title, n }) => {
    // CDO's areas are those between great circles.
    expect(distances[n]).toBeLessThan(title.includes('global mean') ? 1e-3 : 1e-4);
  });

  it('is saved without a fault against CF', () => {
    expect(newFaults(...cases.map(([input, , ours]) => [input, ours]))).toBe('');
  });
});
