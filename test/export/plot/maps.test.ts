import { readFileSync } from 'node:fs';
import { afterAll, describe, expect, it } from 'vitest';
import { NetcdfDataset, NetcdfWriter } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { ncgen, python } from '../../support/oracles.js';
import { scratchFolder, scratchPath } from '../../support/scratch.js';
import { BLANK, pictureOf } from './picture.js';

const folder = scratchFolder();
const probes = JSON.parse(python(readFileSync(new URL('make-fixtures.py', import.meta.url), 'utf8'), [folder]));
const opened = [];
afterAll(() => {
  for (const dataset of opened) dataset.close();
});

function select(name, selectors = {}, variable = 'v') {
  opened.push(NetcdfDataset.openSync(name.includes('/') ? name : `${folder}/${name}.nc`));
  return opened.at(-1).select(variable, selectors);
}

/** The values run from 0 to 100, and a colour tells them to about 1. */
const isNear = (found, expected) => Math.abs(found - expected) < 1.5;

function onMap(picture, lon, lat) {
  const west = picture.x.valueOf(picture.images[0].left);
  return picture.valueAt(west + ((((lon - west) % 360) + 360) % 360), lat);
}

const misplaced = (picture, name) =>
  probes[name].filter(([lon, lat, value]) => !isNear(onMap(picture, lon, lat), value));

describe('a map on latitude and longitude', () => {
  const regional = ['lambert', 'rotated'].flatMap((name) => [name, `${name}-curvilinear`]);
  it.each([...regional, 'swath', 'reduced', 'bounds', 'ugrid', 'centres'])(
    'has each cell of %s in its place',
    async (name) => {
      const picture = await pictureOf(select(name), { coastlines: false });
      expect(probes[name].length).toBeGreaterThan(100);
      expect(misplaced(picture, name)).toEqual([]);
      expect([picture.x.label, picture.y.label, picture.warnings]).toEqual(['longitude (°E)', 'latitude (°N)', []]);
    },
  );

  it.each(['reduced', 'bounds', 'ugrid', 'centres'])(
    'covers the earth with %s, to the seam and the poles',
    async (name) => {
      const [{ width, height, channelsAt }] = (await pictureOf(select(name), { width: 401, coastlines: false })).images;
      const pixels = Array.from({ length: width * height }, (_, n) => channelsAt(n % width, Math.floor(n / width)));
      expect(pixels.filter(([red, green, blue]) => red + green + blue === 765)).toHaveLength(0);
      expect(width / height).toBeCloseTo(2, 1);
    },
  );

  it('leaves blank what a swath or a mesh does not cover, and keeps a region across the antimeridian whole', async () => {
    const swath = await pictureOf(select('swath'));
    const across = [-60, -30, 0, 30, 60].flatMap((lat) => [onMap(swath, 90, lat), onMap(swath, -90, lat)]);
    expect([...new Set(across), onMap(swath, ...probes['swath-gap'])]).toEqual([BLANK, BLANK]);
    expect(onMap(await pictureOf(select('sea')), 60, 20)).toBe(BLANK);
    const { x } = await pictureOf(select('lambert-curvilinear'));
    expect(x.ticks.map(Number).every((lon) => lon > 120 && lon < 230)).toBe(true);
  });

  it.each(['rotated', 'rotated-curvilinear'])('shows only the cells of a box on %s', async (name) => {
    const picture = await pictureOf(select(name, { lat: [45, 60], lon: [0, 30] }));
    const isInside = ([lon, lat]) => lat >= 45 && lat <= 60 && lon >= 0 && lon <= 30;
    expect(misplaced(picture, name)).toEqual(probes[name].filter((probe) => !isInside(probe)));
  });

  it('draws a curvilinear grid of millions of cells by its centres', async () => {
    const path = scratchPath();
    const out = NetcdfWriter.create(path, { format: 'cdf5' });
    const side = 2050;
    for (const name of ['y', 'x']) out.addDimension(name, side);
    const fields = {
      lat: [{ units: 'degrees_north' }, (row, column) => (row + column) / 100],
      lon: [{ units: 'degrees_east' }, (row, column) => 180 + (column - row) / 100],
      v: [{ coordinates: 'lat lon' }, (row, column) => (column > side / 2 ? 100 : 0) + (row > side / 2 ? 50 : 0)],
    };
    const variables = Object.entries(fields).map(([name, [attributes]]) =>
      out.addVariable(name, 'float32', ['y', 'x'], { attributes }),
    );
    for (const variable of variables) {
      const [values, [, valueAt]] = [new Float32Array(side * side), fields[variable.name]];
      for (let n = 0; n < values.length; n++) values[n] = valueAt(Math.floor(n / side), n % side);
      variable.writeSync(undefined, values);
    }
    out.close();
    const picture = await pictureOf(select(path), { width: 400 });
    const found = [
      [180, 10],
      [170, 20],
      [190, 20],
      [180, 30],
    ].map(([lon, lat]) => Math.round(onMap(picture, lon, lat) / 10) * 10);
    expect([...found, onMap(picture, 165, 5)]).toEqual([0, 50, 100, 150, BLANK]);
  });
});

describe('a grid around a pole', () => {
  it.each(['arctic', 'arctic-curvilinear', 'antarctic', 'antarctic-curvilinear'])(
    'is seen from above, upright: %s',
    async (name) => {
      const picture = await pictureOf(select(name), { width: 500 });
      const [{ width, height }] = picture.images;
      const rows = probes[`${name.split('-')[0]}-rows`];
      const at = (row, column) =>
        picture.valueAtPixel(((column + 0.5) / rows[0].length) * width, ((row + 0.5) / rows.length) * height);
      expect(rows.flatMap((values, row) => values.filter((value, column) => !isNear(at(row, column), value)))).toEqual(
        [],
      );
      expect(height / width).toBeCloseTo(rows.length / rows[0].length, 1);
      expect(picture.texts).toEqual(expect.arrayContaining([name.startsWith('arctic') ? '70°N' : '70°S', '0°']));
    },
  );

  it('can be had on latitude and longitude, or on its own axes', async () => {
    const flat = await pictureOf(select('arctic'), { projection: 'latlon' });
    expect(misplaced(flat, 'arctic')).toEqual([]);
    const own = await pictureOf(select('arctic'), { kind: 'heatmap' });
    expect(isNear(own.valueAt(-9.5 * 3e5, 13.5 * 3e5), probes['arctic-rows'][0][0])).toBe(true);
    expect(own.ofClass('coastlines')).toHaveLength(1);
  });
});

describe('a grid with columns left out', () => {
  const gridWith = (lons) =>
    select(
      ncgen(`netcdf cut {
        dimensions: lat = 2; lon = ${lons.length};
        variables: float lat(lat); lat:units = "degrees_north"; float lon(lon); lon:units = "degrees_east"; float v(lat, lon);
        data: lat = 0, 10; lon = ${lons}; v = ${[0, 1].map(() => lons.map((_, n) => 20 * n))};
      }`),
    );

  it('is in one piece if they meet at the seam', async () => {
    const picture = await pictureOf(gridWith([0, 340, 345, 350, 355]), { coastlines: false });
    expect([0, -20, -5].map((lon) => Math.round(picture.valueAt(lon, 5) / 20))).toEqual([0, 1, 4]);
    expect(picture.valueAt(10, 5)).toBe(BLANK);
  });

  it('shows nothing between them', async () => {
    const picture = await pictureOf(gridWith([0, 5, 10, 50, 55, 60]), { coastlines: false });
    expect([12, 48].map((lon) => Math.round(picture.valueAt(lon, 5) / 20))).toEqual([2, 3]);
    expect([14, 46].map((lon) => picture.valueAt(lon, 5))).toEqual([BLANK, BLANK]);
  });

  it('names a moving window in its caption', async () => {
    const { texts } = await pictureOf(gridWith([0, 5, 10, 15]).rolling('max:lon=3'));
    expect(texts).toContain('moving max of 3 steps of lon');
  });
});

it('draws coasts where they are, on any map, and none across the seam', async () => {
  // Cape Finisterre and the tip of Calabria; then the middle of the Bay of Biscay, and Vienna.
  const places = [
    [-9.27, 42.88],
    [16.06, 37.92],
    [-5, 45.5],
    [16.4, 48.2],
  ];
  const europe = await pictureOf(select('rotated'));
  const coast = europe.pointsOf(europe.ofClass('coastlines')[0]);
  const distances = places.map(([lon, lat]) => Math.min(...coast.map(([x, y]) => Math.hypot(x - lon, y - lat))));
  expect([0, 1].map((n) => distances[n] < 0.2)).toEqual([true, true]);
  expect([2, 3].map((n) => distances[n] > 1.5)).toEqual([true, true]);
  const [{ attributes }] = (await pictureOf(select('reduced'))).ofClass('coastlines');
  const steps = attributes.d.split('M').flatMap((line) =>
    line
      .split('L')
      .map(Number.parseFloat)
      .map((x, n, xs) => Math.abs(x - (xs[n - 1] ?? x)) || 0),
  );
  expect(Math.max(...steps)).toBeLessThan(50);
  expect((await pictureOf(select('rotated'), { coastlines: false })).ofClass('coastlines')).toEqual([]);
});

describe('a radar', () => {
  it.each([
    ['disc', 'cfradial1', {}, 'elevation = 20°'],
    ['sector', 'cfradial1', { sweep: 1 }, 'elevation = 0.5°'],
    ['fan', 'cfradial1', { sweep: 2 }, 'azimuth = 70°'],
    ['sector', 'n-points', { sweep: 1 }, 'elevation = 0.5°'],
    ['disc', 'cfradial2', {}, 'elevation = 20°'],
  ])('has each gate of a %s of %s in its place', async (shape, name, options, caption) => {
    const picture = await pictureOf(select(name, {}, name === 'cfradial2' ? 'sweep_0/v' : 'v'), {
      width: 700,
      ...options,
    });
    expect(probes[shape].filter(([x, y, value]) => !isNear(picture.valueAt(x, y), value))).toEqual([]);
    expect(picture.texts.join()).toContain(caption);
    expect(picture.warnings).toEqual(
      name === 'cfradial1' && shape === 'disc' ? [expect.stringContaining('first of 3 sweeps')] : [],
    );
    // Beyond the last gate, or beside the sector.
    expect(shape === 'sector' ? picture.valueAt(50, 5) : picture.valueAt(85, 85)).toBe(BLANK);
  });

  it('refuses a sweep that it lacks, and can be drawn by time and range', async () => {
    await expect(pictureOf(select('cfradial1'), { sweep: 3 })).rejects.toEqual(
      netcdfError('INVALID_RANGE', 'sweeps 0 to 2'),
    );
    await expect(pictureOf(select('swath'), { sweep: 0 })).rejects.toEqual(netcdfError('NOT_FOUND', 'no sweep 0'));
    expect((await pictureOf(select('cfradial1'), { kind: 'heatmap' })).y.label).toBe('range (meters)');
  });
});
