import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  copyFileSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { describe, expect, it } from 'vitest';
import { NetcdfFile, NetcdfWriter } from '../../../lib/index.js';
import { Input } from '../../../lib/io/input/input.js';
import { FileSource } from '../../../lib/io/local/file-source.js';
import { runSync } from '../../../lib/steps.js';
import { netcdfError } from '../../support/errors.js';
import { ncdump, ncgen, python } from '../../support/oracles.js';
import { scratchPath } from '../../support/scratch.js';

const WIDTH = 500;
const record = (n: number) => ({ time: n, v: new Int32Array(WIDTH).fill(n + 1) });
const counting = (records: number) => Int32Array.from({ length: records * WIDTH }, (_, i) => Math.floor(i / WIDTH) + 1);

/** A writer whose file has its name and this many records. */
function writerWith(format: 'classic' | 'netcdf4', records: number) {
  const path = scratchPath();
  const out = NetcdfWriter.create(path, { format });
  out.addDimension('time', 'unlimited');
  out.addDimension('x', WIDTH);
  out.addVariable('time', 'int32', 'time');
  out.addVariable('v', 'int32', 'time x', format === 'netcdf4' ? { chunks: [5, WIDTH] } : {});
  out.appendSync({ time: Array.from({ length: records }, (_, n) => n), v: counting(records) });
  return { path, out };
}

describe.each(['classic', 'netcdf4'] as const)('a %s file', (format) => {
  it('gives a reader the records that it opened, however often the writer syncs', () => {
    const { path, out } = writerWith(format, 23);
    const readers = [];
    for (let n = 23; n < 70; n++) {
      readers.push(NetcdfFile.openSync(path));
      out.appendSync(record(n));
    }
    out.close();
    for (const [n, reader] of readers.entries()) {
      expect(Buffer.from(reader.variable('v').toArray().buffer).equals(Buffer.from(counting(23 + n).buffer))).toBe(
        true,
      );
      expect([reader.sync(), reader.variable('v').shape[0]]).toEqual([true, 70]);
      reader.close();
    }
    expect(statSync(path).size).toBeLessThan(2 * 70 * WIDTH * 4);
  });

  it('is whole to a reader that took its size before an append and its header after', () => {
    const { path, out } = writerWith(format, 4);
    const source = FileSource.openSync(path);
    for (const n of [4, 5]) out.appendSync(record(n));
    const input = new Input({ location: path, address: path, source }, {});
    const reader = runSync(new NetcdfFile().openFrom(input, { options: {} }));
    expect([reader.isIncomplete, reader.warnings, reader.variable('v').get([5, WIDTH - 1])]).toEqual([false, [], 6]);
    reader.close();
    out.close();
  });

  it('stays readable when a writer gives up what it had begun', () => {
    const { path, out } = writerWith(format, 3);
    out.variable('v').writeSync({ origin: [3, 0], shape: [200, WIDTH] }, counting(200));
    const reader = NetcdfFile.openSync(path);
    out.abort();
    expect(reader.variable('v').toArray()).toEqual(counting(3));
    reader.close();
  });

  const larger = () => {
    const other = writerWith(format, 40);
    other.out.addAttribute('title', 'another');
    other.out.close();
    return other.path;
  };
  describe.each([
    ['deleted', (path: string) => rmSync(path)],
    ['replaced', (path: string) => renameSync(larger(), path)],
    ['written over', (path: string) => writeFileSync(path, readFileSync(larger()))],
    ['cut', (path: string) => truncateSync(path, 3000)],
  ])('that is %s under its writer', (what, damage) => {
    const contents = (path: string) => statSync(path, { throwIfNoEntry: false }) && readFileSync(path, 'hex');

    it.each([
      ['close', (out: NetcdfWriter) => out.close()],
      ['an append', (out: NetcdfWriter) => out.appendSync(record(8))],
      ['a new definition', (out: NetcdfWriter) => [out.addVariable('w', 'int8'), out.sync()]],
    ])('fails %s, and is left as it is', (_, work) => {
      const { path, out } = writerWith(format, 8);
      damage(path);
      const before = contents(path);
      expect(() => work(out)).toThrow(netcdfError('IO', `it was ${what}`));
      out.abort();
      expect(contents(path)).toBe(before);
    });

    it('fails the sync of records that were written before', () => {
      const { path, out: first } = writerWith(format, 8);
      first.close();
      const out = NetcdfWriter.open(path);
      out.variable('time').set([8], 8);
      damage(path);
      const before = contents(path);
      expect(() => out.sync()).toThrow(netcdfError('IO', path));
      expect(contents(path)).toBe(before);
    });
  });

  it('is completed although the link that it was opened by has been pointed elsewhere', () => {
    const { path, out: first } = writerWith(format, 1);
    first.close();
    const link = scratchPath();
    symlinkSync(path, link);
    const out = NetcdfWriter.open(link);
    rmSync(link);
    symlinkSync(larger(), link);
    out.appendSync(record(1));
    out.close();
    expect(ncdump('-v', 'time', path)).toContain('time = 0, 1 ;');
  });

  it('that is moved takes no change that needs a new file', () => {
    const { path, out: first } = writerWith(format, 1);
    first.close();
    const out = NetcdfWriter.open(path);
    renameSync(path, `${path}.moved`);
    out.addVariable('w', 'int8');
    expect(() => out.close()).toThrow(netcdfError('IO', 'deleted or moved'));
    expect(statSync(path, { throwIfNoEntry: false })).toBeUndefined();
  });

  it('that is moved keeps what its writer goes on to append, and does not come back', () => {
    const { path, out } = writerWith(format, 8);
    renameSync(path, `${path}.moved`);
    for (let n = 8; n < 40; n++) out.appendSync(record(n));
    out.close();
    const script = "import sys, netCDF4\nprint(netCDF4.Dataset(sys.argv[1])['v'][:].sum())";
    expect(Number(python(script, `${path}.moved`))).toBe((WIDTH * 40 * 41) / 2);
    expect(statSync(path, { throwIfNoEntry: false })).toBeUndefined();
  });
});

describe('two classic writers that both write at the end that they saw', () => {
  const cdl = (data: string) =>
    `netcdf test { dimensions: t = UNLIMITED; variables: int a(t); float b(t); b:_FillValue = NaNf; data: ${data} }`;
  function afterFirstWrote(values: Record<string, number>) {
    const path = ncgen(cdl('a = 1; b = 1;'));
    const second = NetcdfWriter.open(path);
    NetcdfWriter.appendSync(path, values);
    return { path, second };
  }

  it.each([
    ['a write', (out: NetcdfWriter) => out.variable('a').writeSync('1', [9])],
    ['an awaited write', (out: NetcdfWriter) => out.variable('a').write('1:2', [9, 9])],
    ['extendDimension', (out: NetcdfWriter) => [out.extendDimension('t', 2), out.variable('a').set([1], 9)]],
    ['a write after one to fill', (out: NetcdfWriter) => ['b', 'a'].map((name) => out.variable(name).set([1], 9))],
  ])('keep the first one, and the second gets an error from %s', async (_, write) => {
    const { path, second } = afterFirstWrote({ a: 0 });
    await expect(async () => write(second)).rejects.toThrow(netcdfError('IO', 'another writer has appended record 1'));
    expect(NetcdfWriter.appendSync(path, { a: 3 })).toBe(2);
    expect(() => second.close()).toThrow(netcdfError('IO', 'not completed'));
    expect(ncdump(path)).toBe(ncdump(ncgen(cdl('a = 1, 0, 3; b = 1, _, _;'))));
  });

  it('keep both when they wrote different variables', () => {
    const { path, second } = afterFirstWrote({ a: 2 });
    for (const value of [5, 6]) second.variable('b').set([1], value);
    second.close();
    expect(ncdump(path)).toBe(ncdump(ncgen(cdl('a = 1, 2; b = 1, 6;'))));
  });

  it('keep different records with the fill off, and still notice a record of zeros', () => {
    const path = ncgen(cdl('a = 1; b = 1;'));
    const writers = [0, 1, 2].map(() => NetcdfWriter.open(path, { fill: false }));
    for (const [n, at] of [2, 1].entries()) {
      for (const name of ['a', 'b']) writers[n].variable(name).set([at], 5 * n);
      writers[n].close();
    }
    expect(() => writers[2].variable('a').set([2], 9)).toThrow(netcdfError('IO', 'appended record 2'));
    expect(ncdump(path)).toBe(ncdump(ncgen(cdl('a = 1, 5, 0; b = 1, 5, 0;'))));
  });

  it('keep both with append, after which the second may change any record', () => {
    const { path, second } = afterFirstWrote({ a: 2, b: 2 });
    expect(second.appendSync({ a: 3, b: 3 })).toBe(2);
    second.variable('b').set([1], 7);
    second.close();
    expect(ncdump(path)).toBe(ncdump(ncgen(cdl('a = 1, 2, 3; b = 1, 7, 3;'))));
  });
});

describe('the C library', () => {
  async function whileOpenIn(opening: string, path: string, work: () => void) {
    const script = `import sys, netCDF4, h5py\npath = sys.argv[1]\n${opening}\nprint(flush=True)\nsys.stdin.read()\nf.close()`;
    const child = spawn('/usr/bin/python3', ['-c', script, path], { stdio: ['pipe', 'pipe', 'inherit'] });
    await once(child.stdout, 'data');
    try {
      work();
    } finally {
      child.stdin.end();
      await once(child, 'exit');
    }
  }

  it('keeps our update out while it writes, and not while it reads', async () => {
    const { path, out } = writerWith('netcdf4', 2);
    out.close();
    await whileOpenIn("f = netCDF4.Dataset(path, 'a')", path, () => {
      expect(() => NetcdfWriter.open(path)).toThrow(netcdfError('IO', 'another program has it open for writing'));
      expect(() => NetcdfWriter.appendSync(path, record(2))).toThrow(netcdfError('IO', 'another program'));
    });
    await whileOpenIn('f = netCDF4.Dataset(path)', path, () =>
      expect(NetcdfWriter.appendSync(path, record(2))).toBe(2),
    );
  });

  it.each(['classic', 'netcdf4'] as const)(
    'keeps a new %s file from replacing the one that it writes',
    async (format) => {
      const { path, out } = writerWith('netcdf4', 2);
      out.close();
      const create = () => NetcdfWriter.create(path, { format, overwrite: true });
      const early = create();
      await whileOpenIn("f = netCDF4.Dataset(path, 'a'); f['time'][2] = 7", path, () => {
        for (const replace of [create, () => early.close()])
          expect(replace).toThrow(netcdfError('IO', `${path}: another program has it open for writing`));
      });
      expect(ncdump('-v', 'time', path)).toContain('time = 0, 1, 7 ;');
      await whileOpenIn('f = netCDF4.Dataset(path)', path, () => create().close());
      expect(ncdump(path)).not.toContain('time');
    },
  );

  it('keeps our update out in single-writer mode, in which it holds no lock', async () => {
    const path = scratchPath();
    const opening = "f = h5py.File(path, 'w', libver='latest'); f['v'] = [1]; f.swmr_mode = True";
    await whileOpenIn(opening, path, () =>
      expect(() => NetcdfWriter.open(path)).toThrow(netcdfError('IO', 'open for writing')),
    );
  });

  it('may read a file that we are writing, and may not write to it', () => {
    const created = writerWith('netcdf4', 2);
    const path = scratchPath();
    copyFileSync(created.path, path);
    const updating = NetcdfWriter.open(path);
    const script = `import netCDF4, sys
for path in sys.argv[1:]:
    with netCDF4.Dataset(path) as f: print(f['time'][:], end=' ')
    try: netCDF4.Dataset(path, 'a')
    except OSError: print('refused', end=' ')`;
    expect(python(script, created.path, path)).toBe('[0 1] refused [0 1] refused ');
    for (const out of [created.out, updating]) out.close();
  });
});
