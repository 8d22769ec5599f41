// A variable's options for compression, as the filters that they stand for.
import { isFloat } from '../array/dtype.js';
import { FilterId } from '../codecs/filter-ids.js';
import { BLOSC_COMPRESSORS } from '../codecs/zarr-codecs.js';
import { invalidArgument, NetcdfError } from '../errors.js';
import type { Variable } from '../model/variable.js';
import { checkOptions } from '../options.js';
import type { FilterInfo } from '../stores/store.js';
import type { BloscOptions, StorageOptions } from './provider-writer.js';

const MAX_FILTERS = 32;
/** The range of the level that is a compressor's one parameter. */
const LEVELS = new Map<number, readonly [number, number]>([
  [FilterId.deflate, [0, 9]],
  [FilterId.bzip2, [1, 9]],
  [FilterId.zstd, [-131_072, 22]],
]);

/** Each at the number that Blosc's filter gives it. */
const BLOSC_SHUFFLES = ['none', 'byte', 'bit'] as const;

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
  if (options.blosc !== undefined) filters.push(bloscFilter(options.blosc));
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

/** Blosc as a filter. The writer fills in the first four parameters, which are versions and sizes. */
export function bloscFilter(options: BloscOptions): { id: number; parameters: number[] } {
  checkOptions(options, ['compressor', 'level', 'shuffle']);
  const { compressor = 'lz4', level = 5, shuffle = 'byte' } = options;
  // The builds of Blosc that Python has lack Snappy.
  const offered = BLOSC_COMPRESSORS.filter((name) => name !== 'snappy');
  if (!offered.includes(compressor))
    throw invalidArgument('the compressor of Blosc', `one of ${offered.join(', ')}`, compressor);
  if (!isWithin(level, 0, 9)) throw invalidArgument('the level of Blosc', 'from 0 to 9', level);
  if (!BLOSC_SHUFFLES.includes(shuffle))
    throw invalidArgument('the shuffle of Blosc', `one of ${BLOSC_SHUFFLES.join(', ')}`, shuffle);
  const chosen = [level, BLOSC_SHUFFLES.indexOf(shuffle), BLOSC_COMPRESSORS.indexOf(compressor)];
  return { id: FilterId.blosc, parameters: [0, 0, 0, 0, ...chosen] };
}

/** The option `significantBits`, checked against a variable's type. */
export function significantBitsOf({ dtype }: Variable, { significantBits }: StorageOptions): number | undefined {
  if (significantBits === undefined) return undefined;
  if (!isFloat(dtype)) throw new NetcdfError('TYPE_MISMATCH', `significantBits is for floats, not for ${dtype}`);
  const most = dtype === 'float32' ? 23 : 52;
  if (Number.isInteger(significantBits) && significantBits >= 1 && significantBits <= most) return significantBits;
  throw invalidArgument('significantBits', `a whole number from 1 to ${most}`, significantBits);
}

/** Whether a value is a whole number in a range. */
export function isWithin(value: number, low: number, high: number): boolean {
  return Number.isInteger(value) && value >= low && value <= high;
}
