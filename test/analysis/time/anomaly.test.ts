import { expect, it } from 'vitest';
import { climatologyArray } from '../../../lib/analysis/time/climatology-array.js';
import { runQuery } from '../../../lib/dataset/run-query.js';
import { corpusPath, hasCorpus } from '../../support/corpus.js';
import { netcdfError } from '../../support/errors.js';
import { ncgen, python, runTool } from '../../support/oracles.js';
import { scratchPath } from '../../support/scratch.js';
import { counted, expectClose, open, seriesFile, stationFile } from './series.js';

const NONE = Number.NaN;
/** From July 2001 to the end of 2004. The value of each month is 1 more than the last. */
const monthly = () => seriesFile({ calendar: '360_day', times: Array.from({ length: 42 }, (_, n) => 195 + 30 * n) });

it.each([
  ['month', 'mon'],
  ['day', 'day'],
  ['season', 'seas'],
])('gives for each %s what CDO does', (cycle, operator) => {
  const [input, means, anomalies] = [scratchPath(), scratchPath(), scratchPath()];
  const cdo = (...args) => runTool('cdo', ['-s', '-f', 'nc', '-b', 'F64', ...args]);
  cdo('-settaxis,2000-01-01,12:00:00,1day', '-expr,v=sin(seq)*9+280', '-seq,1,800', input);
  cdo(`y${operator}mean`, input, means);
  const v = open(input).select('v');
  expectClose(v.reduce('mean', { climatology: cycle }).toArray(), open(means).variable('v').toArray(), 'means', 1e-6);
  // CDO's yseassub refuses the output of its own yseasmean.
  if (cycle === 'season') return;
  cdo(`y${operator}sub`, input, means, anomalies);
  expectClose(v.anomaly(cycle).toArray(), open(anomalies).variable('v').toArray(), 'anomalies', 1e-4);
});

it.skipIf(!hasCorpus)('gives for a real file what xarray does', () => {
  const path = corpusPath('netcdf4', 'era5_daily_cancities_1990-1993.nc');
  const script = `
import json, sys, xarray
months = xarray.open_dataset(sys.argv[1])['tas'].astype('f8').groupby('time.month')
print(json.dumps([None if v != v else v for v in (months - months.mean()).values.flat]))`;
  expectClose(open(path).select('tas').anomaly('month').toArray(), JSON.parse(python(script, path)), path, 1e-5);
});

it('says that it is a difference', () => {
  const anomaly = monthly()
    .select('v')
    .anomaly({ cycle: 'month', years: [2002, 2003] });
  expect(Object.fromEntries(anomaly.attributes.map(({ name, text }) => [name, text]))).toEqual({
    units: 'K',
    long_name: 'air temperature anomaly',
    standard_name: 'air_temperature_anomaly',
    units_metadata: 'temperature: difference',
    comment: 'Difference from the mean of the same month of the year in 2002 to 2003.',
  });
  expect(anomaly.units('degC').toArray()).toEqual(anomaly.toArray());
});

it('finds the base years outside the selection', async () => {
  const dataset = monthly();
  const anomaly = 'month:2002..2003';
  for (const selection of [{ sel: { year: 2004, month: 7 } }, { sel: { time: '2004-07' } }, { isel: { time: 36 } }]) {
    const [v, height] = await runQuery(dataset, { variables: ['v', 'height'], ...selection, anomaly });
    expect([...v.toArray(), ...height.toArray()]).toEqual([18, 2]);
  }
  const july = dataset.select('v', { time: '2004-07' });
  expect([...july.anomaly(anomaly).toArray()]).toEqual([18]);
  expect([...july.expr('w=v*2').anomaly(anomaly).toArray()]).toEqual([36]);
  expect(dataset.warnings).toEqual([]);
});

it('tells of base years that are absent or partly there', () => {
  const dataset = monthly();
  const v = dataset.select('v');
  v.anomaly('month:1991..2005');
  expect(dataset.warnings.at(-1)).toContain('it lacks 1991..2000, 2005, and has only part of 2001');
  expect([...v.anomaly('month:2001').toArray().slice(5, 7)]).toEqual([0, NONE]);
  expect(dataset.warnings.at(-1)).toContain('nothing for 18 of its steps, such as month 1');
  expect(() => v.anomaly('month:1961..1990')).toThrow(netcdfError('INVALID_RANGE', 'none of the base years'));
});

it.each([
  ['indexed', [-1, 0, 1, -20, -2, 20, -1, 3]],
  ['contiguous', [-1, 1, -2, -1, 3, 0, -20, 20]],
  ['padded', [-1, 1, -2, -1, 3, 0, -20, 20, NONE, NONE]],
])('compares each of some %s stations with its own means', async (layout, anomalies) => {
  const dataset = stationFile(layout);
  expect([...dataset.select('v').anomaly('month').toArray()]).toEqual(anomalies);
  const [last] = await runQuery(dataset, { variables: ['v'], sel: { time: '2001-02-03' }, anomaly: 'month:2001' });
  expect([...last.toArray()]).toEqual([3]);
});

it('compares the heights of profiles one by one', () => {
  const dataset = open(
    ncgen(`netcdf profiles { dimensions: profile = 2; obs = 4;
      variables: int size(profile); size:sample_dimension = "obs"; int time(profile); time:units = "days since 2001-01-01";
        float z(obs); z:axis = "Z"; float v(obs); v:coordinates = "time z"; :featureType = "profile";
      data: size = 2, 2; time = 0, 1; z = 5, 9, 9, 5; v = 1, 20, 40, 3; }`),
  );
  expect([...dataset.select('v').anomaly('month').toArray()]).toEqual([-1, -10, 10, 1]);
  expect(() => dataset.select('v').rolling('mean:time=2')).toThrow(netcdfError('UNSUPPORTED', 'all of a profile'));
});

it.each([1e9, 4000])('reads its source once for a climatology, with %i bytes to keep it in', async (memoryBytes) => {
  const source = counted([60, 8, 9], [1, 4, 9]);
  const numbers = new Float64Array(60).map((_, n) => n % 20);
  const means = climatologyArray(source, { dim: 0, numbers, count: 20 }, memoryBytes);
  const [first, second] = await Promise.all([means.read(), means.flip(0).read()]);
  expect(first.storage).toEqual(new Float64Array(21 * 72).map((_, n) => (n < 20 * 72 ? n + 20 * 72 : NONE)));
  expect([second.get([20, 0, 1]), means.get([1, 0, 0]), source.reads.values]).toEqual([1441, 1512, source.size]);
});

it('takes base years of weekly steps as whole', () => {
  const dataset = seriesFile({ times: Array.from({ length: 160 }, (_, n) => 7 * n) });
  dataset.select('v').anomaly('month:2001..2003');
  expect(dataset.warnings).toEqual([]);
});

it('refuses what it cannot do', () => {
  const dataset = monthly();
  const v = dataset.select('v');
  for (const anomaly of [
    '',
    'year',
    'month:1991-2020',
    'month:2020..1991',
    'month:1991..',
    { cycle: 'month', years: [1] },
  ])
    expect(() => v.anomaly(anomaly)).toThrow(netcdfError('INVALID_ARGUMENT'));
  expect(() => dataset.select('height').anomaly('month')).toThrow(netcdfError('NOT_FOUND', 'no dimension of times'));
  expect(() => dataset.select('time').anomaly('month')).toThrow(netcdfError('TYPE_MISMATCH', 'dates'));
});
