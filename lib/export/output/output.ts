import { write, writeSync } from 'node:fs';
import type { Writable } from 'node:stream';
import { promisify } from 'node:util';
import { giveTurn, isTurnDue } from '../../concurrency.js';
import { inContext, invalidArgument, throwIfAborted } from '../../errors.js';
import { isInBucket, type Location, outputLocation } from '../../io/location.js';
import { PendingFile } from '../../io/output/pending-file.js';
import { writeAll } from '../../io/output/write-all.js';
import type { UploadOptions } from '../../io/s3/options.js';
import { StagedFile } from '../../io/s3/write/staged-file.js';
import { run } from '../../steps.js';

/** The system takes this much into its cache sooner than another thread could be woken. */
const SMALL_PIECE_BYTES = 2 ** 18;

const writeAsync = promisify(write);

/** Bytes in order. A piece may be overwritten once the next is asked for. */
export type Pieces = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** How an output is written. */
export interface OutputOptions extends UploadOptions {
  /** Replace a file that exists. */
  readonly overwrite?: boolean;
  readonly signal?: AbortSignal;
}

/** A caller's output as a path or a stream; `path` is left out for a stream. */
export function targetOf(output: Location | Writable): { target: string | Writable; path?: string } {
  if (typeof output === 'string' || output instanceof URL)
    return { target: outputLocation(output), path: outputLocation(output) };
  if (typeof output?.write !== 'function') throw invalidArgument('output', 'a path or a writable stream', output);
  return { target: output };
}

/** Writes to a stream, which stays open, or to a file or an object in a bucket, which appears whole or not at all. */
export async function writeOutput(pieces: Pieces, output: string | Writable, options: OutputOptions): Promise<void> {
  if (typeof output === 'string') return (isInBucket(output) ? writeObject : writeFile)(pieces, output, options);
  // Other streams may keep a piece after they have called back.
  await writeAll(output === process.stdout ? pieces : copiesOf(pieces), output).catch((error) => {
    throw inContext(error, {});
  });
}

async function* copiesOf(pieces: Pieces): AsyncGenerator<Uint8Array> {
  for await (const piece of pieces) yield Buffer.from(piece);
}

async function writeObject(pieces: Pieces, location: string, options: OutputOptions) {
  const { signal } = options;
  const staged = new StagedFile(location, options);
  try {
    await run(staged.checking(), signal);
    await writeFile(pieces, staged.path, { signal });
    await run(staged.uploading(true, signal));
  } finally {
    staged.discard();
  }
}

async function writeFile(pieces: Pieces, location: string, { overwrite = false, signal }: OutputOptions) {
  const file = new PendingFile(location, overwrite);
  try {
    for await (const piece of pieces) {
      await append(file.handle.descriptor, piece).catch((error) => {
        throw inContext(error, { location });
      });
    }
    throwIfAborted(signal);
    await run(file.committing(false));
  } finally {
    file.discard();
  }
}

async function append(descriptor: number, bytes: Uint8Array): Promise<void> {
  if (isTurnDue()) await giveTurn();
  for (let done = 0; done < bytes.length; ) {
    const rest = bytes.length - done;
    if (rest <= SMALL_PIECE_BYTES) done += writeSync(descriptor, bytes, done, rest);
    else done += (await writeAsync(descriptor, bytes, done, rest)).bytesWritten;
  }
}
