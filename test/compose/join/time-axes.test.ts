import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { copy, NetcdfDataset, NetcdfFile } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { ncgen, python } from '../../support/oracles.js';
import { scratchFolder, scratchPath } from '../../support/scratch.js';
import { variable, writeFiles } from './members.js';

const folder = scratchFolder();
const at = (name) => join(folder, `${name}.nc`);
const quiet = { onWarning() {} };
const open = (...names) => NetcdfDataset.openSync(names.map(at), quiet);
const values = (dataset, name) => [...dataset.variable(name).toArray()];
const dates = (dataset, name) => values(dataset, name).map((value) => dataset.variable(name).time.format(value));

/** As the Climate Data Store wrote ERA5 until 2024. */
const oldEra5 = (name, hours, attributes = {}) => ({
  path: at(name),
  dimensions: { time: null, latitude: 1 },
  variables: {
    time: variable('i4', ['time'], [hours], { units: 'hours since 1900-01-01', calendar: 'gregorian', ...attributes }),
    latitude: variable('f4', ['latitude'], [50.1], { units: 'degrees_north' }),
    t2m: variable('i2', ['time', 'latitude'], [hours % 100], { scale_factor: 0.5, add_offset: 200, units: 'K' }),
  },
});
const oneVersion = oldEra5('one version', 1086959);
const PROLEPTIC = { calendar: 'proleptic_gregorian' };

beforeAll(() => {
  writeFiles([
    oldEra5('old', 1086959),
    { ...oneVersion, format: 'NETCDF4', variables: { ...oneVersion.variables, expver: variable('str', [], ['0001']) } },
    oldEra5('old later', 1086962),
    oldEra5('forecast', 1086959, { standard_name: 'forecast_reference_time' }),
    oldEra5('medieval', 0, { units: 'hours since 1500-01-01' }),
    oldEra5('year 1 standard', 17733240, { units: 'hours since 0001-01-01' }),
    oldEra5('year 1 proleptic', 17733240, { units: 'hours since 0001-01-01', ...PROLEPTIC }),
    {
      path: at('new'),
      format: 'NETCDF4',
      dimensions: { valid_time: 2, latitude: 1 },
      variables: {
        number: variable('i8', [], [0]),
        valid_time: variable('i8', ['valid_time'], [1704067200, 1704070800], {
          units: 'seconds since 1970-01-01',
          standard_name: 'time',
          ...PROLEPTIC,
        }),
        latitude: variable('f8', ['latitude'], [50.1], { units: 'degrees_north' }),
        expver: variable('str', ['valid_time'], ['0001', '0005']),
        t2m: variable('f4', ['valid_time', 'latitude'], [280, 281], { units: 'K', coordinates: 'number expver' }),
      },
    },
  ]);
});

describe('time axes of two names and calendars', () => {
  const HOURS = ['2023-12-31T23:00:00Z', '2024-01-01T00:00:00Z', '2024-01-01T01:00:00Z', '2024-01-01T02:00:00Z'];

  it.each([
    ['old', 'new'],
    ['new', 'old'],
  ])("join under the earliest file's name: %s, %s", (...names) => {
    const dataset = open(...names);
    expect([dates(dataset, 'time'), values(dataset, 't2m')]).toEqual([HOURS.slice(0, 3), [229.5, 280, 281]]);
    expect(dataset.dimensions.map(({ name }) => name)).toEqual(['time', 'latitude']);
    expect(dataset.findVariable('valid_time')).toBeUndefined();
    expect(values(dataset, 'expver')).toEqual(['', '0001', '0005']);
  });

  it('join where the new file is the earlier, and are copied and described as one', async () => {
    const dataset = open('old later', 'new');
    expect([dates(dataset, 'valid_time'), values(dataset, 't2m')]).toEqual([HOURS.slice(1), [280, 281, 231]]);
    const [document, output] = [scratchPath('join.ncml'), scratchPath('join.nc')];
    writeFileSync(document, dataset.toNcML());
    expect(dates(NetcdfDataset.openSync(document, quiet), 'valid_time')).toEqual(HOURS.slice(1));
    await copy([at('old later'), at('new')], output, quiet);
    const script = `
import sys, xarray
print(*xarray.open_dataset(sys.argv[1]).valid_time.dt.strftime('%FT%TZ').values)`;
    expect(python(script, output).trim()).toBe(HOURS.slice(1).join(' '));
  });

  it('join where one file has a single text for all its steps', () => {
    for (const dataset of [open('one version', 'new'), open('new', 'one version')])
      expect([values(dataset, 'expver'), dataset.warnings]).toEqual([['0001', '0001', '0005'], []]);
  });

  it('are counted from an epoch before 1582 each in its own calendar, as cftime does', () => {
    const expected = python(`
import cftime
print(*[cftime.num2date(17733240, 'hours since 0001-01-01', c).isoformat() + 'Z' for c in ('standard', 'proleptic_gregorian')])`);
    expect(dates(open('year 1 proleptic', 'year 1 standard'), 'time').join(' ')).toBe(expected.trim());
  });

  it('are refused with a date before 1582, and where one is the time of a forecast', () => {
    expect(() => open('new', 'medieval')).toThrow(netcdfError('TYPE_MISMATCH', /1582.*medieval\.nc.*new\.nc/));
    expect(() => open('new', 'forecast')).toThrow(netcdfError('TYPE_MISMATCH', /new\.nc.*forecast.*forecast\.nc/));
  });
});

describe('a time that only a convention knows', () => {
  const wrf = (hour) => `netcdf w { dimensions: Time = UNLIMITED; DateStrLen = 19;
    variables: char Times(Time, DateStrLen); float v(Time);
    data: Times = "2020-01-01_0${hour}:00:00"; v = ${hour}; }`;
  const ioapi = (hour) => `netcdf i { dimensions: TSTEP = UNLIMITED; DATE-TIME = 2; VAR = 1;
    variables: int TFLAG(TSTEP, VAR, DATE-TIME); TFLAG:units = "<YYYYDDD,HHMMSS>"; float v(TSTEP);
    :SDATE = 2020001; :STIME = ${hour}0000; :TSTEP = 10000; data: TFLAG = 2020001, ${hour}0000; v = ${hour}; }`;
  const monthly = (month) => `netcdf e { dimensions: date = 1; latitude = 1;
    variables: int64 date(date); date:original_shape = 1ll; double latitude(latitude); float v(date, latitude);
    data: date = 20200${month}01; latitude = 50; v = ${month}; }`;

  it.each([
    ['Time', wrf, (n) => `2020-01-01T0${n}:00:00Z`],
    ['TSTEP', ioapi, (n) => `2020-01-01T0${n}:00:00Z`],
    ['date', monthly, (n) => `2020-0${n}-01T00:00:00Z`],
  ])('sorts and labels the steps, and a copy keeps what is stored: %s', async (name, cdl, dateOf) => {
    const files = [3, 1, 2].map((n) => ncgen(cdl(n), name === 'date' ? 'netcdf4' : 'classic'));
    const dataset = await NetcdfDataset.open(files);
    expect([dates(dataset, name), values(dataset, 'v')]).toEqual([[1, 2, 3].map(dateOf), [1, 2, 3]]);
    const output = scratchPath('joined.nc');
    await copy(files, output);
    const describe = (file) => file.variables.map((each) => `${each.dtype} ${each.name}`);
    expect(describe(NetcdfFile.openSync(output))).toEqual(describe(NetcdfFile.openSync(files[0])));
    expect(dates(NetcdfDataset.openSync(output), name)).toEqual([1, 2, 3].map(dateOf));
    await expect(copy([files[0], files[0]], scratchPath('x.nc'))).rejects.toEqual(
      netcdfError('INVALID_RANGE', 'overlap'),
    );
  });
});

it('follows a glob from one match to several, and back', async () => {
  const own = scratchFolder();
  copyFileSync(at('old'), join(own, 'a.nc'));
  const dataset = await NetcdfDataset.open(join(own, '*.nc'));
  expect([dataset.format, dataset.sync()]).toEqual(['classic', false]);
  copyFileSync(at('old later'), join(own, 'b.nc'));
  expect([dataset.sync(), values(dataset, 't2m'), dataset.sync()]).toEqual([true, [229.5, 231], false]);
  rmSync(join(own, 'a.nc'));
  expect([dataset.sync(), values(dataset, 't2m'), dataset.format]).toEqual([true, [231], 'classic']);
  dataset.close();
});
