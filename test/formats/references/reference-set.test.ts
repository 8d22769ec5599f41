import { writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { NetcdfFile } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { scratchPath } from '../../support/scratch.js';

it.each(['/.zarray', '/.zgroup', 'a//.zgroup', 'a/../.zarray'])('refuses a document at %s', (key) => {
  const path = scratchPath('refs.json');
  const group = '{"zarr_format":2}';
  writeFileSync(path, JSON.stringify({ version: 1, refs: { '.zgroup': group, [key]: group } }));
  expect(() => NetcdfFile.openSync(path)).toThrow(netcdfError('CORRUPT', 'is no path under'));
});
