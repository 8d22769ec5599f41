import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { examplesOf, problemsOf, readersFolder, typeErrorsOf } from './support/doc-examples.js';
import { ROOT } from './support/processes.js';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');
const block = (kind, ...lines) => [`\`\`\`${kind}`, ...lines, '```', ''].join('\n');

const MISTYPED = [
  block('js', "import { NetcdfFile } from 'netcdf-native';", "NetcdfFile.openSync('a.nc').findVariable('t').shape;"),
  block('js no-run', '/** @param {string} name */', 'export const twice = (name) => name * 2;'),
  block('ts', 'export const same = (value) => value;'),
].join('');

let typeErrors: string[];
const typeErrorsOn = (page) => typeErrors.filter((error) => error.startsWith(`${page}:`));

beforeAll(() => {
  const examples = PAGES.flatMap((page) => examplesOf(page, textOf(page)));
  typeErrors = typeErrorsOf([...examples, ...examplesOf('mistyped', MISTYPED)]);
});

describe.each(PAGES)('%s', (page) => {
  const text = textOf(page);
  const examples = examplesOf(page, text);

  if (examples.length > 0) {
    it('has examples that compile', () => expect(typeErrorsOn(page).join('\n')).toBe(''));

    it('has examples that run, and give what they show', () => {
      const folder = readersFolder();
      expect(examples.flatMap((example) => problemsOf(example, folder)).join('\n')).toBe('');
    });
  }

  it('links only to files that exist', () => {
    const prose = text.replace(/^```.*?^```/gms, '').replace(/`[^`]*`/g, '');
    const targets = [...prose.matchAll(/\]\(([^)#:]+)(?:#[^)]*)?\)/g)].map(([, target]) => target);
    expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
  });
});

describe('the check of examples', () => {
  const problemsIn = (kind, ...lines) => problemsOf(examplesOf('page', block(kind, ...lines))[0], readersFolder());
  const linesOf = (problems) => problems.map((problem) => Number(problem.split(':')[1]));

  it('finds type errors, and names their lines', () => {
    expect(typeErrorsOn('mistyped').map((error) => error.split(': ', 2).join(' '))).toEqual([
      'mistyped:3 error TS2532',
      'mistyped:7 error TS2362',
      'mistyped:10 error TS7006',
    ]);
  });

  it('passes right values, and words', () => {
    const lines = [
      "const text: string = 'é // 1'; // 'é // 1'",
      'console.log(Int16Array.of(1, 2), text.length); // Int16Array [1, 2], 6: two values',
      '({ x: Math.PI, y: [1n] }); // { x: 3.14…, y: [1n] }',
      'await Promise.resolve(Number.NaN); // NaN',
      "// The next line's 2 loops show one value.",
      'for (const n of [1, 2]) n > 0; // true',
      "text.trim(); // the caller's text, as it was",
    ];
    expect(problemsIn('ts', ...lines)).toEqual([]);
  });

  it('fails each value that is wrong', () => {
    const lines = [
      '1 + 1; // 3',
      '10 + 2; // 1',
      'Math.PI; // 3.15…',
      '314; // 3…',
      'Float32Array.of(1); // Float64Array [1]',
      'Float32Array.of(1); // [1]',
      "'1'; // 1",
      "'a'; // 'a' or 'b'",
      'console.log(1, 2); // 1',
      "console.log('K'); // kelvin",
      'for (const n of [1, 2]) n; // 1',
      'if (Math.PI < 3) 1; // 1',
    ];
    expect(linesOf(problemsIn('js', ...lines))).toEqual(lines.map((_, n) => n + 2));
  });

  it('fails each comment that looks like a value and cannot be checked', () => {
    const lines = [
      '[1].length; // about 1',
      '// [1, 2]',
      '[1]; // shape [1]',
      'if (1) {} // 1',
      'Math.abs(1 /* 1 */);',
    ];
    expect(linesOf(problemsIn('js', ...lines))).toEqual(lines.map((_, n) => n + 2));
    expect(problemsIn('js no-run', '1; // 1')).toEqual(['page:2: "1" looks like a value, but is not checked']);
  });

  it('fails a program that throws, a command that prints something else, and a block that it would skip', () => {
    expect(problemsIn('js', "throw new Error('on purpose');")).toEqual([expect.stringContaining('on purpose')]);
    expect(problemsIn('console', '$ echo 1', '2')).toEqual(['page:1: echo 1 prints\n1\n']);
    expect(problemsIn('js', "'https://example.org/';")).toEqual([expect.stringContaining('mark it no-run')]);
    expect(() => examplesOf('page', block('javascript', '1;'))).toThrow('unknown kind of block');
  });
});
