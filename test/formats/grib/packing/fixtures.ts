import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { NetcdfFile } from '../../../../lib/index.js';
import { runTool } from '../../../support/oracles.js';
import { scratchFolder } from '../../../support/scratch.js';

/** The cases of cases.py, as one of the Pythons writes them: each has a `kind`, a `name`, a `path` and its `values`. */
export function writeCases(python, ...makers) {
  const listed = runTool(python, [join(import.meta.dirname, 'cases.py'), scratchFolder(), ...makers], {
    stdio: 'pipe',
  });
  return JSON.parse(listed.toString()).map(({ kind, name, path }) => ({
    kind,
    name,
    path: `${path}.grib`,
    values: new Float64Array(new Uint8Array(readFileSync(`${path}.values`)).buffer),
  }));
}

/** The variables that hold a file's fields. */
export const fieldsOf = (file) => file.variables.filter(({ storageInfo }) => storageInfo?.layout === 'chunked');

/** Calls `use` with the variable of a file that has one. */
export function withField(location, use) {
  // The cases change scanning modes and leave the corners as they are, which is warned of.
  const file = NetcdfFile.openSync(location, { onWarning() {} });
  try {
    return use(fieldsOf(file)[0]);
  } finally {
    file.close();
  }
}

/** Values must be ecCodes' doubles, rounded to their own type. This is far quicker than `toEqual`. */
export function expectValues(found, doubles, name = '') {
  const wanted = found.constructor.from(doubles);
  const at = wanted.findIndex((value, index) => !(value === found[index] || Object.is(value, found[index])));
  expect(found.length, name).toBe(wanted.length);
  expect(found[at], `${name}: value ${at}`).toBe(wanted[at]);
}
