import { expect, it } from 'vitest';
import { copy } from '../../lib/index.js';
import { netcdfError } from '../support/errors.js';
import { ncdump, ncgen, runTool } from '../support/oracles.js';
import { netcdf } from '../support/processes.js';
import { scratchPath } from '../support/scratch.js';

const FIXED = `netcdf test { dimensions: time = 3 ; x = 2 ; variables: int time(time) ; short v(time, x) ;
  data: time = 1, 2, 3 ; v = 1, 2, 3, 4, 5, 6 ; }`;

it.each(['classic', 'nc4'])('makes a dimension of a %s file unlimited, as ncks does', (kind) => {
  const [input, ours, theirs] = [ncgen(FIXED, kind), scratchPath(), scratchPath()];
  runTool('ncks', ['-h', '--no_abc', '--mk_rec_dmn', 'time', input, theirs]);
  expect(netcdf(['copy', '--unlimited', 'time', input, ours]).status).toBe(0);
  expect(ncdump(ours)).toBe(ncdump(theirs));
});

it('exchanges the unlimited dimension, and keeps the length of one without values', async () => {
  const input = ncgen('netcdf test { dimensions: a = UNLIMITED ; b = 4 ; variables: int v(a) ; data: v = 1, 2 ; }');
  const output = scratchPath();
  await copy(input, output, { unlimited: ['b'], fixUnlimited: true });
  expect(ncdump('-h', output)).toContain('a = 2 ;\n\tb = UNLIMITED ; // (4 currently)');
});

it('refuses a dimension that is not there, or that a classic file cannot make unlimited', async () => {
  const input = ncgen(FIXED);
  await expect(copy(input, scratchPath(), { unlimited: ['tim'] })).rejects.toThrow(netcdfError('NOT_FOUND', /"time"/));
  await expect(copy(input, scratchPath(), { unlimited: ['x'] })).rejects.toThrow(/first/);
});
