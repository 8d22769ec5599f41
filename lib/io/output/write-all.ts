import type { WriteStream } from 'node:fs';
import type { Writable } from 'node:stream';
import { inContext, invalidArgument } from '../../errors.js';

/**
 * Writes each piece to a stream and waits until it has been taken, so memory stays bounded. The stream stays open.
 * A failure to write names the stream.
 * @returns how many bytes were written
 */
export async function writeAll(
  pieces: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  out: Writable,
): Promise<number> {
  if (typeof out?.write !== 'function' || typeof out.on !== 'function')
    throw invalidArgument('stream', 'a writable stream', out);
  // The failure reaches us through the callback; without a listener the event would end the process.
  const ignore = () => {};
  out.on('error', ignore);
  let total = 0;
  try {
    for await (const piece of pieces) {
      total += piece.length;
      await new Promise<void>((resolve, reject) =>
        out.write(piece, (error) => (error ? reject(inContext(error, { location: nameOf(out) })) : resolve())),
      );
    }
    return total;
  } finally {
    setImmediate(() => out.off('error', ignore));
  }
}

function nameOf(stream: Writable): string {
  const { path } = stream as Partial<WriteStream>;
  return stream === process.stdout ? 'standard output' : String(path ?? 'the output stream');
}
