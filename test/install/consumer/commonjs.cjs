const assert = require('node:assert/strict');
const { NetcdfError, NetcdfFile } = require('netcdf-native');

assert.deepEqual([...NetcdfFile.openSync('sample.nc').variable('lat').toArray()], [40, 50, 60]);
assert.throws(() => NetcdfFile.openSync('absent.nc'), NetcdfError);
import('netcdf-native').then((imported) => assert.equal(imported.NetcdfFile, NetcdfFile, 'one copy of the classes'));
