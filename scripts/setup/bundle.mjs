// Bundles the library for a quick start: Node takes longer to load a few dozen modules than we take to read a file.
import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from './run.mjs';

const INDEX = join(ROOT, 'lib/index.ts');

/**
 * esbuild makes a chunk for each set of entry points that share code, which cuts the core into dozens. Here every
 * part that loads on first use depends on all of the core, which is loaded by then anyway, so the core is one chunk.
 */
const oneCore = {
  name: 'one-core',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) => {
      if (kind !== 'dynamic-import') return undefined;
      return { path: join(resolveDir, path).slice(ROOT.length), namespace: 'part' };
    });
    bundler.onLoad({ filter: /./, namespace: 'part' }, ({ path }) => ({
      contents: `import ${JSON.stringify(INDEX)}; export * from ${JSON.stringify(`./${path}`)};`,
      resolveDir: ROOT,
    }));
  },
};

/** Importing these runs all their getters, which load streams and more that a read never uses. `require` does not. */
const plainBuiltIns = {
  name: 'plain-built-ins',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:(fs|util)$/ }, ({ path }) => ({ path, namespace: 'required' }));
    bundler.onLoad({ filter: /./, namespace: 'required' }, async ({ path }) => {
      const lazy = (name) => `export const ${name} = /* @__PURE__ */ take('${name}');`;
      const names = Object.keys(await import(path)).filter((name) => name !== 'default');
      const head = `import { createRequire } from 'node:module';
        const builtIn = createRequire(import.meta.url)('${path}');
        const take = (name) => builtIn[name];`;
      return { contents: [head, ...names.map(lazy)].join('\n') };
    });
  },
};

const OPTIONS = {
  absWorkingDir: ROOT,
  outdir: 'dist',
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  sourcemap: 'linked',
  sourcesContent: false,
  // Names stay, since they show in stack traces and when an object is printed.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 120,
};

/** Writes the JavaScript of dist/. */
export async function bundle() {
  await build({
    ...OPTIONS,
    entryPoints: { index: INDEX, cli: 'lib/cli/main.ts', 'batch-thread': 'lib/batch/thread.ts' },
    splitting: true,
    plugins: [oneCore, plainBuiltIns],
  });
  // A process of its own, which needs little of the core.
  await build({ ...OPTIONS, entryPoints: { unpack: 'lib/source/archive/unpack-main.ts' } });
}
