// Builds the addon that ships, into prebuilds/<platform>-<arch>/. PREBUILD_ARCH names another architecture, for which
// CXX and PREBUILD_STRIP_BIN must name the tools.
import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { findCodecs } from './codecs.mjs';
import { ROOT, runPackage } from './toolchain.mjs';

const target = `${process.platform}-${process.env.PREBUILD_ARCH ?? process.arch}`;
const { absent } = findCodecs();
if (absent.length > 0) console.error(`Leaving out codecs that were not found or not wanted: ${absent.join(', ')}`);

rmSync(join(ROOT, 'prebuilds', target), { recursive: true, force: true });
// With the tag, a system on musl does not try a binary for glibc.
const tags = process.platform === 'linux' ? ['--tag-libc'] : [];
// prebuildify puts Node's folder first on the PATH, where it would find another compiler than the user's, or than ccache.
const CXX = process.env.CXX ?? execSync('command -v c++ || echo c++', { encoding: 'utf8' }).trim();
runPackage('prebuildify/bin.js', ['--napi', '--strip', ...tags, '--target', process.versions.node], {
  env: { CXX },
  quiet: !process.argv.includes('--verbose'),
});
