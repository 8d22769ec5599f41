import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { type CreateOptions, copy, NetcdfFile, NetcdfWriter, type VariableOptions } from '../../../../lib/index.js';
import { netcdfError } from '../../../support/errors.js';
import { PACKAGE_URL, runScript } from '../../../support/processes.js';
import { scratchPath } from '../../../support/scratch.js';

const FILL = -1;
const LAYOUTS: [string, CreateOptions, VariableOptions][] = [
  ['version 2', { format: 'zarr2' }, { chunks: [4] }],
  ['shards', {}, { chunks: [4], shards: [16] }],
  ['no consolidated metadata', { consolidated: false }, { chunks: [4] }],
];

/** A store with the records of `a` and `b`, which count from 0. */
function storeOf(length: number, options: CreateOptions = {}, storage: VariableOptions = { chunks: [4] }): string {
  const path = scratchPath('test.zarr');
  const writer = NetcdfWriter.create(path, options);
  writer.addDimension('time', 'unlimited');
  for (const name of ['a', 'b']) {
    const variable = writer.addVariable(name, 'int32', ['time'], { ...storage, attributes: { _FillValue: FILL } });
    if (length > 0) variable.writeSync({ origin: [0], shape: [length] }, range(0, length));
  }
  writer.close();
  return path;
}

const range = (first: number, end: number) => Array.from({ length: end - first }, (_, n) => first + n);
const hiddenIn = (folder: string) => readdirSync(folder).filter((name) => /^\.(?!z)/.test(name));

function valuesIn(path: string, name = 'a'): unknown[] {
  const file = NetcdfFile.openSync(path);
  try {
    return [...file.variable(name).toArray()];
  } finally {
    file.close();
  }
}

const KILLED_IN_MID_STORE = `const writer = nc.NetcdfWriter.create(args[0], { overwrite: true });
  writer.addVariable('a', 'int32', [writer.addDimension('x', 4000)], { chunks: [4] }).writeSync(':', new Int32Array(4000));
  process.kill(process.pid, 'SIGKILL');`;

describe('a new store', () => {
  it('leaves the old one intact when its writer is killed, and the next writer clears up', () => {
    const path = storeOf(3);
    expect(runScript(KILLED_IN_MID_STORE, [path]).signal).toBe('SIGKILL');
    expect(valuesIn(path)).toEqual([0, 1, 2]);
    expect(hiddenIn(dirname(path))).toHaveLength(2);
    // This is how a writer that cannot exchange two names leaves them, if it is killed between its renames.
    renameSync(path, join(dirname(path), '.test.zarr.0-folder.part/replaced'));
    expect(() => NetcdfWriter.create(path)).toThrow(netcdfError('ALREADY_EXISTS'));
    expect(readdirSync(dirname(path))).toEqual(['test.zarr']);
    expect(valuesIn(path)).toEqual([0, 1, 2]);
  });

  it('has no name until it is whole, and leaves nothing when it is given up', () => {
    const path = scratchPath('test.zarr');
    const [first, second] = [NetcdfWriter.create(path), NetcdfWriter.create(path)];
    first.addVariable('a', 'int32').set([], 7);
    expect(existsSync(path)).toBe(false);
    second.abort();
    first.close();
    expect(readdirSync(dirname(path))).toEqual(['test.zarr']);
    expect(valuesIn(path)).toEqual([7]);
  });

  it('replaces a store or an empty folder, and nothing else', async () => {
    const [source, old, folder] = [storeOf(2), storeOf(9, { format: 'zarr2' }), scratchPath('mine.zarr')];
    await expect(copy(source, old)).rejects.toEqual(netcdfError('ALREADY_EXISTS'));
    await copy(source, old, { overwrite: true });
    expect(readdirSync(old)).toEqual(['a', 'b', 'zarr.json']);
    mkdirSync(folder);
    const late = NetcdfWriter.create(folder, { overwrite: true });
    writeFileSync(join(folder, 'thesis.txt'), 'text');
    expect(() => late.close()).toThrow(netcdfError('ALREADY_EXISTS', 'not a Zarr store'));
    for (const output of [folder, join(folder, 'thesis.txt')]) {
      const copying = copy(source, output, { overwrite: true, format: 'zarr3', onWarning() {} });
      await expect(copying).rejects.toEqual(netcdfError('ALREADY_EXISTS', 'not a Zarr store'));
    }
    expect(readFileSync(join(folder, 'thesis.txt'), 'utf8')).toBe('text');
    rmSync(join(folder, 'thesis.txt'));
    await copy(source, folder);
    expect(valuesIn(folder)).toEqual([0, 1]);
  });

  it('never replaces its input, or a store that holds it', async () => {
    const path = storeOf(2);
    for (const input of [path, join(path, 'a')])
      await expect(copy(input, `${path}/`, { overwrite: true })).rejects.toEqual(
        netcdfError('INVALID_ARGUMENT', 'input'),
      );
  });
});

describe.each(LAYOUTS)('with %s', (_, options, storage) => {
  it('a killed append is not seen, and its values never come to light', () => {
    const path = storeOf(6, options, storage);
    const script = `const writer = nc.NetcdfWriter.open(args[0], { bufferBytes: 0 });
      for (const name of ['a', 'b']) writer.variable(name).writeSync('6:40', new Int32Array(35).fill(99));
      process.kill(process.pid, 'SIGKILL');`;
    const chunksOf = () => readdirSync(join(path, 'a'), { recursive: true }).length;
    const before = chunksOf();
    expect(runScript(script, [path]).signal).toBe('SIGKILL');
    expect(chunksOf()).toBeGreaterThan(before);
    expect(valuesIn(path)).toEqual(range(0, 6));
    expect(NetcdfWriter.appendSync(path, { b: range(6, 30) })).toBe(6);
    expect(valuesIn(path)).toEqual([...range(0, 6), ...new Array(24).fill(FILL)]);
    expect(hiddenIn(path)).toEqual([]);
  });

  it("an append that is cut off between two arrays' metadata is undone, or else completed", () => {
    const path = storeOf(6, options, storage);
    cpSync(path, `${path}.old`, { recursive: true });
    NetcdfWriter.appendSync(path, { a: [6, 7], b: [6, 7] });
    const version2 = options.format === 'zarr2';
    for (const key of version2 ? ['.zmetadata', 'b/.zarray'] : ['zarr.json', 'b/zarr.json'])
      cpSync(join(`${path}.old`, key), join(path, key));
    writeFileSync(join(path, '.netcdf-append'), '[[{"path":"a","axis":0},{"path":"b","axis":0}]]');
    const length = options.consolidated === false ? 8 : 6;
    expect(NetcdfWriter.appendSync(path, { b: [50] })).toBe(length);
    expect([valuesIn(path), valuesIn(path, 'b')]).toEqual([FILL, 50].map((last) => [...range(0, length), last]));
  });

  it('writers whose regions share chunks keep all values', () => {
    const path = storeOf(0, options, storage);
    const first = NetcdfWriter.open(path);
    first.extendDimension('time', 30);
    first.addVariable('text', 'string', ['time'], storage);
    first.close();
    const writers = range(0, 3).map(() => NetcdfWriter.open(path));
    for (const index of range(0, 30)) {
      writers[index % 3].variable('a').set([index], index);
      writers[index % 3].variable('text').set([index], `${index}`);
    }
    for (const writer of writers) writer.close();
    expect([valuesIn(path), valuesIn(path, 'text')]).toEqual([range(0, 30), range(0, 30).map(String)]);
  });

  it('the second of two writers at the same end gets an error', () => {
    const path = storeOf(2, options, storage);
    const [first, second] = [NetcdfWriter.open(path), NetcdfWriter.open(path)];
    first.variable('a').writeSync('2:2', [2]);
    expect(() => second.appendSync({ a: [9] })).toThrow(netcdfError('IO', 'another writer'));
    first.close();
    expect(() => second.variable('a').writeSync('2:2', [9])).toThrow(netcdfError('IO', 'has appended'));
    second.abort();
    expect(valuesIn(path)).toEqual([0, 1, 2]);
  });
});

it('processes that write to one shard and append to it at once lose nothing', async () => {
  const path = storeOf(30, {}, { chunks: [8], shards: [64] });
  const script = `import { NetcdfWriter } from '${PACKAGE_URL}';
    const [path, first] = [process.argv[1], Number(process.argv[2])];
    for (let index = first; index < 30; index += 3) {
      const writer = NetcdfWriter.open(path);
      writer.variable('a').set([index], 100 + index);
      writer.close();
      await NetcdfWriter.append(path, { a: [200 + index], b: [200 + index] });
    }`;
  const run = (first: number) =>
    promisify(execFile)(process.execPath, ['--input-type=module', '-e', script, path, `${first}`]);
  await Promise.all([0, 1, 2].map(run));
  const [a, b] = [valuesIn(path), valuesIn(path, 'b')];
  expect(a.slice(0, 30)).toEqual(range(100, 130));
  expect(a.slice(30).sort()).toEqual(range(200, 230));
  expect(b.slice(30)).toEqual(a.slice(30));
  expect(hiddenIn(path)).toEqual([]);
});

it('an update fails if the store has been replaced under it', async () => {
  const path = storeOf(3);
  const writer = NetcdfWriter.open(path);
  writer.variable('a').set([0], 9);
  await copy(storeOf(2), path, { overwrite: true });
  expect(() => writer.close()).toThrow(netcdfError('IO', 'replaced'));
  expect(valuesIn(path)).toEqual([0, 1]);
});

it('never replaces an array of a store with a new store', () => {
  const array = join(storeOf(4), 'a');
  const before = readdirSync(array, { recursive: true });
  const create = () => NetcdfWriter.create(array, { format: 'zarr', overwrite: true });
  expect(create).toThrow(netcdfError('ALREADY_EXISTS', 'a part of a Zarr store'));
  expect(readdirSync(array, { recursive: true })).toEqual(before);
});
