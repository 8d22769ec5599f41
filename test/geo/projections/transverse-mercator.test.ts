import fc from 'fast-check';
import { expect, it } from 'vitest';
import { TransverseMercator } from '../../../lib/geo/projections/transverse-mercator.js';
import { netcdfError } from '../../support/errors.js';
import { proj } from '../proj.js';

const MILLIMETRE = 1e-6;
const degrees = (limit) => fc.integer({ min: -limit * 1000, max: limit * 1000 }).map((n) => n / 1000);

it("matches Snyder's worked example", () => {
  const unit = new TransverseMercator({ originLat: 0, tangentLon: -75, scale: 1, earthRadius: 1 });
  const { x, y } = unit.latLonToProj({ lat: 40.5, lon: -73.5 });
  expect([x.toFixed(7), y.toFixed(7)]).toEqual(['0.0199077', '0.7070276']);
  const { lat, lon } = unit.projToLatLon({ x: 0.0199077, y: 0.7070276 });
  expect([lat.toFixed(4), lon.toFixed(4)]).toEqual(['40.5000', '-73.5000']);
});

it.each([{}, { originLat: -33, tangentLon: 177, scale: 1.2, falseEasting: 500, falseNorthing: -10_000 }])(
  'is within a millimetre of PROJ, both ways: %j',
  (options) => {
    const tm = new TransverseMercator(options);
    const points = fc
      .sample(fc.tuple(degrees(89), degrees(80)), 300)
      .map(([lat, east]) => [lat, ((tm.tangentLon + east + 540) % 360) - 180]);
    const terms = `+lat_0=${tm.originLat} +lon_0=${tm.tangentLon} +k=${tm.scale} +x_0=${tm.falseEasting}e3 +y_0=${tm.falseNorthing}e3`;
    proj(`+proj=tmerc +R=6371229 +units=km ${terms}`, points).forEach(([x, y], n) => {
      const [lat, lon] = points[n];
      const there = tm.latLonToProj({ lat, lon });
      const back = tm.projToLatLon({ x, y });
      expect(Math.hypot(there.x - x, there.y - y)).toBeLessThan(MILLIMETRE);
      expect(Math.hypot(back.lat - lat, ((back.lon - lon) % 360) * Math.cos((lat * Math.PI) / 180)) * 111).toBeLessThan(
        MILLIMETRE,
      );
    });
  },
);

it('converts lists as it does points: new, given, in place and in either order', () => {
  const tm = new TransverseMercator();
  const [lats, lons] = [
    [41, 0, -20],
    [-104, -15, 100],
  ];
  const points = lats.map((lat, n) => tm.latLonToProj({ lat, lon: lons[n] }));
  const expected = [points.map(({ x }) => x), points.map(({ y }) => y)];
  expect([points[0].x.toFixed(6), points[0].y.toFixed(6), points[1]]).toEqual([
    '83.889916',
    '111.634756',
    { x: Infinity, y: Infinity },
  ]);
  expect(tm.latLonToProj([lats, lons])).toEqual(expected.map((list) => Float64Array.from(list)));
  const swapped = [Float32Array.from(lons), Float32Array.from(lats)];
  expect(tm.latLonToProj(swapped, swapped, { latIndex: 1, lonIndex: 0 })).toBe(swapped);
  expect(swapped).toEqual(expected.map((list) => Float32Array.from(list)));
  expect(tm.projToLatLon(expected).map((list) => Math.round(list[2]))).toEqual([-20, 100]);
  expect(() => tm.latLonToProj([lats, [1]])).toThrow(netcdfError('INVALID_ARGUMENT'));
  expect(() => tm.latLonToProj({ latitude: 1, lon: 2 })).toThrow(netcdfError('INVALID_ARGUMENT', 'lat, lon'));
});

it('has a seam along the far half of the equator', () => {
  const tm = new TransverseMercator({ originLat: 0, tangentLon: 0, falseNorthing: 30_000 });
  const crosses = (...ends) => tm.crossSeam(...ends.map(([lat, lon]) => tm.latLonToProj({ lat, lon })));
  expect([crosses([1, 170], [-1, 170]), crosses([1, 10], [-1, 10]), crosses([0, 90], [5, 5])]).toEqual([
    true,
    false,
    true,
  ]);
});

it('bounds boxes by their curved edges', () => {
  const tm = new TransverseMercator({ originLat: 0, tangentLon: 180, scale: 1 });
  const at = (lat, lon) => tm.latLonToProj({ lat, lon });
  const rect = tm.latLonToProjBB({ south: 30, north: 60, west: 163, east: -150 });
  const wanted = { minX: at(30, 163).x, maxX: at(30, -150).x, minY: at(30, 180).y, maxY: at(60, -150).y };
  for (const [key, value] of Object.entries(wanted)) expect(rect[key]).toBeCloseTo(value, 6);

  const box = tm.projToLatLonBB(rect);
  expect(box.north).toBeCloseTo(tm.projToLatLon({ x: 0, y: rect.maxY }).lat, 9);
  expect(box.west).toBeCloseTo(tm.projToLatLon({ x: rect.minX, y: rect.maxY }).lon, 9);
  expect(box.east).toBeCloseTo(tm.projToLatLon({ x: rect.maxX, y: rect.maxY }).lon, 9);
  expect(tm.projToLatLonBB({ minX: -500, maxX: 500, minY: 9000, maxY: 11_000 })).toMatchObject({
    north: 90,
    west: -180,
    east: 180,
  });
});

it('is copied, compared, changed and described', () => {
  const tm = new TransverseMercator({ falseEasting: Number.NaN });
  tm.setName('mine');
  tm.setDefaultMapArea({ minX: 0, minY: 0, maxX: 1, maxY: 1 });
  const [clone, copy] = [tm.clone(), new TransverseMercator(structuredClone(tm.toJSON()))];
  expect([clone.name, clone.defaultMapArea.maxX, copy.name, tm.equals(clone), tm.equals(copy)]).toEqual([
    'mine',
    1,
    'TransverseMercator',
    true,
    true,
  ]);
  expect(clone.defaultMapAreaLL.west).toBeCloseTo(-105, 9);
  for (const setter of ['setScale', 'setOriginLat', 'setTangentLon', 'setFalseEasting', 'setFalseNorthing']) {
    const changed = tm.constructCopy();
    changed[setter](2);
    expect(changed.equals(tm)).toBe(false);
    expect(changed.latLonToProj({ lat: 41, lon: -104 })).not.toEqual(tm.latLonToProj({ lat: 41, lon: -104 }));
  }
  expect(tm.projectionParameters).toEqual({
    grid_mapping_name: 'transverse_mercator',
    longitude_of_central_meridian: -105,
    latitude_of_projection_origin: 40,
    scale_factor_at_central_meridian: 0.9996,
    earth_radius: 6_371_229,
  });
  expect(`${tm}`).toMatch(/^mine +TransverseMercator .*latitude_of_projection_origin=40/);
  for (const options of [{ scale: 0 }, { originLat: 91 }, { tangentLon: '5' }, { lat0: 1 }]) {
    expect(() => new TransverseMercator(options)).toThrow(netcdfError('INVALID_ARGUMENT'));
  }
});
