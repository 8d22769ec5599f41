// Reads the two kinds of file in which ecCodes defines its tables.
import { existsSync, readFileSync } from 'node:fs';

const CONCEPT = /^\s*['"]([^\n]*)['"]\s*=\s*\{([^}]*)\}/gm;
const CONDITION = /(\w+)\s*=\s*([^;]+?)\s*;/g;

function textOf(path) {
  return existsSync(path) ? readFileSync(path, 'utf8').replace(/^\s*#.*$/gm, '') : '';
}

/** The entries of a concept: each has a value, and the keys that a message must have for it. */
export function readConcept(path) {
  return [...textOf(path).matchAll(CONCEPT)].map(([, value, body]) => {
    const pairs = [...body.matchAll(CONDITION)].map(([, key, wanted]) => [key, wanted]);
    return { value: value.trim(), conditions: Object.fromEntries(pairs), id: pairs.map(String).sort().join(';') };
  });
}

/** The rows of a code table, without those that are reserved. A unit stands in brackets after the description. */
export function readCodeTable(path) {
  return [...textOf(path).matchAll(/^(\d+) +(\S+) +(.+?)\s*$/gm)]
    .map(([, code, abbreviation, title]) => {
      const [, description = title, units = ''] = /^(.*?) *\(((?:[^()]|\([^()]*\))*)\)$/.exec(title) ?? [];
      return { code: Number(code), abbreviation, title, description, units };
    })
    .filter(({ title }) => !/^(reserved|missing)\b/i.test(title));
}
