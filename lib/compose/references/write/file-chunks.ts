// The chunks of one variable in one file.
import { elementSize } from '../../../array/dtype.js';
import { sizeOf } from '../../../array/indexing/shape.js';
import { decodeBytes, encodeBytes } from '../../../chunks/decode-bytes.js';
import { zarrFilter } from '../../../codecs/zarr-codecs.js';
import { NetcdfError } from '../../../errors.js';
import { readRange } from '../../../io/read-range.js';
import { pause, type Steps } from '../../../steps.js';
import type { ChunkPlacement } from '../../../stores/placement.js';
import type { ChunkLayout } from '../contents.js';
import { numcodecsOf, numpyTypeOf } from './numcodecs.js';

/** Every place in the grid is looked up, written or not. */
const MAX_CHUNKS = 2 ** 24;
const LOCATE_BATCH = 4096;
/** How many bytes of chunks that have skipped a filter are encoded anew, and inlined, for one variable of a file. */
const MAX_ENCODED_BYTES = 2 ** 24;

/** The chunks of a grid in the order of the index: by their row along `dim`, and then row-major. */
export class ChunkOrder {
  readonly count: number;
  readonly rows: number;
  readonly #counts: readonly number[];
  readonly #fastestFirst: readonly number[];

  constructor(shape: readonly number[], chunkShape: readonly number[], dim: number) {
    this.#counts = shape.map((length, at) => Math.ceil(length / chunkShape[at]));
    this.#fastestFirst = [...shape.keys()].sort((a, b) => Number(a === dim) - Number(b === dim) || b - a);
    this.count = sizeOf(this.#counts);
    this.rows = this.#counts[dim] ?? 1;
  }

  /** The coordinates of the nth chunk. */
  at(n: number): number[] {
    const coordinates = [...this.#counts];
    let rest = n;
    for (const dim of this.#fastestFirst) {
      coordinates[dim] = rest % this.#counts[dim];
      rest = Math.floor(rest / this.#counts[dim]);
    }
    return coordinates;
  }
}

/** Where each chunk of `order` lies. One of length 0 was never written. */
export interface FileChunks {
  readonly layout: ChunkLayout;
  readonly order: ChunkOrder;
  readonly positions: Float64Array;
  readonly lengths: Float64Array;
  /** By their number, the chunks for which these bytes stand in place of their range. */
  readonly inline: Map<number, Uint8Array>;
  /** These two are empty unless the placement gives them. */
  readonly parameters: number[];
  readonly files: string[];
}

/** How a file's variable lies in the joined one. */
export interface Fit {
  /** The variable's shape in the file. */
  readonly shape: readonly number[];
  readonly dim: number;
  /** Whether the joined variable has one more dimension, before the others. */
  readonly isStacked: boolean;
}

/** Looks up all the chunks of a placement; or says, as text, why references cannot stand for them. */
export function* chunksOf(placement: ChunkPlacement, { shape, dim, isStacked }: Fit): Steps<FileChunks | string> {
  const { dtype, bigEndian, fill = new Uint8Array(elementSize(dtype)), filters } = placement;
  if (placement.padding && `${shape}` !== `${placement.shape}`) return 'it was written in part, without fill values';
  const outer = isStacked ? [1] : [];
  const layout = { dtype, bigEndian, chunkShape: [...outer, ...placement.chunkShape], fill, filters };
  const order = new ChunkOrder([...outer, ...shape], layout.chunkShape, dim);
  if (order.count > MAX_CHUNKS) return `it has more than ${MAX_CHUNKS} chunks in one file`;
  const [positions, lengths] = [new Float64Array(order.count), new Float64Array(order.count)];
  const chunks: FileChunks = { layout, order, positions, lengths, inline: new Map(), parameters: [], files: [] };
  const skipped = new Map<number, number>();
  for (let start = 0; start < order.count; start += LOCATE_BATCH) {
    const asked = storedAmong(placement, order, start, outer.length);
    const found = yield* placement.locate(asked.coordinates, asked.numbers.length);
    asked.numbers.forEach((n, i) => {
      [positions[n], lengths[n]] = [found.positions[i], found.lengths[i]];
      if (found.parameters) chunks.parameters[n] = found.parameters[i];
      if (found.files && lengths[n] > 0) chunks.files[n] = found.files[i];
      if (found.skipped?.[i] && lengths[n] > 0) skipped.set(n, found.skipped[i]);
    });
    yield* pause();
  }
  const size = placement.source?.size ?? Number.POSITIVE_INFINITY;
  if (lengths.some((length, n) => length > 0 && positions[n] + length > size)) {
    throw new NetcdfError('TRUNCATED', 'the file ends before its values do, so it cannot be indexed');
  }
  return (yield* encodeAnew(chunks, skipped, placement)) ? chunks : 'some of its chunks have skipped a filter';
}

/** The chunks of a batch that lie inside the stored extent, with their coordinates in the file. */
function storedAmong({ shape, chunkShape }: ChunkPlacement, order: ChunkOrder, start: number, outerRank: number) {
  const numbers: number[] = [];
  const coordinates: number[] = [];
  for (let n = start; n < Math.min(order.count, start + LOCATE_BATCH); n++) {
    const own = order.at(n).slice(outerRank);
    if (!own.every((coordinate, dim) => coordinate * chunkShape[dim] < shape[dim])) continue;
    numbers.push(n);
    coordinates.push(...own);
  }
  return { numbers, coordinates: new Float64Array(coordinates) };
}

/** HDF5 stores a chunk without a compressor that fails to shrink it, whereas all chunks of Zarr have the same codecs. */
function* encodeAnew(
  chunks: FileChunks,
  skipped: ReadonlyMap<number, number>,
  { source }: ChunkPlacement,
): Steps<boolean> {
  const { layout, positions, lengths, inline } = chunks;
  const chunkBytes = sizeOf(layout.chunkShape) * elementSize(layout.dtype);
  if (skipped.size * chunkBytes > MAX_ENCODED_BYTES) return false;
  for (const [n, mask] of skipped) {
    if (!source) return false;
    const stored = yield* readRange(source, { position: positions[n], length: lengths[n] });
    const applied = layout.filters.filter((_, at) => !(mask & (1 << at)));
    const [plain] = yield* decodeBytes(applied, [stored], chunkBytes);
    const encoded = yield* encodeChunk(layout, plain);
    if (!encoded) return false;
    inline.set(n, encoded);
  }
  return true;
}

/** A chunk as the layout's codecs encode it; `undefined` unless they are those of numcodecs. */
export function* encodeChunk(layout: ChunkLayout, plain: Uint8Array): Steps<Uint8Array | undefined> {
  const codecs = numcodecsOf(layout);
  if (typeof codecs === 'string' || codecs.some(({ id }) => id === 'grib')) return undefined;
  const filters = codecs.map(
    (codec) => zarrFilter(codec.id, codec, numpyTypeOf(layout.dtype, layout.bigEndian)).filter,
  );
  return filters.length === 0 ? plain : (yield* encodeBytes(filters, [plain]))[0].slice();
}
