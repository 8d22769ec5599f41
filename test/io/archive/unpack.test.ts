import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NetcdfError, NetcdfFile, NetcdfWriter } from '../../../lib/index.js';
import { uncompress } from '../../../lib/io/archive/lzw.js';
import { describeFile } from '../../support/describe.js';
import { netcdfError } from '../../support/errors.js';
import { describeWithC } from '../../support/netcdf-c.js';
import { ncgen, python, runTool } from '../../support/oracles.js';
import { CLI } from '../../support/processes.js';
import { scratchFolder, scratchPath } from '../../support/scratch.js';

const plain = scratchPath('data.nc');
python(
  `import netCDF4, numpy, sys
with netCDF4.Dataset(sys.argv[1], 'w', format='NETCDF3_CLASSIC') as f:
    f.createDimension('n', 600000)
    f.createVariable('noise', 'i2', ('n',))[:] = numpy.random.default_rng(1).integers(0, 3000, 600000)
    f.createVariable('fill', 'f4', ('n',))`,
  plain,
);
const bytes = readFileSync(plain);
const [expected] = describeWithC([plain]);

const through = (tool, input, ...args) => runTool(tool, ['-c', ...args], { input });
const halves = (compress) => Buffer.concat([compress(bytes.subarray(0, 1000)), compress(bytes.subarray(1000))]);
const zipOf = (...args) => runTool('zip', ['-qj', '-', ...args]);
const ARCHIVES = {
  gz: halves((part) => through('gzip', part, '-1')),
  bz2: halves((part) => through('bzip2', part)),
  Z: through('compress', bytes),
  zip: zipOf(plain),
};

function saved(name, contents) {
  const path = scratchPath(name);
  writeFileSync(path, contents);
  return path;
}
const copiesIn = (folder) => readdirSync(folder).filter((name) => name !== 'lock');
const small = (value) =>
  gzipSync(readFileSync(ncgen(`netcdf x { variables: int v; data: v = ${value}; }`)), { level: 0 });

describe.each(Object.keys(ARCHIVES))('a .%s file', (extension) => {
  it('reads as the file inside it, in both forms of open', async () => {
    const path = saved(`data.nc.${extension}`, ARCHIVES[extension]);
    for (const open of [NetcdfFile.open, NetcdfFile.openSync]) {
      const file = await open(path, { cacheFolder: scratchFolder() });
      expect([file.location, describeFile(file)]).toEqual([path, expected]);
    }
  });

  it('is refused past the limit, and leaves nothing behind', async () => {
    const options = { cacheFolder: scratchFolder(), maxUnpackedBytes: 2e6 };
    const path = saved(`data.${extension}`, ARCHIVES[extension]);
    await expect(NetcdfFile.open(path, options)).rejects.toThrow(netcdfError('TOO_LARGE', path));
    expect(copiesIn(options.cacheFolder)).toEqual([]);
  });

  it('gives no invented values when it is cut short or damaged', async () => {
    const whole = ARCHIVES[extension];
    const flipped = Buffer.from(whole).fill(0xff, 5000, 5008);
    for (const contents of [whole.subarray(0, whole.length >> 1), flipped]) {
      const reading = NetcdfFile.open(saved(`data.${extension}`, contents), {
        cacheFolder: scratchFolder(),
        onWarning() {},
      }).then(describeFile);
      await expect(reading).rejects.toThrow(
        expect.objectContaining({ code: expect.stringMatching(/CORRUPT|TRUNCATED/) }),
      );
    }
  });
});

it('goes by what the bytes are, and reports the failure of a synchronous open', () => {
  const options = { cacheFolder: scratchFolder() };
  for (const path of [
    saved('a.nc', small(3)),
    saved('a.gzip', small(3)),
    saved('a.gz', readFileSync(ncgen('netcdf x { variables: int v; data: v = 3; }'))),
  ]) {
    expect(NetcdfFile.openSync(path, options).variable('v').get([])).toBe(3);
  }
  expect(() => NetcdfFile.openSync(saved('cut.gz', small(3).subarray(0, 40)), options)).toThrow(
    netcdfError('TRUNCATED', 'cut.gz'),
  );
});

it('takes the one netCDF file of a zip, or the one that is named', async () => {
  const [readme, other] = [saved('README', 'hello'), ncgen('netcdf x { variables: int v; }')];
  const options = { cacheFolder: scratchFolder() };
  expect((await NetcdfFile.open(saved('a.zip', zipOf(readme, other)), options)).variables.length).toBe(1);
  const several = saved('b.zip', zipOf('-0', plain, other));
  await expect(NetcdfFile.open(several, options)).rejects.toThrow(
    netcdfError('INVALID_ARGUMENT', '"data.nc", "test.nc"'),
  );
  expect(describeFile(await NetcdfFile.open(several, { ...options, zipEntry: 'data.nc' }))).toEqual(expected);
});

describe('the disk cache', () => {
  it('unpacks once for several processes', async () => {
    const path = saved('data.nc.bz2', ARCHIVES.bz2);
    const folder = scratchFolder();
    const env = { ...process.env, NETCDF_CACHE_FOLDER: folder };
    await Promise.all([1, 2, 3].map(() => promisify(execFile)(process.execPath, [CLI, 'info', path], { env })));
    const identities = () => copiesIn(folder).map((name) => statSync(join(folder, name)).ino);
    const before = identities();
    expect(describeFile(NetcdfFile.openSync(path, { cacheFolder: folder }))).toEqual(expected);
    expect([before.length, identities(), readdirSync(dirname(path))]).toEqual([1, before, ['data.nc.bz2']]);
  });

  it('notices a stale copy, even at the same size and date', async () => {
    const options = { cacheFolder: scratchFolder() };
    const [path, next] = [saved('a.nc.gz', small(1)), small(2)];
    utimesSync(path, 1000, 1000);
    const file = await NetcdfFile.open(path, options);
    expect(file.sync()).toBe(false);
    writeFileSync(path, next);
    utimesSync(path, 1000, 1000);
    expect((await NetcdfFile.open(path, options)).variable('v').get([])).toBe(2);
    expect([file.sync(), file.variable('v').get([]), copiesIn(options.cacheFolder).length]).toEqual([true, 2, 1]);
  });

  it('stays within its size, spares other files, and leaves open copies readable', async () => {
    const options = { cacheFolder: scratchFolder(), maxCacheBytes: 150 };
    writeFileSync(join(options.cacheFolder, 'notes.txt'), 'x'.repeat(1000));
    const files = [];
    for (const value of [1, 2, 3, 4]) files.push(await NetcdfFile.open(saved('a.gz', small(value)), options));
    expect(copiesIn(options.cacheFolder).length).toBe(3);
    expect(files.map((file) => file.variable('v').get([]))).toEqual([1, 2, 3, 4]);
  });
});

describe('the .Z decoder', () => {
  async function decoded(input, pieceLength) {
    const pieces = Array.from({ length: Math.ceil(input.length / pieceLength) }, (_, n) =>
      input.subarray(n * pieceLength, (n + 1) * pieceLength),
    );
    const output = [];
    for await (const piece of uncompress(pieces)) output.push(piece);
    return Buffer.concat(output);
  }

  it.each([10, 12, 16])('undoes compress with codes of up to %i bits, however the input is cut', async (bits) => {
    const original = bytes.subarray(900_000, 1_400_000);
    expect(
      (await decoded(through('compress', original, '-f', '-b', `${bits}`), bits === 10 ? 7 : 50_001)).equals(original),
    ).toBe(true);
  });

  it('gives bytes or a NetcdfError, whatever changes', async () => {
    const original = through('compress', Buffer.from('abracadabra '.repeat(400)));
    const property = fc.asyncProperty(fc.nat(original.length - 1), fc.nat(255), async (at, byte) => {
      const outcome = await decoded(Buffer.from(original).fill(byte, at, at + 1), 64).catch((error) => error);
      expect(outcome instanceof NetcdfError || outcome instanceof Buffer).toBe(true);
    });
    await fc.assert(property, { numRuns: 150 });
  });
});

it.each(['data.nc.gz', 'data.nc'])('refuses to update the gzip file %s, and leaves it as it was', (name) => {
  const [path, packed] = [scratchPath(name), gzipSync(bytes)];
  writeFileSync(path, packed);
  expect(() => NetcdfWriter.open(path)).toThrow(netcdfError('READ_ONLY', 'unpack it first'));
  expect(readFileSync(path).equals(packed)).toBe(true);
});

it('takes zeros after bzip2 data as padding, unless more follows', async () => {
  const opened = (...parts) => {
    const path = scratchPath('data.nc.bz2');
    writeFileSync(path, Buffer.concat([through('bzip2', bytes), Buffer.alloc(512), ...parts]));
    return NetcdfFile.open(path, { cacheFolder: scratchFolder() });
  };
  const file = await opened();
  expect(file.variable('noise').shape).toEqual([600000]);
  file.close();
  await expect(opened(Buffer.from('BZh9'))).rejects.toEqual(netcdfError('CORRUPT', 'gap'));
});

it('takes the last of two files with one name, and a file named like the metadata of macOS if there is no other', async () => {
  const folder = scratchFolder();
  const archives = [
    { 'a.nc': [0, 1] },
    { '._a.nc': [1] },
    { '._a.nc': [1], 'notes.txt': [0] },
    { '._a.nc': [0], 'a.nc': [1] },
    { '._a': [0], a: [1] },
  ];
  python(
    `import json, sys, warnings, zipfile
warnings.simplefilter('ignore')
for n, files in enumerate(json.loads(sys.argv[3])):
    with zipfile.ZipFile(f'{sys.argv[1]}/{n}.zip', 'w') as z:
        for name, kinds in files.items():
            for is_data in kinds: z.writestr(name, open(sys.argv[2], 'rb').read() if is_data else b'other')`,
    folder,
    ncgen('netcdf x { variables: int v; data: v = 7; }'),
    JSON.stringify(archives),
  );
  for (const [n, files] of archives.entries()) {
    for (const zipEntry of [undefined, Object.keys(files).find((name) => files[name].includes(1))]) {
      const file = await NetcdfFile.open(join(folder, `${n}.zip`), { cacheFolder: folder, zipEntry });
      expect(file.variable('v').get([])).toBe(7);
      file.close();
    }
  }
});
