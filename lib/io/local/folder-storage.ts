import { type Dirent, lstatSync, type Stats, statSync } from 'node:fs';
import { lstat, stat } from 'node:fs/promises';
import { dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { inContext, NetcdfError } from '../../errors.js';
import { pause, type Steps, within } from '../../steps.js';
import { checkWithin, closed } from '../bounds.js';
import type { ByteSource } from '../byte-source.js';
import { checkReadSize, type ObjectReadOptions, type OwnedStorage, rangeOf } from '../object-storage.js';
import { OpenSources } from '../open-sources.js';
import { FileHandle, systemCodeOf } from './file-handle.js';
import { type FileSourceOptions, uninitialised } from './file-source.js';
import { listFolder } from './folder-entries.js';
import { PacedCalls } from './paced-calls.js';
import { objectReads, PooledSource } from './pooled-source.js';
import type { SeenObjects } from './seen-objects.js';
import { ABSENT, stampOf } from './stamp.js';

const NO_SUCH_PATH = ['ENOENT', 'ENOTDIR'];

/** The files in and under a folder on a disk. */
export class FolderStorage implements OwnedStorage {
  readonly location: string;
  readonly isRemote = false;
  readonly #root: string;
  /** The root as the start of a path. */
  readonly #inside: string;
  readonly #options: FileSourceOptions;
  readonly #seen: SeenObjects;
  readonly #opened = new OpenSources();
  readonly #calls = new PacedCalls();
  #isClosed = false;

  constructor(root: string, options: FileSourceOptions, seen: SeenObjects) {
    this.#root = resolve(root);
    this.#inside = join(this.#root, sep);
    this.location = this.#root;
    this.#options = options;
    this.#seen = seen;
  }

  locationOf(key: string): string {
    return this.addressOf(key);
  }

  addressOf(key: string): string {
    return isAbsolute(key) ? key : join(this.#root, key);
  }

  localPath(key: string): string {
    if (this.#isClosed) throw closed(this.location);
    // A key needs no tidying, which would take as long as reading a small file.
    return isAbsolute(key) ? key : this.#inside + key;
  }

  read(key: string, options: ObjectReadOptions = {}): Steps<Uint8Array | undefined> {
    return within(objectReads, this.#read(this.addressOf(key), options));
  }

  open(key: string): Steps<ByteSource | undefined> {
    return within(objectReads, this.#open(this.addressOf(key)));
  }

  *list(prefix = ''): Steps<string[]> {
    if (this.#isClosed) throw closed(this.location);
    const folder = this.addressOf(prefix);
    this.#seen.note(folder);
    const names: string[] = [];
    const links: string[] = [];
    const take = (entry: Dirent) =>
      entry.isSymbolicLink() ? links.push(entry.name) : names.push(entry.isDirectory() ? `${entry.name}/` : entry.name);
    try {
      yield* listFolder(folder, (page) => page.forEach(take), NO_SUCH_PATH);
      for (const name of links)
        names.push((yield* this.#statsOf(join(folder, name)))?.isDirectory() ? `${name}/` : name);
    } catch (error) {
      throw inContext(error, { location: folder });
    }
    if (names.length === 0) yield* this.#checkAbsence(folder);
    return names.sort();
  }

  release(): void {
    this.#opened.release();
  }

  close(): void {
    this.#isClosed = true;
    this.#opened.close();
  }

  *#open(path: string): Steps<ByteSource | undefined> {
    const handle = yield* this.#openHandle(path);
    return handle && this.#opened.add(new PooledSource(handle, this.#options));
  }

  *#read(path: string, options: ObjectReadOptions): Steps<Uint8Array | undefined> {
    const handle = yield* this.#openHandle(path);
    if (!handle) return undefined;
    try {
      const { size } = handle.stats;
      const { position, length } = rangeOf(options, size);
      checkWithin({ location: path, size }, position, length);
      checkReadSize(length, options, path);
      const bytes = uninitialised(length);
      yield* this.#calls.step(
        length,
        () => handle.readSync(bytes, position),
        () => handle.read(bytes, position),
      );
      return bytes;
    } catch (error) {
      throw inContext(error, { location: path });
    } finally {
      handle.close();
    }
  }

  /** A folder is no object, as a prefix is none in an object store. */
  *#openHandle(path: string): Steps<FileHandle | undefined> {
    yield* pause();
    if (this.#isClosed) throw closed(this.location);
    const { io = 'auto' } = this.#options;
    try {
      const handle = yield* this.#calls.step(
        0,
        () => FileHandle.openSync(path, io),
        () => FileHandle.open(path, io),
      );
      this.#seen.note(path, () => stampOf(handle.stats));
      return handle;
    } catch (error) {
      const code = systemCodeOf(error) ?? '';
      if (NO_SUCH_PATH.includes(code)) yield* this.#checkAbsence(path);
      else if (code !== 'EISDIR') throw error;
      this.#seen.note(path, code === 'EISDIR' ? undefined : () => ABSENT);
      return undefined;
    }
  }

  /**
   * The system also reports no such file behind a link that leads nowhere, and in a folder that has been moved. Both
   * mean that data is lost, and a caller would take fill values for it.
   */
  *#checkAbsence(path: string): Steps {
    for (let at = path; ; at = dirname(at)) {
      const found = yield* this.#statsOf(at, false);
      if (found?.isSymbolicLink() && !(yield* this.#statsOf(at)))
        throw new NetcdfError('IO', 'this is a symbolic link that leads nowhere', { location: at });
      if (found) return;
      if (at === this.#root || at === dirname(at))
        throw new NetcdfError('IO', 'the folder has been moved or removed since it was opened', { location: at });
    }
  }

  /** `undefined` only if there is no such path. */
  *#statsOf(path: string, followsLinks = true): Steps<Stats | undefined> {
    try {
      return yield* this.#calls.step(
        0,
        () => (followsLinks ? statSync : lstatSync)(path, { throwIfNoEntry: false }),
        () => (followsLinks ? stat : lstat)(path),
      );
    } catch (error) {
      if (NO_SUCH_PATH.includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
      throw inContext(error, { location: path });
    }
  }
}
