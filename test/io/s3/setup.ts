import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { afterAll, beforeEach, vi } from 'vitest';
import { NetcdfDataset } from '../../../lib/index.js';
import { ncgen } from '../../support/oracles.js';
import { CLI } from '../../support/processes.js';
import { KEYS, startS3 } from '../../support/s3-server.js';

/** Sets variables until the next test starts. */
export function setEnvironment(variables) {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
}

/** A server for a file's tests. Each starts with an empty bucket `data`, and with the environment pointing there. */
export async function useS3() {
  const s3 = await startS3();
  beforeEach(() => {
    vi.unstubAllEnvs();
    setEnvironment(s3.env);
    Object.assign(s3, { fault: undefined, pageSize: 1000, requests: [], users: new Map([[KEYS.accessKeyId, KEYS]]) });
    s3.uploads.clear();
    s3.addBucket('data');
  });
  afterAll(s3.stop);
  return s3;
}

const template = readFileSync(
  ncgen(`netcdf day { dimensions: time = unlimited; variables: int time(time); time:units = "days since 2000-01-01";
    int v(time); data: time = 0; v = 0; }`),
);

/** A classic file of one record, whose time is `n` and whose `v` is `value`. */
export function day(n, value = 10 * n) {
  const bytes = Buffer.from(template);
  bytes.writeInt32BE(n, bytes.length - 8);
  bytes.writeInt32BE(value, bytes.length - 4);
  return bytes;
}

/** The values of `v` in whatever is at a location. */
export async function valuesAt(location, options = {}) {
  const dataset = await NetcdfDataset.open(location, options);
  try {
    return [...(await dataset.variable('v').read()).storage];
  } finally {
    dataset.close();
  }
}

/** Runs Node while this thread goes on serving. The promise has the process as its `child`. */
export function nodeAside(args, options = {}) {
  const child = spawn(process.execPath, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
  const ended = Promise.all([once(child, 'close'), text(child.stdout), text(child.stderr)]);
  const result = ended.then(([[status, signal], stdout, stderr]) => ({ status, signal, stdout, stderr }));
  return Object.assign(result, { child });
}

/** The same for the built `netcdf` command. */
export const netcdfAside = (args, options) => nodeAside([CLI, ...args], options);
