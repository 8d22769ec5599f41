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

  constructor(handle: FileHandle, options: FileSourceOptions, location?: string) {
    super(handle, options, location);
    this.#join();
  }

  /** Whoever took this could start work in the addon at any time, and the descriptor could then never be given up. */
  override get native(): undefined {
    return undefined;
  }

  override fetch(ranges: readonly ByteRange[], signal?: AbortSignal): Promise<Uint8Array[]> {
    return this.#reading(() => super.fetch(ranges, signal));
  }

  override gather(read: SourceRead, signal?: AbortSignal): Promise<void> {
    return this.#reading(() => super.gather(read, signal));
  }

  override reacquire(): void {
    super.reacquire();
    this.#join();
  }

  protected override releaseHandle(): void {
    super.releaseHandle();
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
