import fc from 'fast-check';
import { expect, it } from 'vitest';
import { jsonText, parseJson, WholeFloat } from '../../../lib/formats/zarr/json.js';
import { runSync } from '../../../lib/steps.js';
import { netcdfError } from '../../support/errors.js';

const parse = (text) => runSync(parseJson(Buffer.from(text)));

it('reads and writes any JSON as JSON.parse does', () => {
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: 'binary' }), fc.nat(2), (value, indent) => {
      const text = JSON.stringify(value, undefined, indent);
      expect(JSON.parse(jsonText(parse(text)))).toEqual(JSON.parse(text));
    }),
    { numRuns: 500 },
  );
});

it("reads Python's literals, long integers, whole floats and escapes", () => {
  expect(
    parse('\ufeff [NaN,Infinity,-Infinity, 18446744073709551615, -9007199254740993, 2.0, 1e3, "\\ud83c\\udf0d\\/\n"]'),
  ).toEqual([
    ...[Number.NaN, Infinity, -Infinity, 2n ** 64n - 1n, -(2n ** 53n) - 1n],
    ...[new WholeFloat(2), new WholeFloat(1000), '🌍/\n'],
  ]);
});

it('takes __proto__ for a name like any other', () => {
  expect(Object.entries(parse('{"__proto__": 1}'))).toEqual([['__proto__', 1]]);
});

it.each(['', '{', '[1,]', '{"a" 1}', '{a: 1}', '"open', '"\\', '1 2', '0x10', 'nul', '[1}', '<html>'])(
  'refuses %j',
  (text) => {
    expect(() => parse(text)).toThrow(netcdfError('CORRUPT', 'not valid JSON'));
  },
);

it('limits nesting', () => {
  expect(parse(`${'['.repeat(128)}1${']'.repeat(128)}`).flat(200)).toEqual([1]);
  expect(() => parse('['.repeat(100_000))).toThrow(netcdfError('TOO_LARGE', 'nested'));
});
