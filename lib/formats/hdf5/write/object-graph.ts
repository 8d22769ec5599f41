import { NetcdfError } from '../../../errors.js';
import { pause, type Steps } from '../../../steps.js';
import { UNDEFINED } from '../constants.js';
import type { FieldSizes } from '../cursor.js';
import type { Hdf5Object } from '../object.js';
import type { DataStore } from './dataset-plan.js';
import { EditedObject, type StoredObjects } from './edited-object.js';
import { GlobalHeapWriter } from './global-heap.js';
import type { LinkTarget, Relocation } from './named-messages.js';
import type { ObjectHeader } from './object-header.js';
import { place } from './output-file.js';
import { ReferenceDataset } from './reference-dataset.js';
import { ReferenceHeap } from './reference-heap.js';
import { forgettingFreeSpace, type SuperblockAddresses } from './superblock.js';

/**
 * The objects of a file on their way to the next commit. No stored header is written over, so a changed object moves.
 * That changes all that names it by its address: its groups up to the root, and whatever holds a reference to it.
 */
export class ObjectGraph implements StoredObjects {
  readonly root: EditedObject;
  readonly #store: DataStore;
  readonly #stored = new Map<number, EditedObject>();
  readonly #referenceDatasets = new Map<EditedObject, ReferenceDataset>();

  constructor(store: DataStore) {
    const { file } = store;
    this.#store = store;
    this.root = file.isCommitted ? this.objectAt(file.committed.superblock.rootAddress) : this.create();
    if (!file.isCommitted) this.root.setLinks([]);
  }

  get sizes(): FieldSizes {
    return this.#store.file.sizes;
  }

  parse(address: number): Hdf5Object {
    return this.#store.file.committed.object(address);
  }

  /** The object that the last commit has at an address. It is not read until it is used. */
  objectAt(address: number): EditedObject {
    let object = this.#stored.get(address);
    if (!object) {
      object = new EditedObject(this, address);
      this.#stored.set(address, object);
    }
    return object;
  }

  /** A new object, which is written if a link leads to it. */
  create(): EditedObject {
    return new EditedObject(this);
  }

  /** Writes all that has changed, and gives the addresses for the superblock unless nothing has. */
  *writing(): Steps<Omit<SuperblockAddresses, 'end'> | undefined> {
    if (!this.root.isChanged && ![...this.#stored.values()].some(({ isChanged }) => isChanged)) return undefined;
    const moving = yield* this.#findingMoved();
    if (!this.root.isChanged) return undefined;
    const { file } = this.#store;
    const space = file.metadataSpace();
    const others = new GlobalHeapWriter(space);
    const heap = file.isCommitted ? new ReferenceHeap(file, space, others) : others;
    const relocation = { space, heap, movedTo: (address: number) => this.#movedTo(address) };

    const headers: ObjectHeader[] = [];
    for (const object of moving) {
      const references = this.#referenceDatasets.get(object);
      if (references) object.setMessages([references.layoutMessage]);
      const header = object.header(relocation);
      const lead = object === this.root ? file.noteBytes : 0;
      object.address = space.allocate(lead + header.size) + lead;
      headers.push(header);
      yield* pause();
    }
    for (const dataset of this.#referenceDatasets.values()) yield* dataset.repointing(relocation);
    for (const [n, { address }] of moving.entries()) {
      space.write(address, headers[n].encode());
      yield* pause();
    }
    heap.seal();
    return { root: this.root.address, extension: this.#writeExtension(relocation) };
  }

  #movedTo(address: number): number | undefined {
    const moved = this.#stored.get(address)?.address;
    return moved === address ? undefined : moved;
  }

  /** Marks as changed all that leads to a changed object, and lists them with the root last. */
  *#findingMoved(): Steps<EditedObject[]> {
    const reached = new Set([this.root]);
    const referrers = new Map<LinkTarget, EditedObject[]>();
    const dataTargets = new Map<EditedObject, EditedObject[]>();
    for (const object of reached) {
      const { stored } = object;
      if (stored?.kind === 'group') yield* stored.parsingLinks();
      const { children } = object;
      for (const child of children) reached.add(child);
      if (stored) yield* this.#findingDataTargets(object, stored, dataTargets);
      const named = this.root.stored
        ? [children, dataTargets.get(object) ?? [], ...object.attributes.map(({ targets }) => targets)]
        : [];
      for (const target of named.flat()) if (!referrers.get(target)?.push(object)) referrers.set(target, [object]);
      yield* pause();
    }
    const moved = new Set([...reached].filter(({ isChanged }) => isChanged));
    for (const object of moved) {
      // Datasets and attributes name their type by its address too, in ways that are not followed here.
      if (object.stored?.kind === 'datatype')
        throw new NetcdfError(
          'UNSUPPORTED',
          'a named datatype has a reference to an object that the update would move',
        );
      object.isChanged = true;
      for (const referrer of referrers.get(object) ?? []) moved.add(referrer);
    }
    for (const [object, targets] of dataTargets)
      if (!targets.some((target) => moved.has(target))) this.#referenceDatasets.delete(object);
    const inner = [...reached].filter((object) => object !== this.root && moved.has(object));
    return [...inner, this.root];
  }

  *#findingDataTargets(object: EditedObject, stored: Hdf5Object, targets: Map<EditedObject, EditedObject[]>): Steps {
    const dataset = ReferenceDataset.of(this.#store, stored);
    if (!dataset) return;
    this.#referenceDatasets.set(object, dataset);
    targets.set(
      object,
      [...(yield* dataset.findingTargets())].map((address) => this.objectAt(address)),
    );
  }

  #writeExtension(relocation: Relocation): number {
    const { file } = this.#store;
    if (!file.isCommitted) return UNDEFINED;
    const { extensionAddress } = file.committed.superblock;
    const message = forgettingFreeSpace(file.committed);
    if (!message) return extensionAddress;
    const extension = this.objectAt(extensionAddress);
    extension.setMessages([message]);
    return place(relocation.space, extension.header(relocation).encode());
  }
}
