import { isDeepStrictEqual } from 'node:util';
import type { RawChunk } from '../chunks/index.js';
import { encodeAlike, storedChunksOf } from '../chunks/stored-chunks.js';
import type { NetcdfFile } from '../file/netcdf-file.js';
import { plainRecordsOf } from '../formats/hdf5/stores/plain-records.js';
import { inContextOf } from '../model/in-context.js';
import type { Variable } from '../model/variable.js';
import type { Steps } from '../steps.js';
import type { Pair } from './shown.js';

/** Whether two variables have the same encoded chunks, which then need no decoding. If not, their values may still agree. */
export function* havingSameChunks(files: Pair<NetcdfFile>, pair: Pair<Variable>): Steps<boolean> {
  const records = pair.map(({ store }) => plainRecordsOf(store));
  const [a, b] = pair.map(
    (each, n) => files[n].iosp?.storedValues?.(each) && storedChunksOf(records[n]?.raw ?? each.store)?.store,
  );
  if (!a || !b || !encodeAlike(a.array, b.array) || !isDeepStrictEqual(records[0]?.type, records[1]?.type))
    return false;
  // Numbers without filters are read as quickly as their chunks.
  if (a.array.filters.length === 0 && !records[0]) return false;
  if ([a, b].some(({ array }) => String(array.shape) !== String(pair[0].shape))) return false;
  const cursors = [a.rawChunks(), b.rawChunks()];
  const waiting: RawChunk[][] = [[], []];
  for (;;) {
    for (const [n, cursor] of cursors.entries())
      while (waiting[n].length === 0 && !cursor.done) waiting[n] = yield* inContextOf(pair[n], cursor.next());
    const count = Math.min(waiting[0].length, waiting[1].length);
    if (count === 0) return waiting[0].length === waiting[1].length;
    const [own, other] = waiting.map((chunks) => chunks.splice(0, count));
    if (!own.every((chunk, n) => isSame(chunk, other[n]))) return false;
  }
}

function isSame(a: RawChunk, b: RawChunk): boolean {
  const isInPlace = a.coordinates.every((coordinate, dim) => coordinate === b.coordinates[dim]);
  return isInPlace && a.skipped === b.skipped && Buffer.compare(a.bytes, b.bytes) === 0;
}
