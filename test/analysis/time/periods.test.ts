import { expect, it } from 'vitest';
import { stepLengthsOf } from '../../../lib/analysis/periods/step-lengths.js';
import { runStepsSync } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { datesOf, seriesFile, stationFile } from './series.js';

const count = (length, first = 0, step = 1) => Array.from({ length }, (_, n) => first + n * step);
const day = (year, month, date) => (Date.UTC(year, month - 1, date) - Date.UTC(2001, 0, 1)) / 864e5;
const valuesOf = (subset, name) => [...subset.findCoordinate(name).values.toArray()];
const lengthsOf = (subset) => [...runStepsSync(stepLengthsOf(subset, subset.findCoordinate('time')))];

/** From 10 July 2002 to the end of 2004. */
const days = count(day(2005, 1, 1) - day(2002, 7, 10), day(2002, 7, 10) + 0.5);

it('describes a climatology as CF does, and labels its steps', () => {
  const v = seriesFile({ times: days }).select('v');
  const seasons = v.reduce('mean', { climatology: 'season' });
  expect(valuesOf(seasons, 'season')).toEqual(['DJF', 'MAM', 'JJA', 'SON']);
  expect(datesOf(seasons)).toEqual(['2003-01-15', '2003-04-15', '2003-07-15', '2003-10-15']);
  const { bounds, attributes } = seasons.coordinateOf('time');
  expect(datesOf(seasons, bounds).slice(0, 4)).toEqual(['2002-12-01', '2005-03-01', '2003-03-01', '2004-06-01']);
  expect(attributes.map(({ name }) => name)).toContain('climatology');
  expect(seasons.findAttribute('cell_methods').text).toBe('time: mean within years time: mean over years');

  const daily = v.reduce('count', { climatology: 'day' });
  const around = (list) => list.slice(58, 61);
  expect(around(datesOf(daily))).toEqual(['2004-02-28', '2004-02-29', '2004-03-01']);
  expect([valuesOf(daily, 'month'), valuesOf(daily, 'day'), [...daily.toArray()]].map(around)).toEqual([
    [2, 2, 3],
    [28, 29, 1],
    [2, 1, 2],
  ]);
});

it('tells and drops periods that are partly covered', () => {
  const dataset = seriesFile({ times: days.filter((time) => time !== day(2003, 4, 2) + 0.5) });
  const v = dataset.select('v');
  v.reduce('mean', { by: 'month' });
  const shown = v.reduce('count', { by: 'season', minCoverage: 0 });
  expect(dataset.warnings).toEqual([]);
  const shares = [53 / 92, 1, 1, 91 / 92, 1, 1, 1, 1, 1, 1, 31 / 90];
  expect(valuesOf(shown, 'coverage')).toEqual(shares.map((share) => expect.closeTo(share, 3)));
  expect([...v.reduce('count', { by: 'year', minCoverage: 1 }).toArray()]).toEqual([366]);
  expect([...v.reduce('count', { by: 'year', minCoverage: 0.9 }).toArray()]).toEqual([364, 366]);
  expect(v.reduce('count', { climatology: 'month', minCoverage: 1 }).toArray()[6]).toBe(62);
  v.reduce('mean', { by: 'season' });
  expect(dataset.warnings.join()).toContain('57% of the one from 2002-06-01');
  expect(() => v.isel({ time: '0:10' }).reduce('mean', { by: 'month', minCoverage: 1 })).toThrow(
    netcdfError('INVALID_RANGE', '0.3548'),
  );
});

it('takes monthly steps for whole months, however they are stamped', () => {
  const months = count(12, 1);
  const lengths = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
  const edges = (last) => months.flatMap((month) => [day(2004, month, 1), day(2004, month + 1, last)]);
  for (const file of [
    { times: months.map((month) => day(2004, month, 1)) },
    { times: months.map((month) => day(2004, month, 1) + lengths[month - 1] / 2) },
    { times: months.map((month) => day(2004, month + 1, 0)) },
    { times: months.map((month) => day(2004, month + 1, 1)), bounds: edges(1) },
    { times: months.map((month) => day(2004, month, 15)), bounds: edges(0) },
  ]) {
    const v = seriesFile(file).select('v');
    expect(lengthsOf(v)).toEqual(lengths);
    expect(valuesOf(v.reduce('mean', { by: 'year', minCoverage: 1 }), 'coverage')).toEqual([1]);
  }
});

it('knows the lengths of selected steps from the whole axis', () => {
  const dataset = seriesFile({ times: count(48, 1).map((month) => day(2001, month, 1)) });
  expect(lengthsOf(dataset.select('v', { month: 2 }))).toEqual([28, 28, 28, 29]);
  expect(lengthsOf(dataset.select('v', { time: '2004-02' }))).toEqual([29]);
  expect(dataset.warnings).toEqual([]);
});

it('takes other lengths from the spacing, and refuses those in doubt', () => {
  const lengthsFor = (times) => lengthsOf(seriesFile({ times }).select('v'));
  expect(lengthsFor([0.5, 0.25, 0, 0.75])).toEqual([0.25, 0.25, 0.25, 0.25]);
  expect(lengthsFor([2003, 2004, 2005].map((year) => day(year, 7, 1)))).toEqual([365, 366, 365]);
  expect(lengthsFor([1, 4, 7].map((month) => day(2001, month, 16)))).toEqual([90, 92, 92]);
  const gappy = seriesFile({ times: [0, 1, 2, 6, 7] });
  expect(lengthsOf(gappy.select('v'))).toEqual([1, 1, 1, 1, 1]);
  expect(gappy.warnings.join()).toContain('each step is taken to last 1 day');
  for (const times of [[3], [0, 1, 2.5, 3.5], [0, 1, 1, 2], [...count(9), ...count(5, 10, 3)]])
    expect(() => lengthsFor(times)).toThrow(netcdfError('UNSUPPORTED', 'are not known'));
});

it.each(['indexed', 'contiguous', 'padded'])('groups each of some %s stations by its own times', (layout) => {
  const v = stationFile(layout).select('v');
  const means = v.reduce('mean', { climatology: 'month', minCoverage: 0 });
  expect([...means.toArray()]).toEqual([2, 7, 10, 40]);
  expect(valuesOf(means, 'month')).toEqual([1, 2, 1, 2]);
  expect(valuesOf(means, 'coverage')).toEqual([2 / 31, 3 / 28, 1 / 31, 2 / 28].map((each) => expect.closeTo(each, 3)));
  expect([...v.reduce('mean', { by: 'month', minCoverage: 0.07 }).toArray()]).toEqual([7, 40]);
});

it('refuses options that contradict each other', () => {
  const v = seriesFile({ times: [0, 1] }).select('v');
  for (const options of [
    { by: 'year', climatology: 'month' },
    { climatology: 'year' },
    { minCoverage: 1 },
    { by: 'day', minCoverage: 90 },
  ])
    expect(() => v.reduce('mean', options)).toThrow(netcdfError('INVALID_ARGUMENT'));
});
