import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { extract } from '../../lib/export/extract.js';
import { columnsOf, count, open, rowsOf } from '../dataset/queries.js';
import { netcdfError } from '../support/errors.js';
import { python } from '../support/oracles.js';
import { scratchPath } from '../support/scratch.js';

const NAMES = ['Oslo', 'Hilo', 'Suva', 'Lima'];
const LATS = [60, 20, -18, -12];
const LONS = [11, -155, 178, -77];
const dateOf = (day) => new Date(Date.UTC(2020, 0, 1 + day)).toISOString().replace('.000', '');

/** Suva has no observations. Each `temp` names its observation. */
const SERIES = [[0, 10, 20, 30, 40, 50], [10, 20, 30], [], [20, 30, 40, 50, 60]]
  .flatMap((days, station) => days.map((day) => ({ station, day })))
  .map((each, temp) => ({ ...each, temp }));
const PROFILES = SERIES.map((profile, n) => ({ ...profile, depths: count(1 + (n % 3), (k) => k * 10) }));
const LEVELS = PROFILES.flatMap(({ station, day, depths }) => depths.map((z) => ({ station, day, z }))).map(
  (each, temp) => ({ ...each, temp }),
);

const byDay = (list) => list.toSorted((a, b) => a.day - b.day);
const column = (list, key) => list.map((each) => each[key] ?? '_');
const stations = (type, dimensions, variables, data) => `dimensions: station = 4; letters = 4; ${dimensions}
  variables: float lat(station); lat:units = "degrees_north"; float lon(station); lon:units = "degrees_east";
    char name(station, letters); name:cf_role = "timeseries_id"; short height(station); ${variables}
    time:units = "days since 2020-01-01"; :featureType = "${type}";
  data: lat = ${LATS}; lon = ${LONS}; name = ${NAMES.map((name) => `"${name}"`)}; height = 1, 2, 3, 4; ${data}`;
const series = (dimensions, shape, link, list, data) =>
  stations(
    'timeSeries',
    dimensions,
    `double time(${shape}); float temp(${shape}); temp:coordinates = "time lat lon"; ${link}`,
    `time = ${column(list, 'day')}; temp = ${column(list, 'temp')}; ${data}`,
  );
const COUNTS = 'int size(station); size:sample_dimension = "obs";';
const INDEXES = 'int owner(obs); owner:instance_dimension = "station";';
const contiguous = (counts, list = SERIES) => series(`obs = ${list.length};`, 'obs', COUNTS, list, `size = ${counts};`);
const indexed = (list) => series('obs = UNLIMITED;', 'obs', INDEXES, list, `owner = ${column(list, 'station')};`);
const slot = (station, n) => SERIES.filter((each) => each.station === station)[n] ?? {};

const FORMS = {
  contiguous: open(contiguous('6, 3, 0, 5')),
  'contiguous, with room to spare': open(contiguous('6, 3, _, 5', [...SERIES, {}, {}])),
  'contiguous, without a featureType': open(
    contiguous('6, 3, 0, 5')
      .replace(/:featureType.*/, '')
      .replace(' lat lon', ''),
  ),
  indexed: open(indexed([...byDay(SERIES), {}]), 'netCDF-4'),
  incomplete: open(
    series(
      'obs = 6;',
      'station, obs',
      '',
      count(24, (n) => slot(Math.floor(n / 6), n % 6)),
      '',
    ),
  ),
  'incomplete, by record': open(
    series(
      'obs = UNLIMITED;',
      'obs, station',
      '',
      count(24, (n) => slot(n % 4, n >> 2)),
      '',
    ),
  ),
};
const profiles = open(
  stations(
    'timeSeriesProfile',
    `profile = ${PROFILES.length}; obs = ${LEVELS.length};`,
    `double time(profile); int owner(profile); owner:instance_dimension = "station"; int size(profile);
      size:sample_dimension = "obs"; float z(obs); z:positive = "down"; float temp(obs); temp:coordinates = "time lat lon z";`,
    `time = ${column(byDay(PROFILES), 'day')}; owner = ${column(byDay(PROFILES), 'station')};
      size = ${byDay(PROFILES).map(({ depths }) => depths.length)};
      z = ${column(byDay(LEVELS), 'z')}; temp = ${column(byDay(LEVELS), 'temp')};`,
  ),
);

/** Selectors, each with the test that it stands for. */
const choice = (...options) => fc.option(fc.oneof(...options), { nil: [{}, () => true], freq: 3 });
const byStation = choice(
  fc
    .shuffledSubarray([0, 1, 2, 3], { minLength: 1 })
    .map((list) => [{ name: { each: list.map((n) => NAMES[n]) } }, (o) => list.includes(o.station)]),
  fc.nat(3).map((n) => [{ lat: LATS[n] + 1, lon: LONS[n] + 359 }, (o) => o.station === n]),
  fc.integer({ min: -30, max: 60 }).map((south) => [{ lat: [south, 90] }, (o) => LATS[o.station] >= south]),
);
const byTime = choice(
  fc
    .tuple(fc.nat(60), fc.nat(30))
    .map(([day, more]) => [{ time: [dateOf(day), dateOf(day + more)] }, (o) => o.day >= day && o.day <= day + more]),
  fc.nat(6).map((n) => [{ time: dateOf(n * 10 + 2) }, (o) => o.day === n * 10]),
  fc.constant([{ time: '2020-02' }, (o) => o.day >= 31 && o.day < 60]),
);
const byDepth = choice(fc.constant([{ z: [5, 30] }, (o) => o.z >= 5]), fc.constant([{ z: 10 }, (o) => o.z === 10]));
const selections = (...parts) =>
  fc.tuple(...parts).map((chosen) => ({
    sel: Object.assign({}, ...chosen.map(([sel]) => sel)),
    passes: (observation) => chosen.every(([, test]) => test(observation)),
  }));

const rowOf = ({ station, day, z, temp }) => [NAMES[station], LATS[station], dateOf(day), z, temp];
const byTemp = (a, b) => a.at(-1) - b.at(-1);
const KEYS = {
  name: (o) => NAMES[o.station],
  time: (o) => dateOf(o.day),
  month: (o) => `${dateOf(o.day).slice(0, 8)}01T00:00:00Z`,
  z: (o) => o.z,
};

function sums(list, keys) {
  const totals = new Map();
  for (const each of list) {
    const key = JSON.stringify(keys.map((name) => KEYS[name](each)));
    totals.set(key, (totals.get(key) ?? 0) + each.temp);
  }
  return [...totals].map(([key, sum]) => [...JSON.parse(key), sum]).sort();
}

const CASES = [
  ...Object.entries(FORMS).map(([form, dataset]) => [form, dataset, SERIES, selections(byStation, byTime)]),
  ['of profiles', profiles, LEVELS, selections(byStation, byTime, byDepth)],
];

describe.each(CASES)('time series, %s', (_, dataset, all, selection) => {
  const depth = all === LEVELS ? ['z'] : [];

  it('give a row for each observation that is selected', async () => {
    await fc.assert(
      fc.asyncProperty(selection, async ({ sel, passes }) => {
        const expected = all.filter(passes).map(rowOf);
        const rows = columnsOf(dataset, { variables: ['lat', 'temp'], sel }, 'name', 'lat', 'time', 'z', 'temp');
        if (expected.length > 0) expect((await rows).sort(byTemp)).toEqual(expected);
        else expect(await rows.catch((error) => (error.code === 'INVALID_RANGE' ? [] : error))).toEqual([]);
      }),
      { numRuns: 40 },
    );
  });

  it.each([
    [['time', ...depth], undefined, ['name']],
    [['station', ...depth], undefined, ['time']],
    [['lat', 'lon', ...depth], 'month', ['month']],
    [[], 'month', ['name', 'month', ...depth]],
    [['time'], undefined, ['name', ...depth]],
    [['time', 'station'], undefined, depth],
    [undefined, undefined, []],
  ])('reduce over %j by %s to a row for each %j', async (over, by, keys) => {
    await fc.assert(
      fc.asyncProperty(selection, async ({ sel, passes }) => {
        fc.pre(all.some(passes));
        const query = { variables: ['temp'], sel, reduce: { statistic: 'sum', over }, by };
        const rows = await columnsOf(dataset, query, ...keys.map((key) => (key === 'month' ? 'time' : key)), 'temp');
        // An array of stations has a row for one without observations too.
        const isEmpty = ([name]) => keys[0] === 'name' && !all.some((o) => passes(o) && NAMES[o.station] === name);
        expect(rows.filter((row) => !isEmpty(row)).sort()).toEqual(sums(all.filter(passes), keys));
      }),
      { numRuns: 8 },
    );
  });
});

it('writes netCDF files whose counts and indexes give each observation its own station', async () => {
  const jobs = [];
  for (const [, dataset, all, selection] of CASES) {
    const chosen = fc.sample(selection, 9).filter(({ passes }) => all.some(passes));
    for (const { sel, passes } of chosen) {
      const path = scratchPath();
      await extract(dataset, { variables: ['temp', 'height'], sel }, path);
      jobs.push([path, all.filter(passes).map((o) => [NAMES[o.station], o.station + 1, o.day, o.temp])]);
    }
  }
  const mixed = scratchPath();
  await extract(FORMS.contiguous, { variables: ['temp', 'height'], isel: { obs: [7, 0, 6] } }, mixed);
  jobs.push([
    mixed,
    [
      ['Oslo', 1, 0, 0],
      ['Hilo', 2, 10, 6],
      ['Hilo', 2, 20, 7],
    ],
  ]);
  const script = `import json, sys, netCDF4, numpy as np
def rows(f):
    temp, at = f['temp'][:], {}
    at.update(zip(f['temp'].dimensions, np.indices(temp.shape)))
    while 'station' not in at:
        for v in f.variables.values():
            if getattr(v, 'sample_dimension', None) in at:
                assert v[:].sum() == len(f.dimensions[v.sample_dimension])
                at[v.dimensions[0]] = np.repeat(np.arange(v.size), v[:].filled(0))[at[v.sample_dimension]]
            if hasattr(v, 'instance_dimension') and v.dimensions[0] in at: at[v.instance_dimension] = v[:][at[v.dimensions[0]]]
    assert {'time', 'lat', 'lon', 'name'} <= set(f['temp'].coordinates.split())
    time = f['time'][:][tuple(at[d] for d in f['time'].dimensions)]
    keep = ~np.ma.getmaskarray(time)
    assert (keep == ~np.ma.getmaskarray(temp)).all()
    columns = netCDF4.chartostring(f['name'][:])[at['station']], f['height'][:][at['station']], time, temp
    return sorted(zip(*(column[keep].tolist() for column in columns)), key=lambda row: row[-1])
print(json.dumps([rows(netCDF4.Dataset(path)) for path in sys.argv[1:]]))`;
  expect(jobs.length).toBeGreaterThan(25);
  expect(JSON.parse(python(script, ...jobs.map(([path]) => path)))).toEqual(jobs.map(([, rows]) => rows));
});

it('writes no identifier twice when points share a station', async () => {
  const [near, hilo] = [
    { lat: 60.1, lon: 11 },
    { lat: 20, lon: -155 },
  ];
  const named = (places) => places.map((place, n) => ({ ...place, name: 'abc'[n] }));
  const paths = [];
  for (const dataset of [FORMS.contiguous, FORMS.indexed, FORMS.incomplete]) {
    for (const points of [named([near, hilo, near]), [near, near], named([near, hilo])]) {
      paths.push(scratchPath());
      await extract(dataset, { variables: ['temp'], points }, paths.at(-1));
    }
  }
  const script = `import json, sys, netCDF4
text = lambda v: list(netCDF4.chartostring(v[:]) if v.ndim == 2 and v[:].ndim == 2 else v[:])
roles = lambda f: [text(v) for v in f.get_variables_by_attributes(cf_role='timeseries_id')]
print(json.dumps([roles(netCDF4.Dataset(path)) for path in sys.argv[1:]]))`;
  expect(JSON.parse(python(script, ...paths))).toEqual(
    count(3, () => [[['a', 'b', 'c']], [], [['Oslo', 'Hilo']]]).flat(),
  );
});

it('gives a point every observation of its station in a plain list', async () => {
  const list = open(`dimensions: row = 5; variables: float lat(row); lat:units = "degrees_north"; float lon(row);
    lon:units = "degrees_east"; double time(row); time:units = "days since 2020-01-01"; int v(row);
    v:coordinates = "time lat lon"; :featureType = "timeSeries";
    data: lat = 1, 2, 1, 2, 2; lon = 1, 2, 1, 2, 3; time = 0, 0, 1, 1, 2; v = 1, 2, 3, 4, 5;`);
  const points = [
    { name: 'b', lat: 2, lon: 2 },
    { lat: 1, lon: 1 },
  ];
  expect(await columnsOf(list, { variables: ['v'], points }, 'station', 'time', 'v')).toEqual([
    ['b', dateOf(0), 2],
    ['b', dateOf(1), 4],
    ['1', dateOf(0), 1],
    ['1', dateOf(1), 3],
  ]);
});

describe('a ragged array', () => {
  const temps = (...args) => [...FORMS.indexed.select('temp', ...args).toArray()];

  it('gives stations in the order asked for, and by index', () => {
    expect(temps({ name: { each: ['Hilo', 'Oslo'] }, time: [10, 20] })).toEqual([6, 7, 1, 2]);
    expect([temps({ station: 'Hilo' }), temps({ station: 1 }), temps({}, { isel: { station: 1 } })]).toEqual(
      count(3, () => [6, 7, 8]),
    );
  });

  it('reads the nearest station to each point', async () => {
    const points = [
      { name: 'a', lat: 21, lon: -156 },
      { name: 'b', lat: 59, lon: 10 },
      { name: 'c', lat: 20, lon: -155 },
    ];
    const query = { variables: ['temp'], points, reduce: { statistic: 'max', over: ['time'] } };
    expect(await columnsOf(FORMS.indexed, query, 'point', 'name', 'temp')).toEqual([
      ['a', 'Hilo', 8],
      ['b', 'Oslo', 5],
      ['c', 'Hilo', 8],
    ]);
  });

  it('warns of a nearest station that is far away', () => {
    const dataset = open(contiguous('6, 3, 0, 5'));
    dataset.select('temp', { lat: 61, lon: 12 });
    dataset.select('temp', { lat: 40, lon: 11 }, { tolerance: '3000km' });
    expect(dataset.warnings).toEqual([]);
    dataset.select('temp', { lat: 40, lon: 11 });
    expect(dataset.warnings).toEqual([expect.stringContaining('is at 60, 11, 2224 km away')]);
  });

  it('is written without depths that another count ties to its casts, unless they are named', async () => {
    const casts = open(`dimensions: cast = 2; z_obs = 3; t_obs = 3; variables: float z(z_obs); float t(t_obs);
      t:coordinates = "z"; int nz(cast); nz:sample_dimension = "z_obs"; int nt(cast); nt:sample_dimension = "t_obs";
      :featureType = "profile"; data: nz = 1, 2; nt = 1, 2; z = 5, 10, 20; t = 1, 2, 3;`);
    const paths = [scratchPath(), scratchPath()];
    await extract(casts, { variables: ['t', 'z'], isel: { cast: 1 } }, paths[0]);
    expect(casts.warnings).toEqual([]);
    await extract(casts, { variables: ['t'], isel: { cast: 1 } }, paths[1]);
    expect(casts.warnings).toEqual([expect.stringContaining('"z"')]);
    const script = `import json, sys, netCDF4
print(json.dumps([{k: v[:].tolist() for k, v in netCDF4.Dataset(p).variables.items()} for p in sys.argv[1:]]))`;
    expect(JSON.parse(python(script, ...paths))).toEqual([
      { nt: [2], nz: [2], t: [2, 3], z: [10, 20] },
      { nt: [2], t: [2, 3] },
    ]);
  });

  it('is reduced whole by default, though its dimension is named after its times', () => {
    const subset = open(contiguous('6, 3, 0, 5').replaceAll('obs', 'time')).select('temp');
    expect([...subset.reduce('count').toArray()]).toEqual([14]);
    expect([...subset.reduce('count', { over: 'time' }).toArray()]).toEqual([6, 3, 5]);
  });

  it.each(Object.keys(FORMS))('never gives a further station for the nearest, when %s', (form) =>
    expect(() => FORMS[form].select('temp', { time: ['2020-02', '2020-03'], lat: 20, lon: -155 })).toThrow(
      netcdfError('INVALID_RANGE'),
    ),
  );

  it('says what it cannot give', () => {
    expect(() => temps({ name: 'Suva' })).toThrow(netcdfError('INVALID_RANGE', 'has nothing along "obs"'));
    expect(() => temps({ town: 'Suva' })).toThrow(
      netcdfError('NOT_FOUND', 'it has station, name, lat, lon, obs, time'),
    );
    expect(() => FORMS.indexed.select('temp').isel({ name: 0 })).toThrow(netcdfError('UNSUPPORTED', 'ragged'));
  });

  it.each([
    [contiguous('6, 3, 1, 5'), 'adds up to 15, but dimension "obs" has 14'],
    [contiguous('5, 3, 0, 5'), 'adds up to 13, but dimension "obs" has 14 elements, and "time" has values in the rest'],
    [contiguous('6, 4, -1, 5'), 'has -1 at index 2, which is not a count'],
    [
      contiguous('6, 3, 0, 5').replace('sample_dimension = "obs"', 'sample_dimension = "row"'),
      'names a dimension "row"',
    ],
    [contiguous('6, 3, 0, 5').replace('int size(station)', 'int size(obs)'), 'a part of itself'],
    [indexed(SERIES.map((each) => ({ ...each, station: each.station + 1 }))), 'has 4 at index 9'],
  ])('with damaged link %# is refused', (cdl, message) =>
    expect(() => open(cdl).select('temp')).toThrow(netcdfError('CORRUPT', message)),
  );

  it('leaves out an observation that has no station, with a warning', () => {
    const orphaned = open(indexed([...SERIES, { day: 3, temp: 99 }]));
    expect([orphaned.select('temp').size, orphaned.warnings]).toEqual([
      14,
      [expect.stringContaining('1 of the elements')],
    ]);
  });
});

describe('trajectories and profiles', () => {
  const coordinates = `lat:units = "degrees_north"; lon:units = "degrees_east"; time:units = "days since 2020-01-01";`;
  const tracks = (dimensions, shape, link, data) =>
    open(`dimensions: id = 2; ${dimensions} variables: int id(id); id:cf_role = "trajectory_id";
      float lat(${shape}); float lon(${shape}); double time(${shape}); int v(${shape}); v:coordinates = "time lat lon";
      ${coordinates} ${link} :featureType = "trajectory"; data: id = 70, 80; lat = 0, 5, 10, 10, 5, 0;
      lon = 179, 180, -179, 0, 1, 2; time = 0, 1, 2, 1, 2, 3; v = 1, 2, 3, 4, 5, 6; ${data}`);

  it.each([
    ['ragged', tracks('obs = 6;', 'obs', 'int n(id); n:sample_dimension = "obs";', 'n = 3, 3;')],
    ['in an array', tracks('obs = 3;', 'id, obs', '', '')],
  ])('%s are cut by place, and reduced each by itself', async (_, dataset) => {
    const rows = (query) => columnsOf(dataset, { variables: ['v'], ...query }, 'id', 'v');
    expect(await rows({ sel: { lat: [4, 20] } })).toEqual([
      [70, 2],
      [70, 3],
      [80, 4],
      [80, 5],
    ]);
    expect(await rows({ sel: { id: 80, time: '2020-01-03' } })).toEqual([[80, 5]]);
    expect(await rows({ sel: { lat: [4, 20] }, reduce: { statistic: 'sum', over: ['time'] } })).toEqual([
      [70, 5],
      [80, 9],
    ]);
    expect(await rows({ reduce: { statistic: 'max', over: ['lat', 'lon'] } })).toEqual([
      [70, 3],
      [80, 6],
    ]);
    await expect(rows({ sel: { id: 71 } })).rejects.toEqual(netcdfError('INVALID_RANGE'));
  });

  it('without names are told apart by index, each with its own nearest level', async () => {
    const casts =
      open(`dimensions: cast = 2; obs = 5; variables: float lat(cast); float lon(cast); double time(cast); ${coordinates}
      int n(cast); n:sample_dimension = "obs"; float z(obs); z:axis = "Z"; int v(obs); v:coordinates = "z"; :featureType = "profile";
      data: lat = 1, 2; lon = 3, 4; time = 0, 40; n = 3, 2; z = 1, 11, 21, 9, 19; v = 1, 2, 3, 4, 5;`);
    expect(await rowsOf(casts, { variables: ['v'], sel: { z: 12 } })).toEqual([
      { obs: 1, z: 11, cast: 0, lat: 1, lon: 3, time: dateOf(0), v: 2 },
      { obs: 3, z: 9, cast: 1, lat: 2, lon: 4, time: dateOf(40), v: 4 },
    ]);
    expect([...casts.select('v', { time: '2020-02' }).toArray()]).toEqual([4, 5]);
    expect([...casts.select('v').reduce('sum', { over: 'z' }).toArray()]).toEqual([6, 9]);
  });

  it('with their own heights at each time are not reduced across them by position', () => {
    const masts =
      open(`dimensions: station = 1; profile = 2; level = 2; variables: float lat(station); float lon(station);
      double time(station, profile); ${coordinates} float z(station, profile, level); z:axis = "Z";
      float v(station, profile, level); v:coordinates = "time lat lon z"; :featureType = "timeSeriesProfile";
      data: lat = 1; lon = 2; time = 0, 1; z = 1, 2, 2, 3; v = 1, 2, 3, 4;`);
    expect(() => masts.select('v').reduce('mean', { over: 'time' })).toThrow(netcdfError('UNSUPPORTED', 'its own z'));
    expect([
      ...masts
        .select('v', { z: [2, 2] })
        .reduce('sum', { over: ['time', 'z'] })
        .toArray(),
    ]).toEqual([5]);
    expect([...masts.select('v').reduce('sum', { over: 'z', by: 'month' }).toArray()]).toEqual([10]);
  });
});
