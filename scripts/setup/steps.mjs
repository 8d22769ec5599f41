import { chmodSync, rmSync } from 'node:fs';
import { ROOT, run, say, tool } from './run.mjs';
import { whenStale } from './stamp.mjs';
import { CODECS, ensurePackages, installedOf, ORACLES, TOOLCHAIN } from './system-packages.mjs';

/** Bundles the library, since Node takes longer to load a hundred modules than we take to read a file. */
export function buildJavaScript(force = false) {
  return whenStale({ output: 'dist', inputs: ['lib', 'package.json', 'tsconfig.json'], force }, async () => {
    say('building the library');
    rmSync(`${ROOT}dist`, { recursive: true, force: true });
    const { build } = await import('esbuild');
    await build({
      absWorkingDir: ROOT,
      entryPoints: {
        index: 'lib/index.ts',
        cli: 'lib/cli/main.ts',
        'batch-thread': 'lib/batch/thread.ts',
        unpack: 'lib/source/archive/unpack-main.ts',
      },
      outdir: 'dist',
      bundle: true,
      splitting: true,
      format: 'esm',
      platform: 'node',
      target: 'node20',
      packages: 'external',
      sourcemap: 'linked',
      sourcesContent: false,
    });
    chmodSync(`${ROOT}dist/cli.js`, 0o755);
    run(tool('tsc'), ['-p', '.']);
  });
}

export function buildAddon(force = false) {
  const inputs = ['native', 'binding.gyp', 'scripts/native'];
  return whenStale({ output: 'prebuilds', inputs, extra: `${process.arch} ${installedOf(CODECS)}`, force }, () => {
    say('building the native addon');
    run(process.execPath, ['scripts/native/build.mjs']);
  });
}

export function installDependencies() {
  return whenStale({ output: 'node_modules', inputs: ['package-lock.json'] }, () => {
    say('installing npm dependencies');
    run('npm', ['ci', '--ignore-scripts', '--include=dev']);
  });
}

/** Installs and builds whatever is missing or out of date. */
export async function setUp({ oracles = false, rebuild = false } = {}) {
  if (!ensurePackages(oracles ? [...TOOLCHAIN, ...CODECS, ...ORACLES] : TOOLCHAIN, oracles ? [] : CODECS))
    process.exit(1);
  await installDependencies();
  await buildAddon(rebuild);
  await buildJavaScript(rebuild);
}
