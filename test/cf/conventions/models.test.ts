import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NetcdfFile } from '../../../lib/index.js';
import { corpusPath, hasCorpus } from '../../support/corpus.js';
import { python, runTool } from '../../support/oracles.js';
import { scratchPath } from '../../support/scratch.js';
import { datasetOf, datesOf, fileOf, open, valuesOf, warningsOf } from './files.js';

const wrfout = (...times) => `
  dimensions: Time = UNLIMITED; DateStrLen = 19; south_north = 1; west_east = 2;
  variables: char Times(Time, DateStrLen); float T2(Time, south_north, west_east);
  data: Times = ${times.map((time) => `"${time}"`)}; T2 = ${times.flatMap((time) => [time.slice(11, 13), 99]).map(Number)};`;

describe('WRF', () => {
  it('makes a time from Times, which NetcdfFile does not show', () => {
    const path = fileOf(wrfout('2020-02-29_22:00:00', '2020-02-29_23:30:15'));
    const dataset = open(path);
    expect(datesOf(dataset.variable('Time'))).toEqual(['2020-02-29T22:00:00Z', '2020-02-29T23:30:15Z']);
    expect(valuesOf(dataset.select('T2', { time: '2020-02-29T23:30:15' }))).toEqual([23, 99]);
    expect([dataset.conventions, dataset.warnings]).toEqual([['CF', 'WRF'], []]);
    using file = NetcdfFile.openSync(path);
    expect(file.variables.map(({ name }) => name)).toEqual(['Times', 'T2']);
  });

  it('joins files in the order of their times', () => {
    const late = fileOf(wrfout('2020-01-01_02:00:00', '2020-01-01_03:00:00'));
    const dataset = open([late, fileOf(wrfout('2020-01-01_00:00:00', '2020-01-01_01:00:00'))]);
    expect(valuesOf(dataset.select('T2', {}, { isel: { west_east: 0 } }))).toEqual([0, 1, 2, 3]);
    expect(dataset.conventions).toEqual(['CF', 'WRF']);
  });

  it('gives static fields no time, and warns of a stamp that is no date', () => {
    const fixed = datasetOf(wrfout('0000-00-00_00:00:00'));
    expect([fixed.findVariable('Time'), fixed.warnings]).toEqual([undefined, []]);
    const flawed = datasetOf(wrfout('2021-02-28_00:00:00', '2021-02-29_00:00:00'));
    expect(datesOf(flawed.variable('Time'))).toEqual(['2021-02-28T00:00:00Z', undefined]);
    expect(warningsOf(flawed)).toEqual([expect.stringContaining('no date for 1 of 2 steps')]);
  });

  it('places each grid by its own degrees, and never by the computational ones', () => {
    const degrees = (suffix, on) => `float XLAT${suffix}(${on}), XLONG${suffix}(${on});
      XLAT${suffix}:units = "degrees latitude"; XLONG${suffix}:units = "degrees longitude";`;
    const dataset = datasetOf(`dimensions: y = 1; x = 2; x_stag = 3;
      variables: float CLAT(y, x), CLONG(y, x), T(y, x), U(y, x_stag);
        CLAT:units = "degrees latitude"; CLONG:units = "degrees longitude";
        ${degrees('_M', 'y, x')} ${degrees('_U', 'y, x_stag')}
      data: CLAT = 0, 0; CLONG = 11, 10; XLAT_M = 50, 50; XLONG_M = 10, 11; XLAT_U = 50, 50, 50;
        XLONG_U = 9.5, 10.5, 11.5; T = 1, 2; U = 3, 4, 5;`);
    expect(valuesOf(dataset.select('T', { lat: 50, lon: 10 }))).toEqual([1]);
    expect(valuesOf(dataset.select('U', { lat: 50, lon: 11.4 }))).toEqual([5]);
  });

  it.runIf(hasCorpus)('works out staggered places that have been cut from the file', () => {
    const [whole, cut] = [corpusPath('classic/wrf_met_em.d01.2005-08-28_12-00-00.nc'), scratchPath()];
    runTool('ncks', ['-v', 'XLAT_M,XLONG_M,HGT_U,HGT_V', whole, cut]);
    for (const name of ['XLAT_U', 'XLONG_U', 'XLAT_V', 'XLONG_V']) {
      const [stored, made] = [whole, cut].map((path) => valuesOf(open(path).variable(name)));
      expect(Math.max(...stored.map((degrees, n) => Math.abs(degrees - made[n])))).toBeLessThan(0.002);
    }
  });
});

describe('IOAPI', () => {
  const file = (attributes, flags = 'int TFLAG(TSTEP, VAR, DATE-TIME);') => `
    dimensions: TSTEP = 2; DATE-TIME = 2; VAR = 2; ROW = 2; COL = 3;
    variables: ${flags} float O3(TSTEP, ROW, COL); ${attributes}
    data: ${flags && 'TFLAG = 2016366, 233000, 2016366, 233000, -9999, -9999, 2017001, 3000;'}
      O3 = 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12;`;
  const header = (numbers) =>
    Object.entries(numbers)
      .map(([name, value]) => `:${name} = ${value};`)
      .join(' ');
  const cells = { XORIG: -240_000, YORIG: 120_000, XCELL: 12_000, YCELL: 36_000, NCOLS: 3, NROWS: 2 };
  const lambert = { GDTYP: 2, P_ALP: 33, P_BET: 45, P_GAM: -97, XCENT: -97, YCENT: 40 };

  it('takes times from TFLAG, or with a warning from SDATE', () => {
    const dates = ['2016-12-31T23:30:00Z', '2017-01-01T00:30:00Z'];
    expect(datesOf(datasetOf(file('')).variable('TSTEP'))).toEqual(dates);
    const bare = datasetOf(file(header({ ...cells, ...lambert, SDATE: 2016366, STIME: 233000, TSTEP: 10000 }), ''));
    expect(datesOf(bare.variable('TSTEP'))).toEqual(dates);
    expect(warningsOf(bare)).toEqual([expect.stringContaining('there is no TFLAG')]);
  });

  it('puts cells where PROJ does', () => {
    const grids = [
      [lambert, 'lcc +lat_1=33 +lat_2=45 +lon_0=-97'],
      [{ ...lambert, XCENT: -90 }, 'lcc +lat_1=33 +lat_2=45 +lon_0=-97'],
      [{ ...lambert, GDTYP: 9 }, 'aea +lat_1=33 +lat_2=45 +lon_0=-97'],
      [{ GDTYP: 6, P_ALP: 1, P_BET: 45, P_GAM: -98, XCENT: -98, YCENT: 90 }, 'stere +lat_0=90 +lat_ts=45 +lon_0=-98'],
      [{ GDTYP: 7, P_ALP: -20, P_BET: 0, P_GAM: -50, XCENT: -50, YCENT: -20 }, 'merc +lat_ts=-20 +lon_0=-50'],
    ];
    const script = `import json, sys, pyproj
def place(grid, text):
    p = pyproj.Proj('+R=6370000 +proj=' + text); x, y = p(grid['XCENT'], grid['YCENT'])
    return p(x - 240000 + 2.5 * 12000, y + 120000 + 1.5 * 36000, inverse=True)
print(json.dumps([place(*each) for each in json.loads(sys.argv[1])]))`;
    JSON.parse(python(script, JSON.stringify(grids))).forEach(([lon, lat], n) => {
      const dataset = datasetOf(file(header({ ...cells, ...grids[n][0] })));
      expect(dataset.variable('lat').get([1, 2])).toBeCloseTo(lat, 6);
      expect(dataset.variable('lon').get([1, 2])).toBeCloseTo(lon, 6);
      expect(valuesOf(dataset.select('O3', { lat, lon }))).toEqual([6, 12]);
      expect(valuesOf(dataset.select('O3', { ROW: 0, COL: 1 }))).toEqual([2, 8]);
    });
  });

  it('selects on a grid of degrees', () => {
    const dataset = datasetOf(file(header({ GDTYP: 1, XORIG: -100, YORIG: 30, XCELL: 2, YCELL: 1 })));
    expect(valuesOf(dataset.select('O3', { lat: 31.5, lon: -97 }))).toEqual([5, 11]);
  });

  it.each([
    [{ NCOLS: 400 }, 'has been cut out'],
    [{ GDTYP: 3 }, 'no known projection'],
  ])('gives no places with %j', (change, warning) => {
    const dataset = datasetOf(file(header({ ...cells, ...lambert, ...change })));
    expect([dataset.findVariable('lat'), warningsOf(dataset)]).toEqual([undefined, [expect.stringContaining(warning)]]);
  });
});

describe('dates written as numbers', () => {
  const absolute = (units, calendar, values, more = '') => `dimensions: time = ${values.length}; two = 2;
    variables: ${more} double time(time); time:units = "${units}"; time:calendar = "${calendar}"; float v(time);
    data: time = ${values}; v = ${values.map((_, n) => n)};`;

  it.each([
    ['day as %Y%m%d.%f', 'proleptic_gregorian', [10101.5, 19710131.75, 20000229 + 1 / 24]],
    ['day as %Y%m%d.%f', '360_day', [19990230.25, 19991230]],
    ['month as %Y%m.%f', 'standard', [197112, 197201]],
  ])('reads %s in %s as CDO does', (units, calendar, values) => {
    const path = fileOf(absolute(units, calendar, values));
    const stamps = runTool('cdo', ['-s', 'showtimestamp', path]).toString().trim().split(/\s+/);
    expect(datesOf(open(path).variable('time'))).toEqual(stamps.map((stamp) => `${stamp}Z`));
  });

  it('gives back any second that was written', () => {
    const seconds = fc.sample(fc.integer({ min: -2e9, max: 4e9 }), 300);
    const dates = seconds.map((second) => new Date(second * 1000).toISOString().replace('.000', ''));
    const values = dates.map(
      (date, n) => +date.slice(0, 10).replaceAll('-', '') + ((seconds[n] + 864e7) % 86_400) / 86_400,
    );
    expect(datesOf(datasetOf(absolute('day as %Y%m%d.%f', 'standard', values)).variable('time'))).toEqual(dates);
  });

  it('converts bounds that come first and have no units, and keeps the stored numbers', () => {
    const body = absolute('day as %Y%m%d.%f', 'standard', [19710131.5], 'double edges(time, two);');
    const dataset = datasetOf(
      `${body.replace('float v', 'time:bounds = "edges"; float v')} edges = 19710131, 19710201;`,
    );
    expect(datesOf(dataset.variable('edges'))).toEqual(['1971-01-31T00:00:00Z', '1971-02-01T00:00:00Z']);
    expect(valuesOf(dataset.variable('time').raw)).toEqual([19710131.5]);
    expect(valuesOf(dataset.select('v', { time: 19710131.5 }))).toEqual([0]);
  });

  it("reads ERA5's date, and warns of one that spells none", () => {
    const era5 = (dates) =>
      `dimensions: date = 2; variables: int64 date(date); float t2m(date); data: date = ${dates}; t2m = 1, 2;`;
    const dataset = datasetOf(era5([20231201, 20240101]));
    for (const date of ['2024-01', 20240101]) expect(valuesOf(dataset.select('t2m', { date }))).toEqual([2]);
    const other = datasetOf(era5([3, 4]));
    expect(valuesOf(other.select('t2m', { date: 4 }))).toEqual([2]);
    expect(warningsOf(other)).toEqual(['variable "date": its times stay numbers: it has no units']);
  });
});

describe('meshes', () => {
  it('turns radians into degrees, bounds too, but not scanning angles', () => {
    const dataset = datasetOf(`dimensions: cell = 2; nv = 1; x = 1;
      variables: double corners(cell, nv), clon(cell), clat(cell), x(x); float v(cell); v:coordinates = "clon clat";
        clon:units = "radian"; clat:units = "radian"; clat:bounds = "corners";
        x:units = "rad"; x:standard_name = "projection_x_coordinate";
      data: clon = ${[Math.PI / 180, Math.PI / 18]}; clat = ${[Math.PI / 180, Math.PI / 4]}; corners = 0, ${Math.PI / 2};
        v = 1, 2; x = 0.1;`);
    expect(valuesOf(dataset.select('v', { lat: 1, lon: 1 }))).toEqual([1]);
    expect([valuesOf(dataset.variable('corners')), valuesOf(dataset.variable('x'))]).toEqual([[0, 90], [0.1]]);
  });

  it("reads MPAS's cells, and its times in its calendar", () => {
    const dataset = datasetOf(`dimensions: Time = 2; StrLen = 64; nCells = 2;
      variables: char xtime(Time, StrLen); double latCell(nCells), lonCell(nCells); float t(Time, nCells);
        :config_calendar_type = "gregorian_noleap";
      data: xtime = "0004-02-28_00:00:00   ", "0004-03-01_00:00:00"; latCell = 0, ${Math.PI / 6};
        lonCell = 0, ${1.5 * Math.PI}; t = 1, 2, 3, 4;`);
    expect(valuesOf(dataset.select('t', { time: '0004-03', lat: 30, lon: -90 }))).toEqual([4]);
    const [first, second] = valuesOf(dataset.variable('Time'));
    expect(second - first).toBe(86_400);
  });

  it('places UGRID fields at the nodes, and at the centres of faces and edges', () => {
    const field = (name, location) =>
      `float ${name}(${location}); ${name}:mesh = "m"; ${name}:location = "${location}";`;
    const dataset = datasetOf(`dimensions: node = 5; face = 2; edge = 2; four = 4; two = 2;
      variables: int m, faces(four, face), edges(edge, two); double x(node), y(node); :Conventions = "CF-1.8 UGRID-1.0";
        m:cf_role = "mesh_topology"; m:node_coordinates = "x y"; m:face_node_connectivity = "faces";
        m:face_dimension = "face"; m:edge_node_connectivity = "edges"; faces:start_index = 1; faces:_FillValue = -9;
        x:units = "degrees_east"; y:units = "degrees_north"; ${field('f', 'face')} ${field('e', 'edge')} ${field('n', 'node')}
      data: x = 179, -179, -179, 179, -176; y = -1, -1, 1, 1, 0; faces = 1, 2, 2, 3, 3, 5, 4, _; edges = 0, 1, 2, 3;
        f = 1, 2; e = 3, 4; n = 5, 6, 7, 8, 9;`);
    const at = (name, lat, lon) => valuesOf(dataset.select(name, { lat, lon }));
    expect([at('f', 0, 180), at('f', 0, -178), at('e', 1, 180), at('n', 0, -176)]).toEqual([[1], [2], [4], [9]]);
    expect(dataset.variable('m_face_lon').get([1])).toBeCloseTo(-178, 2);
  });
});

describe.runIf(hasCorpus)('times of real files', () => {
  it.each([
    // The global attribute ANALYSIS says that this step is 12H on 20200101 or 20200102.
    ['classic/cams_regional_fc.nc', 'pm10_conc', /^2020-01-0[12]T12:00:00Z$/],
    ['classic/netcdfjs_ichthyop.nc', 'mortality', /^2017-05-31T21:45:00Z$/],
    ['netcdf4/iris_nemo_1m_20150101-20150201_grid-T.nc', 'tos', /^2015-01-16T/],
  ])('%s', (path, name, date) => {
    const dataset = open(corpusPath(path));
    const { time, values } = dataset.select(name).findCoordinate('time');
    expect([time.format(values.get([0])), dataset.warnings]).toEqual([expect.stringMatching(date), []]);
  });
});
