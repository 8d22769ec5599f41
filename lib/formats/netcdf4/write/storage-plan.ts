import { isFloat } from '../../../array/dtype.js';
import { sizeOf } from '../../../array/shape.js';
import { FilterId } from '../../../chunks/index.js';
import { invalidArgument, NetcdfError } from '../../../errors.js';
import type { FilterInfo } from '../../../model/store.js';
import type { Variable } from '../../../model/variable.js';
import { MAX_RANK } from '../../hdf5/constants.js';
import type { Datatype } from '../../hdf5/datatype.js';
import { encodingOf } from '../../hdf5/values.js';
import type { DatasetPlan } from '../../hdf5/write/dataset-writer.js';
import { usesHeap } from '../../hdf5/write/relocate.js';
import type { StorageOptions } from '../../provider-writer.js';
import { datatypeOf } from './datatypes.js';
import { defaultChunks } from './default-chunks.js';

const LAYOUTS = ['contiguous', 'compact', 'chunked'];
const MAX_CHUNK_BYTES = 2 ** 31;
/** What is left of a header message. */
const MAX_COMPACT_BYTES = 65_520;
const MAX_FILTERS = 32;
/** The range of the level that is a compressor's one parameter. */
const LEVELS = new Map<number, readonly [number, number]>([
  [FilterId.deflate, [0, 9]],
  [FilterId.bzip2, [1, 9]],
  [FilterId.zstd, [-131_072, 22]],
]);
const WRITABLE = [FilterId.shuffle, FilterId.fletcher32, ...LEVELS.keys()];

/** Whether chunks can be encoded with a filter, and not only copied. */
export function isWritableFilter({ id }: { readonly id: number }): boolean {
  return WRITABLE.includes(id);
}

/** How far a variable can grow. HDF5 and the C library take a length of 0 as unlimited. */
export function maxShapeOf({ dimensions }: Pick<Variable, 'dimensions'>): number[] {
  return dimensions.map(({ isUnlimited, length }) => (isUnlimited || length === 0 ? Infinity : length));
}

/** Checks a variable's storage options, and decides what they leave open. */
export function planStorage(variable: Variable, options: StorageOptions): DatasetPlan {
  const maxShape = maxShapeOf(variable);
  const type = storedType(variable, options);
  if (maxShape.length > MAX_RANK) throw new NetcdfError('TOO_LARGE', `netCDF-4 allows ${MAX_RANK} dimensions`);
  if (sizeOf(maxShape.filter(Number.isFinite)) * type.size > Number.MAX_SAFE_INTEGER)
    throw new NetcdfError('TOO_LARGE', 'a variable can have 2^53 bytes');

  // As in the C library, a scalar is never filtered.
  const filters = filtersOf(options, type.size).filter(() => maxShape.length > 0);
  if (filters.length > 0 && usesHeap(type))
    throw new NetcdfError('UNSUPPORTED', 'netCDF-4 cannot filter strings or variable-length values');
  const layout = layoutOf(options, maxShape, filters);
  if (layout === 'compact' && sizeOf(maxShape) * type.size > MAX_COMPACT_BYTES)
    throw new NetcdfError('TOO_LARGE', `a compact variable can have ${MAX_COMPACT_BYTES} bytes`);
  const chunks = layout === 'chunked' ? chunksOf(options, maxShape, type.size) : undefined;
  return { type, maxShape, layout, chunks, filters, significantBits: significantBitsOf(variable, options) };
}

function storedType({ type }: Variable, { byteOrder = 'little' }: StorageOptions): Datatype {
  if (byteOrder !== 'big' && byteOrder !== 'little') throw invalidArgument('byteOrder', '"big" or "little"', byteOrder);
  const stored = datatypeOf(type, byteOrder === 'big');
  if (byteOrder === 'big' && typeof type === 'object' && !encodingOf(stored))
    throw new NetcdfError('UNSUPPORTED', `a ${type.kind} type has no byte order to choose`);
  return stored;
}

function layoutOf(options: StorageOptions, maxShape: readonly number[], filters: readonly FilterInfo[]) {
  const reasons = [
    maxShape.includes(Infinity) && 'an unlimited dimension',
    options.chunks?.length && 'a chunk shape',
    filters.length > 0 && 'a filter',
  ];
  const reason = reasons.find(Boolean);
  const { layout = reason ? 'chunked' : 'contiguous' } = options;
  if (!LAYOUTS.includes(layout)) throw invalidArgument('layout', `one of ${LAYOUTS.join(', ')}`, layout);
  if (reason && layout !== 'chunked')
    throw invalidArgument('layout', `"chunked" for a variable with ${reason}`, layout);
  if (layout === 'chunked' && maxShape.length === 0)
    throw new NetcdfError('INVALID_ARGUMENT', 'a scalar has no chunks');
  return layout;
}

function chunksOf({ chunks }: StorageOptions, maxShape: readonly number[], elementSize: number): number[] {
  if (chunks === undefined) return defaultChunks(maxShape, elementSize);
  const fits = (length: number, dim: number) => Number.isInteger(length) && length >= 1 && length <= maxShape[dim];
  if (!Array.isArray(chunks) || chunks.length !== maxShape.length || !chunks.every(fits)) {
    const limits = maxShape.map((length) => (Number.isFinite(length) ? length : 'unlimited'));
    throw invalidArgument('chunks', `a length for each dimension, from 1 up to [${limits.join(', ')}]`, chunks);
  }
  const bytes = sizeOf(chunks) * elementSize;
  if (bytes > MAX_CHUNK_BYTES) throw new NetcdfError('TOO_LARGE', `a chunk can have 2 GiB, not ${bytes} bytes`);
  return [...chunks];
}

/** In the C library's order, which has the checksum first. */
function filtersOf(options: StorageOptions, elementSize: number): FilterInfo[] {
  const { filters: listed = [] } = options;
  if (!Array.isArray(listed)) throw invalidArgument('filters', 'an array', listed);
  const filters: NonNullable<StorageOptions['filters']>[number][] = [];
  for (const name of ['fletcher32', 'shuffle'] as const) {
    if (typeof (options[name] ?? false) !== 'boolean') throw invalidArgument(name, 'true or false', options[name]);
    if (options[name]) filters.push({ id: FilterId[name] });
  }
  for (const name of ['deflate', 'zstd', 'bzip2'] as const) {
    const level = options[name] ?? 0;
    if (level !== 0) filters.push({ id: FilterId[name], parameters: [level] });
  }
  if (filters.push(...listed) > MAX_FILTERS) throw new NetcdfError('TOO_LARGE', `HDF5 allows ${MAX_FILTERS} filters`);
  return filters.map((filter) => checkedFilter(filter, elementSize));
}

function checkedFilter(filter: Partial<FilterInfo>, elementSize: number): FilterInfo {
  const { id = 0, parameters = [] } = filter ?? {};
  if (!isWithin(id, 1, 0xffff))
    throw invalidArgument('the id of a filter', 'a whole number from 1 to 65535', filter?.id);
  const name = Object.entries(FilterId).find(([, known]) => known === id)?.[0] ?? filter.name ?? 'unnamed';
  if (id === FilterId.shuffle) return { id, name, parameters: [elementSize] };
  if (!Array.isArray(parameters)) throw invalidArgument(`the parameters of ${name}`, 'an array', parameters);
  const [low, high] = LEVELS.get(id) ?? [];
  // A negative level is stored as its 32 bits, and may come back so.
  const level = isWithin(parameters[0], 2 ** 31, 2 ** 32 - 1) ? parameters[0] | 0 : parameters[0];
  const mayLackLevel = id !== FilterId.deflate && parameters.length === 0;
  if (low !== undefined && high !== undefined && !mayLackLevel && !isWithin(level, low, high))
    throw invalidArgument(name, `a level from ${low} to ${high}`, parameters[0]);
  if (!parameters.every((parameter) => isWithin(parameter, -(2 ** 31), 2 ** 32 - 1)))
    throw invalidArgument(`the parameters of ${name}`, 'whole numbers of 32 bits', parameters);
  return { id, name, parameters: parameters.map((parameter) => parameter >>> 0) };
}

function significantBitsOf({ dtype }: Variable, { significantBits }: StorageOptions): number | undefined {
  if (significantBits === undefined) return undefined;
  if (!isFloat(dtype)) throw new NetcdfError('TYPE_MISMATCH', `significantBits is for floats, not for ${dtype}`);
  const most = dtype === 'float32' ? 23 : 52;
  if (isWithin(significantBits, 1, most)) return significantBits;
  throw invalidArgument('significantBits', `a whole number from 1 to ${most}`, significantBits);
}

function isWithin(value: number, low: number, high: number): boolean {
  return Number.isInteger(value) && value >= low && value <= high;
}
