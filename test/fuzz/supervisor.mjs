// Runs the mutation fuzzer's cases in other processes, and gathers what went wrong in them.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

/** The targets, each with the number of cases that the test suite runs. */
export const SHORT_RUN = {
  zarr: 300,
  zarrUpdate: 60,
  classic: 500,
  hdf5: 250,
  hdf5Update: 60,
  netcdf4: 120,
  cdl: 300,
  ncml: 400,
  sections: 2000,
  edits: 60,
  expressions: 600,
  grids: 150,
  time: 2000,
  timeSteps: 1000,
  dap: 1500,
  requests: 1500,
  archive: 100,
  zip: 1500,
  s3: 1000,
  geojson: 150,
  shapefile: 100,
  netrc: 500,
  csv: 150,
  columnar: 80,
  references: 300,
  grib: 200,
  gribIndexes: 500,
  gribPacking: 200,
};

/** What one case may take: processor time, and the resident memory of its whole process. */
export const CAPS = { seconds: 5, megabytes: 1024 };

let bundle;

/** The bundle lies one folder below the package's, as lib/addon.ts expects. */
function bundled() {
  if (bundle) return bundle;
  bundle = fileURLToPath(new URL(`../../build/fuzz-${process.pid}.mjs`, import.meta.url));
  const entryPoints = [fileURLToPath(new URL('cases.ts', import.meta.url))];
  buildSync({
    entryPoints,
    outfile: bundle,
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    packages: 'external',
  });
  return bundle;
}

/** Removes the bundle. */
export function cleanUp() {
  if (bundle) rmSync(bundle);
  bundle = undefined;
}

function runProcess(settings) {
  const { folder } = settings;
  const { status, signal, stderr } = spawnSync(process.execPath, [bundled(), JSON.stringify(settings)]);
  const read = (name) => (existsSync(join(folder, name)) ? readFileSync(join(folder, name)) : Buffer.alloc(0));
  const current = read('current');
  if (current.length === 0) throw new Error(`the target ${settings.name} did not start:\n${stderr}`);
  const start = current.indexOf('\n') + 1;
  const { index, length, results, refusals } = JSON.parse(current.subarray(0, start));
  const lines = `${read('findings')}`.split('\n').filter(Boolean);
  const findings = lines
    .map((line) => JSON.parse(line))
    .map((found) => ({ ...found, input: read(`input-${found.index}`) }));
  if (status === 0) return { results, refusals, findings };
  const report = `the process ended with ${signal ?? `status ${status}`}\n${stderr}`;
  findings.push({ index, report, input: current.subarray(start, start + length) });
  return { results, refusals, findings, resumeAt: index + 1 };
}

/**
 * Runs a target from case `first` up to `cases`, or for `seconds`. A case depends only on the target, the seed and its
 * own number. Gives the number of results and of refusals, and the findings, which are all other outcomes.
 */
export function fuzz(name, { seed, first = 0, cases = 2 ** 31, seconds = 1e9, caps = CAPS }) {
  const total = { results: 0, refusals: 0, findings: [] };
  const deadline = Date.now() + 1000 * seconds;
  for (let next = first; next < cases && Date.now() < deadline; ) {
    const folder = mkdtempSync(join(tmpdir(), 'netcdf-fuzz-'));
    try {
      const part = runProcess({
        name,
        seed,
        first: next,
        cases,
        seconds: (deadline - Date.now()) / 1000,
        folder,
        caps,
      });
      total.results += part.results;
      total.refusals += part.refusals;
      total.findings.push(...part.findings);
      next = part.resumeAt ?? cases;
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
  return total;
}
