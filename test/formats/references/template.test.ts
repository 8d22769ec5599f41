import fc from 'fast-check';
import { expect, it } from 'vitest';
import { type Names, parseTemplate } from '../../../lib/formats/references/template.js';
import { netcdfError } from '../../support/errors.js';
import { python } from '../../support/oracles.js';

const NAMES: Names = new Map(Object.entries({ i: 7n, u: 'server/path', f: parseTemplate('{{c}}.nc') }));
const render = (text) => parseTemplate(text)(NAMES);

it.each([
  ['http://{{u}}_{{ i }}', 'http://server/path_7'],
  ['{{(i + 1) * 1000}}', '8000'],
  ["{{f(c='text')}}", 'text.nc'],
  ["{{ f(c=u ~ '/' ~ (i - 1)) }}", 'server/path/6.nc'],
  ["{{ '%03d' % i }} {{ '%02d-%s'|format(i, u) }} {{ '{:04d}'.format(-i) }}", '007 07-server/path -007'],
  ['{{ (i / 2)|int }} {{ i / 2 }} {{ 2 ** i }}', '3 3.5 128'],
  ["{{ '}}' }}{ }", '}}{ }'],
])('renders %s', (text, expected) => expect(render(text)).toBe(expected));

it('does arithmetic as Python does', () => {
  const { sum } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 2 },
      fc.integer({ min: 1, max: 999 }).map(String),
      fc.constantFrom('i', '-i'),
      tie('sum').map((text) => `(${text})`),
    ),
    sum: fc
      .tuple(
        tie('term'),
        fc.constantFrom('+', '-', '*'),
        tie('term'),
        fc.constantFrom('+ i', '// 3', '% -5', '// -i', '% 4', '* 2'),
      )
      .map((parts) => parts.join(' ')),
  }));
  const sums = fc.sample(sum, 200) as string[];
  const expected = python(
    'import sys\ni = 7\nprint(*(eval(text) for text in sys.argv[1:]))',
    ...sums.map((text) => ` ${text}`),
  );
  expect(sums.map((text) => render(`{{${text}}}`))).toEqual(expected.trim().split(' '));
});

it.each([
  ['{{ nope }}', 'SYNTAX', 'not defined'],
  ['{{ constructor }}', 'SYNTAX', 'not defined'],
  ['{{ u.constructor }}', 'SYNTAX', 'expected "format"'],
  ['{{ i // 0 }}', 'SYNTAX', 'divides by zero'],
  ['{{ 9 ** 99 ** 99 }}', 'SYNTAX', 'too large'],
  ['{{ u * 3 }}', 'SYNTAX', 'two numbers'],
  ["{{ '%5.2f' % i }}", 'SYNTAX', 'not supported'],
  ['{{ i', 'SYNTAX', 'is missing'],
  ['{{ i|upper }}', 'UNSUPPORTED', 'upper'],
  ['{% for a in b %}', 'UNSUPPORTED', 'statements'],
  [`{{ ${'('.repeat(40)}1${')'.repeat(40)} }}`, 'TOO_LARGE', 'deep'],
  ['{{u}}'.repeat(800), 'TOO_LARGE', 'characters'],
])('refuses %s', (text, code, message) => expect(() => render(text)).toThrow(netcdfError(code, message)));
