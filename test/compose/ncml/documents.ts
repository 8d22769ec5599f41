import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { NetcdfDataset } from '../../../lib/index.js';
import { scratchFolder } from '../../support/scratch.js';

export const folder = scratchFolder();
export const at = (name) => join(folder, name);

export const NAMESPACE = 'xmlns="http://www.unidata.ucar.edu/namespaces/netcdf/ncml-2.2"';

let documents = 0;

/** Saves text as a document, and returns its path. */
export function save(text, name = `${documents++}.ncml`) {
  writeFileSync(at(name), text);
  return at(name);
}

export const ncml = (body, attributes = '') => `<netcdf ${NAMESPACE} ${attributes}>\n${body}\n</netcdf>`;

export const open = (body, attributes = '', options = {}) =>
  NetcdfDataset.openSync(save(ncml(body, attributes)), { onWarning: () => {}, ...options });

export const values = (dataset, name) => [...dataset.variable(name).toArray()];
