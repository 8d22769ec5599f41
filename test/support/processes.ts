import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

export const ROOT = resolve(import.meta.dirname, '../..');
export const CLI = resolve(ROOT, 'dist/cli.js');
/** The built package, for scripts that run in a process or a worker of their own. */
export const PACKAGE_URL = pathToFileURL(resolve(ROOT, 'dist/index.js')).href;

/** Under the address sanitizer, resident memory says little about ours. */
export const IS_SANITIZED = Boolean(process.env.ASAN_OPTIONS);

function node(args, options) {
  const run = spawnSync(process.execPath, args, { maxBuffer: 2 ** 30, timeout: 100_000, ...options });
  return {
    status: run.status,
    signal: run.signal,
    bytes: run.stdout,
    stdout: `${run.stdout}`,
    stderr: `${run.stderr}`,
  };
}

/** Runs the built `netcdf` command. */
export const netcdf = (args, options = {}) => node([CLI, ...args], options);

/** Runs a module in a new process, with the built package as `nc` and the arguments as `args`. */
export function runScript(source, args = [], nodeFlags = []) {
  const prelude = `import * as nc from '${PACKAGE_URL}'; const args = process.argv.slice(1);`;
  return node([...nodeFlags, '--input-type=module', '-e', `${prelude}\n${source}`, ...args], {});
}
