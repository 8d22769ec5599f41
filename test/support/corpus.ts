import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, it } from 'vitest';

/** Real public files, read in place. `NETCDF_CORPUS` names another folder. */
export const CORPUS = process.env.NETCDF_CORPUS ?? resolve(import.meta.dirname, '../../../shared/corpus');

export const hasCorpus = existsSync(CORPUS);

export const corpusPath = (...parts) => join(CORPUS, ...parts);

/** The paths of one kind's files; none when the corpus is absent. */
export function corpusFiles(kind) {
  if (!hasCorpus) return [];
  const entries = readdirSync(corpusPath(kind), { withFileTypes: true });
  return entries.filter((entry) => entry.isFile()).map((entry) => corpusPath(kind, entry.name));
}

/** One test for each file of a kind, or one skipped test that says why there are none. */
export function eachCorpusFile(kind, title, check) {
  describe(title, () => {
    if (!hasCorpus) it.skip(`needs the corpus at ${CORPUS}`);
    for (const path of corpusFiles(kind)) it(path.slice(CORPUS.length + 1), () => check(path));
  });
}
