import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Says what set-up is doing. Standard output is left to the job itself. */
export function say(message) {
  console.error(`[netcdf-native] ${message}`);
}

/** Runs a command in the project's folder with its output on standard error, and tells whether it succeeded. */
export function attempt(command, args, options = {}) {
  return spawnSync(command, args, { cwd: ROOT, stdio: ['ignore', 2, 2], ...options }).status === 0;
}

/** The same, ending the process if it fails. */
export function run(command, args, options = {}) {
  if (attempt(command, args, options)) return;
  say(`failed: ${command} ${args.join(' ')}`);
  process.exit(1);
}

/** The path of a command that a dependency installs. */
export const tool = (name) => `${ROOT}node_modules/.bin/${name}`;
