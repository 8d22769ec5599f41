import { ftruncateSync } from 'node:fs';
import { addon, awaitTask, type GatherJob } from '../../../addon.js';
import { elementSize, type TypedDType } from '../../../array/dtype.js';
import { sizeOf } from '../../../array/indexing/shape.js';
import { type Layout, layoutExtent, subLayout } from '../../../array/layout.js';
import { mayBlock } from '../../../concurrency.js';
import { closed } from '../../../io/bounds.js';
import type { FileHandle } from '../../../io/local/file-handle.js';
import type { PendingFile } from '../../../io/output/pending-file.js';
import type { WriterLocks } from '../../../io/output/writer-locks.js';
import { SharedWork } from '../../../model/shared-work.js';
import { run, runSync } from '../../../steps.js';
import type { DataLayout, Slab } from '../data-layout.js';
import { padded } from '../dialect.js';
import type { Run } from './run-set.js';

/** With less than this between the pieces of a write, rewriting the gaps is cheaper than a system call for each. */
const MAX_GAP_BYTES = 4096;
const WINDOW_BYTES = 2 ** 18;

let window: Uint8Array | undefined;

/** Classic data in an open file: the netCDF file itself, or one variable's part of a temporary one. */
export class Segment {
  /** Bytes from here on are seen by no other process, so the gaps between a write's pieces may be written back. */
  privateFrom = 0;
  /** Present where other writers can open the file. */
  locks: WriterLocks | undefined;
  /** For each awaited write that is under way, what finishes it at once. */
  readonly #underWay = new Set<() => void>();
  #nativeWrites = 0;
  #isStopped = false;

  /** @param pending - present until the file has its name */
  constructor(
    readonly handle: FileHandle,
    readonly layout: DataLayout,
    public pending: PendingFile | undefined,
  ) {}

  /** Where the data starts. */
  get start(): number {
    return this.layout.slabs.reduce((least, slab) => Math.min(least, slab.begin), Number.POSITIVE_INFINITY);
  }

  /** Where the data ends with this many records, padding included. */
  endOf(records: number): number {
    const end = this.layout.endOf(records);
    const hasLoneRecordVariable = records > 0 && this.layout.recordSize % 4 !== 0;
    return hasLoneRecordVariable ? end : padded(end);
  }

  /** Makes the file long enough before any write reaches its end, so that no write races a change of size. */
  reserve(length: number): void {
    if (length <= this.handle.stats.size) return;
    this.handle.refresh();
    if (length <= this.handle.stats.size) return;
    ftruncateSync(this.handle.descriptor, length);
    this.handle.refresh();
  }

  /** The layouts, in bytes, that cover a run of a variable's elements. */
  layoutsOf(slab: Slab, dtype: TypedDType, [start, end]: Run): Layout[] {
    const width = elementSize(dtype);
    const perRecord = slab.bytes / width;
    const { recordSize } = this.layout;
    const box = (first: number, records: number, length: number): Layout => ({
      offset: slab.begin + Math.floor(first / perRecord) * recordSize + (first % perRecord) * width,
      shape: [records, length],
      strides: [recordSize, width],
    });
    const headEnd = Math.min(end, Math.ceil(start / perRecord) * perRecord);
    const records = Math.floor((end - headEnd) / perRecord);
    const tail = headEnd + records * perRecord;
    const boxes = [box(start, 1, headEnd - start), box(headEnd, records, perRecord), box(tail, 1, end - tail)];
    return boxes.filter(({ shape }) => sizeOf(shape) > 0);
  }

  /** Runs a job whose destination is this file. */
  writeSync(job: GatherJob): void {
    if (this.#suitsWindows(job)) for (const _window of this.#writeByWindows(job));
    else addon().gatherSync(job);
  }

  /** The same without blocking. It is never cut short, so that what counts as written is. */
  async write(job: GatherJob): Promise<void> {
    if (mayBlock(sizeOf(job.shape) * elementSize(job.to.type))) return this.writeSync(job);
    if (this.#suitsWindows(job)) {
      const work = new SharedWork();
      work.start(this.#writeByWindows(job));
      return this.#follow(run(work.finishing()), () => runSync(work.finishing()));
    }
    const task = addon().gather(job);
    this.#nativeWrites++;
    await this.#follow(awaitTask(task, undefined), () => task.wait()).finally(() => this.#nativeWrites--);
  }

  /** Blocks until every awaited write has ended. */
  finishWrites(): void {
    for (const finish of this.#underWay) finish();
  }

  /** Ends the writes that would go on after a pause, since the file is about to close. */
  stop(): void {
    this.#isStopped = true;
  }

  close(): void {
    this.stop();
    this.pending?.discard();
    this.handle.close();
  }

  #follow(write: Promise<void>, finish: () => void): Promise<void> {
    this.#underWay.add(finish);
    return write.finally(() => this.#underWay.delete(finish));
  }

  /** Whether the job is many small pieces close together, as in a variable with a few values to a record. */
  #suitsWindows({ shape, to }: GatherJob): boolean {
    const [step] = to.strides;
    if (this.#nativeWrites > 0 || typeof step !== 'number' || shape[0] < 8 || Math.abs(step) > MAX_GAP_BYTES)
      return false;
    const { low, high } = layoutExtent({ ...to, shape });
    const isDense = high - low + elementSize(to.type) === sizeOf(shape) * elementSize(to.type);
    return !isDense && low >= this.privateFrom && high - low <= shape[0] * Math.abs(step);
  }

  *#writeByWindows(job: GatherJob): Generator<void> {
    const rows = Math.floor(WINDOW_BYTES / Math.abs(job.to.strides[0] as number));
    for (let first = 0; first < job.shape[0]; first += rows) {
      if (this.#isStopped) throw closed(this.handle.path);
      const start = job.shape.map(() => 0).with(0, first);
      const shape = job.shape.with(0, Math.min(rows, job.shape[0] - first));
      const [from, to] = [job.from, job.to].map((side) => ({
        ...side,
        ...subLayout({ ...side, shape }, start, shape),
      }));
      // Writing the gaps back would undo a write that has started on another thread since.
      if (this.#nativeWrites > 0) addon().gatherSync({ ...job, shape, from, to });
      else this.#writeWindow({ ...job, shape, from, to });
      yield;
    }
  }

  #writeWindow(job: GatherJob): void {
    const { shape, to } = job;
    const { low, high } = layoutExtent({ ...to, shape });
    window ??= new Uint8Array(WINDOW_BYTES + 2 * MAX_GAP_BYTES);
    const data = window.subarray(0, high - low + elementSize(to.type));
    this.handle.readSync(data, low);
    addon().gatherSync({ ...job, to: { ...to, data, offset: to.offset - low } });
    this.handle.writeSync(data, low);
  }
}
