import { writeFileSync } from 'node:fs';
import { importTable, NetcdfDataset } from '../../lib/index.js';
import { scratchPath } from '../support/scratch.js';

/** The path of the file that a table becomes. */
export async function importedFile(table, options = {}, name = 'out.nc') {
  const output = scratchPath(name);
  await importTable(table, output, options);
  return output;
}

/** Each variable's values, with times as text and `null` where one is missing. */
export function contentOf(path) {
  const dataset = NetcdfDataset.openSync(path);
  const entries = dataset.variables.map(({ name }) => {
    const subset = dataset.select(name);
    const plain = (value) => (subset.isMissing(value) ? null : (subset.time?.format(value) ?? value));
    return [name, Array.from(subset.toArray(), plain)];
  });
  dataset.close();
  return Object.fromEntries(entries);
}

/** A text or some bytes as a file. */
export function saved(content, name = 'table.csv') {
  const path = scratchPath(name);
  writeFileSync(path, content);
  return path;
}

/** What a CSV text becomes. A warning fails it, unless the options take warnings. */
export async function importedText(text, dims, options = {}) {
  const onWarning = (message) => {
    throw new Error(message);
  };
  return contentOf(await importedFile(saved(text), { dims: dims.split(','), onWarning, ...options }));
}
