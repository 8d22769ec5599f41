import { DuckDBInstance } from '@duckdb/node-api';
import { describe, expect, it } from 'vitest';
import { extract } from '../../../lib/index.js';
import { ncdump, ncgen } from '../../support/oracles.js';
import { scratchPath } from '../../support/scratch.js';
import { contentOf, importedFile } from '../imported.js';

async function writtenByDuckDb(query, options = '') {
  const path = scratchPath('table.parquet');
  const instance = await DuckDBInstance.create();
  await (await instance.connect()).run(`copy (${query}) to '${path}' (format parquet ${options})`);
  instance.closeSync();
  return path;
}

describe("another program's Parquet", () => {
  it.each(['snappy', 'zstd', 'gzip', 'brotli', 'lz4_raw', 'uncompressed'])(
    'is read in %s, in many row groups',
    async (codec) => {
      const query =
        'select n % 50 as x, n // 50 as y, if(n % 7 = 0, null, n / 4) as v from range(5000) t(n) order by hash(n)';
      const table = await writtenByDuckDb(query, `, compression ${codec}, row_group_size 2048`);
      const { v } = contentOf(await importedFile(table, { dims: ['y', 'x'] }));
      expect(v).toEqual(Array.from({ length: 5000 }, (_, n) => (n % 7 ? n / 4 : null)));
    },
  );

  it('keeps the type of each column, and tells of those that it cannot', async () => {
    const table =
      await writtenByDuckDb(`select date '1969-12-31' as day, 10.1 as lat, timestamp_ns '2020-01-01 00:00:00.000001' as seen,
      true as flag, 200::utinyint as small, 4000000000::uinteger as wide, 18446744073709551615::ubigint as most, 0.5::float as half,
      'NA' as word, '2020-02-03' as spelt, [1, 2] as list`);
    const warnings = [];
    const file = await importedFile(table, { dims: ['day', 'lat'], onWarning: (message) => warnings.push(message) });
    expect(contentOf(file)).toEqual({
      ...{ day: ['1969-12-31T00:00:00Z'], lat: [10.1], seen: ['2020-01-01T00:00:00.000001Z'], flag: [1], small: [200] },
      ...{ wide: [4e9], most: [2n ** 64n - 1n], half: [0.5], word: ['NA'], spelt: ['2020-02-03T00:00:00Z'] },
    });
    for (const line of ['byte flag', 'ubyte small', 'uint wide', 'uint64 most', 'float half'])
      expect(ncdump('-h', file)).toContain(line);
    expect(warnings).toEqual([expect.stringContaining('column "list" is left out')]);
  });

  it('gets its attributes from their text alone, as a release without layouts wrote them', async () => {
    const columns = {
      time: { units: 'days since 2000-01-01' },
      v: { units: 'K', _FillValue: '-9', valid_range: '[0,50]' },
    };
    const json = JSON.stringify({ attributes: { title: '12' }, columns });
    const query = "select timestamp '2000-01-03' as time, null::smallint as v";
    const file = await importedFile(await writtenByDuckDb(query, `, kv_metadata {netcdf: '${json}'}`), {
      dims: ['time'],
    });
    for (const line of [
      'v:_FillValue = -9s',
      'v:valid_range = 0s, 50s',
      'v:units = "K"',
      ':title = "12"',
      'time = 2 ;',
      'v = _',
    ])
      expect(ncdump(file)).toContain(line);
  });

  it('keeps the direction of an axis that has gained values, and loses its bounds', async () => {
    const ours = scratchPath('ours.parquet');
    const cdl = `netcdf f { dimensions: lat = 2; nv = 2; variables: float lat(lat); lat:bounds = "b"; float b(lat, nv); int v(lat);
      data: lat = 30, 10; b = 35, 25, 15, 5; v = 1, 2; }`;
    await extract(ncgen(cdl), { variables: ['v'] }, ours);
    const kept = `, kv_metadata {'netcdf:layout': getvariable('layout')}`;
    const instance = await DuckDBInstance.create();
    const connection = await instance.connect();
    const table = scratchPath('more.parquet');
    await connection.run(`set variable layout = (select decode(value) from parquet_kv_metadata('${ours}') where decode(key) = 'netcdf:layout');
      copy (from '${ours}' union select 20::float, 3) to '${table}' (format parquet ${kept})`);
    instance.closeSync();
    const file = await importedFile(table);
    expect(contentOf(file)).toEqual({ lat: [30, 20, 10], v: [1, 3, 2] });
    expect(ncdump('-h', file)).not.toContain('bounds');
  });
});
