import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, normalize } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from './support/processes.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const filesIn = (folder, pattern) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));

/** The rows of the architecture page's table of layers, top first, each with the paths in its first cell. */
const LAYERS = [...read('docs/architecture.md').matchAll(/^\| (`lib\/[^|]*)\|/gm)].map(([, cell]) =>
  cell.match(/lib\/[\w./-]*/g),
);
const layerOf = (path) => LAYERS.findIndex((paths) => paths.some((prefix) => path.startsWith(prefix)));

const SOURCES = filesIn('lib', /\.ts$/);
/** Every import of one source file by another, imports of types and deferred imports included. */
const IMPORTS = SOURCES.flatMap((from) =>
  [...read(from).matchAll(/(?:from |import |import\()'(\.[^']*)\.js'/g)].map(([, target]) => ({
    from,
    to: normalize(join(dirname(from), `${target}.ts`)),
  })),
);

/** A subfolder counts as a folder of its own, and so does each file at the top. */
const folderOf = (path) => (dirname(path) === 'lib' ? path : dirname(path));

/** The imports that lie on a ring of folders, however long. */
function importsInRings(imports) {
  const crossing = imports.filter(({ from, to }) => folderOf(from) !== folderOf(to));
  const imported = new Map();
  for (const { from, to } of crossing)
    imported.set(folderOf(from), (imported.get(folderOf(from)) ?? new Set()).add(folderOf(to)));
  const reachedFrom = (start) => {
    const reached = new Set([start]);
    for (const folder of reached) for (const next of imported.get(folder) ?? []) reached.add(next);
    return reached;
  };
  const reach = new Map([...new Set(crossing.map(({ to }) => folderOf(to)))].map((to) => [to, reachedFrom(to)]));
  return crossing.filter(({ from, to }) => reach.get(folderOf(to)).has(folderOf(from)));
}

const listed = (imports) => imports.map(({ from, to }) => `${from} -> ${to}`);

it('has a layer on the architecture page for every source file, and no import points up', () => {
  expect(SOURCES.filter((path) => layerOf(path) < 0)).toEqual([]);
  expect(listed(IMPORTS.filter(({ from, to }) => layerOf(to) < layerOf(from)))).toEqual([]);
});

it('has no folders that import each other, directly or through others', () => {
  expect(listed(importsInRings(IMPORTS))).toEqual([]);
  const backwards = { from: 'lib/array/indexing/shape.ts', to: 'lib/cli/main.ts' };
  expect(importsInRings([...IMPORTS, backwards])).toContain(backwards);
});

it("keeps copying, CDL and export out of every format's folder", () => {
  const intoFormats = IMPORTS.filter(({ to }) => /^lib\/formats\/[^/]+\//.test(to));
  expect(intoFormats).not.toEqual([]);
  expect(listed(intoFormats.filter(({ from }) => /^lib\/(copy|cdl|export)\//.test(from)))).toEqual([]);
  const namesFormat = (path) => /['"`](classic|64bit-offset|cdf5|netcdf4)/.test(read(path));
  expect(SOURCES.filter((path) => /^lib\/(copy|export)\//.test(path) && namesFormat(path))).toEqual([]);
});

it('names only files that exist on the architecture page', () => {
  const named = read('docs/architecture.md').match(/(?<=`)(lib|native|scripts|test)\/[\w./-]*/g);
  expect(named).toContain('lib/steps.ts');
  expect(named.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
});

it('keeps N-API out of the native core', () => {
  const includesBinding = (path) => /#include [<"](napi|node_api|binding\/)/.test(read(path));
  expect(filesIn('native/binding', /\.cc$/).some(includesBinding)).toBe(true);
  expect(filesIn('native/core', /\.(cc|h)$/).filter(includesBinding)).toEqual([]);
});
