import type { DType, Storage } from '../../array/dtype.js';
import type { Attribute, AttributeValue } from '../../model/attribute.js';
import type { Dimension } from '../../model/dimension.js';
import type { FileModel } from '../../model/file-model.js';
import type { Group } from '../../model/group.js';
import type { Variable } from '../../model/variable.js';

/** What is known of the files of one producer, and how to say it in CF's terms. */
export interface Convention {
  /** As `NetcdfDataset.conventions` and `netcdf info` give it. */
  readonly name: string;
  /** The variables whose values `match` needs, which are read before it is called. They should be small. */
  reads?(file: FileModel): readonly (Variable | undefined)[];
  /**
   * Is called once for each file that is opened, and so should give up quickly on a file that is not its own.
   * @param file - as it is stored; it must not be changed
   */
  match(file: FileModel, context: ConventionContext): Adjustments | undefined;
}

/** What a convention may use while it looks at a file. */
export interface ConventionContext {
  /** The stored values of a variable that `reads` named. */
  valuesOf(variable: Variable): Storage;
  /** Tells the user of something in this file that is in doubt. */
  warn(message: string): void;
}

/** What a convention does to one file. */
export interface Adjustments {
  /** Variables to add. One whose name is taken is left out. */
  readonly variables?: readonly NewVariable[];
  /** Is called for each stored variable when that is first used, with the changes of earlier conventions made. */
  adjust?(variable: Variable): VariableChanges | undefined;
}

/** How a variable is to differ from what is stored. */
export interface VariableChanges {
  /** Attributes to set, or with `undefined` to remove. */
  readonly attributes?: Readonly<Record<string, Attribute | AttributeValue | undefined>>;
  /** Other dimensions, of the same lengths. A new one is made with `new Dimension(name, length, { group })`. */
  readonly dimensions?: readonly Dimension[];
  /** Other values. The attributes that describe the stored ones, such as `scale_factor`, are then removed. */
  readonly values?: ComputedValues;
}

/** A variable that the file does not store. */
export interface NewVariable extends VariableChanges {
  readonly name: string;
  /** The root by default. */
  readonly group?: Group;
  readonly values: ComputedValues;
}

/** Values that are worked out when they are first read, and then kept in memory. */
export interface ComputedValues {
  /** `float64` by default. */
  readonly dtype?: DType;
  /** The variables that they are worked out from. */
  readonly from?: readonly Variable[];
  /**
   * Gives all the values in row-major order, with NaN for a missing one.
   * @param inputs - the values of each of `from`: numbers unpacked to a `Float64Array`, and others as they are stored
   */
  compute(inputs: readonly Storage[]): ArrayLike<number> | ArrayLike<string>;
}

/** Whether the producers' conventions are applied. */
export interface ConventionOptions {
  /** `false` leaves out every convention that adds or changes variables, and so shows only CF. True by default. */
  readonly conventions?: boolean;
}
