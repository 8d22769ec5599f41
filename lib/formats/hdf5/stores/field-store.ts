import { addon, awaitTask, type GatherJob, type NativeType } from '../../../addon.js';
import { elementSize, type TypedStorage } from '../../../array/dtype.js';
import { gatherJob, type Placed } from '../../../array/gather.js';
import { tiledBoxes, tilesAlong } from '../../../array/indexing/boxes.js';
import {
  type Axis,
  dimsOf,
  type Selection,
  selectionBounds,
  selectionShape,
  selectionSize,
  subSelection,
} from '../../../array/indexing/selection.js';
import { sizeOf } from '../../../array/indexing/shape.js';
import { layoutOf, rowMajorStrides, type Stride, subLayout } from '../../../array/layout.js';
import { allocate } from '../../../array/storage.js';
import type { ReadRequest } from '../../../array/transfer.js';
import { type ChunkedArray, elementBytes } from '../../../chunks/chunked-array.js';
import { ChunkedStore } from '../../../chunks/index.js';
import { locate } from '../../../chunks/locate.js';
import type { ByteSource } from '../../../io/byte-source.js';
import { run, runSync, type Steps, step } from '../../../steps.js';
import type { StorageInfo, VariableStore } from '../../../stores/store.js';
import type { Datatype } from '../datatype.js';
import { encodingOf } from '../values.js';

/** Whole elements pass through a stage of this size, which stays in the processor's cache while its fields are taken. */
const STAGE_BYTES = 2 ** 20;
/** Each stage of a remote file costs a round trip. */
const REMOTE_STAGE_BYTES = 16 * 2 ** 20;
/** An unfiltered chunk of this size repays a job of its own. */
const IN_PLACE_BYTES = 2 ** 18;
const CHUNKS_PER_THREAD = 2;
const BYTES = { dtype: 'uint8', bigEndian: false } as const;
const WORDS: Readonly<Record<number, NativeType | undefined>> = { 2: 'uint16', 4: 'uint32', 8: 'uint64' };

/** The stored elements of a compound dataset. */
export interface Records {
  /** Fills a `Uint8Array` with the bytes of each selected element. */
  readonly raw: VariableStore;
  readonly size: number;
  readonly source: ByteSource;
}

/** A member at any depth of a compound element. The arrays on the way to it give it dimensions. */
export interface Field {
  readonly type: Datatype;
  readonly offset: number;
  readonly shape: readonly number[];
  readonly strides: readonly number[];
}

/** A read of a field. Its selection has the dataset's dimensions and then the field's. */
export interface FieldRequest extends ReadRequest {
  readonly field: Field;
}

/** The field that a member of a compound field is. */
export function innerField(outer: Field, name: string): Field | undefined {
  const member = outer.type.class === 'compound' ? outer.type.members.find((each) => each.name === name) : undefined;
  if (!member) return undefined;
  const [type, shape] = member.type.class === 'array' ? [member.type.base, member.type.shape] : [member.type, []];
  return {
    type,
    offset: outer.offset + member.offset,
    shape: [...outer.shape, ...shape],
    strides: [...outer.strides, ...rowMajorStrides(shape, type.size)],
  };
}

/** Serves one field: as numbers if the addon can read its type, and else as its stored bytes. */
export class FieldStore implements VariableStore {
  readonly unpacks = true;
  constructor(
    readonly records: Records,
    readonly field: Field,
  ) {}

  get info(): StorageInfo | undefined {
    const { layout, chunks } = this.records.raw.info ?? {};
    return layout && { layout, chunks: chunks && [...chunks, ...this.field.shape] };
  }

  readSync(request: ReadRequest): void {
    runSync(readFields(this.records, [{ ...request, field: this.field }]));
  }

  read(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    return run(readFields(this.records, [{ ...request, field: this.field }]), signal);
  }
}

/** Reads fields in one pass. All must select the same elements, by axes in the same places. */
export function* readFields(records: Records, requests: readonly FieldRequest[]): Steps {
  const [{ selection, field }] = requests;
  const rank = selection.origin.length - field.shape.length;
  const outerAxes = selection.axes.flatMap((axis, at) => (dimsOf(axis).some((dim) => dim < rank) ? at : []));
  const elements = {
    origin: selection.origin.slice(0, rank),
    axes: outerAxes.map((at) => withinRank(selection.axes[at], rank)),
  };
  const jobs = requests.map((request) => jobWithinElement(request, rank));
  const takeFields = (stored: Placed, origin: readonly number[]) => {
    const parts = jobs.map((job) => jobForElements(job, outerAxes, stored, origin));
    return step(
      () => addon().gatherFieldsSync(parts),
      (signal) => awaitTask(addon().gatherFields(parts), signal),
    );
  };
  const located = records.raw.locate?.(elements);
  yield* located
    ? takeFields(
        located,
        elements.axes.map(() => 0),
      )
    : eachBox(records, elements, takeFields);
}

/** Hands over the stored elements box by box: where they lie if that is one plain chunk, and else in a stage. */
function* eachBox(
  { raw, size, source }: Records,
  elements: Selection,
  use: (stored: Placed, origin: readonly number[]) => Steps,
): Steps {
  const tiles = raw.info?.chunks && tilesAlong(elements, raw.info.chunks);
  const tileLength = tiles ? sizeOf(tiles.map(({ length }) => length)) : 0;
  const isLocalFile = source.native !== undefined && !ArrayBuffer.isView(source.native);
  const isPlain = raw instanceof ChunkedStore && raw.array.filters.length === 0;
  const inPlace = isLocalFile && isPlain && tileLength * size >= IN_PLACE_BYTES ? raw.array : undefined;
  const stageLength = Math.floor((source.isRemote ? REMOTE_STAGE_BYTES : STAGE_BYTES) / size);
  const limit = inPlace ? tileLength : Math.max(1, stageLength, tileLength * CHUNKS_PER_THREAD * addon().threadCount());
  let stage: TypedStorage | undefined;
  for (const { origin, shape } of tiledBoxes(selectionShape(elements), limit, tiles)) {
    const selection = subSelection(elements, origin, shape);
    const located = inPlace && (yield* locateInChunk(source, inPlace, selection));
    if (located) {
      yield* use(located, origin);
      continue;
    }
    stage ??= allocate('uint8', Math.min(limit, selectionSize(elements)) * size);
    const request = { selection, into: stage };
    yield* step(
      () => raw.readSync(request),
      (signal) => raw.read(request, signal),
    );
    const layout = { offset: 0, shape, strides: rowMajorStrides(shape, size) };
    yield* use({ data: stage, encoding: BYTES, layout }, origin);
  }
}

/** Where elements lie in a local file, if all are in one unfiltered chunk that has been written. */
function* locateInChunk(source: ByteSource, array: ChunkedArray, selection: Selection): Steps<Placed | undefined> {
  const { chunkShape, shape } = array;
  const { low, high } = selectionBounds(selection);
  const chunk = low.map((index, dim) => Math.floor(index / chunkShape[dim]));
  if (high.some((index, dim) => index >= Math.min(shape[dim], (chunk[dim] + 1) * chunkShape[dim]))) return undefined;
  const { positions, lengths } = yield* locate(source, array, Float64Array.from(chunk), 1);
  if (lengths[0] === 0 || !source.native) return undefined;
  const origin = selection.origin.map((index, dim) => index - chunk[dim] * chunkShape[dim]);
  const layout = layoutOf({ ...selection, origin }, positions[0], rowMajorStrides(chunkShape, elementBytes(array)));
  return { data: source.native, encoding: BYTES, layout };
}

/** An axis without its moves along a field's own dimensions. */
function withinRank(axis: Axis, rank: number): Axis {
  if ('step' in axis || axis.dims.every((dim) => dim < rank)) return axis;
  const { length, dims, moves } = axis;
  return {
    length,
    dims: dims.filter((dim) => dim < rank),
    moves: moves.filter((_, at) => dims[at % dims.length] < rank),
  };
}

/** The job that would serve a request if all its elements lay in one place. */
function jobWithinElement({ field, selection, into, unpacking }: FieldRequest, rank: number): GatherJob {
  const encoding = encodingOf(field.type);
  const strides = [...new Array<number>(rank).fill(0), ...field.strides, 1];
  const layout = layoutOf(
    encoding ? selection : withInner(selection, [field.type.size]),
    field.offset,
    encoding ? strides.slice(0, -1) : strides,
  );
  const stored = { data: new Uint8Array(0), encoding: encoding ?? BYTES, layout };
  return widened(gatherJob(stored, into as TypedStorage, unpacking), selection.axes.at(-1), rank);
}

/** A short row within an element, such as four shorts, moves much faster as one word. */
function widened(job: GatherJob, last: Axis | undefined, rank: number): GatherJob {
  const { shape, from, to } = job;
  const width = elementSize(from.type);
  const isWithin = last && dimsOf(last).every((dim) => dim >= rank);
  const isVerbatim = !job.unpack && from.type === to.type && from.bigEndian === to.bigEndian;
  const type = WORDS[width * shape[shape.length - 1]];
  if (!isWithin || !isVerbatim || !type || from.strides.at(-1) !== width) return job;
  return { shape: shape.with(-1, 1), from: { ...from, type }, to: { ...to, type } };
}

/** A selection of elements as one of all that lies within them along further dimensions: items, or bytes. */
export function withInner({ origin, axes }: Selection, shape: readonly number[]): Selection {
  const inner = shape.map((length, n) => ({ length, dim: origin.length + n, step: 1 }));
  return { origin: [...origin, ...shape.map(() => 0)], axes: [...axes, ...inner] };
}

/** The part of a request's job for the stored elements of a box, whose axes are the job's `outerAxes`. */
function jobForElements(
  job: GatherJob,
  outerAxes: readonly number[],
  { data, layout }: Placed,
  origin: readonly number[],
): GatherJob {
  const [start, shape] = [job.shape.map(() => 0), [...job.shape]];
  for (const [n, axis] of outerAxes.entries()) [start[axis], shape[axis]] = [origin[n], layout.shape[n]];
  const [from, to] = [job.from, job.to].map(({ offset, strides }) =>
    subLayout({ offset, strides, shape }, start, shape),
  );
  const strides = from.strides.map((stride, axis) => sumOf(stride, layout.strides[outerAxes.indexOf(axis)] ?? 0));
  return {
    shape,
    from: { ...job.from, data, offset: layout.offset + from.offset, strides },
    to: { ...job.to, offset: to.offset },
    unpack: job.unpack,
  };
}

function sumOf(a: Stride, b: Stride): Stride {
  if (typeof a === 'number') return typeof b === 'number' ? a + b : sumOf(b, a);
  return a.map((offset, index) => offset + (typeof b === 'number' ? index * b : b[index]));
}
