import type { Value } from '../array/dtype.js';
import { type MultiArray, MultiArrayProxy } from '../array/index.js';
import { ConcreteIndexMap } from '../array/maps/index-map.js';
import { pickLink } from '../array/maps/links.js';
import { parseRange } from '../array/section.js';
import { describeValue, inContext, invalidArgument, NetcdfError } from '../errors.js';
import type { Attribute } from '../model/attribute.js';
import type { Dimension } from '../model/dimension.js';
import type { DataType } from '../model/types.js';
import type { Variable } from '../model/variable.js';
import { run, runSync } from '../steps.js';
import { type AxisType, axisNamed } from './axes.js';
import type { GridMapping } from './grid-mapping.js';
import { type ReduceOptions, reducing } from './reduce/reduce.js';
import type { Statistic } from './reduce/reduced-array.js';
import type { TimeUnits } from './time/index.js';

/** Values that say where or when the elements of a subset are. */
export interface Coordinate {
  readonly name: string;
  /** The names of the dimensions that it spans: none for a scalar, two for a curvilinear grid. */
  readonly dimensions: readonly string[];
  readonly attributes: readonly Attribute[];
  /** A lazy view, unpacked; `char` rows are strings. */
  readonly values: MultiArray;
  /** @internal The full type of the variable that it comes from. */
  readonly type?: DataType;
  /** The edges of its cells, along one more dimension. */
  readonly bounds?: MultiArray;
  readonly axis?: AxisType;
  /** Present if the values are times that can be decoded. */
  readonly time?: TimeUnits;
  /** Set on an auxiliary coordinate that the selection went by, which a table then shows. */
  readonly isLabel?: boolean;
  /** @internal Set on a latitude or longitude that is worked out from its dimensions, which are y and x. */
  readonly mapping?: GridMapping;
  isMissing(value: Value): boolean;
}

/** One dimension of a subset. */
export interface SubsetDimension {
  /** Unique in its subset: a dimension that is used twice is `x`, then `x_2`. */
  readonly name: string;
  readonly length: number;
  /** @internal The file's dimension that it lies along, unless the selection made it. */
  readonly origin?: Dimension;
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

/** What a subset is made of. */
export interface SubsetParts {
  readonly name: string;
  readonly attributes: readonly Attribute[];
  readonly values: MultiArray;
  /** The full type of the variable, unless the values were computed. */
  readonly type?: DataType;
  readonly dimensions: readonly SubsetDimension[];
  readonly coordinates: readonly Coordinate[];
  readonly time?: TimeUnits;
  /** The variable that it comes from. */
  readonly variable?: Variable;
  /** The subset that was reduced to give this one, and how. */
  readonly reducedFrom?: Subset;
  readonly statistic?: Statistic;
  isMissing(value: Value): boolean;
}

/** A lazy view of a variable, or of part of one, that knows its dimensions and carries its coordinates. */
export class Subset extends MultiArrayProxy {
  readonly name: string;
  readonly attributes: readonly Attribute[];
  readonly dimensions: readonly SubsetDimension[];
  /** Those of the dimensions first, then the auxiliary ones. */
  readonly coordinates: readonly Coordinate[];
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

  /** Whether a value read from this subset is missing. */
  isMissing(value: Value): boolean {
    return this.parts.isMissing(value);
  }

  findAttribute(name: string): Attribute | undefined {
    return this.attributes.find((attribute) => attribute.name === name);
  }

  /** A coordinate by its name, or else the first on an axis such as `'time'`, `'lat'` or `'vertical'`. */
  findCoordinate(name: string): Coordinate | undefined {
    const { coordinates } = this;
    const axis = axisNamed(name);
    const onAxis = coordinates.filter((each) => axis && each.axis === axis);
    return (
      coordinates.find((each) => each.name === name) ?? onAxis.find((each) => each.dimensions.length > 0) ?? onAxis[0]
    );
  }

  /** The coordinate that is named after a dimension and labels it; without one, see the dimension's `indexAt`. */
  coordinateOf(dimension: string): Coordinate | undefined {
    return this.coordinates.find(
      ({ name, dimensions }) => name === dimension && dimensions.length === 1 && dimensions[0] === dimension,
    );
  }

  /** Selects by index, for each named dimension. No dimension is dropped. */
  isel(selectors: Readonly<Record<string, IndexSelector>>): Subset {
    if (typeof selectors !== 'object' || selectors === null) throw invalidArgument('selectors', 'an object', selectors);
    try {
      return Object.entries(selectors).reduce<Subset>((subset, [name, selector]) => {
        const dimension = subset.dimensions[subset.dimOf(name)];
        return subset.take(dimension.name, positionsOf(selector, dimension));
      }, this);
    } catch (error) {
      throw inContext(error, this.errorContext);
    }
  }

  /** A lazy view of a statistic of the values that are not missing. Reading it runs the reduction, block by block. */
  reduce(statistic: Statistic, options: ReduceOptions = {}): Subset {
    return new Subset(runSync(reducing(this, statistic, options)));
  }

  /** `reduce`, for a source whose times can only be awaited. */
  async reduceAsync(
    statistic: Statistic,
    { signal, ...options }: ReduceOptions & { signal?: AbortSignal } = {},
  ): Promise<Subset> {
    return new Subset(await run(reducing(this, statistic, options), signal));
  }

  /** Drops the dimensions of length 1; their coordinates become scalars. */
  squeeze(): Subset {
    const single = this.dimensions.filter(({ length }) => length === 1);
    return single.reduce<Subset>(
      (subset, { name }) => subset.#along(name, undefined, (array, dim) => array.slice(dim, 0)),
      this,
    );
  }

  /** @internal The place of a dimension, which must exist, by its own name or that of a coordinate along it. */
  dimOf(name: string): number {
    const spanned = this.findCoordinate(name)?.dimensions ?? [];
    for (const wanted of [name, ...(spanned.length === 1 ? spanned : [])]) {
      const dim = this.dimensions.findIndex((dimension) => dimension.name.normalize() === `${wanted}`.normalize());
      if (dim >= 0) return dim;
    }
    const names = this.dimensions.map((dimension) => dimension.name).join(', ') || 'none';
    throw new NetcdfError(
      'NOT_FOUND',
      `there is no dimension ${describeValue(name)}; it has ${names}`,
      this.errorContext,
    );
  }

  /** @internal Keeps positions of a dimension that are known to exist. */
  take(name: string, wanted: Positions): Subset {
    const positions = 'stride' in wanted ? wanted : evenlySpaced(wanted);
    const { indexAt, origin } = this.dimensions[this.dimOf(name)];
    const positionAt = (n: number) => ('stride' in positions ? positions.first + n * positions.stride : positions[n]);
    const dimension = { name, origin, length: positions.length, indexAt: (n: number) => indexAt(positionAt(n)) };
    return this.#along(name, dimension, (array, dim) => viewOf(array, dim, positions));
  }

  /** Changes the values along one dimension, and each coordinate that spans it likewise. */
  #along(
    name: string,
    replacement: SubsetDimension | undefined,
    change: (array: MultiArray, dim: number) => MultiArray,
  ): Subset {
    const coordinates = this.coordinates.map((coordinate): Coordinate => {
      const dim = coordinate.dimensions.indexOf(name);
      if (dim < 0) return coordinate;
      const { dimensions, values, bounds } = coordinate;
      return {
        ...coordinate,
        dimensions: replacement ? dimensions : dimensions.toSpliced(dim, 1),
        values: change(values, dim),
        bounds: bounds && change(bounds, dim),
      };
    });
    const dim = this.dimOf(name);
    const dimensions = replacement ? this.dimensions.with(dim, replacement) : this.dimensions.toSpliced(dim, 1);
    return new Subset({ ...this.parts, values: change(this.parts.values, dim), dimensions, coordinates });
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

function viewOf(array: MultiArray, dim: number, positions: Positions): MultiArray {
  if (!('stride' in positions))
    return new MultiArrayProxy(array, new ConcreteIndexMap(undefined, pickLink(dim, positions)));
  const { first, length, stride } = positions;
  const span = array.clip(dim, first, Math.max(0, (length - 1) * stride + 1));
  return stride === 1 ? span : span.decimate(dim, stride);
}
