import type { Parameter } from '../tables/parameters.js';

/** Attributes by name. Those that are `undefined` are left out. */
export type Attributes = Readonly<Record<string, string | number | Float64Array | Int32Array | undefined>>;

/** Is told of what had to be assumed. */
export type Warn = (message: string) => void;

/** Something besides time along which the fields of one variable may differ, such as a level or a member. */
export interface Axis {
  readonly name: string;
  readonly attributes: Attributes;
  readonly isInteger?: boolean;
  /** Whether its values are listed from the highest down, as pressures are. */
  readonly descends?: boolean;
}

/** Where a field lies on an axis. */
export interface Position {
  readonly axis: Axis;
  readonly value: number;
  /** The other edge, if the field stands for a layer or an interval. */
  readonly otherEdge?: number;
  /** Whether it may be only a default, and so means nothing unless other fields of the parameter have that axis too. */
  readonly mayBeDefault?: boolean;
}

/** What sets a field apart from others of its parameter for good, as being a probability does. */
export interface Qualifier {
  /** Tells it from other qualifiers, and is the suffix of a name that would clash. */
  readonly label: string;
  /** Is added to the variable's `long_name`. */
  readonly description?: string;
  /** The units of the values, if they are not those of the parameter. */
  readonly units?: string;
  readonly cellMethod?: string;
  readonly attributes?: Attributes;
}

/** When a field holds, in seconds since 1970. */
export interface Timing {
  readonly referenceTime: number;
  /** The start of the period of a statistic; otherwise the same as `validTime`. */
  readonly startTime: number;
  readonly validTime: number;
  /** What was done over time, by ecCodes' name for it, such as `accum`. It is absent for an instant. */
  readonly statistic?: string;
  /** Whether the message leaves open which period the statistic covers. */
  readonly lacksPeriod?: boolean;
}

/** What a field is, in terms that are the same for both editions. */
export interface Product extends Timing {
  readonly edition: 1 | 2;
  readonly centre: number;
  readonly parameter: Parameter;
  /** The kind of level, by ecCodes' name for it. A satellite's image has none. */
  readonly levelType?: string;
  /** In the order of a variable's dimensions, so with the level last. */
  readonly positions: readonly Position[];
  readonly qualifiers: readonly Qualifier[];
  /**
   * Details that matter only between fields that are otherwise the same, such as which model made them. Each is worded
   * as a suffix for a name.
   */
  readonly traits: Readonly<Record<string, string>>;
  /** The coefficients from which the pressures of hybrid levels follow. */
  readonly verticalCoefficients?: () => Float64Array;
}
