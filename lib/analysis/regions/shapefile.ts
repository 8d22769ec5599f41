// ESRI's shapefile, by its technical description of July 1998.
import { NetcdfError } from '../../errors.js';
import { decodeTextFile } from '../../io/text.js';
import { pause, type Steps } from '../../steps.js';
import { parseDbase } from './dbase.js';
import type { Ring } from './rings.js';
import type { Features } from './shapes.js';

const FILE_CODE = 9994;
const HEADER_BYTES = 100;
const NULL_SHAPE = 0;
/** Plain, with heights and with measures, which come after the corners. */
const POLYGON_TYPES = [5, 15, 25];
/** Where a polygon's counts of rings and corners lie, after its type and its bounds. */
const COUNTS_AT = 36;

/** The files that make a shapefile. */
export type ShapefileParts = Readonly<{ shp: Buffer } & Partial<Record<'dbf' | 'prj' | 'cpg', Buffer>>>;

/** Whether some bytes start as a .shp file does. */
export function isShapefile(bytes: Buffer): boolean {
  return bytes.length >= 4 && bytes.readInt32BE(0) === FILE_CODE;
}

/** The polygons of a shapefile, with their rows of its table. Those whose row is marked as deleted are left out. */
export function* parseShapefile({ shp, dbf, prj, cpg }: ShapefileParts): Steps<Features> {
  const shapes = yield* shapesIn(shp);
  const rows = dbf && (yield* parseDbase(dbf, cpg && decodeTextFile(cpg)));
  if (rows && rows.length !== shapes.length)
    throw new NetcdfError('CORRUPT', `it has ${shapes.length} shapes, but its .dbf file has ${rows.length} rows`);
  const features = shapes.flatMap((rings, n) => (rows && !rows[n] ? [] : { rings, properties: rows?.[n] ?? {} }));
  return { features, system: (prj && decodeTextFile(prj).trim()) || undefined };
}

function* shapesIn(shp: Buffer): Steps<Ring[][]> {
  const end = shp.length < HEADER_BYTES ? HEADER_BYTES : 2 * shp.readUInt32BE(24);
  if (end > shp.length) throw new NetcdfError('TRUNCATED', `the shapefile has ${shp.length} of its ${end} bytes`);
  const type = shp.readInt32LE(32);
  if (type !== NULL_SHAPE && !POLYGON_TYPES.includes(type))
    throw new NetcdfError('UNSUPPORTED', `regions must be polygons, but the shapefile has shapes of type ${type}`);
  const shapes: Ring[][] = [];
  for (let at = HEADER_BYTES; at < end; ) {
    const next = at + 8 + (at + 8 <= end ? 2 * shp.readUInt32BE(at + 4) : 0);
    const rings = next <= end ? ringsIn(shp.subarray(at + 8, next)) : undefined;
    if (!rings) throw new NetcdfError('CORRUPT', `shape ${shapes.length + 1} is no polygon, or is damaged`);
    shapes.push(rings);
    at = next;
    yield* pause();
  }
  return shapes;
}

function ringsIn(record: Buffer): Ring[] | undefined {
  const type = record.length >= 4 ? record.readInt32LE(0) : -1;
  if (type === NULL_SHAPE) return [];
  if (!POLYGON_TYPES.includes(type) || record.length < COUNTS_AT + 8) return undefined;
  const [ringCount, cornerCount] = [record.readUInt32LE(COUNTS_AT), record.readUInt32LE(COUNTS_AT + 4)];
  const cornersAt = COUNTS_AT + 8 + 4 * ringCount;
  if (cornersAt + 16 * cornerCount > record.length) return undefined;
  const view = new DataView(record.buffer, record.byteOffset + cornersAt, 16 * cornerCount);
  const numbers = new Float64Array(2 * cornerCount);
  for (let n = 0; n < numbers.length; n++) numbers[n] = view.getFloat64(8 * n, true);
  const startOf = (ring: number) => (ring < ringCount ? record.readUInt32LE(COUNTS_AT + 8 + 4 * ring) : cornerCount);
  const rings: Ring[] = [];
  for (let ring = 0; ring < ringCount; ring++) {
    if (startOf(ring) > startOf(ring + 1)) return undefined;
    rings.push(numbers.subarray(2 * startOf(ring), 2 * startOf(ring + 1)));
  }
  return rings;
}
