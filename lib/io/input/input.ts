import { sep } from 'node:path';
import { closed } from '../bounds.js';
import type { ByteSource } from '../byte-source.js';
import type { SeenObjects } from '../local/seen-objects.js';
import { isInBucket, isUrl } from '../location.js';
import type { ObjectStorage, OwnedStorage } from '../object-storage.js';
import { type AccessOptions, AccessPolicy, type Reach } from '../policy/access-policy.js';
import type { SeenUrl } from '../seen-url.js';
import { CheckedStorage } from './checked-storage.js';
import type { SourceOptions } from './source-options.js';

/** How an input is reached, and what it may reach. */
export interface InputAccess extends SourceOptions, AccessOptions {}

/** What an `Input` is made of. */
interface Parts {
  readonly location: string;
  readonly address: string;
  readonly source?: ByteSource;
  /** By default a file if it has a source, and a folder if not. */
  readonly kind?: 'zip' | 'memory';
  /** Makes the storage of its keys, if those do not lie where its address says: in a zip archive, or in memory. */
  readonly contents?: () => OwnedStorage;
}

/** What a location has turned out to be: a file with the objects beside it, or a folder of objects. */
export class Input {
  /** The path, URL or name, as it appears in messages. */
  readonly location: string;
  /** The absolute path, or the full URL, whose password and query must stay out of messages. */
  readonly address: string;
  /** A file; or a folder of objects, on a disk or under a URL, in a zip archive, or in a map in memory. */
  readonly kind: 'file' | 'folder' | 'zip' | 'memory';
  /** The bytes of a file; `undefined` for the other kinds. */
  readonly source: ByteSource | undefined;
  /** @internal */
  readonly policy: AccessPolicy;
  readonly #contents: Parts['contents'];
  readonly #options: InputAccess;
  #storage: CheckedStorage | undefined;
  #archive: ByteSource | undefined;
  readonly #closeListeners: (() => void)[] = [];
  #isClosed = false;

  /** @internal */
  constructor({ location, address, source, kind, contents }: Parts, options: InputAccess) {
    this.location = location;
    this.address = address;
    this.kind = kind ?? (source ? 'file' : 'folder');
    this.source = source;
    this.policy = new AccessPolicy(options);
    this.#contents = contents;
    this.#options = options;
  }

  /**
   * The objects beside a file, or under a folder. In place of a key it also takes any other name that `resolve` allows,
   * such as `../a.bin`, an absolute path or a URL.
   */
  get storage(): ObjectStorage {
    return this.#checkedStorage();
  }

  /** @internal The files and URLs that have been reached through its storage, if that has been used. */
  get seenObjects(): SeenObjects | undefined {
    return this.#storage?.seen;
  }

  /**
   * The absolute path or the URL that a name in this file stands for. Throws unless the file may reach it.
   * @param reach - how far the format's names may lead if the caller has not set `allowExternalFiles`
   */
  resolve(name: string, reach: Reach = 'folder'): string {
    return this.policy.resolve(name, this.#from, reach);
  }

  /** @internal A new input for the same location with other bytes. This one stays open. */
  withSource(source: ByteSource): Input {
    const { location, address } = this;
    const input = new Input({ location, address, source, contents: this.#contents }, this.#options);
    for (const url of this.seenObjects?.urls ?? []) input.noteUrl(url);
    return input;
  }

  /** @internal Notes the version of the file on a server that its bytes, or its keys, have come from. */
  noteUrl(url: SeenUrl): void {
    this.#checkedStorage().seen.noteUrl(() => url);
  }

  /** @internal Takes over the archive whose files are its keys, to release and close it with itself. */
  adopt(archive: ByteSource): void {
    this.#archive = archive;
    this.#checkedStorage().seen.note(this.address);
  }

  /** Gives up the system's handles of the file and of the objects that are open. The next use takes them again. */
  release(): void {
    (this.source ?? this.#archive)?.release();
    this.#storage?.release();
  }

  /** @internal Has `close` call a function, before the source and the storage close. */
  onClose(listener: () => void): void {
    this.#closeListeners.push(listener);
  }

  /** @internal */
  close(): void {
    this.#isClosed = true;
    for (const listener of this.#closeListeners.splice(0)) listener();
    this.#storage?.close();
    (this.source ?? this.#archive)?.close();
  }

  #checkedStorage(): CheckedStorage {
    if (this.#isClosed) throw closed(this.location);
    const owner = { location: this.location, from: this.#from, isFile: this.source !== undefined };
    this.#storage ??= new CheckedStorage(owner, this.policy, this.#options, this.#contents?.());
    return this.#storage;
  }

  /** What names are relative to: a file's address, or a folder's with a slash at the end of its path. */
  get #from(): string {
    const { address } = this;
    if (this.source) return address;
    if (isInBucket(address)) return address.replace(/\/?$/, '/');
    if (isUrl(address)) return address.replace(/\/?(?=[?#]|$)/, '/');
    return address.endsWith(sep) ? address : `${address}${sep}`;
  }
}
