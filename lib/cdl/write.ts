import type { Writable } from 'node:stream';
import { inContext, invalidArgument, throwIfAborted } from '../errors.js';
import { decodeTextFile } from '../source/text.js';
import { writeAll } from '../source/write-all.js';
import { cdlParts, headerBytes } from './print/document.js';
import type { Printable } from './print/header.js';
import { type CdlOptions, checkCdlOptions, type Interpreter } from './print/options.js';

/** A file's declarations, as `ncdump -h` prints them. */
export function cdlHeader(file: Printable): string {
  return decodeTextFile(headerBytes(file));
}

/** Writes a file to a stream as CDL, as fast as the stream takes it. The stream is left open. */
export async function writeCdl(
  file: Printable,
  stream: Writable,
  options: CdlOptions = {},
  interpreter?: Interpreter,
): Promise<void> {
  try {
    if (typeof stream?.write !== 'function') throw invalidArgument('stream', 'a writable stream', stream);
    checkCdlOptions(options);
    throwIfAborted(options.signal);
    await writeAll(cdlParts(file, { ...options, interpreter }), stream);
  } catch (error) {
    throw inContext(error, { location: file.location });
  }
}
