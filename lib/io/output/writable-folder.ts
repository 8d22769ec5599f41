import {
  chmodSync,
  existsSync,
  linkSync,
  mkdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  type Stats,
  statSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { NativeFileContent } from '../../addon.js';
import { NetcdfError } from '../../errors.js';
import { pause, type Steps, step } from '../../steps.js';
import { FileHandle, systemCodeOf } from '../local/file-handle.js';
import { isSameFile, uninitialised } from '../local/file-source.js';
import { FolderLock } from './folder-lock.js';
import { entriesUnder, syncingPath, writingFiles } from './folder-steps.js';
import { changedUnderWriter, isStillNamed } from './intact-file.js';
import { followLinks } from './pending-file.js';
import { NEW_FOLDER, removingAbandonedFiles } from './pending-names.js';
import { checkReplaceable, replaceFolder } from './replace-folder.js';
import { WorkFolder } from './work-folder.js';
import type {
  FolderOutputs,
  NewFolder,
  ObjectChange,
  ObjectContent,
  ObjectInMemory,
  WritableStorage,
} from './writable-storage.js';
import { LockSlot } from './writer-locks.js';

/** What the work folders of a folder's updaters are named after. They lie inside it, where they may surely write. */
const UPDATE_NAME = 'netcdf-update';

/** How folders on a disk are written. */
export const LOCAL_FOLDERS: FolderOutputs = {
  create: (root, folder) => new WritableFolder(root, folder),
  open: (root) => new WritableFolder(root),
};

/**
 * The files under a folder on a disk. A new folder is built under a hidden name. In one that has its name, each file
 * is written under a hidden name and then renamed.
 */
class WritableFolder implements WritableStorage {
  readonly isRemote = false;
  #target: string;
  /** Present until a new folder has its name. */
  #new: NewFolder | undefined;
  #work: WorkFolder | undefined;
  /** Of the folder that is updated. */
  #stats: Stats | undefined;
  #lock: FolderLock | undefined;
  #temporaryFiles = 0;
  /** The keys that were written under the folder's own name, and may not be on the disk yet. */
  readonly #unsynced = new Set<string>();

  constructor(root: string, folder?: NewFolder) {
    this.#target = resolve(root);
    this.#new = folder;
  }

  *begin(): Steps {
    this.#target = followLinks(this.#target);
    yield* removingAbandonedFiles(this.#workTarget);
    if (!this.#new) {
      this.#stats = statSync(this.#target);
      return;
    }
    const existing = checkReplaceable(this.#target, this.#new);
    mkdirSync(this.#root);
    if (existing) chmodSync(this.#root, existing.mode & 0o7777);
  }

  hiddenFolder(): string | undefined {
    return this.#new && this.#root;
  }

  scratchFolder(): string {
    this.#work ??= new WorkFolder(this.#workTarget);
    return this.#work.path;
  }

  *read(key: string): Steps<Uint8Array | undefined> {
    const handle = this.#open(key, false);
    try {
      return handle && (yield* bytesOf(handle));
    } finally {
      handle?.close();
    }
  }

  *keysUnder(prefix: string): Steps<string[]> {
    return (yield* entriesUnder(join(this.#root, prefix))).files.map((name) => join(prefix, name));
  }

  *put(key: string, content: ObjectContent): Steps {
    if (this.#new) return yield* writingPieces(this.#root, key, content);
    this.#moveIn(yield* this.#writingAside(content), key);
  }

  *putAll(objects: readonly ObjectInMemory[]): Steps {
    const files = objects.map(({ key, parts }): NativeFileContent => {
      return { name: this.#new ? key : this.#temporaryName(), position: 0, parts };
    });
    yield* writingFiles(this.#new ? this.#root : this.scratchFolder(), files);
    for (let n = 0; !this.#new && n < files.length; n++) {
      this.#moveIn(join(this.scratchFolder(), files[n].name), objects[n].key);
      yield* pause();
    }
  }

  *update(key: string, change: ObjectChange): Steps {
    if (this.#new) return yield* this.put(key, yield* change(yield* this.read(key)));
    for (let isDone = false; !isDone; ) {
      // While it is open, no other file can get its number and pass for it.
      const present = this.#open(key, true);
      try {
        const path = yield* this.#writingAside(yield* change(present && (yield* bytesOf(present))));
        // The old file holds values that a power cut must not take.
        if (present) yield* syncingPath(path);
        isDone = present ? this.#replace(present, path, key) : this.#claim(path, key);
        rmSync(path, { force: true });
      } finally {
        present?.close();
      }
    }
  }

  *remove(keys: readonly string[]): Steps {
    if (!this.#new) this.#checkNotLost();
    for (const key of keys) {
      rmSync(join(this.#root, key), { force: true });
      this.#unsynced.delete(key);
      for (let folder = dirname(key); folder !== '.' && removeIfEmpty(join(this.#root, folder)); )
        folder = dirname(folder);
      yield* pause();
    }
  }

  *tryLock(): Steps<boolean> {
    yield* pause();
    this.#lock ??= FolderLock.take(this.#root);
    return this.#lock !== undefined;
  }

  *unlock(): Steps {
    this.#lock?.release();
    this.#lock = undefined;
    yield* pause();
  }

  *commit(durable: boolean): Steps {
    if (durable) yield* this.#syncing(this.#new ? yield* this.keysUnder('') : [...this.#unsynced]);
    this.#work?.checkIntact();
    if (!this.#new) return this.#checkNotLost();
    replaceFolder(this.#root, this.#target, this.scratchFolder(), this.#new);
    this.#new = undefined;
    this.#stats = statSync(this.#target);
    if (durable) yield* syncingPath(dirname(this.#target));
    yield* this.#removingWork();
  }

  *close(): Steps {
    try {
      yield* this.unlock();
      yield* this.#removingWork();
    } catch {
      // The next writer of this folder removes what is left.
    }
  }

  get #root(): string {
    return this.#new ? join(this.scratchFolder(), NEW_FOLDER) : this.#target;
  }

  get #workTarget(): string {
    return this.#new ? this.#target : join(this.#target, UPDATE_NAME);
  }

  *#removingWork(): Steps {
    const work = this.#work;
    this.#work = undefined;
    if (work) yield* work.removing();
  }

  #open(key: string, writable: boolean): FileHandle | undefined {
    try {
      return FileHandle.openSync(join(this.#root, key), 'pread', writable);
    } catch (error) {
      if (systemCodeOf(error) !== 'ENOENT') throw error;
      return undefined;
    }
  }

  #temporaryName(): string {
    return String(this.#temporaryFiles++);
  }

  *#writingAside(content: ObjectContent): Steps<string> {
    const name = this.#temporaryName();
    yield* writingPieces(this.scratchFolder(), name, content);
    return join(this.scratchFolder(), name);
  }

  #moveIn(path: string, key: string, move = renameSync): void {
    const target = join(this.#target, key);
    this.#checkNotLost();
    if (!existsSync(dirname(target))) mkdirSync(dirname(target), { recursive: true });
    move(path, target);
    this.#unsynced.add(key);
  }

  /** Replaces a file unless another writer has done so, or is about to. The lock ends when the file is closed. */
  #replace(present: FileHandle, path: string, key: string): boolean {
    if (!present.native.lock(LockSlot.replace, 'exclusive') || !isStillNamed(present.path, present)) return false;
    this.#moveIn(path, key);
    return true;
  }

  /** Unlike a rename, a link fails if someone has taken the name meanwhile. */
  #claim(path: string, key: string): boolean {
    try {
      this.#moveIn(path, key, linkSync);
    } catch {
      if (existsSync(join(this.#target, key))) return false;
      // Some file systems have no links.
      this.#moveIn(path, key);
    }
    return true;
  }

  *#syncing(keys: readonly string[]): Steps {
    const paths = new Set(['.']);
    for (const key of keys) for (let path = key; !paths.has(path); path = dirname(path)) paths.add(path);
    for (const path of paths) yield* syncingPath(join(this.#root, path));
    this.#unsynced.clear();
  }

  #checkNotLost(): void {
    const named = statSync(this.#target, { throwIfNoEntry: false });
    if (!named || !isSameFile(named, this.#stats as Stats))
      throw changedUnderWriter(named ? 'replaced' : 'deleted or moved');
  }
}

function* writingPieces(folder: string, name: string, content: ObjectContent): Steps {
  let position = 0;
  for (const piece of content.pieces()) {
    yield* writingFiles(folder, [{ name, position, parts: [piece] }]);
    position += piece.length;
  }
  if (position !== content.length)
    throw new NetcdfError('IO', `${name} has ${position} of its ${content.length} bytes`);
}

/** Each form reads into memory of its own, since a blocking caller may take over while the other is under way. */
function bytesOf(handle: FileHandle): Steps<Uint8Array> {
  const blocking = () => {
    const bytes = uninitialised(handle.stats.size);
    handle.readSync(bytes, 0);
    return bytes;
  };
  return step(blocking, async () => {
    const bytes = uninitialised(handle.stats.size);
    await handle.read(bytes, 0);
    return bytes;
  });
}

function removeIfEmpty(folder: string): boolean {
  try {
    rmdirSync(folder);
    return true;
  } catch {
    return false;
  }
}
