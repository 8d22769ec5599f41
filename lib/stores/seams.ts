import type { VariableStore } from './store.js';

/** Where a variable passes from one file to the next. It is read fastest a few files at a time, with its neighbours. */
export interface Seams {
  /** The dimension along which the files lie. */
  readonly dim: number;
  /** The first index of each file, and then the total length. All variables of one join share the array. */
  readonly starts: readonly number[];
  /** Whether a read opens most files only for a moment and without parsing them, so that none needs to stay open. */
  reopensCheaply(): boolean;
}

/** The seams of a store that is joined from files. */
export function seamsOf(store: VariableStore): Seams | undefined {
  return (store as { readonly seams?: Seams }).seams;
}
