import { linkSync, readFileSync, statSync } from 'node:fs';
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';
import { NetcdfFile, NetcdfWriter } from '../../../../lib/index.js';
import { FileHandle } from '../../../../lib/io/local/file-handle.js';
import { scratchPath } from '../../../support/scratch.js';
import { VIEW } from './h5py-view.js';
import { PythonSession } from './python-session.js';

const python = new PythonSession();
afterAll(() => python.close());
afterEach(() => vi.restoreAllMocks());

const records = (first: number, count: number, width: number) => ({
  time: Float64Array.from({ length: count }, (_, n) => first + n),
  v: Int32Array.from({ length: count * width }, (_, n) => first + Math.floor(n / width)),
});

function written(count: number, width: number, chunkRows = 1): string {
  const path = scratchPath();
  const out = NetcdfWriter.create(path, { format: 'netcdf4' });
  out.addDimension('time', 'unlimited');
  out.addDimension('x', width);
  out.addVariable('time', 'float64', 'time', { attributes: { units: 'days since 2000-01-01' } });
  out.addVariable('v', 'int32', 'time x', { chunks: [chunkRows, width], attributes: { comment: 'long '.repeat(400) } });
  if (count > 0) out.appendSync(records(0, count, width));
  out.close();
  return path;
}

/** How many bytes some work reads and writes. */
function traffic(work: () => void): number {
  const spies = (['readSync', 'writeSync'] as const).map((name) => vi.spyOn(FileHandle.prototype, name));
  work();
  const bytes = spies.flatMap((spy) => spy.mock.calls).reduce((sum, [{ length }]) => sum + length, 0);
  vi.restoreAllMocks();
  return bytes;
}

it('appends to 50,000 chunks for little more than to 200', () => {
  const [few, many] = [200, 50_000].map((count) => {
    const path = written(count, 2);
    return traffic(() => NetcdfWriter.appendSync(path, records(count, 1, 2)));
  });
  expect(many).toBeLessThan(few + 100_000);
});

it('changes an attribute without reading a chunk index, and writes nothing for no change', () => {
  const path = written(50_000, 2);
  const before = readFileSync(path);
  NetcdfWriter.open(path).close();
  expect(readFileSync(path).equals(before)).toBe(true);
  const bytes = traffic(() => {
    const out = NetcdfWriter.open(path);
    out.addAttribute('units', 'K', { owner: 'v' });
    out.close();
  });
  expect(bytes).toBeLessThan(50_000);
});

it.each([
  ['large records, in place', 4000, 1, true],
  ['tiny records', 1, 1, false],
  ['chunks of many records', 500, 10, false],
])(
  'leaves 60 appends at most a fifth larger than one write: %s',
  (_, width, chunkRows, staysInPlace) => {
    const path = written(0, width, chunkRows);
    const { ino } = statSync(path);
    const held = NetcdfFile.openSync(path);
    for (let n = 0; n < 60; n++) {
      const out = NetcdfWriter.open(path);
      out.appendSync(records(n, 1, width));
      out.close();
    }
    expect(statSync(path).size).toBeLessThan(1.2 * statSync(written(60, width, chunkRows)).size);
    expect(statSync(path).ino === ino).toBe(staysInPlace);
    held.close();
    const file = NetcdfFile.openSync(path);
    expect(Buffer.from(file.variable('v').toArray().buffer).equals(Buffer.from(records(0, 60, width).v.buffer))).toBe(
      true,
    );
    file.close();
  },
  60_000,
);

it('gives back the space of a large variable that is removed, unless the file has a second name', () => {
  const sizes = [false, true].map((isLinked) => {
    const path = written(20, 50_000);
    if (isLinked) linkSync(path, `${path}.link`);
    const out = NetcdfWriter.open(path);
    out.removeVariable('v');
    out.close();
    return statSync(path).size > 4e6;
  });
  expect(sizes).toEqual([false, true]);
});

describe('a reader that opened earlier and has read nothing yet', () => {
  it('keeps its view through 80 appends and changes, in h5py, the C library and here', async () => {
    const path = written(60, 4000, 3);
    linkSync(path, `${path}.link`);
    await python.run(`${VIEW}\nimport netCDF4, shutil\nreaders = []`);
    const ours: [NetcdfFile, number][] = [];
    for (let n = 60; n < 140; n++) {
      const out = NetcdfWriter.open(path);
      out.appendSync(records(n, 1, 4000));
      if (n % 9 === 0) out.variable('time').set([n - 1], -1);
      if (n % 9 === 0) out.addAttribute('count', n, { owner: 'v' });
      out.close();
      ours.push([NetcdfFile.openSync(path), n + 1]);
      // Within a process HDF5 shares one state among all who open a file, but not with a Python file object.
      if (n % 16 < 3)
        await python.run(
          `shutil.copy('${path}', '${path}.${n}')\nreaders.append((h5py.File(open('${path}', 'rb', buffering=0)), '${path}.${n}'))`,
        );
      if (n === 66) await python.run(`in_c = netCDF4.Dataset('${path}')`);
    }
    expect(
      await python.run('result = [d for f, copy in readers for d in differences(view_of(copy), view(f))]'),
    ).toEqual([]);
    expect(await python.run("result = [in_c['v'].count, in_c['v'][:, -1].tolist()]")).toEqual([
      63,
      [...records(0, 67, 1).v],
    ]);
    for (const [reader, count] of ours) {
      const times = records(0, count, 1).time.map((time) =>
        time >= 60 && time % 9 === 8 && time < count - 1 ? -1 : time,
      );
      expect([reader.variable('time').toArray(), reader.variable('v').readSync(':,3999').toArray()]).toEqual([
        times,
        records(0, count, 1).v,
      ]);
      reader.close();
    }
  }, 60_000);

  it('is not disturbed when a writer gives up, and cuts off what it had added', () => {
    const path = written(3, 50);
    const before = readFileSync(path);
    const out = NetcdfWriter.open(path);
    out.variable('v').writeSync('3:2002,:', records(3, 2000, 50).v);
    const reader = NetcdfFile.openSync(path, { bufferSize: 1024 });
    out.abort();
    expect(readFileSync(path).equals(before)).toBe(true);
    expect(reader.variable('v').toArray()).toEqual(records(0, 3, 50).v);
    reader.close();
  });
});

it('opens, syncs and closes with the event loop free', async () => {
  const path = written(2, 3);
  await expect(NetcdfWriter.openAwaited(path, { signal: AbortSignal.abort() })).rejects.toMatchObject({
    code: 'ABORTED',
  });
  const out = await NetcdfWriter.openAwaited(path);
  await out.variable('time').write('2', [2]);
  await out.syncAwaited();
  await out.variable('time').write('3', [3]);
  await out.abortAwaited();
  expect(await python.run(`import h5py\nwith h5py.File('${path}') as f: result = f['time'][:].tolist()`)).toEqual([
    0, 1, 2,
  ]);
});
