import { isNumeric, type Value } from '../../../array/dtype.js';
import { valuesOf } from '../../../array/read-steps.js';
import { namesFeatures } from '../../../cf/feature-type.js';
import { stagesOf } from '../../../labelled/computed.js';
import type { Coordinate, LabelledArray } from '../../../labelled/labelled-array.js';
import { viewOf } from '../../../labelled/labelled-array.js';
import { textAmong } from '../../../model/attribute.js';
import type { Steps } from '../../../steps.js';
import type { TimeUnits } from '../../../time/index.js';
import { dateText, numberText } from '../page/ticks.js';
import { periodsAlong } from './periods.js';

/** A variable or a coordinate, as far as its labels go. */
export type Described = Pick<Coordinate, 'name' | 'attributes' | 'time' | 'axis'>;

const DEGREE_SIGNS: Readonly<Record<string, string | undefined>> = { latitude: '°N', longitude: '°E' };

/** The text of an attribute, if it has any. */
export function textOf({ attributes }: Pick<Described, 'attributes'>, name: string): string | undefined {
  return textAmong(attributes, name)?.trim() || undefined;
}

/** What a variable is called in a title. */
export function titleOf(described: Described): string {
  const standardName = textOf(described, 'standard_name')?.replaceAll('_', ' ');
  return textOf(described, 'long_name') ?? standardName ?? textOf(described, 'description') ?? described.name;
}

/** The units, unless they say nothing. */
export function unitsOf(described: Described): string | undefined {
  const units = DEGREE_SIGNS[described.axis ?? ''] ?? textOf(described, 'units');
  return units && !/^(1|none|unitless|unknown|n\/a|[-~])$/i.test(units) ? units : undefined;
}

/** A name with its units, or with its calendar if that is an unusual one. */
export function labelOf(described: Described): string {
  const { name, time } = described;
  const note = time ? (time.rules.isReal ? undefined : `${time.calendar} calendar`) : unitsOf(described);
  return note ? `${name} (${note})` : name;
}

/** Several variables that have the same units, as one. */
export function describedTogether(all: readonly Described[]): Described {
  const { attributes, time } = all[0];
  return { name: [...new Set(all.map(({ name }) => name))].join(', '), attributes, time };
}

/** One value of a coordinate, for people. */
export function valueText(value: Value, time: TimeUnits | undefined): string {
  if (typeof value !== 'number' && typeof value !== 'bigint') return String(value).trim();
  const date = time?.format(value);
  if (date) return dateText(date.replace(/\.\d+Z$/, 'Z'));
  return typeof value === 'bigint' || Number.isInteger(value) ? String(value) : numberText(value, 7);
}

/** The first values of a coordinate, with their units; a missing one is empty. */
export function* textsOf(coordinate: Coordinate, count: number): Steps<string[]> {
  const { values, time, axis } = coordinate;
  const first = values.rank === 1 ? viewOf(values, 0, { first: 0, stride: 1, length: count }) : values;
  const units = time || !isNumeric(values.dtype) ? undefined : unitsOf(coordinate);
  return Array.from<Value, string>(yield* valuesOf(first), (value) => {
    if (coordinate.isMissing(value)) return '';
    if (axis === 'latitude' || axis === 'longitude') return degreesText(Number(value), axis);
    return `${valueText(value, time)}${units ? ` ${units}` : ''}`;
  });
}

/** A latitude or a longitude with its hemisphere, as in 12.5°W. */
export function degreesText(degrees: number, axis: 'latitude' | 'longitude'): string {
  const signed = axis === 'longitude' && degrees > 180 ? degrees - 360 : degrees;
  const letters = axis === 'latitude' ? 'NS' : 'EW';
  const letter = signed === 0 || Math.abs(signed) === 180 ? '' : letters[Number(signed < 0)];
  return `${Number(Math.abs(signed).toFixed(3))}°${letter}`;
}

/** The coordinates that run along one dimension alone. */
export function coordinatesAlong({ coordinates }: LabelledArray, dimension: string): Coordinate[] {
  return coordinates.filter(({ dimensions }) => dimensions.length === 1 && dimensions[0] === dimension);
}

/** The coordinate that names each station, region or other member of a dimension. */
export function namesAlong(subset: LabelledArray, dimension: string): Coordinate | undefined {
  const along = coordinatesAlong(subset, dimension);
  const own = subset.coordinateOf(dimension);
  const isText = ({ values }: Coordinate) => values.dtype === 'string';
  return along.find(namesFeatures) ?? (own && isText(own) ? own : own?.axis ? undefined : along.find(isText));
}

/** What to call each of the first members of a dimension: by name, value, time or place, whichever tells them apart. */
export function* membersOf(subset: LabelledArray, dimension: string, count: number): Steps<string[]> {
  const periods = yield* periodsAlong(subset, dimension);
  if (periods) return periods.labels.slice(0, count);
  const along = coordinatesAlong(subset, dimension).filter(({ isIndex }) => !isIndex);
  const onAxis = (axis: string) => along.find((each) => each.axis === axis);
  const own = along.find(({ name }) => name === dimension);
  const choices = [[namesAlong(subset, dimension)], [own], [onAxis('time')], [onAxis('latitude'), onAxis('longitude')]];
  const found: string[][] = [];
  for (const coordinates of choices) {
    const columns: string[][] = [];
    for (const coordinate of coordinates) if (coordinate) columns.push(yield* textsOf(coordinate, count));
    if (columns.length > 0)
      found.push(
        columns[0].map((_, n) =>
          columns
            .map((column) => column[n])
            .join(' ')
            .trim(),
        ),
      );
  }
  const variety = (texts: string[]) => new Set(texts).size;
  const [best] = found.filter((texts) => variety(texts) > count / 2).concat(found);
  const { indexAt } = subset.dimensions[subset.dimOf(dimension)];
  // The profiles of several stations need both the station and the time.
  const names = choices[0][0] && best !== found[0] && variety(found[0]) > 1 ? found[0] : [];
  return Array.from({ length: count }, (_, n) =>
    [names[n], best?.[n] || `index ${indexAt(n)}`].filter(Boolean).join(', '),
  );
}

/** Whether the values are departures from a norm, so that zero is their middle. */
export function isAnomaly(subset: LabelledArray): boolean {
  const stages = stagesOf(subset).map(({ result }) => result.parts);
  const made = stages.findLastIndex(({ computed }) => computed?.history.startsWith('--anomaly'));
  const isSpread = stages.slice(made + 1).some(({ statistic }) => /^(std|var|count)$/.test(statistic ?? ''));
  const names = `${textOf(subset, 'long_name')} ${textOf(subset, 'standard_name')}`;
  const isNamedSo = /anomal(y|ies)/i.test(names) && !/error|uncertainty|deviation|variance/i.test(names);
  return !isSpread && (made >= 0 || isNamedSo);
}
