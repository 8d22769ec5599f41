import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { genCommand } from '../../lib/cli/gen.js';
import { runTool } from '../support/oracles.js';
import { scratchPath } from '../support/scratch.js';
import { dump, expectSameBytes, runInProcess } from './dump-oracle.js';

/** Saves text, and returns its path. */
export function cdlFile(text) {
  const path = scratchPath('test.cdl');
  writeFileSync(path, text);
  return path;
}

/** Runs `netcdf gen` in this process, and returns the path of the file. */
export async function gen(cdlPath, ...flags) {
  const path = scratchPath();
  await runInProcess(genCommand(), [...flags, '-o', path, cdlPath]);
  return path;
}

/** The file that ncgen makes, or `undefined` if it makes none, which its exit code does not always say. */
export function tryNcgen(cdlPath, ...flags) {
  const path = scratchPath();
  return spawnSync('ncgen', [...flags, '-o', path, cdlPath]).status === 0 && existsSync(path) ? path : undefined;
}

/** The same for CDF-5, where ncgen 4.9.0 turns `int64` variables into `int` and so loses their values. */
export function tryCdf5(cdlPath) {
  const direct = tryNcgen(cdlPath, '-5');
  if (!direct || !readFileSync(cdlPath, 'utf8').includes('int64 ')) return direct;
  runTool('nccopy', ['-k', 'cdf5', tryNcgen(cdlPath, '-4'), direct]);
  return direct;
}

const DIGITS = ['-p', '9,17'];

function expectSameText(ours, theirs, flags) {
  const withoutWriter = (bytes) =>
    Buffer.from(bytes.toString('latin1').replace(/^\t\t:(_NCProperties|_SuperblockVersion) = .*\n/gm, ''), 'latin1');
  expectSameBytes(withoutWriter(ours), withoutWriter(theirs), `ncdump ${flags.join(' ')}`);
}

/** Checks that ncdump shows the same for two files, to the last digit, but for who wrote them. */
export function expectSameContents(ours, theirs, ...flags) {
  if (readFileSync(ours).equals(readFileSync(theirs))) return;
  const shown = (path) => runTool('ncdump', [...DIGITS, ...flags, path]);
  expectSameText(shown(ours), shown(theirs), flags);
}

/** Checks `gen` and `dump` with one run of ncdump: it must show for our file what we show for ncgen's. */
export async function expectSameCrosswise(ours, theirs, ...flags) {
  expectSameText(runTool('ncdump', [...DIGITS, ...flags, ours]), await dump(...DIGITS, ...flags, theirs), flags);
}
