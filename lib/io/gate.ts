import { onAbort } from '../concurrency.js';
import { throwIfAborted } from '../errors.js';

/** What requests wait at while one of them finds something out for them all. */
export class Gate {
  #waiting: Set<() => void> | undefined = new Set();

  get isOpen(): boolean {
    return this.#waiting === undefined;
  }

  open(): void {
    for (const pass of this.#waiting ?? []) pass();
    this.#waiting = undefined;
  }

  /** Waits until it is open, or the signal fires. */
  async pass(signal: AbortSignal | undefined): Promise<void> {
    throwIfAborted(signal);
    let stopListening = () => {};
    await new Promise<void>((resolve) => {
      stopListening = onAbort(signal, resolve);
      if (this.#waiting) this.#waiting.add(resolve);
      else resolve();
    });
    stopListening();
    throwIfAborted(signal);
  }
}
