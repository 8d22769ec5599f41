import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { cmakeJs, ROOT } from '../../scripts/native/toolchain.mjs';
import { CONDA_ORACLES } from '../../scripts/setup/conda-oracles.mjs';

/** Compiles programs/*.c against libnetcdf and ecCodes, where they have changed. */
export function buildPrograms() {
  cmakeJs({ source: 'bench', out: 'bench/build', variables: { CONDA_ORACLES }, quiet: true });
}

/** Parameters as `name=value` arguments. */
export const asArguments = (parameters) =>
  Object.entries(parameters).flatMap(([key, value]) => (value === undefined ? [] : `${key}=${value}`));

/** The command line of a compiled program. */
export const program = (name, parameters) => [join(ROOT, 'bench/build', name), ...asArguments(parameters)];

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
