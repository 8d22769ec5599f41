import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { advice, NetcdfError, throwIfAborted } from '../../errors.js';
import { type Steps, step } from '../../steps.js';
import { FileHandle } from '../local/file-handle.js';

/** The advisory locks of one file. */
export const LockSlot = { open: 0, append: 1, pending: 2, nextInLine: 3, present: 4, replace: 5 } as const;
const RETRY_MS = 2;
const PATIENCE_MS = 60_000;
/** The cause of every error that waiting for another writer can cure. */
const ANOTHER_WRITER = 'another writer';
/** The same for a writer of this thread, which can finish only while we do not block. */
const WRITER_HERE = 'another writer of this thread';

const REPAIRED = 'repaired';

/** The files that this thread appends to: blocking for one of those could never end. */
const appendingHere = new Set<string>();
/** Likewise, the files for which a writer of this thread is next in line. */
const waitingHere = new Set<string>();
/** And those that a writer of this thread has to itself. */
const aloneHere = new Set<string>();

/**
 * How writers of one file keep out of each other's way, by advisory locks that end with their process. Any number may
 * change values at once; one at a time may append; and one that changes the definition must be alone.
 */
export class WriterLocks {
  readonly #handle: FileHandle;
  readonly #identity: string;
  #isAlone = false;
  #isAppending = false;
  #isNextInLine = false;

  constructor(handle: FileHandle) {
    this.#handle = handle;
    this.#identity = identityOf(handle);
    this.#handle.native.lock(LockSlot.present, 'shared');
    if (this.#handle.native.lock(LockSlot.open, 'shared')) return;
    const cause = aloneHere.has(this.#identity) ? WRITER_HERE : ANOTHER_WRITER;
    throw new NetcdfError('IO', 'another writer has it to itself', { cause });
  }

  get isAlone(): boolean {
    return this.#isAlone;
  }

  /** Whether another writer has the file open just now. Asking keeps none of them out. */
  hasOtherWriters(): boolean {
    const { native } = this.#handle;
    const isOnlyOne = native.lock(LockSlot.present, 'exclusive');
    native.lock(LockSlot.present, 'shared');
    return !isOnlyOne;
  }

  /** Keeps every other writer out, or throws if there is one. */
  beAlone(refusal = 'its definition cannot change while another writer has it open'): void {
    this.#isAlone = this.#handle.native.lock(LockSlot.open, 'exclusive');
    if (!this.#isAlone) throw anotherWriter(refusal);
    aloneHere.add(this.#identity);
  }

  /** Waits for the turn to append. */
  *takingTurn(): Steps {
    try {
      for (const started = Date.now(); !this.#tryAppending(); ) {
        if (Date.now() - started > PATIENCE_MS) throw stillAppending();
        yield* sleeping(RETRY_MS, () => {
          if (appendingHere.has(this.#identity)) throw stillAppending();
        });
      }
    } finally {
      this.#leaveLine();
    }
  }

  /** Goes back to merely having the file open. */
  relax(): void {
    this.#handle.native.lock(LockSlot.open, 'shared');
    this.#handle.native.lock(LockSlot.append, 'none');
    this.forget();
  }

  /** To be called before the file closes, which drops the locks. */
  forget(): void {
    this.#leaveLine();
    if (this.#isAlone) aloneHere.delete(this.#identity);
    this.#isAlone = false;
    if (this.#isAppending) appendingHere.delete(this.#identity);
    this.#isAppending = false;
  }

  /** Only the writer that is next in line may take the turn, so one that appends in a loop cannot starve the rest. */
  #tryAppending(): boolean {
    if (this.#isAppending) return true;
    const { native } = this.#handle;
    this.#isNextInLine ||= native.lock(LockSlot.nextInLine, 'exclusive');
    if (this.#isNextInLine) waitingHere.add(this.#identity);
    this.#isAppending = waitingHere.has(this.#identity) && native.lock(LockSlot.append, 'exclusive');
    if (this.#isAppending) appendingHere.add(this.#identity);
    return this.#isAppending;
  }

  #leaveLine(): void {
    if (!this.#isNextInLine) return;
    this.#isNextInLine = false;
    waitingHere.delete(this.#identity);
    this.#handle.native.lock(LockSlot.nextInLine, 'none');
  }
}

function identityOf({ stats }: FileHandle): string {
  return `${stats.dev}:${stats.ino}`;
}

/**
 * Throws if the HDF5 library is writing to a file, and keeps it from starting to while the handle is open. It takes an
 * exclusive `flock` to write and a shared one to read, so a shared one lets its readers in.
 */
export function keepHdf5WritersOut(handle: FileHandle): void {
  if (!handle.native.flock('shared')) throw new NetcdfError('IO', 'another program has it open for writing');
}

/** Throws if the HDF5 library is writing to the file at a path. Were it replaced, all that it writes would be lost unseen. */
export function checkNoHdf5Writer(path: string): void {
  // Most outputs are new, and an error costs far more than this look.
  if (!existsSync(path)) return;
  let handle: FileHandle;
  try {
    handle = FileHandle.openSync(path, 'pread');
  } catch {
    // There is no such file, or none that we may look at.
    return;
  }
  try {
    // Over NFS a `flock` covers every byte, and would meet our own locks.
    if (!aloneHere.has(identityOf(handle))) keepHdf5WritersOut(handle);
  } finally {
    handle.close();
  }
}

/** The error for a file that cannot be had now because of another writer of this package. */
export function anotherWriter(reason: string): NetcdfError {
  return new NetcdfError('IO', reason, { cause: ANOTHER_WRITER });
}

/** The same if that writer is on this thread, so that only an awaited call can wait for it. */
export function writerOfThisThread(reason: string): NetcdfError {
  return new NetcdfError('IO', reason, { cause: WRITER_HERE });
}

/** The error of a writer that has mended what a killed one left, so that the file must be opened again. */
export function repaired(): NetcdfError {
  return new NetcdfError('IO', 'it had to be repaired', { cause: REPAIRED });
}

/** Whether an error is that one. */
export function wasRepaired(error: unknown): boolean {
  return error instanceof NetcdfError && error.cause === REPAIRED;
}

/** Repeats some work for as long as another writer is in its way, up to a minute. */
export function* waitingForWriters<T>(attempt: () => Steps<T>): Steps<T> {
  for (const started = Date.now(); ; ) {
    try {
      return yield* attempt();
    } catch (error) {
      const cause = error instanceof NetcdfError ? error.cause : undefined;
      if ((cause !== ANOTHER_WRITER && cause !== WRITER_HERE) || Date.now() - started > PATIENCE_MS) throw error;
      // Two that collide must not try again at the same moment.
      yield* sleeping(RETRY_MS * (1 + 10 * Math.random()), () => {
        if (cause === WRITER_HERE) throw error;
      });
    }
  }
}

/** Waits, blocking or awaited. */
export function sleeping(milliseconds: number, beforeBlocking?: () => void): Steps {
  const block = () => {
    beforeBlocking?.();
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  };
  return step(block, (signal) => sleep(milliseconds).then(() => throwIfAborted(signal)));
}

function stillAppending(): NetcdfError {
  const remedies = advice({ library: 'it must call sync() or close(), or extendDimension lets writers work at once' });
  return new NetcdfError('IO', `another writer is appending records, and has not finished${remedies}`);
}
