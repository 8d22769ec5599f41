import type { Dimension } from '../../../model/dimension.js';
import { Group } from '../../../model/group.js';
import { Variable } from '../../../model/variable.js';
import { pause, type Steps } from '../../../steps.js';
import { maxShapeOf } from '../../chunk-shapes.js';
import { UNDEFINED } from '../../hdf5/constants.js';
import type { Hdf5File } from '../../hdf5/file.js';
import type { Hdf5Object } from '../../hdf5/object.js';
import type { EditedObject } from '../../hdf5/write/edited-object.js';
import { datasetMessages, dataspaceMessage } from '../../hdf5/write/messages.js';
import type { ObjectGraph } from '../../hdf5/write/object-graph.js';
import { DIMENSION_WITHOUT_VARIABLE, Reserved } from '../conventions.js';
import { recordedDimensionIds, recordedId } from '../scales.js';
import { Attachments } from './attachments.js';
import { coordinatesAttribute, dimensionIdAttribute, scaleAttributes } from './attributes.js';
import { type CommittedMember, type CommittedModel, coordinateOf } from './committed-model.js';
import { datatypeOf } from './datatypes.js';

const OF_A_SCALE = [Reserved.class, Reserved.name, Reserved.referenceList, Reserved.dimensionId];

/** Whether a file was written as netCDF-4, and not as plain HDF5. */
export function isNetcdf4({ root }: Hdf5File, committed: CommittedModel): boolean {
  if (root.attribute(Reserved.properties) || root.attribute(Reserved.classicModel)) return true;
  return [...committed].some(([member, { address }]) => {
    const dataset = address !== undefined && !(member instanceof Group) && root.file.object(address);
    return dataset && (dataset.attribute(Reserved.dimensionId) || dataset.attribute(Reserved.coordinates));
  });
}

/**
 * The datasets that stand for a model's dimensions, and their ties to the variables. A dimension that the reader made
 * up has none, and gets one only when it is given a name, or shares a variable with one that has a name.
 */
export class DimensionScales {
  readonly #scales = new Map<Dimension, EditedObject>();
  /** Those whose scale is no variable, and so has a link of its own. */
  readonly #bare = new Set<Dimension>();
  /** Those that have another scale than at the last commit. */
  readonly #rescaled = new Set<Dimension>();
  readonly #formerScales = new Set<EditedObject>();
  readonly #attachments: Attachments;

  constructor(
    private readonly graph: ObjectGraph,
    private readonly committed: CommittedModel,
    private readonly objectOf: (variable: Variable) => EditedObject,
  ) {
    this.#attachments = new Attachments(graph);
  }

  scaleOf(dimension: Dimension): EditedObject | undefined {
    return this.#scales.get(dimension);
  }

  isBare(dimension: Dimension): boolean {
    return this.#bare.has(dimension);
  }

  /** @param isNumbered - whether the file is one that records the numbers of dimensions */
  *updating(dimensions: readonly Dimension[], variables: readonly Variable[], isNumbered: () => boolean): Steps {
    for (const dimension of dimensions) {
      this.#chooseScale(dimension);
      yield* pause();
    }
    const hasLostDimension = this.#dropRemoved(variables);
    for (const scale of this.#formerScales) scale.removeAttributes(OF_A_SCALE);
    const tied = variables.filter((variable) => this.#needsTying(variable));
    for (const variable of this.#formerScales.size > 0 ? variables : []) {
      this.#attachments.detach(this.objectOf(variable), (scale) => this.#formerScales.has(scale));
      yield* pause();
    }
    for (const variable of tied) {
      this.#tie(variable);
      yield* pause();
    }
    const isRearranged = tied.length > 0 || this.#rescaled.size > 0 || hasLostDimension;
    // HDF5 attaches no scale to a scale, so a coordinate variable's other dimensions are known only by number.
    const needsNumbers = tied.some((variable) => variable.rank > 1 && this.#isScale(variable));
    if (isRearranged && (needsNumbers || isNumbered())) yield* this.#numbering(dimensions, variables, new Set(tied));
    yield* this.#attachments.saving();
  }

  #chooseScale(dimension: Dimension): void {
    const before = this.committed.get(dimension);
    const old = before?.address === undefined ? undefined : this.graph.objectAt(before.address);
    const coordinate = coordinateOf(dimension);
    const wasBare = before?.linkName !== undefined;
    if (before && before.coordinate === coordinate && (wasBare || before.name === dimension.name)) {
      if (old) this.#scales.set(dimension, old);
      if (old && wasBare) this.#keepBare(dimension, old, before);
    } else if (coordinate) {
      const scale = this.objectOf(coordinate);
      if (scale !== old) this.#attachments.detach(scale);
      this.#setScale(dimension, scale, dimension.name, old);
    } else this.#addBare(dimension, old);
  }

  #keepBare(dimension: Dimension, scale: EditedObject, before: CommittedMember): void {
    this.#bare.add(dimension);
    if (dimension.length === before.length) return;
    const { shape, maxShape } = (scale.stored as Hdf5Object).dataspace;
    if (String(maxShape) === 'Infinity' && shape[0] < dimension.length)
      scale.setMessages([dataspaceMessage({ shape: [dimension.length], maxShape }, this.graph.sizes)]);
  }

  #addBare(dimension: Dimension, old?: EditedObject): void {
    const { length } = dimension;
    const type = datatypeOf('float32', true);
    const maxShape = maxShapeOf({ dimensions: [dimension] });
    const layout = Number.isFinite(maxShape[0])
      ? ({ kind: 'contiguous', address: UNDEFINED, length: length * type.size } as const)
      : ({ kind: 'chunked', address: UNDEFINED, lengths: [1, type.size] } as const);
    const scale = this.graph.create();
    scale.setMessages(datasetMessages({ type, shape: [length], maxShape, filters: [], layout }, this.graph.sizes));
    this.#bare.add(dimension);
    this.#setScale(dimension, scale, DIMENSION_WITHOUT_VARIABLE + String(length).padStart(10), old);
  }

  #setScale(dimension: Dimension, scale: EditedObject, name: string, old: EditedObject | undefined): void {
    this.#scales.set(dimension, scale);
    for (const attribute of scaleAttributes(name)) scale.setAttribute(attribute);
    if (scale === old) return;
    this.#rescaled.add(dimension);
    if (old) this.#formerScales.add(old);
  }

  /** Unties what the model no longer has, and tells whether a dimension is among it. */
  #dropRemoved(variables: readonly Variable[]): boolean {
    const kept = new Set([...variables.map(this.objectOf), ...this.#scales.values()]);
    let hasLostDimension = false;
    for (const [member, { address }] of this.committed) {
      const object = address === undefined || member instanceof Group ? undefined : this.graph.objectAt(address);
      if (!object || kept.has(object)) continue;
      if (member instanceof Variable) this.#attachments.detach(object);
      else {
        this.#formerScales.add(object);
        hasLostDimension = true;
      }
    }
    // A scale that has two names may stand for another dimension still.
    for (const scale of this.#scales.values()) this.#formerScales.delete(scale);
    return hasLostDimension;
  }

  #needsTying(variable: Variable): boolean {
    const { dimensions } = variable;
    const isNew = !this.committed.has(variable);
    return dimensions.some((dimension) => (isNew ? this.#scales : this.#rescaled).has(dimension));
  }

  #isScale(variable: Variable): boolean {
    return variable.rank > 0 && this.#scales.get(variable.dimensions[0]) === this.objectOf(variable);
  }

  /** The C library cannot read a variable that has scales on only some of its axes. */
  #tie(variable: Variable): void {
    for (const dimension of variable.dimensions) if (!this.#scales.has(dimension)) this.#addBare(dimension);
    if (this.#isScale(variable)) return;
    const object = this.objectOf(variable);
    const rank = object.stored?.dataspace.shape.length ?? variable.rank;
    for (const [axis, dimension] of variable.dimensions.slice(0, rank).entries())
      this.#attachments.attach(object, rank, axis, this.#scales.get(dimension) as EditedObject);
  }

  /** The numbers keep their order, with no gaps, which the classic model does not allow. */
  *#numbering(dimensions: readonly Dimension[], variables: readonly Variable[], tied: ReadonlySet<Variable>): Steps {
    const recorded = dimensions
      .filter((dimension) => this.#scales.has(dimension))
      .map((dimension) => {
        const address = this.committed.get(dimension)?.address;
        return { dimension, id: address === undefined ? Number.MAX_VALUE : recordedId(this.graph.parse(address)) };
      });
    if (recorded.every(({ id }) => id !== undefined)) recorded.sort((a, b) => (a.id as number) - (b.id as number));
    const ids = new Map<EditedObject | undefined, number>();
    for (const { dimension } of recorded) {
      const scale = this.#scales.get(dimension) as EditedObject;
      if (ids.has(scale)) continue;
      if (this.#rescaled.has(dimension) || recordedId(scale.stored as Hdf5Object) !== ids.size)
        scale.setAttribute(dimensionIdAttribute(ids.size));
      ids.set(scale, ids.size);
      yield* pause();
    }
    for (const variable of variables) {
      const object = this.objectOf(variable);
      const numbers = variable.dimensions.map((dimension) => ids.get(this.#scales.get(dimension)) as number);
      const old = object.stored ? recordedDimensionIds(object.stored) : [];
      const isWanted = (tied.has(variable) || old.length > 0) && numbers.every((id) => id !== undefined);
      if (isWanted && String(old) !== String(numbers)) object.setAttribute(coordinatesAttribute(numbers));
      yield* pause();
    }
  }
}
