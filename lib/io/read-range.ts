import { type Steps, step } from '../steps.js';
import { checkWithin } from './bounds.js';
import type { ByteRange, ByteSource } from './byte-source.js';

/** Reads a range past the source's cache, into bytes that nothing else holds. */
export function readRange(source: ByteSource, range: ByteRange): Steps<Uint8Array> {
  return step(
    () => readRangeSync(source, range),
    async (signal) => (await source.fetch([range], signal))[0],
  );
}

function readRangeSync(source: ByteSource, { position, length }: ByteRange): Uint8Array {
  checkWithin(source, position, length);
  const into = new Uint8Array(length);
  const layout = { offset: position, shape: [length], strides: [1] };
  if (length > 0) source.gatherSync({ layout, encoding: { dtype: 'uint8', bigEndian: false }, into });
  return into;
}
