import { fstatSync, ftruncateSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { addon, type GatherJob } from '../../addon.js';
import { ComputedArray, computedOnce } from '../../array/computed/computed-array.js';
import { elementSize, type TypedStorage } from '../../array/dtype.js';
import { gatherJob, HOST_IS_BIG_ENDIAN, type Placed, runJob, scatterJob } from '../../array/gather.js';
import type { MultiArray } from '../../array/index.js';
import type { Box } from '../../array/indexing/boxes.js';
import { boxSelection, type Selection } from '../../array/indexing/selection.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { layoutOf, rowMajorStrides } from '../../array/layout.js';
import { holding, type Keeper, keep, makeRoom } from '../../array/memory-budget.js';
import { valuesOf } from '../../array/read-steps.js';
import { allocate } from '../../array/storage.js';
import { inContext, NetcdfError } from '../../errors.js';
import { FileHandle } from '../../io/local/file-handle.js';
import { openNameless } from '../../io/output/spool.js';
import { type Steps, step } from '../../steps.js';

/** The most that a scratch array usually keeps in memory. */
export const SCRATCH_BYTES = 64 * 2 ** 20;

/** A file is closed, and so removed, when it is collected. */
type Holder = TypedStorage | FileHandle;

/**
 * An array that is worked out whole when it is first read, and then kept: in memory, or past a budget in a file without
 * a name. If other steps need its memory and it is read again later, it is worked out once more, into such a file.
 * @param compute - writes every element, in any boxes
 */
export function scratchArray(
  dtype: 'float32' | 'float64',
  shape: readonly number[],
  memoryBytes: number,
  compute: (write: (box: Box, values: TypedStorage) => Steps) => Steps,
): MultiArray {
  const strides = rowMajorStrides(shape, elementSize(dtype));
  const place = (holder: Holder, selection: Selection): Placed => ({
    data: holder instanceof FileHandle ? holder.native : holder,
    encoding: { dtype, bigEndian: HOST_IS_BIG_ENDIAN },
    layout: layoutOf(selection, 0, strides),
  });
  const bytes = sizeOf(shape) * elementSize(dtype);
  let filled: Holder | undefined;
  let mostInMemory = memoryBytes;
  // Reads that come at once all wait for this one value.
  let ready = computedOnce('uint8', [], fillHolder);
  const keeper: Keeper = {
    letGo() {
      [filled, mostInMemory] = [undefined, 0];
      ready = computedOnce('uint8', [], fillHolder);
    },
  };
  function* fillHolder(): Steps<Uint8Array> {
    const held = bytes <= mostInMemory && makeRoom(bytes) ? bytes : 0;
    const holder = held === bytes ? (allocate(dtype, sizeOf(shape)) as TypedStorage) : fileOf(bytes);
    const write = (box: Box, values: TypedStorage) =>
      writing(scatterJob(place(holder, boxSelection(box.origin, box.shape)), values));
    yield* holding(held, compute(write));
    filled = holder;
    keep(keeper, held);
    return new Uint8Array(1);
  }
  const array = new ComputedArray({
    dtype,
    shape,
    *fill({ selection, into, unpacking }) {
      while (!filled) yield* valuesOf(ready);
      yield* moving(gatherJob(place(filled, selection), into as TypedStorage, unpacking));
    },
  });
  // A formula then reads it where it lies, and needs no copy of a climatology for each step.
  return Object.assign(array, {
    placedValues: (selection: Selection) => filled && { placed: place(filled, selection) },
  });
}

function moving(job: GatherJob): Steps {
  return step(
    () => addon().gatherSync(job),
    (signal) => runJob(job, signal),
  );
}

function* writing(job: GatherJob): Steps {
  try {
    yield* moving(job);
  } catch (error) {
    throw error instanceof NetcdfError && error.code === 'IO' ? noRoom(error) : error;
  }
}

function fileOf(bytes: number): FileHandle {
  try {
    const descriptor = openNameless(tmpdir());
    // Pages that are mapped would count as the process's memory.
    const handle = new FileHandle(tmpdir(), descriptor, fstatSync(descriptor), 'pread');
    ftruncateSync(descriptor, bytes);
    handle.refresh();
    return handle;
  } catch (error) {
    throw noRoom(inContext(error, {}));
  }
}

function noRoom(cause: NetcdfError): NetcdfError {
  const reason = `a temporary file in ${tmpdir()} could not be written: ${cause.reason}; TMPDIR names another folder`;
  return new NetcdfError('IO', reason, { cause });
}
