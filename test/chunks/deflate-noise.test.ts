import { deflateSync, inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ChunkWriter, WriteBuffer } from '../../lib/chunks/index.js';
import { FilterId } from '../../lib/codecs/filter-ids.js';

/** The stream that the deflate filter makes of one chunk of bytes. */
function deflated(bytes, level) {
  let stored;
  const sink = { put: ([chunk]) => (stored = Buffer.from(chunk.bytes)), get: () => undefined };
  const shape = [bytes.length];
  const filters = [{ id: FilterId.deflate, name: 'deflate', parameters: [level] }];
  const buffer = new WriteBuffer();
  const writer = new ChunkWriter({ chunkShape: shape, maxShape: shape, element: 1, filters, sink }, buffer);
  writer.writeSync({ selection: { origin: [0], axes: [{ length: bytes.length, dim: 0, step: 1 }] }, from: bytes });
  buffer.flushSync();
  return stored;
}

/** Makers of a byte plane, from an even source of numbers in [0, 1). */
const PLANES = {
  constant: () => 7,
  noise: (random) => 256 * random(),
  even: (random) => 2 * Math.floor(128 * random()),
  drifting: (random, at) => at / 300 + 100 * random(),
  // A few values are so rare that Huffman's codes for them would be too long.
  skewed: (random) => (random() < 0.99 ? 200 * random() : 200 - 1.3 * Math.log2(random())),
  repeating: (random, at, bytes) => (at < 3001 ? 256 * random() : bytes[at - 3001]),
  masked: (random, at) => (at % 700 < 200 ? 0 : 256 * random()),
  smooth: (_, at) => at / 50,
};

function chunkOf(planes, seed) {
  let state = seed | 1;
  const random = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
  return Buffer.concat(
    planes.map(([kind, length]) => {
      const bytes = new Uint8Array(length);
      for (let at = 0; at < length; at++) bytes[at] = PLANES[kind](random, at, bytes);
      return bytes;
    }),
  );
}

it('writes streams that zlib inflates, whatever the planes of a chunk hold', () => {
  const plane = fc.tuple(fc.constantFrom(...Object.keys(PLANES)), fc.noBias(fc.integer({ min: 1, max: 90_000 })));
  const planes = fc.array(plane, { minLength: 1, maxLength: 4 });
  const property = fc.property(planes, fc.integer(), fc.integer({ min: 1, max: 7 }), (kinds, seed, level) => {
    const bytes = chunkOf(kinds, seed);
    expect(inflateSync(deflated(bytes, level)).equals(bytes)).toBe(true);
  });
  fc.assert(property, { numRuns: 60 });
});

it.each(['noise', 'even', 'drifting', 'skewed', 'repeating', 'masked'])(
  'loses nothing to zlib on a plane that is %s',
  (kind) => {
    const bytes = chunkOf(
      ['constant', kind, kind, 'constant'].map((each) => [each, 100_000]),
      1,
    );
    const stream = deflated(bytes, 4);
    expect(inflateSync(stream).equals(bytes)).toBe(true);
    expect(stream.length).toBeLessThan(1.005 * deflateSync(bytes, { level: 4 }).length + 200);
  },
);
