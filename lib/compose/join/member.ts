import { mayBlock } from '../../concurrency.js';
import { advice, inContext, NetcdfError } from '../../errors.js';
import type { OpenedDataset } from '../../formats/provider.js';
import { FileHandle } from '../../io/local/file-handle.js';
import type { SeenObjects } from '../../io/local/seen-objects.js';
import { sizeIn, stamp, stampOf, stampSync } from '../../io/local/stamp.js';
import { isUrl, withoutSecrets } from '../../io/location.js';
import type { FileModel } from '../../model/file-model.js';
import { run, runSync, type Steps, step, within } from '../../steps.js';
import type { Scope } from './scope.js';

/** A member's metadata. One that is shown as its file has it also has that file's provider and format. */
export type MemberModel = FileModel & Partial<Pick<OpenedDataset, 'iosp' | 'format'>>;

/** Work on a member's metadata and stored values, which are valid only until it ends. */
export type Use<T> = (file: MemberModel) => Steps<T>;

/** One of the datasets that an aggregation is made of. */
export interface Member {
  /** As messages show it. */
  readonly location: string;
  /** Opens it for one use, and closes it. */
  visit<T>(use: Use<T>): Steps<T>;
  /** Takes it from the cache for one use, and leaves it there. */
  lease<T>(use: Use<T>): Steps<T>;
  /** Opens just its bytes for one use. Only a local file that no document edits has this. */
  readonly visitBytes?: (<T>(use: (handle: FileHandle) => Steps<T>) => Steps<T>) | undefined;
  /** Present for a local file. The size is 0 until it has been seen. */
  readonly localFile?: { readonly path: string; readonly size: number; readonly isOpen: boolean } | undefined;
}

/** A member that holds no file of its own, and so can stay in memory. */
export function residentMember(model: FileModel): Member {
  return { location: model.location, visit: (use) => use(model), lease: (use) => use(model) };
}

/** How a member differs from the file at its location. */
interface MemberOptions {
  /** What messages call it; by default its location. */
  readonly name?: string;
  /** Whether it shows something other than what the file's own header says. */
  readonly isEdited?: boolean;
  /** Gives what it shows of the open file, if that is not the file itself. */
  readonly edit?: (file: OpenedDataset) => FileModel;
}

/** A file that stays in the cache is edited only once. */
const editedForms = new WeakMap<OpenedDataset, FileModel>();

/** A member that is a file, open only while it is used or cached. It must stay as it was when it was first seen. */
export class FileMember implements Member {
  readonly location: string;
  readonly #scope: Scope;
  readonly #open: (location: string) => Steps<OpenedDataset>;
  readonly #path: string;
  readonly #isLocal: boolean;
  readonly #isEdited: boolean;
  readonly #edit: MemberOptions['edit'];
  #stamp: string | undefined;
  /** The objects that were read while it was first open, which are those that its place in the whole rests on. */
  #firstSeen: readonly SeenObjects[] | undefined;

  /** @param location - a URL or an absolute path */
  constructor(
    scope: Scope,
    location: string,
    open: (location: string) => Steps<OpenedDataset>,
    { name, isEdited = false, edit }: MemberOptions = {},
  ) {
    scope.policy.check(location);
    this.#scope = scope;
    this.#open = open;
    this.#path = location;
    this.#isLocal = !isUrl(location);
    this.#isEdited = isEdited;
    this.#edit = edit;
    this.location = name ?? withoutSecrets(location);
    scope.watch(this);
  }

  /** Its absolute path, or its full URL, which may hold secrets. */
  get address(): string {
    return this.#path;
  }

  get visitBytes(): Member['visitBytes'] {
    return this.#isEdited || !this.#isLocal ? undefined : this.#visitBytes;
  }

  get localFile(): Member['localFile'] {
    if (!this.#isLocal) return undefined;
    return { path: this.#path, size: sizeIn(this.#stamp), isOpen: this.#scope.cache.holds(this) };
  }

  *visit<T>(use: Use<T>): Steps<T> {
    return yield* this.#using(yield* this.openUnchanged(), use);
  }

  lease<T>(use: Use<T>): Steps<T> {
    return within(this.#scope.reads, this.#lease(use));
  }

  hasChanged(): boolean {
    return this.#stamp !== undefined && this.#differs(stampSync(this.#path));
  }

  close(): void {
    this.#scope.cache.remove(this);
  }

  *#lease<T>(use: Use<T>): Steps<T> {
    const scope = this.#scope;
    const location = this.#path;
    scope.checkOpen();
    // The cache looks at the file, and at those of its objects that the copy in the cache has read.
    this.#checkUnchanged(this.#stamp);
    const file = yield* step(
      () => scope.cache.acquireSync(location, { key: this, open: () => runSync(this.openUnchanged()) }),
      (signal) =>
        scope.cache.acquire(location, { key: this, keepsVersion: true, open: () => run(this.openUnchanged(), signal) }),
    );
    return yield* this.#using(file, (opened) => {
      scope.hold(this);
      return use(opened);
    });
  }

  *#visitBytes<T>(use: (handle: FileHandle) => Steps<T>): Steps<T> {
    const work = this.#usingBytes(use);
    return this.#isBrief ? runSync(work) : yield* within(this.#scope.reads, work);
  }

  *#usingBytes<T>(use: (handle: FileHandle) => Steps<T>): Steps<T> {
    const scope = this.#scope;
    scope.checkOpen();
    scope.policy.check(this.#path);
    const handle = yield* this.#openHandle();
    try {
      const now = stampOf(handle.stats);
      this.#checkUnchanged(now);
      this.#stamp ??= now;
      return yield* use(handle);
    } catch (error) {
      throw inContext(error, { location: this.location });
    } finally {
      handle.close();
    }
  }

  /** Whether any work on the file takes less time than handing it to other threads would. */
  get #isBrief(): boolean {
    return this.#isLocal && mayBlock(sizeIn(this.#stamp));
  }

  *#openHandle(): Steps<FileHandle> {
    const { io = 'auto' } = this.#scope.options;
    try {
      return yield* step(
        () => FileHandle.openSync(this.#path, io),
        () => FileHandle.open(this.#path, io),
      );
    } catch (error) {
      this.#checkUnchanged(stampSync(this.#path));
      throw error;
    }
  }

  #differs(now: string | undefined): boolean {
    return now !== (this.#stamp ?? now) || (this.#firstSeen?.some((seen) => seen.hasChanged()) ?? false);
  }

  #checkUnchanged(now: string | undefined): void {
    if (this.#differs(now)) throw this.#changed();
  }

  /** A server tells the version of a file only as that is opened. */
  #checkSameUrls(file: OpenedDataset): void {
    const differs = (first: SeenObjects) => file.seenObjects().some((seen) => seen.contradicts(first));
    if (!this.#firstSeen?.some(differs)) return;
    file.close();
    throw this.#changed();
  }

  #changed(): NetcdfError {
    this.#scope.expires = 0;
    const remedy = advice({ library: 'call sync(), or open that again', command: 'run the command again' });
    const reason = `it has been changed or removed since the dataset was opened${remedy}`;
    return new NetcdfError('IO', reason, { location: this.location });
  }

  *#using<T>(file: OpenedDataset, use: Use<T>): Steps<T> {
    try {
      // A document may name URLs, which can only be awaited.
      const isOneFile = !this.#isEdited && file.format !== undefined;
      const work = use(this.#shown(file));
      return isOneFile && this.#isBrief ? runSync(work) : yield* work;
    } catch (error) {
      throw inContext(error, { location: this.location });
    } finally {
      file.close();
    }
  }

  #shown(file: OpenedDataset): MemberModel {
    if (!this.#edit) return file;
    const shown = editedForms.get(file) ?? this.#edit(file);
    editedForms.set(file, shown);
    return shown;
  }

  /** Opens it for a caller that will close it. */
  *openUnchanged(): Steps<OpenedDataset> {
    const location = this.#path;
    const now = yield* step(
      () => stampSync(location),
      () => stamp(location),
    );
    this.#checkUnchanged(now);
    const file = yield* this.#open(location);
    this.#checkSameUrls(file);
    file.setLocation(this.location);
    this.#stamp = now;
    this.#firstSeen ??= file.seenObjects();
    return file;
  }
}
