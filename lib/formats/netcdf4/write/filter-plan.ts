import { sizeOf } from '../../../array/indexing/shape.js';
import { FilterId } from '../../../codecs/filter-ids.js';
import { invalidArgument, NetcdfError } from '../../../errors.js';
import type { FilterInfo } from '../../../stores/store.js';
import type { Datatype } from '../../hdf5/datatype.js';
import { encodingOf } from '../../hdf5/values.js';
import type { StorageOptions } from '../../provider-writer.js';

const SzipOption = { allowK13: 1, entropy: 4, littleEndian: 8, bigEndian: 16, neighbours: 32, raw: 128 } as const;
const SZIP_BLOCKS_PER_LINE = 128;
const MAX_FILTERS = 32;
/** The range of the level that is a compressor's one parameter. */
const LEVELS = new Map<number, readonly [number, number]>([
  [FilterId.deflate, [0, 9]],
  [FilterId.bzip2, [1, 9]],
  [FilterId.zstd, [-131_072, 22]],
]);
const WRITABLE = [FilterId.shuffle, FilterId.fletcher32, FilterId.szip, FilterId.blosc, ...LEVELS.keys()];

/** Whether chunks can be encoded with a filter, and not only copied. */
export function isWritableFilter({ id }: { readonly id: number }): boolean {
  return WRITABLE.includes(id);
}

/** The filters that options ask for, checked, and in the C library's order, which has the checksum first. */
export function filtersOf(options: StorageOptions): FilterInfo[] {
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
  return filters.map(checkedFilter);
}

function checkedFilter(filter: Partial<FilterInfo>): FilterInfo {
  const { id = 0, parameters = [] } = filter ?? {};
  if (!isWithin(id, 1, 0xffff))
    throw invalidArgument('the id of a filter', 'a whole number from 1 to 65535', filter?.id);
  const name = Object.entries(FilterId).find(([, known]) => known === id)?.[0] ?? filter.name ?? 'unnamed';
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

/** Adds the parameters that HDF5 derives from a dataset's type and chunk shape. */
export function fittedTo(filter: FilterInfo, type: Datatype, chunks: readonly number[]): FilterInfo {
  if (filter.id === FilterId.shuffle) return { ...filter, parameters: [type.size] };
  if (filter.id === FilterId.szip) return { ...filter, parameters: szipParameters(filter.parameters, type, chunks) };
  if (filter.id !== FilterId.blosc) return filter;
  const [version, format, , , ...chosen] = filter.parameters;
  const sizes = [type.size > 0xff ? 1 : type.size, sizeOf(chunks) * type.size];
  return { ...filter, parameters: [version || 2, format || 2, ...sizes, ...chosen] };
}

function szipParameters(given: readonly number[], type: Datatype, chunks: readonly number[]): number[] {
  const [options, block] = given;
  const coding = options & (SzipOption.entropy | SzipOption.neighbours);
  const encoding = encodingOf(type);
  if (!encoding) throw new NetcdfError('UNSUPPORTED', 'szip compresses only numbers');
  if (!coding || !isWithin(block / 2, 1, 16) || block > sizeOf(chunks))
    throw invalidArgument(
      'the parameters of szip',
      '4 or 32, then an even block length up to 32 that fits a chunk',
      given,
    );
  const order = encoding.bigEndian ? SzipOption.bigEndian : SzipOption.littleEndian;
  const row = chunks[chunks.length - 1];
  const line = Math.min(block * SZIP_BLOCKS_PER_LINE, row < block ? sizeOf(chunks) : row);
  return [coding | order | SzipOption.allowK13 | SzipOption.raw, block, 8 * type.size, line];
}

function isWithin(value: number, low: number, high: number): boolean {
  return Number.isInteger(value) && value >= low && value <= high;
}
