import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { NetcdfFile } from '../../../lib/index.js';
import { condaPython, hasConda } from '../../support/conda.js';
import { corpusFiles, hasCorpus } from '../../support/corpus.js';
import { python, runTool } from '../../support/oracles.js';
import { scratchFolder } from '../../support/scratch.js';
import { ANSWER, expectValues, variableAt } from './oracle.js';

const ARCHIVES = corpusFiles('zarr').filter((path) => /\.(zip|tar\.gz)$/.test(path));

/** Reads each array under each folder. The first argument lists those that have been read already. */
const READ_ALL = `${ANSWER}
import os, zarr
found, done = {}, json.loads(sys.argv[1])
for root in sys.argv[2:]:
    found[root] = {}
    for folder, _, files in os.walk(root):
        if folder in done or ('.zarray' not in files and 'zarr.json' not in files): continue
        try: values = zarr.open_array(folder, mode='r')[...]
        except Exception: continue
        found[root][folder[len(root) + 1:]] = answer(values)
print(json.dumps(found))`;

function unpacked(archive) {
  const folder = scratchFolder();
  runTool(
    ...(archive.endsWith('.zip') ? ['unzip', ['-q', archive, '-d', folder]] : ['tar', ['xzf', archive, '-C', folder]]),
  );
  const hasRoot = ['zarr.json', '.zgroup'].some((name) => existsSync(join(folder, name)));
  return hasRoot ? folder : join(folder, readdirSync(folder)[0]);
}

describe.skipIf(!hasCorpus || !hasConda)('the stores of the corpus', () => {
  const roots = new Map();
  let answers;
  beforeAll(() => {
    for (const archive of ARCHIVES) roots.set(archive, unpacked(archive));
    const recent = JSON.parse(condaPython(READ_ALL, '[]', ...roots.values()));
    const done = Object.entries(recent).flatMap(([root, arrays]) =>
      Object.keys(arrays).map((path) => join(root, path)),
    );
    // A few need zarr-python 2.
    answers = [recent, JSON.parse(python(READ_ALL, JSON.stringify(done), ...roots.values()))];
  }, 120_000);

  for (const archive of ARCHIVES) {
    it(`give zarr-python's values: ${basename(archive)}`, async () => {
      const root = roots.get(archive);
      const arrays = Object.entries({ ...answers[0][root], ...answers[1][root] });
      expect(arrays.length).toBeGreaterThan(0);
      const file = await NetcdfFile.open(archive.endsWith('.zip') ? archive : root);
      expect(file.variables).toHaveLength(arrays.length);
      for (const [path, answer] of arrays) await expectValues(variableAt(file, path), answer);
      file.close();
    });
  }
});
