import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { NetcdfFile, NetcdfWriter } from '../../../../lib/index.js';
import { FileHandle } from '../../../../lib/io/local/file-handle.js';
import { netcdfError } from '../../../support/errors.js';
import { ncdump } from '../../../support/oracles.js';
import { scratchFolder, scratchPath } from '../../../support/scratch.js';
import { VIEW } from './h5py-view.js';
import { PythonSession } from './python-session.js';

const RECORDS = 70;
const python = new PythonSession();
afterAll(() => python.close());
afterEach(() => vi.restoreAllMocks());

const MAKERS = {
  'the C library': `with netCDF4.Dataset(path, 'w') as f:
    f.createDimension('time'); f.createDimension('x', 4)
    f.createVariable('time', 'f8', 'time', fill_value=-1)[:] = range(${RECORDS})
    f.createVariable('v', 'i4', ('time', 'x'), chunksizes=(1, 2), fill_value=-1)[:] = numpy.ones((${RECORDS}, 4))
    f.createVariable('mask', 'i1', 'x')[:] = 1`,
  "h5py's newest format": `with h5py.File(path, 'w', libver='latest', userblock_size=512) as f:
    f.create_dataset('time', data=numpy.arange(${RECORDS}.), maxshape=(None,), chunks=(512,), fillvalue=-1)
    f.create_dataset('v', data=numpy.ones((${RECORDS}, 4), 'i4'), maxshape=(None, 4), chunks=(1, 2), fillvalue=-1, compression=1)
    f['mask'] = numpy.ones(4, 'i1')
    f.attrs['link'] = f['v'].ref`,
};

const append = (out: NetcdfWriter, value: number) => {
  const at = out.variable('v').shape[0];
  out.variable('time').set([at], value);
  out.variable('v').writeSync(`${at},:`, new Int32Array(4).fill(value));
};

/** The first is the first change of the file. The second finds spare blocks, and writes into them. */
const UPDATES = [
  {
    name: 'a change of everything',
    earlierAppends: 0,
    change(out: NetcdfWriter) {
      append(out, 99);
      out.variable('v').set([3, 3], 5);
      out.variable('mask').set([1], 0);
      out.addAttribute('history', 'changed');
      out.addAttribute('units', 'K', { owner: 'v' });
      out.renameVariable('mask', 'land');
      out.addGroup('more');
      out.addVariable('more/label', 'string').set([], 'text');
    },
  },
  { name: 'a later append', earlierAppends: 4, change: (out: NetcdfWriter) => append(out, 99) },
];

function update(path: string, change: (out: NetcdfWriter) => void): void {
  const out = NetcdfWriter.open(path);
  try {
    change(out);
    out.close();
  } finally {
    out.abort();
  }
}

function ourView(path: string) {
  const file = NetcdfFile.openSync(path, { onWarning: expect.unreachable });
  const view = file.variables.map((one) => [one.fullName, one.attributes.length, [...one.toArray()]]);
  file.close();
  return JSON.stringify(view);
}

describe.each(Object.entries(MAKERS))('a file of %s', (_, making) => {
  const made = scratchPath();
  beforeAll(() => python.run(`${VIEW}\nimport netCDF4\npath = '${made}'\n${making}`));

  describe.each(UPDATES)('during $name', ({ earlierAppends, change }) => {
    const start = () => {
      const path = scratchPath();
      copyFileSync(made, path);
      for (let n = 0; n < earlierAppends; n++) update(path, (out) => append(out, n));
      return path;
    };

    it('is the old one after every write but the last, and later writers find nothing of the attempt', async () => {
      const path = start();
      const states = [readFileSync(path)];
      const { writeSync } = FileHandle.prototype;
      vi.spyOn(FileHandle.prototype, 'writeSync').mockImplementation(function (this: FileHandle, bytes, position) {
        // A kill can also come between the pages of one write.
        for (const length of bytes.length > 4096 ? [bytes.length >>> 1, bytes.length] : [bytes.length]) {
          writeSync.call(this, bytes.subarray(0, length), position);
          states.push(readFileSync(path));
        }
      });
      update(path, change);
      vi.restoreAllMocks();
      const paths = states.map((bytes) => {
        const copy = join(scratchFolder(), 'test.nc');
        writeFileSync(copy, bytes);
        return copy;
      });
      const isOld = paths.map((_, n) => n < paths.length - 1);
      const asOld = <T>(views: T[]) => views.map((view) => view === views[0]);
      expect(paths.length).toBeGreaterThan(3);
      expect(asOld(paths.map(ourView))).toEqual(isOld);
      expect(asOld(paths.map((one) => ncdump(one)))).toEqual(isOld);
      expect(asOld(await python.run(`result = [repr(view_of(p)) for p in ${JSON.stringify(paths)}]`))).toEqual(isOld);

      const cut = paths.slice(0, -1);
      const forUs = cut.map((one) => `${one}.copy`);
      for (const [n, one] of cut.entries()) {
        copyFileSync(one, forUs[n]);
        update(forUs[n], (out) => {
          out.extendDimension(out.variable('v').dimensions[0], RECORDS + earlierAppends + 1);
          append(out, 7);
        });
      }
      const tails = await python.run(`for p in ${JSON.stringify(cut)}:
    with h5py.File(p, 'r+') as f:
        for name in 'time', 'v':
            f[name].resize(len(f[name]) + 2, 0)
            f[name][-1] = 7
result = []
for p in ${JSON.stringify([...cut, ...forUs])}:
    with h5py.File(p) as f: result.append([len(f['v']), *f['time'][-2:].tolist(), *f['v'][-2:, 3].tolist()])`);
      expect(tails).toEqual([...cut, ...forUs].map(() => [RECORDS + earlierAppends + 2, -1, 7, -1, 7]));
    });

    it('is the old one if the disk is full at any write', async () => {
      const paths: string[] = [];
      const { writeSync } = FileHandle.prototype;
      for (let allowed = 0, hasFailed = true; hasFailed; allowed++) {
        const path = start();
        const before = readFileSync(path);
        let left = allowed;
        hasFailed = false;
        vi.spyOn(FileHandle.prototype, 'writeSync').mockImplementation(function (this: FileHandle, bytes, position) {
          if (left-- > 0) return writeSync.call(this, bytes, position);
          hasFailed = true;
          throw Object.assign(new Error('ENOSPC: no space left on device, write'), {
            code: 'ENOSPC',
            syscall: 'write',
          });
        });
        let error: unknown;
        try {
          update(path, change);
        } catch (thrown) {
          error = thrown;
        }
        vi.restoreAllMocks();
        expect(error).toEqual(hasFailed ? netcdfError('IO', path) : undefined);
        expect(readdirSync(dirname(path))).toEqual(['test.nc']);
        if (hasFailed) paths.push(path);
        if (allowed === 0) expect(readFileSync(path).equals(before)).toBe(true);
      }
      expect(new Set(paths.map(ourView)).size).toBe(1);
      expect(await python.run(`result = len({repr(view_of(p)) for p in ${JSON.stringify(paths)}})`)).toBe(1);
    });
  });
});
