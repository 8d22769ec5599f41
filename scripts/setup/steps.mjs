import { chmodSync, copyFileSync, rmSync } from 'node:fs';
import { writeCoastlines } from './coastlines.mjs';
import { installCondaOracles } from './conda-oracles.mjs';
import { ROOT, run, say, tool } from './run.mjs';
import { whenStale } from './stamp.mjs';
import { CODECS, ensurePackages, installedOf, ORACLES, TOOLCHAIN } from './system-packages.mjs';

/** Builds the library and its types into dist/. */
export function buildJavaScript(force = false) {
  const inputs = [
    'lib',
    'package.json',
    'tsconfig.json',
    'scripts/setup/steps.mjs',
    'scripts/setup/bundle.mjs',
    'scripts/setup/coastlines.mjs',
    'scripts/bundle',
  ];
  return whenStale({ output: 'dist', inputs, force }, async () => {
    say('building the library');
    rmSync(`${ROOT}dist`, { recursive: true, force: true });
    // esbuild may only now have been installed.
    await (await import('./bundle.mjs')).bundle();
    chmodSync(`${ROOT}dist/cli.js`, 0o755);
    // The one face that plots use: its package is 12 MB, and so is not a dependency of ours.
    copyFileSync(`${ROOT}node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf`, `${ROOT}dist/DejaVuSans.ttf`);
    writeCoastlines();
    run(tool('tsc'), ['-p', '.']);
  });
}

/** Compiles the addon into prebuilds/, with the codecs that this machine has. */
export function buildAddon(force = false) {
  const scripts = ['build', 'codecs', 'settings'].map((name) => `scripts/native/${name}.mjs`);
  const inputs = ['native', 'binding.gyp', ...scripts];
  const extra = `${installedOf(CODECS)} ${process.env.NETCDF_CODECS}`;
  return whenStale({ output: `prebuilds/${process.platform}-${process.arch}`, inputs, extra, force }, () => {
    say('building the native addon');
    run(process.execPath, ['scripts/native/build.mjs']);
  });
}

/** Installs what the lock file in a folder names. */
export function installDependencies(folder = '.') {
  return whenStale({ output: `${folder}/node_modules`, inputs: [`${folder}/package-lock.json`] }, () => {
    say('installing npm dependencies');
    // Under `npm pack --dry-run`, npm's environment would make this a dry run too.
    run('npm', ['ci', '--ignore-scripts', '--include=dev', '--dry-run=false', '--prefix', `${ROOT}${folder}`]);
  });
}

/** Installs and builds whatever is missing or out of date. */
export async function setUp({ oracles = false, rebuild = false } = {}) {
  if (!ensurePackages(oracles ? [...TOOLCHAIN, ...CODECS, ...ORACLES] : TOOLCHAIN, oracles ? [] : CODECS))
    process.exit(1);
  if (oracles) installCondaOracles();
  await installDependencies();
  await buildAddon(rebuild);
  await buildJavaScript(rebuild);
}
