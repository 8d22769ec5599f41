import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Attribute } from '../../lib/model/attribute.js';
import { Variable } from '../../lib/model/variable.js';
import { TimeUnits, timeUnitsOf } from '../../lib/time/index.js';
import { netcdfError } from '../support/errors.js';
import { python } from '../support/oracles.js';

const CALENDARS = ['standard', 'proleptic_gregorian', 'julian', 'noleap', 'all_leap', '360_day'];
const PER_DAY = { days: 1, hours: 24, minutes: 1440, seconds: 86_400, milliseconds: 86_400e3 };

const variableWith = (attributes, type = 'float64') =>
  new Variable({
    name: 'time',
    type,
    attributes: Object.entries(attributes).map(([name, value]) => new Attribute(name, value)),
  });

describe('against cftime', () => {
  const epochs = [
    '1-1-1',
    '1582-10-04 23:59:59.5',
    '1582-10-15',
    '1900-02-28 06:30',
    '2000-01-01T00:00:00+05:30',
    '-4713-01-01 12:00',
  ];
  const cases = CALENDARS.flatMap((calendar) =>
    epochs.flatMap((epoch) =>
      Object.entries(PER_DAY).map(([unit, perDay]) => {
        const ticks = fc.sample(
          fc.oneof(fc.integer({ min: -64e2, max: 64e2 }), fc.integer({ min: -64e6, max: 64e6 })),
          12,
        );
        return { units: `${unit} since ${epoch}`, calendar, values: ticks.map((tick) => (tick / 64) * perDay + 0.125) };
      }),
    ),
  );
  const script = `
import cftime, json, sys, warnings
warnings.simplefilter('ignore')
def fields(d):
    year = d.year + (d.year < 0 and not d.has_year_zero)
    return dict(year=year, month=d.month, day=d.day, hour=d.hour, minute=d.minute, second=d.second, microsecond=d.microsecond)
print(json.dumps([[fields(d) for d in cftime.num2date(c['values'], c['units'], c['calendar'])] for c in json.loads(sys.argv[1])]))`;

  it('decodes and encodes in every calendar', () => {
    const expected = JSON.parse(python(script, JSON.stringify(cases)));
    cases.forEach(({ units, calendar, values }, n) => {
      const time = new TimeUnits(units, calendar);
      expect(
        values.map((value) => time.decode(value)),
        `${units} ${calendar}`,
      ).toEqual(expected[n]);
      expect(
        expected[n].map((date) => time.encode(date)),
        `${units} ${calendar}`,
      ).toEqual(values);
    });
  });
});

it.each([
  [725738, 'days since 1-1-1 00:00:0.0', 'standard', '1988-01-01T00:00:00Z'],
  [0.5, 'months since 1960-01-01', '360_day', '1960-01-16T00:00:00Z'],
  [0, 'hours since 2000-01-01 00:00 +01:00', 'standard', '1999-12-31T23:00:00Z'],
  [0, 'hours since 2000-01-01 00:00 +01', 'standard', '1999-12-31T23:00:00Z'],
  [0, 'hours since 2000-01-01 00:00 +0100', 'standard', '1999-12-31T23:00:00Z'],
  [0, 'seconds since 1992-10-8 15:15:42.5 -6:00', 'standard', '1992-10-08T21:15:42.500Z'],
  [60, 'seconds since 2019-01-01 00:00:00 0:00', 'standard', '2019-01-01T00:01:00Z'],
  [0.041666666667, 'days since 2000-01-01', 'gregorian', '2000-01-01T01:00:00Z'],
  [725738 + 1 / 24, 'days since 1-1-1', 'standard', '1988-01-01T01:00:00Z'],
  [1, 'Hours Since 2000-1-1T0:0:0Z', 'standard', '2000-01-01T01:00:00Z'],
  [1416, 'hrs since 2000-01-01 00:00:00 UTC', 'NOLEAP', '2000-03-01T00:00:00Z'],
  [1.000001, 's since 20000101T120000Z', '365_day', '2000-01-01T12:00:01.000001Z'],
  [1, 'days since 1582-10-04', 'standard', '1582-10-15T00:00:00Z'],
  [2, 'years since 0000-01-01', 'noleap', '0002-01-01T00:00:00Z'],
  [1600000000123456789n, 'nanoseconds since 1970-01-01', 'proleptic_gregorian', '2020-09-13T12:26:40.123457Z'],
  [63082281600000001n, 'microseconds since 0001-01-01', 'proleptic_gregorian', '2000-01-01T00:00:00.000001Z'],
  [2, 'seconds since 2016-12-31 23:59:58', 'utc', '2016-12-31T23:59:60Z'],
  [3, 'seconds since 2016-12-31 23:59:58', 'utc', '2017-01-01T00:00:00Z'],
  [2, 'seconds since 2016-12-31 23:59:58', 'tai', '2016-12-31T23:59:24Z'],
  [(Date.UTC(2020, 0) - Date.UTC(1972, 0)) / 1000 + 27, 'seconds since 1972-01-01', 'utc', '2020-01-01T00:00:00Z'],
])('%s %s (%s) is %s', (value, units, calendar, text) => {
  const time = new TimeUnits(units, calendar);
  expect(time.format(value)).toBe(text);
  expect(time.encode(text)).toBeCloseTo(Number(value), typeof value === 'bigint' ? -4 : 9);
});

it('agrees with Date in the proleptic calendar', () => {
  const time = new TimeUnits('ms since 1970-01-01', 'proleptic_gregorian');
  fc.assert(
    fc.property(fc.date({ min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true }), (date) => {
      expect(time.format(date.getTime())).toBe(date.toISOString().replace('.000', ''));
      expect(time.encode(date)).toBe(date.getTime());
      expect(time.toEpochMilliseconds(date.getTime())).toBe(date.getTime());
    }),
  );
});

it('reads a float32 as the whole second that it stands for', () => {
  const time = timeUnitsOf(variableWith({ units: 'days since 2000-01-01' }, 'float32'));
  expect(time.format(Math.fround(25 / 24))).toBe('2000-01-02T01:00:00Z');
});

it('follows a calendar that the file spells out', () => {
  const month_lengths = Int32Array.of(34, 31, 32, 30, 29, 27, 28, 28, 28, 32, 32, 34);
  const time = timeUnitsOf(variableWith({ units: 'days since 1-1-1', month_lengths, leap_year: 2, leap_month: 1 }));
  expect([33, 34, 365 + 34, 365 + 366].map((day) => time.format(day).slice(0, 10))).toEqual([
    '0001-01-34',
    '0001-02-01',
    '0002-01-35',
    '0003-01-01',
  ]);
});

it('has no date for NaN or a fill', () => {
  const time = new TimeUnits('days since 2000-01-01');
  expect([Number.NaN, 9.97e36, Number.NEGATIVE_INFINITY].map((value) => time.format(value))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

it.each([
  ['months since 2000-01-01', 'standard', 'UNSUPPORTED'],
  ['days since 2000-01-01', 'none', 'UNSUPPORTED'],
  ['days since 2001-02-29', 'standard', 'INVALID_RANGE'],
  ['days since 1582-10-10', 'standard', 'INVALID_RANGE'],
  ['days since the start', 'standard', 'SYNTAX'],
  ['days since 2000-01-01 25:00', 'standard', 'SYNTAX'],
])('leaves %s (%s) undecoded, and says why', (units, calendar, code) => {
  expect(() => new TimeUnits(units, calendar)).toThrow(netcdfError(code));
  const warnings = [];
  expect(timeUnitsOf(variableWith({ units, calendar }), (warning) => warnings.push(warning))).toBeUndefined();
  expect(warnings).toHaveLength(1);
});
