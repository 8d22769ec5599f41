import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NetcdfFile } from '../../lib/file/netcdf-file.js';
import { dump, expectSameBytes, expectSameDump, RANDOM_RUNS, THOROUGH } from '../cdl/dump-oracle.js';
import { randomCdl } from '../cdl/random-cdl.js';
import { CLASSIC_CDL, ENHANCED_CDL } from '../cdl/samples.js';
import { eachCorpusFile } from '../support/corpus.js';
import { netcdfError } from '../support/errors.js';
import { ncgen, python } from '../support/oracles.js';
import { scratchPath } from '../support/scratch.js';

/** The corpus's largest variables take ncdump seconds each. */
const MOST_VALUES = THOROUGH ? Infinity : 100_000;

function affordable(path) {
  const file = NetcdfFile.openSync(path);
  const { variables } = file;
  const small = variables.filter(({ size }) => size <= MOST_VALUES).map(({ name }) => name);
  file.close();
  if (small.length === variables.length) return [];
  return small.length > 0 ? ['-v', small.join(',')] : ['-h'];
}

eachCorpusFile('netcdf4', "dump gives ncdump's bytes", async (path) => {
  if (!path.includes('irish_rover')) return expectSameDump(path, ['-s', ...affordable(path)]);
  // ncdump stops at this file's first enum value that has no name.
  const { stdout } = spawnSync('ncdump', ['-s', path]);
  expect(`${stdout}`).toContain('data:');
  expectSameBytes((await dump('-s', path)).subarray(0, stdout.length), stdout, path);
});

describe('dump of netCDF-4', () => {
  const enhanced = ncgen(ENHANCED_CDL, 'netCDF-4');

  it('matches ncdump on groups and every kind of type', () =>
    expectSameDump(
      enhanced,
      ['-s'],
      ['-k'],
      ['-c'],
      ['-l', '30', '-p', '3,4'],
      ['-b', 'f'],
      ['-f', 'c', '-v', 'm,text,k,e,v'],
    ));

  it('chooses groups and variables as ncdump does', () =>
    expectSameDump(
      enhanced,
      ['-g', 'g'],
      ['-g', 'h i,/j'],
      ['-g', '/'],
      ['-v', 'c'],
      ['-v', '/g/c,a'],
      ['-v', 'g/c'],
      ['-g', 'g', '-v', 'c'],
    ));

  it('matches ncdump on the classic model', () => expectSameDump(ncgen(CLASSIC_CDL, 'nc7'), ['-s'], ['-k'], ['-x']));

  it('matches ncdump on random files', () => {
    const check = (cdl) => expectSameDump(ncgen(cdl, 'netCDF-4'), ['-s']);
    return fc.assert(fc.asyncProperty(randomCdl('netCDF-4'), check), RANDOM_RUNS);
  });

  it('shows filters as ncdump does, whatever their order', () => {
    const path = scratchPath();
    python(
      `
import h5py, sys
with h5py.File(sys.argv[1], 'w') as file:
    for name in 'gzip', 'lzf', 'szip':
        file.create_dataset(name, data=range(64), compression=name, shuffle=True, fletcher32=name != 'szip')`,
      path,
    );
    return expectSameDump(path, ['-hs']);
  });

  it('matches ncdump on what ncgen cannot make', () => {
    const [lists, signed] = [scratchPath(), scratchPath()];
    python(
      `
import netCDF4, numpy, sys
with netCDF4.Dataset(sys.argv[1], 'w') as file:
    file.createDimension('n', 2)
    file.createVariable('v', file.createVLType('S1', 'chars'), 'n')[0] = numpy.frombuffer(b'a"\\0b', 'S1')
    file.none = numpy.array([], 'i4')
with netCDF4.Dataset(sys.argv[2], 'w', format='NETCDF4_CLASSIC') as file:
    file.f, file.d = (numpy.array([-numpy.nan, numpy.nan], type) for type in 'fd')`,
      lists,
      signed,
    );
    return Promise.all([expectSameDump(lists, []), expectSameDump(signed, ['-x'])]);
  });

  it('prints the number of an enum value that has no name', async () => {
    const path = ncgen('netcdf t { types: ubyte enum e {A = 1} ; variables: e v ; }', 'netCDF-4');
    expect(`${await dump(path)}`).toMatch(/ v = (0|255) ;/);
  });

  it('refuses NcML for the enhanced model, and a group that is not there', async () => {
    await expect(dump('-x', enhanced)).rejects.toThrow(netcdfError('UNSUPPORTED', 'classic model'));
    await expect(dump('-g', 'nowhere', enhanced)).rejects.toThrow(netcdfError('NOT_FOUND', 'no group "nowhere"'));
  });
});

it('takes a variable that is named after a dimension of an outer group for a coordinate', async () => {
  const cdl = 'netcdf a { dimensions: t = 2; group: g { variables: int t(t); int v(t); data: t = 1, 2; v = 3, 4; } }';
  await expectSameDump(ncgen(cdl, 'nc4'), ['-c']);
});
