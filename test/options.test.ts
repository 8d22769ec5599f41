import { join } from 'node:path';
import { expect, it } from 'vitest';
import { copy, extract, NetcdfDataset, NetcdfFile } from '../lib/index.js';
import { netcdfError } from './support/errors.js';
import { ROOT } from './support/processes.js';
import { scratchPath } from './support/scratch.js';

const SAMPLE = join(ROOT, 'examples/sample.nc');
const query = { variables: ['pressure'] };

it.each([
  ['signal', () => copy(SAMPLE, scratchPath(), { format: 'netcdf4', signal: new AbortController() })],
  ['signal', (file) => file.variable('lat').read(undefined, { signal: 5 })],
  ['options', () => copy(SAMPLE, scratchPath(), null)],
  ['variables', () => copy(SAMPLE, scratchPath(), { variables: 'pressure' })],
  ['groups', () => copy(SAMPLE, scratchPath(), { groups: [1] })],
  ['onProgress', () => copy(SAMPLE, scratchPath(), { onProgress: 5 })],
  ['checkLocation', () => NetcdfDataset.open(SAMPLE, { checkLocation: '/archive' })],
  ['sel', () => extract(SAMPLE, { ...query, sel: null }, scratchPath('a.csv'))],
  ['variables', (file) => file.readArrays('lat')],
  ['variable', (file) => file.readArrays([null])],
  ['spec', (file) => file.readSection(5)],
  ['stream', (file) => file.writeNcML('out.ncml')],
])('names a wrong %s', async (name, call) => {
  const file = NetcdfFile.openSync(SAMPLE);
  await expect(call(file)).rejects.toEqual(netcdfError('INVALID_ARGUMENT', `${name} must be`));
  file.close();
});

it('takes a failed match from checkLocation as a refusal', async () => {
  const opening = NetcdfDataset.open(SAMPLE, { checkLocation: (location) => location.match(/^nowhere/) });
  await expect(opening).rejects.toEqual(netcdfError('NOT_FOUND', 'not allowed'));
});
