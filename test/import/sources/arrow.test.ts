import { tableFromArrays, tableToIPC } from 'apache-arrow';
import { expect, it } from 'vitest';
import { ARROW_PYTHON } from '../../../scripts/setup/conda-oracles.mjs';
import { describeWithConda } from '../../support/conda.js';
import { runTool } from '../../support/oracles.js';
import { scratchFolder } from '../../support/scratch.js';
import { contentOf, importedFile, saved } from '../imported.js';

const WRITE = `
import sys, decimal, datetime, numpy as np, pyarrow as pa, pyarrow.feather as feather
n = np.arange(30000)[::-1]
table = pa.table(dict(
    site=pa.array(np.where(n % 2, 'b', 'a')).dictionary_encode(), time=pa.array(n // 2 * 1500000000, pa.timestamp('ns')),
    v=pa.array(n / 2, mask=n % 5 == 0), flag=n % 3 == 0, step=pa.array(n, pa.duration('s')), price=[decimal.Decimal('-10.1')] * len(n),
    day=[datetime.date(1969, 12, 31)] * len(n), word=pa.array(['é'] * len(n), pa.large_string())))
with pa.ipc.new_file(f'{sys.argv[1]}/legacy', table.schema, options=pa.ipc.IpcWriteOptions(use_legacy_format=True)) as old: old.write(table)
for codec in ('lz4', 'zstd', 'uncompressed'): feather.write_feather(table, f'{sys.argv[1]}/{codec}', compression=codec, chunksize=20001)
`;

it("reads the files of JavaScript's Arrow, which have their schema in the footer alone", async () => {
  const bytes = tableToIPC(tableFromArrays({ site: ['b', 'a'], v: Int16Array.of(1, 2) }), 'file');
  expect(contentOf(await importedFile(saved(bytes), { dims: ['site'] }))).toEqual({ site: ['a', 'b'], v: [2, 1] });
});

describeWithConda("pyarrow's Feather", () => {
  it('is read with either compressor, or none', async () => {
    const folder = scratchFolder();
    runTool(ARROW_PYTHON, ['-c', WRITE, folder]);
    for (const codec of ['lz4', 'zstd', 'uncompressed', 'legacy']) {
      const { site, time, v, flag, price, day, word, step } = contentOf(
        await importedFile(`${folder}/${codec}`, { dims: ['time', 'site'] }),
      );
      expect([site, time[1], price[0], day[0], word[0]]).toEqual([
        ['a', 'b'],
        '1970-01-01T00:00:01.500Z',
        -10.1,
        '1969-12-31T00:00:00Z',
        'é',
      ]);
      expect(step[7]).toBe(7n);
      expect(v.join()).toBe(Array.from({ length: 30000 }, (_, n) => (n % 5 ? n / 2 : '')).join());
      expect(flag.join()).toBe(Array.from({ length: 30000 }, (_, n) => Number(n % 3 === 0)).join());
    }
  });
});
