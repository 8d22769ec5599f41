import { Writable } from 'node:stream';
import { expect } from 'vitest';
import { dumpCommand } from '../../lib/cli/dump.js';
import { runTool } from '../support/oracles.js';

/** Each run of a C tool costs 50 ms. `NETCDF_WHOLE_CORPUS=1` adds the largest variables, more flags and more random files. */
export const THOROUGH = Boolean(process.env.NETCDF_WHOLE_CORPUS);

/** For the property tests that run the C tools. */
export const RANDOM_RUNS = { numRuns: THOROUGH ? 50 : 4, endOnFailure: true };

/** Runs a command here, which costs far less than a process. Wrong usage rejects with its message. */
export const runInProcess = (command, args) =>
  command
    .exitOverride()
    .configureOutput({ outputError() {} })
    .parseAsync(args, { from: 'user' });

/** What `netcdf dump` prints, run in this process. */
export async function dump(...args) {
  const parts = [];
  const out = new Writable({
    write(part, _, done) {
      parts.push(part);
      done();
    },
  });
  await runInProcess(dumpCommand(out), args);
  return Buffer.concat(parts);
}

/** Compares bytes, and shows only the surroundings of the first difference. */
export function expectSameBytes(ours, theirs, label) {
  let at = ours.equals(theirs) ? ours.length : 0;
  while (at < ours.length && ours[at] === theirs[at]) at++;
  const around = (bytes) => bytes.toString('latin1', Math.max(0, at - 200), at + 200);
  expect(around(ours), label).toBe(around(theirs));
}

/** Checks that `netcdf dump` and ncdump agree on a file, with each list of flags. */
export async function expectSameDump(path, ...flagLists) {
  for (const flags of flagLists) {
    expectSameBytes(await dump(...flags, path), runTool('ncdump', [...flags, path]), `dump ${flags.join(' ')} ${path}`);
  }
}
