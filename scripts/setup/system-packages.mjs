import { spawnSync } from 'node:child_process';
import { attempt, say } from './run.mjs';

/** Debian's names. A package with a command here counts as present wherever that command runs. */
const COMMANDS = { 'g++': 'c++', make: 'make', python3: 'python3', cmake: 'cmake', 'clang-format': 'clang-format' };

export const TOOLCHAIN = ['g++', 'make', 'python3'];
export const CODECS = [
  'libdeflate-dev',
  'libzstd-dev',
  'libaec-dev',
  'libbz2-dev',
  'liblz4-dev',
  'libblosc-dev',
  'libsnappy-dev',
  'libopenjp2-7-dev',
  'zlib1g-dev',
];
/** What the tests compare against, and the benchmark races. */
export const ORACLES = [
  'cmake',
  'clang-format',
  'netcdf-bin',
  'libnetcdf-dev',
  'hdf5-tools',
  'nco',
  'cdo',
  'gdal-bin',
  'proj-bin',
  'python3-gdal',
  'python3-pyproj',
  'python3-netcdf4',
  'python3-h5py',
  'python3-xarray',
  'python3-cftime',
  'python3-pandas',
  'python3-scipy',
  'python3-shapely',
  'udunits-bin',
  'python3-zarr',
  'python3-eccodes',
  'python3-cfgrib',
  'libeccodes-tools',
  'libeccodes-dev',
  'time',
  'nginx-light',
  'redis-server',
  'bzip2',
  'ncompress',
  'zip',
  'openssl',
];

const succeeds = (command, args) => spawnSync(command, args, { stdio: 'ignore' }).status === 0;
const hasApt = () => succeeds('apt-get', ['--version']);

function isInstalled(name) {
  if (name in COMMANDS && succeeds(COMMANDS[name], ['--version'])) return true;
  return spawnSync('dpkg-query', ['-W', '-f', `\${Status}`, name]).stdout?.toString() === 'install ok installed';
}

/** The words to put before apt-get, or `undefined` where we may not run it. */
function privilege() {
  if (process.env.NETCDF_NO_SYSTEM_INSTALL || !hasApt()) return undefined;
  if (process.getuid?.() === 0) return [];
  return succeeds('sudo', ['-n', 'true']) ? ['sudo', '-n'] : undefined;
}

function install(prefix, packages) {
  const apt = (...args) => {
    const [command, ...rest] = [...prefix, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args];
    return attempt(command, rest, { stdio: ['ignore', 'ignore', 2] });
  };
  // One unreachable source fails the update, and may not matter to these packages.
  apt('update');
  return apt('install', '-y', '--no-install-recommends', ...packages);
}

/** Installs the packages that are missing, or prints how to. Tells whether the work can go on. */
export function ensurePackages(required, optional) {
  const missing = [...required, ...optional].filter((name) => !isInstalled(name));
  if (missing.length === 0) return true;
  const prefix = privilege();
  if (prefix) {
    say(`installing system packages: ${missing.join(' ')}`);
    if (install(prefix, missing)) return true;
  }
  if (!hasApt()) {
    say(`there is no apt here; if a step fails, install this system's form of: ${missing.join(' ')}`);
    return true;
  }
  say(`system packages are missing; install them with:\n\n  sudo apt-get install ${missing.join(' ')}\n`);
  const canGoOn = !missing.some((name) => required.includes(name));
  if (canGoOn) say('going on without them: they only add compression codecs');
  return canGoOn;
}

/** Those of the packages that are installed. */
export const installedOf = (packages) => packages.filter(isInstalled);
