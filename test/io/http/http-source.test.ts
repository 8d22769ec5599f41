import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { NetcdfFile } from '../../../lib/index.js';
import { CORPUS, eachCorpusFile } from '../../support/corpus.js';
import { netcdfError } from '../../support/errors.js';
import { fitSection } from '../../support/naive.js';
import { startNginx } from '../../support/nginx.js';
import { ncdump, python } from '../../support/oracles.js';
import { netcdf, ROOT } from '../../support/processes.js';
import { scratchFolder, scratchPath } from '../../support/scratch.js';

const folder = scratchFolder();
const recordBytes = Number(
  python(
    `import h5py, netCDF4, numpy, sys
with netCDF4.Dataset(sys.argv[1] + '/classic.nc', 'w', format='NETCDF3_CLASSIC') as f:
    f.createDimension('t', None); f.createDimension('y', 40); f.createDimension('x', 12000)
    f.createVariable('before', 'i2', ('t',)); f.createVariable('v', 'i4', ('t', 'y', 'x'))[:] = numpy.arange(5 * 40 * 12000).reshape(5, 40, -1)
with netCDF4.Dataset(sys.argv[1] + '/chunked.nc', 'w') as f:
    f.createDimension('t', None); f.createDimension('y', 360); f.createDimension('x', 720)
    v = f.createVariable('v', 'f4', ('t', 'y', 'x'), zlib=True, complevel=1, chunksizes=(1, 180, 360))
    for t in range(60): v[t] = t + numpy.random.default_rng(t).integers(0, 256, (360, 720)) / 256
chunks = h5py.File(sys.argv[1] + '/chunked.nc')['v'].id
print(sum(chunks.get_chunk_info_by_coord((41, y, x)).size for y in (0, 180) for x in (0, 360)))`,
    folder,
  ),
);
const nginx = await startNginx({ own: folder, corpus: CORPUS, examples: join(ROOT, 'examples') });
afterAll(nginx.stop);

/** Local reading is held to the C library and h5py elsewhere; here the two sources must agree. */
async function contentsOf(location) {
  const file = await NetcdfFile.open(location, { onWarning() {} });
  const named = (attributes) => attributes.map(({ name, values }) => [name, values]);
  const values = ({ storage }) =>
    ArrayBuffer.isView(storage) ? Buffer.from(storage.buffer).toString('base64') : storage;
  const variables = file.variables.map(async (v) => [
    v.fullName,
    v.shape,
    named(v.attributes),
    await v.read().then(values, ({ code }) => code),
  ]);
  return [named(file.globalAttributes), await Promise.all(variables).finally(() => file.close())];
}

for (const kind of ['classic', 'netcdf4']) {
  eachCorpusFile(kind, 'reads through nginx what it reads from the disk', async (path) => {
    expect(await contentsOf(`${nginx.url}/corpus/${kind}/${basename(path)}`)).toEqual(await contentsOf(path));
  });
}

it('reads random views, sections and points of a classic file', async () => {
  const v = (await NetcdfFile.open(`${nginx.url}/own/classic.nc`)).variable('v');
  const local = NetcdfFile.openSync(join(folder, 'classic.nc')).variable('v');
  const views = [
    (a) => a,
    (a) => a.flip(1).transpose(0, 2),
    (a) => a.decimate(1, [true, false, false, true, true]).flip(2),
    (a) => a.decimate(2, 9000),
  ];
  const property = fc.asyncProperty(
    fc.constantFrom(...views),
    fc.array(fc.nat(20_000), { minLength: 9, maxLength: 9 }),
    async (view, draws) => {
      const section = fitSection([...view(v).shape], draws);
      expect(
        Buffer.from((await view(v).read(section)).storage.buffer).equals(
          Buffer.from(view(local).readSync(section).storage.buffer),
        ),
      ).toBe(true);
      const points = draws.flatMap((n) => [n % 5, n % 40, n % 12_000]);
      expect([...(await v.readPoints(points)).storage]).toEqual(
        draws.map((n) => ((n % 5) * 40 + (n % 40)) * 12_000 + (n % 12_000)),
      );
    },
  );
  await fc.assert(property, { numRuns: 40 });
});

describe('traffic', () => {
  const sum = (sizes) => sizes.reduce((total, size) => total + size, 0);

  it('for one record of a large netCDF-4 file is under 10 requests and twice its chunks, opening included', async () => {
    const sizes = await nginx.traffic(async () => {
      const { storage } = await (await NetcdfFile.open(`${nginx.url}/own/chunked.nc`)).variable('v').read('41,:,:');
      expect(storage.every((value) => Math.floor(value) === 41)).toBe(true);
    });
    expect(sizes.length).toBeLessThan(10);
    expect(sum(sizes)).toBeLessThan(2 * recordBytes);
  });

  it('skips what lies between the values of a time series, and is not repeated for its neighbour', async () => {
    const v = (await NetcdfFile.open(`${nginx.url}/own/classic.nc`)).variable('v');
    expect(sum(await nginx.traffic(() => v.read(':,20,100')))).toBeLessThan(100_000);
    expect(await nginx.traffic(() => v.read(':,20,101'))).toEqual([]);
  });
});

it('refuses the synchronous forms, naming the others', async () => {
  const url = new URL(`${nginx.url}/examples/sample.nc`);
  expect(() => NetcdfFile.openSync(url)).toThrow(netcdfError('ASYNC_ONLY', 'await open'));
  const v = (await NetcdfFile.open(url)).variable('pressure');
  for (const read of [() => v.get([0, 0, 0]), () => v.toArray()])
    expect(read).toThrow(netcdfError('ASYNC_ONLY', 'read()'));
  expect([await NetcdfFile.canOpen(url), await NetcdfFile.canOpen(`${nginx.url}/own/absent.nc`)]).toEqual([
    true,
    false,
  ]);
});

it('unpacks a compressed file behind a URL, once', async () => {
  writeFileSync(join(folder, 'classic.nc.gz'), gzipSync(readFileSync(join(folder, 'classic.nc')), { level: 1 }));
  const options = { cacheFolder: scratchFolder() };
  const read = async () =>
    expect((await NetcdfFile.open(`${nginx.url}/own/classic.nc.gz`, options)).variable('v').get([1, 0, 0])).toBe(
      480_000,
    );
  await read();
  expect(await nginx.traffic(read)).toEqual([65_536]);
});

describe('the commands', () => {
  const sample = join(ROOT, 'examples/sample.nc');
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: nginx.certificate };
  const url = `${nginx.secureUrl}/examples/sample.nc?signature=secret`;

  it('take an HTTPS URL', () => {
    expect(netcdf(['dump', url], { env }).stdout).toBe(ncdump(sample));
    const output = scratchPath('sample.nc');
    expect([netcdf(['copy', url, output], { env }).status, ncdump(output)]).toEqual([0, ncdump(sample)]);
    expect(netcdf(['info', url], { env }).stdout).toMatch(/^https:\S*sample.nc: classic/);
    const extract = (location) => netcdf(['extract', location, '-v', 'temperature'], { env }).stdout;
    expect([extract(url), extract(url).split('\n').length]).toEqual([extract(sample), 74]);
  });

  it('refuse a certificate that nobody vouches for', () => {
    const { status, stderr } = netcdf(['dump', url]);
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^netcdf: https:\S*sample.nc: self.signed certificate\n$/),
    ]);
  });
});
