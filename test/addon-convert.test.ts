import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import { addon } from '../lib/addon.js';
import { arrayOf, converted, dense, limitsOf, resultOf, TYPES } from './native/naive.js';
import { netcdfError } from './support/errors.js';

const native = addon();
const sets = native.instructionSets();
const types = Object.keys(TYPES);
afterEach(() => native.setInstructionSet(sets.at(-1)));

const FLOAT_MAX = 3.4028234663852886e38;
const EDGES = [
  ...[7n, 8n, 15n, 16n, 24n, 31n, 32n, 53n, 63n, 64n].flatMap((bits) => [-1n, 0n, 1n].map((by) => 2n ** bits + by)),
  ...[0, 0.5, 0.99, 1, 1.5, 2.5, 100, 127.5, 128.5, 255.9, 2 ** 31 - 0.5, 2 ** 31 + 0.5, 2 ** 63 - 1024, 1e-50],
  ...[
    2n ** 60n + 2n ** 36n + 1n,
    FLOAT_MAX,
    FLOAT_MAX * (1 + 2 ** -26),
    2 ** 128 - 2 ** 103,
    1e308,
    Infinity,
    Number.NaN,
  ],
].flatMap((value) => [value, -value]);

const edgesOf = (type) =>
  [...new Set(EDGES.map((value) => converted(value, type))), converted(-0, type)].filter(
    (value) => value !== undefined,
  );

function gathered(source, type, options = {}) {
  const result = new TYPES[type](source.length);
  native.gatherSync({ shape: [source.length], from: dense(source), to: dense(result), ...options });
  return result;
}

/** The values that fit convert as the naive loop says, and each that does not is refused, in a vector's lane or after. */
function checkEdges(from, to, options) {
  const resultFor = (value) => resultOf(value, { to: { type: to }, ...options });
  const fitting = edgesOf(from).filter((value) => resultFor(value) !== undefined);
  const good = fitting.length ? Array.from({ length: 139 }, (_, i) => fitting[i % fitting.length]) : [];
  const [source, expected] = [arrayOf(from, good), good.map(resultFor)];
  const bad = edgesOf(from).filter((value) => resultFor(value) === undefined);
  for (const set of sets) {
    native.setInstructionSet(set);
    const wrong = [...gathered(source, to, options)].findIndex((value, i) => !Object.is(value, expected[i]));
    expect(wrong, `${set}: ${from} ${good[wrong]} to ${to}`).toBe(-1);
    const accepted = bad.filter((value, i) => {
      const spoiled = good.length ? source.with((138 + i * 37) % 139, value) : arrayOf(from, [value]);
      try {
        return gathered(spoiled, to, options);
      } catch (error) {
        return error.code !== 'VALUE_OUT_OF_RANGE';
      }
    });
    expect(accepted, `${set}: ${from} to ${to}`).toEqual([]);
  }
}

describe(`with ${sets.join(', ')}`, () => {
  test.each(types)('%s converts to every type', (from) => {
    for (const to of types) checkEdges(from, to, {});
  });

  const scaling = fc.constantFrom([1, 0], [1, 0], [0.1, 273.15], [-2, 0], [1, 0.5], [1e30, 0], [1e-3, -7]);
  const anyType = fc.noBias(fc.constantFrom(...types));
  const someOf = (type, picks) =>
    arrayOf(
      type,
      picks.map((pick) => edgesOf(type)[pick % edgesOf(type).length]),
    );

  test('unpacking masks, then scales', () => {
    const picks = fc.array(fc.nat(), { maxLength: 5 });
    const property = fc.property(
      anyType,
      anyType,
      scaling,
      picks,
      fc.boolean(),
      (from, to, [scale, offset], missing, bounded) => {
        const validRange = arrayOf(from, bounded ? [1, 127] : limitsOf(from));
        checkEdges(from, to, { unpack: { scale, offset, missing: someOf(from, missing), validRange } });
      },
    );
    fc.assert(property, { numRuns: 250 });
  });

  test('packing rounds, fills and refuses', () => {
    const property = fc.property(
      anyType,
      anyType,
      scaling,
      fc.array(fc.nat(), { maxLength: 1 }),
      (from, to, [scale, offset], fill) => {
        checkEdges(from, to, { pack: { scale, offset, fill: someOf(to, fill) } });
      },
    );
    fc.assert(property, { numRuns: 250 });
  });
});

describe('a refusal names the value and the type', () => {
  const pack = (fill) => ({ pack: { scale: 0.5, offset: 0, fill: Int8Array.from(fill) } });

  test.each([
    [Int32Array.of(1, 300), {}, 'the value 300 is out of range for int8'],
    [Float32Array.of(200.1), {}, 'the value 200.1 is out of range for int8'],
    [BigUint64Array.of(2n ** 64n - 1n), {}, 'the value 18446744073709551615 is'],
    [Float64Array.of(64), pack([]), 'the value 64, packed as 128, is out of range for int8'],
    [Float64Array.of(-63.5), pack([-127]), 'the value -63.5 packs to the int8 fill value -127'],
    [Float64Array.of(Number.NaN), pack([]), 'NaN cannot be stored as int8 with no fill value'],
  ])('%o', (source, options, message) => {
    expect(() => gathered(source, 'int8', options)).toThrow(netcdfError('VALUE_OUT_OF_RANGE', message));
  });
});

test('a dry run checks every value and stores none', () => {
  const source = new Int32Array(500_000).fill(7);
  expect(gathered(source, 'int8', { dryRun: true }).some(Boolean)).toBe(false);
  source[source.length - 1] = 128;
  expect(() => gathered(source, 'int8', { dryRun: true })).toThrow(netcdfError('VALUE_OUT_OF_RANGE', '128'));
});
