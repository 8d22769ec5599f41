import { sizeOf } from '../../../array/indexing/shape.js';
import { FilterId } from '../../../codecs/filter-ids.js';
import { invalidArgument, NetcdfError } from '../../../errors.js';
import type { FilterInfo } from '../../../stores/store.js';
import { isWithin } from '../../filter-options.js';
import type { Datatype } from '../../hdf5/datatype.js';
import { encodingOf } from '../../hdf5/values.js';

const SzipOption = { allowK13: 1, entropy: 4, littleEndian: 8, bigEndian: 16, neighbours: 32, raw: 128 } as const;
const SZIP_BLOCKS_PER_LINE = 128;
const WRITABLE: readonly number[] = (
  ['shuffle', 'fletcher32', 'szip', 'blosc', 'deflate', 'bzip2', 'zstd'] as const
).map((name) => FilterId[name]);

/** Whether chunks can be encoded with a filter, and not only copied. */
export function isWritableFilter({ id }: { readonly id: number }): boolean {
  return WRITABLE.includes(id);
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
