import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { NetcdfDataset } from '../../../../lib/index.js';
import { condaPython, describeWithConda } from '../../../support/conda.js';
import { python } from '../../../support/oracles.js';
import { scratchFolder } from '../../../support/scratch.js';
import {
  corners,
  DOUBTED,
  lambert,
  PLACED,
  PLACED_BY_RECENT,
  rectangle,
  regular,
  SCANNED,
  spaceView,
  THINNED_ACROSS_ZERO,
} from './cases.js';

const SCRIPT = readFileSync(new URL('fixtures.py', import.meta.url), 'utf8');

/** The files of many cases and their places, made by one run of Python when the first is wanted. */
function fixtures(run = python) {
  const cases = [];
  let made: { folder: string; answers: number[][][] } | undefined;
  return (each) => {
    const n = cases.push(each) - 1;
    return () => {
      const folder = made?.folder ?? scratchFolder();
      made ??= { folder, answers: JSON.parse(run(SCRIPT, folder, JSON.stringify(cases))) };
      if (typeof made.answers[n] === 'string') throw new Error(`the oracle failed: ${made.answers[n]}`);
      return { path: `${folder}/${n}.grib`, lats: made.answers[n][0], lons: made.answers[n][1] };
    };
  };
}

/** The field of a file, and where we put each of its values, which are the numbers of their points. */
function read(path) {
  const warnings = [];
  const dataset = NetcdfDataset.openSync(path, { onWarning: (message) => warnings.push(`${message}`) });
  const field = dataset.variables.find((variable) => variable.findAttribute('GRIB_gridType'));
  const [lat, lon] = ['latitude', 'longitude'].map((name) => dataset.findVariable(name));
  const [lats, lons] = [lat?.toArray(), lon?.toArray()];
  const width = lat?.dimensions[0] === lon?.dimensions[0] ? 0 : lons.length;
  const places = [];
  if (lats)
    for (const [n, point] of field.toArray().entries())
      places[point] = width ? [lats[Math.floor(n / width)], lons[n % width]] : [lats[n], lons[n]];
  return { dataset, field, places, warnings };
}

function expectPlaces({ path, lats, lons }, degrees = 2e-5) {
  const { dataset, places, warnings } = read(path);
  dataset.close();
  expect(places.length).toBe(lats.length);
  const gapOf = ([lat, lon], n) => {
    const east = ((((lon - lons[n]) % 360) + 540) % 360) - 180;
    return Math.hypot(lat - lats[n], east * Math.cos((lat * Math.PI) / 180));
  };
  expect(Math.max(...places.map(gapOf))).toBeLessThan(degrees);
  return warnings;
}

const fixture = fixtures();

describe('each value lies where ecCodes or PROJ puts it', () => {
  for (const [name, each] of PLACED) {
    const made = fixture(each);
    it(name, () => expect(expectPlaces(made())).toEqual([]));
  }
});

const acrossZero = fixture({ ...THINNED_ACROSS_ZERO, isUnplaced: true });
it('spreads the rows of a thinned grid between its ends, across longitude 0', () => {
  const places = { lats: [60, 60, 60, 60, 55, 55], lons: [330, 0, 30, 60, 330, 60] };
  expect(expectPlaces({ ...acrossZero(), ...places })).toEqual([]);
});

describe('in every scanning mode', () => {
  for (const [name, each] of SCANNED) {
    const modes = Array.from({ length: 8 * each.edition }, (_, n) => (n * 32) / each.edition);
    const all = modes.map((mode) => fixture({ ...each, mode }));
    // The first point of the other modes is rounded to the edition's precision.
    it(name, () => expect(all.flatMap((made) => expectPlaces(made(), each.edition === 1 ? 1e-3 : 2e-5))).toEqual([]));
  }

  const fromNorthWest = fixture(spaceView());
  const fromSouthEast = fixture(spaceView({ scanningMode: 192, Xp: 7_500, Yp: 0, Xo: 12, Yo: 9 }));
  it('a space view, whose mode ecCodes ignores', () => {
    const { lats, lons } = fromNorthWest();
    const warnings = expectPlaces({ path: fromSouthEast().path, lats: lats.toReversed(), lons: lons.toReversed() });
    expect(warnings).toEqual([expect.stringContaining('south-east')]);
  });
});

describe('selection by latitude and longitude', () => {
  for (const [name, each] of [...SCANNED.map(([name, each]) => [name, { ...each, mode: 128 }]), ...PLACED]) {
    const made = fixture(each);
    it(name, () => {
      const { path, lats, lons } = made();
      const { dataset, field } = read(path);
      const points = [1, 8, 11, lats.length - 2].filter((point) => point >= 0 && point < lats.length);
      const found = (point) =>
        dataset
          .select(field.name, { lat: lats[point] - 0.01 * Math.sign(lats[point]), lon: lons[point] + 0.01 })
          .toArray()[0];
      expect(points.map(found)).toEqual(points);
      dataset.close();
    });
  }
});

describe('a grid that is in doubt', () => {
  for (const [each, doubt] of DOUBTED) {
    const made = fixture(each);
    it(`is placed with a warning: ${doubt}`, () =>
      expect(expectPlaces(made())).toEqual([expect.stringContaining(doubt)]));
  }

  const honest = fixture(regular(2));
  for (const [keys, doubt] of [
    [{ iDirectionIncrementInDegrees: 0.6 }, 'are not 0.6 degrees apart'],
    [{ scanningMode: 0 }, 'scanning mode is against its latitudes'],
  ]) {
    const made = fixture({ ...regular(2, keys), isUnplaced: true });
    it(`goes by its ends: ${doubt}`, () =>
      expect(expectPlaces({ ...honest(), path: made().path })).toEqual([expect.stringContaining(doubt)]));
  }

  for (const [each, reason] of [
    [regular(2, corners(80, 0, 95, 2)), 'latitudes run from 80 to 95'],
    [regular(2, { scanningMode: 72 }), 'staggered'],
    [rectangle(2, 'regular_gg', { N: 32, ...corners(0, 0, 60, 10) }), 'has no 4 rows'],
    [rectangle(2, 2, {}), 'stretched'],
    [{ ...regular(2, { Nj: 3 }), count: 20 }, 'of 3 by 5 is said to have 20 points'],
    [rectangle(2, 110, {}), 'template, 3.110, is not known'],
    [lambert(2, { Latin2InDegrees: -33 }), 'no cone'],
    [lambert(2, { shapeOfTheEarth: 200 }), 'size of its earth'],
    [lambert(1, { DxInMetres: 0 }), '0 by 200000 m apart'],
    [spaceView({ latitudeOfSubSatellitePoint: 1e6 }), 'not over the equator'],
  ]) {
    const made = fixture({ ...each, isUnplaced: true });
    it(`keeps its values and gets no places: ${reason}`, () => {
      const { dataset, field, places, warnings } = read(made().path);
      expect([...field.toArray()]).toEqual(Array.from({ length: 20 }, (_, n) => n));
      expect([places, warnings]).toEqual([[], [expect.stringContaining(reason)]]);
      dataset.close();
    });
  }

  const made = fixture({ ...spaceView({ Xo: 0, Yo: 18 }), isUnplaced: true });
  it('has no place for a pixel that misses the earth', () => {
    const { dataset, places } = read(made().path);
    expect(places.slice(0, 5).map(([lat, lon]) => Number.isNaN(lat) && Number.isNaN(lon))).toEqual([
      true,
      false,
      false,
      false,
      false,
    ]);
    dataset.close();
  });
});

describeWithConda('each value lies where a recent ecCodes puts it', () => {
  const recent = fixtures(condaPython);
  for (const [name, each] of PLACED_BY_RECENT) {
    const made = recent(each);
    it(name, () => expect(expectPlaces(made())).toEqual([]));
  }
  const cutAtPole = recent(
    regular(1, { scanningMode: 0, ...corners(-72, 0, -90, 2), jDirectionIncrementInDegrees: 7 }),
  );
  it('a grid whose last row is cut off at the pole', () =>
    expect(expectPlaces(cutAtPole())).toEqual([expect.stringContaining('the step is used')]));
  for (const [Nside, orderingConvention] of [
    [1, 'ring'],
    [5, 'ring'],
    [1, 'nested'],
    [8, 'nested'],
  ]) {
    const keys = {
      gridType: 'healpix',
      Nside,
      orderingConvention,
      longitudeOfFirstGridPointInDegrees: 45,
      scanningMode: 0,
    };
    const made = recent({ sample: 'GRIB2', count: 12 * Nside ** 2, keys });
    it(`HEALPix of ${Nside} sides, ${orderingConvention}`, () => expect(expectPlaces(made())).toEqual([]));
  }
});
