import { rowMajorBoxes } from '../../../array/indexing/boxes.js';
import { boxSelection, type Selection } from '../../../array/indexing/selection.js';
import { sizeOf } from '../../../array/indexing/shape.js';
import { pause, type Steps } from '../../../steps.js';
import { MessageType } from '../constants.js';
import type { Hdf5Object } from '../object.js';
import type { DataStore } from './dataset-plan.js';
import { DatasetWriter } from './dataset-writer.js';
import { layoutLength, type Message } from './messages.js';
import type { Relocation } from './named-messages.js';
import { collectTargets, repoint, typeWithReferences } from './references.js';
import { fillOfStored, isUnwritten, planOfStored } from './stored-dataset.js';

const BLOCK_BYTES = 2 ** 16;

/** A stored dataset whose elements name other objects, and which must change when one of those moves. */
export class ReferenceDataset {
  readonly #writer: DatasetWriter;
  #layout: Message | undefined;

  private constructor(
    private readonly store: DataStore,
    private readonly dataset: Hdf5Object,
  ) {
    this.#writer = new DatasetWriter(store, planOfStored(dataset), fillOfStored(dataset), dataset);
  }

  /** For an object that is such a dataset, and has elements in the file. */
  static of(store: DataStore, object: Hdf5Object): ReferenceDataset | undefined {
    const isOne = object.kind === 'dataset' && typeWithReferences(object) && !isUnwritten(object);
    return isOne && sizeOf(object.dataspace.shape) > 0 ? new ReferenceDataset(store, object) : undefined;
  }

  /** Its layout, whose bytes are known after `repointing`. */
  get layoutMessage(): Message {
    const { layout, type } = this.#writer.plan;
    const size = layoutLength(layout, this.dataset.dataspace.shape, type.size, this.store.file.sizes);
    return { type: MessageType.layout, size, isVolatile: true, encode: () => (this.#layout as Message).encode() };
  }

  /** The addresses that it names. */
  *findingTargets(): Steps<Set<number>> {
    const { file, datatype } = this.dataset;
    const targets = new Set<number>();
    for (const { from } of this.#blocks()) {
      collectTargets(datatype, from, file, targets);
      yield* pause();
    }
    return targets;
  }

  /** Writes anew the parts that name an object which has moved. */
  *repointing({ movedTo }: Relocation): Steps {
    const { file, datatype, dataspace } = this.dataset;
    for (const block of this.#blocks()) {
      if (repoint(datatype, block.from, { file, heap: this.store.heap, movedTo })) this.#writer.raw.writeSync(block);
      yield* pause();
    }
    this.store.buffer.flushSync();
    const messages = yield* this.#writer.completing(dataspace.shape);
    this.#layout = messages.find(({ type }) => type === MessageType.layout);
  }

  *#blocks(): Generator<{ selection: Selection; from: Uint8Array }> {
    const { file, datatype, dataspace } = this.dataset;
    for (const { origin, shape } of rowMajorBoxes(dataspace.shape, Math.ceil(BLOCK_BYTES / datatype.size))) {
      const request = this.#writer.rawRequest(boxSelection(origin, shape));
      this.#writer.raw.readSync(request);
      yield { selection: request.selection, from: request.into as Uint8Array };
      file.globalHeap.trim();
    }
  }
}
