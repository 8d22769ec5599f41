import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ncdump, runTool } from '../../support/oracles.js';
import { extracted } from '../tables.js';

/** Extracts to netCDF, and returns the path, its header as ncdump prints it, and the warnings without their file. */
export async function written(input, query) {
  const warnings: string[] = [];
  const onWarning = (warning) => warnings.push(`${warning}`.replace(/^.*?: /, ''));
  const path = await extracted(input, query, 'nc', { onWarning });
  return { path, warnings, header: ncdump('-h', path) };
}

/** A variable's numbers as the C library reads them; a fill is NaN. */
export function valuesIn(path, name) {
  const text = ncdump('-v', name, path).split('data:').at(-1);
  return /=([^;]*);/.exec(text)[1].split(',').map(Number);
}

/** What CDO prints. */
export const cdo = (...args) => runTool('cdo', ['-s', ...args]).toString();

/** What GDAL makes of a variable. */
export const gdalinfo = (path, name) => JSON.parse(runTool('gdalinfo', ['-json', `NETCDF:${path}:${name}`]).toString());

/** The faults against CF that outputs have and their sources lack, for pairs of [source, output]. */
export function newFaults(...pairs) {
  const script = readFileSync(join(import.meta.dirname, 'cf_check.py'), 'utf8');
  return runTool('/usr/bin/python3', ['-c', script], { input: JSON.stringify(pairs) }).toString();
}
