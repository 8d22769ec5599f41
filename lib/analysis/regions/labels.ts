import { describeValue, NetcdfError } from '../../errors.js';
import type { Feature } from './shapes.js';

/** The properties that may name a region, the likeliest first. */
const NAMING = [
  /^name$/i,
  /^(name_en|name_long|admin|region|country|title|label|nom|nombre|nome|naam|navn|namn)$/i,
  /name|nm$/i,
  /^(acronym|abbrev|iso.*|code|id|geoid|fid)$/i,
  /(id|code)$/i,
];

/**
 * The name of each feature: the value of a property, or else its place in the file, counted from 0.
 * @param wanted - the property. By default the likeliest that tells the features apart
 */
export function labelsOf(
  features: readonly Feature[],
  wanted: string | undefined,
  warn: (message: string) => void,
): string[] {
  const keys = new Set<string>();
  for (const { properties } of features) for (const key in properties) keys.add(key);
  const valuesOf = (key: string) => features.map(({ properties }) => textOf(properties[key]));
  const key = wanted === undefined ? likeliest([...keys], valuesOf, features, warn) : named([...keys], wanted);
  const values = key === undefined ? [] : valuesOf(key);
  const taken = new Set(values);
  return features.map((_, n) => values[n] || (taken.has(`${n}`) ? `feature ${n}` : `${n}`));
}

function named(keys: readonly string[], wanted: string): string {
  const found = keys.find((key) => key === wanted) ?? keys.find((key) => key.toLowerCase() === wanted.toLowerCase());
  if (found !== undefined) return found;
  const known = keys.length > 0 ? keys.slice(0, 40).join(', ') : 'none';
  throw new NetcdfError('NOT_FOUND', `the regions have no property ${describeValue(wanted)}; they have ${known}`);
}

function likeliest(
  keys: readonly string[],
  valuesOf: (key: string) => string[],
  [{ properties }]: readonly Feature[],
  warn: (message: string) => void,
): string | undefined {
  const ofText = keys.filter((key) => typeof properties[key] === 'string' && /\p{L}/u.test(properties[key]));
  const naming = NAMING.flatMap((pattern) => keys.filter((key) => pattern.test(key)));
  const found = [...naming, ...ofText].find((key) => {
    const values = valuesOf(key);
    const present = values.filter(Boolean);
    return 2 * present.length >= values.length && new Set(present).size === present.length;
  });
  const [first] = naming;
  if (first !== undefined && NAMING[0].test(first) && first !== found) {
    const used = found === undefined ? 'numbered' : `named by "${found}"`;
    warn(
      `"${first}" does not tell the regions apart, so they are ${used}; add ":${first}" to the path to join those that share it`,
    );
  }
  return found;
}

function textOf(value: unknown): string {
  return ['string', 'number', 'boolean', 'bigint'].includes(typeof value) ? `${value}`.trim() : '';
}
