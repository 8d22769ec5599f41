import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dump, expectSameDump } from '../cdl/dump-oracle.js';
import { cdlFile, expectSameContents, gen, tryNcgen } from '../cdl/gen-oracle.js';
import { randomCdl } from '../cdl/random-cdl.js';
import { ENHANCED_CDL } from '../cdl/samples.js';
import { eachCorpusFile } from '../support/corpus.js';
import { netcdfError } from '../support/errors.js';
import { ncgen } from '../support/oracles.js';

eachCorpusFile('cdl', 'gen makes what ncgen makes, or refuses as it does, in the netCDF-4 formats', async (cdl) => {
  for (const flag of ['-4', '-7']) {
    const theirs = tryNcgen(cdl, flag);
    if (!theirs) {
      await expect(gen(cdl, flag)).rejects.toThrow(netcdfError('UNSUPPORTED', 'does not fit'));
      continue;
    }
    // For unwritten no-fill variables, ncdump prints whatever is in its memory.
    const shown = readFileSync(cdl, 'utf8').includes('_NoFill') ? '-hs' : '-s';
    expectSameContents(await gen(cdl, flag), theirs, shown);
    if (flag === '-4') await expectSameDump(theirs, [shown]);
  }
});

describe('gen of netCDF-4', () => {
  it('matches ncgen on groups, every kind of type, and special attributes', async () => {
    expectSameContents(await gen(cdlFile(ENHANCED_CDL)), ncgen(ENHANCED_CDL, 'netCDF-4'), '-s');
  });

  it('reads back what dump -s prints', async () => {
    // ncdump leaves enum names in data unescaped, and breaks a row of text at each line feed.
    const original = ncgen(ENHANCED_CDL.replaceAll('a\\ b', 'ab').replaceAll('\\n', 'n'), 'netCDF-4');
    expectSameContents(await gen(cdlFile(await dump('-s', '-p', '9,17', original))), original, '-s');
  });

  it('matches ncgen on random schemas', () => {
    const check = async (cdl) => expectSameContents(await gen(cdlFile(cdl), '-4'), ncgen(cdl, 'netCDF-4'), '-s');
    return fc.assert(fc.asyncProperty(randomCdl('netCDF-4'), check), { numRuns: 10, endOnFailure: true });
  });

  it("chooses ncgen's chunks", async () => {
    const cdl = `netcdf t { types: int(*) list ; dimensions: u = UNLIMITED, w = UNLIMITED, a = 3000, b = 5001 ;
      variables: float v(u, a, b) ; string s(u), t(u, a, b) ; list y(u) ; double z(u, w, u) ; int k(a, b) ; k:_Shuffle = 1 ; }`;
    expectSameContents(await gen(cdlFile(cdl)), ncgen(cdl, 'netCDF-4'), '-hs');
  });

  it('turns fill off as ncgen does', async () => {
    const cdl = cdlFile('netcdf t { dimensions: n = 3 ; variables: int v(n) ; data: v = 1 ; }');
    expectSameContents(await gen(cdl, '-4', '-x'), tryNcgen(cdl, '-4', '-x'), '-s');
  });
});
