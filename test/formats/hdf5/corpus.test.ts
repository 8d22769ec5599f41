import { expect } from 'vitest';
import { NetcdfFile } from '../../../lib/file/netcdf-file.js';
import { corpusFiles, eachCorpusFile } from '../../support/corpus.js';
import { netcdfError } from '../../support/errors.js';
import { describeWith, expectSameAsH5py } from './oracles.js';

const expected = describeWith('h5py', corpusFiles('hdf5'));

/** Where h5py lacks a filter's plugin, the files hold simple patterns: i * j - j in rows of 64, or a count. */
const patternOf = (path) => (path.includes('h5ex_d') ? (n) => (n >> 6) * (n % 64) - (n % 64) : (n) => n);

eachCorpusFile('hdf5', 'gives what h5py gives', async (path) => {
  using file = NetcdfFile.openSync(path, { onWarning() {} });
  const otherwise = (variable) => {
    if (variable.name.includes('regionref')) {
      expect(() => variable.toArray()).toThrow(netcdfError('UNSUPPORTED', 'references to regions'));
      return;
    }
    const pattern = patternOf(path);
    expect([...variable.toArray()]).toEqual(Array.from({ length: variable.size }, (_, n) => pattern(n)));
  };
  await expectSameAsH5py(file, expected[path], { otherwise });
});
