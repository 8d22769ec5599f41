import type { MultiArray } from '../array/index.js';
import type { StorageInfo, VariableStore } from './store.js';

/** Serves a variable from any `MultiArray`: values in memory, or a view of another variable. */
export function arrayStore(array: MultiArray, options: { info?: StorageInfo; writable?: boolean } = {}): VariableStore {
  const store: VariableStore = {
    info: options.info,
    storedType: array.dtype,
    get: (index) => array.get(index),
    readSync: (request) => array.gatherSync(request),
    read: (request, signal) => array.gather(request, signal),
    writeSync: options.writable ? (request) => array.scatterSync(request) : undefined,
  };
  // Not enumerable, so that `{ ...store, readSync }` does not claim them for another way of reading.
  return Object.defineProperties(store, { unpacks: { value: true }, storedRank: { value: array.rank } });
}
