import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { copy, NetcdfDataset } from '../../../lib/index.js';
import { python, runTool } from '../../support/oracles.js';
import { netcdf } from '../../support/processes.js';
import { scratchFolder, scratchPath } from '../../support/scratch.js';
import {
  cornersOf,
  dataVariables,
  dimensionsOf,
  opened,
  parameter,
  periodsOf,
  rain,
  temperatureAt,
  valuesOf,
  writtenByEccodes,
} from './fields.js';

/** As in GFS, step 0 has no accumulation and no average. The value of a field is its step plus a multiple of 100. */
const stepOf = (step) =>
  [
    temperatureAt(850),
    temperatureAt(500),
    parameter(0, 0, 103, 2),
    parameter(1, 7),
    ...(step > 0
      ? [rain(step - 6, step), { ...rain(step - 6, step), ...parameter(1, 7), typeOfStatisticalProcessing: 0 }]
      : []),
  ].map((keys, n) => ({ centre: 7, step, ...keys, value: 100 * n + step }));
const memberOf = (number) =>
  [0, 6].map((step) => ({
    productDefinitionTemplateNumber: 1,
    ...temperatureAt(500),
    step,
    number,
    value: 10 * number + step,
  }));

const files = writtenByEccodes({
  'run.f0': stepOf(0),
  'run.f6': stepOf(6),
  'run.f12': stepOf(12),
  whole: [0, 6, 12].flatMap(stepOf),
  member1: memberOf(1),
  member2: memberOf(2),
});
writeFileSync(join(files.folder, 'run.f6.idx'), '1:0:d=2024010100:TMP:850 mb:6 hour fcst:\n');
const run = join(files.folder, 'run.f*');
const describedIn = (file) =>
  file.variables.map((variable) => [variable.name, variable.shape, [...variable.toArray()]]).sort();

describe('a glob of GRIB files', () => {
  it('is the dataset that one file of all their messages is', () => {
    const file = opened(run);
    expect(describedIn(file)).toEqual(describedIn(opened(files.whole.path)));
    expect([cornersOf(file.variable('tp')), periodsOf(file, 'tp')]).toEqual([
      [Number.NaN, 406, 412],
      [0, 0, 0, 6, 6, 12],
    ]);
    expect(file.warnings).toEqual([]);
  });

  it('reads any section, awaited', async () => {
    const [joined, whole] = [await NetcdfDataset.open(run), opened(files.whole.path)];
    for (const section of ['0:2:2,1,1:2,0:3:3', '1,:,2,1', ':,0,0,0']) {
      expect((await joined.variable('t').read(section)).toArray()).toEqual(
        whole.variable('t').readSync(section).toArray(),
      );
    }
    joined.close();
  });

  it('may lie in a zip archive', () => {
    const folder = scratchFolder();
    for (const step of [0, 6, 12]) writeFileSync(join(folder, `${step}.grib`), files[`run.f${step}`].bytes);
    runTool('zip', ['-q', 'run.zip', '0.grib', '6.grib', '12.grib'], { cwd: folder });
    const file = NetcdfDataset.openSync(join(folder, 'run.zip'), { cacheFolder: folder });
    expect(describedIn(file)).toEqual(describedIn(opened(files.whole.path)));
  });

  it('joins members', () => {
    const file = opened(join(files.folder, 'member?'));
    const [t] = dataVariables(file);
    expect([dimensionsOf(t), valuesOf(file, 'number'), cornersOf(t)]).toEqual([
      ['time', 'number'],
      [1, 2],
      [10, 20, 16, 26],
    ]);
  });
});

it('extracts by valid time, and writes nothing beside its input', () => {
  const before = readdirSync(files.folder);
  const { stdout, stderr } = netcdf(['extract', run, '-v', 't2m,tp', '--sel', 'time=2024-01-01T12:00,lat=0.04,lon=0']);
  expect([stdout, stderr]).toEqual(['time,latitude,longitude,t2m,tp\n2024-01-01T12:00:00Z,0.04,0,212,412\n', '']);
  expect(readdirSync(files.folder)).toEqual(before);
});

it('copies to a file that xarray and CDO read rightly', async () => {
  const output = scratchPath();
  await copy(files.whole.path, output);
  const script = `import sys, xarray
d = xarray.open_dataset(sys.argv[1], decode_coords='all').isel(latitude=0, longitude=0).sel(time='2024-01-01T12')
print(*d.data_vars, d.t.sel(isobaricInhPa=500).item(), d.tp.item(), *d.period_time_bounds.dt.hour.values, d.step.dt.seconds.item())`;
  expect(python(script, output).trim()).toBe('t t2m prate tp prate_avg 112.0 412.0 6 12 43200');
  const table = (path) =>
    runTool('cdo', ['-s', 'outputtab,date,time,lev,lat,lon,value', '-selname,t', path]).toString();
  // CDO reads no GRIB file whose first step lacks a parameter.
  const pressures = scratchPath('t.grib2');
  writeFileSync(
    pressures,
    Buffer.concat(files.whole.messages.filter((_, n) => files.whole.fields[n].shortName === 't')),
  );
  expect(table(output).split(/\s+/)).toEqual(
    table(pressures)
      .replace(/\b(850|500)00\b/g, '$1')
      .split(/\s+/),
  );
});
