import { isFloat, isNumeric } from '../../array/dtype.js';
import type { MultiArray } from '../../array/index.js';
import { type AxisType, axisTypeOf } from '../../cf/axes.js';
import { DatasetVariable } from '../../cf/dataset-variable.js';
import type { SubsetDimension } from '../../labelled/labelled-array.js';
import { Attribute, type AttributeValue } from '../../model/attribute.js';
import { Dimension } from '../../model/dimension.js';
import type { Group } from '../../model/group.js';
import type { DataType } from '../../model/types.js';
import { Variable } from '../../model/variable.js';
import { arrayStore } from '../../stores/array-store.js';

/** What an array is made from. */
export interface ArrayParts {
  readonly name: string;
  readonly dimensions: readonly SubsetDimension[];
  readonly attributes: readonly Attribute[];
  readonly values: MultiArray;
  /** That of the values by default. */
  readonly type?: DataType;
  /** The variable that it comes from, in whose group the names in its attributes are looked up. */
  readonly source?: DatasetVariable;
  /** Whether the values were worked out, and are NaN where they are missing; if not, they are as stored. */
  readonly isComputed?: boolean;
}

/** A variable of the output, before it has a file. Its attributes change until then. */
export class OutputArray {
  readonly name: string;
  readonly dimensions: readonly SubsetDimension[];
  readonly values: MultiArray;
  readonly type: DataType;
  readonly source: DatasetVariable | undefined;
  readonly isComputed: boolean;
  attributes: readonly Attribute[];
  /** The source's group in whose twin it lies; none for the root group. */
  group?: Group;
  /** What steps of analysis have made its values, if any have. */
  steps?: 'reductions' | 'others';

  constructor({ name, dimensions, attributes, values, type, source, isComputed = false }: ArrayParts) {
    this.name = name;
    this.dimensions = dimensions;
    this.attributes = attributes;
    this.values = values;
    this.type = type ?? (values.dtype as DataType);
    this.source = source;
    this.isComputed = isComputed;
  }

  get isCoordinateVariable(): boolean {
    return this.dimensions.length === 1 && this.dimensions[0].name === this.name;
  }

  /** What it measures if it serves as a coordinate. */
  get axis(): AxisType | undefined {
    return axisTypeOf(this.decoded());
  }

  /** Its absolute path in the output. */
  get path(): string {
    return this.group ? `/${this.group.fullName}/${this.name}` : `/${this.name}`;
  }

  /** What an attribute of another array calls it. */
  nameFrom(user: OutputArray): string {
    return !this.group || this.group === user.group ? this.name : this.path;
  }

  find(name: string): Attribute | undefined {
    return this.attributes.find((attribute) => attribute.name === name);
  }

  /** Sets an attribute, which keeps its place if it is there. */
  set(name: string, value: AttributeValue, type?: DataType): void {
    const attribute = new Attribute(name, value, type);
    const place = this.attributes.findIndex((each) => each.name === name);
    this.attributes = place < 0 ? [...this.attributes, attribute] : this.attributes.with(place, attribute);
  }

  remove(names: RegExp | readonly string[]): void {
    const matches = (name: string) => (names instanceof RegExp ? names.test(name) : names.includes(name));
    this.attributes = this.attributes.filter(({ name }) => !matches(name));
  }

  /** What a reader of the output will see: unpacked, and with its times decoded. */
  decoded(): DatasetVariable {
    const { name, type, attributes, values } = this;
    const dimensions = this.dimensions.map((dimension) => new Dimension(dimension.name, dimension.length));
    const variable = new Variable({ name, type, dimensions, attributes, store: arrayStore(values) });
    return new DatasetVariable(variable, { defaultFill: this.source?.hasDefaultFill ?? true, warn() {} });
  }

  /** The least and the greatest value that is not missing, in one pass and bounded memory. */
  async range(signal: AbortSignal | undefined): Promise<[number, number] | undefined> {
    const decoded = this.decoded();
    if (!isNumeric(decoded.dtype)) return undefined;
    const hasFill = !isFloat(decoded.dtype);
    let [least, most] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
    for await (const { array } of decoded.blocks({ maxBytes: 2 ** 21, signal })) {
      const values = array.storage as Float64Array;
      for (let n = 0; n < values.length; n++) {
        const value = values[n];
        if (!(value < least || value > most) || (hasFill && decoded.isMissing(value))) continue;
        [least, most] = [Math.min(least, Number(value)), Math.max(most, Number(value))];
      }
    }
    return least <= most ? [least, most] : undefined;
  }
}

/** A dimension that no selection has touched: one of the file's, or a new one. */
export function wholeDimension(name: string, length: number, origin?: Dimension): SubsetDimension {
  return { name, length, origin, indexAt: Number };
}
