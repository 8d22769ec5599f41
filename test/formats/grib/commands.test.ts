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
  column: [
    ...[850, 700, 500].map((level) => ({ ...temperatureAt(level), value: level })),
    ...[925, 850, 500].map((level) => ({ ...parameter(1, 1, 100, 100 * level), value: level / 5 })),
    { ...parameter(2, 8, 100, 85000), value: 1 },
  ],
  hourly: [
    ...Array.from({ length: 12 }, (_, n) => ({ centre: 7, ...parameter(0, 0, 103, 2), step: n + 1, value: n + 1 })),
    ...[6, 12].map((step) => ({ ...rain(step - 6, step), value: 100 + step })),
  ],
  totals: [rain(0, 12), rain(6, 12)],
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

  it('may be joined by NcML, though no file has a dimension of time', () => {
    const members = [0, 6, 12].map((step) => `<netcdf location="${files[`run.f${step}`].path}"/>`);
    const path = scratchPath('run.ncml');
    writeFileSync(
      path,
      `<netcdf><aggregation type="joinExisting" dimName="time">${members.join('')}</aggregation></netcdf>`,
    );
    const file = NetcdfDataset.openSync(path, { allowExternalFiles: true });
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

describe('a table of variables that have their own levels or times', () => {
  const rowsOf = ({ path }, names, selectors = '') => {
    const { stdout, stderr } = netcdf(['extract', path, '-v', names, '--sel', `${selectors}lat=0.04,lon=0`]);
    return (
      stderr ||
      stdout
        .replaceAll(/,latitude,longitude|,0.04,0(?=,)/g, '')
        .trim()
        .split('\n')
    );
  };

  it('has a row for each level of any', () => {
    expect(rowsOf(files.column, 't,r')).toEqual([
      'isobaricInhPa,t,r',
      '925,,185',
      '850,850,170',
      '700,700,',
      '500,500,100',
    ]);
    expect(rowsOf(files.column, 'r,t', 'level=500,850,')).toEqual(['isobaricInhPa,r,t', '500,100,500', '850,170,850']);
  });

  it('has a row for each time of any', () => {
    expect(rowsOf(files.hourly, 't2m,tp', 'valid_time=2024-01-01T05:00..2024-01-01T06:00,')).toEqual([
      'time,t2m,tp',
      '2024-01-01T05:00:00Z,5,',
      '2024-01-01T06:00:00Z,6,106',
    ]);
  });

  it('does not pass a single level off as another', () => {
    expect(rowsOf(files.column, 't,w', 'level=500,')).toMatch(/variable "w": there is no .* at or near 500/);
    expect(rowsOf(files.column, 't,w').slice(0, 3)).toEqual([
      'isobaricInhPa,isobaricInhPa_850hPa,t,w',
      '850,850,850,1',
      '700,850,700,1',
    ]);
  });
});

it('finds six hours of rain by one name, whether or not a file has totals too', async () => {
  const [alone, beside] = [opened(files['run.f6'].path), opened(files.totals.path)];
  expect(
    [alone.select('tp_6h'), await alone.selectAsync('tp_6h'), beside.select('tp_6h')].map((tp) => tp.toArray()[0]),
  ).toEqual([406, 406, 2]);
  expect(() => alone.select('tp_3h')).toThrow(/no variable "tp_3h"/);
});

it('copies an ensemble on one level to a file that CDO reads, with the members for levels', async () => {
  const output = scratchPath();
  await copy(join(files.folder, 'member?'), output);
  const table = runTool('cdo', ['-s', '-w', 'outputtab,nohead,time,lev,value', '-selindexbox,1,1,1,1', output]);
  expect(table.toString().trim().replace(/\s+/g, ' ')).toBe('00:00:00 1 10 00:00:00 2 20 06:00:00 1 16 06:00:00 2 26');
  expect(valuesOf(opened(output), 'isobaricInhPa')).toEqual([500]);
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
