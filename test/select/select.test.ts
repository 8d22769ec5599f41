import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NetcdfDataset } from '../../lib/dataset/netcdf-dataset.js';
import { runQuery } from '../../lib/dataset/run-query.js';
import { netcdfError } from '../support/errors.js';
import { ncgen } from '../support/oracles.js';

const count = (length, value = (n) => n) => Array.from({ length }, (_, n) => value(n));
const open = (cdl, kind = 'classic') => NetcdfDataset.openSync(ncgen(`netcdf x { ${cdl} }`, kind));
const valuesOf = (subset, name) => [...subset.findCoordinate(name).values.toArray()];
const datesOf = (subset) => valuesOf(subset, 'time').map((value) => subset.findCoordinate('time').time.format(value));

/** One variable along one axis, holding its own indexes. */
const line = (name, type, attributes, values) =>
  open(`dimensions: ${name} = ${values.length}; variables: ${type} ${name}(${name}); int v(${name});
    ${Object.entries(attributes)
      .map(([key, text]) => `${name}:${key} = "${text}";`)
      .join('')}
    data: ${name} = ${values}; v = ${count(values.length)};`);
const picked = (dataset, selectors) => [...dataset.select('v', selectors).toArray()];

const grid = open(`
  dimensions: valid_time = UNLIMITED; latitude = 4; longitude = 8; two = 2;
  variables:
    double valid_time(valid_time); valid_time:units = "hours since 2019-12-31"; valid_time:bounds = "edges";
    double edges(valid_time, two);
    float latitude(latitude); latitude:units = "degrees_north";
    float longitude(longitude); longitude:units = "degrees_east";
    float height; height:positive = "up";
    short t(valid_time, latitude, longitude); t:scale_factor = 0.5; t:_FillValue = 41s; t:coordinates = "height absent";
    int mask(latitude, longitude);
  data: valid_time = 0, 24, 36, 756, 768; edges = ${count(10)}; height = 2;
    latitude = 60.1, 50.1, 40.1, 30.1; longitude = ${count(8, (n) => n * 45)}; t = ${count(160)}; mask = ${count(32)};`);

describe('a regular grid', () => {
  it('gives a view with its coordinates, by axis whatever their names', async () => {
    const selectors = { time: ['2020-01-01', '2020-01-31'], lat: [50.1, 60.1], lon: 50 };
    for (const subset of [grid.select('t', selectors), await grid.selectAsync('t', selectors)]) {
      expect(subset.shape).toEqual([3, 2, 1]);
      expect([...subset.toArray()]).toEqual([16.5, Number.NaN, 32.5, 36.5, 48.5, 52.5]);
      expect(valuesOf(subset, 'latitude')).toEqual([60.1, 50.1].map(Math.fround));
      expect([...subset.findCoordinate('time').bounds.toArray()]).toEqual([2, 3, 4, 5, 6, 7]);
      expect(subset.findCoordinate('vertical').values.get([])).toBe(2);
      expect(subset.squeeze().dimensions.map(({ name }) => name)).toEqual(['valid_time', 'latitude']);
    }
  });

  it('gives stored values when raw', () => {
    const raw = grid.select('t', { time: '2020-01-01T00:00', lat: 50, lon: 45 }, { raw: true });
    expect([raw.toArray(), raw.isMissing(41)]).toEqual([Int16Array.of(41), false]);
  });

  it.each([
    ['2020', [1, 2, 3, 4]],
    ['2020-01', [1, 2, 3]],
    ['2020-01-01', [1, 2]],
    ['20200101', [1, 2]],
    ['2020-01-01T10:00', [2]],
    ['2020-01-01T13:00+12:00', [1]],
    [new Date('2020-02-01T01:00Z'), [4]],
    [
      ['2020-01', undefined],
      [1, 2, 3, 4],
    ],
    [
      [undefined, '2020-01'],
      [0, 1, 2, 3],
    ],
    [
      ['2020-02', '2020-01'],
      [1, 2, 3, 4],
    ],
    [
      ['2020-01-01T00:00:01', '2020-01-31T12'],
      [2, 3],
    ],
    [
      [24, 36],
      [1, 2],
    ],
    [
      ['0', '1000'],
      [0, 1, 2, 3, 4],
    ],
    [{ each: ['2020-02', '2019'] }, [4, 0]],
  ])('takes the time %j', (time, indexes) => {
    const [dimension] = grid.select('t', { time }).dimensions;
    expect(count(dimension.length, dimension.indexAt)).toEqual(indexes);
  });

  it('counts indexes in the whole variable, and remembers them', () => {
    const subset = grid.select('t', { lat: [30, 55] }, { isel: { longitude: '1::3', time: [4, 0], latitude: ':2' } });
    expect(subset.dimensions.map(({ length, indexAt }) => count(length, indexAt))).toEqual([
      [4, 0],
      [1, 2],
      [1, 4, 7],
    ]);
    expect(subset.get([0, 1, 2])).toBe((4 * 32 + 2 * 8 + 7) / 2);
  });

  it.each([
    [{ time: '2021-03' }, 'INVALID_RANGE', 'from 2019-12-31T00:00:00Z to 2020-02-01T00:00:00Z'],
    [{ time: '2021-03-01T00:00' }, 'INVALID_RANGE', 'at or near 2021-03-01T00:00'],
    [{ time: '2020-01-03' }, 'INVALID_RANGE', 'nothing between 2020-01-01T12:00:00Z and 2020-01-31T12:00:00Z'],
    [{ time: 2020 }, 'INVALID_RANGE', 'give dates as text'],
    [{ time: '2020-02-30' }, 'INVALID_RANGE', 'not a day of the standard calendar'],
    [{ time: '31/01/2020' }, 'SYNTAX', 'not a date'],
    [{ lat: [0, 10] }, 'INVALID_RANGE', 'no latitude in 0..10: it runs from 30.1 to 60.1'],
    [{ lat: -50 }, 'INVALID_RANGE', 'from 30.1 to 60.1'],
    [{ lat: 'north' }, 'INVALID_ARGUMENT', 'holds numbers'],
    [{ lat: Number.NaN }, 'INVALID_ARGUMENT', 'holds numbers'],
    [{ lat: [1, 2, 3] }, 'INVALID_ARGUMENT', '{ each: [values] }'],
    [{ height: 10 }, 'INVALID_RANGE', 'from 2 to 2'],
    [{ depth: 1 }, 'NOT_FOUND', 'it has valid_time, latitude, longitude, height'],
  ])('refuses %j', async (selectors, code, message) => {
    expect(() => grid.select('t', selectors)).toThrow(netcdfError(code, message));
    await expect(grid.selectAsync('t', selectors)).rejects.toEqual(netcdfError(code, 'variable "t"'));
  });

  it('refuses indexes that are not there', () => {
    expect(() => grid.select('t').isel({ latitude: '2:4' })).toThrow(netcdfError('INVALID_RANGE', 'indexes 0 to 3'));
    expect(() => grid.select('t').isel({ level: 0 })).toThrow(netcdfError('NOT_FOUND', 'level'));
  });

  it('spares a variable what only another has', async () => {
    const subsets = await runQuery(grid, { variables: ['t', 'mask'], sel: { time: '2019', lat: 60 } });
    expect(subsets.map(({ shape }) => shape)).toEqual([
      [1, 1, 8],
      [1, 8],
    ]);
    await expect(runQuery(grid, { variables: ['mask'], sel: { time: '2019' } })).rejects.toEqual(
      netcdfError('NOT_FOUND'),
    );
  });

  it('reads stations along a dimension of their own', () => {
    const points = [
      { name: 'a', lat: 59, lon: -44 },
      { name: 'b', lat: 31, lon: 359 },
      { lat: 59, lon: 316 },
    ];
    const subset = grid.select('t', { time: ['2020-01-31', undefined] }, { points });
    expect([...subset.toArray()].map((value) => value * 2)).toEqual([103, 120, 103, 135, 152, 135]);
    expect([...subset.transpose(0, 1).flatten(0).decimate(0, [true, true, false]).toArray()]).toEqual([
      51.5, 67.5, 76, 51.5,
    ]);
    expect(subset.get([1, 1])).toBe(76);
    expect([valuesOf(subset, 'station'), valuesOf(subset, 'lon')]).toEqual([
      ['a', 'b', '2'],
      [315, 0, 315],
    ]);
    const far = () => grid.select('t', {}, { points: [{ name: 'Quito', lat: 0, lon: -78 }] });
    expect(far).toThrow(netcdfError('INVALID_RANGE', /"Quito".*far outside.*30.1 to 60.1/));
  });
});

describe('longitudes', () => {
  const east = { units: 'degrees_east' };
  const layouts = [
    count(12, (n) => n * 30),
    count(12, (n) => n * 30 - 180),
    count(12, (n) => ((n * 30 + 270) % 360) - 180),
  ];
  const files = layouts.map((lons) => ({
    rising: line('lon', 'float', east, lons),
    falling: line('lon', 'double', east, lons.toReversed()),
  }));

  it('run east from the low end, across the seam of any convention', () => {
    const degrees = fc.integer({ min: -24, max: 24 }).map((n) => n * 15);
    fc.assert(
      fc.property(fc.constantFrom(...files), degrees, degrees, ({ rising, falling }, low, high) => {
        const expected = [];
        for (let lon = low; lon < low + 360; lon += 15) {
          if (lon % 30 === 0) expected.push((lon + 720) % 360);
          if ((lon - high) % 360 === 0 && high - low < 360) break;
        }
        fc.pre(expected.length > 0);
        const found = (dataset) =>
          valuesOf(dataset.select('v', { lon: [low, high] }), 'lon').map((lon) => (lon + 360) % 360);
        expect(found(rising)).toEqual(expected);
        expect(found(falling)).toEqual(expected.toReversed());
      }),
      { numRuns: 400 },
    );
  });

  it('take a doubled meridian once, unless the range is the whole grid', () => {
    const closed = line('lon', 'float', east, [0, 90, 180, 270, 360]);
    expect(picked(closed, { lon: [-90, 90] })).toEqual([3, 0, 1]);
    expect(picked(closed, { lon: [0, 360] })).toEqual([0, 1, 2, 3, 4]);
    expect(picked(closed, { lon: 360 })).toEqual([4]);
  });

  it('know the edges of a region that straddles the seam', () => {
    const region = line('lon', 'float', east, [170.1, 175.1, -179.9, -174.9]);
    expect(picked(region, { lon: { each: [181, 168, -172] } })).toEqual([2, 0, 3]);
    expect(picked(region, { lon: [175.1, 180.1] })).toEqual([1, 2]);
    expect(() => picked(region, { lon: 0 })).toThrow(netcdfError('INVALID_RANGE'));
  });
});

describe('other axes', () => {
  it('include ends that rounding has moved', () => {
    const doubles = line(
      'x',
      'double',
      {},
      count(8, (n) => (n * 0.1).toPrecision(17)),
    );
    expect(picked(doubles, { x: [0.3, 0.7] })).toEqual([3, 4, 5, 6, 7]);
    const hours = line('time', 'double', { units: 'days since 2000-01-01' }, [0, 0.041666666666, 0.083333333334]);
    expect(picked(hours, { time: ['2000-01-01T01:00:00', '2000-01-01T02:00:00.000000'] })).toEqual([1, 2]);
  });

  it('follow the calendar of the file', () => {
    const model = line('time', 'int', { units: 'days since 2000-01-01', calendar: '360_day' }, [29, 30, 59, 60]);
    expect(datesOf(model.select('v', { time: '2000-02' }))).toEqual(['2000-02-01T00:00:00Z', '2000-02-30T00:00:00Z']);
    expect(picked(model, { time: ['2000-01-01', '2000-01-31'] })).toEqual([0]);
  });

  it('may be unsorted, and have gaps', () => {
    const shuffled = line('level', 'float', {}, [850, '_', 1000, 500, 850]);
    expect([[900, 500], 960, { each: [500, 1000] }].map((level) => picked(shuffled, { level }))).toEqual([
      [0, 3, 4],
      [2],
      [3, 2],
    ]);
  });

  it('stay numbers where their units cannot be decoded', () => {
    const months = line('time', 'float', { units: 'months since 2000-01-01' }, [0, 1, 2]);
    expect(picked(months, { time: [1, 2] })).toEqual([1, 2]);
    expect(months.warnings).toEqual([expect.stringContaining('stay numbers')]);
  });

  it('are found in groups above, and when one is used twice', () => {
    const nested = open(
      `dimensions: x = 3; variables: float x(x); data: x = 10, 20, 30;
      group: g { variables: int v(x, x); data: v = ${count(9)}; }`,
      'netCDF-4',
    );
    expect([...nested.select('g/v', { x: 20, x_2: [20, 30] }).toArray()]).toEqual([4, 5]);
  });
});

describe('a list of stations', () => {
  const stations = open(`
    dimensions: n = 4; letters = 10; time = UNLIMITED;
    variables: char name(n, letters); char flag(time); char grade; int v(n);
      float la(n); la:units = "degree_N"; float lo(n); lo:units = "degreesE";
    data: name = "Oslo  ", "Paris, FR", "Zürich", "Suva"; flag = "ab"; grade = "c"; v = 0, 1, 2, 3;
      la = 59.9, 48.9, 47.4, -18.1; lo = 10.8, 2.4, 8.5, 178.4;`);

  it('reads rows of characters as strings', () => {
    expect(['name', 'flag', 'grade'].map((name) => stations.select(name).toArray())).toEqual([
      ['Oslo  ', 'Paris, FR', 'Zürich', 'Suva'],
      ['a', 'b'],
      ['c'],
    ]);
  });

  it.each([
    [{ name: 'Oslo' }, [0]],
    [{ name: { each: ['Suva', 'Zürich'.normalize('NFD')] } }, [3, 2]],
    [{ name: { each: ['Paris', 'FR'] } }, [1]],
    [{ name: ['Paris, FR', undefined] }, [1, 2, 3]],
    [{ lat: 47, lon: 8 }, [2]],
    [{ lat: -18, lon: -179 }, [3]],
    [{ lat: [40, 90], lon: [5, 20] }, [0, 2]],
    [{ lon: [170, 5] }, [1, 3]],
    [{ n: [1, 2] }, [1, 2]],
  ])('selects %j', (selectors, indexes) => expect(picked(stations, selectors)).toEqual(indexes));

  it('lists the labels that exist', () => {
    expect(() => picked(stations, { name: 'Rome' })).toThrow(netcdfError('INVALID_RANGE', '"Oslo", "Paris, FR"'));
  });
});

describe('a curvilinear grid', () => {
  const lats = count(30, (n) => 50 + Math.floor(n / 6) + (n % 6) * 0.25);
  const lons = count(30, (n) => ((178 + (n % 6) - Math.floor(n / 6) * 0.25 + 180) % 360) - 180);
  const cdl = (later) => `dimensions: step = 2; j = 5; i = 6;
    variables: int v(step, j, i); v:coordinates = "XLAT XLONG";
      double XLAT(step, j, i); XLAT:units = "degree_north"; double XLONG(step, j, i); XLONG:units = "degree_east";
    data: v = ${count(60)}; XLAT = ${lats}, ${later}; XLONG = ${lons}, ${lons};`;
  const fixed = open(cdl(lats));

  it('finds each cell from a point near it', () => {
    const points = lats.map((lat, n) => ({ lat: lat + 0.1, lon: lons[n] + 359.9 })).reverse();
    const subset = fixed.select('v', {}, { points });
    expect([...subset.slice(0, 1).toArray()]).toEqual(count(30, (n) => 59 - n));
    expect(valuesOf(subset, 'lat').slice(0, 30)).toEqual(lats.toReversed());
    expect(picked(fixed, { lat: 52.7, lon: -179.5 })).toEqual([15, 45]);
  });

  it('keeps the rows and columns that have a cell in a box', () => {
    expect(picked(fixed, { lat: [51.4, 52.6], lon: [179.4, -179.2], step: 0 })).toEqual([8, 9, 14, 15]);
  });

  it('refuses what it cannot answer', () => {
    expect(() => picked(fixed, { lat: 52, lon: 170 })).toThrow(
      netcdfError('INVALID_RANGE', 'latitude runs from 50 to 55.25'),
    );
    expect(() => picked(fixed, { lat: 52 })).toThrow(netcdfError('INVALID_ARGUMENT', 'one value for each'));
    const moving = open(cdl(lats.map((lat) => lat + 1)));
    expect(() => picked(moving, { lat: 52, lon: 180 })).toThrow(netcdfError('UNSUPPORTED', 'changes along step'));
    expect(picked(moving, { lat: 51, lon: 178, step: 1 })).toEqual([30]);
  });
});
