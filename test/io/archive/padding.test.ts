import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { NetcdfFile } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { ncgen, runTool } from '../../support/oracles.js';
import { scratchFolder, scratchPath } from '../../support/scratch.js';

const plain = ncgen('netcdf x { dimensions: n = 3; variables: int v(n); data: v = 4, 5, 6; }');
const bytes = readFileSync(plain);
const gzipped = gzipSync(bytes);
const PIECE = 2 ** 20;

async function valuesOf(name: string, ...parts: Uint8Array[]) {
  const path = scratchPath(name);
  writeFileSync(path, Buffer.concat(parts));
  const file = await NetcdfFile.open(path, { cacheFolder: scratchFolder() });
  const values = [...file.variable('v').toArray()];
  file.close();
  return values;
}

/** A member that ends just where a piece of the input does. It is stored, so each byte more adds one. */
function memberOfOnePiece(): Buffer {
  const member = (extra: number) => gzipSync(Buffer.concat([bytes, Buffer.alloc(extra)]), { level: 0 });
  const guess = PIECE - 1000;
  return member(guess + PIECE - member(guess).length);
}

describe('zeros after the data', () => {
  it.each([1, 2, 512, 3 * PIECE])('are padding in gzip: %i', async (count) => {
    expect(await valuesOf('x.nc.gz', gzipped, Buffer.alloc(count))).toEqual([4, 5, 6]);
  });

  it('are padding after several gzip members, and where a read ends with the data', async () => {
    const members = [bytes.subarray(0, 30), bytes.subarray(30)].map((part) => gzipSync(part));
    expect(await valuesOf('x.gz', ...members, Buffer.alloc(99))).toEqual([4, 5, 6]);
    const whole = memberOfOnePiece();
    expect(whole.length).toBe(PIECE);
    expect(await valuesOf('x.gz', whole, Buffer.alloc(99))).toEqual([4, 5, 6]);
  });

  it.each([8, 2 * PIECE])('are a gap if more follows: %i', async (count) => {
    await expect(valuesOf('x.gz', gzipped, Buffer.alloc(count), gzipped)).rejects.toEqual(
      netcdfError('CORRUPT', 'gap'),
    );
  });

  it('do not make up for the end of a file that was cut', async () => {
    await expect(valuesOf('x.gz', gzipped.subarray(0, -8), Buffer.alloc(512))).rejects.toEqual(netcdfError('CORRUPT'));
  });

  it('are padding in zip and in compress', async () => {
    const zip = runTool('zip', ['-qj', '-', plain]);
    expect(await valuesOf('x.zip', zip, Buffer.alloc(10240))).toEqual([4, 5, 6]);
    expect(await valuesOf('x.Z', runTool('compress', ['-cf', plain]), Buffer.alloc(512))).toEqual([4, 5, 6]);
  });
});
