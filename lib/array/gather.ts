import { addon, awaitTask, type GatherJob, type NativeFile, type NativeType, type Operand } from '../addon.js';
import { giveTurn, isTurnDue, mayBlock } from '../concurrency.js';
import { throwIfAborted } from '../errors.js';
import { checkConvertible, convertValue, convertValues } from './convert.js';
import {
  type DType,
  elementSize,
  isFloat,
  isTyped,
  type Storage,
  type TypedDType,
  type TypedStorage,
  unsignedOf,
} from './dtype.js';
import type { Encoding } from './element.js';
import { type Selection, selectionSize, wholeSelection } from './indexing/selection.js';
import { sizeOf } from './indexing/shape.js';
import { forEachOffset, type Layout, layoutOf, rowMajorStrides } from './layout.js';
import { allocate, dtypeWhenStored, isTypedStorage, partOf, typedDType } from './storage.js';
import type { Packing, ReadRequest, Unpacking, WriteRequest } from './transfer.js';

/** Whether this machine's typed arrays are big-endian. */
export const HOST_IS_BIG_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 0;

/** Encoded elements at known places in a file or a buffer. */
export interface Placed {
  readonly data: ArrayBufferView | NativeFile;
  readonly encoding: Encoding;
  /** In bytes. */
  readonly layout: Layout;
}

/** Values that lie uncompressed in a local file, and how they become an array's own. */
export interface PlacedValues {
  readonly placed: Placed;
  readonly unpacking?: Unpacking;
}

type Destination = Omit<ReadRequest, 'selection'>;
type Origin = Omit<WriteRequest, 'selection'>;

function nativeType(dtype: TypedDType, unsigned: boolean | undefined): NativeType {
  if (dtype === 'char') return 'uint8';
  return unsigned ? unsignedOf(dtype) : dtype;
}

function placedOperand({ data, encoding, layout }: Placed, unsigned: boolean | undefined): Operand {
  const type = nativeType(encoding.dtype, unsigned);
  return { data, type, bigEndian: encoding.bigEndian, offset: layout.offset, strides: layout.strides };
}

function denseOperand(data: TypedStorage, shape: readonly number[]): Operand {
  const strides = rowMajorStrides(shape, data.BYTES_PER_ELEMENT);
  return { data, type: typedDType(data), bigEndian: HOST_IS_BIG_ENDIAN, offset: 0, strides };
}

/** The job that fills a typed array, densely, from placed elements. */
export function gatherJob(source: Placed, into: TypedStorage, unpack?: Unpacking): GatherJob {
  const { shape } = source.layout;
  return { shape, from: placedOperand(source, unpack?.unsigned), to: denseOperand(into, shape), unpack };
}

/** The job that places the elements of a typed array. */
export function scatterJob(target: Placed, from: TypedStorage, pack?: Packing): GatherJob {
  const { shape } = target.layout;
  return { shape, from: denseOperand(from, shape), to: placedOperand(target, pack?.unsigned), pack };
}

/** The job that moves placed elements to other places, as from one file to another. */
export function moveJob(source: Placed, target: Placed): GatherJob {
  return { shape: source.layout.shape, from: placedOperand(source, false), to: placedOperand(target, false) };
}

/** Whether every value of one type fits the other, so that a conversion cannot fail. */
function widens(from: NativeType, to: NativeType): boolean {
  return from === to || to === 'float64' || (to === 'float32' && !isFloat(from));
}

/** Throws if the job would meet a value that does not convert, so that a failed write changes nothing. */
export function checkJob(job: GatherJob): void {
  if (job.pack || !widens(job.from.type, job.to.type)) addon().gatherSync({ ...job, dryRun: true });
}

/** Reads placed elements into dense storage. */
export function gatherPlacedSync(source: Placed, { into, unpacking }: Destination): void {
  addon().gatherSync(gatherJob(source, into as TypedStorage, unpacking));
}

/** Reads placed elements on the addon's threads. No caller may hold either buffer meanwhile. */
export function gatherPlaced(source: Placed, { into, unpacking }: Destination, signal?: AbortSignal): Promise<void> {
  return runJob(gatherJob(source, into as TypedStorage, unpacking), signal);
}

/** Runs a job on the addon's threads. */
export async function runJob(job: GatherJob, signal?: AbortSignal): Promise<void> {
  if (!mayBlock(sizeOf(job.shape) * elementSize(job.to.type))) return awaitTask(addon().gather(job), signal);
  throwIfAborted(signal);
  addon().gatherSync(job);
  if (isTurnDue()) await giveTurn();
}

/** A dense row-major array in memory. */
export interface DenseArray {
  readonly dtype: DType;
  readonly shape: readonly number[];
  readonly storage: Storage;
}

function place(storage: TypedStorage, shape: readonly number[], selection: Selection): Placed {
  return {
    data: storage,
    encoding: { dtype: typedDType(storage), bigEndian: HOST_IS_BIG_ENDIAN },
    layout: layoutOf(selection, 0, rowMajorStrides(shape, storage.BYTES_PER_ELEMENT)),
  };
}

/** Serves a read from an array in memory. */
export function gatherDense({ dtype, shape, storage }: DenseArray, request: ReadRequest): void {
  const { selection, into } = request;
  if (isTypedStorage(storage) && isTypedStorage(into)) {
    gatherPlacedSync(place(storage, shape, selection), request);
    return;
  }
  const target = dtypeWhenStored(dtype, into);
  checkConvertible(dtype, target);
  const convert = isTyped(target);
  const source = storage === into ? storage.slice() : storage;
  let next = 0;
  forEachOffset(layoutOf(selection, 0, rowMajorStrides(shape, 1)), (offset) => {
    into[next++] = convert ? convertValue(source[offset], target) : source[offset];
  });
}

/** Serves a write to an array in memory. Nothing changes if a value does not convert. */
export function scatterDense({ dtype, shape, storage }: DenseArray, request: WriteRequest): void {
  const { selection, from } = request;
  if (isTypedStorage(storage) && isTypedStorage(from)) {
    scatterPlacedSync(place(storage, shape, selection), { from, packing: request.packing });
    return;
  }
  const values = convertValues(partOf(from, 0, selectionSize(selection)), dtype);
  let next = 0;
  forEachOffset(layoutOf(selection, 0, rowMajorStrides(shape, 1)), (offset) => {
    storage[offset] = values[next++];
  });
}

/** The values of a write, packed and converted to `dtype`, in storage of their exact size. */
export function storedFormOf({ selection, from, packing }: WriteRequest, dtype: DType): Storage {
  const shape = [selectionSize(selection)];
  if (!packing && dtypeWhenStored(dtype, from) === dtype) return partOf(from, 0, shape[0]);
  const storage = allocate(dtype, shape[0]);
  scatterDense({ dtype, shape, storage }, { selection: wholeSelection(shape), from, packing });
  return storage;
}

/** Writes dense storage to placed elements. Nothing changes if a value does not convert. */
export function scatterPlacedSync(target: Placed, { from, packing }: Origin): void {
  const job = scatterJob(target, from as TypedStorage, packing);
  checkJob(job);
  addon().gatherSync(job);
}
