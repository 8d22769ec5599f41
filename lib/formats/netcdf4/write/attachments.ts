import { pause, type Steps } from '../../../steps.js';
import type { Hdf5Attribute } from '../../hdf5/attributes.js';
import { Block } from '../../hdf5/block.js';
import { addressAt } from '../../hdf5/cursor.js';
import { valueReader } from '../../hdf5/values.js';
import type { EditedObject } from '../../hdf5/write/edited-object.js';
import type { ObjectGraph } from '../../hdf5/write/object-graph.js';
import { Reserved } from '../conventions.js';
import { attachedScaleLists } from '../scales.js';
import { dimensionListAttribute, referenceListAttribute, type ScaleUse } from './attributes.js';

/** Which scales are attached to which axes. HDF5 records it at both ends, and both are kept in step here. */
export class Attachments {
  /** For each axis of a dataset, its scales. */
  readonly #scales = new Map<EditedObject, EditedObject[][]>();
  readonly #uses = new Map<EditedObject, ScaleUse[]>();
  readonly #changedDatasets = new Set<EditedObject>();
  readonly #changedScales = new Set<EditedObject>();

  constructor(private readonly graph: ObjectGraph) {}

  /** Makes a scale the one that counts for an axis, which is the last. */
  attach(object: EditedObject, rank: number, axis: number, scale: EditedObject): void {
    const lists = this.#scalesOf(object);
    while (lists.length < rank) lists.push([]);
    if (lists[axis].includes(scale)) return;
    lists[axis].push(scale);
    this.#usesOf(scale).push({ object, axis });
    this.#changedDatasets.add(object);
    this.#changedScales.add(scale);
  }

  /** Takes from a dataset the scales that pass a test, or all. */
  detach(object: EditedObject, isToGo: (scale: EditedObject) => boolean = () => true): void {
    const lists = this.#scalesOf(object);
    for (const scale of lists.flat().filter(isToGo)) {
      this.#uses.set(
        scale,
        this.#usesOf(scale).filter((use) => use.object !== object),
      );
      this.#changedScales.add(scale);
      this.#changedDatasets.add(object);
    }
    this.#scales.set(
      object,
      lists.map((list) => list.filter((scale) => !isToGo(scale))),
    );
  }

  /** Brings the attributes up to date. */
  *saving(): Steps {
    for (const object of this.#changedDatasets) {
      const lists = this.#scalesOf(object);
      if (lists.some((list) => list.length > 0)) object.setAttribute(dimensionListAttribute(lists));
      else object.removeAttributes([Reserved.dimensionList]);
      yield* pause();
    }
    for (const scale of this.#changedScales) {
      const uses = this.#usesOf(scale);
      if (uses.length > 0) scale.setAttribute(referenceListAttribute(uses));
      else scale.removeAttributes([Reserved.referenceList]);
      yield* pause();
    }
  }

  #scalesOf(object: EditedObject): EditedObject[][] {
    const stored = () => (object.stored ? attachedScaleLists(object.stored) : []);
    const lists =
      this.#scales.get(object) ?? stored().map((list) => list.map((address) => this.graph.objectAt(address)));
    this.#scales.set(object, lists);
    return lists;
  }

  #usesOf(scale: EditedObject): ScaleUse[] {
    const uses = this.#uses.get(scale) ?? this.#storedUses(scale.stored?.attribute(Reserved.referenceList));
    this.#uses.set(scale, uses);
    return uses;
  }

  #storedUses(attribute: Hdf5Attribute | undefined): ScaleUse[] {
    const type = attribute?.datatype;
    if (!attribute || type?.class !== 'compound') return [];
    const [dataset, axis] = ['reference', 'integer'].map((kind) =>
      type.members.find((member) => member.type.class === kind),
    );
    if (!dataset || !axis) return [];
    const block = new Block(attribute.elements(type.size));
    const readAxis = valueReader(attribute.file, axis.type);
    return Array.from({ length: block.bytes.length / type.size }, (_, n) => ({
      object: this.graph.objectAt(addressAt(block.bytes, n * type.size + dataset.offset, this.graph.sizes.addressSize)),
      axis: Number(readAxis(block, n * type.size + axis.offset)),
    }));
  }
}
