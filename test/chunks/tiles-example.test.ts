import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { TilesProvider } from '../../examples/tiles-provider.mjs';
import { copy, NetcdfDataset, NetcdfFile } from '../../lib/index.js';
import { netcdfError } from '../support/errors.js';
import { ncdump, runTool } from '../support/oracles.js';
import { ROOT } from '../support/processes.js';
import { scratchFolder, scratchPath } from '../support/scratch.js';
import { closedAfterTest, folderOf, serveObjects } from './formats.js';

vi.mock('netcdf-native', () => import('../../lib/index.js'));

const EXAMPLE = join(ROOT, 'examples/tiles-provider.mjs');
const home = scratchFolder();
const expected = JSON.parse(runTool('/usr/bin/python3', [join(import.meta.dirname, 'make_tiles.py'), home]));
const folder = join(home, 'day.tiles');
const objects = Object.fromEntries(
  readdirSync(folder, { recursive: true })
    .filter((key) => statSync(join(folder, key)).isFile())
    .map((key) => [key, readFileSync(join(folder, key))]),
);

const listOf = ({ storage }) =>
  Array.from(storage, (value) => (typeof value === 'bigint' ? String(value) : Number.isNaN(value) ? null : value));
const dataOf = (path) => ncdump(path).split('\ndata:')[1];

const BLOCKING = {
  open: (Class, location) => Class.openSync(location),
  read: (array) => array.readSync(),
  blocks: (array, options) => array.blocksSync(options),
};
const AWAITED = {
  open: (Class, location) => Class.open(location),
  read: (array) => array.read(),
  blocks: (array, options) => array.blocks(options),
};
const inMemory = (Class = NetcdfFile) => Class.openInMemory('day', new Map(Object.entries(objects)));
const PLACES = { 'a folder': () => folder, 'a zip': () => `${folder}.zip`, memory: inMemory };

describe.each([
  ...Object.entries(PLACES).flatMap(([name, place]) => [
    [name, 'blocking', place, BLOCKING],
    [name, 'awaited', place, AWAITED],
  ]),
  ['a server', 'awaited', async () => (await serveObjects(objects)).url, AWAITED],
])('tiles in %s, %s', (_name, _how, place, { open, read, blocks }) => {
  const opened = async (Class) => {
    const location = await place(Class);
    return closedAfterTest(typeof location === 'string' ? await open(Class, location) : location);
  };

  it('give what NumPy stored, whole, through views and in blocks of whole chunks', async () => {
    const file = await opened(NetcdfFile);
    for (const [name, values] of Object.entries(expected.stored)) {
      expect(listOf(await read(file.variable(name))), name).toEqual(values);
    }
    const wind = file.variable('wind');
    expect(listOf(await read(wind.flip(0).decimate(2, [false, true]).transpose(0, 2)))).toEqual(expected.view);
    const [origins, values] = [[], []];
    for await (const { origin, array } of blocks(wind, { maxBytes: 5 * 7 * 12 * 4 })) {
      origins.push(origin[0]);
      values.push(...array.storage);
    }
    expect([origins, values]).toEqual([[0, 4, 8, 12, 16, 20], expected.stored.wind]);
  });

  it('are unpacked as netCDF4-python unpacks them, and selected by date and place', async () => {
    const dataset = await opened(NetcdfDataset);
    expect(listOf(await read(dataset.variable('packed')))).toEqual(expected.unpacked);
    const selectors = { time: ['2000-01-04', '2000-01-09'], lat: [20, 40], lon: 180 };
    expect(listOf(await read(await dataset.selectAsync('packed', selectors)))).toEqual(expected.selected);
  });
});

it('gives single values, stored and unpacked', () => {
  const [stored, unpacked] = [NetcdfFile, NetcdfDataset].map((Class) => closedAfterTest(Class.openSync(folder)));
  for (let at = 0; at < 23 * 84; at += 5) {
    const index = [Math.floor(at / 84), Math.floor(at / 12) % 7, at % 12];
    expect(stored.variable('packed').get(index)).toBe(expected.stored.packed[at]);
    expect(unpacked.variable('packed').get(index)).toBe(expected.unpacked[at] ?? Number.NaN);
  }
});

it('copies tiles to files that ncdump prints as it prints the oracle', async () => {
  const oracle = dataOf(join(home, 'day.nc'));
  const places = [folder, `${folder}.zip`, closedAfterTest(inMemory()), (await serveObjects(objects)).url];
  for (const [n, place] of places.entries()) {
    const output = scratchPath();
    await copy(place, output, { format: n % 2 ? 'cdf5' : 'netcdf4' });
    expect(dataOf(output)).toBe(oracle);
  }
});

it('runs as a program on the built package, and has under 150 lines', () => {
  const output = scratchPath();
  const { status, stderr } = spawnSync(process.execPath, [EXAMPLE, folder, output], { encoding: 'utf8' });
  expect([status, stderr]).toEqual([0, '']);
  expect(dataOf(output)).toBe(dataOf(join(home, 'day.nc')));
  expect(readFileSync(EXAMPLE, 'utf8').split('\n').length).toBeLessThan(150);
});

it('refuses a bad header, and fails only the variable whose codec is unknown or whose chunk is damaged', () => {
  const open = (changes) => closedAfterTest(NetcdfFile.openSync(folderOf({ ...objects, ...changes })));
  const edited = (from, to) => ({ 'tiles.json': objects['tiles.json'].toString().replace(from, to) });
  expect(() => open({ 'tiles.json': '{' })).toThrow(netcdfError('CORRUPT', 'not JSON'));
  expect(() => open(edited('[4, 3, 5]', '[4, 3]'))).toThrow(netcdfError('INVALID_ARGUMENT', 'chunkShape'));
  expect(() => NetcdfFile.openSync(home, { provider: TilesProvider })).toThrow(netcdfError('UNKNOWN_FORMAT'));

  const file = open({ ...edited('"zlib"', '"zfp"'), 'packed/2.1.0': objects['packed/2.1.0'].subarray(0, 30) });
  expect(() => file.variable('wind').toArray()).toThrow(netcdfError('UNSUPPORTED', /"wind": .*zfp/));
  const damaged = `${file.location}: variable "packed": chunk [2, 1, 0]: gzip: the stream is invalid`;
  expect(() => file.variable('packed').toArray()).toThrow(netcdfError('CORRUPT', damaged));
  expect(file.variable('packed').get([0, 0, 0])).toBe(expected.stored.packed[0]);
  expect(listOf(file.variable('lat').readSync())).toEqual(expected.stored.lat);
});
