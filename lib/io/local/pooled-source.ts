import type { NativeFile } from '../../addon.js';
import { Limiter } from '../../concurrency.js';
import type { ByteRange, SourceRead } from '../byte-source.js';
import type { FileHandle } from './file-handle.js';
import { FileSource, type FileSourceOptions } from './file-source.js';

/** How many descriptors the open objects of all folders keep between reads. */
const MAX_HANDLES = 64;

/** Bounds the awaited reads of objects in folders, each of which needs a descriptor. */
export const objectReads = new Limiter(32);

/** The sources that may give up their descriptor, the one that has had it longest first. */
const holders = new Set<PooledSource>();

/** One of perhaps very many open files. It gives up its descriptor for others, and takes it again when it is read. */
export class PooledSource extends FileSource {
  #readsUnderWay = 0;
  #isPinned = false;

  constructor(handle: FileHandle, options: FileSourceOptions) {
    super(handle, options);
    this.#join();
  }

  /** Whoever takes this may start work in the addon at any time, so the descriptor then stays until `release`. */
  override get native(): NativeFile {
    const { native } = this.handle;
    this.#isPinned = true;
    holders.delete(this);
    return native;
  }

  override fetch(ranges: readonly ByteRange[], signal?: AbortSignal): Promise<Uint8Array[]> {
    return this.#reading(() => super.fetch(ranges, signal));
  }

  override gather(read: SourceRead, signal?: AbortSignal): Promise<void> {
    return this.#reading(() => super.gather(read, signal));
  }

  override reacquire(): void {
    super.reacquire();
    if (!this.#isPinned) this.#join();
  }

  protected override releaseHandle(): void {
    super.releaseHandle();
    this.#isPinned = false;
    holders.delete(this);
  }

  #join(): void {
    for (const holder of holders) {
      if (holders.size < MAX_HANDLES) break;
      if (holder !== this && holder.#readsUnderWay === 0) holder.releaseHandle();
    }
    holders.add(this);
  }

  #reading<T>(read: () => Promise<T>): Promise<T> {
    return objectReads.run(() => {
      this.#readsUnderWay++;
      return read().finally(() => this.#readsUnderWay--);
    });
  }
}
