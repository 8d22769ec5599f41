import { MultiArrayImpl } from '../../../array/index.js';
import { Attribute } from '../../../model/attribute.js';
import { Dimension } from '../../../model/dimension.js';
import type { FileModel } from '../../../model/file-model.js';
import { Variable, type VariableInit } from '../../../model/variable.js';
import { arrayStore } from '../../../stores/array-store.js';
import type { Attributes } from '../products/product.js';

/** A coordinate whose values are known. */
export interface CoordinateInit {
  /** The name that it has unless another coordinate has taken that. */
  readonly name: string;
  /** What then follows the name. The default is a number. */
  readonly suffix?: string;
  /** By default it has a dimension of its own, or none if it has one value. */
  readonly dimensions?: readonly Dimension[];
  readonly values: ArrayLike<number>;
  /** Two edges for each value. */
  readonly bounds?: ArrayLike<number>;
  readonly attributes: Attributes;
  readonly isInteger?: boolean;
}

/** The attributes that have a value. */
export function attributesOf(attributes: Attributes): Attribute[] {
  return Object.entries(attributes).flatMap(([name, value]) => (value === undefined ? [] : new Attribute(name, value)));
}

/** Adds dimensions and variables to a file, each under a name of its own. */
export class Definitions {
  readonly #file: FileModel;
  readonly #names = new Set<string>();
  readonly #counts = new Map<string, number>();
  readonly #coordinates = new Map<string, Variable>();
  #edges: Dimension | undefined;

  constructor(file: FileModel) {
    this.#file = file;
  }

  /** Takes a name, or else the name with a suffix or the next number. */
  takeName(wanted: string, suffix?: string): string {
    let name = suffix && this.#names.has(wanted) ? `${wanted}_${suffix}` : wanted;
    while (this.#names.has(name)) {
      const count = (this.#counts.get(wanted) ?? 1) + 1;
      this.#counts.set(wanted, count);
      name = `${wanted}_${count}`;
    }
    this.#names.add(name);
    return name;
  }

  /** Adds a dimension whose name has been taken. */
  addDimension(name: string, length: number): Dimension {
    return this.#file.addDimension(undefined, new Dimension(name, length));
  }

  /** Adds a variable whose name has been taken. */
  addVariable(init: VariableInit): Variable {
    return this.#file.addVariable(undefined, new Variable(init));
  }

  /** Adds a coordinate, unless there is one just like it. */
  coordinate(init: CoordinateInit): Variable {
    const { name, dimensions, values, bounds, attributes } = init;
    const numbers = [values, bounds ?? []].map((list) => Buffer.from(new Float64Array(list).buffer).toString('latin1'));
    const key = `${name}|${dimensions?.map((each) => each.name)}|${JSON.stringify(attributes)}|${values.length}|${numbers}`;
    const coordinate = this.#coordinates.get(key) ?? this.#addCoordinate(init);
    this.#coordinates.set(key, coordinate);
    return coordinate;
  }

  #addCoordinate(init: CoordinateInit): Variable {
    const { values, bounds, isInteger } = init;
    const name = this.takeName(init.name, init.suffix);
    const dimensions = init.dimensions ?? (values.length > 1 ? [this.addDimension(name, values.length)] : []);
    const boundsName = bounds && this.takeName(`${name}_bounds`);
    const also_named = [name === init.name ? '' : init.name, init.attributes.also_named].filter(Boolean).join(' ');
    const attributes = { ...init.attributes, bounds: boundsName, also_named: also_named || undefined };
    const stored = isInteger ? new Int32Array(values) : new Float64Array(values);
    const coordinate = this.#addValues(name, dimensions, stored, attributes);
    if (boundsName) {
      this.#edges ??= this.addDimension(this.takeName('bounds'), 2);
      this.#addValues(boundsName, [...dimensions, this.#edges], new Float64Array(bounds), {});
    }
    return coordinate;
  }

  #addValues(
    name: string,
    dimensions: readonly Dimension[],
    values: Float64Array | Int32Array,
    attributes: Attributes,
  ) {
    const array = new MultiArrayImpl(
      dimensions.map(({ length }) => length),
      values,
    );
    const all = attributesOf({ ...attributes, _FillValue: values.includes(Number.NaN) ? Number.NaN : undefined });
    return this.addVariable({
      name,
      type: array.dtype as 'float64',
      dimensions,
      attributes: all,
      store: arrayStore(array),
    });
  }
}
