import { describeValue, NetcdfError } from '../../errors.js';
import { isKey } from '../../io/object-storage.js';
import type { Reference } from './reference.js';

/** The most keys of one file. Each takes about 150 bytes. */
const MAX_KEYS = 10_000_000;
/** One map of millions of keys would hold the event loop whenever it grows. */
const MAPS = 64;
const DOCUMENT = /(?:^|\/)(?:\.z(?:group|array|attrs|metadata)|zarr\.json)$/;
const MAX_KEY_LENGTH = 4096;

/** The keys of a reference set, and the folders that Zarr's documents among them form. */
export class ReferenceSet {
  /** The keys of Zarr's documents. */
  readonly documents = new Set<string>();
  /** Whether any target is on a server. */
  hasUrls = false;
  readonly #maps = Array.from({ length: MAPS }, () => new Map<string, Reference>());
  readonly #folders = new Map<string, Set<string>>();
  #size = 0;

  /** Throws unless there is room for this many more keys. */
  reserve(count: number): void {
    if (this.#size + count <= MAX_KEYS) return;
    throw new NetcdfError('TOO_LARGE', `a reference set may have at most ${MAX_KEYS} keys`);
  }

  /** Of two references with one key, the later counts. */
  add(key: string, reference: Reference): void {
    if (key.length > MAX_KEY_LENGTH) {
      throw new NetcdfError('TOO_LARGE', `a key may have at most ${MAX_KEY_LENGTH} characters`);
    }
    this.reserve(1);
    this.#size++;
    this.#mapOf(key).set(key, reference);
    if (key.charCodeAt(key.length - 1) > 0x39 && DOCUMENT.test(key)) this.#addDocument(key);
  }

  get(key: string): Reference | undefined {
    return this.#mapOf(key).get(key);
  }

  /** The documents and the folders of documents directly under a prefix. Chunks are not listed. */
  list(prefix = ''): string[] {
    return [...(this.#folders.get(prefix.replace(/(?<=[^/])$/, '/')) ?? [])].sort();
  }

  #addDocument(key: string): void {
    // A folder without a name would be its own member.
    if (!isKey(key)) throw new NetcdfError('CORRUPT', `the key ${describeValue(key)} is no path under the set's root`);
    this.documents.add(key);
    let folder = '';
    for (const name of key.split(/(?<=\/)/)) {
      this.#folders.set(folder, (this.#folders.get(folder) ?? new Set<string>()).add(name));
      folder += name;
    }
  }

  #mapOf(key: string): Map<string, Reference> {
    let hash = 0;
    for (let at = Math.max(0, key.length - 12); at < key.length; at++) hash = (hash * 31 + key.charCodeAt(at)) | 0;
    return this.#maps[hash & (MAPS - 1)];
  }
}
