import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NetcdfDataset } from '../../lib/dataset/netcdf-dataset.js';
import { extract } from '../../lib/export/extract.js';
import { count, open, rowsOf } from '../dataset/queries.js';
import { ncdump, python } from '../support/oracles.js';
import { scratchPath } from '../support/scratch.js';

describe('a grid that is stored at each of six steps', () => {
  const model = (shift) =>
    open(`dimensions: t = 6; j = 4; i = 2; variables: int v(t, j, i); v:coordinates = "lat lon";
      float lat(t, j, i); lat:units = "degrees_north"; float lon(t, j, i); lon:units = "degrees_east";
      data: v = ${count(48)}; lon = ${count(48, (n) => n % 2)};
      lat = ${count(48, (n) => ((n >> 1) % 4) + shift(n >> 3, (n >> 1) % 4))};`);
  const sum = (dataset, lat) => dataset.select('v', { lat }).reduce('sum').get([]);

  it.each([1, 3, 4])('moves if it is elsewhere at step %d alone', async (step) => {
    const nest = model((t) => (t === step ? 20 : 0));
    for (const lat of [1, 21]) {
      expect(() => nest.select('v', { lat, lon: 0 })).toThrow('changes along t');
      expect(() => nest.select('v', {}, { points: [{ lat, lon: 0 }] })).toThrow('changes along t');
    }
    expect([sum(nest, [19.5, 20.5]), sum(nest, [-1, 0.5])]).toEqual([16 * step + 1, 16 * (15 - step) + 5]);
    const path = scratchPath();
    await extract(nest, { variables: ['v'], reduce: { statistic: 'mean', over: ['t'] } }, path);
    expect(ncdump('-h', path)).not.toContain('lat(j, i)');
  });

  it('moves if a row comes into a box whose own cells stay', () =>
    expect(
      sum(
        model((t, j) => (t === 1 && j === 1 ? -0.75 : 0)),
        [-1, 0.5],
      ),
    ).toBe(16 * 15 + 6 + 10 + 11));
});

describe('a box on a curvilinear grid', () => {
  const lats = count(42, (n) => 50 + Math.floor(n / 7) + (n % 7) * 0.75);
  const lons = count(42, (n) => ((177 + (n % 7) - Math.floor(n / 7) * 0.5 + 180) % 360) - 180);
  const cdl = (dimensions, north) => `dimensions: t = 2; j = 6; i = 7; variables:
    short v(t, j, i); v:coordinates = "lat lon"; v:_FillValue = 17s;
    float lat(${dimensions}); lat:units = "degrees_north"; float lon(${dimensions}); lon:units = "degrees_east";
    data: v = ${count(84)}; lat = ${north}; lon = ${count(north.length, (n) => lons[n % 42])};`;
  const fixed = open(cdl('j, i', lats));
  const moved = [...lats, ...lats.map((lat) => lat + 1.5)];
  const box = { lat: [52, 54], lon: [177, -179] };

  it.each([
    ['is fixed', fixed, [...lats, ...lats]],
    ['moves', open(cdl('t, j, i', moved)), moved],
  ])('that %s gives reductions and tables only the cells inside', async (_, dataset, north) => {
    const [south, west, size] = [
      [49, 57],
      [174, 183],
      [1, 6],
    ].map(([min, max]) => fc.integer({ min, max }));
    await fc.assert(
      fc.asyncProperty(south, size, west, size, async (low, height, start, width) => {
        const isInside = (n) =>
          north[n] >= low && north[n] <= low + height && (lons[n % 42] - start + 720) % 360 <= width;
        const inside = count(84).filter(isInside);
        fc.pre(inside.length > 0);
        const sel = { lat: [low, low + height], lon: [start, start + width] };
        const subset = await dataset.selectAsync('v', sel);
        const present = inside.filter((n) => n !== 17);
        expect(subset.reduce('count').get([])).toBe(present.length);
        expect((await subset.reduce('sum').read()).storage[0]).toBe(present.reduce((sum, n) => sum + n, 0));
        const rows = await rowsOf(dataset, { variables: ['v'], sel });
        expect(rows.map(({ t, j, i }) => t * 42 + j * 7 + i)).toEqual(inside);
      }),
      { numRuns: 30 },
    );
  });

  it('keeps its mask through further steps', async () => {
    const subset = fixed.select('v', box);
    const inside = [...subset.mask.slice(0, 0).toArray()];
    expect(inside).toContain(0);
    const last = subset.isel({ t: 1, j: [1, 0] }).squeeze();
    const width = subset.shape[2];
    expect([...last.mask.toArray()]).toEqual([...inside.slice(width, 2 * width), ...inside.slice(0, width)]);
    const means = await rowsOf(fixed, { variables: ['v'], sel: box, reduce: { statistic: 'count', over: ['t'] } });
    expect(means.length).toBe(inside.filter(Boolean).length);
  });

  it('selects its latitudes like its values', async () => {
    const rows = await rowsOf(fixed, { variables: ['lat', 'v'], sel: { ...box, t: 0 } });
    expect(rows.map(({ lat }) => lat)).toEqual(rows.map(({ j, i }) => lats[j * 7 + i]));
    const [most] = await rowsOf(fixed, { variables: ['lat'], sel: box, reduce: { statistic: 'max' } });
    expect(most.lat).toBe(54);
  });

  it.each(['box.nc', 'box.npy'])('is a rectangle in %s, with a warning', async (name) => {
    const warnings = [];
    const dataset = NetcdfDataset.openSync(fixed.location, { onWarning: (message) => warnings.push(message) });
    await extract(dataset, { variables: ['v'], sel: box }, scratchPath(name), { onWarning() {} });
    expect(warnings).toEqual([expect.stringContaining('lie outside the box')]);
  });
});

describe('a projected grid', () => {
  const [ys, xs] = [count(9, (n) => (n - 4) * 4e5), count(8, (n) => (n - 3.5) * 4e5)];
  const cdl = (name) => `dimensions: y = 9; x = 8; variables: int v(y, x); v:grid_mapping = "crs";
    double y(y); y:standard_name = "projection_y_coordinate"; y:units = "m";
    double x(x); x:standard_name = "projection_x_coordinate"; x:units = "m";
    int crs; crs:grid_mapping_name = "${name}"; crs:earth_radius = 6371000.;
    crs:latitude_of_projection_origin = 90.; crs:longitude_of_projection_origin = 0.;
    data: y = ${ys}; x = ${xs}; v = ${count(72)};`;
  const polar = open(cdl('lambert_azimuthal_equal_area'));
  const [lons, lats] = JSON.parse(
    python(`import json, numpy as np, pyproj
x, y = np.meshgrid([${xs}], [${ys}])
print(json.dumps([a.ravel().tolist() for a in pyproj.Proj('+proj=laea +lat_0=90 +R=6371000')(x, y, inverse=True)]))`),
  );

  it('reduces a ring of latitudes without the pole inside it', () => {
    const ring = count(72).filter((n) => lats[n] >= 78 && lats[n] <= 83);
    expect(
      polar
        .select('v', { lat: [78, 83] })
        .reduce('count')
        .get([]),
    ).toBe(ring.length);
  });

  it('has a single cell inside a box of the whole earth', () => {
    for (const n of count(72)) {
      const isel = { y: Math.floor(n / xs.length), x: n % xs.length };
      expect([...polar.select('v', { lat: [-90, 90] }, { isel }).toArray()]).toEqual([n]);
    }
  });

  it('gets the latitudes and longitudes of PROJ among all its coordinates', async () => {
    const rows = await rowsOf(polar, { variables: ['v'], isel: { y: '1::3' } }, { coords: true });
    expect(rows.length).toBe(24);
    for (const { lat, lon, v } of rows)
      expect([lat, lon]).toEqual([expect.closeTo(lats[v], 6), expect.closeTo(lons[v], 6)]);
  });

  it('gets none, and a warning, if the projection is not known', async () => {
    const unknown = open(cdl('flat_earth'));
    const [row] = await rowsOf(unknown, { variables: ['v'] }, { coords: true });
    expect([Object.keys(row), unknown.warnings]).toEqual([
      ['y', 'x', 'v'],
      [expect.stringContaining('gets no latitude')],
    ]);
  });
});

it('finds all the observations at a place in a plain list, and places that are not listed', () => {
  const list =
    open(`dimensions: time = 4; variables: int v(time); double time(time); time:units = "days since 2020-01-01";
    float latitude(time); latitude:units = "degrees_north"; float longitude(time); longitude:units = "degrees_east";
    data: v = 0, 1, 2, 3; time = 0, 0.01, 1, 1.01; latitude = 10, 20, 10, 20; longitude = 5, 6, 5, 6;`);
  expect([...list.select('v', { lat: 20.1, lon: 6 }).toArray()]).toEqual([1, 3]);
  expect([...list.select('v', { time: '2020-01-02T00:00', lat: 20.1, lon: 6 }).toArray()]).toEqual([3]);
});
