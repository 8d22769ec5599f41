import { existsSync, readFileSync, statSync } from 'node:fs';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { expectValues, withField, writeCases } from './fixtures.js';

let cases;
const named = (name) => cases.find((each) => each.name === name);
beforeAll(() => {
  cases = writeCases('/usr/bin/python3', 'simple', 'constant', 'scanning_modes', 'large');
});

/** A short run of indexes below a length. */
const range = (length) =>
  fc
    .tuple(fc.nat(length - 1), fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 3 }))
    .map(([first, most, stride]) => ({ first, stride, count: Math.min(most, Math.ceil((length - first) / stride)) }));

function expectBox(variable, values, name, rows, columns) {
  const outer = variable.shape.slice(2).map(() => '0');
  const spec = [rows, columns].map(({ first, stride, count }) => `${first}:${first + (count - 1) * stride}:${stride}`);
  const places = ({ first, stride, count }) => Array.from({ length: count }, (_, n) => first + n * stride);
  const wanted = places(rows).flatMap((row) => places(columns).map((at) => values[row * variable.shape.at(-1) + at]));
  expectValues(variable.readSync([...outer, ...spec].join()).storage, wanted, name);
}

it('gives any box of a field, in every width and scanning mode, with a bitmap or without', () => {
  const small = cases.filter(({ kind }) => kind !== 'large');
  for (const { name, path, values } of small) {
    withField(path, (variable) => {
      const property = fc.property(range(37), range(53), (rows, columns) =>
        expectBox(variable, values, name, rows, columns),
      );
      fc.assert(property, { numRuns: 2 });
    });
  }
});

it('gives every point by itself, before and after the field is cached', () => {
  const { path, values } = named('edition 2, grid_simple, mode 48, bitmap');
  withField(path, (variable) => {
    const outer = variable.shape.slice(2).map(() => 0);
    const found = Float32Array.from(values, (_, at) => variable.get([...outer, Math.floor(at / 53), at % 53]));
    expectValues(found, values);
  });
});

describe('a large field', () => {
  it.each(['edition 1', 'JPEG 2000, one row', 'JPEG 2000, many blocks'])('is shared among threads: %s', (name) => {
    const { path, values } = named(name);
    withField(path, (variable) => expectValues(variable.toArray(), values));
  });

  it.runIf(existsSync('/proc/self/io'))('has only the bytes of a box read', () => {
    const bytesRead = () => Number(/rchar: (\d+)/.exec(readFileSync('/proc/self/io', 'utf8'))?.[1]);
    const { path, values } = named('edition 1');
    expect(statSync(path).size).toBeGreaterThan(2 ** 23);
    withField(path, (variable) => {
      const before = bytesRead();
      expectBox(variable, values, 'box', { first: 2090, stride: 1, count: 10 }, { first: 1990, stride: 1, count: 10 });
      expect(bytesRead() - before).toBeLessThan(2 ** 18);
    });
  });
});
