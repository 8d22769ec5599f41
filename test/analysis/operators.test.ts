import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { python, runTool } from '../support/oracles.js';
import { CLI, ROOT } from '../support/processes.js';
import { climateFiles } from './climate.js';

const PAGE = readFileSync(join(ROOT, 'docs/cdo-and-nco.md'), 'utf8');
const ROWS = [...PAGE.matchAll(/^\| `(.*)` \| `(netcdf .*)` \|$/gm)].map(([, theirs, ours], n) => ({
  theirs,
  ours,
  n,
}));

// Tells for each row how far the variables that we wrote lie from theirs, as a share of their spread.
const COMPARE = `
import json, os, sys, netCDF4, numpy as np
os.chdir(sys.argv[1])
def distance(n):
    ours, theirs = netCDF4.Dataset(f'ours-{n}.nc'), netCDF4.Dataset(f'theirs-{n}.nc')
    worst = []
    for name in {'t', 'pr', 'w'} & set(ours.variables):
        a, b = (np.ma.filled(file[name][:].astype('f8'), np.nan).squeeze() for file in (ours, theirs))
        if '--rolling' in getattr(ours, 'history', ''): a = a[~np.isnan(a).all(axis=(1, 2, 3))]
        if a.shape != b.shape or (np.isnan(a) != np.isnan(b)).any(): return f'{name}: {a.shape} and {b.shape}'
        worst.append(np.nanmax(abs(a - b)) / np.nanstd(b))
    return max(worst)
print(json.dumps([distance(n) for n in range(int(sys.argv[2]))]))`;

let distances: (number | string)[];

beforeAll(() => {
  const folder = climateFiles()();
  const linesOf = (side) => ROWS.map((row) => row[side].replace(/out\.nc$/, `${side}-${row.n}.nc`)).join('\n');
  const script = `netcdf() { "${process.execPath}" "${CLI}" "$@"; }
(${linesOf('theirs')}) &
${linesOf('ours')}
wait $!`;
  runTool('bash', ['-ec', script], { cwd: folder });
  distances = JSON.parse(python(COMPARE, folder, `${ROWS.length}`));
}, 300_000);

it('has a row for thirty operators or more', () => expect(ROWS.length).toBeGreaterThanOrEqual(30));

it.each(ROWS)('does what $theirs does', ({ theirs, n }) => {
  // CDO takes great circles for the edges of these large cells, and we take parallels.
  expect(distances[n]).toBeLessThan(theirs.includes('fldmean') ? 0.1 : 2e-3);
});
