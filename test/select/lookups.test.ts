import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sorted } from '../../lib/array/indexing/number-lists.js';
import { runQuery } from '../../lib/dataset/run-query.js';
import { runSync } from '../../lib/steps.js';
import { count, open } from '../dataset/queries.js';
import { netcdfError } from '../support/errors.js';

/** One variable along one axis, holding its own indexes. */
const line = (name, attributes, values, { bounds, type = 'double' } = {}) =>
  open(
    `dimensions: ${name} = ${values.length}; two = 2; variables: ${type} ${name}(${name}); int v(${name}); ${attributes}
    ${bounds ? `${name}:bounds = "edges"; double edges(${name}, two);` : ''}
    data: ${name} = ${values}; v = ${count(values.length)}; ${bounds ? `edges = ${bounds};` : ''}`,
    'netCDF-4',
  );
const days = (values, bounds, more = '') =>
  line('time', `time:units = "days since 2020-01-01"; ${more}`, values, { bounds });
const picked = (dataset, selectors, tolerance) => [...dataset.select('v', selectors, { tolerance }).toArray()];
const refusal = (message) => netcdfError('INVALID_RANGE', message);
const MONTHS = [0, 31, 60, 91, 121, 152, 182, 213, 244, 274, 305, 335, 366];

describe('a hole in an axis', () => {
  const daily = days([0, 1, 2, 4, 5, 6, 40, 41]);

  it.each(['2020-01-04', '2020-01-04T00:00', '2020-01-08', '2020-01-25', '2020-02-09', 20])('refuses %j', (time) =>
    expect(() => picked(daily, { time })).toThrow(refusal('nothing between')),
  );

  it('is shown in the error, of a range too', () => {
    const message = 'nothing between 2020-01-07T00:00:00Z and 2020-02-10T00:00:00Z';
    expect(() => picked(daily, { time: '2020-01-25' })).toThrow(refusal(message));
    expect(() => picked(daily, { time: ['2020-01-20', '2020-01-25'] })).toThrow(refusal(message));
  });

  it('leaves the steps beside it within reach, but no day past the end', () => {
    expect(picked(daily, { time: { each: ['2020-01-07T11:00', '2020-02-09T13:00', '2020-01-02T13:00'] } })).toEqual([
      5, 6, 2,
    ]);
    expect(() => picked(daily, { time: '2020-02-12' })).toThrow(refusal('runs from'));
    expect(() => picked(days([0]), { time: '2020-01-02' })).toThrow(refusal('runs from'));
  });

  it('is told from the uneven steps of levels', () => {
    const levels = line('level', '', [1000, 925, 850, 700, 500, 300, 250, 200, 100, 50, 10]);
    expect(picked(levels, { level: { each: [800, 620, 390, 160, 20] } })).toEqual([2, 3, 5, 7, 10]);
    const strips = line('lat', 'lat:units = "degrees_north";', [-60, -59, -58, 58, 59, 60]);
    expect(() => picked(strips, { lat: 10 })).toThrow(refusal('nothing between -58 and 58'));
  });

  it('refuses each value that an even axis leaves out, and finds each that it has', () => {
    const whole = line(
      'x',
      '',
      count(40, (n) => n * 2.5),
    );
    fc.assert(
      fc.property(fc.integer({ min: 3, max: 25 }), fc.integer({ min: 1, max: 10 }), fc.nat(39), (first, length, n) => {
        const kept = count(40).filter((at) => at < first || at >= first + length);
        const select = () => [...whole.select('v', { x: n * 2.5 + 0.1 }, { isel: { x: kept } }).toArray()];
        if (kept.includes(n)) expect(select()).toEqual([n]);
        else expect(select).toThrow(refusal('nothing between'));
      }),
    );
  });
});

describe('the ends of an axis, and uneven levels', () => {
  const depths = (values) => line('z', 'z:positive = "down";', values);
  const lats = (values) => line('lat', 'lat:units = "degrees_north";', values);

  it.each([
    [lats([88.542, 86.6531, 84.7532]), { lat: 90 }, 0],
    [lats([-88, -86, -84]), { lat: -90 }, 0],
    [depths([5, 15, 25]), { z: 0 }, 0],
    [depths([5, 10, 15]), { z: 0 }, 0],
    [days([0, 1, 2]), { time: '2020-01-03T23:59' }, 2],
    [days([0.9, 1.9, 2.9]), { time: '2020-01-01T00:00' }, 0],
    [days([0, 8, 16, 24]), { time: '2020-01-31' }, 3],
    [days([0.501], [0.5005, 0.503]), { time: '2020-01-01T12:00' }, 0],
  ])('give case %# its value without a warning', (dataset, selectors, index) =>
    expect([picked(dataset, selectors), dataset.warnings]).toEqual([[index], []]),
  );

  it.each([
    [[3, 4, 5, 6, 20], 0, 0],
    [[10, 20, 30, 40, 50, 100, 200], 80, 5],
    [[100, 200, 500, 1000, 2000, 5000], 3400, 4],
  ])('give the nearest of %j to %d with a warning', (values, z, index) => {
    const dataset = depths(values);
    expect([picked(dataset, { z }), dataset.warnings]).toEqual([[index], [expect.stringContaining('is taken')]]);
    expect(() => picked(dataset, { z }, 1)).toThrow(refusal('widen'));
  });

  it.each([
    [lats([50, 52, 54]), { lat: 56 }],
    [depths([1000, 1010, 1020]), { z: 0 }],
    [depths([0, 10, 20, 40, 50]), { z: 30 }],
    [days([0, 1, 2]), { time: '2020-01-04T00:00' }],
    [days([0, 8, 16, 24]), { time: '2020-02-02' }],
    [days([0.5], [0, 1]), { time: '2020-01-02T06:00' }],
  ])('refuse case %#', (dataset, selectors) =>
    expect(() => picked(dataset, selectors)).toThrow(refusal('there is no')),
  );
});

describe('monthly and yearly steps without bounds', () => {
  it.each([
    ['first', MONTHS.slice(0, 12)],
    ['middle', MONTHS.slice(0, 12).map((day) => day + 14)],
    ['last', MONTHS.slice(1).map((day) => day - 1)],
  ])('stamped on the %s day give each day its own month', (_, stamps) => {
    const monthly = days(stamps);
    for (let day = 1; day <= 366; day += 5) {
      const date = new Date(Date.UTC(2020, 0, day));
      expect(picked(monthly, { time: date.toISOString().slice(0, 10) })).toEqual([date.getUTCMonth()]);
    }
  });

  it('refuse a month that is left out, and give a day its year', () => {
    expect(() => picked(days([0, 31, 91, 121]), { time: '2020-03-30' })).toThrow(refusal('nothing between'));
    expect(picked(days([0, 366, 731]), { time: '2021-11-30' })).toEqual([1]);
  });
});

describe('steps with bounds', () => {
  const edges = count(12, (n) => [MONTHS[n], MONTHS[n + 1]]);

  it.each([
    ['start', MONTHS.slice(0, 12)],
    ['middle', edges.map(([start, end]) => (start + end) / 2)],
    ['end', MONTHS.slice(1)],
  ])('stamped at the %s belong where the bounds lie', (_, stamps) => {
    const monthly = days(stamps, edges);
    const times = ['2020-02', '2020-02-01', '2020-02-29', '2020-02-29T23:00', ['2020-02-03', '2020-02-05']];
    expect(times.map((time) => picked(monthly, { time }))).toEqual(times.map(() => [1]));
    expect(picked(monthly, { time: ['2020-02', '2020-04'] })).toEqual([1, 2, 3]);
    expect(picked(monthly, { time: '2020' })).toEqual(count(12));
    expect(() => picked(monthly, { time: '2021-01' })).toThrow(refusal('to 2021-01-01'));
    expect([...monthly.select('v').reduce('mean', { by: 'year' }).toArray()]).toEqual([5.5]);
    const months = monthly.select('v').reduce('max', { by: 'month' });
    expect([...months.coordinateOf('time').values.toArray()]).toEqual(MONTHS.slice(0, 12));
  });

  it('are found by their stamps, and by a range that ends on one', () => {
    expect(picked(days(MONTHS.slice(1), edges), { time: '2020-02-01T00:00' })).toEqual([0]);
    expect(picked(days(MONTHS.slice(0, 12), edges), { time: ['2020-10-01', '2020-12-01'] })).toEqual([9, 10, 11]);
  });

  it('answer for the last day that ends them, but not for days far outside', () => {
    expect(picked(days([15, 45], [0, 30, 31, 59]), { time: '2020-01-31' })).toEqual([0]);
    const januaries = days([15, 381], [0, 31, 366, 397]);
    expect(() => picked(januaries, { time: '2020-05-04' })).toThrow(refusal('nothing between'));
  });

  it('go by their stamps if they are running totals or a climatology', () => {
    expect(picked(days([1, 2, 3], [0, 1, 0, 2, 0, 3]), { time: '2020-01-03' })).toEqual([1]);
    const normals = open(`dimensions: time = 2; two = 2; variables: int v(time); double time(time); double c(time, two);
      time:units = "days since 2020-01-01"; time:climatology = "c"; data: v = 0, 1; time = 15, 45; c = 0, 3684, 31, 3712;`);
    expect(picked(normals, { time: '2020-02' })).toEqual([1]);
  });

  it('go by their stamps, with a warning, if the bounds are in other units', () => {
    const odd = days([100, 101], [0, 1, 1, 2]);
    expect(picked(odd, { time: '2020-04-11' })).toEqual([1]);
    expect(odd.warnings).toEqual([expect.stringContaining('the bounds of time are ignored')]);
  });

  it('give a depth the layer that holds it', () => {
    const layers = line('depth', 'depth:positive = "down";', [5, 55], { bounds: [0, 10, 10, 100] });
    expect(picked(layers, { z: 20 })).toEqual([1]);
  });
});

describe('a tolerance', () => {
  const grid = open(`dimensions: time = 3; lat = 2; lon = 2; variables: int v(time, lat, lon); int mask(lat, lon);
    double time(time); time:units = "hours since 2020-01-01";
    float lat(lat); lat:units = "degrees_north"; float lon(lon); lon:units = "degrees_east";
    data: time = 0, 6, 12; lat = 50.1, 51.1; lon = 358.9, 359.9; v = ${count(12)}; mask = ${count(4)};`);

  it.each([
    [{ lat: 51.1, lon: -0.1, time: '2020-01-01T06:00' }, 0, [7]],
    [{ lat: 51.2, lon: -0.1, time: 7 }, { lat: 0.1, time: 1 }, [7]],
    [{ lat: 60, lon: 20, time: '2020-01-03' }, { latitude: 9, lon: '21deg', time: '1.5 days' }, [11]],
    [{ lat: 50, lon: -1, time: '2020-01-01T06:30' }, '30min', [4]],
    [{ lat: 50, lon: -1.1, time: 0 }, '11.2km', [0]],
    [{ lat: 50, lon: -1.1, time: '2020-01' }, Number.POSITIVE_INFINITY, [0, 4, 8]],
  ])('finds %j within %j', (selectors, tolerance, values) =>
    expect(picked(grid, selectors, tolerance)).toEqual(values),
  );

  it.each([
    [{ lat: 51.1001 }, 0],
    [{ lon: 0 }, 0.09],
    [{ time: '2020-01-01T06:00:00.001' }, 0],
    [{ time: '2020-01-01T06:30' }, '29min'],
    [{ time: 7 }, '59 minutes'],
    [{ lat: 50, lon: -1.1 }, '11100m'],
  ])('refuses %j within %j', (selectors, tolerance) =>
    expect(() => picked(grid, selectors, tolerance)).toThrow(refusal('widen the option tolerance')),
  );

  it.each([-1, Number.NaN, 'near', '3 parsecs', '30m', [1], { tme: 1 }, { time: '3km' }, { time: {} }])(
    'of %j is an error',
    (tolerance) =>
      expect(() => picked(grid, { time: 6 }, tolerance)).toThrow(netcdfError('INVALID_ARGUMENT', 'tolerance')),
  );

  it('holds for points, nearer or further than the grid would reach', () => {
    const at = (lat, tolerance) => [
      ...grid.select('mask', {}, { points: [{ name: 'P', lat, lon: -0.1 }], tolerance }).toArray(),
    ];
    expect([at(51.1, 0), at(55, '450km'), at(55, { points: 4 })]).toEqual([[3], [3], [3]]);
    expect(() => at(51.2, 0)).toThrow(refusal(/"P".*the nearest is at 51.1, 359.9, 11.12 km away/));
    expect(() => at(55)).toThrow(refusal('far outside'));
  });

  it('need only fit one variable of a query', async () => {
    const query = { variables: ['mask', 'v'], sel: { time: '2020-01-01T07:00' }, tolerance: { time: '1h' } };
    expect((await runQuery(grid, query)).map(({ size }) => size)).toEqual([4, 4]);
  });
});

describe('identifiers', () => {
  const list = open(
    `dimensions: n = 4; variables: int v(n); int qc(n); int64 id(n); id:cf_role = "timeseries_id"; :featureType = "timeSeries";
    data: v = 0, 1, 2, 3; qc = 1, 4, 1, 9; id = 10, 20, 9007199254740992, 9007199254740993;`,
    'netCDF-4',
  );

  it('match exactly, and everywhere', () => {
    expect([{ qc: 1 }, { id: '9007199254740993' }, { n: 20 }].map((each) => picked(list, each))).toEqual([
      [0, 2],
      [3],
      [1],
    ]);
    expect(() => picked(list, { id: 11 })).toThrow(refusal('no id "11"'));
    expect(() => picked(list, { qc: 2 })).toThrow(refusal('no qc'));
  });

  it('are not confused with indexes in silence', () => {
    expect(picked(list, { n: 1 })).toEqual([1]);
    expect(list.warnings).toEqual([expect.stringContaining('to go by identifiers, select id')]);
  });

  it('survive JSON.stringify of their subset', () => {
    const wide = open('dimensions: n = 1; variables: int64 n(n); n:_FillValue = -9007199254740993LL;', 'netCDF-4');
    expect(JSON.parse(JSON.stringify(wide.select('n')))).toMatchObject({
      dtype: 'int64',
      dimensions: [{ name: 'n', length: 1 }],
      attributes: [{ name: '_FillValue', value: '-9007199254740993' }],
    });
  });
});

it('takes small whole numbers as indexes where a convention has added the times', () => {
  const wrf = open(`dimensions: Time = 2; DateStrLen = 19; south_north = 1; west_east = 1;
    variables: char Times(Time, DateStrLen); int v(Time, south_north, west_east); :TITLE = " OUTPUT FROM WRF V4.0 MODEL";
    data: Times = "2020-01-01_00:00:00", "2020-01-01_01:00:00"; v = 0, 1;`);
  expect([1, ['0', '9'], '2020-01-01T01:00'].map((Time) => picked(wrf, { Time }))).toEqual([[1], [0, 1], [1]]);
});

it('sorts in steps as the built-in sort does', () => {
  fc.assert(
    fc.property(
      fc.array(fc.oneof(fc.integer({ min: -5, max: 5 }), fc.constant(Number.NaN)), { size: 'large' }),
      (keys) => {
        const expected = [...keys.keys()].filter((n) => !Number.isNaN(keys[n])).sort((a, b) => keys[a] - keys[b]);
        expect([...runSync(sorted(Float64Array.from(keys))).positions]).toEqual(expected);
      },
    ),
  );
});
