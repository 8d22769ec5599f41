// Builds for working on native/: `node scripts/native/develop.mjs TASK`. docs/engine.md lists the tasks.
import { dirname, join } from 'node:path';
import { installDependencies, setUp } from '../setup/steps.mjs';
import { ensurePackages } from '../setup/system-packages.mjs';
import { writeSanitizedNode } from './sanitized-node.mjs';
import { cmakeJs, ROOT, run } from './toolchain.mjs';

function testCore(out, variables) {
  cmakeJs({ out, variables, target: 'core_test' });
  run(join(ROOT, out, 'core_test'), []);
}

const tasks = {
  /** An incremental build with symbols. It takes the place of the prebuild until build/ is removed. */
  addon: () => cmakeJs({ out: 'build' }),

  core: () => testCore('build/core', {}),

  races: () => testCore('build/races', { SANITIZE: 'thread' }),

  /** Runs all the tests, or those whose paths are given, under the address and undefined-behaviour sanitizers. */
  async sanitize(...tests) {
    await setUp({ oracles: true });
    await installDependencies('scripts/api');
    cmakeJs({ out: 'build/sanitize/build', variables: { SANITIZE: 'address,undefined' } });
    const node = writeSanitizedNode(join(ROOT, 'build/sanitize/bin'));
    const env = {
      NETCDF_NATIVE_PREBUILD: join(ROOT, 'build/sanitize'),
      PATH: `${dirname(node)}:${process.env.PATH}`,
    };
    // A run that fell back on the ordinary addon would pass, and show nothing.
    const isLoaded = `assert.match(require('node-gyp-build').path('.'), /build.sanitize/)`;
    run(node, ['-e', isLoaded], { env });
    run(node, ['node_modules/vitest/vitest.mjs', 'run', ...tests], { env });
  },

  /** Cross-builds the core's tests for arm64, and runs them under an emulator. */
  neon() {
    if (!ensurePackages(['g++-aarch64-linux-gnu', 'qemu-user'], [])) process.exit(1);
    const compilers = ['-DCMAKE_C_COMPILER=aarch64-linux-gnu-gcc', '-DCMAKE_CXX_COMPILER=aarch64-linux-gnu-g++'];
    run('cmake', ['-B', 'build/neon', '-DCMAKE_SYSTEM_NAME=Linux', ...compilers], {
      quiet: true,
      env: { NETCDF_CROSS: '1' },
    });
    run('cmake', ['--build', 'build/neon', '--target', 'core_test']);
    run('qemu-aarch64', ['-L', '/usr/aarch64-linux-gnu', 'build/neon/core_test', 'neon']);
  },
};

const [name, ...args] = process.argv.slice(2);
if (!Object.hasOwn(tasks, name)) {
  console.error(`usage: node scripts/native/develop.mjs ${Object.keys(tasks).join('|')}`);
  process.exit(2);
}
await tasks[name](...args);
