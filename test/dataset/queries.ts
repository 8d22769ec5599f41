import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { NetcdfDataset } from '../../lib/dataset/netcdf-dataset.js';
import { extract } from '../../lib/export/extract.js';
import { ncgen } from '../support/oracles.js';

export const count = (length, value = (n) => n) => Array.from({ length }, (_, n) => value(n));

/** Opens the body of a CDL document. Warnings are left in the dataset's `warnings`. */
export const open = (cdl, kind = 'classic') =>
  NetcdfDataset.openSync(ncgen(`netcdf x { ${cdl} }`, kind), { onWarning() {} });

/** The rows of the table that a query gives, as objects. */
export async function rowsOf(dataset, query, options = {}) {
  const stream = new PassThrough();
  const all = text(stream);
  await extract(dataset, query, stream, { format: 'jsonl', onWarning() {}, ...options });
  stream.end();
  return (await all)
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

/** Some columns of those rows. */
export const columnsOf = async (dataset, query, ...names) =>
  (await rowsOf(dataset, query)).map((row) => names.map((name) => row[name]));
