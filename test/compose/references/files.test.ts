import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { createIndex, createIndexSync, MultiArrayImpl, NetcdfDataset, NetcdfWriter } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { startNginx } from '../../support/nginx.js';
import { netcdf } from '../../support/processes.js';
import { startS3 } from '../../support/s3-server.js';
import { scratchFolder } from '../../support/scratch.js';

const QUIET = { onWarning() {} };
const nameOf = (day) => `day ${`${day}`.padStart(5, '0')}.nc`;

/** A file of one day, in which `t` is the day plus a tenth of `x`. It has its own epoch. */
function writeDay(path, day, format: 'classic' | 'netcdf4' = 'classic') {
  const out = NetcdfWriter.create(path, { format, overwrite: true });
  out.addDimension('time', 'unlimited');
  out.addDimension('x', 4);
  const units = `days since ${new Date(Date.UTC(2000, 0, 1 + day)).toISOString().slice(0, 10)}`;
  const time = out.addVariable('time', 'float64', ['time'], { attributes: { units } });
  const storage = format === 'netcdf4' ? { deflate: 1, chunks: [1, 2] } : {};
  const t = out.addVariable('t', 'int16', ['time', 'x'], {
    attributes: { scale_factor: 0.1, add_offset: day },
    ...storage,
  });
  time.copyin([0], new MultiArrayImpl([1], Float64Array.of(0)));
  t.copyin([0, 0], new MultiArrayImpl([1, 4], Int16Array.of(0, 1, 2, 3)));
  out.close();
}

function archive(format: 'classic' | 'netcdf4' = 'classic', output = 'refs.json') {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'data'));
  const day = (n) => join(folder, 'data', nameOf(n));
  for (const n of [0, 1, 2]) writeDay(day(n), n, format);
  const index = join(folder, output);
  mkdirSync(join(index, '..'), { recursive: true });
  return { folder, day, index, result: createIndexSync(join(folder, 'data/*.nc'), index, QUIET) };
}

async function series(location, options = {}, section = ':,0') {
  using dataset = await NetcdfDataset.open(location, { ...QUIET, ...options });
  return [...(await dataset.variable('t').read(section)).storage];
}

it('opens only the files that a query of 10,000 touches', async () => {
  const folder = scratchFolder();
  writeDay(join(folder, 'first'), 0);
  const first = readFileSync(join(folder, 'first'));
  for (let day = 0; day < 10_000; day++) {
    first.write(new Date(Date.UTC(2000, 0, 1 + day)).toISOString().slice(0, 10), first.indexOf('since ') + 6);
    first.writeInt16BE(day, first.length - 8);
    writeFileSync(join(folder, nameOf(day)), first);
  }
  expect(createIndexSync(join(folder, '*.nc'), join(folder, 'refs.json')).files).toBe(10_000);
  const reached = new Set();
  using dataset = await NetcdfDataset.open(join(folder, 'refs.json'), {
    checkLocation: (path) => reached.add(basename(path)),
  });
  const week = dataset.select('t', { time: ['2010-01-01', '2010-01-07'] });
  expect([...reached]).toEqual(['refs.json']);
  const days = [3653, 3654, 3655, 3656, 3657, 3658, 3659];
  expect(days.map((_, step) => Math.round(10 * Number(week.get([step, 0]))))).toEqual(days);
  expect([...reached]).toEqual(['refs.json', ...days.map(nameOf)]);
});

describe.each(['classic', 'netcdf4'] as const)('a %s file that is no longer as it was indexed', (format) => {
  it.each([
    ['rewritten', (path) => writeDay(path, 7, format), netcdfError('IO', /day 00001\.nc.*has changed since/)],
    ['touched', (path) => utimesSync(path, 1e9, 1e9), netcdfError('IO', 'another time')],
    ['cut short', (path) => writeFileSync(path, 'CDF'), netcdfError('IO', 'and has 3')],
    ['removed', (path) => rmSync(path), netcdfError('NOT_FOUND', /day 00001\.nc.*is gone/)],
  ])('fails the reads that need it, if it is %s', async (_, change, error) => {
    const { index, day } = archive(format);
    change(day(1));
    await expect(series(index)).rejects.toEqual(error);
    expect(await series(index, {}, '0:2:2,0')).toEqual([0, 2]);
  });
});

describe('an index that has moved', () => {
  it('finds the files that have moved with it, or been copied with their times', async () => {
    const { folder } = archive();
    const [moved, copied] = [join(scratchFolder(), 'moved'), join(scratchFolder(), 'copied')];
    renameSync(folder, moved);
    cpSync(moved, copied, { recursive: true, preserveTimestamps: true });
    expect([await series(join(moved, 'refs.json')), await series(join(copied, 'refs.json'))]).toEqual([
      [0, 1, 2],
      [0, 1, 2],
    ]);
  });

  it('finds those that have stayed, if it may', async () => {
    const moved = join(scratchFolder(), 'refs.json');
    renameSync(archive().index, moved);
    await expect(series(moved)).rejects.toEqual(netcdfError('NOT_FOUND', 'allowExternalFiles'));
    expect(await series(moved, { allowExternalFiles: true })).toEqual([0, 1, 2]);
  });
});

describe('the policy', () => {
  it('keeps an index to its folder unless the caller allows more', async () => {
    const { index, result } = archive('classic', 'elsewhere/refs.json');
    expect(result).toEqual({ files: 3, hasExternalFiles: true });
    await expect(series(index)).rejects.toEqual(netcdfError('UNSUPPORTED', 'allowExternalFiles'));
    expect(await series(index, { allowExternalFiles: true })).toEqual([0, 1, 2]);
  });

  it('holds for files beside the index too', async () => {
    const { index, day } = archive();
    await expect(series(index, { allowExternalFiles: false })).rejects.toEqual(netcdfError('UNSUPPORTED'));
    await expect(series(index, { checkLocation: (path) => path !== day(2) })).rejects.toEqual(
      netcdfError('NOT_FOUND', 'not allowed'),
    );
  });

  it('is named by the commands', () => {
    const cwd = archive().folder;
    mkdirSync(join(cwd, 'out'));
    expect(netcdf(['index', 'data/*.nc', '-o', 'out/refs.json'], { cwd }).stderr).toMatch(
      /read it with --allow-external-files/,
    );
    const extract = ['extract', 'out/refs.json', '-v', 't', '--sel', 'time=2000-01-02', '--isel', 'x=0'];
    expect(netcdf(extract, { cwd }).stderr).toMatch(/allow that with --allow-external-files/);
    expect(netcdf([...extract, '--allow-external-files'], { cwd }).stdout).toMatch(/2000-01-02T00:00:00Z,0,1\n$/);
  });
});

describe('an index that another program has written again', () => {
  const rewritten = (change) => {
    const { index, ...rest } = archive();
    const set = JSON.parse(readFileSync(index, 'utf8'));
    change(set.refs, rest);
    writeFileSync(index, JSON.stringify(set, undefined, 2));
    return { index, ...rest };
  };

  it('is read as before, with its files checked', async () => {
    const { index, day } = rewritten(() => {});
    expect(await series(index)).toEqual([0, 1, 2]);
    utimesSync(day(1), 1e9, 1e9);
    await expect(series(index)).rejects.toEqual(netcdfError('IO', 'has changed'));
  });

  it('follows its references as they are now', async () => {
    const { index } = rewritten((refs) => refs['t/files/1.0'].splice(0, 1, join(scratchFolder(), 'other.nc')));
    await expect(series(index)).rejects.toEqual(netcdfError('UNSUPPORTED', 'other.nc'));
  });

  it('is read as Zarr once its arrays have been edited', () => {
    const { index } = rewritten((refs) => Object.assign(refs, { '.zattrs': '{"title":"Mine"}' }));
    using dataset = NetcdfDataset.openSync(index, QUIET);
    expect([dataset.findGlobalAttribute('title').text, dataset.warnings]).toEqual([
      'Mine',
      [expect.stringContaining('edited')],
    ]);
  });
});

describe('the output', () => {
  it('is compressed if its name says so', async () => {
    const { index } = archive('classic', 'refs.json.gz');
    expect(JSON.parse(gunzipSync(readFileSync(index)).toString()).version).toBe(1);
    expect(await series(index, { cacheFolder: scratchFolder() })).toEqual([0, 1, 2]);
  });

  it('replaces nothing unasked, and never an input', async () => {
    const { index, day, folder } = archive();
    await expect(createIndex(day(0), index)).rejects.toEqual(netcdfError('ALREADY_EXISTS'));
    await expect(createIndex(day(0), day(1), { overwrite: true })).rejects.toEqual(netcdfError('UNSUPPORTED', 'JSON'));
    renameSync(day(0), join(folder, 'plain'));
    await expect(createIndex(join(folder, 'plain'), join(folder, 'plain'), { overwrite: true })).rejects.toEqual(
      netcdfError('INVALID_ARGUMENT', 'replace the input'),
    );
  });

  it('does not appear if the work fails or is given up', async () => {
    const { day, folder } = archive();
    const [input, output] = [join(folder, 'data/*.nc'), join(scratchFolder(), 'refs.json')];
    const controller = new AbortController();
    const checkLocation = (path) => void (path === day(2) && controller.abort());
    await expect(createIndex(input, output, { signal: controller.signal, checkLocation })).rejects.toEqual(
      netcdfError('ABORTED'),
    );
    writeFileSync(day(1), readFileSync(day(1)).subarray(0, -4));
    await expect(createIndex(input, output, QUIET)).rejects.toEqual(netcdfError('TRUNCATED', 'day 00001.nc'));
    expect([existsSync(output), readdirSync(join(output, '..'))]).toEqual([false, []]);
  });

  it('refers to no range of a compressed file', async () => {
    const { day, folder, index } = archive();
    writeFileSync(day(1), gzipSync(readFileSync(day(1))));
    const options = { ...QUIET, cacheFolder: scratchFolder() };
    vi.stubEnv('NETCDF_CACHE_FOLDER', options.cacheFolder);
    await createIndex(join(folder, 'data/*.nc'), index, { ...QUIET, overwrite: true }).finally(() =>
      vi.unstubAllEnvs(),
    );
    expect(JSON.parse(readFileSync(index, 'utf8')).refs['t/files/2.0']).toBeUndefined();
    expect(await series(index, options)).toEqual([0, 1, 2]);
  });
});

describe('files on a server', () => {
  const served = archive('netcdf4');
  let nginx;
  beforeAll(async () => {
    nginx = await startNginx({ served: served.folder });
  });
  afterAll(() => nginx.stop());

  it('are found beside an index that has been put there with them', async () => {
    expect(await series(`${nginx.url}/served/refs.json`)).toEqual([0, 1, 2]);
  });

  it('take one request each, lose their secrets, and are refused once they have changed', async () => {
    const index = join(scratchFolder(), 'refs.json');
    const urlOf = (day) =>
      `${nginx.url.replace('//', '//me:secret@')}/served/data/${encodeURI(nameOf(day))}?sv=1&sig=secret`;
    await createIndex([0, 1, 2].map(urlOf), index, QUIET);
    expect(readFileSync(index, 'utf8')).not.toContain('secret');
    const allowed = { allowExternalFiles: true };
    await expect(series(index)).rejects.toEqual(netcdfError('UNSUPPORTED', 'allowExternalFiles'));
    expect(await nginx.traffic(async () => expect(await series(index, allowed, ':,:')).toHaveLength(12))).toHaveLength(
      3,
    );
    using dataset = NetcdfDataset.openSync(index, allowed);
    expect([...dataset.variable('time').toArray()]).toEqual([0, 1, 2]);
    expect(() => dataset.variable('t').toArray()).toThrow(netcdfError('ASYNC_ONLY'));
    utimesSync(served.day(1), 1e9, 1e9);
    await expect(series(index, allowed)).rejects.toEqual(netcdfError('IO', 'another ETag'));
    rmSync(served.day(1));
    await expect(series(index, allowed)).rejects.toEqual(netcdfError('NOT_FOUND', '00001.nc'));
  });

  it('may be a glob in a bucket', async () => {
    const s3 = await startS3();
    try {
      for (const [name, value] of Object.entries<string>(s3.env)) vi.stubEnv(name, value);
      const { folder, index, day } = archive();
      s3.putFolder('bucket', 'data', join(folder, 'data'));
      await createIndex('s3://bucket/data/*.nc', index, { ...QUIET, overwrite: true });
      expect(await series(index, { allowExternalFiles: true })).toEqual([0, 1, 2]);
      const result = await createIndex('s3://bucket/data/*.nc', 's3://bucket/refs.json', QUIET);
      expect([result.hasExternalFiles, await series('s3://bucket/refs.json')]).toEqual([false, [0, 1, 2]]);
      s3.put('bucket', `data/${nameOf(1)}`, readFileSync(day(2)));
      await expect(series(index, { allowExternalFiles: true })).rejects.toEqual(netcdfError('IO', 'another ETag'));
    } finally {
      vi.unstubAllEnvs();
      await s3.stop();
    }
  });
});
