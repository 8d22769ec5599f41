import { expect } from 'vitest';
import { NetcdfFile } from '../../../lib/file/netcdf-file.js';
import { corpusFiles, eachCorpusFile } from '../../support/corpus.js';
import { describeWith, expectSameAsH5py, expectSameAsLibnetcdf } from '../hdf5/oracles.js';
import { SlowSource } from '../hdf5/slow-source.js';

// netCDF4-python lacks nested types.
const hasNestedTypes = (path) => /xplatform|compounds/.test(path);
const paths = corpusFiles('netcdf4');
const expected = {
  ...describeWith(
    'netcdf4',
    paths.filter((path) => !hasNestedTypes(path)),
  ),
  ...describeWith('h5py', paths.filter(hasNestedTypes)),
};

eachCorpusFile('netcdf4', 'shows what netCDF4-python or h5py shows', async (path) => {
  using file = NetcdfFile.openSync(path);
  await (hasNestedTypes(path) ? expectSameAsH5py : expectSameAsLibnetcdf)(file, expected[path]);
});

eachCorpusFile('netcdf4', 'has all its metadata at hand after few round trips', async (path) => {
  const source = new SlowSource(path, 65536);
  using remote = await source.open();
  using local = NetcdfFile.openSync(path);
  const describe = (file) => [
    file.globalAttributes.map(({ value }) => value),
    file.iosp.hiddenAttributes().map(({ value }) => value),
    file.dimensions.map(({ fullName, length }) => [fullName, length]),
    file.variables.map((v) => [v.fullName, v.type, v.shape, v.storageInfo, v.attributes.map(({ value }) => value)]),
  ];
  expect(describe(remote)).toEqual(describe(local));
  expect(source.trips).toBeLessThan(12);
});
