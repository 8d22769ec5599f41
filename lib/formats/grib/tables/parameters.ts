import { boundedMemo } from './bounded-memo.js';
import { ECMWF } from './codes.js';
import { EDITION_1 } from './generated/edition1.js';
import { EDITION_2 } from './generated/edition2.js';
import { rowsOf } from './rows.js';

/** What a field measures. */
export interface Parameter {
  /** The name that cfgrib gives its variable. */
  readonly name: string;
  /** Its table and number in edition 1, or its discipline, category and number in edition 2, joined by dots. */
  readonly numbers: string;
  readonly shortName?: string;
  /** Its number in ECMWF's database of parameters. */
  readonly id?: number;
  readonly units?: string;
  readonly description?: string;
  readonly standardName?: string;
}

/** What a message says, by ecCodes' names. A `valueOf…` is a scaled value with its scale factor applied. */
export type Keys = Record<string, number>;

/** A row of a table: the parameter of those messages that have its numbers and meet its conditions. */
export interface Concept {
  /** `wmo`; the number of a centre; `old` for what ECMWF once used; or `table` for a plain row of WMO's code table. */
  readonly origin: string;
  /** How many conditions ecCodes counts. The concept with the most wins. */
  readonly weight: number;
  readonly conditions: readonly (readonly [key: string, value: number])[];
  readonly parameter: Parameter;
}

/** These number their own tables of edition 1 from 128, as ECMWF does. Others mostly mean ECMWF's by those numbers. */
const CENTRES_WITH_OWN_TABLES = new Set([7, 8, 9, 34, 46, 54, 57, 58, 59, 60, 78, 82]);
const NO_UNITS = /^[-~?]*$/;

const conceptsOf = boundedMemo((numbers: string): Concept[] => {
  const parts = numbers.split('.');
  const own = rowsOf(parts.length === 2 ? EDITION_1 : EDITION_2, numbers);
  const isOfEdition1 = own.length === 0 && parts.length === 3 && parts[0] === '192';
  const rows = isOfEdition1 ? rowsOf(EDITION_1, numbers.slice(4)).filter(([origin]) => origin === `${ECMWF}`) : own;
  return rows.map((row) => conceptOf(numbers, row));
});

function conceptOf(numbers: string, row: readonly string[]): Concept {
  const [origin, weight, conditions, name, shortName, id, units = '', description, standardName] = row;
  const pairs = conditions ? conditions.split(',').map((condition) => condition.split('=')) : [];
  return {
    origin,
    weight: Number(weight),
    conditions: pairs.map(([key, value]) => [key, Number(value)]),
    parameter: {
      name: name || nameOfNumbers(numbers),
      numbers,
      shortName: shortName || name || undefined,
      id: id ? Number(id) : undefined,
      units: NO_UNITS.test(units) ? undefined : units,
      description,
      standardName: standardName || undefined,
    },
  };
}

function nameOfNumbers(numbers: string): string {
  return `param_${numbers.replaceAll('.', '_')}`;
}

const unknownParameter = boundedMemo((numbers: string): Parameter => ({ name: nameOfNumbers(numbers), numbers }));

/**
 * The parameter of a message, chosen as ecCodes chooses it: among WMO's concepts and those of the message's centre, and
 * then among ECMWF's. Unlike ecCodes, it does not take another centre's local numbers for ECMWF's.
 */
export function findParameter(numbers: string, centre: number, keys: Keys): Parameter {
  let question = `${numbers}|${centre}`;
  for (const key of decidingKeysOf(numbers)) question += `|${keys[key]}`;
  return rememberedChoice(question, numbers, centre, keys) ?? standInFor(numbers, centre, keys);
}

/** The keys that the concepts of some numbers ask about. */
const decidingKeysOf = boundedMemo((numbers: string): string[] => [
  ...new Set(conceptsOf(numbers).flatMap(({ conditions }) => conditions.map(([key]) => key))),
]);

/** A common parameter has dozens of concepts, and a file has many fields of it. */
const rememberedChoice = boundedMemo((_question: string, numbers: string, centre: number, keys: Keys) =>
  chooseParameter(numbers, centre, keys),
);

function chooseParameter(numbers: string, centre: number, keys: Keys): Parameter | undefined {
  const matches = conceptsOf(numbers).filter(({ conditions }) => conditions.every(([key, is]) => keys[key] === is));
  const best = (...origins: string[]) => heaviest(matches.filter(({ origin }) => origins.includes(origin)));
  const found =
    best('wmo', `${centre}`) ??
    (mayBeOfEcmwf(numbers, centre) ? (best(`${ECMWF}`) ?? best('old')) : undefined) ??
    best('table');
  return found && withStandardName(found.parameter, matches);
}

/** Whether some keys settle the parameter, whatever the values of those others whose names match `unknown`. */
export function isDecidedBy(numbers: string, centre: number, keys: Keys, unknown: RegExp): boolean {
  const { name, units } = findParameter(numbers, centre, keys);
  return conceptsOf(numbers).every(({ conditions }) => {
    const supposed = conditions.filter(([key]) => unknown.test(key));
    if (supposed.length === 0) return true;
    const other = findParameter(numbers, centre, { ...keys, ...Object.fromEntries(supposed) });
    return other.name === name && other.units === units;
  });
}

/** The versions of WMO's table for edition 1 differ only in what they have added. */
function standInFor(numbers: string, centre: number, keys: Keys): Parameter {
  const [table, number, third] = numbers.split('.').map(Number);
  const isOfWmo = third === undefined && table < 128 && table !== 3 && number < 128;
  const found = isOfWmo ? findParameter(`3.${number}`, centre, keys) : undefined;
  return found?.description ? found : unknownParameter(numbers);
}

function heaviest(concepts: readonly Concept[]): Concept | undefined {
  return concepts.reduce<Concept | undefined>((a, b) => (a && a.weight > b.weight ? a : b), undefined);
}

function mayBeOfEcmwf(numbers: string, centre: number): boolean {
  if (centre === ECMWF || numbers.startsWith('192.')) return true;
  const parts = numbers.split('.').map(Number);
  return parts.length === 2 ? !CENTRES_WITH_OWN_TABLES.has(centre) : parts.every((part) => part < 192);
}

/** The temperature at 2 m has no standard name of its own, and takes that of temperature. */
function withStandardName(parameter: Parameter, matches: readonly Concept[]): Parameter {
  if (parameter.standardName) return parameter;
  const isLender = ({ origin, parameter: { standardName, units } }: Concept) =>
    origin === 'wmo' && standardName && units === parameter.units;
  const standardName = heaviest(matches.filter(isLender))?.parameter.standardName;
  return standardName ? { ...parameter, standardName } : parameter;
}

/** The concepts of edition 2 that ECMWF's messages can have under a short name. */
export const conceptsNamed = boundedMemo((shortName: string): Concept[] => {
  const numbers = new Set<string>();
  for (let at = 0; shortName !== ''; ) {
    at = EDITION_2.indexOf(`|${shortName}|`, at + 1);
    if (at < 0) break;
    const start = EDITION_2.lastIndexOf('\n', at) + 1;
    numbers.add(EDITION_2.slice(start, EDITION_2.indexOf('|', start)));
  }
  const isWanted = ({ origin, parameter }: Concept) =>
    parameter.shortName === shortName && ['wmo', 'old', `${ECMWF}`].includes(origin);
  return [...numbers].flatMap((each) => conceptsOf(each).filter(isWanted));
});
