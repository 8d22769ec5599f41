import { expect, it } from 'vitest';
import { cfProjection } from '../../../lib/geo/projections/cf-projection.js';
import { proj } from '../proj.js';

const WORLD = [-83, -61, -20, 3, 44, 71, 85].flatMap((lat) => [-171, -110, -33, 8, 95, 140].map((lon) => [lat, lon]));

it.each([
  '+proj=poly +R=6371000',
  '+proj=poly +lat_0=30 +R=6371000',
  '+proj=poly +lat_0=-20 +lon_0=-54 +ellps=GRS80',
  '+proj=cea +R=6371000',
  '+proj=robin +R=6371000',
  '+proj=bonne +lat_1=40 +ellps=GRS80',
])('finds the places of the whole earth again in %s', (proj4) => {
  const projection = cfProjection({ proj4 }, 1e-3);
  for (const [n, [x, y]] of proj(proj4, WORLD).entries()) {
    const { lat, lon } = projection.projToLatLon({ x: x / 1000, y: y / 1000 });
    expect(Math.hypot(lat - WORLD[n][0], lon - WORLD[n][1]), `${WORLD[n]}`).toBeLessThan(
      proj4.includes('robin') ? 1e-2 : 1e-6,
    );
  }
});

it.each(['poly', 'moll', 'sinu', 'eqearth', 'bonne +lat_1=40'])('gives no place beyond the edge of %s', (name) => {
  const projection = cfProjection({ proj4: `+proj=${name} +R=6371000` }, 1e-3);
  expect(projection.projToLatLon({ x: 21_000, y: 500 })).toEqual({ lat: Number.NaN, lon: Number.NaN });
});

it('goes on round the earth on a cylinder', () => {
  const projection = cfProjection({ proj4: '+proj=merc +R=6371000' }, 1e-3);
  expect(projection.projToLatLon({ x: 1.5 * Math.PI * 6371, y: 0 }).lon).toBeCloseTo(-90, 9);
});
