import type { Storage, TypedStorage } from '../../array/dtype.js';

/** The places of the ones among zeros and ones. */
export function placesOf(flags: Uint8Array): Uint32Array {
  const places = new Uint32Array(flags.length + 1);
  let count = 0;
  for (let n = 0; n < flags.length; n++) {
    places[count] = n;
    count += flags[n];
  }
  return places.subarray(0, count);
}

/** The values at some indexes. */
export function take<T extends Storage>(values: T, indexes: Uint32Array): T {
  if (Array.isArray(values)) return takeObjects(values, indexes) as T;
  const taken = new (values.constructor as new (length: number) => T & TypedStorage)(indexes.length);
  // Moving words, whatever they mean, keeps this loop on one type of array and away from bigints.
  const words = values.BYTES_PER_ELEMENT / 4;
  if (words < 1) for (let n = 0; n < indexes.length; n++) taken[n] = values[indexes[n]];
  else takeWords(wordsOf(values), indexes, wordsOf(taken), words);
  return taken;
}

function takeObjects<T>(values: readonly T[], indexes: Uint32Array): T[] {
  const taken = new Array<T>(indexes.length);
  for (let n = 0; n < indexes.length; n++) taken[n] = values[indexes[n]];
  return taken;
}

function wordsOf({ buffer, byteOffset, byteLength }: TypedStorage): Int32Array {
  return new Int32Array(buffer, byteOffset, byteLength / 4);
}

function takeWords(from: Int32Array, indexes: Uint32Array, to: Int32Array, words: number): void {
  for (let word = 0; word < words; word++)
    for (let n = 0; n < indexes.length; n++) to[n * words + word] = from[indexes[n] * words + word];
}
