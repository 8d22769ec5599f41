import { readdirSync, readFileSync } from 'node:fs';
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
  cell.match(/lib\/[\w./]*/g),
);
const layerOf = (path) => LAYERS.findIndex((paths) => paths.some((prefix) => path.startsWith(prefix)));

it('has a layer on the architecture page for every source file, and no import points up', () => {
  const sources = filesIn('lib', /\.ts$/);
  expect(sources.filter((path) => layerOf(path) < 0)).toEqual([]);
  const upward = sources.flatMap((path) =>
    [...read(path).matchAll(/(?:from |import\()'(\.[^']*)\.js'/g)]
      .map(([, target]) => normalize(join(dirname(path), `${target}.ts`)))
      .filter((target) => layerOf(target) < layerOf(path))
      .map((target) => `${path} -> ${target}`),
  );
  expect(upward).toEqual([]);
});

it('keeps N-API out of the native core', () => {
  const includesBinding = (path) => /#include [<"](napi|node_api|binding\/)/.test(read(path));
  expect(filesIn('native/binding', /\.cc$/).some(includesBinding)).toBe(true);
  expect(filesIn('native/core', /\.(cc|h)$/).filter(includesBinding)).toEqual([]);
});
