import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseCdl } from '../../../lib/cdl/parse/parser.js';
import { NetcdfError } from '../../../lib/errors.js';
import { netcdfError } from '../../support/errors.js';
import { ENHANCED_CDL } from '../samples.js';

const parse = (body, options = {}) => parseCdl(Buffer.from(`netcdf t { ${body} }`), { location: 't.cdl', ...options });
const attribute = (values) => parse(`:a = ${values} ;`).root.attributes.get('a');
const dataOf = (declaration, values) => {
  const { root } = parse(`dimensions: u = UNLIMITED, a = 2, b = 3 ; variables: ${declaration} ; data: v = ${values} ;`);
  return root.variables.get('v').data.runs[0].values;
};

describe('constants', () => {
  it.each([
    ['1, 2.5', 'float64', [1, 2.5]],
    ['1b, 2s', 'int16', [1, 2]],
    ['2, 1.f', 'float32', [2, 1]],
    ["255b, 'a', '\\n', '\\x41', '\\000', '\\0'", 'int8', [-1, 97, 10, 65, 0, 48]],
    ['010, 0x1FL, +3, 4L', 'int32', [8, 31, 3, 4]],
    ['0x7ffs', 'int16', [2047]],
    ['1UB, 2bu', 'uint8', [1, 2]],
    ['100su', 'uint16', [100]],
    ['3000000000', 'uint32', [3e9]],
    ['1u, -1', 'int32', [1, -1]],
    ['9007199254740993', 'int64', [9007199254740993n]],
    ['18446744073709551615ULL', 'uint64', [2n ** 64n - 1n]],
    ['NaNf, -Infinityf', 'float32', [Number.NaN, -Infinity]],
    ['-0., .5, 1.d, 1E3, 1e400', 'float64', [-0, 0.5, 1, 1000, Infinity]],
    ['"a\\101\\x42", "\\0\\t\\q"', 'char', [97, 65, 66, 0, 9, 113]],
  ])('reads %s', (text, type, values) => {
    expect([attribute(text).type, [...attribute(text).values]]).toEqual([type, values]);
  });

  it("takes bare hexadecimal digits for an integer's bytes, as ncgen does", () => {
    expect([...dataOf('int v(b)', '0x10, 0x12345678, 0xffffffff')]).toEqual([16, 0x78563412, -1]);
  });

  it('rounds every decimal correctly', () => {
    const decimal = fc.tuple(fc.bigInt(0n, 10n ** 19n), fc.nat(19), fc.integer({ min: -40, max: 40 }));
    const texts = fc.sample(decimal, 20_000).map(([digits, cut, power]) => {
      const text = `${digits}`.slice(0, 1 + ((cut * 7) % 19));
      return `${text.slice(0, cut + 1)}.${text.slice(cut + 1)}e${power}`;
    });
    expect([...dataOf('double v(u)', texts.join(', '))]).toEqual(texts.map(Number));
  });

  it.each([
    ['char v(a, b)', '"a", "b"', 'a\0\0b\0\0'],
    ['char v(a, b)', `'a', 'b', "c"`, 'ab\0c\0\0'],
    ['char v(u, b)', '"ab", "", "cdef"', 'ab\0\0\0\0cdef\0\0'],
    ['char v(b)', '"a", "b"', 'ab'],
    ['char v(a, b) ; v:_FillValue = "x"', '_, "a"', 'xxxaxx'],
    ['char v(b)', '"ab\\n", ""', 'ab\n'],
  ])('lays out %s = %s', (declaration, values, expected) => {
    expect(Buffer.from(dataOf(declaration, values)).toString()).toBe(expected);
  });
});

describe('names', () => {
  it('takes keywords, escapes and __proto__', () => {
    const { root } = parse(
      'variables: int data, string, \\1a\\ b, __proto__ ; data :a = 1 ; string:b = 2 ; string :c = "" ;',
    );
    const listed = [...root.variables.values()].map(({ name, attributes }) => [name, ...attributes.keys()]);
    expect(listed).toEqual([['data', 'a'], ['string', 'b'], ['1a b'], ['__proto__']]);
    expect(root.attributes.get('c').type).toBe('string');
  });

  it('takes the special attributes that ncdump prints for a variable called data', () => {
    expect(parse('variables: int data ; data:_Shuffle = "true" ;').root.variables.get('data').storage).toEqual({
      shuffle: true,
    });
  });

  it('takes a no-break space for a space', () => {
    const { attributes } = parse('variables:\u00a0int\u00a0v\u00a0; v:a\u00a0=\u00a01\u00a0;').root.variables.get('v');
    expect([...attributes.keys()]).toEqual(['a']);
  });

  it('finds a name in either normal form', () => {
    expect(parse('variables: int e\u0301 ; \u00e9:a = 1 ;').root.variables.get('\u00e9').attributes.size).toBe(1);
  });
});

describe('the format', () => {
  it.each([
    ['variables: int v ; data: v = 1ULL ;', 'classic'],
    ['variables: uint v ;', 'cdf5'],
    [':a = 1LL ;', 'cdf5'],
    [':_Format = "64-bit offset" ;', '64bit-offset'],
    ['variables: int v ; v:_NoFill = "true" ;', 'netcdf4'],
    ['variables: string v ;', 'netcdf4'],
    ['dimensions: a = UNLIMITED, b = UNLIMITED ;', 'netcdf4'],
    ['group: g {}', 'netcdf4'],
  ])('of %s is %s', (body, format) => expect(parse(body).format).toBe(format));

  it('is the one asked for, before _Format', () => {
    expect(parse(':_Format = "netCDF-4" ;', { format: 'cdf5' }).format).toBe('cdf5');
  });

  it('must fit', () => {
    const message = 'line 2, column 12: the type int64 does not fit the format classic; it needs cdf5 or netCDF-4';
    expect(() => parse('\nvariables: int64 v ;', { format: 'classic' })).toThrow(netcdfError('UNSUPPORTED', message));
  });
});

describe('errors', () => {
  it.each([
    ['dimensions:\n  é = 1\n  b = 2 ;', 't.cdl: line 3, column 3: expected "," or ";", found "b"'],
    ['variables:\n int é(x) ;', 'line 2, column 8: expected a dimension that has been declared, found "x"'],
    ['variables: flot v ;', 'expected a type, found "flot"'],
    ['variables: int v, v ;', 'there is already a variable named "v"'],
    ['variables: int 2m ;', 'a backslash before a name that starts with a digit, found "2m"'],
    ['variables: int v ; w:a = 1 ;', 'expected a variable that has been declared, found "w"'],
    ['variables: int v ; dimensions: a = 1 ;', 'expected sections in the order'],
    ['variables: int v ; data: v = 1, 2 ;', 'too many values for the variable "v", which has room for 1'],
    ['variables: char v ; data: v = "ab" ;', 'too many values'],
    ['variables: int v ; data: v = "x" ;', 'expected a number, found "x"'],
    ['variables: int v ; data: v = {1} ;', 'expected a number, found "{"'],
    [':a = 1, "b" ;', 'expected a number, found "b"'],
    [':a = 089 ;', 'found "089"'],
    [':a = "open ;', 'expected a closing quote'],
    [':a = 1 ; /* open', 'expected "*/"'],
    ['types: int enum e {A = 1} ; variables: e v ; data: v = B ;', 'expected a constant of the enum "e", found "B"'],
    ['} {', 'expected nothing after the last "}"'],
  ])('%j', (body, message) => expect(() => parse(body)).toThrow(netcdfError('SYNTAX', message)));

  it.each([
    ['byte', '256'],
    ['short', '-40000'],
    ['int', 'NaN'],
    ['uint64', '1e30'],
  ])('refuses a %s of %s', (type, value) => {
    expect(() => dataOf(`${type} v`, value)).toThrow(netcdfError('VALUE_OUT_OF_RANGE', `fits the type ${type}`));
  });

  it('limits nesting and the size of types', () => {
    const groups = (depth) => `${'group: g { '.repeat(depth)}${'}'.repeat(depth)}`;
    const lists = (depth) =>
      `types: ${Array.from({ length: depth }, (_, n) => `${n ? `t${n - 1}` : 'int'}(*) t${n} ;`).join(' ')}`;
    expect([parse(groups(256)).format, parse(lists(64)).format]).toEqual(['netcdf4', 'netcdf4']);
    for (const body of [groups(100_000), lists(65), 'types: compound c { int a(100000, 100000) ; } ;']) {
      expect(() => parse(body)).toThrow(netcdfError('TOO_LARGE'));
    }
  });

  it('gives a located error, or a document, for any damaged text', () => {
    const original = Buffer.from(ENHANCED_CDL);
    const inserts = [
      '',
      '{',
      '}',
      '"',
      "'",
      '\\',
      ':',
      ',',
      ';',
      '/',
      '_',
      '-',
      '0x',
      '1e999',
      '99999999999',
      '\0',
      'data:',
      'NIL',
    ];
    const edit = fc.tuple(fc.nat(original.length), fc.nat(12), fc.constantFrom(...inserts));
    const mutate = (text, [at, cut, insert]) =>
      Buffer.concat([text.subarray(0, at), Buffer.from(insert), text.subarray(at + cut)]);
    let refused = 0;
    const check = (edits) => {
      try {
        parseCdl(edits.reduce(mutate, original));
      } catch (error) {
        refused++;
        expect(error).toBeInstanceOf(NetcdfError);
        expect(error.message).toMatch(/^CDL: line \d+, column \d+: /);
      }
    };
    fc.assert(fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), check), { numRuns: 400 });
    expect(refused).toBeGreaterThan(200);
  });
});
