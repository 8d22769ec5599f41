import { createHash } from 'node:crypto';
import { pause, type Steps } from '../../steps.js';

/** Sums up Zarr's documents in any order, to tell whether an index still describes the arrays that it was written with. */
export function* digestOf(documents: Iterable<readonly [key: string, text: unknown]>): Steps<string> {
  const hash = createHash('sha256');
  for (const document of [...documents].sort(([a], [b]) => (a < b ? -1 : 1))) {
    hash.update(JSON.stringify(document));
    yield* pause();
  }
  return hash.digest('hex');
}
