import { expect, it } from 'vitest';
import { extract, NetcdfDataset } from '../../lib/index.js';
import { ncdump, ncgen } from '../support/oracles.js';
import { scratchPath } from '../support/scratch.js';

const NAMES = Array.from({ length: 450 }, (_, n) => `v${n}`);
const MANY = `netcdf test {
  dimensions: n = UNLIMITED;
  variables: ${NAMES.map((name) => `int ${name}(n);`).join(' ')} float north(n); north:units = "degrees_north";
  data: north = 10, 20; ${NAMES.map((name, n) => `${name} = ${n}, ${-n};`).join(' ')}
  group: inner { variables: int w(n); data: w = 7, 8; }
}`;

it('selects by an unlisted coordinate among hundreds of variables, from several calls at once', async () => {
  const dataset = await NetcdfDataset.open(ncgen(MANY, 'nc4'));
  const valuesOf = async (name: string) => {
    const subset = await dataset.selectAsync(name, { north: 20 });
    return Array.from((await subset.read()).storage as Int32Array);
  };
  expect(await Promise.all(['v449', 'v3', 'inner/w'].map(valuesOf))).toEqual([[-449], [-3], [8]]);
  expect(dataset.warnings).toEqual([]);
  dataset.close();
});

it('extracts them all as netCDF', async () => {
  const output = scratchPath();
  await extract(ncgen(MANY, 'nc4'), { variables: NAMES }, output);
  const text = ncdump(output);
  expect(text).toContain('n = UNLIMITED ; // (2 currently)');
  expect(NAMES.filter((name, n) => !text.includes(` ${name} = ${n}, ${-n} ;`))).toEqual([]);
});
