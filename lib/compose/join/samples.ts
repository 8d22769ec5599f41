import { isNumeric, type Storage } from '../../array/dtype.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { shortestFloat32 } from '../../array/number-text.js';
import { valuesOf } from '../../array/read-steps.js';
import { decodeText } from '../../array/text.js';
import { valueDimensions } from '../../cf/axes.js';
import { DatasetVariable } from '../../cf/dataset-variable.js';
import { advice, NetcdfError } from '../../errors.js';
import type { Variable } from '../../model/variable.js';
import type { Steps } from '../../steps.js';
import { hasTimeUnits, type TimeUnits, timeUnitsOf } from '../../time/index.js';
import { mismatch } from './form.js';
import { holdsLabels } from './grid.js';
import { firstDifference, type Gridded } from './tolerance.js';

/** The values of a variable that every member should have alike. */
export interface Sample extends Gridded {
  readonly location: string;
  /** What the values mean: their units, or the parameters of a grid mapping. */
  readonly meaning: string;
  /** Whether they must be equal, whatever the tolerance. */
  readonly isExact: boolean;
  readonly time?: TimeUnits;
}

/** Whether `sampleOf` can read a variable. */
export function isComparable({ dtype }: Variable): boolean {
  return isNumeric(dtype) || dtype === 'char' || dtype === 'string';
}

/** Reads a variable's physical values for comparison. A grid mapping's value means nothing; its numbers do. */
export function* sampleOf(variable: Variable, location: string): Steps<Sample> {
  const isAxis = variable.isCoordinateVariable;
  const mapping = variable.findAttribute('grid_mapping_name')?.text;
  if (mapping !== undefined) {
    return { location, shape: [], values: [], meaning: mappingText(mapping, variable), isAxis, isExact: true };
  }
  const shape = valueDimensions(variable).map(({ length }) => length);
  const read = yield* valuesOf(new DatasetVariable(variable, { defaultFill: true, warn: () => {} }));
  const values = variable.dtype === 'char' ? rowsAsText(read as Uint8Array, sizeOf(shape)) : read;
  const time = timeUnitsOf(variable);
  // Degrees have many spellings, and the values tell whether they agree.
  const units = variable.findAttribute('units')?.text?.trim() ?? '';
  const meaning = time ? '' : /^deg/i.test(units) ? 'degrees' : hasTimeUnits(variable) || shape.length > 0 ? units : '';
  return { location, shape, values, meaning, isAxis, isExact: time !== undefined || holdsLabels(variable), time };
}

function mappingText(name: string, { attributes }: Variable): string {
  const numbers = attributes.filter((each) => isNumeric(each.dtype) && !each.name.startsWith('_'));
  const rounded = (values: Storage) => Array.from(values, (value) => shortestFloat32(Math.fround(Number(value))));
  return [name, ...numbers.map((each) => `${each.name}=${rounded(each.values)}`).sort()].join(' ');
}

/** Files pad the same names to different lengths. */
export function rowsAsText(characters: Uint8Array, rows: number): string[] {
  const width = characters.length / rows;
  return Array.from({ length: rows }, (_, row) => {
    const padded = characters.subarray(row * width, (row + 1) * width);
    const end = padded.indexOf(0);
    return decodeText(end < 0 ? padded : padded.subarray(0, end)).trimEnd();
  });
}

/** How two samples are compared. */
export interface Comparison {
  /** What a difference means, as the start of the message. */
  readonly what: string;
  /** By default the rounding of float32. */
  readonly tolerance: number | undefined;
}

/** How two samples differ, as an error that names both files. */
export function differenceOf(name: string, a: Sample, b: Sample, how: Comparison): NetcdfError | undefined {
  const differ = (text: (sample: Sample) => string) => mismatch(how.what, [a.location, text(a)], [b.location, text(b)]);
  if (`${a.shape}` !== `${b.shape}`) return differ(({ shape }) => `"${name}" has the shape [${shape.join(', ')}]`);
  if (a.meaning !== b.meaning) return differ(({ meaning }) => `"${name}" is ${JSON.stringify(meaning)}`);
  const isExact = a.isExact || b.isExact;
  const [first, second] = countsAlike(a.time, b.time) ? [a, b] : [asDates(a), asDates(b)];
  const at = firstDifference(first, second, isExact ? 0 : how.tolerance);
  if (at < 0) return undefined;
  const isMixed = a.values.constructor !== b.values.constructor;
  const error = differ(
    (sample) => `"${name}"${a.shape.length > 0 ? `[${at}]` : ''} is ${valueText(sample, at, isMixed)}`,
  );
  if (isExact) return error;
  return new NetcdfError(error.code, `${error.reason}${advice('if that is only rounding, raise {gridTolerance}')}`);
}

function countsAlike(a: TimeUnits | undefined, b: TimeUnits | undefined): boolean {
  return a?.units === b?.units && a?.calendar === b?.calendar;
}

function asDates(sample: Sample): Gridded {
  return { ...sample, values: Array.from(sample.values, (_, at) => valueText(sample, at, true)) };
}

/** @param inFull - whether a float32 shows the digits that tell it from a double */
function valueText({ values, time }: Sample, at: number, inFull: boolean): string {
  const value = values[at];
  if (typeof value === 'string') return JSON.stringify(value);
  const number = value as number | bigint;
  return time?.format(number) ?? `${values instanceof Float32Array && !inFull ? shortestFloat32(values[at]) : number}`;
}
