import { setTimeout as sleep } from 'node:timers/promises';
import { NetcdfError, throwIfAborted } from '../errors.js';
import type { FileHandle } from './file-handle.js';

const Slot = { open: 0, append: 1 } as const;
const RETRY_MS = 5;
const PATIENCE_MS = 60_000;

/** The files that this thread appends to: waiting for one of those could never end. */
const appendingHere = new Set<string>();

/**
 * How writers of one file keep out of each other's way, by advisory locks that end with their process. Any number may
 * change values at once; one at a time may append; and one that changes the definition must be alone.
 */
export class WriterLocks {
  readonly #handle: FileHandle;
  readonly #identity: string;
  #isAppending = false;

  constructor(handle: FileHandle) {
    this.#handle = handle;
    this.#identity = `${handle.stats.dev}:${handle.stats.ino}`;
    if (!this.#handle.native.lock(Slot.open, 'shared'))
      throw new NetcdfError('IO', 'another writer is changing its definition');
  }

  /** Keeps every other writer out, or throws if there is one. */
  beAlone(): void {
    if (this.#handle.native.lock(Slot.open, 'exclusive')) return;
    throw new NetcdfError('IO', 'its definition cannot change while another writer has it open');
  }

  /** Waits for the turn to append. */
  startAppendingSync(): void {
    const never = new Int32Array(new SharedArrayBuffer(4));
    for (const started = Date.now(); !this.#tryAppending(); Atomics.wait(never, 0, 0, RETRY_MS)) {
      if (appendingHere.has(this.#identity) || Date.now() - started > PATIENCE_MS) throw busy();
    }
  }

  /** Waits for the turn to append, leaving the event loop free. */
  async startAppending(signal?: AbortSignal): Promise<void> {
    for (const started = Date.now(); !this.#tryAppending(); await sleep(RETRY_MS)) {
      throwIfAborted(signal);
      if (Date.now() - started > PATIENCE_MS) throw busy();
    }
  }

  /** Goes back to merely having the file open. */
  relax(): void {
    this.#handle.native.lock(Slot.open, 'shared');
    this.#handle.native.lock(Slot.append, 'none');
    this.forget();
  }

  /** To be called when the file closes, which drops the locks. */
  forget(): void {
    if (this.#isAppending) appendingHere.delete(this.#identity);
    this.#isAppending = false;
  }

  #tryAppending(): boolean {
    this.#isAppending ||= this.#handle.native.lock(Slot.append, 'exclusive');
    if (this.#isAppending) appendingHere.add(this.#identity);
    return this.#isAppending;
  }
}

function busy(): NetcdfError {
  return new NetcdfError(
    'IO',
    'another writer is appending records, and has not called sync() or close(); extendDimension lets writers work at once',
  );
}
