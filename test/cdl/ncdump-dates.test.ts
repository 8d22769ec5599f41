import fc from 'fast-check';
import { it } from 'vitest';
import { ncgen } from '../support/oracles.js';
import { expectSameDump } from './dump-oracle.js';

const CALENDARS = [
  'standard',
  'proleptic_gregorian',
  'julian',
  'NoLeap',
  'all_leap',
  '360_day',
  '360',
  'none',
  'martian',
];
const UNITS = ['seconds', 's', 'minutes', 'Hours', 'hr', 'hrs', 'days', 'weeks', 'months', 'seasons', 'years', 'ms'];
const EPOCHS = [
  '1970-01-01',
  '1-1-1 00:00:0.0',
  '1582-10-04 12:00',
  '1582-10-15',
  '2000-01-31T06:30:15.25Z',
  '1990-1-1 03:00:00 UTC',
  '2000-01-01 UTC',
  '2000-01-01 00:00 +01:00',
  '1850',
  '1900-03',
  '-0005-01-01',
  '2000/02/01',
  '2000-02-28 24:00',
  '2019-01-01 00:00:00 0:00',
];

it('prints the dates of ncdump -t and -i, rounding errors and all', async () => {
  const value = fc.oneof(
    fc.integer({ min: -20_000, max: 20_000 }),
    fc.integer({ min: -1e6, max: 1e6 }).map((n) => n / 96),
    fc.integer({ min: 0, max: 999 }).map((n) => n / 128),
  );
  const pick = (list) => fc.constantFrom(...list);
  const variable = fc.tuple(
    pick(UNITS),
    pick(EPOCHS),
    pick(CALENDARS),
    pick(['double', 'float']),
    fc.array(value, { minLength: 6, maxLength: 6 }),
  );
  // For months of a calendar that has no years, ncdump prints memory that it never set.
  const isDefined = ([unit, , calendar]) => calendar !== 'none' || !/months|seasons/.test(unit);
  const variables = fc.sample(variable.filter(isDefined), 400);
  const declared = variables.map(
    ([unit, epoch, calendar, type], n) =>
      `${type} v${n}(n); v${n}:units = "${unit} since ${epoch}"; v${n}:calendar = "${calendar}";`,
  );
  const data = variables.map((each, n) => `v${n} = 0, ${each[4]};`);
  await expectSameDump(
    ncgen(`netcdf x { dimensions: n = 7; variables: ${declared.join('\n')} data: ${data.join('\n')} }`),
    ['-t'],
    ['-i'],
  );
});

it('treats attributes, bounds and fills as ncdump does', async () => {
  const cdl = `netcdf x { dimensions: n = 3; variables:
    double forgotten(n); int a(n); a:units = "days since 2000-01-01"; a:bounds = "forgotten"; a:_FillValue = -1; a:range = 0., 1.5;
    float b(n); b:units = "hours since 2000-01-01"; b:bounds = "edges"; b:many = 1, 2, 3, 4, 5, 6, 7, 8; b:_FillValue = NaNf; b:odd = NaN, -Infinity;
    double edges(n); edges:range = 1.; int64 c(n); string c:units = "days since 2000-01-01";
    data: forgotten = 1, 2, 3; a = 1, _, 3; b = 0.1, _, Infinity; edges = 1, NaN, 3; c = 1, 2, 3;
    group: g { variables: short edges(n); data: edges = 4, 5, 6; } }`;
  await expectSameDump(ncgen(cdl, 'netCDF-4'), ['-t'], ['-i', '-h'], ['-t', '-f', 'c'], ['-t', '-l', '40']);
});
