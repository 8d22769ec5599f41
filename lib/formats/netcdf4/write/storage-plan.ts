import { sizeOf } from '../../../array/indexing/shape.js';
import { invalidArgument, NetcdfError } from '../../../errors.js';
import type { Variable } from '../../../model/variable.js';
import type { FilterInfo } from '../../../stores/store.js';
import { defaultChunks, maxShapeOf } from '../../chunk-shapes.js';
import { filtersOf, significantBitsOf } from '../../filter-options.js';
import { MAX_RANK } from '../../hdf5/constants.js';
import type { Datatype } from '../../hdf5/datatype.js';
import { encodingOf } from '../../hdf5/values.js';
import type { DatasetPlan } from '../../hdf5/write/dataset-plan.js';
import { usesHeap } from '../../hdf5/write/relocate.js';
import type { StorageOptions } from '../../provider-writer.js';
import { datatypeOf } from './datatypes.js';
import { fittedTo } from './filter-plan.js';

const LAYOUTS = ['contiguous', 'compact', 'chunked'];
const MAX_CHUNK_BYTES = 2 ** 31;
/** What is left of a header message. */
const MAX_COMPACT_BYTES = 65_520;

/** Checks a variable's storage options, and decides what they leave open. */
export function planStorage(variable: Variable, options: StorageOptions): DatasetPlan {
  const maxShape = maxShapeOf(variable);
  const type = storedType(variable, options);
  if (options.shards) throw new NetcdfError('UNSUPPORTED', 'netCDF-4 has no shards; use Zarr 3');
  if (maxShape.length > MAX_RANK) throw new NetcdfError('TOO_LARGE', `netCDF-4 allows ${MAX_RANK} dimensions`);
  if (sizeOf(maxShape.filter(Number.isFinite)) * type.size > Number.MAX_SAFE_INTEGER)
    throw new NetcdfError('TOO_LARGE', 'a variable can have 2^53 bytes');

  // As in the C library, a scalar is never filtered.
  const filters = filtersOf(options).filter(() => maxShape.length > 0);
  if (filters.length > 0 && usesHeap(type))
    throw new NetcdfError('UNSUPPORTED', 'netCDF-4 cannot filter strings or variable-length values');
  const layout = layoutOf(options, maxShape, filters);
  if (layout === 'compact' && sizeOf(maxShape) * type.size > MAX_COMPACT_BYTES)
    throw new NetcdfError('TOO_LARGE', `a compact variable can have ${MAX_COMPACT_BYTES} bytes`);
  const chunks = layout === 'chunked' ? chunksOf(options, maxShape, type.size) : undefined;
  const fitted = filters.map((filter) => fittedTo(filter, type, chunks ?? []));
  return { type, maxShape, layout, chunks, filters: fitted, significantBits: significantBitsOf(variable, options) };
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
