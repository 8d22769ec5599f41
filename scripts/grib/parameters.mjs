// The rows of the parameter tables. lib/formats/grib/tables/parameters.ts explains their columns.
import { readdirSync } from 'node:fs';
import { readCodeTable, readConcept } from './definitions.mjs';

const NUMBERS = {
  1: ['table2Version', 'indicatorOfParameter'],
  2: ['discipline', 'parameterCategory', 'parameterNumber'],
};
/** The origin of each set of concepts, its folder, and what its files have before ".def". */
const SETS = [
  ['7', 'localConcepts/kwbc', ''],
  ['78', 'localConcepts/edzw', ''],
  ['98', 'localConcepts/ecmf', ''],
  ['old', 'localConcepts/ecmf', '.legacy'],
  ['wmo', '.', ''],
];

function entriesOf(root, edition, [origin, folder, ending]) {
  const concept = (name) => readConcept(`${root}/grib${edition}/${folder}/${name}${ending}.def`);
  // Of two entries with the same conditions, ecCodes takes the later.
  const valuesOf = (name) => new Map(concept(name).map(({ id, value }) => [id, value]));
  const [names, ids, units, titles, standardNames] = ['cfVarName', 'paramId', 'units', 'name', 'cfName'].map(valuesOf);
  return [...new Map(concept('shortName').map((entry) => [entry.id, entry])).values()].map(
    ({ id, value, conditions }) => ({
      numbers: NUMBERS[edition].map((key) => conditions[key]).join('.'),
      origin,
      conditions: Object.fromEntries(Object.entries(conditions).filter(([key]) => !NUMBERS[edition].includes(key))),
      name: variableName(names.get(id) ?? value, ids.get(id)),
      shortName: value,
      id: ids.get(id) ?? '',
      units: units.get(id) ?? '',
      title: titles.get(id) ?? '',
      standardName: standardNames.get(id) ?? '',
    }),
  );
}

function variableName(name, id) {
  return /[a-z]/i.test(name) ? name.replace(/\W/g, '_') : `p${id}`;
}

/** A scale factor and its scaled value become one condition on the value, so that its spelling does not matter. */
function conditionsText(conditions) {
  const numberOf = (text) => (text === 'missing()' ? 0 : Number(text));
  const texts = Object.entries(conditions).flatMap(([key, wanted]) => {
    if (key.startsWith('scaleFactorOf')) return [];
    const factor = key.startsWith('scaledValueOf') ? conditions[key.replace('scaledValue', 'scaleFactor')] : undefined;
    if (factor === undefined) return `${key}=${numberOf(wanted)}`;
    return `${key.replace('scaledValue', 'value')}=${Number(`${numberOf(wanted)}e${-numberOf(factor)}`)}`;
  });
  return texts.join(',');
}

function rowOf({ numbers, origin, conditions, name, shortName, id, units, title, standardName }) {
  const weight = Object.keys(conditions).length || '';
  const ownShortName = shortName === name ? '' : shortName;
  return [numbers, origin, weight, conditionsText(conditions), name, ownShortName, id, units, title, standardName];
}

const plain = (text) => text.toLowerCase().replace(/[^a-z0-9]/g, '');
const isUnconditional = ({ conditions }) => Object.keys(conditions).length === 0;
const asksOnlyForLevel = ({ conditions }) => Object.keys(conditions).every((key) => key.includes('FixedSurface'));

/**
 * WMO's own code tables serve where no concept matches. A row takes the name of NCEP's concept for the same numbers, or
 * of one with the same description that only asks for some level, or of the local parameter of NCEP's that WMO has taken
 * over. Failing those it takes NCEP's abbreviation, if that means nothing else.
 */
function fallbackOf(numbers, { description, units }, entries, abbreviations) {
  const own = entries.filter((entry) => entry.numbers === numbers);
  if (own.some((entry) => entry.origin === 'wmo' && isUnconditional(entry))) return [];
  const [abbreviation = ''] = abbreviations.find((row) => row[1] === numbers) ?? [];
  const namesakes = abbreviations.filter((row) => row[0] === abbreviation).map((row) => row[1]);
  const lender =
    own.findLast((entry) => entry.origin === '7' && isUnconditional(entry)) ??
    own.findLast((entry) => asksOnlyForLevel(entry) && plain(entry.title) === plain(description)) ??
    entries.find(
      (entry) => entry.origin === '7' && namesakes.includes(entry.numbers) && plain(entry.units) === plain(units),
    );
  const isFree = namesakes.length === 1 && !entries.some((entry) => entry.name === plain(abbreviation));
  const name = isFree ? plain(abbreviation) : '';
  const ofTable = { name, shortName: name, id: '', units, title: description, standardName: '' };
  return { ...(lender ?? ofTable), numbers, origin: 'table', conditions: {} };
}

function fallbacksOf(root, edition, entries, abbreviations) {
  // DWD's names are in capitals, and would look odd in others' files.
  const lenders = entries.filter(({ origin }) => origin !== '78');
  const rowsOf = (path, prefix, end) =>
    readCodeTable(path)
      .filter(({ code }) => code < end)
      .flatMap((row) => fallbackOf(`${prefix}.${row.code}`, row, lenders, abbreviations));
  if (edition === 1) return rowsOf(`${root}/grib1/2.0.3.table`, 3, 128);
  const folder = latestTables(root);
  return readdirSync(folder).flatMap((file) => {
    const [, prefix] = /^4\.2\.(\d+\.\d+)\.table$/.exec(file) ?? [];
    return prefix && !prefix.startsWith('192.') ? rowsOf(`${folder}/${file}`, prefix, 192) : [];
  });
}

/** The parameters of NCEP's for which ecCodes has no concept. */
function lackingAmong(ofNcep, entries) {
  const known = new Set(entries.filter(({ origin }) => origin === '7').map(({ numbers }) => numbers));
  return ofNcep
    .filter(({ numbers }) => !known.has(numbers))
    .map(({ abbreviation, ...rest }) => {
      const name = plain(abbreviation);
      return { ...rest, origin: '7', conditions: {}, name, shortName: name, id: '', standardName: '' };
    });
}

/** The folder with the latest version of WMO's tables for edition 2. */
export function latestTables(root) {
  const versions = readdirSync(`${root}/grib2/tables`).filter((name) => /^\d+$/.test(name));
  return `${root}/grib2/tables/${Math.max(...versions.map(Number))}`;
}

/** The rows for one edition. Those of one parameter follow each other, in the order in which ecCodes tries them. */
export function parameterRows(root, edition, abbreviations = [], ofNcep = []) {
  const entries = SETS.flatMap((set) => entriesOf(root, edition, set));
  const all = [...entries, ...fallbacksOf(root, edition, entries, abbreviations), ...lackingAmong(ofNcep, entries)];
  // Discipline 192 repeats ECMWF's tables of edition 1, where it is looked up.
  const older = new Set(edition === 2 ? parameterRows(root, 1).map((row) => `192.${row.join('|')}`) : []);
  const counts = new Map();
  for (const { numbers } of all) counts.set(numbers, (counts.get(numbers) ?? 0) + 1);
  return all
    .sort((a, b) => a.numbers.localeCompare(b.numbers, 'en', { numeric: true }))
    .map(rowOf)
    .filter((row) => counts.get(row[0]) > 1 || !older.has(row.join('|')));
}
