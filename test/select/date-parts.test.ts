import { expect, it } from 'vitest';
import { runQuery } from '../../lib/dataset/run-query.js';
import { datesOf, open, seriesFile, stationFile } from '../analysis/time/series.js';
import { netcdfError } from '../support/errors.js';
import { ncgen } from '../support/oracles.js';

const count = (length) => Array.from({ length }, (_, n) => n);
/** Two years of monthly means, each stamped with the end of its month. */
const monthly = seriesFile({
  calendar: '360_day',
  times: count(24).map((n) => 30 * n + 30),
  bounds: count(24).flatMap((n) => [30 * n, 30 * n + 30]),
});
const selected = (dataset, selectors) => [...dataset.select('v', selectors).toArray()];

it.each([
  [{ month: { each: [12, 1, 2] } }, [1, 2, 12]],
  [{ month: [12, 1, 2] }, [1, 2, 12]],
  [{ month: '12, 01 ,2' }, [1, 2, 12]],
  [{ month: ['11', '2'] }, [1, 2, 11, 12]],
  [{ month: [11, undefined] }, [11, 12]],
  [{ month: '..2,7..8' }, [1, 2, 7, 8]],
  [{ month: 'Sept..NOVEMBER' }, [9, 10, 11]],
  [{ month: 'DJF' }, [1, 2, 12]],
  [{ season: 'jjas' }, [6, 7, 8, 9]],
  [{ season: ['SON', 'DJF'] }, [1, 2, 9, 10, 11, 12]],
  [{ season: 'NDJFM', month: '1..6' }, [1, 2, 3]],
  [{ month: 3, time: ['2001-02', '2002-06'] }, [3]],
])('selects %j', (selectors, months) => {
  expect(selected(monthly, { ...selectors, year: 2001 })).toEqual(months);
});

it.each([
  [{ month: 13 }, 'INVALID_ARGUMENT', '"13" is no month'],
  [{ month: '1,,2' }, 'INVALID_ARGUMENT', '"" is no month'],
  [{ month: 1.5 }, 'INVALID_ARGUMENT', 'no month'],
  [{ hour: 24 }, 'INVALID_ARGUMENT', 'from 0 to 23'],
  [{ season: 'winter' }, 'INVALID_ARGUMENT', 'DJF'],
  [{ season: 1 }, 'INVALID_ARGUMENT', 'DJF'],
  [{ year: '2001-01' }, 'INVALID_ARGUMENT', 'no year'],
  [{ year: 1999 }, 'INVALID_RANGE', 'there is no time in year 1999: it runs from 2001-01-01'],
  [{ month: 2, time: '2001-03-16T00:00' }, 'INVALID_RANGE', 'month 2'],
])('refuses %j', (selectors, code, message) => {
  expect(() => monthly.select('v', selectors)).toThrow(netcdfError(code, message));
});

it('warns of a year that is not there', () => {
  expect(selected(monthly, { year: '2002,2005' })).toHaveLength(12);
  expect(monthly.warnings.join()).toContain('time has nothing in 2005');
});

it('goes by the hour that a step lies in, or by its stamp if it is longer', () => {
  const file = (hours) =>
    seriesFile({
      units: 'hours since 2001-01-01',
      times: count(8).map((n) => (n + 1) * hours),
      bounds: count(8).flatMap((n) => [n * hours, (n + 1) * hours]),
    });
  expect(datesOf(file(1).select('v', { hour: '03:00' }))).toEqual(['2001-01-01T04']);
  expect(datesOf(file(6).select('v', { hour: 12 }))).toEqual(['2001-01-01T12', '2001-01-02T12']);
});

it('takes a stamp that is rounded to just before an hour for that hour, unless steps are short', () => {
  const rounded = seriesFile({ times: count(24).map((n) => (n / 24).toFixed(7)) });
  expect(selected(rounded, { hour: '1..2' })).toEqual([2, 3]);
  expect(rounded.select('v').reduce('count', { by: 'day', minCoverage: 1 }).get([0])).toBe(24);
  const rapid = seriesFile({ units: 'seconds since 2001-01-01', times: [3599.8, 3599.9, 3600] });
  expect(selected(rapid, { hour: 1 })).toEqual([3]);
});

it('leaves a dimension of that name its meaning, and a variable without times whole', async () => {
  const dataset = open(
    ncgen(`netcdf both { dimensions: time = 2; month = 3;
      variables: int time(time); time:units = "days since 2001-01-31"; int month(month); int v(time), normal(month), mask;
      data: time = 0, 1; month = 1, 2, 3; v = 10, 20; normal = 4, 5, 6; mask = 1; }`),
  );
  const values = async (...variables) =>
    (await runQuery(dataset, { variables, sel: { month: 2 } })).map((subset) => [...subset.toArray()]);
  expect(await values('v', 'normal')).toEqual([[10, 20], [5]]);
  expect(await values('v', 'mask')).toEqual([[20], [1]]);
  await expect(values('mask')).rejects.toEqual(netcdfError('NOT_FOUND', 'no coordinate "month"'));
});

it.each(['indexed', 'contiguous', 'padded'])('selects among %s stations', (layout) => {
  const values = selected(stationFile(layout), { month: 'Feb', day: '1..2' }).filter(Number.isFinite);
  expect(values.sort((a, b) => a - b)).toEqual([5, 6, 20, 60]);
});
