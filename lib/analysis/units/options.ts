import { invalidArgument } from '../../errors.js';

/** The units wanted: `'t2m=degC'`, a list of such, or `{ t2m: 'degC' }`. Units without a name are for every variable. */
export type UnitsOption = string | readonly string[] | Readonly<Record<string, string>>;

/** The units wanted for one variable, or for all that have none of their own. */
export interface Target {
  readonly variable?: string;
  readonly units: string;
}

/** Checks the option `units`, and splits its text. No units have a comma, so one may part several. */
export function targetsOf(given: UnitsOption): Target[] {
  const refuse = () => invalidArgument('units', 'a variable and its units, such as t2m=degC', given);
  if (typeof given !== 'string' && (typeof given !== 'object' || given === null)) throw refuse();
  const isText = typeof given === 'string' || Array.isArray(given);
  const pairs: unknown[][] = isText
    ? [given].flat().flatMap((text) => (typeof text === 'string' ? pairsIn(text) : [[undefined, text]]))
    : Object.entries(given);
  const targets = pairs.map(([variable, units]) => {
    if (typeof units !== 'string' || units.trim() === '' || variable === '') throw refuse();
    return { variable: variable as string | undefined, units: units.trim() };
  });
  if (new Set(targets.map(({ variable }) => variable)).size < targets.length)
    throw invalidArgument('units', 'given once for each variable', given);
  return targets;
}

/** In `u,v=knots,t=degC`, a name without units has those of the next. */
function pairsIn(text: string): (string | undefined)[][] {
  if (!text.includes('=')) return [[undefined, text]];
  let units: string | undefined;
  const items = text.split(/[,;]/).filter((item) => item.trim() !== '');
  return items
    .toReversed()
    .map((item) => {
      const at = item.lastIndexOf('=');
      if (at >= 0) units = item.slice(at + 1).replace(/^\s*(["'])(.*)\1\s*$/s, '$2');
      return [(at < 0 ? item : item.slice(0, at)).trim(), units];
    })
    .reverse();
}
