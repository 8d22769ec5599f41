import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, normalize } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { forEachMatch } from '../../../lib/io/glob/glob.js';
import { run, runSync } from '../../../lib/steps.js';
import { netcdfError } from '../../support/errors.js';
import { scratchFolder } from '../../support/scratch.js';

function* allMatches(pattern) {
  const paths = [];
  yield* forEachMatch(pattern, (path) => paths.push(path));
  return paths;
}

const glob = (pattern) => run(allMatches(pattern));
const globSync = (pattern) => runSync(allMatches(pattern));

function tree(paths) {
  const root = scratchFolder();
  for (const path of paths) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), '');
  }
  return root;
}

function matchesOrNone(pattern) {
  try {
    return globSync(pattern);
  } catch (error) {
    expect(error).toEqual(netcdfError('NOT_FOUND', 'no file matches'));
    return [];
  }
}

it('matches the files that bash matches, in the order of their paths', () => {
  const folders = ['', 'a/', 'a.b/', 'a/a/', 'a/b/', 'b/', 'b/a/b/', '.hid/', 'ab/'];
  const root = tree(folders.flatMap((folder) => ['x.nc', 'y1.nc', 'y2.txt', '.z.nc'].map((name) => folder + name)));
  const inner = fc.constantFrom('a', 'b', '*', '**', 'a*', '?', '[!a]', '{a,b}', '{a/b,b}', '{a,{ab,b/a}}', '.h*');
  const last = fc.constantFrom('*', '**', '*.nc', 'y[0-9].*', 'y{1..2}.*', '{x,y1}.nc', '.*.nc', '[x].nc', '?.nc');
  const patterns = fc
    .sample(fc.tuple(fc.array(inner, { maxLength: 3 }), last), 300)
    .map((each) => each.flat().join('/'));
  const script = patterns.map((each) => `for f in ${root}/${each}; do [ -f "$f" ] && echo "$f"; done; echo =`);
  const listed = execFileSync('bash', ['-O', 'globstar', '-s'], { input: script.join('\n'), encoding: 'utf8' });
  const answers = listed.split('=\n');
  patterns.forEach((pattern, n) => {
    const wanted = [...new Set(answers[n].split('\n').filter(Boolean).map(normalize))].sort();
    expect(matchesOrNone(`${root}/${pattern}`), pattern).toEqual(wanted);
  });
});

it('follows links, but not in a circle, and takes odd names of folders as they are', async () => {
  const root = tree(['data (old)/!a+b/x.nc', 'other/y.nc']);
  symlinkSync('../other', join(root, 'data (old)/link'));
  symlinkSync('../data (old)', join(root, 'other/back'));
  symlinkSync('nowhere', join(root, 'other/dangling.nc'));
  const wanted = ['!a+b/x.nc', 'link/y.nc'].map((path) => join(root, 'data (old)', path));
  expect(await glob(`${root}/data (old)/**/*.nc`)).toEqual(wanted);
  expect(await glob(`${root}/other/../d*(old)/!a+*/*.nc`)).toEqual([wanted[0]]);
});

it('sorts a folder of more names than it reads or sorts at once', async () => {
  const names = Array.from({ length: 3 * 4096 }, (_, n) => `${n}.nc`);
  const root = tree(names);
  const wanted = names.sort().map((name) => join(root, name));
  expect([await glob(`${root}/*.nc`), globSync(`${root}/*.nc`)]).toEqual([wanted, wanted]);
});
