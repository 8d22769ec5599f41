import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { corpusPath, hasCorpus } from '../support/corpus.js';
import { netcdfError } from '../support/errors.js';
import { runTool } from '../support/oracles.js';
import { scratchPath } from '../support/scratch.js';
import { box } from './naive.js';
import { openChunks } from './sources.js';

const args = [join(import.meta.dirname, 'filter_cases.py'), scratchPath(), ...(hasCorpus ? [corpusPath('hdf5')] : [])];
const cases = JSON.parse(runTool('/usr/bin/python3', args).toString()).map((item) => ({
  ...item,
  stored: Buffer.from(item.stored, 'hex'),
  plain: Buffer.from(item.plain, 'hex'),
}));

/** Decodes a chunk of `size` bytes, of which the last `unread` are not asked for; then it goes through the cache. */
function decode({ filters, skipped, stored }, size, unread = 0) {
  const description = { shape: [size], chunkShape: [size], element: 1, filters };
  const { store, close } = openChunks(description, [{ coordinates: [0], bytes: stored, skipped }]);
  const into = Buffer.alloc(size - unread);
  try {
    store.readSync({ selection: box([0], [into.length]), into });
  } finally {
    close();
  }
  return into;
}

it.each(cases)('decodes $name, and refuses it cut short or in a chunk of another size', (item) => {
  const { plain, stored } = item;
  expect(decode(item, plain.length).toString('hex')).toBe(plain.toString('hex'));
  if (plain.length > 1)
    expect(decode(item, plain.length, 1).toString('hex')).toBe(plain.toString('hex', 0, plain.length - 1));

  const corrupt = netcdfError('CORRUPT', 'chunk [0]');
  expect(() => decode({ ...item, stored: stored.subarray(0, stored.length >> 1) }, plain.length)).toThrow(corrupt);
  for (const unread of [0, 1]) {
    expect(() => decode(item, plain.length + 1, unread)).toThrow(corrupt);
    if (plain.length > 2) expect(() => decode(item, plain.length - 1, unread)).toThrow(corrupt);
  }
});

it('meets damaged bytes and parameters with an error or some values, never a crash', () => {
  const places = fc.oneof(fc.nat(24), fc.nat(100_000));
  const words = fc.oneof(fc.nat(70), fc.nat(2 ** 32 - 1), fc.constant(2 ** 32 - 1));
  const damage = [
    fc.array(fc.tuple(places, fc.nat(255)), { maxLength: 3 }),
    fc.option(fc.tuple(fc.nat(24), words), { freq: 2 }),
  ];
  const property = fc.property(fc.nat(cases.length - 1), ...damage, (number, bytes, parameter) => {
    const { stored, filters, plain } = structuredClone(cases[number]);
    for (const [place, value] of bytes) stored[place % stored.length] = value;
    const { parameters } = filters.at(-1);
    if (parameter) parameters[parameter[0] % (parameters.length || 1)] = parameter[1];
    try {
      decode({ stored, filters }, plain.length);
    } catch (error) {
      expect(error.code).toMatch(/^(CORRUPT|UNSUPPORTED)$/);
    }
  });
  fc.assert(property, { numRuns: 4000 });
});
