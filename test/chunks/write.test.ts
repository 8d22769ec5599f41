import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { addon } from '../../lib/addon.js';
import { WriteBuffer } from '../../lib/chunks/index.js';
import { netcdfError } from '../support/errors.js';
import * as naive from './naive.js';
import { openWriter } from './sources.js';

const { box, DEFLATE } = naive;
const FILL = 120;
const MIB = 2 ** 20;
const UINT8 = { dtype: 'uint8', bigEndian: false };

beforeEach(() => addon().setThreadCount(2));
afterEach(() => addon().setThreadCount(0));

const cases = naive.formats.chain((format) =>
  fc.record({
    format: fc.constant(format),
    calls: fc.array(
      fc.tuple(fc.constantFrom('write', 'writeSync', 'read', 'readSync'), naive.selections(format.shape), fc.nat(50)),
      { minLength: 1, maxLength: 8 },
    ),
    grows: fc.boolean(),
    maxBytes: fc.constantFrom(0, 5000, 2 ** 24),
  }),
);

it('applies any mix of calls in order, awaited or not, and stores what a plain loop would', async () => {
  const property = fc.asyncProperty(cases, async ({ format, calls, grows, maxBytes }) => {
    const { shape, chunkShape, element, dtype, filters } = format;
    const maxShape = shape.map((length, dim) => (grows && dim === 0 ? Number.POSITIVE_INFINITY : length));
    const fill = naive.bytesOfValue(element, FILL);
    const { writer, buffer, chunks } = openWriter({ ...format, maxShape, fill }, new WriteBuffer(maxBytes));
    const values = new Map();
    const touched = new Set();
    const valueAt = (index) => values.get(index.join()) ?? FILL;

    const checks = calls.map(async ([method, selection, salt]) => {
      const indexes = naive.visited(selection);
      if (method.startsWith('read')) {
        const expected = naive.storageOf(element, dtype, indexes.map(valueAt));
        const into = expected.map(() => 0);
        await writer[method]({ selection, into });
        return expect(into.join()).toBe(expected.join());
      }
      const written = indexes.map((_, i) => (i + salt) % 100);
      indexes.forEach((index, i) => {
        values.set(index.join(), written[i]);
        touched.add(index.map((place, dim) => Math.floor(place / chunkShape[dim])).join());
      });
      return writer[method]({ selection, from: naive.storageOf(element, dtype, written) });
    });
    await Promise.all([...checks, buffer.flush()]);

    expect(new Set(chunks.keys())).toEqual(touched);
    for (const { coordinates, bytes } of chunks.values()) {
      expect(naive.decodeChunk(bytes, filters).join()).toBe(naive.chunkOf(format, coordinates, valueAt).join());
    }
  });
  await fc.assert(property, { numRuns: 300 });
});

describe('a pass record by record', () => {
  const WIDTH = MIB;

  function writeRecords(chunkShape, count, maxBytes) {
    const description = { maxShape: [Number.POSITIVE_INFINITY, WIDTH], chunkShape, element: UINT8, filters: [DEFLATE] };
    const opened = openWriter(description, new WriteBuffer(maxBytes));
    const from = new Uint8Array(WIDTH);
    for (let row = 0; row < count; row++) {
      opened.writer.writeSync({ selection: box([row, 0], [1, WIDTH]), from: from.fill(row + 1) });
    }
    opened.buffer.flushSync();
    const into = new Uint8Array(count);
    opened.writer.readSync({ selection: box([0, WIDTH - 1], [count, 1]), into });
    expect([...into]).toEqual(Array.from(into, (_, row) => row + 1));
    return opened.batches;
  }

  it.each([[[1, WIDTH]], [[4, WIDTH / 4]]])('encodes each chunk of %j once, several at a time', (chunkShape) => {
    expect(writeRecords(chunkShape, 20)).toEqual([8, 8, 4]);
  });

  it('evicts what the budget cannot hold, and reads it back', () => {
    const encoded = writeRecords([8, WIDTH / 16], 8, 6 * MIB).reduce((a, b) => a + b);
    expect(encoded).toBeGreaterThan(16);
    // Evicting the oldest would encode all 16 for each of the 8 records.
    expect(encoded).toBeLessThan(16 * 6);
  });
});

it('stores whole chunks at once, edge chunks too', () => {
  const { writer, chunks } = openWriter({
    maxShape: [9 * MIB + 5],
    chunkShape: [MIB],
    element: UINT8,
    filters: [DEFLATE],
  });
  writer.writeSync({ selection: box([0], [9 * MIB + 5]), from: new Uint8Array(9 * MIB + 5).fill(7) });
  expect(chunks.size).toBe(10);
  expect([...naive.decodeChunk(chunks.get('9').bytes, [DEFLATE]).subarray(3, 7)]).toEqual([7, 7, 0, 0]);
});

describe('a write that cannot be served', () => {
  const description = { maxShape: [8], chunkShape: [4], element: UINT8, filters: [DEFLATE] };
  const readAll = (writer) => {
    const into = new Uint8Array(8);
    writer.readSync({ selection: box([0], [8]), into });
    return [...into];
  };

  it('changes nothing when a value does not convert', async () => {
    const { writer } = openWriter(description);
    writer.writeSync({ selection: box([0], [2]), from: Uint8Array.of(1, 2) });
    const request = { selection: box([0], [6]), from: Float32Array.of(9, 9, 9, 9, 9, 300) };
    expect(() => writer.writeSync(request)).toThrow(netcdfError('VALUE_OUT_OF_RANGE', '300'));
    await expect(writer.write(request)).rejects.toEqual(netcdfError('VALUE_OUT_OF_RANGE', '300'));
    expect(readAll(writer)).toEqual([1, 2, 0, 0, 0, 0, 0, 0]);
  });

  it('keeps the chunks that the sink refused, for another try', () => {
    const { writer, buffer, sink, chunks } = openWriter(description);
    writer.writeSync({ selection: box([3], [2]), from: Uint8Array.of(1, 2) });
    const { put } = sink;
    sink.put = () => {
      throw new Error('disk full');
    };
    expect(() => buffer.flushSync()).toThrow('disk full');
    sink.put = put;
    buffer.flushSync();
    expect([chunks.size, ...readAll(writer)]).toEqual([2, 0, 0, 0, 1, 2, 0, 0, 0]);
  });

  it('says at the first write that a filter can only be read', () => {
    const { writer, buffer, chunks } = openWriter({
      ...description,
      filters: [{ id: 32000, name: 'lzf', parameters: [] }],
    });
    const write = () => writer.writeSync({ selection: box([0], [1]), from: Uint8Array.of(1) });
    expect(write).toThrow(netcdfError('UNSUPPORTED', 'lzf filter can be read but not written'));
    buffer.flushSync();
    expect(chunks.size).toBe(0);
  });

  it('ends on an abort, and goes on with the calls behind it', async () => {
    const { writer } = openWriter(description);
    const aborted = writer.write({ selection: box([0], [1]), from: Uint8Array.of(1) }, AbortSignal.abort());
    const next = writer.write({ selection: box([1], [1]), from: Uint8Array.of(2) });
    await expect(aborted).rejects.toEqual(netcdfError('ABORTED'));
    await next;
    expect(readAll(writer).slice(0, 2)).toEqual([0, 2]);
  });
});

it('lets a raw chunk replace one that was waiting', () => {
  const { writer, buffer, chunks } = openWriter({ maxShape: [4], chunkShape: [4], element: UINT8, filters: [] });
  writer.writeSync({ selection: box([0], [1]), from: Uint8Array.of(9) });
  writer.putRaw([{ coordinates: [0], bytes: Uint8Array.of(1, 2, 3, 4), skipped: 0 }]);
  writer.writeSync({ selection: box([3], [1]), from: Uint8Array.of(8) });
  buffer.flushSync();
  expect([...chunks.get('0').bytes]).toEqual([1, 2, 3, 8]);
});
