import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { addon } from '../../../lib/addon.js';
import { compileFormat } from '../../../lib/cdl/print/printf.js';
import { netcdfError } from '../../support/errors.js';
import { python } from '../../support/oracles.js';
import { scratchPath } from '../../support/scratch.js';

const SNPRINTF = `
import ctypes, json, sys
libc, out = ctypes.CDLL(None), ctypes.create_string_buffer(1024)
def printf(format, kind, text):
    libc.snprintf(out, 1024, format.encode(), ctypes.c_double(float(text)) if kind == 'real' else ctypes.c_longlong(int(text)))
    return out.value.decode('latin1')
print(json.dumps([printf(*case) for case in json.load(open(sys.argv[1]))]))`;

/** The cases, each a format and a value, for which we print something else than the C library. */
function disagreements(cases, ours) {
  const path = scratchPath('cases.json');
  const spelled = (value) => [typeof value === 'number' ? 'real' : 'integer', Object.is(value, -0) ? '-0' : `${value}`];
  writeFileSync(path, JSON.stringify(cases.map(([format, value]) => [format, ...spelled(value)])));
  const expected = JSON.parse(python(SNPRINTF, path));
  const results = cases.map(([format, value], at) => ({ format, value, c: expected[at], ours: ours(format, value) }));
  return results.filter(({ c, ours }) => c !== ours).slice(0, 10);
}

const finite = { noNaN: true, noDefaultInfinity: true };
const tenTo = fc.integer({ min: -320, max: 308 }).map((power) => Number(`1e${power}`));
const reals = fc.oneof(
  fc.double(finite),
  fc.float(finite),
  // Short binary fractions and whole numbers are the values that tie.
  fc.tuple(fc.integer(), fc.nat(40)).map(([whole, shift]) => whole / 2 ** shift),
  fc.tuple(fc.nat(99999), fc.nat(15)).map(([whole, zeros]) => (10 * whole + 5) * 10 ** zeros),
  fc.tuple(tenTo, fc.integer({ min: -3, max: 3 })).map(([power, steps]) => power * (1 + steps * 2 ** -53)),
  fc
    .tuple(fc.nat(16), fc.integer({ min: -30, max: 30 }))
    .map(([nines, power]) => Number(`9.${'9'.repeat(nines)}5e${power}`)),
);

describe('numbers', () => {
  it('prints %.Ng as C does', () => {
    const formats = fc.integer({ min: 1, max: 20 }).map((digits) => `%.${digits}g`);
    const cases = [...fc.sample(fc.tuple(formats, reals), 15_000), ['%.7g', 0], ['%.7g', -0], ['%.1g', 2.5]];
    const ours = (format, value) => addon().formatReal(value, Number(format.slice(2, -1)));
    expect(disagreements(cases, ours)).toEqual([]);
  });

  it('refuses a destination that could overflow', () => {
    const layout = { type: 'int8', digits: 1, rowLength: 9, done: 0, indent: 2, column: 0, lastColumn: 78 };
    const print = (room) => addon().printNumbers(layout, Int8Array.of(1, -2), new Int8Array(0), new Uint8Array(room));
    expect(print(84)).toEqual({ length: 7, column: 7 });
    expect(() => print(83)).toThrow(netcdfError('INVALID_ARGUMENT', 'destination'));
  });

  it('applies a C_format as C does', () => {
    const format = (flags, ...letters) =>
      fc
        .tuple(
          fc.subarray([...flags]),
          fc.constantFrom('', '3', '14'),
          fc.constantFrom('', '.', '.1', '.9'),
          fc.constantFrom(...letters),
        )
        .map(([chosen, ...rest]) => `<%%%${chosen.join('')}${rest.join('')}>`);
    const cases = [
      ...fc.sample(fc.tuple(format('-+ #0', 'e', 'E', 'f', 'lf'), reals), 3000),
      // With #, glibc drops the zeros of a %g that rounds up to the next power of ten.
      ...fc.sample(fc.tuple(format('-+ 0', 'g', 'G'), reals), 2000),
      ['%#g', 1.125],
      ['%#.1g', 1e10],
      ...fc.sample(
        fc.tuple(
          format('-+ #0', 'd', 'i', 'u', 'o', 'x', 'X', 'hd', 'hhu', 'lld', 'llx'),
          fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
        ),
        3000,
      ),
      ['%3c', 65n],
      ['%#.0x', 0n],
    ];
    expect(disagreements(cases, (text, value) => compileFormat(text, typeof value === 'number')(value))).toEqual([]);
  });

  it.each(['%s', '%n', '%d', '%f %f', '%*f', '%999999f', '%'])('declines the format %s for a real number', (format) => {
    expect(compileFormat(format, true)).toBeUndefined();
  });
});
