import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Makes a build use every core, and the headers that came with this Node where it has them, so that it needs no network. */
function buildEnvironment() {
  const prefix = resolve(realpathSync(process.execPath), '../..');
  const jobs = String(availableParallelism());
  const headers = existsSync(join(prefix, 'include/node/node_api.h')) ? { npm_config_nodedir: prefix } : {};
  return { JOBS: jobs, CMAKE_BUILD_PARALLEL_LEVEL: jobs, ...headers, ...process.env };
}

/** Runs a program in the package's folder, and ends this process if it fails. A quiet one prints only then. */
export function run(command, args, { env = {}, quiet = false } = {}) {
  const options = { cwd: ROOT, env: { ...buildEnvironment(), ...env }, maxBuffer: 2 ** 28 };
  const { status, error, stdout, stderr } = spawnSync(command, args, { ...options, stdio: quiet ? 'pipe' : 'inherit' });
  if (status === 0) return;
  if (quiet) process.stderr.write(`${stdout ?? ''}${stderr ?? ''}`);
  console.error(`${[command, ...args].join(' ')} failed${error ? `: ${error.message}` : ''}`);
  process.exit(status ?? 1);
}

/** Runs a script of an installed package. */
export function runPackage(script, args, options) {
  run(process.execPath, [createRequire(import.meta.url).resolve(script), ...args], options);
}

/** Configures a CMake project afresh, so that new files are seen, and builds what has changed. */
export function cmakeJs({ source = '.', out, target, variables = {}, quiet }) {
  const definitions = Object.entries(variables).map(([name, value]) => `--CD${name}=${value}`);
  const common = ['--directory', resolve(ROOT, source), '--out', resolve(ROOT, out), ...definitions];
  runPackage('cmake-js/bin/cmake-js', ['configure', ...common], { quiet: true });
  runPackage('cmake-js/bin/cmake-js', ['build', ...common, ...(target ? ['--target', target] : [])], { quiet });
}
