import { closeSync, fstatSync, mkdtempSync, openSync, read, readdirSync, readSync, rmdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { onAbort } from '../../../concurrency.js';
import { advice, inContext, NetcdfError } from '../../../errors.js';
import { type Steps, step } from '../../../steps.js';
import { statsOf } from '../../local/file-stats.js';
import { freeInBackground } from '../../output/file-steps.js';
import { removeIfAbandoned, targetOfPending } from '../../output/pending-names.js';
import { factsOf } from '../listing.js';
import type { UploadOptions } from '../options.js';
import { unlessDenied } from '../refusals.js';
import { stoppedBy } from './late-abort.js';
import { type Target, targetAt } from './target.js';
import { type Content, IF_ABSENT, upload } from './upload.js';

const FOLDER_PREFIX = 'netcdf-upload-';
/** A younger folder may be one whose writer has yet to make its file. */
const ABANDONED_MS = 3_600_000;

const readAsync = promisify(read);
/** The folders of this thread's files that have not been discarded. */
const folders = new Set<string>();
let hasSwept = false;

/** An output for a bucket. It is written as a local file, since formats go back to fill in headers, and then uploaded. */
export class StagedFile {
  /** Where to write it, in a new folder under the system's temporary one. It has the name of the object. */
  readonly path: string;
  readonly #folder: string;
  readonly #target: Target;
  readonly #cancelled = new AbortController();
  #mayReplace: boolean;
  #isChecked = false;

  constructor(location: string, options: UploadOptions & { readonly overwrite?: boolean }) {
    this.#target = targetAt(location, options);
    this.#mayReplace = options.overwrite ?? false;
    this.#folder = newFolder();
    const name = basename(this.#target.key).replaceAll('\0', '_');
    this.path = join(this.#folder, Buffer.byteLength(name) <= 200 ? name : [...name].slice(-50).join(''));
  }

  /** Throws if `uploading` cannot block. */
  checkMayBlock(): void {
    this.#target.bucket.checkMayBlock(this.#target.key);
  }

  /** Finds out, before the work is done, that the name is taken, the bucket is missing, or the keys are wrong. */
  *checking(): Steps {
    const { bucket, key } = this.#target;
    // Keys may be allowed to write and not to read. The upload's own condition then guards the old object.
    if ((yield* unlessDenied(factsOf(bucket, key))) && !this.#mayReplace) throw this.#exists();
    this.#isChecked = true;
  }

  /**
   * Makes the file, as it is now, the object.
   * @param isLast - the file then loses its name at once, so that a kill leaves nothing of it
   */
  *uploading(isLast: boolean, signal?: AbortSignal): Steps {
    const stopListening = onAbort(signal, () => this.#cancelled.abort(signal?.reason));
    if (signal?.aborted) this.#cancelled.abort(signal.reason);
    const { bucket, key } = this.#target;
    let descriptor: number | undefined;
    try {
      descriptor = openSync(this.path, 'r');
      if (isLast) this.#removeFolder();
      yield* stoppedBy(this.#cancelled.signal, this.#sending(fileContent(descriptor)));
    } catch (error) {
      throw inContext(error, { location: bucket.locationOf(key) });
    } finally {
      stopListening();
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }

  /** Stops an upload that is under way. */
  cancel(): void {
    this.#cancelled.abort();
  }

  /** Removes the local file. */
  discard(): void {
    const free = freeInBackground(this.path);
    this.#removeFolder();
    free();
  }

  *#sending(content: Content): Steps {
    const { bucket, key } = this.#target;
    // Some servers pass over the condition.
    if (!this.#mayReplace && !this.#isChecked) yield* this.checking();
    if (!(yield* upload(bucket, key, content, this.#mayReplace ? undefined : IF_ABSENT))) throw this.#exists();
    this.#mayReplace = true;
  }

  #removeFolder(): void {
    if (folders.delete(this.#folder)) rmSync(this.#folder, { recursive: true, force: true });
  }

  #exists(): NetcdfError {
    const { bucket, key } = this.#target;
    return new NetcdfError('ALREADY_EXISTS', `the object exists${advice('replace it with {overwrite}')}`, {
      location: bucket.locationOf(key),
    });
  }
}

/** The bytes of an open file. */
export function fileContent(descriptor: number): Content {
  return {
    length: fstatSync(descriptor).size,
    *read(position, length) {
      const bytes = Buffer.allocUnsafeSlow(length);
      for (let done = 0; done < length; ) {
        const count = yield* step(
          () => readSync(descriptor, bytes, done, length - done, position + done),
          async () => (await readAsync(descriptor, bytes, done, length - done, position + done)).bytesRead,
        );
        if (count === 0) throw new NetcdfError('IO', 'another program cut its temporary file');
        done += count;
      }
      return bytes;
    },
  };
}

function newFolder(): string {
  if (!hasSwept) {
    hasSwept = true;
    removeAbandonedFolders();
    process.on('exit', () => {
      for (const folder of folders) rmSync(folder, { recursive: true, force: true });
    });
  }
  try {
    const folder = mkdtempSync(join(tmpdir(), FOLDER_PREFIX));
    folders.add(folder);
    return folder;
  } catch (error) {
    const reason = `an output for a bucket is first written here: ${inContext(error, {}).reason}; set TMPDIR`;
    throw new NetcdfError('IO', reason, { location: tmpdir(), cause: error });
  }
}

/** Removes the unfinished files of killed writers, which their locks tell from those of living ones. */
function removeAbandonedFolders(): void {
  const names = unlessItFails(() => readdirSync(tmpdir())) ?? [];
  for (const folder of names.filter((name) => name.startsWith(FOLDER_PREFIX)).map((name) => join(tmpdir(), name))) {
    const stats = statsOf(folder);
    if (!stats || stats.uid !== process.getuid?.() || Date.now() - stats.mtimeMs < ABANDONED_MS) continue;
    unlessItFails(() => {
      const pending = readdirSync(folder).filter(targetOfPending);
      for (const name of pending) removeIfAbandoned(join(folder, name));
      if (pending.length > 0) rmdirSync(folder);
    });
  }
}

function unlessItFails<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
