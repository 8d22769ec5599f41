import type { Writable } from 'node:stream';
import { inContext, throwIfAborted } from '../errors.js';
import { decodeTextFile } from '../source/text.js';
import { writeAll } from '../source/write-all.js';
import { cdlParts, headerBytes } from './print/document.js';
import type { Printable } from './print/header.js';
import { type CdlOptions, checkCdlOptions, type Interpreter } from './print/options.js';

/** A file's declarations, as `ncdump -h` prints them. */
export function cdlHeader(file: Printable): string {
  return decodeTextFile(headerBytes(file));
}

/** What the command adds to a caller's options. */
export interface CdlExtras {
  readonly interpreter?: Interpreter;
  /** The stream is done with the bytes when it calls back, so it need not be given copies. */
  readonly lendsParts?: boolean;
}

/** Writes a file to a stream as CDL, as fast as the stream takes it. The stream is left open. */
export async function writeCdl(
  file: Printable,
  stream: Writable,
  options: CdlOptions = {},
  { interpreter, lendsParts }: CdlExtras = {},
): Promise<void> {
  try {
    checkCdlOptions(options);
    throwIfAborted(options.signal);
    const parts = cdlParts(file, { ...options, interpreter });
    await writeAll(lendsParts ? parts : copies(parts), stream);
  } catch (error) {
    throw inContext(error, { location: file.location });
  }
}

async function* copies(parts: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  for await (const part of parts) yield Buffer.from(part);
}
