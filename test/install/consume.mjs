// What a user does with an installed package. `project` is a folder outside the checkout that has it in node_modules.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, cpSync, mkdtempSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, tool } from '../../scripts/setup/run.mjs';

/** Node itself needs each of these. */
const SYSTEM_LIBRARY = /^(libc|libm|libdl|libpthread|libgcc_s|ld-linux[\w-]*)\.so|^\/usr\/lib\//;
const ROUND_TRIP = [1, 2048, 4095];

/** Runs a command that must succeed, and returns what it printed. */
export function output(command, args, options = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { encoding: 'utf8', ...options });
  assert.equal(status, 0, `${command} ${args.join(' ')}\n${error ?? `${stdout}${stderr}`}`);
  return stdout;
}

/** A user of the package in `project`, with a folder of their own, and with no program on the PATH. */
export function consumerOf(project, node = process.execPath) {
  const cwd = mkdtempSync(join(project, 'app-'));
  const installed = join(project, 'node_modules/netcdf-native');
  cpSync(join(ROOT, 'test/install/consumer'), cwd, { recursive: true });
  copyFileSync(join(ROOT, 'examples/sample.nc'), join(cwd, 'sample.nc'));
  const run = (...args) => output(node, args, { cwd, env: { PATH: '', HOME: cwd, TMPDIR: cwd } });

  return {
    run,
    imports: () => run('esm.mjs'),
    requires: () => run('commonjs.cjs'),
    compiles: (tsc = tool('tsc')) => output(tsc, ['-p', cwd]),

    runsTheCommand() {
      assert.match(run(join(installed, 'dist/cli.js'), 'dump', '-v', 'lat', 'sample.nc'), /lat = 40, 50, 60 ;/);
    },

    hasEveryCodec() {
      const results = JSON.parse(run('codecs.mjs'));
      for (const name of ['deflate', 'zstd', 'bzip2', 'szip', 'blosc']) assert.deepEqual(results[name], ROUND_TRIP);
    },

    hasOnlyDeflate() {
      const { deflate, zstd, bzip2, szip, blosc } = JSON.parse(run('codecs.mjs'));
      assert.deepEqual(deflate, ROUND_TRIP);
      assert.match(zstd, /install libzstd-dev/);
      assert.match(bzip2, /install libbz2-dev/);
      assert.match(szip, /install libaec-dev/);
      assert.match(blosc, /install libblosc-dev/);
    },

    needsNoLibrary() {
      const folder = join(installed, `prebuilds/${process.platform}-${process.arch}`);
      const libraries = readdirSync(folder).flatMap((name) => librariesOf(join(folder, name)));
      assert.notDeepEqual(libraries, []);
      assert.deepEqual(
        libraries.filter((library) => !SYSTEM_LIBRARY.test(library)),
        [],
      );
    },
  };
}

function librariesOf(addon) {
  const [listing, entry] =
    process.platform === 'darwin'
      ? [output('otool', ['-L', addon]), /^\t(\S+(?<!\.node)) \(/gm]
      : [output('readelf', ['--dynamic', addon]), /NEEDED.*\[(.*)\]/g];
  return [...listing.matchAll(entry)].map(([, library]) => library);
}
