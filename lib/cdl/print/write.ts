import type { Writable } from 'node:stream';
import { inContext, throwIfAborted } from '../../errors.js';
import { writeAll } from '../../io/output/write-all.js';
import { decodeTextFile } from '../../io/text.js';
import { cdlParts, headerBytes } from './document.js';
import type { Printable } from './header.js';
import { type CdlOptions, checkCdlOptions, type Interpreter } from './options.js';

/** A file's declarations, as `ncdump -h` prints them. */
export function cdlHeader(file: Printable): string {
  return decodeTextFile(headerBytes(file));
}

/** Takes text in parts, each of which is valid until the next is asked for. */
export type PartWriter = (parts: AsyncIterable<Uint8Array> | Iterable<Uint8Array>) => Promise<unknown>;

/** Writes to a stream, which is left open. It is given copies, as it may keep a part after it has called back. */
export function streamWriter(stream: Writable): PartWriter {
  return (parts) => writeAll(copies(parts), stream);
}

/** Writes a file to a stream as CDL, as fast as the stream takes it. The stream is left open. */
export function writeCdl(file: Printable, stream: Writable, options: CdlOptions = {}): Promise<void> {
  return writeCdlParts(file, streamWriter(stream), options);
}

/** The same for any writer, and with the command's comments on times. */
export async function writeCdlParts(
  file: Printable,
  write: PartWriter,
  options: CdlOptions,
  interpreter?: Interpreter,
): Promise<void> {
  try {
    checkCdlOptions(options);
    throwIfAborted(options.signal);
    await write(cdlParts(file, { ...options, interpreter }));
  } catch (error) {
    throw inContext(error, { location: file.location });
  }
}

async function* copies(parts: Parameters<PartWriter>[0]): AsyncGenerator<Buffer> {
  for await (const part of parts) yield Buffer.from(part);
}
