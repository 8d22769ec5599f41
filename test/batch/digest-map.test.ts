import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DigestMap } from '../../lib/batch/digest-map.js';
import { TextList } from '../../lib/batch/text-list.js';

it('answers as a Map does', () => {
  const entries = fc.array(fc.tuple(fc.string({ unit: 'grapheme', maxLength: 3 }), fc.nat(2 ** 32 - 1)), {
    maxLength: 2000,
    size: 'max',
  });
  const property = fc.property(entries, fc.array(fc.string({ maxLength: 3 })), (given, others) => {
    const [ours, plain] = [new DigestMap(), new Map(given)];
    for (const [text, value] of given) ours.set(text, value);
    const asked = [...plain.keys(), ...others];
    expect(asked.map((text) => ours.get(text))).toEqual(asked.map((text) => plain.get(text)));
  });
  fc.assert(property, { numRuns: 15 });
});

it('keeps apart, and lists in order, many paths that differ in a digit', () => {
  const paths = Array.from({ length: 100_000 }, (_, n) => `/données/${n % 97}/era5_${n}.nc`);
  const [map, list] = [new DigestMap(), new TextList()];
  paths.forEach((path, n) => {
    map.set(path, n);
    list.push(path);
  });
  expect([list.length, paths.filter((path, n) => map.get(path) !== n || list.at(n) !== path)]).toEqual([100_000, []]);
});
