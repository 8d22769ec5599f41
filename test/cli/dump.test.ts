import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dump, expectSameDump, RANDOM_RUNS, THOROUGH } from '../cdl/dump-oracle.js';
import { randomCdl } from '../cdl/random-cdl.js';
import { CLASSIC_CDL } from '../cdl/samples.js';
import { eachCorpusFile } from '../support/corpus.js';
import { netcdfError } from '../support/errors.js';
import { ncgen } from '../support/oracles.js';
import { CLI } from '../support/processes.js';

const LAYOUTS = [
  ['-b', 'c'],
  ['-b', 'f', '-l', '33', '-p', '9,17'],
  ['-f', 'c', '-p', '3'],
];

eachCorpusFile('classic', "dump gives ncdump's bytes", async (path) => {
  await expectSameDump(path, []);
  if (THOROUGH) await expectSameDump(path, ['-x'], ['-c'], ['-si'], LAYOUTS[1], LAYOUTS[2]);
});

describe('dump', () => {
  const awkward = ncgen(CLASSIC_CDL);

  it('matches ncdump with each flag', () =>
    expectSameDump(
      awkward,
      [],
      ['-h'],
      ['-hs'],
      ['-c'],
      ['-k'],
      ['-x'],
      ['-xh'],
      ['-xc', '-p2,3'],
      ['-l10'],
      ['-n', '1 x'],
      ['-v', 'm,hex'],
      ['-c', '-v', 'hex'],
      ...LAYOUTS,
    ));

  it.each(['classic', 'cdf5'])('matches ncdump on random %s files', (kind) => {
    const check = (cdl, layout) => expectSameDump(ncgen(cdl, kind), layout);
    return fc.assert(fc.asyncProperty(randomCdl(kind), fc.constantFrom([], ...LAYOUTS), check), RANDOM_RUNS);
  });

  it('counts values as Fortran does', () =>
    expectSameDump(ncgen('netcdf t { dimensions: a = 2, b = 3 ; variables: int v(a, b) ; char c(a, b) ; }'), [
      '-f',
      'fortran',
    ]));

  it('joins rows that are longer than one read', () => {
    const text = `"a${'\\000'.repeat(3000)}b"`;
    const cdl = `netcdf t { dimensions: a = 2, n = 2200000, m = 300000 ; variables: char c(n) ; double d(a, m) ; data: c = ${text} ; d = 1, 2 ; }`;
    return expectSameDump(ncgen(cdl), []);
  });

  it('keeps names as text in NcML', async () => {
    const xml = await dump('-x', ncgen('netcdf t { variables: int a\\<\\"\\&b ; }'));
    expect(`${xml}`).toContain('<variable name="a&lt;&quot;&amp;b" type="int">');
  });

  it('leaves aside a C_format that does not suit the type', async () => {
    const path = ncgen('netcdf t { variables: float v ; v:C_format = "%s%n" ; data: v = 1.5 ; }');
    expect(`${await dump(path)}`).toContain(' v = 1.5 ;');
  });

  it('names a variable that is not there', async () => {
    await expect(dump('-v', 'nan', awkward)).rejects.toThrow(
      netcdfError('NOT_FOUND', /test\.nc: no variable "nan"; did you mean "nans"/),
    );
  });

  it.each([[['-w']], [['-p', '21']], [['-l', '9']], [['-b', 'x']], [['-b', 'c', '-f', 'c']]])('refuses %j', (flags) =>
    expect(dump(...flags, awkward)).rejects.toThrow(`'${flags[0]}`),
  );

  it('ends quietly when its reader goes away', async () => {
    const path = ncgen('netcdf t { dimensions: n = 4000000 ; variables: byte v(n) ; }');
    const child = spawn(process.execPath, [CLI, 'dump', path]);
    const errors = child.stderr.toArray();
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect([await once(child, 'exit'), await errors]).toEqual([[0, null], []]);
  });
});
