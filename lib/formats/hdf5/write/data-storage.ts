import type { ChunkSink, RawChunk } from '../../../chunks/index.js';
import { pause, type Steps } from '../../../steps.js';
import type { StoredLayout } from './messages.js';

/** Where one dataset's elements are kept. Every layout is written as chunks, so that all go through one pipeline. */
export interface DataStorage extends ChunkSink {
  readonly chunkShape: readonly number[];
  /** Whether anything has been put since the last commit. */
  readonly isChanged: boolean;
  /**
   * Puts in the file whatever the layout still lacks, and gives the layout unless the last commit's still holds.
   * @param blank - makes a chunk of fill, where the dataset has one
   */
  completing(shape: readonly number[], blank?: () => Uint8Array): Steps<StoredLayout | undefined>;
  /** Gives its space back. */
  releasing(): Steps;
}

/** A few elements, which lie in the dataset's header. */
export class CompactStorage implements DataStorage {
  isChanged = false;
  #bytes: Uint8Array | undefined;

  constructor(
    readonly chunkShape: readonly number[],
    private readonly length: number,
    stored?: Uint8Array,
  ) {
    this.#bytes = stored && new Uint8Array(stored);
  }

  put([{ bytes }]: readonly RawChunk[]): void {
    this.#bytes = new Uint8Array(bytes);
    this.isChanged = true;
  }

  get(coordinates: readonly number[]): RawChunk | undefined {
    return this.#bytes && { coordinates, bytes: this.#bytes.slice(), skipped: 0 };
  }

  *completing(_shape: readonly number[], blank?: () => Uint8Array): Steps<StoredLayout> {
    this.#bytes ??= blank?.() ?? new Uint8Array(this.length);
    this.isChanged = false;
    yield* pause();
    return { kind: 'compact', bytes: this.#bytes };
  }

  releasing(): Steps {
    return pause();
  }
}
