import { gatherDense } from '../../array/gather.js';
import { selectionSize, wholeSelection } from '../../array/indexing/selection.js';
import { gatherFrom, type Readable } from '../../array/read-steps.js';
import { allocate } from '../../array/storage.js';
import type { ReadRequest } from '../../array/transfer.js';
import { NetcdfError } from '../../errors.js';
import { pause, type Steps } from '../../steps.js';
import { seamsOf } from '../../stores/seams.js';
import type { VariableStore } from '../../stores/store.js';
import { changesNothing } from '../../stores/unpacking-store.js';
import type { TimeUnits } from '../../time/index.js';
import { type Meaning, needsRebasing } from './form.js';

const TIMES_PER_PAUSE = 2 ** 12;

/** Reads a member's physical values: unpacked by its own attributes, with times counted as `target` counts them. */
export function* gatherDecoded(array: Readable, form: Meaning, target: Meaning, request: ReadRequest): Steps<void> {
  const { selection, into } = request;
  const { rules: unpacking, time } = form;
  const isRebased = needsRebasing(target, form);
  if (!isRebased && !unpacking?.dtype.endsWith('int64'))
    return yield* gatherFrom(array, { selection, into, unpacking });

  const shape = [selectionSize(selection)];
  const storage = allocate('float64', shape[0]) as Float64Array;
  yield* gatherFrom(array, { selection, into: storage, unpacking });
  if (isRebased) yield* rebase(storage, time as TimeUnits, target.time as TimeUnits);
  else if (!time) checkExact(storage);
  gatherDense({ dtype: 'float64', shape, storage }, { selection: wholeSelection(shape), into });
}

/** Counts times from another epoch, in place. */
export function* rebase(values: Float64Array, from: TimeUnits, to: TimeUnits): Steps<void> {
  for (let i = 0; i < values.length; i++) {
    const instant = from.instantOf(values[i]);
    values[i] = instant ? to.valueAt(instant) : Number.NaN;
    if (i % TIMES_PER_PAUSE === TIMES_PER_PAUSE - 1) yield* pause();
  }
}

function checkExact(values: Float64Array): void {
  if (!values.some((value) => Math.abs(value) > Number.MAX_SAFE_INTEGER)) return;
  const reason = 'the files store it differently, so it is joined as float64, which cannot hold its 64-bit values';
  throw new NetcdfError('VALUE_OUT_OF_RANGE', reason);
}

/**
 * Guards a store of values that are already decoded. It has no stored values to give, so whoever asks for those is told;
 * and packing attributes that were laid over it, which were meant for stored values, are refused.
 */
export function decodedStore(store: VariableStore, warn: () => void): VariableStore {
  const checked = ({ selection, into, unpacking }: ReadRequest): ReadRequest => {
    if (!unpacking) warn();
    else if (!changesNothing(unpacking)) {
      const advice = 'set its packing and missing values inside <aggregation>, where they apply to each file';
      throw new NetcdfError('UNSUPPORTED', `the files store it differently, so it is joined unpacked; ${advice}`);
    }
    return { selection, into };
  };
  const guarded: VariableStore = {
    info: store.info,
    unpacks: true,
    get: store.get?.bind(store),
    readSync: (request) => store.readSync(checked(request)),
    read: async (request, signal) => store.read(checked(request), signal),
  };
  return Object.assign(guarded, { seams: seamsOf(store) });
}
