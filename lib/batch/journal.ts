import { closeSync, existsSync, mkdirSync, openSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { inContext, NetcdfError } from '../errors.js';

const HEADER = { format: 'netcdf-batch', version: 1 };

/**
 * Remembers which outputs are done, and from what. It is JSON Lines: the header, then `[output, key, size, mtimeMs]`
 * for each output as it is finished, with the path relative to the journal. The last line for a path counts. Lines are
 * only appended, so a kill can tear only the last, and several batches can share one journal.
 */
export class Journal {
  readonly #path: string;
  readonly #entries = new Map<string, string>();
  #descriptor: number | undefined;

  constructor(path: string) {
    this.#path = resolve(path);
    try {
      if (existsSync(this.#path)) this.#load(readFileSync(this.#path));
    } catch (error) {
      throw inContext(error, { location: path });
    }
  }

  /** Whether a batch has ever written this path. */
  knows(output: string): boolean {
    return this.#entries.has(this.#nameOf(output));
  }

  /** Whether the output was made from the input and the task that `key` stands for, and is still as it was left. */
  isDone(output: string, key: string): boolean {
    const entry = this.#entries.get(this.#nameOf(output));
    return entry !== undefined && entry === [key, ...stampOf(output)].join();
  }

  record(output: string, key: string): void {
    try {
      this.#descriptor ??= this.#open();
      writeFileSync(this.#descriptor, `\n${JSON.stringify([this.#nameOf(output), key, ...stampOf(output)])}`);
    } catch (error) {
      throw inContext(error, { location: this.#path });
    }
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
  }

  #open(): number {
    mkdirSync(dirname(this.#path), { recursive: true });
    const descriptor = openSync(this.#path, 'a');
    if (statSync(this.#path).size === 0) writeFileSync(descriptor, JSON.stringify(HEADER));
    return descriptor;
  }

  #load(bytes: Buffer): void {
    for (let start = 0; start < bytes.length; ) {
      const newline = bytes.indexOf('\n', start);
      const end = newline < 0 ? bytes.length : newline;
      const line = bytes.toString('utf8', start, end);
      if (start === 0) checkHeader(line);
      const entry = parsed(line);
      if (Array.isArray(entry)) this.#entries.set(entry[0], entry.slice(1).join());
      start = end + 1;
    }
  }

  #nameOf(output: string): string {
    return relative(dirname(this.#path), output);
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
    'this is not the state of a batch; name another file for it, or delete it to start afresh',
  );
}

function parsed(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

function stampOf(path: string): number[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats ? [stats.size, stats.mtimeMs] : [-1];
}
