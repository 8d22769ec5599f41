import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../support/processes.js';

/** What a script finds in scope: `native`, `fs`, `args`, `openFile`, and `endlessRead`, which only an abort ends. */
const PRELUDE = `
  const fs = require('node:fs');
  const native = require(${JSON.stringify(join(ROOT, 'node_modules/node-gyp-build'))})(${JSON.stringify(ROOT)});
  const args = process.argv.slice(-1);
  const openFile = (path, io = 'auto', flags = 'r') => {
    const descriptor = fs.openSync(path, flags);
    return Object.assign(new native.File(descriptor, fs.fstatSync(descriptor).size, io), { descriptor });
  };
  const bytesAt = (data, strides, offset = 0) => ({ data, type: 'uint8', bigEndian: false, offset, strides });
  const endlessRead = (file) =>
    native.gather({ shape: [1e6, 1e6], from: bytesAt(file, [1, 1]), to: bytesAt(new Uint8Array(2e6), [1, 1]) });
`;

/** Runs a script with the addon in a process of its own. It can pass `PRELUDE` on to a worker. */
export function runWithAddon(source, path, { shell = '' } = {}) {
  const script = `const PRELUDE = ${JSON.stringify(PRELUDE)}; ${PRELUDE}\n${source}`;
  const command = ['-c', `${shell}\nexec "$@"`, 'sh', process.execPath, '--expose-gc', '-e', script, path];
  const { status, signal, stdout, stderr } = spawnSync('sh', command, { encoding: 'utf8', timeout: 100_000 });
  return { status, signal, stdout: stdout.trim(), stderr };
}
