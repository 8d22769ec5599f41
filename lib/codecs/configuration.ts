import { describeValue, NetcdfError } from '../errors.js';

/** The settings of a codec, as the JSON of a Zarr array has them. */
export type Configuration = Readonly<Record<string, unknown>>;

/** The error for a setting that cannot be understood. */
export function invalidSetting(name: string, wanted: string, found: unknown): NetcdfError {
  return new NetcdfError('CORRUPT', `its "${name}" must be ${wanted}, but is ${describeValue(found)}`);
}

/** A setting that is a finite number. NCZarr writes numbers as text. */
export function numberIn(given: Configuration, name: string, usual?: number): number {
  const found = given[name] ?? usual;
  const value = typeof found === 'bigint' || (typeof found === 'string' && found.trim()) ? Number(found) : found;
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  throw invalidSetting(name, 'a number', found);
}

/** A setting that is a whole number of 32 bits. */
export function integerIn(given: Configuration, name: string, usual?: number): number {
  const value = numberIn(given, name, usual);
  if (Number.isInteger(value) && value >= -(2 ** 31) && value < 2 ** 32) return value;
  throw invalidSetting(name, 'a whole number', given[name]);
}

/** The place of a setting in a list of words. */
export function choiceIn(given: Configuration, name: string, choices: readonly string[], usual: string): number {
  const place = choices.indexOf((given[name] ?? usual) as string);
  if (place >= 0) return place;
  throw invalidSetting(name, `one of ${choices.join(', ')}`, given[name]);
}
