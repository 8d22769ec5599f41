// What keeps start-up quick, held without a clock: which code loads, and that the code caches work and may fail.
import { cpSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { ncdump, runTool } from '../support/oracles.js';
import { CLI, PACKAGE_URL, ROOT } from '../support/processes.js';
import { scratchFolder } from '../support/scratch.js';
import { output } from './consume.mjs';

const CLASSIC = join(ROOT, 'examples/sample.nc');
const NETCDF4 = join(scratchFolder(), 'sample.nc');
runTool('nccopy', ['-4', CLASSIC, NETCDF4]);

/** Notes the parts that a process compiles from a cache, and the modules of Node that it loads. */
const WATCHER = `
  const vm = require('node:vm');
  const parts = [];
  vm.Script = class extends vm.Script {
    constructor(text, options) {
      super(text, options);
      if (this.cachedDataRejected === false) parts.push(options.filename);
    }
  };
  process.on('exit', () => {
    const uncached = Object.keys(require.cache).filter((path) => path.includes('/parts/'));
    require('node:fs').writeFileSync(__dirname + '/seen.json', JSON.stringify({ parts, uncached, builtIns: process.moduleLoadList }));
  });`;

function watch(...args) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'watcher.cjs'), WATCHER);
  const printed = output(process.execPath, ['--require', join(folder, 'watcher.cjs'), ...args]);
  const { parts, uncached, builtIns } = JSON.parse(readFileSync(join(folder, 'seen.json'), 'utf8'));
  const sources = parts.flatMap((path) =>
    JSON.parse(readFileSync(`${path}.map`, 'utf8')).sources.map((name) => relative(ROOT, resolve(path, '..', name))),
  );
  const kilobytes = parts.reduce((sum, path) => sum + readFileSync(path).length / 1000, 0);
  return { printed, uncached, builtIns, kilobytes, loaded: (pattern) => sources.filter((path) => pattern.test(path)) };
}

const OTHER_JOBS = /^lib\/(batch|server|export|geo\/crs|cdl\/parse|dataset\/(select|reduce)|formats\/\w+\/write)\//;

it.each([
  ['classic', CLASSIC, /^lib\/formats\/(?!classic|netcdf4\/conventions)\w+\//, 400],
  ['netcdf4', NETCDF4, /^lib\/formats\/(?!netcdf4|hdf5)\w+\//, 500],
])('dump -h of a %s file loads that format and that command alone, from the cache', (name, file, others, budget) => {
  const { printed, uncached, builtIns, kilobytes, loaded } = watch(CLI, 'dump', '-h', file);
  expect(printed).toBe(ncdump('-h', file));
  expect(loaded(/-provider\.ts$/)).toContain(`lib/formats/${name}/${name}-provider.ts`);
  expect([loaded(others), loaded(OTHER_JOBS), loaded(/^lib\/cli\/(copy|extract|gen)\.ts/), uncached].flat()).toEqual(
    [],
  );
  expect(builtIns.filter((each) => /Module (stream|net|crypto|zlib|child_process)$/.test(each))).toEqual([]);
  expect(kilobytes).toBeLessThan(budget);
});

it('loads no format for an import, and one for openSync', () => {
  const run = (code) => watch('--input-type=module', '-e', `import { NetcdfFile } from '${PACKAGE_URL}'; ${code}`);
  const READERS = /^lib\/formats\/\w+\/.*(provider|writer)\.ts/;
  expect(run('').loaded(READERS)).toEqual([]);
  const { printed, loaded } = run(`console.log(NetcdfFile.openSync('${NETCDF4}').variable('lat').get([1]))`);
  expect([printed, loaded(READERS)]).toEqual(['50\n', ['lib/formats/netcdf4/netcdf4-provider.ts']]);
});

it('can load any synchronous part first', () => {
  const isDeferred = (name) => /^\w+\.[\w.-]+\.js$/.test(name) && name !== 'cli.main.js';
  const names = readdirSync(join(ROOT, 'dist/parts')).filter(isDeferred);
  const code = `const path = ${JSON.stringify(join(ROOT, 'dist/loader.js'))};
    for (const name of ${JSON.stringify(names)}) {
      delete require.cache[path];
      console.log(Object.keys(require(path).load(name)).length > 0);
    }`;
  expect(output(process.execPath, ['-e', code])).toBe('true\n'.repeat(names.length));
});

function copyOfPackage() {
  const folder = scratchFolder();
  cpSync(join(ROOT, 'dist'), join(folder, 'dist'), { recursive: true, filter: (path) => !path.endsWith('/types') });
  for (const name of ['prebuilds', 'package.json']) symlinkSync(join(ROOT, name), join(folder, name));
  const parts = readdirSync(join(folder, 'dist/parts')).filter((name) => name.endsWith('.js'));
  return { dist: join(folder, 'dist'), parts: parts.map((name) => join(folder, 'dist/parts', name)) };
}

const rewrite = (path, change) => writeFileSync(path, change(readFileSync(path)));

it('runs with caches that are damaged, cut short, empty, absent or made by another Node, and can make them anew', () => {
  const { dist, parts } = copyOfPackage();
  const faults = [
    (path) =>
      rewrite(path, (bytes) => bytes.fill(0xff, Math.floor(0.5 * bytes.length), Math.floor(0.55 * bytes.length))),
    (path) => rewrite(path, (bytes) => bytes.subarray(0, -2)),
    (path) => rewrite(path, (bytes) => Buffer.concat([Buffer.from('v99'), bytes.subarray(3)])),
    (path) => writeFileSync(path, ''),
    (path) => rmSync(path),
  ];
  parts.forEach((path, n) => void faults[n % faults.length](`${path}.cache`));
  const broken = watch(join(dist, 'cli.js'), 'dump', NETCDF4);
  expect([broken.printed, broken.kilobytes]).toEqual([ncdump(NETCDF4), 0]);
  output(process.execPath, [join(dist, 'write-caches.js')]);
  expect(watch(join(dist, 'cli.js'), 'dump', NETCDF4).uncached).toEqual([]);
});

it('runs a part that has been patched, though its length is the same', () => {
  const { dist, parts } = copyOfPackage();
  for (const path of parts) rewrite(path, (bytes) => `${bytes}`.replaceAll('UNLIMITED', 'UNBOUNDED'));
  expect(output(process.execPath, [join(dist, 'cli.js'), 'dump', '-h', CLASSIC])).toContain('time = UNBOUNDED');
});

it('runs where nothing may be written', () => {
  const permission = process.allowedNodeEnvironmentFlags.has('--permission') ? 'permission' : 'experimental-permission';
  const readOnly = [`--${permission}`, '--allow-fs-read=*', '--allow-addons', '--no-warnings'];
  const { dist } = copyOfPackage();
  expect(() => output(process.execPath, [...readOnly, join(dist, 'write-caches.js')])).toThrow(/ERR_ACCESS_DENIED/);
  expect(output(process.execPath, [...readOnly, join(dist, 'cli.js'), 'dump', NETCDF4])).toBe(ncdump(NETCDF4));
});
