// The oracles and rivals that Debian lacks, or has in versions that are too old. They are optional.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { attempt, say } from './run.mjs';

const PACKAGES = [
  'python=3.12',
  'zarr>=3',
  'tensorstore',
  'xarray',
  'kerchunk',
  'h5py',
  'netcdf4',
  'cftime',
  'python-eccodes',
  'cfgrib',
  's3fs',
  'seaweedfs',
  'pyarrow-core',
];

/** Where they are installed: outside the project, since they take about a gigabyte and serve every checkout. */
export const CONDA_ORACLES =
  process.env.NETCDF_CONDA_ORACLES ??
  join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'netcdf-native-conda-oracles');

const STAMP = join(CONDA_ORACLES, '.stamp');

/** Whether all of them are installed. */
export const hasCondaOracles = () => existsSync(STAMP) && readFileSync(STAMP, 'utf8') === PACKAGES.join(' ');

/** The path of one of their programs. */
export const condaProgram = (name) => join(CONDA_ORACLES, 'bin', name);

/** Installs them if micromamba is on the PATH. Without them, the tests that need them are skipped. */
export function installCondaOracles() {
  if (hasCondaOracles()) return;
  const withoutThem = 'so the tests that need oracles from conda-forge are skipped';
  if (spawnSync('micromamba', ['--version']).status !== 0) return say(`micromamba is not on the PATH, ${withoutThem}`);
  say(`installing from conda-forge: ${PACKAGES.join(' ')}`);
  rmSync(STAMP, { force: true });
  const verb = existsSync(join(CONDA_ORACLES, 'conda-meta')) ? 'install' : 'create';
  const args = [verb, '-y', '-q', '-p', CONDA_ORACLES, '--override-channels', '-c', 'conda-forge', ...PACKAGES];
  if (attempt('micromamba', args)) writeFileSync(STAMP, PACKAGES.join(' '));
  else say(`micromamba failed, ${withoutThem}`);
}
