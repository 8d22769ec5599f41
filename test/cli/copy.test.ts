import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, it } from 'vitest';
import { copy } from '../../lib/index.js';
import { corpusFiles, hasCorpus } from '../support/corpus.js';
import { describeWithC } from '../support/netcdf-c.js';
import { ncdump, ncgen, runTool } from '../support/oracles.js';
import { CLI, netcdf } from '../support/processes.js';
import { scratchPath } from '../support/scratch.js';

const input = ncgen(`netcdf test { dimensions: t = unlimited; x = 3; none = 1;
  variables: short a(t, x); a:units = "\\260C"; a:calendar = "noleap\\000"; float b(t); char c(x); int s; :empty = "";
  data: a = 1, 2, 3, 4, 5, 6; b = 0.5, NaNf; c = "\\351t"; s = 7; }`);

const body = (path, ...flags) => ncdump('-n', 'test', ...flags, path);

it('leaves the variables that -v does not name as fill', () => {
  const output = scratchPath();
  netcdf(['copy', '-v', 'a', input, output]);
  expect(body(output)).toContain('b = _, _ ;');
});

it.each(['', '-k cdf5', '-k 2', '-6', '-u', '-v a,b', '-V b', '-u -V a,c'])(
  'copy %s writes what nccopy does',
  (text) => {
    const flags = text.split(' ').filter(Boolean);
    const [ours, theirs] = [scratchPath(), scratchPath()];
    expect(netcdf(['copy', ...flags, input, ours])).toMatchObject({ status: 0, stdout: '', stderr: '' });
    runTool('nccopy', [...flags, input, theirs]);
    // With -v, nccopy leaves zeros in the other variables.
    if (flags[0] === '-v') expect(body(ours, ...flags)).toBe(body(theirs, ...flags));
    else expect(describeWithC([ours])).toEqual(describeWithC([theirs]));
    expect(ncdump('-k', ours)).toBe(ncdump('-k', theirs));
  },
);

it.skipIf(!hasCorpus)('keeps every byte of the values and attributes of the classic corpus', async () => {
  const inputs = corpusFiles('classic');
  const outputs = inputs.map(() => scratchPath());
  for (const [n, path] of inputs.entries()) await copy(path, outputs[n]);
  expect(describeWithC(outputs)).toEqual(describeWithC(inputs));
});

it('replaces its output, but never its input, and nothing when it fails', () => {
  const [output, link, before] = [scratchPath(), scratchPath(), readFileSync(input)];
  writeFileSync(output, 'old');
  expect(netcdf(['copy', '-V', 'nope', input, output])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('nope'),
  });
  expect([`${readFileSync(output)}`, readdirSync(dirname(output))]).toEqual(['old', ['test.nc']]);
  expect(netcdf(['copy', input, output]).status).toBe(0);
  expect(ncdump(output)).toBe(ncdump(input));
  symlinkSync(input, link);
  expect(netcdf(['copy', '-4', input, link]).status).toBe(1);
  expect(readFileSync(input)).toEqual(before);
});

it('shows a progress bar on a terminal', () => {
  const shown = runTool('script', [
    '-qec',
    `'${process.execPath}' '${CLI}' copy '${input}' '${scratchPath()}'`,
    '/dev/null',
  ]);
  expect(`${shown}`).toMatch(/copying.*\d%/);
});
