import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { TimeUnits } from '../../../lib/index.js';
import { datasetOf, datesOf, valuesOf, warningsOf } from './files.js';

describe('coordinates in other groups', () => {
  const swath = (name, north) =>
    `group: ${name} { variables: float lat(n), lon(n); data: lat = ${north}, 1; lon = 0, 1; }`;

  it("finds a dimension's coordinate by CF's lateral search", () => {
    const dataset = datasetOf(`dimensions: lat = 2;
      group: geo { variables: float lat(lat); data: lat = 10, 20; } group: sci { variables: float v(lat); data: v = 1, 2; }`);
    expect(valuesOf(dataset.select('sci/v', { lat: 20 }))).toEqual([2]);
  });

  it('takes the nearest, and warns where two are as near', () => {
    const values = 'group: sci { variables: float v(n); data: v = 5, 6; }';
    const dataset = datasetOf(`dimensions: n = 2;
      group: left { ${swath('geo', 2)} } group: right { ${swath('geo', 3)} ${values} } group: apart { ${values} }`);
    const latitudes = (name) => valuesOf(dataset.select(name).findCoordinate('lat').values);
    expect([latitudes('right/sci/v'), dataset.warnings]).toEqual([[3, 1], []]);
    latitudes('apart/sci/v');
    expect(warningsOf(dataset)[0]).toMatch(/"left\/geo\/lat" is taken as the latitude.*"right\/geo\/lat"/);
  });
});

describe('directions', () => {
  const axis = (attributes, values) =>
    datasetOf(`dimensions: x = 2; variables: float x(x); ${attributes} data: x = ${values};`);

  it.each([
    ['x:units = "degrees_west";', 'longitude', [-70, -80]],
    ['x:units = "degree_W";', 'longitude', [-70, -80]],
    ['x:units = "degrees"; x:standard_name = "longitude"; x:positive = "west";', 'longitude', [-70, -80]],
    ['x:units = "degrees South";', 'latitude', [-70, -80]],
    ['x:units = "degrees"; x:standard_name = "latitude";', 'latitude', [70, 80]],
    ['x:units = "degs"; x:standard_name = "latitude";', 'latitude', [70, 80]],
    ['x:units = "decimal degrees N";', 'latitude', [70, 80]],
    ['x:units = "m from surface"; x:positive = "down";', 'vertical', [70, 80]],
  ])('%s is a %s', (attributes, type, values) => {
    const dataset = axis(attributes, [70, 80]);
    const x = dataset.variable('x');
    expect([x.axis, valuesOf(x), x.time, dataset.warnings]).toEqual([type, values, undefined, []]);
  });

  it('warns of longitudes that count west and are negative', () => {
    const dataset = axis('x:units = "degrees_west";', [-70, -80]);
    expect([valuesOf(dataset.variable('x')), warningsOf(dataset)]).toEqual([
      [70, 80],
      [expect.stringMatching(/may have meant/)],
    ]);
  });
});

it.each([
  ['time', 'time:units = "hours";', 'its units "hours" are not "UNIT since DATE"'],
  [
    'lon',
    'int c; c:grid_mapping_name = "latitude_longitude"; c:longitude_of_prime_meridian = 2.3; v:grid_mapping = "c";',
    'Greenwich',
  ],
  ['lat', 'int c; c:grid_mapping_name = "rotated_latitude_longitude"; v:grid_mapping = "c";', 'pole is rotated'],
  ['lon', 'lon:long_name = "West Longitude";', 'taken to count east'],
  ['t', 't:units = "days since 2000-01-01"; t:calendar_type = "NOLEAP";', 'mentions "noleap"'],
  ['t', 't:units = "days since 2000-01-01"; :calendar = "360_day";', 'mentions "360_day"'],
  ['t', 't:axis = "T";', 'it has no units'],
  ['t', 't:units = "months since 2000-01-01";', 'no fixed length'],
  ['t', 't:units = "days since 01-02-2000";', 'is not a date'],
  ['t', 't:units = "GPS seconds since 1980-01-06";', 'no known unit'],
  ['t', 't:units = "days since 2000-01-01"; t:calendar = "martian";', 'calendar'],
  ['t', 't:units = "week as %Y%U";', 'they are absolute'],
  ['lat', 'lat:units = "furlongs";', 'does not serve as a latitude'],
  ['y', 'y:standard_name = "latitude"; y:units = "grad";', 'taken as degrees'],
])('warns of the axis %s with %s', (name, attributes, warning) => {
  const dataset = datasetOf(`dimensions: ${name} = 1; variables: float ${name}(${name}), v(${name}); ${attributes}`);
  dataset.select('v');
  expect(warningsOf(dataset)).toEqual([expect.stringContaining(warning)]);
});

describe('epochs', () => {
  it.each([
    ['UTC seconds since 2020-01-01 00:00:00.000', '2020-01-01T00:00:01Z'],
    ['seconds since 2012-4-30, 06:00:00', '2012-04-30T06:00:01Z'],
    ['seconds since 1-1-1970', '1970-01-01T00:00:01Z'],
    ['seconds since (1970-1-1 00:00:00.0)', '1970-01-01T00:00:01Z'],
    ['seconds since 00:00:00 UTC January 2, 1981', '1981-01-02T00:00:01Z'],
    ['hours since 15-JAN-1901 12:00:00', '1901-01-15T13:00:00Z'],
    ['Days_since_1950.03.01', '1950-03-02T00:00:00Z'],
    ['fractional days since 2000-Sep-30', '2000-10-01T00:00:00Z'],
    ['3 hours since 2000-01-01', '2000-01-01T03:00:00Z'],
  ])('1 %s is %s', (units, date) => {
    expect(new TimeUnits(units).format(1)).toBe(date);
  });

  it('knows the calendar "360"', () => {
    expect(new TimeUnits('months since 1960-01-01', '360').format(0.5)).toBe('1960-01-16T00:00:00Z');
  });

  // TAI was 36 s ahead of UTC until the leap second that ended 2016, and 37 s after it.
  it.each([
    [35, '2016-12-31T23:59:59Z'],
    [36, '2016-12-31T23:59:60Z'],
    [37, '2017-01-01T00:00:00Z'],
  ])('gives %d s of TAI in 2017 as %s', (seconds, date) => {
    const time = new TimeUnits('seconds since 2017-01-01', 'tai');
    expect([time.format(seconds), time.encode(date)]).toEqual([date, seconds]);
  });

  it('warns of a time that is too far away to be a date', () => {
    const dataset = datasetOf(
      'dimensions: n = 2; variables: double t(n); t:units = "days since 1970-1-1"; data: t = 0, 1e12;',
    );
    expect(datesOf(dataset.variable('t'))).toEqual(['1970-01-01T00:00:00Z', undefined]);
    expect(warningsOf(dataset)).toEqual([expect.stringContaining('2.7 million years')]);
  });
});

describe('packing', () => {
  const MISSING = Number.NaN;
  const packed = (type, attributes, values) => {
    const declared = attributes.map((attribute) => `v:${attribute};`).join(' ');
    return datasetOf(`dimensions: n = ${values.length}; variables: ${type} v(n); ${declared} data: v = ${values};`);
  };

  it.each([
    ['short', ['scale_factor = 0.25f', 'valid_range = 0., 2.5'], [4, 10, 11], [1, 2.5, MISSING]],
    ['short', ['add_offset = 32768', 'valid_range = 1, 1000'], [-32767, -32700, -32768], [1, 68, MISSING]],
    [
      'short',
      ['scale_factor = 2.f', 'add_offset = 80000.f', 'valid_range = 70000, 90000'],
      [0, 6000],
      [80000, MISSING],
    ],
    ['short', ['scale_factor = 0.25f', 'valid_range = 0., 30000.'], [4, 30001], [1, MISSING]],
    ['short', ['scale_factor = 0.25f', 'valid_range = 0, 100'], [100, 101], [25, MISSING]],
    ['ubyte', ['scale_factor = 0.25f', 'add_offset = 270.f', 'valid_range = 0.f, 250.f'], [4, 251], [271, MISSING]],
    ['short', ['scale_factor = 0.5f', 'valid_max = 9s'], [2, -32767], [1, MISSING]],
    ['int', ['scale_factor = 1.f'], [20000001], [20000001]],
    ['short', ['scale_factor = 1.f', 'add_offset = 1.6e9f'], [1, 2], [1600000001, 1600000002]],
    ['short', ['scale_factor = " 5.0D-1"', 'add_offset = "10"'], [2], [11]],
    ['float', ['units = "degrees_east"', 'valid_range = 0.f, 360.f'], [-20, 20, -999], [-20, 20, MISSING]],
    ['short', ['units = "degrees_east"', 'scale_factor = 0.5', 'valid_max = 360s'], [700, 9999], [350, MISSING]],
  ])('%s with %j', (type, attributes, stored, physical) => {
    const dataset = packed(type, attributes, stored);
    expect([valuesOf(dataset.variable('v')), dataset.warnings]).toEqual([physical, []]);
  });

  it('hides only what both readings of a doubtful range hide, and says so', () => {
    const dataset = packed('short', ['scale_factor = 0.25f', 'valid_range = 0., 100.'], [-1, 100, 400, 401]);
    expect(valuesOf(dataset.variable('v'))).toEqual([MISSING, 25, 100, MISSING]);
    expect(warningsOf(dataset)).toEqual([expect.stringContaining('packed or in physical units')]);
  });

  it("lets no range hide a dimension's coordinate", () => {
    const dataset = datasetOf('dimensions: z = 2; variables: float z(z); z:valid_max = 5.f; data: z = 1, 10;');
    expect(valuesOf(dataset.variable('z'))).toEqual([1, 10]);
  });

  it('keeps neighbouring stored values apart, whatever the factors', () => {
    const factors = fc.sample(fc.tuple(fc.integer({ min: -7, max: 3 }), fc.integer({ min: -1e6, max: 1e6 })), 40);
    const declare = ([power, offset], n) =>
      `short v${n}(n); v${n}:scale_factor = 1.e${power}f; v${n}:add_offset = ${offset}.f;`;
    const data = factors.map((_, n) => `v${n} = 32764, 32765, 32766, 32767;`).join(' ');
    const dataset = datasetOf(`dimensions: n = 4; variables: ${factors.map(declare).join(' ')} data: ${data}`);
    for (const variable of dataset.variables) expect(new Set(valuesOf(variable)).size).toBe(4);
  });
});
