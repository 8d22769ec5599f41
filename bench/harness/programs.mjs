import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { cmakeJs, ROOT } from '../../scripts/native/toolchain.mjs';

/** Compiles programs/*.c against libnetcdf, where they have changed. */
export function buildPrograms() {
  cmakeJs({ source: 'bench', out: 'bench/build', quiet: true });
}

/** The command line of a compiled program, with its parameters as `name=value`. */
export function program(name, parameters) {
  const given = Object.entries(parameters).filter(([, value]) => value !== undefined);
  return [join(ROOT, 'bench/build', name), ...given.map(([key, value]) => `${key}=${value}`)];
}

/** The command line of the built `netcdf` command. */
export const netcdfCommand = (...args) => [process.execPath, join(ROOT, 'dist/cli.js'), ...args];

/** Runs a command line to its end and returns what it printed. Throws if it fails. */
export function execute([command, ...args], options = {}) {
  const run = spawnSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 28, ...options });
  if (run.status !== 0) {
    throw new Error(`${[command, ...args].join(' ')} failed: ${run.error?.message ?? (run.stderr || run.signal)}`);
  }
  return run.stdout;
}

/** Takes a file out of the page cache. */
export const evict = (file) => execute(program('evict', { file }));
