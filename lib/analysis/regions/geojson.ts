import { describeValue, NetcdfError } from '../../errors.js';
import { JsonReader, parsePart } from '../../io/json-reader.js';
import { MemorySource } from '../../io/memory-source.js';
import { toCleanUtf8 } from '../../io/text.js';
import { pause, type Steps } from '../../steps.js';
import type { Ring } from './rings.js';
import type { Feature, Features } from './shapes.js';

type Members = Record<string, unknown>;

/** Longer coordinates are parsed in parts, since `JSON.parse` cannot pause. */
const PARSED_AT_ONCE = 2 ** 19;
const MAX_DEPTH = 32;
const WITHOUT_AREA = ['Point', 'MultiPoint', 'LineString', 'MultiLineString'];
/** Longitude and latitude, on datums that lie within a few metres of WGS 84. */
const IN_DEGREES = /(CRS:?(84|83)h?|EPSG\D.*?\b(4326|4269|4258|4283|4167|4171|4490|4612|4617|4674|4979|6668|7844))$/i;

/** Reads a GeoJSON file, or one that has an object on each line. */
export function* parseGeoJson(bytes: Uint8Array): Steps<Features> {
  const reader = readerOf(toCleanUtf8(bytes));
  if ((yield* reader.peek()) !== '{')
    throw new NetcdfError('UNKNOWN_FORMAT', 'regions must be GeoJSON, a shapefile, or a zip archive of either');
  const objects: Members[] = [];
  while ((yield* reader.peek()) === '{') objects.push(yield* readObject(reader, 0));
  yield* reader.end();
  return yield* featuresOf(objects.length === 1 ? objects[0] : { type: 'FeatureCollection', features: objects });
}

/** The features of a GeoJSON object. A bare geometry is one feature. */
export function* featuresOf(root: object): Steps<Features> {
  const { type, features: listed, crs } = root as Members;
  checkSystem(crs);
  const features: Feature[] = [];
  for (const given of type === 'FeatureCollection' ? listOf(listed, 'features') : [root]) {
    const own = Object(given) as Members;
    const { geometry, properties, id } = own.type === 'Feature' || 'geometry' in own ? own : { geometry: given };
    const polygons: Ring[][] = [];
    if (geometry !== null) yield* addPolygons(polygons, geometry, 0);
    features.push({ properties: { ...(id !== undefined && { id }), ...Object(properties) }, polygons });
  }
  return { features };
}

/** Before RFC 7946 a file could name another system, which GDAL still does. */
function checkSystem(crs: unknown): void {
  const { name, code } = Object(Object(crs).properties) as Members;
  const system = name ?? (code === undefined ? undefined : `EPSG:${code}`);
  if (system === undefined || IN_DEGREES.test(`${system}`.replace(/EPSG:/i, 'EPSG::'))) return;
  const remedy = 'convert it to longitude and latitude, as "ogr2ogr -t_srs EPSG:4326" does, or to a shapefile';
  throw new NetcdfError('UNSUPPORTED', `its coordinates are in ${describeValue(system)}; ${remedy}`);
}

function* addPolygons(polygons: Ring[][], geometry: unknown, depth: number): Steps {
  const { type, coordinates, geometries } = Object(geometry) as Members;
  if (type === 'GeometryCollection') {
    for (const each of listOf(geometries, 'geometries')) yield* addPolygons(polygons, each, deeper(depth));
  } else if (type === 'Polygon' || type === 'MultiPolygon') {
    for (const polygon of type === 'Polygon' ? [coordinates] : listOf(coordinates, 'a MultiPolygon')) {
      polygons.push(listOf(polygon, 'a polygon').map(ringOf));
      yield* pause();
    }
  } else if (type === 'Topology') {
    throw new NetcdfError('UNSUPPORTED', 'this is TopoJSON; convert it to GeoJSON');
  } else if (!WITHOUT_AREA.includes(type as string)) {
    throw new NetcdfError('CORRUPT', `GeoJSON has no geometry of the type ${describeValue(type)}`);
  }
}

function listOf(value: unknown, what: string): unknown[] {
  if (Array.isArray(value)) return value;
  const found = value instanceof Float64Array ? 'a ring' : describeValue(value);
  throw new NetcdfError('CORRUPT', `${what} must be a list in GeoJSON, not ${found}`);
}

function ringOf(positions: unknown): Ring {
  if (positions instanceof Float64Array) return positions;
  const list = listOf(positions, 'a ring');
  const ring = new Float64Array(2 * list.length);
  for (let n = 0; n < list.length; n++) {
    const position = list[n] as number[] | null;
    if (!Number.isFinite(position?.[0]) || !Number.isFinite(position?.[1]))
      throw new NetcdfError('CORRUPT', `a corner must be a longitude and a latitude, not ${describeValue(position)}`);
    ring[2 * n] = (position as number[])[0];
    ring[2 * n + 1] = (position as number[])[1];
  }
  return ring;
}

function deeper(depth: number): number {
  if (depth < MAX_DEPTH) return depth + 1;
  throw new NetcdfError('TOO_LARGE', `its geometries are nested more than ${MAX_DEPTH} deep`);
}

function readerOf(bytes: Uint8Array): JsonReader {
  return new JsonReader(new MemorySource('', bytes));
}

/** Reads an object, with its rings as typed arrays, which take a tenth of the memory of lists. */
function* readObject(reader: JsonReader, depth: number): Steps<Members> {
  const object: Members = Object.create(null);
  function* readMember(key: string): Steps<unknown> {
    const first = yield* reader.peek();
    if (key === 'geometry' && first === '{') return yield* readObject(reader, deeper(depth));
    if (key === 'coordinates') return yield* coordinatesIn(yield* reader.value(), depth);
    if (!/^(features|geometries)$/.test(key) || first !== '[') return parsePart(yield* reader.value(), `"${key}"`);
    const items: Members[] = [];
    yield* reader.items(function* () {
      items.push(yield* readObject(reader, deeper(depth)));
    });
    return items;
  }
  yield* reader.members(function* (key) {
    object[key] = yield* readMember(key);
  });
  return object;
}

function* coordinatesIn(text: string, depth: number): Steps<unknown> {
  if (text.length <= PARSED_AT_ONCE) return packed(parsePart(text, '"coordinates"'), depth);
  const reader = readerOf(Buffer.from(text));
  const items: unknown[] = [];
  yield* reader.items(function* () {
    items.push(yield* coordinatesIn(yield* reader.value(), deeper(depth)));
    yield* pause();
  });
  return packed(items, depth);
}

function packed(value: unknown, depth: number): unknown {
  if (!Array.isArray(value) || !Array.isArray(value[0])) return value;
  return typeof value[0][0] === 'number' ? ringOf(value) : value.map((each) => packed(each, deeper(depth)));
}
