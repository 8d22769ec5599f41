import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { scratchPath } from './scratch.js';

/** Runs a program and returns its standard output as bytes; throws if it fails. */
export const runTool = (program, args, options = {}) =>
  execFileSync(program, args, { maxBuffer: 2 ** 30, stdio: 'pipe', ...options });

/** Runs a script with the system's Python, which has netCDF4, h5py, xarray and cftime, and returns what it prints. */
export const python = (script, ...args) => runTool('/usr/bin/python3', ['-c', script, ...args]).toString();

/** Builds a file from CDL with the C library's ncgen, and returns its path. */
export function ncgen(cdl, kind = 'classic') {
  const path = scratchPath();
  writeFileSync(`${path}.cdl`, cdl);
  runTool('ncgen', ['-k', kind, '-o', path, `${path}.cdl`]);
  return path;
}

/** What the C library's ncdump prints. */
export const ncdump = (...args) => runTool('ncdump', args).toString();
