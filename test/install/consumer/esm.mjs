// Uses each part of the package that needs a file or a dependency of its own. The values are those of sample.cdl.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { batch, copy, extract, NetcdfDataset, NetcdfFile, plot } from 'netcdf-native';

function assertPressure(path) {
  const file = NetcdfFile.openSync(path);
  assert.deepEqual([...file.variable('pressure').readSync('3,2,0:4:2').storage], [1010.5, 1011.5, 1012.5]);
  file.close();
}

assertPressure('sample.nc');
await copy('sample.nc', 'deflated.nc', { format: 'netcdf4', deflate: 4 });
assertPressure('deflated.nc');
writeFileSync('sample.nc.gz', gzipSync(readFileSync('sample.nc')));
assertPressure('sample.nc.gz');

for (const [name, magic] of Object.entries({ 'table.parquet': 'PAR1', 'table.arrow': 'ARROW1' })) {
  await extract('sample.nc', { variables: ['pressure'] }, name);
  assert.equal(readFileSync(name).toString('latin1', 0, magic.length), magic);
}

const dataset = await NetcdfDataset.open('sample.nc');
await plot(dataset.variable('temperature'), 'one.png', { title: 'One' });
await plot(dataset.variable('temperature'), 'two.png', { title: 'Two' });
assert.notDeepEqual(readFileSync('one.png'), readFileSync('two.png'), 'without its font, a plot has no text');
dataset.close();

const { written } = await batch('sam*.nc', 'out/{name}.nc', { copy: { format: 'cdf5' } }, { jobs: 2 });
assert.equal(written, 1);
assertPressure('out/sample.nc');
