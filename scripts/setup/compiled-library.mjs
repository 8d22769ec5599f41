// Vitest evaluates every module of lib/ anew for each test file, which took a quarter of a whole run. Node loads the
// same modules several times as fast once they are JavaScript.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transform } from 'esbuild';
import { ROOT } from './run.mjs';

const SOURCES = join(ROOT, 'lib');

/** Where the modules are put, one for each of lib/. */
export const COMPILED = join(ROOT, 'build/compiled-lib');

/** Strips the types from lib/. Each module still believes that it lies there. */
export async function compileLibrary() {
  rmSync(COMPILED, { recursive: true, force: true });
  const names = readdirSync(SOURCES, { recursive: true }).filter((name) => /(?<!\.d)\.ts$/.test(name));
  const tsconfigRaw = readFileSync(join(ROOT, 'tsconfig.json'), 'utf8');
  const compile = async (name) => {
    const [source, path] = [join(SOURCES, name), join(COMPILED, name.replace(/ts$/, 'js'))];
    const define = { 'import.meta.url': JSON.stringify(pathToFileURL(source).href) };
    const options = { loader: 'ts', target: 'node20', sourcemap: 'external', sourcefile: source, tsconfigRaw, define };
    const { code, map } = await transform(readFileSync(source, 'utf8'), options);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `${code}//# sourceMappingURL=${relative(dirname(path), path)}.map\n`);
    writeFileSync(`${path}.map`, map);
  };
  await Promise.all(names.map(compile));
}

/** A plugin for Vitest that takes each import of lib/ to its compiled module. */
export const useCompiledLibrary = {
  name: 'use-compiled-library',
  enforce: 'pre',
  resolveId(specifier, importer) {
    const name =
      importer && specifier.startsWith('.') ? relative(SOURCES, resolve(dirname(importer), specifier)) : '..';
    return name.startsWith('..') ? undefined : join(COMPILED, name);
  },
};
