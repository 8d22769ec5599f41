import { invalidArgument } from '../errors.js';
import { atOnce, type Steps } from '../steps.js';
import { closed } from './bounds.js';
import type { ByteSource } from './byte-source.js';
import { KeyIndex } from './key-index.js';
import { MemorySource } from './memory-source.js';
import { checkReadSize, isKey, notAKey, type ObjectReadOptions, type OwnedStorage, rangeOf } from './object-storage.js';
import { OpenSources } from './open-sources.js';

/** Bytes that a caller holds. */
export type Bytes = ArrayBufferView | ArrayBufferLike;

/** A view of a caller's bytes; `undefined` for anything else. */
export function viewOf(data: unknown): ArrayBufferView | undefined {
  if (ArrayBuffer.isView(data)) return data;
  return data instanceof ArrayBuffer || data instanceof SharedArrayBuffer ? new DataView(data) : undefined;
}

/** Objects that are already in memory. Their bytes are not copied, and later changes of the map are not seen. */
export class MemoryStorage implements OwnedStorage {
  readonly location: string;
  readonly isRemote = false;
  #objects: Map<string, MemorySource> | undefined = new Map();
  readonly #index = new KeyIndex();
  readonly #opened = new OpenSources();

  constructor(location: string, objects: ReadonlyMap<string, Bytes>) {
    this.location = location;
    for (const [key, data] of objects) {
      if (typeof key !== 'string' || !isKey(key)) throw notAKey(key, location);
      const view = viewOf(data);
      if (!view) throw invalidArgument(`the object "${key}"`, 'a Buffer, a typed array or an ArrayBuffer', data);
      this.#objects?.set(key, new MemorySource(this.locationOf(key), view));
    }
  }

  locationOf(key: string): string {
    return `${this.location}/${key}`;
  }

  read(key: string, options: ObjectReadOptions = {}): Steps<Uint8Array | undefined> {
    return atOnce(() => {
      const object = this.#all.get(key);
      if (!object) return undefined;
      const { position, length } = rangeOf(options, object.size);
      checkReadSize(length, options, object.location);
      return object.bytes(position, length).slice();
    });
  }

  open(key: string): Steps<ByteSource | undefined> {
    return atOnce(() => {
      const object = this.#all.get(key);
      return object && this.#opened.add(new MemorySource(object.location, object.native));
    });
  }

  list(prefix = ''): Steps<string[]> {
    return this.#index.namesUnder(prefix, this.#all.keys());
  }

  release(): void {}

  close(): void {
    this.#opened.close();
    this.#objects = undefined;
  }

  get #all(): Map<string, MemorySource> {
    if (!this.#objects) throw closed(this.location);
    return this.#objects;
  }
}
