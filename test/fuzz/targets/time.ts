import { strict as assert } from 'node:assert';
import { TimeUnits } from '../../../lib/time/index.js';
import { textMutator } from '../mutate-text.js';
import { attempt } from '../outcome.js';

/** The units, the calendar and a date, on a line each. */
const SAMPLES = [
  'days since 1-1-1 00:00:0.0\nstandard\n1582-10-15',
  'hours since 2000-01-01 00:00 +01:00\nproleptic_gregorian\n2020-02-29T12:30:15.25Z',
  'Seconds Since 1972-1-1T0:0:0Z\nutc\n2016-12-31T23:59:60',
  'months since 1960-01-01\n360_day\n1961-02-30',
  'ns after -4712-01-01 12:00:00 UTC\njulian\n-0001-12',
  'years since 19500101T0630 -0600\nNOLEAP\n2020',
];
const VALUES = [0, 1, -1, 0.041666666667, 725738, 1e9, -1e15, 1e300, Number.NaN, 2n ** 63n - 1n, -(2n ** 63n), 5n];

/** Time units, calendars and dates. */
export function time() {
  return {
    mutate: textMutator(SAMPLES, ['all_leap', 'tai', 'none', 'weeks', 'ms', '@', '24', '60']),
    async run(input) {
      const [text, calendar, date = ''] = input.toString().split('\n');
      const units = new TimeUnits(text, calendar);
      for (const value of VALUES) assert.doesNotMatch(units.format(value) ?? '', /NaN|Infinity|undefined|e\+/);
      const value = await attempt(() => units.encode(date));
      assert.ok(value === undefined || Number.isFinite(value), 'a date has no finite value');
    },
  };
}
