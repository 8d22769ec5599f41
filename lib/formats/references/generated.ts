// The `gen` of a reference set: keys and ranges that templates give for every combination of some dimensions.
import { NetcdfError } from '../../errors.js';
import { pause, type Steps } from '../../steps.js';
import { asCount, asList, asObject, asText, malformed } from './json-checks.js';
import type { TargetRange } from './reference.js';
import { type Names, parseTemplate } from './template.js';
import { integerOf, type TemplateValue } from './template-values.js';

interface GenDimension {
  readonly name: string;
  readonly length: number;
  at(index: number): TemplateValue;
}

/** Where generated references go. */
export interface GenTaker {
  /** Throws unless there is room for this many more. */
  reserve(count: number): void;
  add(key: string, reference: TargetRange): void;
}

/** Works out all the references of one item of `gen`. */
export function* generate(item: unknown, templates: Names, taker: GenTaker): Steps {
  const gen = asObject(item, 'an item of "gen"');
  const dimensions = Object.entries(asObject(gen.dimensions, 'the "dimensions" in "gen"')).map(dimensionOf);
  const count = dimensions.reduce((product, { length }) => (length === 0 ? 0 : product * length), 1);
  taker.reserve(count);
  const [key, url] = ['key', 'url'].map((field) => parseTemplate(asText(gen[field], `the "${field}" in "gen"`)));
  if ((gen.offset === undefined) !== (gen.length === undefined)) {
    throw new NetcdfError('CORRUPT', 'an item of "gen" must have both "offset" and "length", or neither');
  }
  const [position, length] = ['offset', 'length'].map((field) => countBy(gen[field], `the "${field}" in "gen"`));
  const names = new Map(templates);
  const fastestFirst = dimensions.toReversed();
  for (let n = 0; n < count; n++) {
    let rest = n;
    for (const dimension of fastestFirst) {
      names.set(dimension.name, dimension.at(rest % dimension.length));
      rest = Math.floor(rest / dimension.length);
    }
    taker.add(key(names), { target: url(names), position: position?.(names), length: length?.(names) });
    if (n % 16 === 0) yield* pause();
  }
}

function countBy(field: unknown, what: string): ((names: Names) => number) | undefined {
  if (field === undefined) return undefined;
  const template = parseTemplate(typeof field === 'number' ? `${field}` : asText(field, what));
  return (names) => asCount(Number(integerOf(template(names))), what);
}

function dimensionOf([name, given]: [string, unknown]): GenDimension {
  const what = `the dimension "${name}" in "gen"`;
  if (Array.isArray(given)) {
    const values = asList(given, what).map((value) => templateValueOf(value, `a value of ${what}`));
    return { name, length: values.length, at: (index) => values[index] };
  }
  const range = { start: 0, step: 1, stop: undefined, ...asObject(given, what) };
  const [start, stop, step] = (['start', 'stop', 'step'] as const).map((field) =>
    asCount(range[field], `the "${field}" of ${what}`, Number.NEGATIVE_INFINITY),
  );
  if (step === 0) throw malformed(`the "step" of ${what}`, 'other than 0', step);
  return { name, length: Math.max(0, Math.ceil((stop - start) / step)), at: (index) => BigInt(start + index * step) };
}

function templateValueOf(value: unknown, what: string): TemplateValue {
  if (typeof value !== 'number') return asText(value, what);
  return Number.isInteger(value) ? BigInt(value) : value;
}
