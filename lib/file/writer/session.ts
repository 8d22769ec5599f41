import type { Storage } from '../../array/dtype.js';
import { inContext, NetcdfError } from '../../errors.js';
import type { Finish, IOServiceProviderWriter } from '../../formats/provider-writer.js';
import { closed } from '../../io/bounds.js';
import { isInBucket } from '../../io/location.js';
import { stoppedBy } from '../../io/s3/write/late-abort.js';
import type { StagedFile } from '../../io/s3/write/staged-file.js';
import { fillValueOf } from '../../model/fill-value.js';
import { checkedAfterEachStep } from '../../model/shared-work.js';
import type { Variable } from '../../model/variable.js';
import { run, runSync, type Steps, step } from '../../steps.js';
import { checkingEnumValues, holdsEnum } from './enum-values.js';
import { type PreparedRecords, writingRecords } from './records.js';

/** The life of one writer: it keeps a file from being completed while a write is under way, or after one has failed. */
export class WriterSession {
  /** Whether values that are no member of their enum are refused. */
  checksEnums = true;
  /** The local file that the provider writes, if the location is that of an object in a bucket. */
  staged: StagedFile | undefined;
  #isClosed = false;
  #isFinishing = false;
  #failure: NetcdfError | undefined;
  #asyncCalls = 0;

  /** @param release - lets go of whatever else was open for the writer */
  constructor(
    readonly location: string,
    readonly provider: IOServiceProviderWriter,
    private readonly release: () => void,
  ) {}

  get isClosed(): boolean {
    return this.#isClosed;
  }

  /** Runs a step on an open writer, and names the file in its errors. */
  run<T>(step: () => T): T {
    try {
      this.#checkOpen();
      if (this.#isFinishing) throw new NetcdfError('INVALID_ARGUMENT', 'an append is still under way; await it first');
      return step();
    } catch (error) {
      throw inContext(error, { location: this.location });
    }
  }

  /** Throws for a value that is no member of its enum. */
  *checkingEnums(variable: Variable, values: Storage, count: number): Steps {
    const fill = typeof variable.type === 'object' && variable.type.kind === 'enum' ? fillValueOf(variable) : undefined;
    if (this.hasEnumsToCheck(variable)) yield* checkingEnumValues(variable.type, values, count, fill?.[0]);
  }

  hasEnumsToCheck({ type }: Variable): boolean {
    return this.checksEnums && holdsEnum(type);
  }

  /**
   * Writes records at the end that the file has once it is this writer's turn, and returns the index of the first.
   * @param commit - follows the writes
   */
  *appending(records: PreparedRecords, commit: Steps): Steps<number> {
    for (const [variable, { storage, size }] of records.values) {
      try {
        this.provider.checkValues?.(variable, storage);
        yield* this.checkingEnums(variable, storage, size);
      } catch (error) {
        throw inContext(error, variable.errorContext);
      }
    }
    this.#checkIdle();
    if (this.provider.findingEnd) yield* checkedAfterEachStep(this.provider.findingEnd(), () => this.#checkOpen());
    const start = records.dimension.length;
    const work = this.#writingWhole(records, start, commit);
    // No signal stops this part: the caller could not tell whether the records had been kept.
    yield* step(
      () => runSync(work),
      () => run(work),
    );
    return start;
  }

  /**
   * Brings the file up to date. If that fails, or an earlier write did, the writer gives up.
   * @param signal - stops an upload
   */
  *finishing(finish: Finish, signal?: AbortSignal): Steps {
    const { staged } = this;
    if (staged)
      yield* step(
        () => staged.checkMayBlock(),
        async () => {},
      );
    this.#checkIdle();
    this.#isFinishing = true;
    let staysOpen = false;
    try {
      if (this.#failure)
        throw new NetcdfError('IO', `it was not completed, since a write failed: ${this.#failure.reason}`);
      if (this.provider.finishing) {
        const work = checkedAfterEachStep(this.provider.finishing(finish), () => this.#checkOpen());
        // A store in a bucket is uploaded by this work.
        yield* signal && !staged && isInBucket(this.location) ? stoppedBy(signal, work) : work;
      } else this.#finishAtOnce(finish);
      if (staged) yield* staged.uploading(finish.closes, signal);
      staysOpen = !finish.closes;
    } catch (error) {
      yield* this.#givingUp();
      throw inContext(error, { location: this.location });
    } finally {
      this.#isFinishing = false;
      this.#isClosed = !staysOpen;
      if (!staysOpen) this.release();
    }
  }

  abort(): void {
    runSync(this.aborting());
  }

  *aborting(): Steps {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.staged?.cancel();
    // A system call may be under way on the file, and `finishing` gives up when that has returned.
    if (this.#isFinishing) return;
    yield* this.#givingUp();
    this.release();
  }

  /** Follows an awaited read or write. */
  async counted(call: Promise<void> | undefined, isWrite: boolean): Promise<void> {
    this.#asyncCalls++;
    try {
      await call;
    } catch (error) {
      throw isWrite ? this.noteFailure(error) : error;
    } finally {
      this.#asyncCalls--;
    }
  }

  /** A write that the system refused may have been done in part. One that we refused has changed nothing. */
  noteFailure(error: unknown): NetcdfError {
    const known = inContext(error, { location: this.location });
    if (known.code === 'IO') this.#failure ??= known;
    return known;
  }

  *#writingWhole(records: PreparedRecords, start: number, commit: Steps): Steps {
    try {
      for (const variable of records.values.keys()) yield* this.provider.fillingToEnd?.(variable, 0, start) ?? [];
      yield* writingRecords(records, start);
    } catch (error) {
      // A later `sync` would show a part of a record.
      yield* this.aborting();
      throw error;
    }
    yield* commit;
  }

  /** No signal stops this, since it is what cleans up after one. */
  *#givingUp(): Steps {
    const work = this.provider.aborting?.();
    if (!work) return this.provider.abort();
    let hasRun = false;
    const once =
      <T>(drive: (work: Steps) => T) =>
      () => {
        hasRun = true;
        return drive(work);
      };
    try {
      yield* step(once(runSync), once(run));
    } catch {
      // A signal that has fired keeps an awaited step from starting.
      if (!hasRun) runSync(work);
    }
  }

  #finishAtOnce({ durable, closes }: Finish): void {
    if (durable) this.provider.flush();
    if (closes) this.provider.close();
  }

  #checkOpen(): void {
    if (this.#isClosed) throw closed(this.location);
  }

  #checkIdle(): void {
    this.run(() => {
      if (this.#asyncCalls > 0)
        throw new NetcdfError('INVALID_ARGUMENT', 'a read or a write is still under way; await it first');
    });
  }
}
