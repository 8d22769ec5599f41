// What binding.gyp and CMakeLists.txt both build from. `node scripts/native/settings.mjs NAME` prints a list, an item
// a line, with paths relative to the package.
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { archiveOf, findCodecs } from './codecs.mjs';

const root = fileURLToPath(new URL('../..', import.meta.url));

function sourcesIn(folder) {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .flatMap((entry) => (entry.isDirectory() ? sourcesIn(`${folder}/${entry.name}`) : `${folder}/${entry.name}`))
    .filter((path) => path.endsWith('.cc'))
    .sort();
}

const lists = {
  core: () => sourcesIn('native/core'),
  binding: () => sourcesIn('native/binding'),
  includes: () => ['native', relative(root, dirname(createRequire(import.meta.url).resolve('node-addon-api')))],
  defines: () => [
    'NAPI_VERSION=8',
    'NAPI_CPP_EXCEPTIONS',
    'NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS',
    ...findCodecs().defines,
  ],
  flags: () => [
    '-std=c++17',
    '-O3',
    '-fexceptions',
    '-fvisibility=hidden',
    '-fvisibility-inlines-hidden',
    // A fused multiply-add would make results depend on the instruction set.
    '-ffp-contract=off',
    // Nothing reads the floating-point flags, and keeping them would stop conversions from being vectorised.
    '-fno-trapping-math',
    // Nor does anything read errno after arithmetic, and setting it would stop square roots from being vectorised.
    '-fno-math-errno',
    '-Wall',
    '-Wextra',
    ...(process.env.CI ? ['-Werror'] : []),
  ],
  libraries: () => [...findCodecs().libraries, ...(process.platform === 'linux' ? ['-pthread', '-ldl'] : [])],
  linker: () => [
    // Node exports a zlib of its own, which must not take the place of ours.
    '-Wl,--exclude-libs,ALL',
    '-Wl,-Bsymbolic',
    // The machine that runs the addon may have an older C++ library than the one that built it.
    ...(archiveOf('stdc++') ? ['-static-libstdc++', '-Wl,--gc-sections'] : []),
  ],
};

console.log(lists[process.argv[2]]().join('\n'));
