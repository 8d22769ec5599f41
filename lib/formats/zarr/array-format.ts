// How an array is cut into chunks and encoded, from the metadata of either version.
import { NetcdfError } from '../../errors.js';
import { version2Layout, version3Layout } from './codecs.js';
import { BYTE_LIST, version2Type, version3Type, type ZarrType } from './data-type.js';
import type { FilterOf } from './filter-chain.js';
import { describeJson, type Json, objectOf } from './json.js';
import type { Layout } from './layout.js';
import { checkExtensions, extensionOf, lengthsOf, malformed, under, type ZarrArray } from './metadata.js';
import { isNczarrArray } from './netcdf-keys.js';

/** All that is needed to find and decode the chunks of an array. */
export interface ArrayFormat extends Layout {
  /** The key of a chunk, or of the outermost shard, from the root of the store. */
  keyOf(coordinates: readonly number[]): string;
}

/** The type of an array's elements. In version 3 the codecs give the byte order, so only `formatOf` has that right. */
export function typeOf(array: ZarrArray): ZarrType {
  const { data_type, dtype, filters } = array.document;
  if (array.version === 3) return version3Type(data_type, false);
  // Up to 4.9.0, libnetcdf called its one-byte characters Unicode.
  if (dtype === '<U1' && isNczarrArray(array)) return version2Type('|S1');
  return dtype === '|O' ? objectType(Array.isArray(filters) ? filters[0] : undefined) : version2Type(dtype);
}

/** Throws `UNSUPPORTED` or `CORRUPT` for an array that cannot be read. An unknown compressor fails only a read. */
export function formatOf(array: ZarrArray, filterOf?: FilterOf): ArrayFormat {
  checkExtensions(array);
  const { document, shape, path } = array;
  if (array.version === 2) {
    const chunkShape = chunkShapeOf('chunks', document.chunks, shape);
    const layout = version2Layout(document, typeOf(array), chunkShape, filterOf);
    return { ...layout, keyOf: keyEncoding(path, 'v2', document.dimension_separator) };
  }
  const { storage_transformers: transformers } = document;
  if (Array.isArray(transformers) && transformers.length > 0) {
    throw unsupported('storage transformer', extensionOf('storage transformer', transformers[0]).name);
  }
  const grid = extensionOf('chunk_grid', document.chunk_grid);
  if (grid.name !== 'regular') throw unsupported('chunk grid', grid.name);
  const keys = extensionOf('chunk_key_encoding', document.chunk_key_encoding ?? 'default');
  const layout = version3Layout(document, chunkShapeOf('chunk_shape', grid.configuration.chunk_shape, shape));
  return { ...layout, keyOf: keyEncoding(path, keys.name, keys.configuration.separator) };
}

/** What the elements of an array of Python objects are follows from its first filter. */
function objectType(filter: Json | undefined): ZarrType {
  const { id, dtype } = objectOf(filter);
  if (id === 'vlen-utf8') return { kind: 'string' };
  if (id === 'json2') return { kind: 'json' };
  if (id === 'vlen-bytes') return BYTE_LIST;
  const item = id === 'vlen-array' ? version2Type(dtype) : undefined;
  if (item && 'dtype' in item) return { kind: 'list', item };
  throw id === undefined ? malformed('filters', 'a list with a codec for objects', filter) : unsupported('codec', id);
}

/** zarr-python gives a dimension without elements chunks of length 0. */
function chunkShapeOf(field: string, json: Json | undefined, shape: readonly number[]): number[] {
  return lengthsOf(field, json, shape.includes(0) ? 0 : 1, shape.length).map((length) => length || 1);
}

function keyEncoding(path: string, name: string, given: Json | undefined): ArrayFormat['keyOf'] {
  if (name !== 'default' && name !== 'v2') throw unsupported('chunk key encoding', name);
  const separator = given ?? (name === 'v2' ? '.' : '/');
  if (separator !== '.' && separator !== '/') throw malformed('separator', '"." or "/"', separator);
  const scalarKey = under(path, name === 'v2' ? '0' : 'c');
  const prefix = under(path, name === 'v2' ? '' : `c${separator}`);
  return (coordinates) => (coordinates.length === 0 ? scalarKey : prefix + coordinates.join(separator));
}

function unsupported(what: string, name: Json): NetcdfError {
  return new NetcdfError('UNSUPPORTED', `the ${what} ${describeJson(name)} is not supported`);
}
