import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dump, RANDOM_RUNS } from '../cdl/dump-oracle.js';
import { cdlFile, expectSameContents, expectSameCrosswise, gen, tryNcgen } from '../cdl/gen-oracle.js';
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
    await expectSameCrosswise(await gen(cdl, flag), theirs, shown);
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
    const check = async (cdl) => expectSameCrosswise(await gen(cdlFile(cdl), '-4'), ncgen(cdl, 'netCDF-4'), '-s');
    return fc.assert(fc.asyncProperty(randomCdl('netCDF-4'), check), RANDOM_RUNS);
  });

  it("chooses ncgen's chunks", async () => {
    const cdl = `netcdf t { types: int(*) list ; dimensions: u = UNLIMITED, w = UNLIMITED, a = 3000, b = 5001 ;
      variables: float v(u, a, b) ; string s(u), t(u, a, b) ; list y(u) ; double z(u, w, u) ; int k(a, b) ; k:_Shuffle = 1 ; }`;
    expectSameContents(await gen(cdlFile(cdl)), ncgen(cdl, 'netCDF-4'), '-hs');
  });

  it("takes ncgen's rarer spellings", async () => {
    const cdl = `netcdf t { types: struct s { ulong a ; } ; structure r { uinteger b ; } ; uint64 enum e {A = 18446744073709551615} ;
      dimensions: n = 4 ; variables: s v ; e k ; string w(n) ; :d = DoubleInf ; :f = FloatInf ;
      data: v = {1} ; k = A ; w = Nil, 1.50, 2b, 0.1f ; }`;
    await expectSameCrosswise(await gen(cdlFile(cdl)), ncgen(cdl, 'netCDF-4'));
  });

  it('rounds to significant digits as ncgen does', async () => {
    const values = [...fc.sample(fc.integer(), 200).map((whole, at) => `${whole}e${(at % 40) - 25}`), 0, 1, 1000, '_'];
    const variables = ['float f1', 'float f3', 'float f6', 'double d2', 'double d14'].map((text) => text.split(' '));
    const declare = ([type, name]) => `${type} ${name}(n) ;
      ${name}:_QuantizeGranularBitRoundNumberOfSignificantDigits = ${name.slice(1)} ; ${name}:units = "K" ;`;
    const cdl = `netcdf t { dimensions: n = ${values.length} ; variables: ${variables.map(declare).join(' ')}
      float g ; g:_QuantizeBitGroomNumberOfSignificantDigits = 2 ; g:units = "K" ;
      data: ${variables.map(([, name]) => `${name} = ${values} ;`).join(' ')} g = 1.2345 ; }`;
    expectSameContents(await gen(cdlFile(cdl)), ncgen(cdl, 'netCDF-4'));
  });

  it('rounds to significant bits, which ncgen 4.9.0 only records', async () => {
    const cdl = (value) => `netcdf t { variables: float v ;
      v:_QuantizeBitRoundNumberOfSignificantBits = 3 ; v:units = "K" ; data: v = ${value} ; }`;
    expectSameContents(await gen(cdlFile(cdl(3.2)), '-4'), ncgen(cdl(3.25), 'netCDF-4'));
    await expect(gen(cdlFile(cdl(1).replace('= 3', '= 24')))).rejects.toThrow(netcdfError('SYNTAX', 'from 1 to 23'));
    await expect(gen(cdlFile(cdl(1).replace('float', 'int')))).rejects.toThrow(netcdfError('TYPE_MISMATCH', '"v"'));
  });

  it('turns fill off as ncgen does', async () => {
    const cdl = cdlFile('netcdf t { dimensions: n = 3 ; variables: int v(n) ; data: v = 1 ; }');
    expectSameContents(await gen(cdl, '-4', '-x'), tryNcgen(cdl, '-4', '-x'), '-s');
  });
});
