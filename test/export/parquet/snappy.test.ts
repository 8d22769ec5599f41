import { afterEach, expect, it, vi } from 'vitest';
import { addon } from '../../../lib/addon.js';
import { python } from '../../support/oracles.js';
import { scratchPath } from '../../support/scratch.js';
import { extracted, sql } from '../tables.js';

const file = scratchPath('pages.nc');
const sums = JSON.parse(
  python(`
import json, netCDF4, numpy
columns = {'noise': numpy.random.default_rng(1).integers(0, 2**31, 100_000), 'steps': numpy.arange(100_000) // 999}
with netCDF4.Dataset(${JSON.stringify(file)}, 'w') as f:
    f.createDimension('n', 100_000)
    for name, values in columns.items():
        f.createVariable(name, 'i4', 'n')[:] = values
print(json.dumps([str(sum(n * int(value) for n, value in enumerate(values))) for values in columns.values()]))
`),
);

async function sumsInParquet() {
  const path = await extracted(file, ['noise', 'steps'], 'parquet');
  const [found] = await sql(`SELECT sum(n::BIGINT * noise)::TEXT, sum(n::BIGINT * steps)::TEXT FROM '${path}'`);
  return found;
}

afterEach(() => vi.restoreAllMocks());

it('compresses every page in the addon, whether or not it shrinks', async () => {
  const native = vi.spyOn(addon(), 'compressSnappy');
  expect(await sumsInParquet()).toEqual(sums);
  expect(native.mock.results.map(({ value }) => value > 0)).toEqual([true, true, true]);
});

it('writes the same values with an addon that was built without Snappy', async () => {
  vi.spyOn(addon(), 'compressSnappy').mockReturnValue(0);
  expect(await sumsInParquet()).toEqual(sums);
});

it('refuses a destination that may be too small', () => {
  expect(() => addon().compressSnappy(new Uint8Array(100), new Uint8Array(100))).toThrow('more bytes');
});
