import { bytesAt, type Span } from '../array/byte-span.js';
import type { TypedStorage } from '../array/dtype.js';
import { moveJob, type Placed, scatterJob } from '../array/gather.js';
import { boxSelection, selectionSize } from '../array/indexing/selection.js';
import { allocate } from '../array/storage.js';
import { inContextOf } from '../model/in-context.js';
import { sizeOfType } from '../model/types.js';
import type { Variable } from '../model/variable.js';
import { pause, type Steps, step } from '../steps.js';
import { type Seams, seamsOf } from '../stores/seams.js';
import type { VariablePair } from './definitions.js';
import { jobStep, reserve, spanOf } from './moves.js';

/** Where the variables' parts of a record are smaller on average, a system call for each costs more than its bytes. */
const SMALL_PART_BYTES = 16 * 2 ** 10;
/** A window stays in the processor's cache, unless that leaves too little for the read of each variable. */
const WINDOW_BYTES = 4 * 2 ** 20;
const READ_BYTES = 16 * 2 ** 10;

/** So many files of a join stay open while all their variables are read. */
const FILES_AT_ONCE = 64;
/** Files that need not stay open only have to stay in the page cache. Fewer and larger writes are quicker. */
const CHEAP_FILES_AT_ONCE = 1024;
/** A row of chunks this small can wait in the writer's buffer for the next files. */
const WAITING_BYTES = 2 ** 16;

/** The seams of a variable whose records are joined from many files. */
export function longJoinOf({ store, shape }: Variable): Seams | undefined {
  const seams = seamsOf(store);
  const isLong = seams?.dim === 0 && seams.starts.length > FILES_AT_ONCE + 1;
  return isLong && seams.starts.at(-1) === shape[0] ? seams : undefined;
}

/** Whether a joined variable can be copied a few files at a time without encoding its chunks again and again. */
export function suitsFileBatches(pair: VariablePair, { starts }: Seams): boolean {
  const records = pair.to.storageInfo?.chunks?.[0] ?? 1;
  return records <= starts[FILES_AT_ONCE] || records * bytesPerRecord([pair]) <= WAITING_BYTES;
}

/** Cuts a variable's records into runs of at most `most`, none of which spans many files of a join. */
export function* recordBatches(variable: Variable, most: number): Generator<{ first: number; count: number }> {
  const join = longJoinOf(variable);
  const starts = join?.starts ?? [0];
  const files = join?.reopensCheaply() ? CHEAP_FILES_AT_ONCE : FILES_AT_ONCE;
  for (let file = 0; file < starts.length; file += files) {
    const end = starts[file + files] ?? variable.shape[0];
    for (let first = starts[file]; first < end; first += most) yield { first, count: Math.min(most, end - first) };
  }
}

/** The bytes that variables have in one record. */
export function bytesPerRecord(pairs: readonly VariablePair[]): number {
  return pairs.reduce((bytes, { from }) => bytes + (from.size / from.shape[0]) * sizeOfType(from.type), 0);
}

/**
 * How many records of the output to put together in memory at once, or 0 if these record variables are better
 * written one by one. A window holds whole chunks of the input, so that each is decoded once.
 */
export function* recordsPerWindow(pairs: readonly VariablePair[], maxBytes: number): Steps<number> {
  if (pairs.length < 2 || bytesPerRecord(pairs) > SMALL_PART_BYTES * pairs.length) return 0;
  const { from, to } = pairs[0];
  // Variables whose values are not copied have their part of each record too.
  const recordBytes = to.store.claim?.(recordsOf(from, 0, 1)).layout.strides[0];
  if (typeof recordBytes !== 'number') return 0;
  let longest = 1;
  for (const pair of pairs) {
    longest = Math.max(longest, pair.from.storageInfo?.chunks?.[0] ?? 1);
    yield* pause();
  }
  const unit = Math.min(longest, from.shape[0]);
  const limit = Math.max(maxBytes, WINDOW_BYTES);
  const wanted = Math.min(limit, Math.max(WINDOW_BYTES, READ_BYTES * pairs.length));
  return unit * recordBytes > limit ? 0 : unit * Math.max(1, Math.floor(wanted / (unit * recordBytes)));
}

/** Puts records together in memory and writes them in one piece, where a write for each variable would be tiny. */
export class RecordWindow {
  #bytes: Uint8Array = new Uint8Array(0);

  constructor(private readonly pairs: readonly VariablePair[]) {}

  *copy(first: number, count: number): Steps {
    const targets: Placed[] = [];
    let span: Span = { start: Infinity, end: 0 };
    for (const { from, to } of this.pairs) {
      const target = to.store.claim?.(recordsOf(from, first, count)) as Placed;
      const { start, end } = spanOf(target);
      span = { start: Math.min(span.start, start), end: Math.max(span.end, end) };
      targets.push(target);
      yield* pause();
    }
    const length = span.end - span.start;
    if (this.#bytes.length < length) this.#bytes = allocate('uint8', length) as Uint8Array;
    const inMemory = bytesAt(this.#bytes, { start: 0, end: length });
    const inFile = bytesAt(targets[0].data, span);
    // What lies between the variables' parts stays as it is.
    yield* jobStep(moveJob(inFile, inMemory));
    for (const [n, { from }] of this.pairs.entries()) {
      const { layout, encoding } = targets[n];
      const target = { data: this.#bytes, encoding, layout: { ...layout, offset: layout.offset - span.start } };
      yield* inContextOf(from, readInto(target, from, first, count));
    }
    reserve(inFile);
    yield* jobStep(moveJob(inMemory, inFile));
  }
}

function* readInto(target: Placed, variable: Variable, first: number, count: number): Steps {
  const selection = recordsOf(variable, first, count);
  const located = variable.store.locate?.(selection);
  if (located) return yield* jobStep(moveJob(located, target));
  const request = { selection, into: allocate(variable.dtype, selectionSize(selection)) };
  yield* step(
    () => variable.gatherSync(request),
    (signal) => variable.gather(request, signal),
  );
  yield* jobStep(scatterJob(target, request.into as TypedStorage));
}

function recordsOf({ shape }: Variable, first: number, count: number) {
  return boxSelection(shape.map(() => 0).with(0, first), shape.with(0, count));
}
