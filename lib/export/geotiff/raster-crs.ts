import { isDeepStrictEqual } from 'node:util';
import type { GridMapping } from '../../cf/grid-mapping.js';
import { type Crs, isAngular } from '../../geo/crs/crs.js';
import { type Definition, datumShiftOf, definitionIn } from '../../geo/crs/definition.js';
import { flattened } from '../../geo/crs/earth.js';
import { parseWkt, type WktNode } from '../../geo/crs/wkt-tree.js';
import type { Projection } from '../../geo/projection.js';
import { Proj4Projection } from '../../geo/projections/proj4-projection.js';
import type { TransverseMercator } from '../../geo/projections/transverse-mercator.js';
import type { RasterCrs } from './geo-keys.js';

const WGS84 = { code: 4326, earth: flattened(6378137, 298.257223563) };
/** Attributes of a mapping that say which earth it is on. */
const OF_THE_EARTH = /radius|axis|ellipsoid|datum|wkt|spatial_ref|proj4|epsg/i;

/** A raster's system, and how a grid's own x and y become the raster's. */
export interface Plane {
  readonly crs: RasterCrs;
  /** Where the grid's x and y point, as two of the letters e, w, n and s. */
  readonly axes: string;
  /** The raster's units in one of the grid's. */
  readonly scale: number;
  /** Degrees east of Greenwich from which the grid's longitudes count. */
  readonly primeMeridian: number;
}

/** Latitudes and longitudes of which nothing more is known are taken to be those of WGS 84, as every GIS takes them. */
export const GEOGRAPHIC: Plane = {
  crs: { terms: { proj: 'longlat' }, earth: WGS84.earth, falseOrigin: { x: 0, y: 0 }, geographicCode: WGS84.code },
  axes: 'en',
  scale: 1,
  primeMeridian: 0,
};

/** The plane of a grid mapping. It keeps EPSG's codes where the mapping has them, since they name the datum. */
export function planeOf({ projection, unit }: GridMapping): Plane {
  const { terms, earth, falseOrigin, axes, primeMeridian, unit: definedUnit } = crsOf(projection);
  const parameters = projection.projectionParameters;
  const isGeographic = terms.proj === 'longlat';
  if (isGeographic && !Object.keys(parameters).some((name) => OF_THE_EARTH.test(name)))
    return { ...GEOGRAPHIC, scale: unit, primeMeridian };
  const found = definitionIn(parameters);
  const definition = isDeepStrictEqual(found?.crs?.earth, earth) ? found : undefined;
  const isAsDefined = axes === 'en' && isDeepStrictEqual([terms, falseOrigin], termsAndOrigin(definition));
  const code = definition && isAsDefined && !isAngular(terms) ? codeOf(definition, /./) : undefined;
  const toWgs84 = definition ? datumShiftOf(definition) : shiftIn(parameters.towgs84);
  const isOnWgs84 = !toWgs84 && earth.a === WGS84.earth.a && Math.abs(earth.b - WGS84.earth.b) < 1e-3;
  const isInDegrees = primeMeridian === 0 && (!isGeographic || definedUnit === 1);
  const stated = definition && isInDegrees ? codeOf(definition, /^(GEOGCS|(BASE)?GEOGCRS)$/) : undefined;
  const meridian = 'lonc' in terms ? 'lonc' : 'lon_0';
  return {
    crs: {
      terms: { ...terms, [meridian]: Number(terms[meridian] ?? 0) + primeMeridian },
      ...{ earth, falseOrigin, toWgs84, code },
      geographicCode: stated ?? (isOnWgs84 ? WGS84.code : undefined),
    },
    axes,
    scale: isAngular(terms) ? unit : unit / (code ? definedUnit : 1e-3),
    primeMeridian: isGeographic ? primeMeridian : 0,
  };
}

function termsAndOrigin(definition: Definition | undefined): unknown[] {
  return [definition?.crs?.terms, definition?.crs?.falseOrigin];
}

function shiftIn(attribute: unknown): string | undefined {
  return Array.isArray(attribute) && [3, 7].includes(attribute.length) ? attribute.join(',') : undefined;
}

function crsOf(projection: Projection): Crs {
  if (projection instanceof Proj4Projection) return projection.crs;
  const { originLat, tangentLon, scale, falseEasting, falseNorthing, earthRadius } = projection as TransverseMercator;
  return {
    terms: { proj: 'tmerc', lat_0: originLat, lon_0: tangentLon, k_0: scale },
    earth: flattened(earthRadius * 1000, 0),
    falseOrigin: { x: falseEasting, y: falseNorthing },
    ...{ primeMeridian: 0, axes: 'en', unit: 1e-3, doubts: [] },
  };
}

/** EPSG's code for the first part of a definition that has a keyword, if a key can hold it. */
function codeOf({ text, crs }: Definition, keyword: RegExp): number | undefined {
  const bare = /^(?:\+init=|urn:ogc:def:crs:)?(?:epsg:+)?(\d+)$/i.exec(text)?.[1];
  const isMeant = keyword.test(crs?.terms.proj === 'longlat' ? 'GEOGCS' : 'PROJCS');
  const code = /^\w+\s*[[(]/.test(text) ? authorityOf(parseWkt(text).find(keyword)) : Number(isMeant && bare);
  return code >= 1024 && code < 32767 ? code : undefined;
}

function authorityOf(node: WktNode | undefined): number {
  const isPlane = /^(PROJ|GEOG|BASEGEOG)/.test(node?.keyword ?? '');
  const authority = node?.child(/^(AUTHORITY|ID)$/);
  return isPlane && authority?.name.toUpperCase() === 'EPSG' ? Number(authority.values[1]) : 0;
}
