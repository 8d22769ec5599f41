// Bundles the library for a quick start: Node takes longer to load and compile it than we take to read a file.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build, transform } from 'esbuild';
import { deferImports, isDeferred, partName } from '../bundle/deferred.mjs';
import { checkSynchronous, linkPart } from '../bundle/link.mjs';
import { ROOT, run } from './run.mjs';

const DIST = `${ROOT}dist`;
const ENTRIES = ['lib/index.ts', 'lib/cli/main.ts', 'lib/batch/thread.ts', 'lib/io/s3/thread.ts'];
const MANIFEST = JSON.parse(readFileSync(`${ROOT}package.json`, 'utf8'));

const BUNDLE = {
  absWorkingDir: ROOT,
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: Object.keys({ ...MANIFEST.dependencies, ...MANIFEST.peerDependencies }),
  sourcesContent: false,
};

/** Names stay, since they show in stack traces and when an object is printed. */
const MINIFY = { minifyWhitespace: true, minifySyntax: true, lineLimit: 120, legalComments: 'none' };

/** The files whose exports the loader must be able to give without waiting. */
async function findEntries() {
  const { metafile } = await build({ ...BUNDLE, entryPoints: ENTRIES, outdir: 'dist', metafile: true, write: false });
  checkConstantExports(Object.keys(metafile.inputs));
  const deferred = Object.entries(metafile.inputs).flatMap(([importer, { imports }]) =>
    imports.filter(({ path, kind }) => kind === 'import-statement' && isDeferred(importer, path)),
  );
  return [...new Set([...ENTRIES, ...deferred.map(({ path }) => path)])];
}

async function split(entries) {
  const { outputFiles, metafile } = await build({
    ...BUNDLE,
    entryPoints: entries.map((path) => ({ in: `./${path}`, out: partName(path) })),
    outdir: 'dist/parts',
    // Finding this package would slow every start.
    external: BUNDLE.external.filter((name) => name !== 'node-gyp-build'),
    splitting: true,
    sourcemap: 'inline',
    define: { 'import.meta.url': '$loader.url' },
    plugins: [deferImports],
    metafile: true,
    write: false,
  });
  const outputs = new Map(Object.entries(metafile.outputs).map(([path, output]) => [basename(path), output]));
  return { outputFiles, outputs };
}

function checkConstantExports(inputs) {
  const sources = inputs.filter((path) => path.startsWith('lib/'));
  const culprit = sources.find((path) => /^export (let|var) /m.test(readFileSync(ROOT + path, 'utf8')));
  if (culprit) throw new Error(`${culprit} exports a variable, whose changes other parts would not see`);
}

async function writePart({ path, text }, outputs) {
  const options = { ...MINIFY, target: BUNDLE.target, sourcemap: 'external', sourcesContent: false };
  const { code, map } = await transform(linkPart(text, outputs), options);
  // esbuild escapes all but regular expressions, and V8 keeps ASCII at half the size.
  const ascii = code.replace(/[\u0080-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
  writeFileSync(path, `${ascii}//# sourceMappingURL=${basename(path)}.map\n`);
  writeFileSync(`${path}.map`, map);
}

/** The files that users and threads start from. They are CommonJS, because Node's loader of ES modules starts slowly. */
function entryFiles(exported) {
  const load = (name) => `require('./loader.js').load('${name}.js')`;
  const names = exported.join(', ');
  const { name, version } = MANIFEST;
  return {
    // With a name and exports, the code can still ask for the version of its own package.
    'package.json': JSON.stringify({
      name,
      version,
      type: 'commonjs',
      exports: { './package.json': './package.json' },
    }),
    'types/package.json': JSON.stringify({ type: 'module' }),
    'cli.js': `#!/usr/bin/env node\nrequire('./loader.js').useNodeCacheIfNeeded();\n${load('cli.main')};`,
    'batch-thread.js': `module.exports = ${load('batch.thread')}.perform;`,
    'bucket-thread.js': `${load('io.s3.thread')}.serve();`,
    'unpack.js': `import('./unpack.mjs');`,
    'index.js': `const { ${names} } = ${load('index')};\nmodule.exports = { ${names} };`,
    'index.mjs': `import { createRequire } from 'node:module';
const require = createRequire(import.meta.url);
export const { ${names} } = ${load('index')};`,
  };
}

/** Writes the JavaScript of dist/. */
export async function bundle() {
  const entries = await findEntries();
  const { outputFiles, outputs } = await split(entries);
  for (const path of entries) checkSynchronous(outputs, `${partName(path)}.js`);
  for (const folder of ['parts', 'types']) mkdirSync(`${DIST}/${folder}`, { recursive: true });
  await Promise.all(outputFiles.map((file) => writePart(file, outputs)));
  for (const [name, text] of Object.entries(entryFiles(outputs.get('index.js').exports)))
    writeFileSync(`${DIST}/${name}`, `${text}\n`);
  for (const name of ['loader', 'write-caches'])
    copyFileSync(`${ROOT}scripts/bundle/${name}.cjs`, `${DIST}/${name}.js`);
  // A process of its own, which needs little of the core.
  await build({ ...BUNDLE, ...MINIFY, entryPoints: ['lib/io/archive/unpack-main.ts'], outfile: 'dist/unpack.mjs' });
  run(process.execPath, [`${DIST}/write-caches.js`]);
}
