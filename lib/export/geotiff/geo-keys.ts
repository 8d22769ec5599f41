import type { Crs, Earth, Terms } from '../../geo/crs/crs.js';
import type { Field } from './directory.js';

/** A system in the form that a GeoTIFF has: x points east, y north, and longitudes count from Greenwich. */
export interface RasterCrs extends Pick<Crs, 'terms' | 'earth' | 'falseOrigin' | 'toWgs84'> {
  /** EPSG's code for all of it, which then stands for the rest. */
  readonly code?: number;
  /** EPSG's code for its latitudes and longitudes. */
  readonly geographicCode?: number;
}

/** A key's value: a code, numbers, or text. */
type Key = readonly [id: number, value: number | readonly number[] | string];

const USER_DEFINED = 32767;
const MODEL = { key: 1024, projected: 1, geographic: 2 };
const PIXEL_IS_AREA: Key = [1025, 1];
const GEOGRAPHIC_CRS = 2048;
const PROJECTED_CRS = 3072;
const PROJECTED_CITATION = 3073;
const METRES: Key = [3076, 9001];
const DIRECTORY_TAG = 34735;
const NUMBERS_TAG = 34736;
const TEXT_TAG = 34737;

/** For each of PROJ's terms, the key that holds it. */
const PARALLELS = { lat_1: 3078, lat_2: 3079 };
const ORIGIN = { lon_0: 3080, lat_0: 3081 };
const CENTRE = { lon_0: 3088, lat_0: 3089 };
const SCALE = { k_0: 3092 };
const FALSE_ORIGIN = { x_0: 3082, y_0: 3083 };

type Method = readonly [code: number, keys: Readonly<Record<string, number>>];

/** GeoTIFF's method for each projection that has one, if the terms allow it. */
const METHODS: Readonly<Record<string, ((terms: Terms) => Method | undefined) | undefined>> = {
  tmerc: () => [1, { ...ORIGIN, ...SCALE }],
  merc: ({ lat_ts }) => (lat_ts ? [7, { lon_0: 3080, lat_ts: 3078 }] : [7, { lon_0: 3080, ...SCALE }]) as Method,
  lcc: ({ k_0 = 1, lat_0, lat_1, lat_2 }) => {
    if (k_0 === 1) return [8, { ...PARALLELS, lon_0: 3084, lat_0: 3085, x_0: 3086, y_0: 3087 }];
    return lat_0 === lat_1 && lat_1 === lat_2 ? [9, { ...ORIGIN, ...SCALE }] : undefined;
  },
  laea: () => [10, CENTRE],
  aea: () => [11, { ...PARALLELS, ...ORIGIN }],
  aeqd: () => [12, CENTRE],
  stere: ({ lat_0, lat_ts }) => {
    if (Math.abs(Number(lat_0)) !== 90) return [14, { ...CENTRE, ...SCALE }];
    if (lat_ts === 0 || Number(lat_ts) * Number(lat_0) < 0) return undefined;
    return [15, { lon_0: 3095, [lat_ts === undefined ? 'lat_0' : 'lat_ts']: 3081, ...SCALE }];
  },
  sterea: () => [16, { ...ORIGIN, ...SCALE }],
  eqc: () => [17, { lat_ts: 3078, ...CENTRE }],
  ortho: () => [21, CENTRE],
  sinu: () => [24, { lon_0: 3088 }],
  cea: () => [28, { lat_ts: 3078, lon_0: 3080 }],
};

/** The fields that give a TIFF its coordinate system. */
export function geoKeyFields(crs: RasterCrs): Field[] {
  const keys = [PIXEL_IS_AREA, ...keysOf(crs)].sort(([a], [b]) => a - b);
  const [directory, numbers] = [[1, 1, 0, keys.length], [] as number[]];
  let text = '';
  for (const [id, value] of keys) {
    if (typeof value === 'number') directory.push(id, 0, 1, value);
    else if (typeof value === 'string') {
      directory.push(id, TEXT_TAG, value.length + 1, text.length);
      text += `${value}|`;
    } else {
      directory.push(id, NUMBERS_TAG, value.length, numbers.length);
      numbers.push(...value);
    }
  }
  const fields: Field[] = [
    { tag: DIRECTORY_TAG, type: 'short', values: directory },
    { tag: NUMBERS_TAG, type: 'double', values: numbers },
    { tag: TEXT_TAG, type: 'ascii', values: text },
  ];
  return fields.filter(({ values }) => values.length > 0);
}

function keysOf(crs: RasterCrs): Key[] {
  const { terms, falseOrigin, code } = crs;
  if (terms.proj === 'longlat') return [[MODEL.key, MODEL.geographic], ...geographicKeys(crs)];
  const projected: Key = [MODEL.key, MODEL.projected];
  if (code) return [projected, [PROJECTED_CRS, code]];
  const all: Terms = { ...terms, x_0: falseOrigin.x * 1000, y_0: falseOrigin.y * 1000 };
  const method = Object.hasOwn(METHODS, `${terms.proj}`) ? METHODS[`${terms.proj}`]?.(terms) : undefined;
  // GDAL and ArcGIS keep what GeoTIFF has no keys for as WKT, after these words.
  if (!method)
    return [
      [MODEL.key, USER_DEFINED],
      [PROJECTED_CITATION, `ESRI PE String = ${wktOf(all, crs)}`],
    ];
  const parameters = Object.entries({ ...FALSE_ORIGIN, ...method[1] });
  return [
    projected,
    ...geographicKeys(crs),
    [PROJECTED_CRS, USER_DEFINED],
    [3074, USER_DEFINED],
    [3075, method[0]],
    METRES,
    ...parameters.map(([term, id]): Key => [id, [Number(all[term] ?? (term === 'k_0' ? 1 : 0))]]),
  ];
}

/** A code, or else a datum without a name: in degrees, on an ellipsoid of two axes, with any shift to WGS 84. */
function geographicKeys({ geographicCode, earth, toWgs84 }: RasterCrs): Key[] {
  if (geographicCode) return [[GEOGRAPHIC_CRS, geographicCode]];
  const keys: Key[] = [
    [GEOGRAPHIC_CRS, USER_DEFINED],
    [2050, USER_DEFINED],
    [2054, 9102],
    [2056, USER_DEFINED],
    [2057, [earth.a]],
    [2058, [earth.b]],
  ];
  return toWgs84 ? [...keys, [2062, toWgs84.split(',').map(Number)]] : keys;
}

/** WKT whose extension, a PROJ string, says it all. */
function wktOf(terms: Terms, { earth, toWgs84 }: RasterCrs): string {
  const isRotated = terms.proj === 'ob_tran' && terms.o_proj === 'longlat';
  const unit = isRotated ? Math.PI / 180 : 1;
  const own = terms.proj === 'tpers' && !terms.tilt ? withoutTilt(terms) : terms;
  const all: Terms = { ...own, ...earth, ...(toWgs84 && { towgs84: toWgs84 }), to_meter: unit, wktext: true };
  const definition = Object.entries(all)
    .filter(([, value]) => /^[\w.,+-]+$/.test(`${value}`))
    .map(([key, value]) => (value === true ? `+${key}` : `+${key}=${value}`));
  const base = `GEOGCS["unknown",DATUM["unknown",${spheroidOf(earth)}],PRIMEM["Greenwich",0],UNIT["degree",${Math.PI / 180}]]`;
  return `PROJCS["unknown",${base},PROJECTION["custom_proj4"],UNIT["${isRotated ? 'unknown' : 'metre'}",${unit}],EXTENSION["PROJ4","${definition.join(' ')}"]]`;
}

/** PROJ has a name of its own for a perspective straight down. */
function withoutTilt({ tilt: _tilt, azi: _azimuth, ...terms }: Terms): Terms {
  return { ...terms, proj: 'nsper' };
}

function spheroidOf({ a, b }: Earth): string {
  return `SPHEROID["unknown",${a},${a === b ? 0 : a / (a - b)}]`;
}
