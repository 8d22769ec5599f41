// How a new array is stored, and the document that says so.
import { elementSize } from '../../../array/dtype.js';
import { sizeOf } from '../../../array/indexing/shape.js';
import { invalidArgument, NetcdfError } from '../../../errors.js';
import { type AtomicType, sizeOfType } from '../../../model/types.js';
import type { Variable } from '../../../model/variable.js';
import { defaultChunks, maxShapeOf } from '../../chunk-shapes.js';
import { significantBitsOf } from '../../filter-options.js';
import type { StorageOptions } from '../../provider-writer.js';
import type { Json, JsonObject } from '../json.js';
import type { ZarrVersion } from '../metadata.js';
import { type ByteCodec, codecsOf } from './compression.js';

const LAYOUTS = ['contiguous', 'compact', 'chunked'];
const MAX_RANK = 64;
/** Blosc takes less than 2 GiB. */
const MAX_CHUNK_BYTES = 2 ** 31 - 2 ** 12;
const MAX_CHUNKS_PER_SHARD = 2 ** 20;
const CHUNK_BYTES = 4 * 2 ** 20;
/** Each chunk is a file or a request, so a chunk has several small records. Each append rewrites the last one. */
const RECORDS_BYTES = 2 ** 20;
const RECORDS_OF_UNKNOWN_COUNT = 1024;

/** What a variable's options have decided. */
export interface ArrayPlan {
  readonly version: ZarrVersion;
  readonly type: AtomicType;
  readonly chunks: readonly number[];
  readonly shards?: readonly number[];
  readonly codecs: readonly ByteCodec[];
  readonly bigEndian: boolean;
  readonly significantBits?: number;
  /** Whether what is never written holds the type's default fill, if there is no `_FillValue`. */
  readonly isFilled: boolean;
}

/** Checks a variable's storage options, and decides what they leave open. */
export function planArray(variable: Variable, options: StorageOptions, version: ZarrVersion, fill: boolean): ArrayPlan {
  const type = variable.type as AtomicType;
  const maxShape = maxShapeOf(variable);
  if (maxShape.length > MAX_RANK) throw new NetcdfError('TOO_LARGE', `a Zarr array can have ${MAX_RANK} dimensions`);
  const { byteOrder = 'little' } = options;
  if (byteOrder !== 'big' && byteOrder !== 'little') throw invalidArgument('byteOrder', '"big" or "little"', byteOrder);
  const size = type === 'string' ? 1 : elementSize(type);
  const chunks = chunksOf(variable, options, maxShape);
  const bytes = sizeOf(chunks) * sizeOfType(type);
  if (bytes > MAX_CHUNK_BYTES) throw new NetcdfError('TOO_LARGE', `a chunk must be under 2 GiB, not ${bytes} bytes`);
  const codecs = codecsOf(options, version, size);
  return {
    version,
    type,
    chunks,
    shards: shardsOf(options, chunks, version),
    codecs: maxShape.length > 0 ? codecs : [],
    bigEndian: byteOrder === 'big' && size > 1,
    significantBits: significantBitsOf(variable, options),
    isFilled: options.fill ?? fill,
  };
}

/** The chunks of a variable that was given none. Along an unlimited dimension, `shape` is what is expected, or 0. */
export function usualChunks({ type, shape }: Pick<Variable, 'type' | 'shape'>, maxShape: readonly number[]): number[] {
  const chunks = defaultChunks(maxShape, sizeOfType(type), CHUNK_BYTES);
  for (let dim = chunks.length - 1; dim >= 0; dim--) {
    if (maxShape[dim] < Infinity) continue;
    const fitting = Math.floor((RECORDS_BYTES * chunks[dim]) / (sizeOf(chunks) * sizeOfType(type)));
    chunks[dim] = Math.max(chunks[dim], Math.min(fitting, shape[dim] || RECORDS_OF_UNKNOWN_COUNT));
  }
  return chunks;
}

function chunksOf(variable: Variable, options: StorageOptions, maxShape: readonly number[]): number[] {
  const { layout = 'chunked', chunks, shards } = options;
  if (!LAYOUTS.includes(layout)) throw invalidArgument('layout', `one of ${LAYOUTS.join(', ')}`, layout);
  if (layout !== 'chunked') {
    if (!chunks?.length && !maxShape.includes(Infinity)) return [...maxShape];
    throw invalidArgument('layout', '"chunked" for a variable with an unlimited dimension or a chunk shape', layout);
  }
  if (chunks !== undefined) return checkedLengths('chunks', chunks, maxShape.length);
  const usual = usualChunks(variable, maxShape);
  if (shards === undefined) return usual;
  return checkedLengths('shards', shards, usual.length).map((length, dim) => divisorUpTo(length, usual[dim]));
}

function shardsOf({ shards }: StorageOptions, chunks: readonly number[], version: ZarrVersion): number[] | undefined {
  if (shards === undefined) return undefined;
  if (version === 2) throw new NetcdfError('UNSUPPORTED', 'Zarr 2 has no shards; use Zarr 3');
  const lengths = checkedLengths('shards', shards, chunks.length);
  if (lengths.some((length, dim) => length % chunks[dim] !== 0))
    throw invalidArgument('shards', `multiples of the chunk shape [${chunks.join(', ')}]`, shards);
  const count = sizeOf(lengths) / sizeOf(chunks);
  if (count > MAX_CHUNKS_PER_SHARD)
    throw new NetcdfError('TOO_LARGE', `a shard can have ${MAX_CHUNKS_PER_SHARD} chunks, not ${count}`);
  return lengths.length > 0 ? lengths : undefined;
}

function checkedLengths(option: string, lengths: readonly number[], rank: number): number[] {
  const isLength = (length: number) => Number.isSafeInteger(length) && length >= 1;
  if (Array.isArray(lengths) && lengths.length === rank && lengths.every(isLength)) return [...lengths];
  throw invalidArgument(option, `a length of 1 or more for each of ${rank} dimensions`, lengths);
}

function divisorUpTo(length: number, most: number): number {
  let divisor = Math.min(length, most);
  while (length % divisor !== 0) divisor--;
  return divisor;
}

/** A type as NumPy spells it. */
export function numpyType(type: AtomicType, bigEndian = false): string {
  if (type === 'char' || type === 'string') return type === 'char' ? '|S1' : '|O';
  const size = elementSize(type);
  return `${size === 1 ? '|' : bigEndian ? '>' : '<'}${type[0]}${size}`;
}

/** The `.zarray` or `zarr.json` of a new array, without its attributes and the names of its dimensions. */
export function arrayDocument(plan: ArrayPlan, shape: readonly number[], fill: Json): JsonObject {
  return plan.version === 2 ? version2Document(plan, shape, fill) : version3Document(plan, shape, fill);
}

function version2Document({ type, chunks, codecs, bigEndian }: ArrayPlan, shape: readonly number[], fill: Json) {
  const [compressor = null] = codecs.map(({ name, configuration }) => ({ id: name, ...configuration }));
  return {
    zarr_format: 2,
    shape: [...shape],
    chunks: [...chunks],
    dtype: numpyType(type, bigEndian),
    fill_value: fill,
    order: 'C',
    filters: type === 'string' ? [{ id: 'vlen-utf8' }] : null,
    compressor,
    dimension_separator: '.',
  };
}

function version3Document(plan: ArrayPlan, shape: readonly number[], fill: Json): JsonObject {
  const { type, chunks, shards, bigEndian } = plan;
  const bytes = (endian: string) => ({ name: 'bytes', configuration: { endian } });
  const first = type === 'string' ? { name: 'vlen-utf8', configuration: {} } : bytes(bigEndian ? 'big' : 'little');
  const codecs = [
    first,
    ...plan.codecs.map((codec) => (codec.name === 'crc32c' ? { name: codec.name } : { ...codec })),
  ];
  const index = { index_codecs: [bytes('little'), { name: 'crc32c' }], index_location: 'end' };
  const sharding = { name: 'sharding_indexed', configuration: { chunk_shape: [...chunks], codecs, ...index } };
  return {
    zarr_format: 3,
    node_type: 'array',
    shape: [...shape],
    data_type: type === 'char' ? { name: 'null_terminated_bytes', configuration: { length_bytes: 1 } } : type,
    chunk_grid: { name: 'regular', configuration: { chunk_shape: [...(shards ?? chunks)] } },
    chunk_key_encoding: { name: 'default', configuration: { separator: '/' } },
    fill_value: fill,
    codecs: shards ? [sharding] : codecs,
  };
}
