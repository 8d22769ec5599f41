import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { addon } from '../../lib/addon.js';
import { python, runTool } from '../support/oracles.js';
import { scratchPath } from '../support/scratch.js';
import * as naive from './naive.js';
import { openWriter } from './sources.js';

const { box } = naive;
const UINT8 = { dtype: 'uint8', bigEndian: false };

/** Writes an array of one chunk, and returns that chunk. */
function encodeChunk(from, description) {
  const { length } = from;
  const { writer, buffer, chunks } = openWriter({
    maxShape: [length],
    chunkShape: [length],
    filters: [],
    ...description,
  });
  writer.writeSync({ selection: box([0], [length]), from });
  buffer.flushSync();
  return chunks.get('0');
}

const encodeAll = (from, description) => encodeChunk(from, description).bytes;

it.each(addon().instructionSets())('parts elements into byte planes with %s', (instructionSet) => {
  const before = addon().instructionSet();
  addon().setInstructionSet(instructionSet);
  for (const width of [2, 3, 4, 8]) {
    for (const length of [1, 31, 64, 65, 133, 257, 4099]) {
      const bytes = Uint8Array.from({ length }, (_, i) => (i * 7) % 251);
      const filters = [naive.shuffleOf(width)];
      expect(encodeAll(bytes, { element: UINT8, filters }).join()).toBe(naive.encodeChunk(bytes, filters).join());
    }
  }
  addon().setInstructionSet(before);
});

it.each([
  ['zstd', 32015, -5],
  ['zstd', 32015, 9],
  ['bzip2', 307, 1],
])('writes what the %s tool reads (%i, level %i)', (name, id, level) => {
  const text = new TextEncoder().encode('to be squeezed, '.repeat(500));
  const input = encodeAll(text, { element: UINT8, filters: [{ id, name, parameters: [level >>> 0] }] });
  expect(input.length).toBeLessThan(200);
  expect(Buffer.compare(runTool(name, ['-dc'], { input }), text)).toBe(0);
});

it('writes szip chunks that HDF5 reads, and skips the filter where it does not pay', () => {
  const SCRIPT = `
import json, sys, h5py, numpy as np
cases, results = json.loads(sys.argv[2]), []
with h5py.File(sys.argv[1], 'w') as file:
    for n, (dtype, shape, coding, chunk) in enumerate(cases):
        v = file.create_dataset(str(n), shape, dtype, chunks=tuple(shape), compression='szip', compression_opts=tuple(coding))
        if chunk: v.id.write_direct_chunk((0, 0), bytes.fromhex(chunk['hex']), chunk['skipped'])
        else: results.append(v.id.get_create_plist().get_filter(0)[2])
with h5py.File(sys.argv[1]) as file:
    print(json.dumps(results or [file[str(n)][:].ravel().tolist() for n in range(len(cases))]))`;
  const smooth = (i) => Math.round(50 + 9 * Math.sin(i / 9));
  const cases = [
    ['uint8', [9, 50], ['nn', 8], smooth],
    ['int16', [9, 64], ['ec', 16], smooth],
    ['int16', [1, 5000], ['nn', 32], smooth],
    ['float32', [13, 50], ['nn', 8], smooth],
    ['uint8', [9, 50], ['nn', 8], (i) => (i ** 3 * 7919) % 251],
  ];
  const throughHdf5 = (chunks) =>
    JSON.parse(python(SCRIPT, scratchPath(), JSON.stringify(cases.map((item, n) => [...item.slice(0, 3), chunks[n]]))));
  const values = cases.map(([, shape, , valueAt]) =>
    Array.from({ length: naive.product(shape) }, (_, i) => valueAt(i)),
  );
  const chunks = throughHdf5([]).map((parameters, n) => {
    const element = { dtype: cases[n][0], bigEndian: false };
    const filters = [{ id: 4, name: 'szip', parameters }];
    const { bytes, skipped } = encodeChunk(Float64Array.from(values[n]), { element, filters });
    return { hex: Buffer.from(bytes).toString('hex'), skipped };
  });
  expect(chunks.map((chunk) => chunk.skipped)).toEqual([0, 0, 0, 0, 1]);
  expect(throughHdf5(chunks)).toEqual(values);
});

it('writes chunks that libblosc reads, with each compressor', () => {
  const SCRIPT = `
import ctypes, sys
for stored in sys.argv[1:]:
    out = ctypes.create_string_buffer(4000)
    size = ctypes.CDLL('libblosc.so.1').blosc_decompress_ctx(bytes.fromhex(stored), out, ctypes.c_size_t(4000), 1)
    print(out.raw[:size].hex())`;
  const from = Int32Array.from({ length: 1000 }, (_, i) => i >> 3);
  const stored = [0, 1, 2, 3, 4, 5].map((compressor) => {
    const filters = [
      {
        id: 32001,
        name: 'blosc',
        parameters: [2, 2, [4, 2 ** 31, 0][compressor % 3], 4000, 5, compressor % 3, compressor],
      },
    ];
    return Buffer.from(encodeAll(from, { element: { dtype: 'int32', bigEndian: false }, filters })).toString('hex');
  });
  expect(Math.max(...stored.map((hex) => hex.length / 2))).toBeLessThan(2000);
  expect(python(SCRIPT, ...stored)).toBe(`${Buffer.from(from.buffer).toString('hex')}\n`.repeat(6));
});

it('puts shuffled Blosc frames together that libblosc reads, of any length and content', () => {
  const SCRIPT = `
import ctypes, hashlib, sys
for path in sys.argv[1:]:
    out = ctypes.create_string_buffer(2 ** 22)
    size = ctypes.CDLL('libblosc.so.1').blosc_decompress_ctx(open(path, 'rb').read(), out, ctypes.c_size_t(2 ** 22), 1)
    print(hashlib.sha1(out.raw[:size]).hexdigest())`;
  const [LZ4, ZLIB] = [1, 4];
  const noise = createHash('shake128', { outputLength: 1_400_000 }).digest();
  const [paths, digests]: string[][] = [[], []];
  for (const width of [1, 2, 3, 4, 8, 16, 17]) {
    for (const count of [127, 128, 1001, ...([3, 4].includes(width) ? [Math.floor(noise.length / width) - 1] : [])]) {
      const random = noise.subarray(0, count * width);
      const oneNoisyPlane = Buffer.from(random).map((byte, at) => (at % width === 1 ? byte : at >> 12));
      for (const from of [random, oneNoisyPlane]) {
        for (const compressor of [LZ4, ZLIB]) {
          const parameters = [2, 2, width, from.length, compressor === LZ4 ? 1 + (width % 9) : 1, 1, compressor];
          const stored = encodeAll(from, { element: UINT8, filters: [{ id: 32001, name: 'blosc', parameters }] });
          expect(stored.length).toBeLessThanOrEqual(
            from === random || count < 1001 ? from.length + 16 : from.length * 0.6,
          );
          paths.push(scratchPath('frame'));
          writeFileSync(paths[paths.length - 1], stored);
          digests.push(createHash('sha1').update(from).digest('hex'));
        }
      }
    }
  }
  expect(
    python(SCRIPT, ...paths)
      .trim()
      .split('\n'),
  ).toEqual(digests);
});

describe('bit rounding', () => {
  const SCRIPT = `
import json, sys, netCDF4
values, results = json.loads(sys.argv[2]), []
with netCDF4.Dataset(sys.argv[1], 'w') as file:
    file.createDimension('x', len(values))
    for n, (kind, bits) in enumerate([('f4', 1), ('f4', 9), ('f4', 22), ('f8', 9), ('f8', 40)]):
        v = file.createVariable(f'v{n}', kind, 'x', fill_value=-999.25, significant_digits=bits, quantize_mode='BitRound')
        v.set_auto_mask(False)
        v[:] = values
        results.append([kind, bits, v[:].tolist()])
print(json.dumps(results))`;

  it("gives the C library's values, in either byte order", () => {
    const values = [
      0,
      -999.25,
      1.25,
      -1.75,
      ...Array.from({ length: 60 }, (_, i) => Math.sin(i + 1) * 1.7 ** (i - 20)),
    ];
    for (const [kind, significantBits, expected] of JSON.parse(python(SCRIPT, scratchPath(), JSON.stringify(values)))) {
      for (const bigEndian of [false, true]) {
        const element = { dtype: kind === 'f4' ? 'float32' : 'float64', bigEndian };
        const fill = naive.bytesOfValue(element, -999.25);
        const stored = encodeAll(Float64Array.from(values), { element, fill, significantBits });
        expect(stored).toEqual(naive.concat(expected.map((value) => naive.bytesOfValue(element, value))));
      }
    }
  });

  it('never turns a value into the fill, an infinity or NaN, nor those into anything else', () => {
    const element = { dtype: 'float32', bigEndian: false };
    const from = Float32Array.of(1023.9, 3.4e38, Number.NEGATIVE_INFINITY, Number.NaN);
    const stored = encodeAll(from, { element, fill: naive.bytesOfValue(element, 1024), significantBits: 2 });
    expect(new Float32Array(stored.buffer)).toEqual(from);
  });
});
