import { addon } from '../addon.js';
import { forEachConcurrently } from '../concurrency.js';
import { NetcdfError, throwIfAborted } from '../errors.js';
import type { BulkArray } from './bulk.js';
import { type DType, elementSize, type Storage } from './dtype.js';
import { type DenseArray, gatherDense, scatterDense } from './gather.js';
import { type Box, type Tile, tiledBoxes } from './indexing/boxes.js';
import { boxSelection, type Selection, selectionShape, subSelection } from './indexing/selection.js';
import { sizeOf } from './indexing/shape.js';
import { LONG_LIST, moveInSlices } from './slices.js';
import { chargeFor, SpareBuffers } from './spare-buffers.js';
import { isTypedStorage, partOf, restorePart, typedDType } from './storage.js';

// A caller can transfer its buffer to a worker while other threads work on it, and N-API cannot stop the memory from
// being freed then. So other threads only ever see a stage of our own, and this thread copies between the two.

const STAGE_BYTES = 16 * 2 ** 20;
/** Of chunks on a server this many stages are read at once, or each would wait for a round trip of its own. */
const REMOTE_STAGES = 8;

/** Keeps up to one stage of the usual size from call to call. */
const spares = new SpareBuffers();

/** A stage holds enough chunks to keep every thread busy. */
function stageLength(dtype: DType, tiles: readonly Tile[] | undefined): number {
  const chunks = tiles ? sizeOf(tiles.map((tile) => tile.length)) * addon().threadCount() : 0;
  return Math.max(STAGE_BYTES / elementSize(dtype), chunks);
}

/** One box on its way between an array and a caller's storage. */
interface StagedBox {
  readonly stage: Storage;
  /** The box, in the array. */
  readonly selection: Selection;
  /** The box, in the caller's storage. */
  readonly place: Selection;
  /** The caller's storage, checked to be still there. */
  readonly caller: () => DenseArray;
}

async function moveEachBox(
  array: BulkArray,
  selection: Selection,
  storage: Storage,
  atOnce: number,
  move: (box: StagedBox) => Promise<void>,
) {
  const shape = selectionShape(selection);
  const dtype = isTypedStorage(storage) ? typedDType(storage) : array.dtype;
  const caller = (): DenseArray => {
    if (storage.length >= sizeOf(shape)) return { dtype: isTypedStorage(storage) ? dtype : 'object', shape, storage };
    throw new NetcdfError('INVALID_ARGUMENT', 'the array was transferred or shrunk before the operation ended');
  };
  const tiles = array.tilesOf(selection);
  const stagedBox = (box: Box): StagedBox => ({
    stage: spares.takeStorage(dtype, sizeOf(box.shape)),
    selection: subSelection(selection, box.origin, box.shape),
    place: boxSelection(box.origin, box.shape),
    caller,
  });
  try {
    await forEachConcurrently(tiledBoxes(shape, stageLength(dtype, tiles), tiles), tiles ? atOnce : 1, async (box) => {
      const staged = stagedBox(box);
      await move(staged);
      spares.giveStorage(staged.stage);
      spares.trim(atOnce * chargeFor(STAGE_BYTES));
    });
  } finally {
    spares.trim(chargeFor(STAGE_BYTES));
  }
}

/** Reads asynchronously into storage that a caller holds. */
export function readStaged(array: BulkArray, whole: Selection, into: Storage, signal?: AbortSignal): Promise<void> {
  const isRemote = /^\w+:\/\//.test(array.errorContext.location ?? '');
  return moveEachBox(array, whole, into, isRemote ? REMOTE_STAGES : 1, async ({ stage, selection, place, caller }) => {
    await array.gather({ selection, into: stage }, signal);
    throwIfAborted(signal);
    if (isTypedStorage(into)) return scatterDense(caller(), { selection: place, from: stage });
    await moveInSlices(place, false, signal, (slice, start, size) =>
      scatterDense(caller(), { selection: slice, from: partOf(stage, start, size) }),
    );
  });
}

/** Writes asynchronously from storage that a caller holds. */
export function writeStaged(array: BulkArray, whole: Selection, from: Storage, signal?: AbortSignal): Promise<void> {
  return moveEachBox(array, whole, from, 1, async ({ stage, selection, place, caller }) => {
    throwIfAborted(signal);
    if (isTypedStorage(from) || stage.length <= LONG_LIST) gatherDense(caller(), { selection: place, into: stage });
    else {
      await moveInSlices(place, false, signal, (slice, start, size) => {
        const into = partOf(stage, start, size);
        gatherDense(caller(), { selection: slice, into });
        restorePart(stage, start, into);
      });
    }
    await array.scatter({ selection, from: stage }, signal);
  });
}
