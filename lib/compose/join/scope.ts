import type { ConventionOptions } from '../../cf/conventions/convention.js';
import { Limiter } from '../../concurrency.js';
import type { MemberOpenOptions, OpenedDataset, ProviderContext, ProviderOptions } from '../../formats/provider.js';
import { closed } from '../../io/bounds.js';
import { AccessPolicy } from '../../io/policy/access-policy.js';
import type { FileModel } from '../../model/file-model.js';
import type { Steps } from '../../steps.js';
import type { JoinOptions } from '../input-options.js';

/** How a dataset that is made of other files reaches them. */
export interface CollectionOptions extends ProviderOptions, JoinOptions, ConventionOptions {
  /** Whether a type's default fill counts as missing where there is no `_FillValue`. True by default. */
  readonly defaultFill?: boolean;
}

/** What a dataset needs of the `FileCache` that keeps its members open between reads. */
export interface MemberCache {
  acquireSync(location: string, how: { key: unknown; open(): OpenedDataset }): OpenedDataset;
  acquire(
    location: string,
    how: { key: unknown; open(): Promise<OpenedDataset>; keepsVersion?: boolean },
  ): Promise<OpenedDataset>;
  holds(key: unknown): boolean;
  remove(key: unknown): void;
}

const READS_AT_ONCE = 32;
/** How many members are named that give one and the same warning. */
const MEMBERS_NAMED = 3;

/** What one open dataset holds: its members, and the means to tell whether they have changed. */
export class Scope {
  readonly file: FileModel;
  readonly options: CollectionOptions;
  readonly policy: AccessPolicy;
  readonly cache: MemberCache;
  /** A file that is being read is never closed, so the reads that one dataset has under way are limited. */
  readonly reads = new Limiter(READS_AT_ONCE);
  /** When a cache must no longer hand the dataset out, in milliseconds since 1970. */
  expires = Number.POSITIVE_INFINITY;
  readonly #held = new Set<{ close(): void }>();
  readonly #watched: { hasChanged(): boolean }[] = [];
  readonly #toldByText = new Map<string, Set<string>>();
  readonly #context: ProviderContext;
  #isClosed = false;

  constructor(file: FileModel, context: ProviderContext) {
    this.file = file;
    this.#context = context;
    this.options = context.options;
    this.policy = new AccessPolicy(context.options);
    // Every call that opens a dataset of several files puts a cache among its options.
    this.cache = (context.options as { cache: MemberCache }).cache;
  }

  /** Opens a member, now or for a later read. */
  open(location: string, options: MemberOpenOptions): Steps<OpenedDataset> {
    return this.#context.openDataset(location, { ...options, onWarning: this.#warnOfMember });
  }

  /** Whether a provider recognises a local folder. */
  isFolderDataset(path: string): Steps<boolean> {
    return this.#context.isFolderDataset(path);
  }

  readonly warn = (message: string): void => this.file.warn(message);

  /** Passes on a member's own warning, which starts with its location. A long series would give thousands alike. */
  readonly #warnOfMember = (warning: string): void => {
    const text = warning.slice(warning.indexOf(': ') + 2);
    const told = this.#toldByText.get(text) ?? new Set();
    this.#toldByText.set(text, told);
    if (told.size < MEMBERS_NAMED) told.add(warning);
    this.warn(told.has(warning) ? warning : `in more files too: ${text}`);
  };

  /** Closes something along with the dataset. */
  hold<T extends { close(): void }>(resource: T): T {
    if (this.#isClosed) resource.close();
    this.checkOpen();
    this.#held.add(resource);
    return resource;
  }

  watch(subject: { hasChanged(): boolean }): void {
    this.#watched.push(subject);
  }

  hasChanged(): boolean {
    return this.#watched.some((subject) => subject.hasChanged());
  }

  checkOpen(): void {
    if (this.#isClosed) throw closed(this.file.location);
  }

  close(): void {
    this.#isClosed = true;
    for (const resource of this.#held) resource.close();
    this.#held.clear();
  }
}
