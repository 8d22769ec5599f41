import { expect, it } from 'vitest';
import { extract, NetcdfWriter } from '../../../lib/index.js';
import { scratchPath } from '../../support/scratch.js';
import { sql } from '../tables.js';

const FILL = -1;

async function parquetOf(dimensions, variables, options) {
  const [input, output] = [scratchPath('in.nc'), scratchPath('out.parquet')];
  const out = NetcdfWriter.create(input, { format: 'netcdf4' });
  for (const [name, length] of Object.entries(dimensions)) out.addDimension(name, length);
  for (const [name, dtype, along, valueAt] of variables) {
    const attributes = dtype === 'int32' ? { _FillValue: Int32Array.of(FILL) } : {};
    const variable = out.addVariable(name, dtype, along, { attributes });
    const values = Array.from({ length: variable.size }, (_, n) => valueAt(n));
    variable.writeSync(undefined, values);
  }
  out.close();
  await extract(input, { variables: variables.map(([name]) => name) }, output, options);
  return output;
}

const numbersOf = async (query) => Object.values((await sql(query))[0]).map(Number);

it.each([false, true])('keeps rows together across pages, with dropMissing %s', async (dropMissing) => {
  const variables = [
    ['v', 'int32', ['y', 'x'], (n) => (n % 7 === 0 ? FILL : n)],
    ['w', 'int32', ['x'], (n) => (n % 5 === 0 ? FILL : 2 * n)],
  ];
  const path = await parquetOf({ y: 150, x: 1000 }, variables, { dropMissing });
  const isRight = `v IS NOT DISTINCT FROM if((1000 * y + x) % 7 = 0, NULL, 1000 * y + x)
    AND w IS NOT DISTINCT FROM if(x % 5 = 0, NULL, 2 * x)`;
  const rows = 150_000 - (dropMissing ? Math.ceil(150_000 / 35) : 0);
  expect(await numbersOf(`SELECT count(*) a, count_if(${isRight}) b FROM '${path}'`)).toEqual([rows, rows]);
  const statistics = `SELECT min(stats_min_value::INT) a, max(stats_max_value::INT) b, sum(stats_null_count) c
    FROM parquet_metadata('${path}') WHERE path_in_schema = 'v'`;
  expect(await numbersOf(statistics)).toEqual([1, 149_999, Math.ceil(150_000 / 7) - (150_000 - rows)]);
});

it('writes strings across pages, and a footer of many columns', async () => {
  const numbers = Array.from({ length: 20 }, (_, k) => [`v${k}`, 'int32', ['x'], (n) => n + k]);
  const path = await parquetOf({ x: 20_000 }, [['s', 'string', ['x'], (n) => `ø${n}`], ...numbers]);
  expect(await numbersOf(`SELECT count_if(s = 'ø' || x AND v19 = x + 19) a FROM '${path}'`)).toEqual([20_000]);
});
