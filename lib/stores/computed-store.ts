import type { Fill } from '../array/computed/fill.js';
import type { ReadRequest } from '../array/transfer.js';
import { run, runSync } from '../steps.js';
import type { StorageInfo, VariableStore } from './store.js';

/** Serves a variable whose values are worked out as they are read. Unlike a `ComputedArray`, it may grow. */
export class ComputedStore implements VariableStore {
  readonly unpacks = true;
  readonly #fill: Fill;

  constructor(
    fill: Fill,
    readonly info?: StorageInfo,
  ) {
    this.#fill = fill;
  }

  readSync(request: ReadRequest): void {
    runSync(this.#fill(request));
  }

  read(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    return run(this.#fill(request), signal);
  }
}
