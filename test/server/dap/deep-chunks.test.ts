import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, it, vi } from 'vitest';
import { serve, Variable } from '../../../lib/index.js';
import { python } from '../../support/oracles.js';
import { scratchPath } from '../../support/scratch.js';

it('reads deep chunks once for a reply, or piece by piece where the server has little memory', async () => {
  const path = scratchPath('deep.nc');
  python(`
import netCDF4, numpy
values = numpy.arange(12 * 500 * 500, dtype='>i4').reshape(12, 500, 500) % 1001
with netCDF4.Dataset(${JSON.stringify(path)}, 'w') as file:
    for name, length in zip('tyx', values.shape): file.createDimension(name, length)
    file.createVariable('v', 'i4', tuple('tyx'), zlib=True, complevel=1, chunksizes=(12, 50, 50))[:] = values
values.astype('>i4').tofile(${JSON.stringify(`${path}.raw`)})
print(0)`);
  const expected = readFileSync(`${path}.raw`);
  const gather = vi.spyOn(Variable.prototype, 'gather');
  const reads = [];
  for (const concurrency of [32, 2]) {
    const server = await serve(dirname(path), { port: 0, concurrency });
    gather.mockClear();
    const reply = Buffer.from(await (await fetch(`${server.url}deep.nc.dods?v`)).arrayBuffer());
    await server.close();
    expect(reply.subarray(-expected.length).equals(expected)).toBe(true);
    reads.push(gather.mock.calls.length);
  }
  gather.mockRestore();
  expect(reads).toEqual([1, 12]);
});
