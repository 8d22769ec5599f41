import { pause, type Steps } from '../steps.js';

/**
 * Long work that must end before anything else touches its subject. An awaited call does it piece by piece, and a
 * call that comes between two pieces, blocking or not, carries on from there.
 */
export class SharedWork {
  #pieces: Iterator<unknown> | undefined;

  get isUnderWay(): boolean {
    return this.#pieces !== undefined;
  }

  /** @param pieces - each `next()` does one piece, and blocks briefly */
  start(pieces: Iterator<unknown>): void {
    this.#pieces = pieces;
  }

  *finishing(): Steps {
    while (this.#pieces) {
      const pieces = this.#pieces;
      // Work that throws is over.
      this.#pieces = undefined;
      if (pieces.next().done) return;
      this.#pieces = pieces;
      yield* pause();
    }
  }
}

/** Work in the form that `SharedWork` takes: each `next()` blocks for one of its steps. */
export function* inPieces(work: Steps): Generator<void> {
  let state = work.next();
  while (!state.done) {
    let result: unknown;
    try {
      result = state.value.runSync();
    } catch (error) {
      state = work.throw(error);
      continue;
    }
    yield;
    state = work.next(result);
  }
}

/** Does work, and calls `check` after each of its steps, since anything may have happened during an awaited one. */
export function* checkedAfterEachStep<T>(work: Steps<T>, check: () => void): Steps<T> {
  let state = work.next();
  while (!state.done) {
    let result: unknown;
    try {
      result = yield state.value;
      check();
    } catch (error) {
      state = work.throw(error);
      continue;
    }
    state = work.next(result);
  }
  return state.value;
}
