import { dirname, join, relative, sep } from 'node:path';
import { advice, NetcdfError } from '../../errors.js';
import type { Input } from '../../io/input/input.js';
import { PacedCalls } from '../../io/local/paced-calls.js';
import { isUrl } from '../../io/location.js';
import { isKey, type ObjectStorage } from '../../io/object-storage.js';
import { forEachTogether, pause, type Steps } from '../../steps.js';
import { differenceOf, type FileVersion, localVersion, onRemoteVersion } from './file-version.js';
import { asList, asNumber, asText } from './json-checks.js';
import { locationOfTarget } from './reference.js';
import { viewOfStorage } from './storage-view.js';

/** How many local files an awaited read looks at side by side. */
const FILES_AT_ONCE = 16;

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
  /** The folder of the index as the start of a path. */
  readonly #inside: string;
  /** By key, the versions that a server's answers must be of. */
  readonly #expected = new Map<string, FileVersion>();
  #versions: ReadonlyMap<string, FileVersion> | undefined;

  constructor(input: Input, init: IndexedFilesInit) {
    this.#input = input;
    this.#init = init;
    this.#hasMoved = !isUrl(init.folder) && dirname(input.address) !== init.folder;
    this.#inside = join(init.folder, sep);
  }

  /** The storage for the keys that `find` gives. */
  storage(isRemote: boolean): ObjectStorage {
    return viewOfStorage(this.#input.storage, isRemote, (key) => {
      const then = this.#expected.get(key);
      return then && onRemoteVersion((now) => this.#compare(key, then, now));
    });
  }

  /** The keys by which targets are read now. A local file is checked here, and one on a server with each answer. */
  *findAll(targets: readonly string[]): Steps<Map<string, string>> {
    const keys = new Map<string, string>();
    if (targets.length > 0) this.#versions ??= yield* this.#readVersions();
    const perLane = Math.ceil(targets.length / FILES_AT_ONCE);
    const lanes = Array.from({ length: Math.min(targets.length, FILES_AT_ONCE) }, (_, n) =>
      targets.slice(n * perLane, (n + 1) * perLane),
    );
    yield* forEachTogether(lanes, (own) => this.#findEach(own, keys));
    return keys;
  }

  /** The same for a file that is to be opened whole. It gives a name that `openDataset` takes. */
  *findChecked(target: string): Steps<string> {
    const [key] = (yield* this.findAll([target])).values();
    if (!this.#expected.has(key)) return key;
    if (!(yield* this.storage(true).read(key, { range: { position: 0, length: 1 } }))) throw this.#gone(key);
    return isKey(key) ? this.#escaped(key) : key;
  }

  *#readVersions(): Steps<Map<string, FileVersion>> {
    const versions = new Map<string, FileVersion>();
    for (const [target, version] of yield* this.#init.list()) {
      if (versions.set(target, version).size % 1024 === 0) yield* pause();
    }
    return versions;
  }

  *#findEach(targets: readonly string[], keys: Map<string, string>): Steps {
    for (const target of targets) {
      if (keys.set(target, yield* this.#find(target)).size % 32 === 0) yield* pause();
    }
  }

  *#find(target: string): Steps<string> {
    const then = this.#versions?.get(target);
    if (!then) return locationOfTarget(target);
    if (!isUrl(target) && !isUrl(this.#input.address)) return yield* this.#findLocal(target, then);
    // The policy refuses this.
    if (!isUrl(target) && !this.#hasMoved) return `file://${target}`;
    const key = isUrl(target) ? target : this.#besideOnServer(target);
    this.#expected.set(key, isUrl(target) ? then : { size: then.size });
    return key;
  }

  /** An index that has moved looks first where its files would be had they moved with it. */
  *#findLocal(target: string, then: FileVersion): Steps<string> {
    const keys = this.#hasMoved ? [this.#relative(target), target] : [this.#keyOf(target)];
    let refusal: unknown;
    for (const key of keys) {
      let path: string;
      try {
        path = this.#input.storage.localPath?.(key) ?? this.#input.resolve(key);
      } catch (error) {
        refusal = error;
        continue;
      }
      const now = yield* localVersion(path, this.#calls);
      if (!now) continue;
      this.#compare(path, then, now);
      return key;
    }
    const isBeside = this.#hasMoved && isKey(keys[0]);
    throw refusal && !isBeside ? refusal : this.#gone(keys[0], refusal ? target : undefined);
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

  #compare(location: string, then: FileVersion, now: FileVersion): void {
    const difference = differenceOf(then, now);
    if (!difference) return;
    const remedy = advice({ library: 'make the index again', command: 'run "netcdf index" again' });
    const reason = `it has changed since it was indexed in ${this.#input.location}: ${difference}${remedy}`;
    throw new NetcdfError('IO', reason, { location: this.#input.storage.locationOf(location) });
  }

  /** @param original - where the file was, if the policy has kept it from being looked for there */
  #gone(key: string, original?: string): NetcdfError {
    const { storage, location } = this.#input;
    const where = storage.locationOf(key);
    const remedy = original ? `, at ${original}${advice('look for it there with {allowExternalFiles}')}` : '';
    return new NetcdfError('NOT_FOUND', `it is gone, but was indexed in ${location}${remedy}`, { location: where });
  }
}
