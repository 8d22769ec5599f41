import { dirname, parse } from 'node:path';
import { inContext, invalidArgument } from '../../errors.js';
import type { Steps } from '../../steps.js';
import { closed } from '../bounds.js';
import type { ByteSource } from '../byte-source.js';
import { SeenObjects } from '../local/seen-objects.js';
import { stampOf } from '../local/stamp.js';
import { bucketOf, isInBucket, isUrl, withoutSecrets } from '../location.js';
import { isKey, notAKey, type ObjectReadOptions, type OwnedStorage, type ReadFile } from '../object-storage.js';
import { type AccessPolicy, isInFolderOf, optionsFor } from '../policy/access-policy.js';
import { AllowedFolders } from '../policy/rules.js';
import { schemeOf } from './schemes.js';
import type { SourceOptions } from './source-options.js';

/** The file or the folder whose keys these are. */
interface Owner {
  readonly location: string;
  /** Its absolute path or its URL; that of a folder ends in a slash. */
  readonly from: string;
  readonly isFile: boolean;
}

/** The storage that a provider is given. It passes each name through the policy, and on to the storage that has it. */
export class CheckedStorage implements OwnedStorage {
  readonly seen = new SeenObjects();
  readonly #owner: Owner;
  readonly #policy: AccessPolicy;
  readonly #options: SourceOptions;
  readonly #own: OwnedStorage;
  /** For names that are not keys: one storage for this machine, and one for each server. */
  readonly #others = new Map<string, OwnedStorage>();
  #realFolder: AllowedFolders | undefined;
  #isClosed = false;

  /** @param contents - the storage of its keys, unless that is the one at the owner's address */
  constructor(owner: Owner, policy: AccessPolicy, options: SourceOptions, contents?: OwnedStorage) {
    this.#owner = owner;
    this.#policy = policy;
    // The signal is that of the call that opened the file, and the storage outlives that call.
    this.#options = { ...options, signal: undefined };
    this.#own = contents ?? schemeOf(owner.from).storageAt(folderOf(owner), this.#options, this.seen);
  }

  get location(): string {
    return this.#own.location;
  }

  get isRemote(): boolean {
    return this.#own.isRemote;
  }

  locationOf(key: string): string {
    return isKey(key) ? this.#own.locationOf(key) : withoutSecrets(key);
  }

  *read(name: string, options: ObjectReadOptions = {}): Steps<Uint8Array | undefined> {
    checkReadOptions(options);
    const [storage, key] = this.#find(name);
    return yield* storage.read(key, options);
  }

  *open(name: string): Steps<ByteSource | undefined> {
    const [storage, key] = this.#find(name);
    const source = yield* storage.open(key);
    if (this.#isClosed) throw closed(this.#owner.location);
    return source;
  }

  localPath(name: string): string | undefined {
    const [storage, key] = this.#find(name);
    return storage.localPath?.(key);
  }

  /** @internal */
  noteRead(file: ReadFile): void {
    this.seen.note(file.path, () => stampOf(file));
  }

  *list(prefix = ''): Steps<string[]> {
    const [storage, key] = this.#find(typeof prefix === 'string' ? prefix.replace(/(?<=[^/])\/$/, '') : prefix, true);
    const names = yield* storage.list(key);
    // What may not be opened is not shown either.
    return this.#policy.checksLocations ? names.filter((name) => this.#mayShow(storage, key, name)) : names;
  }

  release(): void {
    for (const storage of [this.#own, ...this.#others.values()]) storage.release();
  }

  close(): void {
    this.#isClosed = true;
    for (const storage of [this.#own, ...this.#others.values()]) storage.close();
  }

  /** The storage that has a name's object, and the key under which it has it. Throws unless the policy allows it. */
  #find(name: string, mayBeRoot = false): [OwnedStorage, string] {
    try {
      if (this.#isClosed) throw closed(this.#owner.location);
      if (typeof name !== 'string' || (name === '' && !mayBeRoot)) throw notAKey(name, this.#owner.location);
      if (name !== '' && !isKey(name)) return this.#findElsewhere(name);
      this.#checkKey(name);
      return [this.#own, name];
    } catch (error) {
      throw inContext(error, { location: this.#owner.location });
    }
  }

  #checkKey(key: string): void {
    const policy = this.#policy;
    if (policy.forbidsExternalFiles && (this.#owner.isFile || this.#leavesByLink(key))) throw policy.refusal(key);
    if (policy.checksLocations && this.#own.addressOf) policy.check(this.#own.addressOf(key));
  }

  #leavesByLink(key: string): boolean {
    if (this.#own.isRemote || !this.#own.addressOf) return false;
    this.#realFolder ??= new AllowedFolders([this.#owner.from]);
    return this.#realFolder.find(this.#own.addressOf(key)) === undefined;
  }

  #findElsewhere(name: string): [OwnedStorage, string] {
    const { from, location } = this.#owner;
    const address = this.#policy.resolve(name, from);
    // No path leads into an archive or into memory, so the object would seem to be absent.
    if (!this.#own.addressOf && isInFolderOf(from, address)) throw notAKey(name, location);
    const root = rootOf(address);
    const storage =
      this.#others.get(root) ?? schemeOf(root).storageAt(root, optionsFor(root, from, this.#options), this.seen);
    this.#others.set(root, storage);
    return [storage, address];
  }

  #mayShow(storage: OwnedStorage, prefix: string, name: string): boolean {
    try {
      const key = `${prefix === '' ? '' : `${prefix}/`}${name.replace(/\/$/, '')}`;
      if (storage.addressOf) this.#policy.check(storage.addressOf(key));
      return true;
    } catch {
      return false;
    }
  }
}

/** The folder of a file on a server keeps the query, which may be a token for all that is in it. */
function folderOf({ from, isFile }: Owner): string {
  if (!isFile) return from;
  if (isInBucket(from)) return from.slice(0, from.lastIndexOf('/') + 1);
  return isUrl(from) ? `${new URL('.', from).href}${new URL(from).search}` : dirname(from);
}

/** The root of the file system or of the server that an address is on. It keeps a user's name and password. */
function rootOf(address: string): string {
  if (!isUrl(address)) return parse(address).root;
  if (isInBucket(address)) return bucketOf(address);
  if (URL.canParse(address)) return new URL('/', address).href;
  throw invalidArgument('a name in the file', 'a path or a URL', withoutSecrets(address));
}

function checkReadOptions({ range, last, maxBytes = 0 }: ObjectReadOptions): void {
  const isCount = (value: number) => Number.isSafeInteger(value) && value >= 0;
  if (!(maxBytes >= 0)) throw invalidArgument('maxBytes', 'a number of 0 or more', maxBytes);
  if (last !== undefined && (range || !isCount(last) || last === 0))
    throw invalidArgument('last', 'a whole number of 1 or more, without a range', last);
  if (range && !(isCount(range.position) && isCount(range.length)))
    throw invalidArgument('range', 'a position and a length, both whole numbers of 0 or more', range);
}
