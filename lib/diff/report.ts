// Says where the values of a variable differ, and by how much.
import { isNumeric, type Value } from '../array/dtype.js';
import type { MultiArray } from '../array/index.js';
import { valuesOf } from '../array/read-steps.js';
import { auxiliaryCoordinatesOf, axisTypeOf, coordinateVariableOf, valueDimensions } from '../cf/axes.js';
import { DatasetVariable } from '../cf/dataset-variable.js';
import { identifiersOf } from '../cf/feature-type.js';
import { rowsAsText } from '../compose/join/samples.js';
import type { Variable } from '../model/variable.js';
import type { Steps } from '../steps.js';
import type { DifferentElement, ValueDifference } from './difference.js';
import { type Meanings, type Side, timeOf } from './meanings.js';
import { shortened, textsOf } from './shown.js';
import type { Finding, Tally } from './tally.js';

/** What a tally has found, if anything. */
export function* describing(variable: Variable, meanings: Meanings, tally: Tally): Steps<ValueDifference | undefined> {
  if (!tally.first) return undefined;
  const { count, missing } = tally;
  const { fullName: name, size } = variable;
  const first = yield* elementOf(variable, meanings, tally.first);
  const largest = tally.largest && (yield* elementOf(variable, meanings, tally.largest));
  const unit = meanings.sides[0].time?.units.replace(/\s+since\s.*/is, '');
  const amount = largest && `, by up to ${amountText(largest.difference, unit)}`;
  const lines = [
    `values of ${name}: ${count} of ${size} ${count === 1 ? 'differs' : 'differ'}${amount ?? ''}${missing > 0 ? `; ${missing} missing in one file only` : ''}`,
    `  first at ${elementText(first, meanings)}`,
    ...(largest && String(largest.index) !== String(first.index)
      ? [`  most at ${elementText(largest, meanings)}`]
      : []),
  ];
  return { kind: 'values', name, count, size, missing, first, ...(largest && { largest }), message: lines.join('\n') };
}

function amountText(difference = 0, unit = ''): string {
  return `${Number(difference.toPrecision(6))} ${unit}`.trimEnd();
}

function elementText({ index, coordinates, a, b }: DifferentElement, { sides }: Meanings): string {
  const places = Object.entries(coordinates).map(([name, value]) => `${name}=${value}`);
  const texts = textsOf([a, b]).map((text, n) => (sides[n].time ? text.replaceAll('"', '') : text));
  return `[${index.join(', ')}]${places.length > 0 ? ` (${places.join(', ')})` : ''}: ${texts[0]} in A, ${texts[1]} in B`;
}

function* elementOf(
  variable: Variable,
  { sides }: Meanings,
  { index, values, difference }: Finding,
): Steps<DifferentElement> {
  const shown = values.map((value, n) => shownValue(value, sides[n], sides[1 - n]));
  // Dates do not show less than a microsecond.
  const [a, b] = sides[0].time && shown[0] === shown[1] ? values : shown;
  const coordinates: [string, Value][] = [];
  for (const coordinate of coordinatesOf(variable))
    coordinates.push([coordinate.name, yield* valueAt(coordinate, variable, index)]);
  return { index, coordinates: Object.fromEntries(coordinates), a, b, ...(difference !== undefined && { difference }) };
}

/** Beside a double, a float32 shows the digits in which the two differ. */
function shownValue(value: Value, { rules, time }: Side, other: Side): Value | null {
  if (!rules) return value;
  if (Number.isNaN(value)) return null;
  return time?.format(value as number) ?? (other.rules?.dtype === 'float64' ? value : shortened(value, rules.dtype));
}

/** Those that say where and when an element is, or at which station. */
function coordinatesOf(variable: Variable): Variable[] {
  const ofDimensions = variable.dimensions.flatMap((dimension) => coordinateVariableOf(variable, dimension) ?? []);
  const others = [...auxiliaryCoordinatesOf(variable).filter(axisTypeOf), ...identifiersOf(variable)];
  const fits = (each: Variable) => {
    const dimensions = valueDimensions(each);
    const isShown = isNumeric(each.dtype) || each.dtype === 'char' || each.dtype === 'string';
    return (
      isShown &&
      each !== variable &&
      dimensions.length > 0 &&
      dimensions.every((one) => variable.dimensions.includes(one))
    );
  };
  return [...new Set([...ofDimensions, ...others])].filter(fits);
}

function* valueAt(coordinate: Variable, user: Variable, index: readonly number[]): Steps<Value> {
  const physical = new DatasetVariable(coordinate, { defaultFill: true, warn() {} });
  let element: MultiArray = physical;
  for (const dimension of valueDimensions(coordinate))
    element = element.slice(0, index[user.dimensions.indexOf(dimension)]);
  const values = yield* valuesOf(element);
  if (coordinate.dtype === 'char') return rowsAsText(values as Uint8Array, 1)[0];
  const time = isNumeric(coordinate.dtype) ? timeOf(coordinate) : undefined;
  return time?.format(values[0] as number) ?? shortened(values[0], physical.dtype);
}
