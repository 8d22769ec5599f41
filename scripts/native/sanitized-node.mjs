import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

// Node itself leaks at exit, and the engine handles SIGBUS.
const OPTIONS = 'detect_leaks=0:handle_sigbus=0:quarantine_size_mb=4';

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
  writeFileSync(node, `#!/bin/sh\nASAN_OPTIONS=${OPTIONS} LD_PRELOAD=${quoted(preload)} exec ${command} "$@"\n`, {
    mode: 0o755,
  });
  return node;
}
