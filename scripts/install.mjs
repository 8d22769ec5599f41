// npm's `install` step: keeps the prebuilt addon if it loads here, and compiles one if not.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, runPackage } from './native/toolchain.mjs';

// In a checkout, `prepare` follows and builds the addon. One in build/ would hide that and every later one.
if (!existsSync(join(ROOT, 'scripts/prepare.mjs'))) {
  runPackage('node-gyp-build/bin.js', []);
  // The code caches that came with the package fit only the Node that built it. Without any it merely starts later.
  spawnSync(process.execPath, [join(ROOT, 'dist/write-caches.js')], { stdio: 'ignore' });
}
