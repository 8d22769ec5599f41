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
];

/** Where they are installed: outside the project, since they take about a gigabyte and serve every checkout. */
export const CONDA_ORACLES =
  process.env.NETCDF_CONDA_ORACLES ??
  join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'netcdf-native-conda-oracles');

/** The packages of each environment. pyarrow has its own, since beside it HDF5 and libnetcdf would be older ones. */
const ENVIRONMENTS = {
  [CONDA_ORACLES]: PACKAGES,
  [`${CONDA_ORACLES}-arrow`]: ['python=3.12', 'pyarrow-core', 'numpy'],
};

const stampOf = (folder) => join(folder, '.stamp');
const isInstalled = ([folder, packages]) =>
  existsSync(stampOf(folder)) && readFileSync(stampOf(folder), 'utf8') === packages.join(' ');

/** Whether all of them are installed. */
export const hasCondaOracles = () => Object.entries(ENVIRONMENTS).every(isInstalled);

/** The path of one of their programs. */
export const condaProgram = (name) => join(CONDA_ORACLES, 'bin', name);

/** The Python that has pyarrow. */
export const ARROW_PYTHON = `${CONDA_ORACLES}-arrow/bin/python`;

/** Installs them if micromamba is on the PATH. Without them, the tests that need them are skipped. */
export function installCondaOracles() {
  if (hasCondaOracles()) return;
  const withoutThem = 'so the tests that need oracles from conda-forge are skipped';
  if (spawnSync('micromamba', ['--version']).status !== 0) return say(`micromamba is not on the PATH, ${withoutThem}`);
  for (const [folder, packages] of Object.entries(ENVIRONMENTS).filter((each) => !isInstalled(each))) {
    say(`installing from conda-forge: ${packages.join(' ')}`);
    rmSync(stampOf(folder), { force: true });
    const verb = existsSync(join(folder, 'conda-meta')) ? 'install' : 'create';
    const args = [verb, '-y', '-q', '-p', folder, '--override-channels', '-c', 'conda-forge', ...packages];
    if (!attempt('micromamba', args)) return say(`micromamba failed, ${withoutThem}`);
    writeFileSync(stampOf(folder), packages.join(' '));
  }
}
