import { afterEach } from 'vitest';
import { NetcdfDataset } from '../../../lib/index.js';
import { ncgen, python } from '../../support/oracles.js';
import { scratchPath } from '../../support/scratch.js';

const opened = [];
afterEach(() => {
  for (const dataset of opened.splice(0)) dataset.close();
});

/** Opens a dataset until the test ends. Its warnings are only kept. */
export function open(location, options = {}) {
  opened.push(NetcdfDataset.openSync(location, { onWarning() {}, ...options }));
  return opened.at(-1);
}

/** The path of a file that has this between the braces of its CDL. */
export const fileOf = (body) => ncgen(`netcdf test {\n${body}\n}`, 'nc4');

export const datasetOf = (body, options) => open(fileOf(body), options);

/** The path of a file that a script has filled through h5py's `f`. */
export function hdf5File(script) {
  const path = scratchPath('test.h5');
  python(`import sys, h5py, numpy as np\nf = h5py.File(sys.argv[1], 'w')\n${script}\nf.close()`, path);
  return path;
}

export const valuesOf = (array) => [...array.toArray()];

export const datesOf = (variable) => valuesOf(variable).map((value) => variable.time.format(value));

/** The warnings without the file's name. */
export const warningsOf = (dataset) => dataset.warnings.map((warning) => warning.slice(dataset.location.length + 2));
