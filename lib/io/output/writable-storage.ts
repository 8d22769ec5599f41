import type { Steps } from '../../steps.js';

/** The bytes of an object, in pieces. A piece may be overwritten once the next is asked for, or the call has ended. */
export interface ObjectContent {
  readonly length: number;
  pieces(): Iterable<Uint8Array>;
}

/** Bytes in memory as the content of an object. */
export function contentOf(bytes: Uint8Array): ObjectContent {
  return { length: bytes.length, pieces: () => [bytes] };
}

/** An object whose bytes are all in memory, one part after the other. */
export interface ObjectInMemory {
  readonly key: string;
  readonly parts: readonly Uint8Array[];
}

/** Makes an object's new content from its present bytes, which are `undefined` if there is no such object. */
export type ObjectChange = (present: Uint8Array | undefined) => Steps<ObjectContent>;

/**
 * Objects under one root that can be written, each with a key such as `t/c/0/0`. Readers see the old object or the
 * new one, and never a part. A prefix ends in no slash. Several calls may be under way at once.
 */
export interface WritableStorage {
  /** Whether its calls can only be awaited. */
  readonly isRemote: boolean;

  /** Comes before every other call. It refuses a target that must not be written, and removes what killed writers left. */
  begin(): Steps;
  /** The bytes of an object, or `undefined` if there is none. */
  read(key: string): Steps<Uint8Array | undefined>;
  /** The keys of all objects under a prefix, at any depth and in any order. */
  keysUnder(prefix: string): Steps<string[]>;
  /** Stores an object, in place of any other with its key. */
  put(key: string, content: ObjectContent): Steps;
  /** The same for many, where that is quicker than a `put` for each. */
  putAll?(objects: readonly ObjectInMemory[]): Steps;
  /** While no reader can see it, the folder in which each key is a file that a caller may write itself. */
  hiddenFolder?(): string | undefined;
  /** A folder on the same disk for a writer's temporary files. It goes at `close`, and when a new folder is committed. */
  scratchFolder?(): string;
  /** Changes an object without losing what another writer does to it. `change` runs again if one has come between. */
  update(key: string, change: ObjectChange): Steps;
  /** Removes those of the objects that exist. */
  remove(keys: readonly string[]): Steps;
  /** Takes a lock that all writers of this root share, unless another holds it. That of a killed writer ends by itself. */
  tryLock(): Steps<boolean>;
  unlock(): Steps;
  /**
   * Makes a new folder appear under its name, in place of the old one. The storage then goes on as one that is updated.
   * @param durable - wait until the disk has all that was written
   */
  commit(durable: boolean): Steps;
  /** Lets go, of the lock too, and removes a new folder that was not committed. Blocking, it does what it can. Never throws. */
  close(): Steps;
}

/** What a new folder of objects may replace. */
export interface NewFolder {
  /** Whether it may replace one of its own kind. An empty folder is always replaced, and anything else never. */
  readonly overwrite: boolean;
  /** Its kind, for messages, such as `a Zarr store`. */
  readonly kind: string;
  /**
   * A folder is of this kind if it has one of these keys. Readers take it for whole once it has, so where nothing can
   * be renamed they are written last, and those of an old folder are removed first.
   */
  readonly markers: readonly string[];
}

/** How the folders at one kind of location are written. Neither call touches the location. */
export interface FolderOutputs {
  create(root: string, folder: NewFolder): WritableStorage;
  /** A folder that exists. Other writers may have it open too. */
  open(root: string): WritableStorage;
}
