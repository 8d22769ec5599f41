import type { Storage } from '../../../array/dtype.js';
import { WriteBuffer } from '../../../chunks/index.js';
import { NetcdfError } from '../../../errors.js';
import type { ByteSource } from '../../../io/byte-source.js';
import { type Steps, step } from '../../../steps.js';
import type { Datatype } from '../datatype.js';
import { Hdf5File } from '../file.js';
import { decodeElements } from '../values.js';
import { GlobalHeapWriter } from './global-heap.js';
import { OutputFile, type Space } from './output-file.js';

/** Where the objects of one commit, and the values of their attributes, are put. */
export interface MetadataSpace {
  readonly space: Space;
  readonly heap: GlobalHeapWriter;
}

/** Parses a file by itself: nothing that it names is opened, and no values are cached. */
export function parseAlone(source: ByteSource): Hdf5File {
  const openExternal = (name: string) => {
    throw new NetcdfError('UNSUPPORTED', `a file that is being written cannot bring in "${name}"`);
  };
  return new Hdf5File(source, { openExternal, onClose: () => {}, nullString: () => '' });
}

/** An HDF5 file that is being written: data goes in as it comes, and each commit describes it all afresh. */
export class Container {
  readonly file: OutputFile;
  readonly buffer: WriteBuffer;
  /** For the values of datasets, which outlast a commit. */
  readonly heap: GlobalHeapWriter;
  #reader: { readonly file: Hdf5File; readonly heapObjects: number } | undefined;
  #retireMetadata: (() => void) | undefined;

  constructor(path: string, overwrite: boolean, bufferBytes?: number) {
    this.buffer = new WriteBuffer(bufferBytes);
    this.file = new OutputFile(path, overwrite);
    this.heap = new GlobalHeapWriter(this.file);
  }

  /** The values of elements that were written to this file. */
  decode(type: Datatype, elements: Uint8Array): Storage {
    if (this.#reader?.heapObjects !== this.heap.added) {
      this.heap.save();
      this.#reader = { file: parseAlone(this.file.asSource()), heapObjects: this.heap.added };
    }
    this.#reader.file.globalHeap.trim();
    return decodeElements(this.#reader.file, type, elements);
  }

  /** @param describe - writes every object, and gives the root group's address */
  *committing(describe: (metadata: MetadataSpace) => Steps<number>, durable: boolean): Steps {
    yield* step(
      () => this.buffer.flushSync(),
      () => this.buffer.flush(),
    );
    this.#retireMetadata?.();
    const space = this.file.temporarySpace();
    this.#retireMetadata = space.retire;
    const heap = new GlobalHeapWriter(space);
    const rootAddress = yield* describe({ space, heap });
    heap.seal();
    this.heap.seal();
    yield* this.file.committing(rootAddress, durable);
  }

  /** Lets go, leaving the file as it was at the last commit. */
  close(): void {
    try {
      this.buffer.discard();
    } finally {
      this.file.close();
    }
  }
}
