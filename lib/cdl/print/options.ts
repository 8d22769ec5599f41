import type { Value } from '../../array/dtype.js';
import { invalidArgument } from '../../errors.js';
import type { Attribute } from '../../model/attribute.js';
import type { Variable } from '../../model/variable.js';
import { checkOptions } from '../../options.js';

/** What `writeCDL` prints, and how. Each option is one of ncdump's flags. */
export interface CdlOptions {
  /** Whose values are printed: every variable's (the default), the coordinate variables' (`-c`), or none (`-h`). */
  readonly data?: 'all' | 'coordinates' | 'none';
  /** Print values only for these variables, by name or path (`-v`). */
  readonly variables?: readonly string[];
  /** Print values only in these groups, by name or path (`-g`). */
  readonly groups?: readonly string[];
  /** The name after `netcdf` (`-n`); by default the file's, without its extension. */
  readonly name?: string;
  /** Significant digits of `float` values (`-p`). It overrides `C_format`; the default is 7. */
  readonly floatDigits?: number;
  /** Significant digits of `double` values (`-p`). It overrides `C_format`; the default is 15. */
  readonly doubleDigits?: number;
  /** Where lists of values wrap (`-l`); 80 by default. */
  readonly lineLength?: number;
  /** Add a comment with the index of each row (`-b`) or of each value (`-f`). */
  readonly annotate?: 'rows' | 'values';
  /** How those comments count: from 0, slowest first (`'c'`, the default), or from 1, fastest first. */
  readonly indexing?: 'c' | 'fortran';
  /** Show the format and each variable's storage as attributes (`-s`). */
  readonly special?: boolean;
  readonly signal?: AbortSignal;
}

/** Lets a higher layer show what values mean, such as the dates behind times. */
export interface Interpreter {
  /**
   * CDL text, quotes included, to print for each of a variable's values. Fill values still print as `_`,
   * and a value for which the function gives `undefined` prints as usual.
   */
  valueText(variable: Variable): ((value: Value) => string | undefined) | undefined;
  /** CDL text for each of an attribute's values, to list in a comment after it. */
  attributeComment(variable: Variable, attribute: Attribute): readonly string[] | undefined;
}

/** The options of the printer itself. */
export interface PrintOptions extends CdlOptions {
  readonly interpreter?: Interpreter;
}

/** The most significant digits that can be asked for. */
export const MAX_DIGITS = 20;

/** The shortest line that lists can be wrapped to. */
export const MIN_LINE_LENGTH = 10;

type Rule = readonly [wanted: string, test: (value: unknown) => boolean];

const oneOf = (...choices: string[]): Rule => [
  `"${choices.join('" or "')}"`,
  (value) => choices.includes(value as string),
];
const wholeNumber = (wanted: string, least: number, most: number): Rule => [
  `a whole number ${wanted}`,
  (value) => Number.isInteger(value) && Number(value) >= least && Number(value) <= most,
];
const NAMES: Rule = [
  'an array of names',
  (value) => Array.isArray(value) && value.every((name) => typeof name === 'string'),
];
const DIGITS = wholeNumber(`from 1 to ${MAX_DIGITS}`, 1, MAX_DIGITS);

const RULES: Readonly<Record<keyof CdlOptions, Rule>> = {
  data: oneOf('all', 'coordinates', 'none'),
  variables: NAMES,
  groups: NAMES,
  name: ['a string', (value) => typeof value === 'string'],
  floatDigits: DIGITS,
  doubleDigits: DIGITS,
  lineLength: wholeNumber(`of ${MIN_LINE_LENGTH} or more`, MIN_LINE_LENGTH, Infinity),
  annotate: oneOf('rows', 'values'),
  indexing: oneOf('c', 'fortran'),
  special: ['true or false', (value) => typeof value === 'boolean'],
  signal: ['an AbortSignal', (value) => value instanceof AbortSignal],
};

/** Throws unless each option is known and well formed. */
export function checkCdlOptions(options: CdlOptions): void {
  checkOptions(options, Object.keys(RULES));
  for (const [name, [wanted, test]] of Object.entries(RULES)) {
    const value = options[name as keyof CdlOptions];
    if (value !== undefined && !test(value)) throw invalidArgument(name, wanted, value);
  }
}

/** Significant digits for each real type. */
export interface Precision {
  readonly float32: number;
  readonly float64: number;
}

/** The digits that the options ask for, or ncdump's. */
export function precisionOf({ floatDigits = 7, doubleDigits = 15 }: CdlOptions): Precision {
  return { float32: floatDigits, float64: doubleDigits };
}
