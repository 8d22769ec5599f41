import type { Storage, Value } from '../array/dtype.js';
import { type MultiArray, MultiArrayProxy } from '../array/index.js';
import { parseRange } from '../array/indexing/section.js';
import { ConcreteIndexMap } from '../array/maps/index-map.js';
import { pickLink } from '../array/maps/links.js';
import type { UnknownStorage } from '../array/static-types.js';
import { type AxisType, axisNamed } from '../cf/axes.js';
import type { GridMapping } from '../cf/grid-mapping.js';
import type { RaggedLink } from '../cf/ragged-links.js';
import { describeValue, inContext, invalidArgument, NetcdfError } from '../errors.js';
import type { Attribute } from '../model/attribute.js';
import type { Dimension } from '../model/dimension.js';
import type { DataType } from '../model/types.js';
import type { Variable } from '../model/variable.js';
import type { Steps } from '../steps.js';
import type { TimeUnits } from '../time/index.js';
import { descriptionOf } from './description.js';
import { broadcast, maskedArray, type Spanning } from './masked-array.js';

/** Values that say where or when the elements of a subset are. */
export interface Coordinate<S extends Storage = Storage> {
  readonly name: string;
  /** The names of the dimensions that it spans: none for a scalar, two for a curvilinear grid. */
  readonly dimensions: readonly string[];
  readonly attributes: readonly Attribute[];
  /** A lazy view, unpacked; `char` rows are strings. */
  readonly values: MultiArray<S>;
  /** @internal The full type of the variable that it comes from. */
  readonly type?: DataType;
  /** The edges of its cells, along one more dimension. */
  readonly bounds?: MultiArray<S>;
  readonly axis?: AxisType;
  /** Present if the values are times that can be decoded. */
  readonly time?: TimeUnits;
  /** Set on an auxiliary coordinate that the selection went by, which a table then shows. */
  readonly isLabel?: boolean;
  /** @internal Set on a latitude or longitude that is worked out from its dimensions, which are y and x. */
  readonly mapping?: GridMapping;
  /** @internal Set on a coordinate of a ragged array's instances that is repeated for each element: their dimension. */
  readonly instanceDimension?: string;
  /** @internal Set on a variable that serves as its own coordinate, for as long as it is searched. */
  readonly isItself?: boolean;
  /** @internal Set if the values are only the indexes along a dimension. */
  readonly isIndex?: boolean;
  /** @internal Set if the values are no longer those of the variable that it comes from. */
  readonly isComputed?: boolean;
  isMissing(value: Value): boolean;
}

/** One dimension of a subset. */
export interface SubsetDimension {
  /** Unique in its subset: a dimension that is used twice is `x`, then `x_2`. */
  readonly name: string;
  readonly length: number;
  /** @internal The file's dimension that it lies along, unless the selection made it. */
  readonly origin?: Dimension;
  /** @internal Its name in the file, which a convention may have changed. */
  readonly storedName?: string;
  /** @internal For a dimension of stations: the file's dimensions that it replaces, and each station's index in them. */
  readonly cells?: readonly { name: string; origin?: Dimension; indexes: readonly number[] }[];
  /** The index in the file of a position along the subset. */
  indexAt(position: number): number;
}

/** Indexes of one dimension: one, a list, or a range such as `'0:10:2'`, both ends included. */
export type IndexSelector = number | string | ArrayLike<number>;

/** Evenly spaced positions along a dimension, or listed ones. */
export type Positions =
  { readonly first: number; readonly stride: number; readonly length: number } | ArrayLike<number>;

/**
 * What a reduction works out. As in NumPy, `std` and `var` divide by the count, and a percentile such as `p90` or
 * `p99.9` is interpolated between the two nearest values.
 */
export type Statistic = 'count' | 'sum' | 'mean' | 'min' | 'max' | 'std' | 'var' | 'median' | `p${number}`;

/** How the elements along one dimension of a subset fall to stations, profiles or trajectories. */
export interface Ragged {
  /** For each element, the position of its instance among `instances`. */
  readonly owners: Spanning;
  /** A level of instances, which may itself be ragged. */
  readonly instances: LabelledArray;
  /** How the file ties the two, unless a reduction made the elements. */
  readonly link?: RaggedLink;
}

/** The step of analysis that gave a subset its values. */
export interface Computation {
  /** What the step read. The first gave the result its dimensions and coordinates, or most of them. */
  readonly from: readonly [LabelledArray, ...LabelledArray[]];
  /** The step in the words of its flags, for the attribute `history`. */
  readonly history: string;
  /** The dimensions of the sources that the step has collapsed, grouped or replaced. */
  readonly consumed: readonly SubsetDimension[];
}

/** What a subset is made of. */
export interface SubsetParts {
  readonly name: string;
  readonly attributes: readonly Attribute[];
  readonly values: MultiArray;
  /** The full type of the variable, unless the values were computed. */
  readonly type?: DataType;
  readonly dimensions: readonly SubsetDimension[];
  /** The dimensions of length 1 that it has dropped since it was selected or computed. */
  readonly squeezed?: readonly SubsetDimension[];
  readonly coordinates: readonly Coordinate[];
  readonly time?: TimeUnits;
  /** The variable that it comes from. */
  readonly variable?: Variable;
  /** Set if the values are those of the variable, unpacked and masked. */
  readonly isDecoded?: boolean;
  /** Present if the values are no longer those of the variable. */
  readonly computed?: Computation;
  /** Variables of one value that the step has made, and that attributes name, as `grid_mapping` does. */
  readonly companions?: readonly Coordinate[];
  /** Present if the step was a reduction. */
  readonly statistic?: Statistic;
  /** Each is 0 at the elements that are outside the selection, though within its shape. */
  readonly masks?: readonly Spanning[];
  readonly ragged?: Ragged;
  /** For values that are interpolated at stations: does the same to another variable, given it and its nearest cells. */
  readonly interpolate?: (subset: LabelledArray, nearest: LabelledArray) => Steps<LabelledArray>;
  /** For a variable of instances that is repeated for each element of a ragged array, its values as they were. */
  readonly ofInstances?: LabelledArray;
  isMissing(value: Value): boolean;
}

/** A lazy array that knows its dimensions and carries its coordinates. `Subset` adds the steps of analysis to it. */
export class LabelledArray extends MultiArrayProxy<UnknownStorage> {
  readonly name: string;
  readonly attributes: readonly Attribute[];
  readonly dimensions: readonly SubsetDimension[];
  /** Those of the dimensions first, then the auxiliary ones. */
  readonly coordinates: readonly Coordinate<UnknownStorage>[];
  /** Present if the values themselves are times. */
  readonly time: TimeUnits | undefined;
  /** @internal */
  readonly parts: SubsetParts;

  /** @internal */
  constructor(parts: SubsetParts) {
    super(parts.values, new ConcreteIndexMap());
    this.parts = parts;
    this.name = parts.name;
    this.attributes = parts.attributes;
    this.dimensions = parts.dimensions;
    this.coordinates = parts.coordinates;
    this.time = parts.time;
  }

  /**
   * Where a selection is no rectangle, as a box on a curvilinear grid is not: a lazy `uint8` array of the subset's
   * shape, with 1 for each element that was asked for and 0 for the others. Reductions and tables go by it.
   */
  get mask(): MultiArray | undefined {
    const names = this.dimensions.map(({ name }) => name);
    const [first, ...others] = (this.parts.masks ?? []).map((mask) => broadcast(mask, names, this.shape));
    return others.reduce<MultiArray>((all, mask) => maskedArray(all, mask, 0, 0), first);
  }

  /** Whether a value read from this subset is missing. */
  isMissing(value: Value): boolean {
    return this.parts.isMissing(value);
  }

  findAttribute(name: string): Attribute | undefined {
    return this.attributes.find((attribute) => attribute.name === name);
  }

  /**
   * A coordinate by its name or by a word of its attribute `also_named`, or else the first on an axis such as `'time'`,
   * `'lat'` or `'vertical'`.
   */
  findCoordinate(name: string): Coordinate<UnknownStorage> | undefined {
    const { coordinates } = this;
    const axis = axisNamed(name);
    const onAxis = coordinates.filter((each) => axis && each.axis === axis);
    const isAlsoNamed = ({ attributes }: Coordinate<UnknownStorage>) =>
      attributes.some((each) => each.name === 'also_named' && each.text?.split(' ').includes(name));
    const named = coordinates.find((each) => each.name === name) ?? coordinates.find(isAlsoNamed);
    return named ?? onAxis.find((each) => each.dimensions.length > 0) ?? onAxis[0];
  }

  /** The coordinate that is named after a dimension and labels it; without one, see the dimension's `indexAt`. */
  coordinateOf(dimension: string): Coordinate<UnknownStorage> | undefined {
    return this.coordinates.find(
      ({ name, dimensions }) => name === dimension && dimensions.length === 1 && dimensions[0] === dimension,
    );
  }

  /** Selects by index, for each named dimension. No dimension is dropped. */
  isel(selectors: Readonly<Record<string, IndexSelector>>): this {
    if (typeof selectors !== 'object' || selectors === null) throw invalidArgument('selectors', 'an object', selectors);
    try {
      return Object.entries(selectors).reduce<this>((subset, [name, selector]) => {
        const instances = subset.findDimension(name) ? undefined : subset.findCoordinate(name)?.instanceDimension;
        if (instances)
          throw new NetcdfError(
            'UNSUPPORTED',
            `the array is ragged, so give indexes of "${instances}" to select itself`,
          );
        const dimension = subset.dimensions[subset.dimOf(name)];
        return subset.take(dimension.name, positionsOf(selector, dimension));
      }, this);
    } catch (error) {
      throw inContext(error, this.errorContext);
    }
  }

  /** Drops the dimensions of length 1; their coordinates become scalars. */
  squeeze(): this {
    const single = this.dimensions.filter(({ length }) => length === 1);
    return single.reduce<this>(
      (subset, { name }) => subset.#along(name, undefined, (array, dim) => array.slice(dim, 0)),
      this,
    );
  }

  /** What the subset is, for `JSON.stringify`: its name, type, dimensions, attributes and coordinates. Nothing is read. */
  toJSON(): object {
    return descriptionOf(this);
  }

  /** @internal A subset that differs from this one in some parts. */
  with(changes: Partial<SubsetParts>): this {
    const OwnClass = this.constructor as new (parts: SubsetParts) => this;
    return new OwnClass({ ...this.parts, ...changes });
  }

  /** @internal Adds a warning about the subset to those of its file. */
  warn(message: string): void {
    this.parts.variable?.group?.file?.warn(`variable "${this.name}": ${message}`);
  }

  /** @internal A dimension by its name here, or else by the one that it has in the file. */
  findDimension(name: string): SubsetDimension | undefined {
    const wanted = `${name}`.normalize();
    return (
      this.dimensions.find((dimension) => dimension.name.normalize() === wanted) ??
      this.dimensions.find(({ storedName }) => storedName === wanted)
    );
  }

  /** @internal The place of a dimension, which must exist, by its own name or that of a coordinate along it. */
  dimOf(name: string): number {
    const spanned = this.findCoordinate(name)?.dimensions ?? [];
    for (const wanted of [name, ...(spanned.length === 1 ? spanned : [])]) {
      const dimension = this.findDimension(wanted);
      if (dimension) return this.dimensions.indexOf(dimension);
    }
    const names = this.dimensions.map((dimension) => dimension.name).join(', ') || 'none';
    throw new NetcdfError(
      'NOT_FOUND',
      `there is no dimension ${describeValue(name)}; it has ${names}`,
      this.errorContext,
    );
  }

  /** @internal Keeps positions of a dimension that are known to exist. */
  take(name: string, wanted: Positions): this {
    const positions = 'stride' in wanted ? wanted : evenlySpaced(wanted);
    const { indexAt, origin, storedName, cells } = this.dimensions[this.dimOf(name)];
    const positionAt = (n: number) => ('stride' in positions ? positions.first + n * positions.stride : positions[n]);
    const dimension = {
      name,
      origin,
      storedName,
      cells,
      length: positions.length,
      indexAt: (n: number) => indexAt(positionAt(n)),
    };
    return this.#along(name, dimension, (array, dim) => viewOf(array, dim, positions));
  }

  /** Changes the values along one dimension, and each coordinate that spans it likewise. */
  #along(
    name: string,
    replacement: SubsetDimension | undefined,
    change: (array: MultiArray, dim: number) => MultiArray,
  ): this {
    const cut = <T extends Spanning & Pick<Coordinate, 'bounds'>>(spanning: T): T => {
      const { dimensions, values, bounds } = spanning;
      const dim = dimensions.indexOf(name);
      if (dim < 0) return spanning;
      return {
        ...spanning,
        dimensions: replacement ? dimensions : dimensions.toSpliced(dim, 1),
        values: change(values, dim),
        bounds: bounds && change(bounds, dim),
      };
    };
    const dim = this.dimOf(name);
    const { values, masks, ragged, squeezed = [] } = this.parts;
    const owners = ragged && cut(ragged.owners);
    return this.with({
      values: change(values, dim),
      dimensions: replacement ? this.dimensions.with(dim, replacement) : this.dimensions.toSpliced(dim, 1),
      squeezed: replacement ? squeezed : [...squeezed, this.dimensions[dim]],
      coordinates: this.coordinates.map(cut),
      masks: masks?.map(cut),
      ragged: ragged && owners?.dimensions.length === 1 ? { ...ragged, owners } : undefined,
    });
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Subset ${this.dtype} ${this.name}(${this.dimensions.map(({ name, length }) => `${name}=${length}`).join(', ')})`;
  }
}

function positionsOf(selector: IndexSelector, { name, length }: SubsetDimension): Positions {
  const check = (index: number) => {
    if (Number.isInteger(index) && index >= 0 && index < length) return index;
    const exists = length === 0 ? 'is empty' : `has indexes 0 to ${length - 1}`;
    throw new NetcdfError('INVALID_RANGE', `there is no index ${describeValue(index)}: dimension "${name}" ${exists}`);
  };
  if (typeof selector === 'number') return [check(selector)];
  if (typeof selector !== 'string') {
    if (!(selector?.length >= 0))
      throw invalidArgument(`the indexes of "${name}"`, 'a number, a list or a range', selector);
    return Array.from(selector, check);
  }
  // An end that is left out is the dimension's own.
  const spec = selector.replace(/\s+/g, '');
  const range = parseRange(
    spec === ':'
      ? spec
      : spec
          .replace(/^:/, '0:')
          .replace(/^(\d+):(?=:|$)/, (_, first) => `${first}:${Math.max(check(+first), length - 1)}`),
    length,
  );
  if (range.length > 0) check(range.last);
  return range;
}

/** A list that rises in even steps becomes a range, which reads faster than a table. */
function evenlySpaced(list: ArrayLike<number>): Positions {
  const stride = list.length > 1 ? list[1] - list[0] : 1;
  for (let n = 2; n < list.length; n++) if (list[n] - list[n - 1] !== stride) return list;
  return stride > 0 ? { first: list[0] ?? 0, stride, length: list.length } : list;
}

/** A view of some positions along a dimension. */
export function viewOf(array: MultiArray, dim: number, positions: Positions): MultiArray {
  if (!('stride' in positions))
    return new MultiArrayProxy(array, new ConcreteIndexMap(undefined, pickLink(dim, positions)));
  const { first, length, stride } = positions;
  const span = array.clip(dim, first, Math.max(0, (length - 1) * stride + 1));
  return stride === 1 ? span : span.decimate(dim, stride);
}
