import { NetcdfError } from '../../errors.js';
import { describeJson, isObject, type Json, type JsonObject, numberOf, objectOf } from './json.js';

/** The versions of Zarr that can be read. */
export type ZarrVersion = 2 | 3;

/** What groups and arrays have in common. */
interface NodeFields {
  /** The last part of its path; empty for the root. */
  readonly name: string;
  /** The prefix of its keys, such as `g/t`; empty for the root. */
  readonly path: string;
  readonly version: ZarrVersion;
  /** Its `.zarray`, `.zgroup` or `zarr.json`. It is empty for a folder that has none. */
  readonly document: JsonObject;
  readonly attributes: JsonObject;
}

/** An array, of which only the shape has been checked. */
export interface ZarrArray extends NodeFields {
  readonly kind: 'array';
  readonly shape: readonly number[];
}

/** A group with all that lies under it. */
export interface ZarrGroup extends NodeFields {
  readonly kind: 'group';
  readonly children: ZarrNode[];
  /** Whether it is only a folder that holds nodes, and has no metadata. */
  readonly isImplied?: boolean;
}

/** A member of a hierarchy. */
export type ZarrNode = ZarrArray | ZarrGroup;

/** As many as NumPy allows. */
const MAX_RANK = 64;

/** The key or the path of something under a path. */
export function under(path: string, name: string): string {
  return path === '' ? name : `${path}/${name}`;
}

/** The last part of a path. */
export function lastName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The error for a field that has not the form which the specification gives it. */
export function malformed(field: string, wanted: string, found: Json | undefined): NetcdfError {
  return new NetcdfError('CORRUPT', `its ${field} must be ${wanted}, and is ${describeJson(found)}`);
}

/** A list of whole numbers of at least `least`, such as a shape. */
export function lengthsOf(field: string, value: Json | undefined, least: number, rank?: number): number[] {
  const lengths = Array.isArray(value) ? value.map((length) => Number(numberOf(length))) : undefined;
  const isValid = lengths?.every((length) => Number.isSafeInteger(length) && length >= least);
  if (lengths && isValid && lengths.length === (rank ?? Math.min(lengths.length, MAX_RANK))) return lengths;
  throw malformed(field, `a list of ${rank ?? `at most ${MAX_RANK}`} whole numbers of ${least} or more`, value);
}

/** An extension point of version 3: a name alone, or an object with a name and a configuration. */
export interface Extension {
  readonly name: string;
  readonly configuration: JsonObject;
}

/** Reads a data type, a codec, a chunk grid or a key encoding of version 3. */
export function extensionOf(field: string, value: Json | undefined): Extension {
  const { name, configuration } = typeof value === 'string' ? { name: value, configuration: null } : objectOf(value);
  if (typeof name !== 'string') throw malformed(field, 'a name, or an object with one', value);
  return { name, configuration: objectOf(configuration) };
}

/** A node of version 2, from its `.zarray` or `.zgroup` and its `.zattrs`. */
export function version2Node(path: string, kind: ZarrNode['kind'], document: Json, attributes?: Json): ZarrNode {
  return newNode(path, kind, 2, checkedDocument(document, 2), attributes);
}

/** A node of version 3, from its `zarr.json`. */
export function version3Node(path: string, json: Json): ZarrNode {
  const document = checkedDocument(json, 3);
  const kind = document.node_type;
  if (kind !== 'array' && kind !== 'group') throw malformed('node_type', '"array" or "group"', kind);
  return newNode(path, kind, 3, document, document.attributes);
}

/** The group that a folder without metadata stands for. */
export function impliedGroup(path: string, version: ZarrVersion): ZarrGroup {
  return { ...(newNode(path, 'group', version, objectOf(null), null) as ZarrGroup), isImplied: true };
}

function checkedDocument(document: Json, version: ZarrVersion): JsonObject {
  if (!isObject(document)) throw malformed('metadata', 'an object', document);
  const stated = document.zarr_format ?? version;
  if (numberOf(stated) === version || stated === `${version}`) return document;
  throw new NetcdfError('UNSUPPORTED', `its zarr_format is ${describeJson(stated)}, where ${version} is expected`);
}

function newNode(
  path: string,
  kind: ZarrNode['kind'],
  version: ZarrVersion,
  document: JsonObject,
  given?: Json,
): ZarrNode {
  if (!isObject(given ?? {})) throw malformed('attributes', 'an object', given);
  const fields = { name: lastName(path), path, version, document, attributes: objectOf(given) };
  return kind === 'group'
    ? { ...fields, kind, children: [] }
    : { ...fields, kind, shape: lengthsOf('shape', document.shape, 0) };
}

const COMMON_FIELDS = ['zarr_format', 'node_type', 'attributes'];
const KNOWN_FIELDS = {
  group: [...COMMON_FIELDS, 'consolidated_metadata'],
  array: [
    ...COMMON_FIELDS,
    ...['shape', 'data_type', 'chunk_grid', 'chunk_key_encoding', 'fill_value', 'codecs'],
    ...['storage_transformers', 'dimension_names'],
  ],
};

/** Throws if a node of version 3 has a field that is not known here and does not say that it may be ignored. */
export function checkExtensions({ kind, path, version, document }: ZarrNode): void {
  if (version === 2) return;
  for (const [field, value] of Object.entries(document)) {
    if (KNOWN_FIELDS[kind].includes(field) || objectOf(value).must_understand === false) continue;
    const owner = kind === 'array' ? '' : ` of the group "/${path}"`;
    throw new NetcdfError('UNSUPPORTED', `the extension ${describeJson(field)}${owner} is not supported`);
  }
}
