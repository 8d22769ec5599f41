import { isNumeric, type TypedStorage } from '../../array/dtype.js';
import type { Attribute } from '../../model/attribute.js';
import type { Variable } from '../../model/variable.js';
import { ncdumpDates } from './ncdump-dates.js';
import type { Interpreter } from './options.js';

/** Shows times as dates in one dump, as `ncdump -t` does, or with a `T` before the hour as `-i` does. */
export function timeInterpreter(separator: ' ' | 'T'): Interpreter {
  // ncdump remembers only the last `bounds` attribute that it has printed.
  let bounds: { name: string | undefined; owner: Variable } | undefined;
  const datesOf = (variable: Variable) =>
    ncdumpDates(charsOf(variable.findAttribute('units')), charsOf(variable.findAttribute('calendar')), separator);
  return {
    valueText(variable) {
      const dateOf = datesOf(bounds?.name === variable.name ? bounds.owner : variable);
      if (!dateOf || !holdsNumbers(variable)) return undefined;
      return (value) => textOf(Number(value), dateOf);
    },
    attributeComment(variable, attribute) {
      if (attribute.name === 'bounds' && attribute.isString) bounds = { name: charsOf(attribute), owner: variable };
      const dateOf = holdsNumbers(attribute) && attribute.length > 0 ? datesOf(variable) : undefined;
      if (!dateOf) return undefined;
      return [...(attribute.values as TypedStorage)].map((value) => textOf(Number(value), dateOf) ?? '""');
    },
  };
}

function textOf(value: number, dateOf: (value: number) => string | undefined): string | undefined {
  if (!Number.isFinite(value)) return `${value}`;
  const date = dateOf(value);
  return date && `"${date}"`;
}

function holdsNumbers({ type }: Variable | Attribute): boolean {
  return typeof type === 'string' && isNumeric(type);
}

/** ncdump overlooks attributes of type `string`. */
function charsOf(attribute: Attribute | undefined): string {
  return attribute?.type === 'char' ? (attribute.text ?? '').split('\0')[0] : '';
}
