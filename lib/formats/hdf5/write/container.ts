import type { Storage } from '../../../array/dtype.js';
import { WriteBuffer } from '../../../chunks/write-buffer.js';
import { type Steps, step } from '../../../steps.js';
import type { Datatype } from '../datatype.js';
import type { Hdf5File } from '../file.js';
import { decodeElements } from '../values.js';
import type { DataStore } from './dataset-plan.js';
import { GlobalHeapWriter } from './global-heap.js';
import type { ObjectGraph } from './object-graph.js';
import type { OutputFile } from './output-file.js';

/** An HDF5 file that is being written: data goes in as it comes, and each commit describes what has changed. */
export class Container implements DataStore {
  readonly buffer: WriteBuffer;
  readonly heap: GlobalHeapWriter;
  #reader: { readonly file: Hdf5File; readonly heapObjects: number } | undefined;

  constructor(
    readonly file: OutputFile,
    bufferBytes?: number,
  ) {
    this.buffer = new WriteBuffer(bufferBytes);
    this.heap = new GlobalHeapWriter(file);
  }

  decode(type: Datatype, elements: Uint8Array): Storage {
    if (this.#reader?.heapObjects !== this.heap.added) {
      this.heap.save();
      this.#reader = { file: this.file.parse(), heapObjects: this.heap.added };
    }
    this.#reader.file.globalHeap.trim();
    return decodeElements(this.#reader.file, type, elements);
  }

  /** Stores the chunks that wait in the buffer, as must be done before a dataset is completed. */
  flushing(): Steps {
    return step(
      () => this.buffer.flushSync(),
      () => this.buffer.flush(),
    );
  }

  /** @param checkLast - may throw once all is written, to keep the file as it was */
  *committing(graph: ObjectGraph, durable: boolean, checkLast: () => void): Steps {
    const addresses = yield* graph.writing();
    const spareBytes = this.heap.seal();
    if (this.file.isCommitted) this.file.ledger.unusedBytes += spareBytes;
    checkLast();
    if (addresses) yield* this.file.committing(addresses, durable);
    else this.file.checkIntact();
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
