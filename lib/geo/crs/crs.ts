import { createRequire } from 'node:module';
import type Proj4 from 'proj4';
import { NetcdfError } from '../../errors.js';
import type { ProjectionPoint } from '../projection.js';

/** The terms of a PROJ string. Angles are in degrees and lengths in metres; a flag is `true`. */
export type Terms = Record<string, string | number | true>;

/** The semi-axes of the earth, in metres. */
export interface Earth {
  readonly a: number;
  readonly b: number;
}

/** A coordinate reference system, in the one form that CF's attributes, WKT and PROJ strings are all read into. */
export interface Crs {
  /** The projection alone: without the earth, the false origin and the unit. */
  readonly terms: Readonly<Terms>;
  readonly earth: Earth;
  /** Degrees east of Greenwich from which the longitudes of the terms count. */
  readonly primeMeridian: number;
  /** In km; in degrees where the plane is. */
  readonly falseOrigin: Readonly<ProjectionPoint>;
  /** Where x and y point, as two of the letters e, w, n and s. */
  readonly axes: string;
  /** Km in the unit of x and y; degrees in it where the plane is in degrees. */
  readonly unit: number;
  /** Whether it says more than the attributes of a CF mapping can, so that those can only come near it. */
  readonly exceedsCf?: boolean;
  /** Three or seven parameters that shift its datum to WGS 84. */
  readonly toWgs84?: string;
  /** What had to be assumed, for warnings. */
  readonly doubts: readonly string[];
}

/** Whether x and y are degrees, true or rotated. */
export function isAngular({ proj, o_proj }: Terms): boolean {
  return proj === 'longlat' || o_proj === 'longlat';
}

/** The terms of a grid whose north pole lies at a true place. */
export function rotatedPole(lat: number, lon: number, lonOfTruePole: number): Terms {
  return { proj: 'ob_tran', o_proj: 'longlat', o_lat_p: lat, o_lon_p: lonOfTruePole, lon_0: lon + 180 };
}

/** The terms and the false origin of a UTM zone, which is negative in the south. */
export function utmZone(zone: number): Pick<Crs, 'terms' | 'falseOrigin'> {
  if (!Number.isInteger(zone) || zone === 0 || Math.abs(zone) > 60)
    throw new NetcdfError('CORRUPT', `there is no UTM zone ${zone}`);
  return {
    terms: { proj: 'tmerc', lat_0: 0, lon_0: Math.abs(zone) * 6 - 183, k_0: 0.9996 },
    falseOrigin: { x: 500, y: zone < 0 ? 10_000 : 0 },
  };
}

/** A name without its case, spaces and punctuation, in which writers differ. */
export function plainName(name: unknown): string {
  return `${name ?? ''}`.toLowerCase().replace(/[^a-z0-9]/g, '');
}

/** proj4, which loads on first use. */
export function loadProj4(): typeof Proj4 {
  return createRequire(import.meta.url)('proj4') as typeof Proj4;
}
