import { addon } from '../addon.js';
import { NetcdfError, throwIfAborted } from '../errors.js';
import type { BulkArray } from './bulk.js';
import { type DType, elementSize, isTyped, type Storage, storageClass } from './dtype.js';
import { type DenseArray, gatherDense, scatterDense } from './gather.js';
import { type Box, type Tile, tiledBoxes } from './indexing/boxes.js';
import { boxSelection, type Selection, selectionShape, subSelection } from './indexing/selection.js';
import { sizeOf } from './indexing/shape.js';
import { allocate, isTypedStorage, typedDType } from './storage.js';

// A caller can transfer its buffer to a worker while other threads work on it, and N-API cannot stop the memory from
// being freed then. So other threads only ever see a stage of our own, and this thread copies between the two.

const STAGE_BYTES = 16 * 2 ** 20;

/** The last stage is kept, since fresh pages cost more than the copy. */
let spare: ArrayBufferLike | undefined;

function takeStage(dtype: DType, length: number): Storage {
  if (!isTyped(dtype) || !spare || spare.byteLength < length * elementSize(dtype)) return allocate(dtype, length);
  const stage = new (storageClass(dtype))(spare, 0, length);
  spare = undefined;
  return stage;
}

function returnStage(stage: Storage): void {
  if (!isTypedStorage(stage) || stage.buffer.byteLength > STAGE_BYTES) return;
  if (stage.buffer.byteLength > (spare?.byteLength ?? 0)) spare = stage.buffer;
}

/** A stage holds enough chunks to keep every thread busy. */
function stageLength(dtype: DType, tiles: readonly Tile[] | undefined): number {
  const chunks = tiles ? sizeOf(tiles.map((tile) => tile.length)) * addon().threadCount() : 0;
  return Math.max(STAGE_BYTES / elementSize(dtype), chunks);
}

/** One box on its way between an array and a caller's storage. */
interface Step {
  readonly stage: Storage;
  /** The box, in the array. */
  readonly selection: Selection;
  /** The box, in the caller's storage. */
  readonly place: Selection;
  /** The caller's storage, checked to be still there. */
  readonly caller: () => DenseArray;
}

async function eachStep(array: BulkArray, selection: Selection, storage: Storage, run: (step: Step) => Promise<void>) {
  const shape = selectionShape(selection);
  const dtype = isTypedStorage(storage) ? typedDType(storage) : array.dtype;
  const caller = (): DenseArray => {
    if (storage.length >= sizeOf(shape)) return { dtype: isTypedStorage(storage) ? dtype : 'object', shape, storage };
    throw new NetcdfError('INVALID_ARGUMENT', 'the array was transferred or shrunk before the operation ended');
  };
  const tiles = array.tilesOf(selection);
  const stepFor = (box: Box): Step => ({
    stage: takeStage(dtype, sizeOf(box.shape)),
    selection: subSelection(selection, box.origin, box.shape),
    place: boxSelection(box.origin, box.shape),
    caller,
  });
  for (const box of tiledBoxes(shape, stageLength(dtype, tiles), tiles)) {
    const step = stepFor(box);
    await run(step);
    returnStage(step.stage);
  }
}

/** Reads asynchronously into storage that a caller holds. */
export function readStaged(array: BulkArray, whole: Selection, into: Storage, signal?: AbortSignal): Promise<void> {
  return eachStep(array, whole, into, async ({ stage, selection, place, caller }) => {
    await array.gather({ selection, into: stage }, signal);
    throwIfAborted(signal);
    scatterDense(caller(), { selection: place, from: stage });
  });
}

/** Writes asynchronously from storage that a caller holds. */
export function writeStaged(array: BulkArray, whole: Selection, from: Storage, signal?: AbortSignal): Promise<void> {
  return eachStep(array, whole, from, async ({ stage, selection, place, caller }) => {
    throwIfAborted(signal);
    gatherDense(caller(), { selection: place, into: stage });
    await array.scatter({ selection, from: stage }, signal);
  });
}
