import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, chmodSync, copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { NetcdfWriter } from '../../../../lib/index.js';
import { eachCorpusFile } from '../../../support/corpus.js';
import { netcdfError } from '../../../support/errors.js';
import { ncdump, ncgen, python } from '../../../support/oracles.js';
import { PACKAGE_URL } from '../../../support/processes.js';
import { scratchPath } from '../../../support/scratch.js';
import { touchEverything } from '../update/touch.js';
import { EVERY_FEATURE_CDL, written } from './every-feature.js';

/** These lines come with the first variable or attribute of a group. */
const NO_TITLES = /^\s*(variables:|\/\/ (group|global) attributes:)?\n/gm;
const storageOf = (path) => ncdump('-hs', path).replace(/.*:_(NCProperties|SuperblockVersion|IsNetcdf4) = .*\n/g, '');

it('changes, appends to and adds to a file of the C library', () => {
  const path = ncgen(EVERY_FEATURE_CDL, 'nc4');
  const out = NetcdfWriter.open(path);
  expect([...out.variable('x').toArray()]).toEqual([10, 20, 30]);
  out.variable('x').set([0], 11);
  out.variable('time').set([2], 2.5);
  out.variable('names').set([2], 'third');
  out.variable('both').writeSync('2,0:2', [7, 8, 9]);
  expect([...out.variable('t').toArray()]).toEqual([-1, -1, -1, -1, 5, -1, -1, -1, -1]);
  out.addAttribute('units', 'degC', { owner: 't' });
  out.removeVariable('us');
  out.renameDimension('bare', 'pair');
  out.addVariable('added', 'int32').set([], 4);
  out.close();
  const changes = [
    ['x = 10', 'x = 11'],
    ['time = 0.5, 1.5', 'time = 0.5, 1.5, 2.5'],
    ['"日本"', '"日本", "third"'],
    ['{4, 5, 6}', '{4, 5, 6}, {7, 8, 9}'],
    [/lists = [^;]*/, '$&, {}'],
    ['4, 5; local', '4, 5, _, _, _; local'],
    ['"K"', '"degC"'],
    [/ushort us\(x\);| us = [^;]*;/g, ''],
    [/bare(?= = 2|\))/g, 'pair'],
    [':title', 'int added; :title'],
    ['huge =', 'added = 4; huge ='],
  ];
  const cdl = changes.reduce((text, [from, to]) => text.replace(from, to), EVERY_FEATURE_CDL);
  expect(ncdump(path)).toBe(ncdump(ncgen(cdl, 'nc4')));
});

eachCorpusFile('netcdf4', 'an update keeps the definitions and the storage of', (original) => {
  const path = scratchPath();
  copyFileSync(original, path);
  chmodSync(path, 0o644);
  const before = storageOf(path);
  touchEverything(path);
  expect(
    storageOf(path)
      .replace(/.*\badded\b.*\n/g, '')
      .replace(NO_TITLES, ''),
  ).toBe(before.replace(NO_TITLES, ''));
});

it('keeps the number of records when the only variable that had them all is removed', () => {
  const path = scratchPath();
  const making =
    "f.createDimension('t'); f.createVariable('a', 'i4', 't')[:3] = 1; f.createVariable('b', 'i4', 't')[0] = 2";
  python(`import netCDF4, sys\nwith netCDF4.Dataset(sys.argv[1], 'w') as f: ${making}`, path);
  const out = NetcdfWriter.open(path);
  out.removeVariable('a');
  out.close();
  expect(ncdump(path)).toContain('b = 2, _, _ ;');
});

it('keeps chunks that we could not encode, byte for byte', () => {
  const path = scratchPath();
  const making = "f['v'] = [1, 2]; f.create_dataset('lzf', data=numpy.arange(999), compression='lzf')";
  python(`import h5py, numpy, sys\nwith h5py.File(sys.argv[1], 'w') as f: ${making}`, path);
  const chunk = () =>
    python(`import h5py, sys; v = h5py.File(sys.argv[1])['lzf']; print(v[998], v.id.read_direct_chunk((0,)))`, path);
  const before = chunk();
  const out = NetcdfWriter.open(path);
  expect(() => out.variable('lzf').set([0], 1)).toThrow(netcdfError('UNSUPPORTED', 'lzf'));
  out.variable('v').set([0], 5);
  out.close();
  expect(chunk()).toBe(before);
});

describe('all or nothing', () => {
  const RECORD = 20_000;
  const start = () =>
    written((out) => {
      out.addDimension('t', 'unlimited');
      out.addDimension('x', RECORD);
      out.addVariable('v', 'int32', ['t', 'x'], { chunks: [3, RECORD / 2], deflate: 1 });
      out.addVariable('last', 'int32', ['x'], { attributes: { _FillValue: 0 } });
      out.addVariable('labels', 'string', ['t']);
      out.addAttribute('count', 0);
    });
  /** Each record changes a chunk, a contiguous variable, the heap and an attribute. */
  const appending = (records, each) => [
    '--input-type=module',
    '-e',
    `import { NetcdfWriter } from '${PACKAGE_URL}';
    const out = NetcdfWriter.open(process.argv[1], { bufferBytes: 0 });
    console.log('open');
    for (let n = out.variable('v').shape[0], end = n + ${records}; n < end; n++) {
      out.variable('v').writeSync(n + ',0:${RECORD - 1}', Int32Array.from({ length: ${RECORD} }, (_, i) => n + i * i));
      out.variable('last').writeSync(':', new Int32Array(${RECORD}).fill(n + 1));
      out.variable('labels').set([n], 'record ' + n);
      out.addAttribute('count', n + 1);
      ${each}
    }
    out.close();`,
  ];
  /** The number of records in each file, which must agree with itself. */
  const recordsIn = (...paths) =>
    JSON.parse(
      python(
        `import netCDF4, numpy, sys
def records(path):
    with netCDF4.Dataset(path) as f:
        f.set_auto_mask(False)
        n = len(f.dimensions['t'])
        assert f.count == n and (f['last'][:] == n).all() and list(f['labels'][:]) == [f'record {i}' for i in range(n)]
        assert (f['v'][:] == numpy.arange(n)[:, None] + numpy.arange(${RECORD}) ** 2).all()
        return n
print([records(path) for path in sys.argv[1:]])`,
        ...paths,
      ),
    );

  async function killedAfter(milliseconds, each) {
    const path = start();
    const child = spawn(process.execPath, [...appending(1e9, each), path], { stdio: ['ignore', 'pipe', 'inherit'] });
    let output = '';
    child.stdout.on('data', (text) => (output += text));
    while (!output.includes('ready')) await once(child.stdout, 'data');
    await sleep(milliseconds);
    child.kill('SIGKILL');
    await once(child, 'exit');
    return path;
  }

  it('a killed writer leaves the file as it was, or as it was at a sync', async () => {
    const paths = [await killedAfter(20, "console.log('ready')")];
    for (const delay of [0, 7, 19, 43, 71, 110])
      paths.push(await killedAfter(delay, "out.sync(); console.log('ready')"));
    const [never, ...synced] = recordsIn(...paths);
    expect(never).toBe(0);
    expect(Math.min(...synced)).toBeGreaterThan(0);
  });

  it('a file that cannot grow is an error, and leaves the same', () => {
    const paths = ['', 'out.sync()'].map((each) => {
      const path = start();
      const limited = ['-c', 'ulimit -f 2000; exec "$@"', 'sh', process.execPath, ...appending(100, each), path];
      expect(`${spawnSync('sh', limited).stderr}`).toContain('larger than the system or its limits allow');
      expect(readdirSync(dirname(path))).toEqual(['test.nc']);
      return path;
    });
    const [never, synced] = recordsIn(...paths);
    expect([never, synced > 0 && synced < 100]).toEqual([0, true]);
  });

  it('abort leaves every byte, and a second writer is kept out', () => {
    const path = start();
    const before = readFileSync(path);
    const out = NetcdfWriter.open(path);
    out.variable('last').set([0], 1);
    expect(() => NetcdfWriter.open(path)).toThrow(netcdfError('IO', 'another writer'));
    out.abort();
    expect([readFileSync(path), readdirSync(dirname(path))]).toEqual([before, ['test.nc']]);
  });

  it('does not replace a file that another program has changed meanwhile', () => {
    const path = start();
    const out = NetcdfWriter.open(path);
    appendFileSync(path, 'more');
    expect(() => out.close()).toThrow(netcdfError('IO', 'another program'));
    expect(readFileSync(path).subarray(-4).toString()).toBe('more');
  });
});
