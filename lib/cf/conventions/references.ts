import type { Variable } from '../../model/variable.js';
import { referencedBy } from '../axes.js';
import type { VariableChanges } from './convention.js';

/** The `coordinates` of a variable with more names among them; no change if it has them all. */
export function withCoordinates(variable: Variable, names: readonly string[]): VariableChanges | undefined {
  const listed: string[] = variable.findAttribute('coordinates')?.text?.match(/[^\s,]+/g) ?? [];
  const found = referencedBy(variable, 'coordinates').map(({ name }) => name);
  const more = names.filter((name) => !found.includes(name));
  const isCoordinate = variable.isCoordinateVariable || names.includes(variable.name);
  if (isCoordinate || more.every((name) => listed.includes(name))) return undefined;
  return { attributes: { coordinates: [...new Set([...listed, ...more])].join(' ') } };
}

/** Whether a variable has every dimension of another. */
export function spans(variable: Pick<Variable, 'dimensions'>, { dimensions }: Pick<Variable, 'dimensions'>): boolean {
  return dimensions.every((dimension) => variable.dimensions.includes(dimension));
}

/** Several changes as one; none if there is nothing in them. */
export function merged(...changes: readonly (VariableChanges | undefined)[]): VariableChanges | undefined {
  const given = changes.filter((each) => each !== undefined);
  if (given.length === 0) return undefined;
  return { ...Object.assign({}, ...given), attributes: Object.assign({}, ...given.map((each) => each.attributes)) };
}

/** Gives attributes their CF names too, where those are not taken. */
export function withAliases(
  variable: Variable,
  cfNames: Readonly<Record<string, string>>,
): VariableChanges | undefined {
  const entries = Object.entries(cfNames).flatMap(([own, cf]) => {
    const attribute = variable.findAttribute(own);
    return attribute && !variable.findAttribute(cf) ? [[cf, attribute] as const] : [];
  });
  return entries.length > 0 ? { attributes: Object.fromEntries(entries) } : undefined;
}
