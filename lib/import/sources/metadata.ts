import { isDType, isNumeric } from '../../array/dtype.js';
import { NetcdfError } from '../../errors.js';
import type { TableLayout, TypedValues } from '../../export/tables/layout.js';

type Texts = Map<string, string>;

/** Makes a library's failure to read a format our own error. */
export function unreadable(format: string): (cause: unknown) => never {
  return (cause) => {
    if (cause instanceof NetcdfError) throw cause;
    // What a library trips over by accident says nothing to a user.
    const reason = cause instanceof Error && cause.name === 'Error' ? cause.message : 'it is damaged';
    throw new NetcdfError('CORRUPT', `it cannot be read as ${format}: ${reason}`);
  };
}

/** The attributes of a table and its columns, from the JSON that `extract` puts in Parquet. */
export function metadataIn(json: string | undefined): { attributes: Texts; columns: Map<string, Texts> } {
  const textsOf = (object: unknown): Texts =>
    new Map(Object.entries<unknown>(Object(object)).map(([name, text]) => [name, `${text}`]));
  const { attributes, columns } = Object(parsed(json));
  const ofColumns = Object.entries(Object(columns)).map(([name, texts]) => [name, textsOf(texts)] as const);
  return { attributes: textsOf(attributes), columns: new Map(ofColumns) };
}

/** The layout that `extract` has recorded, if it is sound and of a version that we know. */
export function parseLayout(json: string | undefined, warn: (message: string) => void): TableLayout | undefined {
  const layout: TableLayout = Object(parsed(json));
  if (isLayout(layout)) return layout;
  if (json !== undefined) warn('its record of the arrays that it was made from is not understood, and is not used');
  return undefined;
}

function parsed(json: string | undefined): unknown {
  try {
    return JSON.parse(json ?? '');
  } catch {
    return undefined;
  }
}

function isLayout({ version, dimensions, attributes, variables }: TableLayout): boolean {
  const isText = (value: unknown) => typeof value === 'string';
  const all = <T>(list: readonly T[], test: (item: T) => boolean) =>
    Array.isArray(list) && list.every((item) => item && test(item));
  const areAttributes = (list: TableLayout['attributes']) =>
    all(list, ({ name, ...values }) => isText(name) && areValues(values));
  return (
    version === 1 &&
    all(dimensions, ({ name, length }) => isText(name) && Number.isSafeInteger(length)) &&
    areAttributes(attributes) &&
    all(variables, (each) => isText(each.name) && all(each.dimensions, isText) && areAttributes(each.attributes)) &&
    variables.every(({ data }) => data === undefined || areValues(Object(data)))
  );
}

function areValues({ type, values }: TypedValues): boolean {
  if (!Array.isArray(values)) return type === 'char' && typeof values === 'string';
  if (!isDType(type) || !(isNumeric(type) || type === 'string' || type === 'char')) return false;
  return !type.endsWith('int64') || values.every((value) => /^-?\d+$/.test(`${value}`));
}
