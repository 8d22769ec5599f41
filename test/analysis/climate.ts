import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { python } from '../support/oracles.js';
import { scratchFolder } from '../support/scratch.js';

/** Makes the files of `climate.py` in a new folder, and gives a function from a name to its path there. */
export function climateFiles() {
  const folder = scratchFolder();
  python(readFileSync(join(import.meta.dirname, 'climate.py'), 'utf8'), folder);
  return (name = '') => join(folder, name);
}
