// Checks the style of all code, and the types of the source. With --write, fixes what can be fixed.
import { readdirSync } from 'node:fs';
import { attempt, ROOT, tool } from './setup/run.mjs';

const write = process.argv.includes('--write');
const cppFiles = ['native', 'test', 'bench'].flatMap((folder) =>
  readdirSync(`${ROOT}${folder}`, { recursive: true })
    .filter((name) => /\.(c|cc|h)$/.test(name) && !/^(data|build)\//.test(name))
    .map((name) => `${folder}/${name}`),
);
const results = [
  attempt(tool('biome'), ['check', '--error-on-warnings', ...(write ? ['--write'] : [])]),
  attempt('clang-format', [...(write ? ['-i'] : ['--dry-run', '--Werror']), ...cppFiles]),
  attempt(tool('tsc'), ['-p', '.', '--noEmit']),
];
process.exitCode = results.every(Boolean) ? 0 : 1;
