import { sizeOf } from '../../array/indexing/shape.js';
import { rowMajorStrides } from '../../array/layout.js';
import { NetcdfError } from '../../errors.js';
import type { ByteRange } from '../../io/byte-source.js';
import type { ShardLevel } from './layout.js';

const NUMBER_BYTES = 8;
const MAX_INDEX_BYTES = 2 ** 30;
/** The bytes that each codec adds which an index may have. The length of an index must be known beforehand. */
const ADDED_BYTES = new Map([
  ['crc32c', 4],
  ['crc32', 4],
  ['adler32', 4],
  ['fletcher32', 4],
  ['shuffle', 0],
]);
const ALL_ONES = 0xffffffff;

/** The form of the indexes of one level of shards. An index has an offset and a length for each part. */
export class ShardIndexFormat {
  /** The bytes of an index, decoded and as stored. */
  readonly length: number;
  readonly storedLength: number;
  /** How many parts a shard has along each dimension. */
  readonly #counts: readonly number[];
  /** In bytes, for each dimension and then from an offset to its length. */
  readonly #strides: readonly number[];
  readonly #isLittle: boolean;

  constructor({ shape, partShape, index }: ShardLevel) {
    this.#counts = shape.map((length, dim) => length / partShape[dim]);
    const lengths = index.order.map((dim) => this.#counts[dim] ?? 2);
    const strides = rowMajorStrides(lengths, NUMBER_BYTES);
    this.#strides = lengths.map((_, dim) => strides[index.order.indexOf(dim)]);
    this.#isLittle = !index.bigEndian;
    this.length = sizeOf(lengths) * NUMBER_BYTES;
    if (this.length > MAX_INDEX_BYTES)
      throw new NetcdfError('TOO_LARGE', `the index of a shard has more than ${MAX_INDEX_BYTES} bytes`);
    this.storedLength = index.filters.reduce((bytes, { name }) => {
      const added = ADDED_BYTES.get(name);
      if (added !== undefined) return bytes + added;
      throw new NetcdfError('UNSUPPORTED', `the codec "${name}" is not supported in the index of a shard`);
    }, this.length);
  }

  /**
   * Where a part lies in its shard; `undefined` if it was never written.
   * @param part - its coordinates among all such parts of the array
   */
  rangeOf(index: DataView, part: readonly number[]): ByteRange | undefined {
    let at = 0;
    for (let dim = 0; dim < part.length; dim++) at += (part[dim] % this.#counts[dim]) * this.#strides[dim];
    const [position, length] = [this.#numberAt(index, at), this.#numberAt(index, at + this.#strides[part.length])];
    if (position < 0 && length < 0) return undefined;
    if (position >= 0 && length > 0 && Number.isSafeInteger(position + length)) return { position, length };
    throw new NetcdfError('CORRUPT', `its index gives the chunk [${part.join(', ')}] ${length} bytes at ${position}`);
  }

  /** -1 for all ones. */
  #numberAt(index: DataView, at: number): number {
    const isLittle = this.#isLittle;
    const [low, high] = [
      index.getUint32(isLittle ? at : at + 4, isLittle),
      index.getUint32(isLittle ? at + 4 : at, isLittle),
    ];
    return low === ALL_ONES && high === ALL_ONES ? -1 : high * 2 ** 32 + low;
  }
}
