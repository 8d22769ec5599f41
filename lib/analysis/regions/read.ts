import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { inContext, NetcdfError } from '../../errors.js';
import { readZipDirectory } from '../../io/archive/zip-directory.js';
import { checkReadable, readEntry } from '../../io/archive/zip-entry.js';
import { FileSource } from '../../io/local/file-source.js';
import { ABSENT, stamp, stampSync } from '../../io/local/stamp.js';
import { isUrl, localPath } from '../../io/location.js';
import { MemorySource } from '../../io/memory-source.js';
import { readRange } from '../../io/read-range.js';
import { pause, type Steps, step } from '../../steps.js';
import { featuresOf, parseGeoJson } from './geojson.js';
import { labelsOf } from './labels.js';
import { type LabelledRegions, namesOfPart, regionFilesOf, SHAPEFILE_PARTS } from './options.js';
import type { Ring } from './rings.js';
import { isShapefile, parseShapefile, type ShapefileParts } from './shapefile.js';
import { areaOfFeature, type Features } from './shapes.js';
import { toDegreesFrom } from './to-degrees.js';

const MAX_FILE_BYTES = 2 ** 30;

/** Regions that are ready to be laid on a grid. */
export interface RegionSet {
  readonly labels: readonly string[];
  /** The rings of each, in degrees. */
  readonly areas: readonly (readonly Ring[])[];
  /** The same for two sets only if their rings are. */
  readonly digest: string;
  readonly warnings: readonly string[];
}

/** The file that was read last, for the next variable or the next input of a batch. */
let latest: { readonly version: string; readonly regions: RegionSet } | undefined;

/** Reads regions from a file or an object. */
export function* readRegions({ source, label }: LabelledRegions): Steps<RegionSet> {
  if (typeof source !== 'string') return yield* regionSetOf(yield* featuresOf(source), label);
  try {
    if (isUrl(source)) throw new NetcdfError('UNSUPPORTED', 'regions are read only from files on a disk');
    const path = resolve(localPath(source));
    const stamps: string[] = [];
    for (const file of regionFilesOf({ source: path })) stamps.push(yield* stampOf(file));
    const version = JSON.stringify([path, label, stamps]);
    if (latest?.version === version) return latest.regions;
    const regions = yield* regionSetOf(yield* featuresIn(yield* bytesOf(path), path), label);
    latest = { version, regions };
    return regions;
  } catch (error) {
    const { code, reason, cause } = inContext(error, {});
    throw new NetcdfError(code, reason, { location: source, cause });
  }
}

/** The features of a file, which is told by its content. A shapefile's other parts lie beside `path`. */
function* featuresIn(bytes: Buffer, path?: string): Steps<Features> {
  if (bytes.toString('latin1', 0, 2) === 'PK') return yield* featuresInZip(bytes);
  if (!isShapefile(bytes)) return yield* parseGeoJson(bytes);
  const parts: { -readonly [Part in keyof ShapefileParts]: Buffer } = { shp: bytes };
  for (const part of SHAPEFILE_PARTS) {
    for (const name of path && /\.shp$/i.test(path) ? namesOfPart(path, part) : [])
      if (!parts[part] && (yield* stampOf(name)) !== ABSENT) parts[part] = yield* bytesOf(name);
  }
  return yield* parseShapefile(parts);
}

function* featuresInZip(bytes: Buffer): Steps<Features> {
  const archive = new MemorySource('', bytes);
  const entries = yield* readZipDirectory(archive);
  function* read(name: string): Steps<Buffer | undefined> {
    const entry = entries.find((each) => each.name.toLowerCase() === name.toLowerCase());
    if (!entry) return undefined;
    checkReadable(entry);
    checkSize(entry.size);
    return bufferOf(yield* readEntry(archive, entry));
  }
  const [shapefiles, others] = [/\.shp$/i, /\.(geo)?json$/i].map((pattern) =>
    entries.map(({ name }) => name).filter((name) => pattern.test(name)),
  );
  const names = shapefiles.length > 0 ? shapefiles : others;
  if (names.length !== 1) {
    const found = names.length > 0 ? `${names.slice(0, 12).join(', ')}; unpack the one that is wanted` : 'none';
    throw new NetcdfError('NOT_FOUND', `the archive must hold one shapefile or GeoJSON file, but has ${found}`);
  }
  const main = (yield* read(names[0])) as Buffer;
  if (!isShapefile(main)) return yield* parseGeoJson(main);
  const beside = (part: string) => read(namesOfPart(names[0], part)[0]);
  return yield* parseShapefile({
    shp: main,
    dbf: yield* beside('dbf'),
    prj: yield* beside('prj'),
    cpg: yield* beside('cpg'),
  });
}

/** Features that have the same name make one region. */
function* regionSetOf({ features, system }: Features, label?: string): Steps<RegionSet> {
  if (!features.some(({ polygons, rings }) => polygons?.length || rings?.length))
    throw new NetcdfError('NOT_FOUND', 'the regions have no polygons; points and lines cover no cell');
  const warnings: string[] = [];
  const warn = (message: string) => warnings.push(message);
  const toDegrees = system === undefined ? undefined : toDegreesFrom(system, warn);
  const areas = new Map<string, Ring[]>();
  for (const [n, name] of labelsOf(features, label, warn).entries()) {
    const area = areas.get(name) ?? [];
    areas.set(name, area);
    const own = yield* areaOfFeature(features[n], toDegrees, (message) => warn(`region "${name}": ${message}`));
    for (const ring of own) area.push(ring);
  }
  const hash = createHash('sha256');
  for (const area of areas.values()) {
    hash.update(`${area.map(({ length }) => length)};`);
    for (const ring of area) hash.update(ring instanceof Float64Array ? ring : new Float64Array(ring));
    yield* pause();
  }
  return { labels: [...areas.keys()], areas: [...areas.values()], digest: hash.digest('hex'), warnings };
}

function stampOf(path: string): Steps<string> {
  return step(
    () => stampSync(path),
    () => stamp(path),
  );
}

function* bytesOf(path: string): Steps<Buffer> {
  const source = yield* step(
    () => FileSource.openSync(path),
    () => FileSource.open(path),
  );
  try {
    checkSize(source.size);
    return bufferOf(yield* readRange(source, { position: 0, length: source.size }));
  } finally {
    source.close();
  }
}

function checkSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw new NetcdfError('TOO_LARGE', 'a file of regions may have at most 1 GiB');
}

function bufferOf({ buffer, byteOffset, length }: Uint8Array): Buffer {
  return Buffer.from(buffer, byteOffset, length);
}
