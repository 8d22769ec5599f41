import { closeSync, existsSync, fstatSync, mkdirSync, openSync, readSync, writeFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import { advice, inContext, NetcdfError } from '../errors.js';
import { isInBucket } from '../io/location.js';
import { pause, type Steps } from '../steps.js';
import { DigestMap, digestOf } from './digest-map.js';
import type { Stamp } from './task.js';

const HEADER = { format: 'netcdf-batch', version: 1 };
const BYTES_PER_READ = 2 ** 16;

/**
 * Remembers which outputs are done, and from what. It is JSON Lines: the header, then `[output, key, size, mtimeMs]`
 * for each output as it is finished, with the path relative to the journal. The last line for a path counts. Lines are
 * only appended, so a kill can tear only the last, and several batches can share one journal.
 */
export class Journal {
  readonly #path: string;
  /** With a slash at its end. */
  readonly #folder: string;
  #descriptor: number | undefined;

  constructor(path: string) {
    this.#path = resolve(path);
    this.#folder = dirname(this.#path).replace(/\/?$/, '/');
  }

  /** What the journal holds now. */
  *read(): Steps<History> {
    // An entry is kept as the two halves of its digest.
    const halves = [new DigestMap(), new DigestMap()];
    try {
      for (const line of existsSync(this.#path) ? entryLines(this.#path) : []) {
        const entry = parsed(line);
        if (Array.isArray(entry) && typeof entry[0] === 'string')
          digestOf(entry.slice(1).join()).forEach((half, n) => void halves[n].set(entry[0], half));
        yield* pause();
      }
    } catch (error) {
      throw inContext(error, { location: this.#path });
    }
    return {
      knows: (output) => halves[0].get(this.#nameOf(output)) !== undefined,
      isDone: (output, key, stamp) => {
        const name = this.#nameOf(output);
        return stamp !== undefined && digestOf(`${key},${stamp}`).every((half, n) => halves[n].get(name) === half);
      },
    };
  }

  record(output: string, key: string, stamp: Stamp): void {
    try {
      this.#descriptor ??= this.#open();
      writeFileSync(this.#descriptor, `\n${JSON.stringify([this.#nameOf(output), key, ...stamp])}`);
    } catch (error) {
      throw inContext(error, { location: this.#path });
    }
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
  }

  #open(): number {
    mkdirSync(this.#folder, { recursive: true });
    const descriptor = openSync(this.#path, 'a');
    if (fstatSync(descriptor).size === 0) writeFileSync(descriptor, JSON.stringify(HEADER));
    return descriptor;
  }

  #nameOf(output: string): string {
    if (isInBucket(output)) return output;
    return output.startsWith(this.#folder) ? output.slice(this.#folder.length) : relative(this.#folder, output);
  }
}

/** What earlier runs have done. */
export interface History {
  /** Whether a batch has ever written this path. */
  knows(output: string): boolean;
  /** Whether the output was made from the input and the task that `key` stands for, and is still as it was left. */
  isDone(output: string, key: string, stamp: Stamp | undefined): boolean;
}

/** The lines of a journal, whose header is checked first. */
function* entryLines(path: string): Generator<string> {
  const descriptor = openSync(path, 'r');
  try {
    const [bytes, decoder] = [Buffer.allocUnsafe(BYTES_PER_READ), new StringDecoder()];
    let unfinished = '';
    for (let isFirst = true; ; isFirst = false) {
      const count = readSync(descriptor, bytes);
      if (count === 0) return yield unfinished;
      const lines = decoder.write(bytes.subarray(0, count)).split('\n');
      if (isFirst) checkHeader(lines[0]);
      lines[0] = unfinished + lines[0];
      unfinished = lines.pop() as string;
      yield* lines;
    }
  } finally {
    closeSync(descriptor);
  }
}

/** Two batches that start at once may each write the header. */
function checkHeader(line: string): void {
  if (line.startsWith(JSON.stringify(HEADER))) return;
  const { format, version } = Object(parsed(line)) as Partial<typeof HEADER>;
  if (format === HEADER.format)
    throw new NetcdfError('UNSUPPORTED', `this batch state is of version ${version}, which needs a newer release`);
  throw new NetcdfError(
    'CORRUPT',
    `this is not the state of a batch${advice('name another file with {state}', 'delete it to start afresh')}`,
  );
}

function parsed(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}
