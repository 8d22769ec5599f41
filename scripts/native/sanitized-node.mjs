import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const quoted = (word) => `'${word.replaceAll("'", "'\\''")}'`;
const library = (name) => execFileSync('c++', [`-print-file-name=${name}`], { encoding: 'utf8' }).trim();

/**
 * Writes a `node` into the folder that preloads the address sanitizer, and returns its path. The Nodes that it starts
 * preload it too. Other programs do not: the C tools can hang under it.
 */
export function writeSanitizedNode(folder) {
  const [node, prelude] = ['node', 'prelude.cjs'].map((name) => join(folder, name));
  const preload = `${library('libasan.so')} ${library('libstdc++.so')}`;
  const command = [process.execPath, '--require', prelude].map(quoted).join(' ');
  mkdirSync(folder, { recursive: true });
  writeFileSync(prelude, `delete process.env.LD_PRELOAD;\nprocess.execPath = ${JSON.stringify(node)};\n`);
  writeFileSync(node, `#!/bin/sh\nLD_PRELOAD=${quoted(preload)} exec ${command} "$@"\n`, { mode: 0o755 });
  return node;
}
