import { writeSync } from 'node:fs';
import { encodeText } from '../array/text.js';
import { inContext } from '../errors.js';
import { writeAll } from '../io/output/write-all.js';

const STANDARD_OUTPUT = 1;
/** Once `process.stdout` may have text in its queue, nothing must overtake that. */
let usesStream = false;

/** Text from a file, with control characters spelt out so that it stays one line and cannot steer a terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (char) =>
    char === '\n' ? '\\n' : `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

/** Prints one line on standard error. */
export function printError(message: string): void {
  process.stderr.write(`netcdf: ${printable(message)}\n`);
}

/** Prints a file's warning on standard error; pass it to `open` as `onWarning`. */
export function onWarning(message: string): void {
  printError(`warning: ${message}`);
}

/** Prints text on standard output, and fails if that cannot be done. */
export async function print(text: string): Promise<void> {
  await printPieces([encodeText(text)]);
}

/** The same for bytes. It avoids `process.stdout`, whose streams take longer to load than a header takes to print. */
export async function printPieces(pieces: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): Promise<void> {
  for await (const piece of pieces) {
    let written = 0;
    try {
      while (!usesStream && written < piece.length) written += writeSync(STANDARD_OUTPUT, piece, written);
    } catch (error) {
      // Another process has made the pipe non-blocking, and it is full.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw inContext(error, { location: 'standard output' });
    }
    if (written < piece.length) await writeAll([piece.subarray(written)], process.stdout);
  }
}

/** Prints news that the work does not depend on: it goes on if the reader has seen enough, as `head` does. */
export function printNews(text: string): void {
  if (process.stdout.listenerCount('error') === 0) process.stdout.on('error', () => {});
  usesStream = true;
  process.stdout.write(text);
}
