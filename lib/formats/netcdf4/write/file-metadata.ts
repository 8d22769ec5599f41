import type { Attribute } from '../../../model/attribute.js';
import type { Dimension } from '../../../model/dimension.js';
import type { Group } from '../../../model/group.js';
import type { Variable } from '../../../model/variable.js';
import { pause, type Steps } from '../../../steps.js';
import { maxShapeOf } from '../../chunk-shapes.js';
import { UNDEFINED } from '../../hdf5/constants.js';
import type { MetadataSpace } from '../../hdf5/write/container.js';
import { datasetMessages, datatypeMessage, type Message } from '../../hdf5/write/messages.js';
import { attributeMessages, groupMessages, type NewAttribute, type NewLink } from '../../hdf5/write/named-messages.js';
import { NewObject } from '../../hdf5/write/object-header.js';
import { DIMENSION_WITHOUT_VARIABLE, NON_COORDINATE_PREFIX } from '../conventions.js';
import {
  coordinatesAttribute,
  dimensionListAttribute,
  fileAttributes,
  type ScaleUse,
  scaleAttributes,
  storedAttribute,
} from './attributes.js';
import { datatypeOf } from './datatypes.js';
import type { VariableData } from './variable-data.js';

/** The dataset that stands for a dimension. */
interface Scale {
  readonly dimension: Dimension;
  readonly id: number;
  readonly object: NewObject;
  readonly coordinate: Variable | undefined;
  readonly uses: ScaleUse[];
  /** The most that a variable has of it. */
  reached: number;
}

/** Writes the HDF5 objects that say, by netCDF-4's conventions, what a model holds. */
export class FileMetadata {
  readonly #scales = new Map<Dimension, Scale>();
  readonly #datasets = new Map<Variable, NewObject>();
  readonly #placed: NewObject[] = [];

  constructor(
    private readonly metadata: MetadataSpace,
    private readonly dataOf: (variable: Variable) => VariableData,
  ) {}

  /** Gives the address of the root group. */
  *writing(root: Group, isClassicModel: boolean): Steps<number> {
    for (const group of root.walk()) for (const dimension of group.dimensions) this.#addScale(dimension, group);
    for (const variable of [...root.walk()].flatMap((group) => group.variables)) {
      this.#attach(variable);
      yield* pause();
    }
    const { address } = yield* this.#group(root, fileAttributes(isClassicModel));
    for (const object of this.#placed) {
      object.write(this.metadata.space);
      yield* pause();
    }
    return address;
  }

  #addScale(dimension: Dimension, group: Group): void {
    const namesake = group.findVariable(dimension.name);
    const coordinate = namesake?.dimensions[0] === dimension ? namesake : undefined;
    const scale = { dimension, id: this.#scales.size, object: new NewObject(), coordinate, uses: [], reached: 0 };
    this.#scales.set(dimension, scale);
  }

  #scalesOf({ dimensions }: Variable | Group): Scale[] {
    return dimensions.map((dimension) => this.#scales.get(dimension) as Scale);
  }

  /** HDF5 attaches no scale to a scale, so a coordinate variable's other dimensions are known only by number. */
  #attach(variable: Variable): void {
    const scales = this.#scalesOf(variable);
    const isScale = scales[0]?.coordinate === variable;
    const object = isScale ? scales[0].object : new NewObject();
    const { extent, hasFill } = this.dataOf(variable);
    this.#datasets.set(variable, object);
    scales.forEach((scale, axis) => {
      if (!isScale) scale.uses.push({ object, axis });
      scale.reached = Math.max(scale.reached, hasFill ? scale.dimension.length : extent[axis]);
    });
  }

  *#group(group: Group, reserved: readonly NewAttribute[] = []): Steps<NewObject> {
    const types = group.types.map((type) => ({
      name: type.name,
      target: this.#place(new NewObject(), [datatypeMessage(datatypeOf(type))], [], []),
    }));
    const datasets = yield* this.#datasetLinks(group);
    const groups: NewLink[] = [];
    for (const inner of group.groups) groups.push({ name: inner.name, target: yield* this.#group(inner) });
    yield* pause();
    const messages = groupMessages(this.metadata.space, [...types, ...datasets, ...groups]);
    return this.#place(new NewObject(), messages, reserved, group.attributes);
  }

  /** Some readers take the order of dimensions from their links, so that is kept where the variables' order allows. */
  *#datasetLinks(group: Group): Steps<NewLink[]> {
    const bare = this.#scalesOf(group).filter((scale) => !scale.coordinate);
    const names = new Set(bare.map(({ dimension }) => dimension.name));
    const links: NewLink[] = [];
    let next = 0;
    const addBareBefore = (id: number) => {
      for (; next < bare.length && bare[next].id < id; next++)
        links.push({ name: bare[next].dimension.name, target: this.#bareScale(bare[next]) });
    };
    for (const variable of group.variables) {
      const [first] = this.#scalesOf(variable);
      if (first?.coordinate === variable) addBareBefore(first.id);
      const prefix = names.has(variable.name) ? NON_COORDINATE_PREFIX : '';
      links.push({ name: prefix + variable.name, target: yield* this.#variable(variable) });
      yield* pause();
    }
    addBareBefore(Infinity);
    return links;
  }

  *#variable(variable: Variable): Steps<NewObject> {
    const data = this.dataOf(variable);
    const scales = this.#scalesOf(variable);
    // A variable without fill ends where its values do, unless no other shows how long the dimension is.
    const shape = scales.map(({ dimension: { length }, reached }, axis) =>
      data.hasFill || reached < length ? length : data.extent[axis],
    );
    const object = this.#datasets.get(variable) as NewObject;
    return this.#place(
      object,
      yield* data.dataset.completing(shape),
      this.#ties(variable, scales),
      variable.attributes,
    );
  }

  #ties(variable: Variable, scales: readonly Scale[]): NewAttribute[] {
    if (scales.length === 0) return [];
    const [first] = scales;
    const numbers = coordinatesAttribute(scales.map(({ id }) => id));
    if (first.coordinate === variable) return [numbers, ...scaleAttributes(variable.name, first.id, first.uses)];
    return [
      numbers,
      dimensionListAttribute(
        scales.map(({ object }) => object),
        this.metadata.heap,
      ),
    ];
  }

  #bareScale({ dimension, id, object, uses }: Scale): NewObject {
    const { length } = dimension;
    const type = datatypeOf('float32', true);
    const maxShape = maxShapeOf({ dimensions: [dimension] });
    const layout = Number.isFinite(maxShape[0])
      ? ({ kind: 'contiguous', address: UNDEFINED, length: length * type.size } as const)
      : ({ kind: 'chunked', address: UNDEFINED, lengths: [1, type.size] } as const);
    const messages = datasetMessages({ type, shape: [length], maxShape, filters: [], layout });
    const name = DIMENSION_WITHOUT_VARIABLE + String(length).padStart(10);
    return this.#place(object, messages, scaleAttributes(name, id, uses), []);
  }

  #place(object: NewObject, messages: Message[], reserved: readonly NewAttribute[], own: readonly Attribute[]) {
    const { space, heap } = this.metadata;
    const attributes = [...reserved, ...own.map((attribute) => storedAttribute(attribute, heap))];
    object.place(space, [...messages, ...attributeMessages(space, attributes)]);
    this.#placed.push(object);
    return object;
  }
}
