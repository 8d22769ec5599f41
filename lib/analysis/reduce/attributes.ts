import { lastingAttributes } from '../../labelled/computed.js';
import type { LabelledArray, Statistic } from '../../labelled/labelled-array.js';
import { Attribute } from '../../model/attribute.js';
import { productOfUnits, unitsToPower } from '../../units/unit.js';

/** CF's words, where they are not ours. It has none for a percentile. */
const METHODS: Partial<Record<Statistic, string>> = {
  min: 'minimum',
  max: 'maximum',
  std: 'standard_deviation',
  var: 'variance',
};

/** Attributes that give each stored value a meaning, which holds for the least of them but not for their mean. */
const OF_FLAGS = /^flag_(values|masks|meanings)$/;

/** How a statistic was taken, beyond the names that it ran over. */
export interface Manner {
  /** Gives what the step adds to `cell_methods`, from the word for the statistic. */
  readonly methods: (word: string) => string;
  readonly weights?: readonly { readonly name: string; readonly units?: string }[];
}

/** Whether the statistic of some dates is a date. */
export function keepsDates(statistic: Statistic): boolean {
  return !['count', 'sum', 'std', 'var'].includes(statistic);
}

/** The attributes of a statistic over the named dimensions or coordinates, or of one that was taken in some manner. */
export function attributesOf(
  subset: LabelledArray,
  statistic: Statistic,
  how: readonly string[] | Manner,
): Attribute[] {
  if (statistic === 'count')
    return [new Attribute('long_name', `number of values of ${subset.name}`), new Attribute('units', '1')];
  const manner = 'methods' in how ? how : { methods: (word: string) => methodsOver(how, word) };
  const methods = [subset.findAttribute('cell_methods')?.text, methodsOf(statistic, manner)].filter(Boolean).join(' ');
  const picksValue = statistic === 'min' || statistic === 'max';
  let attributes = lastingAttributes(subset.attributes).filter(
    ({ name }) => name !== 'cell_methods' && (picksValue || !OF_FLAGS.test(name)),
  );
  if (subset.time && !keepsDates(statistic)) attributes = asDuration(attributes);
  if (statistic === 'var') attributes = withUnits(attributes, (units) => units && squared(units));
  if (statistic === 'sum') for (const { units } of manner.weights ?? []) attributes = multiplied(attributes, units);
  return methods ? [...attributes, new Attribute('cell_methods', methods)] : attributes;
}

/** An entry of `cell_methods`; nothing if there are no names. */
export function methodsOver(names: readonly string[], word: string): string {
  return names.length > 0 ? `${names.map((name) => `${name}: `).join('')}${word}` : '';
}

/** Takes coordinates that a reduction has done away with off the list in `coordinates`. */
export function withoutCoordinates(attributes: readonly Attribute[], gone: readonly string[]): Attribute[] {
  return attributes.flatMap((attribute) => {
    const listed = attribute.name === 'coordinates' ? (attribute.text?.match(/[^\s,]+/g) ?? []) : [];
    const kept = listed.filter((name) => !gone.includes(name));
    if (kept.length === listed.length) return attribute;
    return kept.length > 0 ? new Attribute('coordinates', kept.join(' ')) : [];
  });
}

function methodsOf(statistic: Statistic, { methods, weights = [] }: Manner): string {
  const isPercentile = statistic.startsWith('p');
  const entries = methods(isPercentile ? 'percentile' : (METHODS[statistic] ?? statistic));
  const names = weights.map(({ name }) => name.replace(/[():]/g, '_'));
  const notes = [isPercentile && statistic, names.length > 0 && `weighted by ${names.join(' and ')}`].filter(Boolean);
  if (!entries || notes.length === 0) return entries;
  // CF allows an entry one comment.
  return `${entries.endsWith(')') ? `${entries.slice(0, -1)}, ` : `${entries} (`}${notes.join(', ')})`;
}

/** The spread of dates is a length of time, which a reader must not take for a date. */
function asDuration(attributes: readonly Attribute[]): Attribute[] {
  const others = attributes.filter(({ name }) => !['calendar', 'axis', 'standard_name'].includes(name));
  return withUnits(others, (units) => units?.split(/\s/)[0]);
}

function squared(units: string): string {
  return unitsToPower(units, 2) ?? `(${units})2`;
}

/** A sum whose weights have units is another quantity than its values. */
function multiplied(attributes: Attribute[], factor = ''): Attribute[] {
  if (['', '1'].includes(factor.trim())) return attributes;
  return withUnits(
    attributes.filter(({ name }) => name !== 'standard_name'),
    (units) => (units ? (productOfUnits(units, factor) ?? `(${units}) (${factor})`) : factor),
  );
}

function withUnits(attributes: Attribute[], change: (units: string | undefined) => string | undefined): Attribute[] {
  const at = attributes.findIndex(({ name }) => name === 'units');
  const units = change(attributes[at]?.text?.trim());
  if (!units) return attributes;
  return attributes.toSpliced(at < 0 ? attributes.length : at, 1, new Attribute('units', units));
}
