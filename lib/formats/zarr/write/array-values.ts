import { convertValues } from '../../../array/convert.js';
import type { DType, Storage, TypedStorage, Value } from '../../../array/dtype.js';
import { type Box, tiledBoxes } from '../../../array/indexing/boxes.js';
import { boxSelection } from '../../../array/indexing/selection.js';
import { sizeOf } from '../../../array/indexing/shape.js';
import { allocate, bytesOf } from '../../../array/storage.js';
import { decodeBytes, encodeBytes } from '../../../chunks/decode-bytes.js';
import { type ChunkFormat, ChunkWriter, type WriteBuffer } from '../../../chunks/index.js';
import { astypeFilter, transposeFilter } from '../../../codecs/zarr-codecs.js';
import { NetcdfError } from '../../../errors.js';
import type { Spool } from '../../../io/output/spool.js';
import type { WritableStorage } from '../../../io/output/writable-storage.js';
import { dtypeOf } from '../../../model/types.js';
import { pause, type Steps } from '../../../steps.js';
import { type ArrayFormat, formatOf } from '../array-format.js';
import { type FixedType, isFixed, numpyName } from '../data-type.js';
import { elementValue, encodingOf, isHalf, netcdfType } from '../elements.js';
import { fillBytes, variableFill } from '../fill-value.js';
import { describeJson } from '../json.js';
import type { ZarrArray } from '../metadata.js';
import { type Elements, fixedText } from './fixed-text.js';
import { type ArraySink, type Merge, ObjectSink } from './object-sink.js';
import { ShardSink } from './shard-sink.js';
import { StringChunks, StringCodec } from './string-chunks.js';

const FILLED_AT_ONCE = 2 ** 20;
const MERGED_AT_ONCE_BYTES = 2 ** 18;

/** What the arrays of one store share. */
export interface Resources {
  readonly storage: WritableStorage;
  readonly buffer: WriteBuffer;
  readonly spool: Spool;
}

/** How an array is opened. */
export interface ValuesSettings {
  /** The lengths that it can reach. */
  readonly maxShape: readonly number[];
  /** Whether the store has its metadata, so that it may have chunks and other writers. */
  readonly isShared: boolean;
  readonly significantBits?: number;
}

/** The values of one array, encoded as its metadata says. All its work must run in the buffer's queue. */
export class ArrayValues {
  readonly array: ZarrArray;
  readonly format: ArrayFormat;
  readonly elements: Elements;
  readonly sink: ArraySink;
  readonly dtype: DType;
  /** The value in a chunk that is absent. */
  readonly fill: Value;
  readonly #strings: StringChunks | undefined;

  constructor(array: ZarrArray, { storage, buffer, spool }: Resources, settings: ValuesSettings) {
    const { maxShape, isShared, significantBits } = settings;
    const format = formatOf(array);
    const { type, chunkShape, order } = format;
    if (format.filters.some(({ codec }) => codec)) throw cannotWrite(array);
    const sinkWith = (merge: Merge) => {
      const given = { storage, format, isShared, merge };
      return format.shards.length > 0 ? new ShardSink(given, spool, maxShape) : new ObjectSink(given);
    };
    this.array = array;
    this.format = format;
    this.dtype = dtypeOf(netcdfType(type, ''));
    if (type.kind === 'string' && order.every((dim, n) => dim === n)) {
      this.fill = variableFill(type, array.document.fill_value);
      const codec = new StringCodec(format, this.fill as string);
      this.sink = sinkWith((...chunks) => codec.merging(...chunks));
      this.#strings = new StringChunks(chunkShape, codec, this.sink, buffer.maxBytes / 8);
      this.elements = this.#strings;
      return;
    }
    if (!isFixed(type)) throw cannotWrite(array);
    const chunks = chunkFormatOf(array, format, type);
    this.fill = elementValue(type, fillBytes(type, array.document.fill_value));
    this.sink = sinkWith((...versions) => mergingElements(chunks, ...versions));
    const writer = new ChunkWriter({ ...chunks, maxShape, significantBits, sink: this.sink }, buffer);
    this.elements = typeof chunks.element === 'number' ? fixedText(writer, type) : writer;
  }

  /** The shape of what one object holds. */
  get objectShape(): readonly number[] {
    return this.format.shards[0]?.shape ?? this.format.chunkShape;
  }

  /** Writes one value all over a box. */
  *filling({ origin, shape }: Box, value: Value): Steps {
    if (sizeOf(shape) === 0) return;
    const tiles = this.format.chunkShape.map((length, dim) => ({ length, lead: origin[dim] % length }));
    const from: Storage = allocate(this.dtype, Math.min(FILLED_AT_ONCE, sizeOf(shape)));
    (from as Value[]).fill(convertValues([value], this.dtype)[0]);
    for (const box of tiledBoxes(shape, FILLED_AT_ONCE, tiles)) {
      const start = box.origin.map((index, dim) => index + origin[dim]);
      yield* this.elements.writing({ selection: boxSelection(start, box.shape), from });
    }
  }

  /** Stores what waits outside the write buffer, which must have been flushed. */
  *flushing(): Steps {
    yield* this.#strings?.flushing() ?? [];
    yield* this.sink.flushing?.() ?? [];
  }
}

function chunkFormatOf(array: ZarrArray, format: ArrayFormat, type: FixedType): Required<ChunkFormat> {
  const { chunkShape, order } = format;
  const fill = fillBytes(type, array.document.fill_value);
  const transposes = order.some((dim, n) => dim !== n) ? [transposeFilter(chunkShape, order, type.size)] : [];
  const filters = [...transposes, ...format.filters];
  if (isHalf(type)) {
    const wide = bytesOf(convertValues([elementValue(type, fill)], 'float32') as TypedStorage);
    const element = { dtype: 'float32', bigEndian: false } as const;
    return { chunkShape, element, fill: wide, filters: [astypeFilter('<f4', numpyName(type)), ...filters] };
  }
  const element = encodingOf(type) ?? (type.kind === 'text' || type.kind === 'utf32' ? type.size : undefined);
  if (element === undefined) throw cannotWrite(array);
  return { chunkShape, element, fill, filters };
}

/** Takes each element that we have changed from our chunk, and the others from the other writer's. */
function* mergingElements(
  { chunkShape, fill, filters }: Required<ChunkFormat>,
  ...versions: Parameters<Merge>
): Steps<Uint8Array> {
  const length = sizeOf(chunkShape) * fill.length;
  const decoded: Uint8Array[] = [];
  for (const stored of versions)
    decoded.push(stored ? (yield* decodeBytes(filters, [stored], length))[0] : Buffer.alloc(length, fill));
  if (decoded.some((bytes) => bytes.length !== length))
    throw new NetcdfError('CORRUPT', `a chunk does not decode to its ${length} bytes`);
  const [base, ours, merged] = [decoded[0], decoded[1], Buffer.from(decoded[2])];
  for (let start = 0; start < length; start += MERGED_AT_ONCE_BYTES) {
    for (let at = start, end = Math.min(length, start + MERGED_AT_ONCE_BYTES); at < end; at++) {
      if (ours[at] === base[at]) continue;
      const first = at - (at % fill.length);
      for (at = first; at < first + fill.length; at++) merged[at] = ours[at];
      at--;
    }
    yield* pause();
  }
  return (yield* encodeBytes(filters, [merged]))[0];
}

function cannotWrite({ document }: ZarrArray): NetcdfError {
  const type = describeJson(document.dtype ?? document.data_type);
  return new NetcdfError('UNSUPPORTED', `values of the data type ${type} can be read, but not written in this layout`);
}
