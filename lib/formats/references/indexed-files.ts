import { dirname, join, relative, sep } from 'node:path';
import { advice, NetcdfError } from '../../errors.js';
import type { Input } from '../../io/input/input.js';
import { PacedCalls } from '../../io/local/paced-calls.js';
import { isUrl } from '../../io/location.js';
import { isKey, type ObjectReadOptions, type ObjectStorage } from '../../io/object-storage.js';
import { pause, type Steps } from '../../steps.js';
import { differenceOf, type FileVersion, localVersion, onRemoteVersion } from './file-version.js';
import { asList, asNumber, asText } from './json-checks.js';
import { locationOfTarget } from './reference.js';
import { viewOfStorage } from './storage-view.js';

/** A file as an index lists it. */
export type IndexedFile = readonly [target: string, version: FileVersion];

/** The JSON of a file in the list. */
export function jsonOfFile([target, { size, time, etag }]: IndexedFile): unknown {
  return [target, size ?? null, time ?? null, ...(etag ? [etag] : [])];
}

/** The reverse of `jsonOfFile`. */
export function fileOfJson(json: unknown): IndexedFile {
  const [target, size, time, etag] = asList(json, 'an indexed file');
  const version = {
    size: size === null ? undefined : asNumber(size, 'the size of an indexed file'),
    time: time === null ? undefined : asNumber(time, 'the time of an indexed file'),
    etag: etag === undefined ? undefined : asText(etag, 'the ETag of an indexed file'),
  };
  return [asText(target, 'the location of an indexed file'), version];
}

/** What is known of an index's files before any is read. */
export interface IndexedFilesInit {
  /** The folder in which the index was written. */
  readonly folder: string;
  /** Is asked when the first file is read. */
  list(): Steps<readonly IndexedFile[]>;
  warn(message: string): void;
}

/** Finds the files of an index, which may have moved with it, and refuses those that have changed. */
export class IndexedFiles {
  readonly #input: Input;
  readonly #init: IndexedFilesInit;
  readonly #calls = new PacedCalls();
  readonly #hasMoved: boolean;
  readonly #isOnServer: boolean;
  /** The folder of the index as the start of a path. */
  readonly #inside: string;
  /** By target, the keys of the files that have been searched for. */
  readonly #found = new Map<string, string>();
  /** By key, the versions that the files must be of. */
  readonly #expected = new Map<string, FileVersion>();
  #versions: ReadonlyMap<string, FileVersion> | undefined;

  constructor(input: Input, init: IndexedFilesInit) {
    this.#input = input;
    this.#init = init;
    this.#hasMoved = !isUrl(init.folder) && dirname(input.address) !== init.folder;
    this.#isOnServer = isUrl(input.address);
    this.#inside = join(init.folder, sep);
  }

  /** The storage for the keys that `findAll` gives. It checks each file as that is read. */
  storage(isRemote: boolean): ObjectStorage {
    const { storage } = this.#input;
    return {
      ...viewOfStorage(storage, isRemote),
      read: (key, options) => this.#read(key, options),
      noteRead: (file) => {
        storage.noteRead?.(file);
        this.#compare(file.key, { size: file.size, time: file.mtimeMs });
      },
    };
  }

  /** The key by which each target is read now. Only an index that has moved has to look for its files. */
  *findAll(targets: readonly string[]): Steps<string[]> {
    if (targets.length > 0) this.#versions ??= yield* this.#readVersions();
    const keys: string[] = [];
    for (const target of targets) {
      const then = this.#versions?.get(target);
      const key = then ? (this.#keyFor(target, then) ?? (yield* this.#search(target, then))) : locationOfTarget(target);
      if (keys.push(key) % 256 === 0) yield* pause();
    }
    return keys;
  }

  /** The same for a file that is to be opened whole, which is checked here. It gives a name that `openDataset` takes. */
  *findChecked(target: string): Steps<string> {
    const [key] = yield* this.findAll([target]);
    if (!this.#expected.has(key)) return key;
    if (!(yield* this.#read(key, { range: { position: 0, length: 1 } }))) throw this.#gone(key);
    return isKey(key) ? this.#escaped(key) : key;
  }

  *#readVersions(): Steps<Map<string, FileVersion>> {
    const versions = new Map<string, FileVersion>();
    for (const [target, version] of yield* this.#init.list()) {
      if (versions.set(target, version).size % 1024 === 0) yield* pause();
    }
    return versions;
  }

  /** `undefined` if the file has yet to be searched for. */
  #keyFor(target: string, then: FileVersion): string | undefined {
    if (isUrl(target)) return this.#expect(target, then);
    if (!this.#isOnServer) return this.#hasMoved ? this.#found.get(target) : this.#expect(this.#keyOf(target), then);
    // The policy refuses this.
    if (!this.#hasMoved) return `file://${target}`;
    return this.#expect(this.#besideOnServer(target), { size: then.size });
  }

  #expect(key: string, version: FileVersion): string {
    this.#expected.set(key, version);
    return key;
  }

  /** An index that has moved looks first where its files would be had they moved with it. */
  *#search(target: string, then: FileVersion): Steps<string> {
    const beside = this.#relative(target);
    let refusal: unknown;
    yield* pause();
    for (const key of [beside, target]) {
      let path: string;
      try {
        path = this.#pathOf(key);
      } catch (error) {
        refusal = error;
        continue;
      }
      if (!(yield* localVersion(path, this.#calls))) continue;
      this.#found.set(target, key);
      return this.#expect(key, then);
    }
    throw refusal && !isKey(beside) ? refusal : this.#gone(beside, refusal ? target : undefined);
  }

  *#read(key: string, options: ObjectReadOptions | undefined): Steps<Uint8Array | undefined> {
    const { storage } = this.#input;
    if (!this.#expected.has(key)) return yield* storage.read(key, options);
    if (this.#isOnServer || isUrl(key)) {
      return yield* storage.read(key, { ...options, ...onRemoteVersion((now) => this.#compare(key, now)) });
    }
    const path = this.#pathOf(key);
    // The check comes last, so that it sees a change during the read too, and explains any failure.
    try {
      return yield* storage.read(key, options);
    } finally {
      yield* this.#checkLocal(key, path);
    }
  }

  *#checkLocal(key: string, path: string): Steps {
    const now = yield* localVersion(path, this.#calls);
    if (!now) throw this.#gone(key);
    this.#compare(key, now);
  }

  /** Throws unless the policy allows it. */
  #pathOf(key: string): string {
    return this.#input.storage.localPath?.(key) ?? this.#input.resolve(key);
  }

  /** A key passes the policy sooner than a path. */
  #keyOf(target: string): string {
    return target.startsWith(this.#inside) ? target.slice(this.#inside.length) : target;
  }

  #relative(target: string): string {
    const key = this.#keyOf(target);
    return (key === target ? relative(this.#init.folder, target) : key).replaceAll(sep, '/');
  }

  #besideOnServer(target: string): string {
    this.#init.warn('it was made of local files, and their copies on the server are checked only by their size');
    const key = this.#relative(target);
    return isKey(key) ? key : this.#escaped(key);
  }

  #escaped(path: string): string {
    return /^https?:/i.test(this.#input.address) ? path.split('/').map(encodeURIComponent).join('/') : path;
  }

  #compare(key: string, now: FileVersion): void {
    const then = this.#expected.get(key);
    const difference = then && differenceOf(then, now);
    if (!difference) return;
    const remedy = advice({ library: 'make the index again', command: 'run "netcdf index" again' });
    const reason = `it has changed since it was indexed in ${this.#input.location}: ${difference}${remedy}`;
    throw new NetcdfError('IO', reason, { location: this.#input.storage.locationOf(key) });
  }

  /** @param original - where the file was, if the policy has kept it from being looked for there */
  #gone(key: string, original?: string): NetcdfError {
    const { storage, location } = this.#input;
    const where = storage.locationOf(key);
    const remedy = original ? `, at ${original}${advice('look for it there with {allowExternalFiles}')}` : '';
    return new NetcdfError('NOT_FOUND', `it is gone, but was indexed in ${location}${remedy}`, { location: where });
  }
}
