import { readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createIndex, FileCache, NetcdfDataset, NetcdfFile } from '../../../lib/index.js';
import { run } from '../../../lib/steps.js';
import { netcdfError } from '../../support/errors.js';
import { ncdump, ncgen } from '../../support/oracles.js';
import { KEYS, s3Error } from '../../support/s3-server.js';
import { scratchPath } from '../../support/scratch.js';
import { inputAt, serverOf } from '../stores.js';
import { day, netcdfAside, setEnvironment, useS3, valuesAt } from './setup.js';

const s3 = await useS3();
const ODD_NAMES = [
  'a b',
  'a+b',
  'a%20b',
  '100%',
  'why?',
  'no#1',
  'é 雪 🌧',
  "it's (1)*!",
  'a&b=<c>',
  'a\\b',
  'a@b:c',
  '[1]',
];
const long = readFileSync(ncgen('netcdf long { dimensions: x = 500000; variables: int v(x); data: v = 7, 8; }'));
const ncml = (inner, attributes = '') =>
  `<netcdf xmlns="http://www.unidata.ucar.edu/namespaces/netcdf/ncml-2.2" ${attributes}>${inner}</netcdf>`;
const scanOf = (attributes) =>
  ncml(`<aggregation type="joinExisting" dimName="time"><scan ${attributes}/></aggregation>`);

describe('an object', () => {
  it('is read in signed ranges', async () => {
    s3.put('data', 'long.nc', long);
    const file = await NetcdfFile.open('s3://data/long.nc');
    expect([...(await file.variable('v').read('0:1')).storage]).toEqual([7, 8]);
    expect([...(await file.variable('v').read('400000')).storage]).toEqual([-2147483647]);
    expect(file.location).toBe('s3://data/long.nc');
    file.close();
    expect(s3.requests.map(({ headers, accessKeyId }) => [Boolean(headers.range), accessKeyId])).toEqual(
      Array(2).fill([true, KEYS.accessKeyId]),
    );
  });

  it('is dumped as ncdump dumps it', async () => {
    const path = scratchPath('a b.nc');
    writeFileSync(path, s3.put('data', 'x/a b.nc', day(3)).data);
    expect(await netcdfAside(['dump', 's3://data/x/a b.nc'])).toMatchObject({ status: 0, stdout: ncdump(path) });
  });

  it('has the key that is written, with nothing unescaped', async () => {
    ODD_NAMES.forEach((name, n) => void s3.put('data', `${name}//${name}.nc`, day(n)));
    for (const [n, name] of ODD_NAMES.entries()) {
      const location = `s3://data/${name}//${name}.nc`;
      expect(await valuesAt(location)).toEqual([10 * n]);
      await expect(NetcdfFile.open(`${location}x`)).rejects.toEqual(netcdfError('NOT_FOUND', `${location}x: `));
    }
    expect(await valuesAt(new URL('s3://data/é 雪 🌧//é 雪 🌧.nc'))).toEqual([60]);
    expect(await valuesAt('S3://data/a b//a b.nc')).toEqual([0]);
  });

  it('may not change while it is open', async () => {
    s3.put('data', 'long.nc', long);
    const file = await NetcdfFile.open('s3://data/long.nc');
    s3.put('data', 'long.nc', Buffer.from(long).fill(1, 1000));
    await expect(file.variable('v').read('400000')).rejects.toEqual(netcdfError('IO', 'changed on the server'));
    file.close();
  });

  it.each([
    ['s3://data/none.nc', 'NOT_FOUND', 'no such object'],
    ['s3://none/a.nc', 'NOT_FOUND', 'no such bucket'],
    ['s3://data/', 'NOT_FOUND', 'names a folder'],
    ['s3://data/empty.nc', 'UNKNOWN_FORMAT', 'empty'],
    ['s3://data/x/../a.nc', 'INVALID_ARGUMENT', 'cannot be requested'],
    ['s3:///a.nc', 'INVALID_ARGUMENT', 'not the name of a bucket'],
    ['s3://id:se/cret@data/a.nc', 'INVALID_ARGUMENT', /^s3:\/\/data\/a.nc: only the name of a bucket/],
  ])('at %s is refused', async (location, code, message) => {
    s3.put('data', 'empty.nc', '');
    const cacheFolder = scratchPath('cache');
    await expect(NetcdfFile.open(location, { cacheFolder })).rejects.toEqual(netcdfError(code, message));
  });

  it('is opened anew by a cache once it has changed', async () => {
    const cache = new FileCache();
    for (const value of [1, 1, 2]) {
      s3.put('data', 'a?.nc', day(0, value));
      const file = await cache.acquire('s3://data/a?.nc');
      expect([...(await file.variable('v').read()).storage]).toEqual([value]);
      file.close();
    }
    expect([cache.hits, cache.misses]).toEqual([1, 2]);
    cache.disable();
  });

  it('cannot be opened blocking', () => {
    for (const location of ['s3://data/a.nc', 's3://data/*.nc'])
      expect(() => NetcdfDataset.openSync(location)).toThrow(netcdfError('ASYNC_ONLY', 'await open()'));
  });
});

describe('a faulty server', () => {
  it.each([
    ['SlowDown', s3Error(503, 'SlowDown')],
    ['an internal error', s3Error(500, 'InternalError')],
    ['RequestTimeout, which is a 400', s3Error(400, 'RequestTimeout')],
    ["a gateway's page", { status: 502, body: '<html><p>' }],
    ['a broken connection', 'drop'],
  ])('is asked again after %s', async (_, reply) => {
    s3.put('data', 'a.nc', day(1));
    s3.failNext(1, 'GetObject', reply);
    expect(await valuesAt('s3://data/a.nc')).toEqual([10]);
    expect(s3.requests).toHaveLength(2);
  });

  it('is given up', async () => {
    s3.fault = () => s3Error(503, 'SlowDown');
    await expect(valuesAt('s3://data/a.nc', { retries: 1 })).rejects.toEqual(
      netcdfError('IO', 's3://data/a.nc: the server answered HTTP 503 SlowDown, in each of 2 attempts'),
    );
    expect(s3.requests).toHaveLength(2);
  });

  it("is followed to the bucket's region, once", async () => {
    s3.addBucket('far', { region: 'eu-west-3' });
    s3.put('far', 'a.nc', day(1));
    for (let n = 0; n < 2; n++) expect(await valuesAt('s3://far/a.nc')).toEqual([10]);
    expect(s3.requests.map(({ headers }) => headers.authorization.split('/')[2])).toEqual([
      ...['us-east-1', 'eu-west-3', 'eu-west-3'],
    ]);
  });

  it('names a region in a redirect, and is never followed to another host', async () => {
    const other = await serverOf((_, response) => response.end());
    s3.addBucket('moved', { region: 'ap-south-1' });
    s3.put('moved', 'a.nc', day(1));
    const headers = { 'x-amz-bucket-region': 'ap-south-1', location: other.url };
    s3.failNext(1, 'GetObject', s3Error(301, 'PermanentRedirect', {}, headers));
    expect(await valuesAt('s3://moved/a.nc')).toEqual([10]);
    s3.fault = () => s3Error(307, 'TemporaryRedirect', {}, headers);
    await expect(valuesAt('s3://moved/a.nc')).rejects.toEqual(netcdfError('IO', '307 TemporaryRedirect'));
    expect(other.requests).toEqual([]);
  });

  it('has a wrong clock explained', async () => {
    s3.fault = () => s3Error(403, 'RequestTimeTooSkewed', { ServerTime: new Date(Date.now() - 7.2e6).toISOString() });
    await expect(valuesAt('s3://data/a.nc')).rejects.toEqual(netcdfError('IO', 'clock is 120 minutes ahead of'));
  });
});

describe('a folder', () => {
  it('reads and lists any keys, over many pages', async () => {
    s3.pageSize = 2;
    const name = fc.oneof(fc.constantFrom(...ODD_NAMES), fc.string({ unit: 'binary', minLength: 1, maxLength: 4 }));
    const names = fc.uniqueArray(
      name.filter((text) => !/[/\\\0]|^\.\.?$|^file:/.test(text)),
      { maxLength: 6 },
    );
    const property = fc.asyncProperty(names, async (keys) => {
      s3.addBucket('data');
      s3.put('data', 'a #?b/', '');
      s3.put('data', 'a #?b.txt', 'beside it');
      for (const key of keys) for (const path of [key, `${key}/${key}`]) s3.put('data', `a #?b/${path}`, path);
      const { storage } = await inputAt('s3://data/a #?b');
      expect(await run(storage.list())).toEqual(keys.flatMap((key) => [key, `${key}/`]).sort());
      for (const key of keys) {
        expect(await run(storage.list(key))).toEqual([key]);
        expect(`${Buffer.from(await run(storage.read(`${key}/${key}`)))}`).toBe(`${key}/${key}`);
      }
    });
    await fc.assert(property, { numRuns: 15 });
  });

  it('lists full pages', async () => {
    const names = Array.from({ length: 1100 }, (_, n) => `${1000 + n} <Contents>`);
    for (const name of names) s3.put('data', name, '');
    expect(await run((await inputAt('s3://data')).storage.list())).toEqual(names);
  });

  it('is found behind an empty object of its name', async () => {
    s3.put('data', 'store', '');
    expect((await inputAt('s3://data/store', { cacheFolder: scratchPath('cache') })).kind).toBe('folder');
  });

  it('takes only a missing key for absent', async () => {
    const { storage } = await inputAt('s3://data/store/', { retries: 0, timeout: 300 });
    expect(await run(storage.read('0.0'))).toBeUndefined();
    for (const [reply, code, message] of [
      [s3Error(404, 'NoSuchBucket'), 'NOT_FOUND', 'no such bucket'],
      [s3Error(403, 'AccessDenied'), 'IO', 'HTTP 403 AccessDenied'],
      [s3Error(403, 'InvalidObjectState'), 'IO', 'must be restored'],
      [new Promise(() => {}), 'IO', 'silent'],
    ]) {
      s3.fault = () => reply;
      await expect(run(storage.read('0.0'))).rejects.toEqual(
        netcdfError(code, RegExp(`^s3://data/store/0.0: .*${message}`)),
      );
    }
  });

  it.each([
    ['<ListBucketResult><IsTruncated>true</IsTruncated></ListBucketResult>', 'does not go on'],
    ['<ListBucketResult><Contents><Key>other</Key></Contents></ListBucketResult>', 'not asked for'],
    ['<ListBucketResult><Contents><Key>store/a', 'did not answer with'],
    ['<html>Welcome</html>', 'did not answer with'],
  ])('is not listed from %s', async (body, message) => {
    const { storage } = await inputAt('s3://data/store/', { retries: 0 });
    s3.fault = () => ({ body });
    await expect(run(storage.list())).rejects.toEqual(netcdfError('IO', message));
  });

  it('is listed by a server that knows only markers', async () => {
    const { storage } = await inputAt('s3://data/');
    const page = (key, more) =>
      `<ListBucketResult><IsTruncated>${more}</IsTruncated><Contents><Key>${key}</Key></Contents></ListBucketResult>`;
    s3.fault = ({ query }) => ({ body: query.get('marker') === 'a+%41' ? page('b', false) : page('a+%41', true) });
    expect(await run(storage.list())).toEqual(['a+%41', 'b']);
  });
});

describe('many objects', () => {
  const keys = [
    '2020/01/a.nc',
    '2020/02/a.nc',
    '2020/b.nc',
    '2021/01/a.nc',
    '2021/c d+.nc',
    'top.nc',
    '2020/.x.nc',
    '2020/x.txt',
  ];
  const fill = () => keys.forEach((key, n) => void s3.put('data', `era/${key}`, day(n, n)));

  it.each([
    ['era/**/*.nc', [0, 1, 2, 3, 4, 5]],
    ['era/202?/*.nc', [2, 4]],
    ['era/*/01/a.nc', [0, 3]],
    ['era/{2020/02/*,top}.nc', [1, 5]],
    ['era/2021/c d+*', [4]],
    ['era/2020/0[!1]/**', [1]],
  ])('are joined by %s', async (pattern, values) => {
    fill();
    s3.pageSize = 2;
    expect(await valuesAt(`s3://data/${pattern}`)).toEqual(values);
  });

  it('are listed only where the pattern can match', async () => {
    fill();
    await valuesAt('s3://data/era/2020/0*/a.nc');
    const listings = s3.requests.filter(({ action }) => action === 'ListObjects');
    expect(listings.map(({ query }) => query.get('prefix')).sort()).toEqual([
      'era/2020/0',
      'era/2020/01/a.nc',
      'era/2020/02/a.nc',
    ]);
    await expect(valuesAt('s3://data/era/*.grib')).rejects.toEqual(netcdfError('NOT_FOUND', 'no file matches'));
  });

  it('keep their odd names in a join, beside local files', async () => {
    ODD_NAMES.forEach((name, n) => void s3.put('data', `odd/${name}.nc`, day(n, n)));
    const path = scratchPath();
    writeFileSync(path, day(99, 99));
    const dataset = await NetcdfDataset.open(['s3://data/odd/*.nc', path.replace('.nc', '.n?')]);
    expect([...(await dataset.variable('v').read()).storage]).toEqual([...ODD_NAMES.keys(), 99]);
    expect(dataset.sync()).toBe(false);
    dataset.close();
  });

  it('are scanned by NcML', async () => {
    fill();
    s3.put('data', 'a?#/all.ncml', scanOf('location="../era" suffix=".nc"'));
    expect(await valuesAt('s3://data/a?#/all.ncml')).toEqual([0, 1, 2, 3, 4, 5]);
    for (const key of ['2020/b.nc', '2020/01/a.nc'])
      s3.buckets.get('data').objects.get(`era/${key}`).modified = new Date(0);
    const path = scratchPath('some.ncml');
    writeFileSync(path, scanOf('location="s3://data/era/2020/" subdirs="false" olderThan="1 hour"'));
    const dataset = await NetcdfDataset.open(path);
    expect([...(await dataset.variable('v').read()).storage]).toEqual([2]);
    expect(dataset.sync()).toBe(false);
    dataset.close();
  });
});

describe('gs://', () => {
  it('reads and lists public data, and is sent no AWS key', async () => {
    s3.addBucket('open', { isPublic: true });
    for (const n of [1, 2]) s3.put('open', `day ${n}.nc`, day(n));
    setEnvironment({
      STORAGE_EMULATOR_HOST: s3.url.slice('http://'.length),
      AWS_SESSION_TOKEN: 't',
      AWS_PROFILE: 'none',
    });
    expect(await valuesAt('gs://open/day*.nc', { credentials: () => KEYS })).toEqual([10, 20]);
    await expect(valuesAt('gs://data/a.nc')).rejects.toEqual(netcdfError('IO', 'only public data'));
    expect(s3.requests.flatMap(({ headers }) => Object.keys(headers)).join()).not.toMatch(/authorization|x-amz/);
  });
});

describe('a file that names an object', () => {
  const naming = (location) => ncml('', `location="${location}"`);
  const signed = () => s3.requests.filter(({ bucket, accessKeyId }) => bucket === 'data' && accessKeyId);

  it('uses the credentials if it is local, or in the same bucket', async () => {
    s3.put('data', 'a%41.nc', day(1));
    const path = scratchPath('a.ncml');
    writeFileSync(path, naming('s3://data/a%41.nc'));
    s3.put('data', 'x/a.ncml', naming('/a%41.nc'));
    for (const location of [path, 's3://data/x/a.ncml']) expect(await valuesAt(location)).toEqual([10]);
    await expect(valuesAt(path, { allowExternalFiles: false })).rejects.toEqual(netcdfError('UNSUPPORTED'));
    const checkLocation = (location) => location !== 's3://data/a%41.nc';
    await expect(valuesAt(path, { checkLocation })).rejects.toEqual(netcdfError('NOT_FOUND', 'not allowed'));
    expect(signed()).toHaveLength(3);
  });

  it.each([
    ['an object', naming('s3://data/in/a.nc')],
    ['a document', naming('s3://data/b.ncml')],
    ['a scan', scanOf('location="s3://data/in/"')],
  ])('on another server reaches %s anonymously, unless external files are allowed', async (_, document) => {
    s3.put('data', 'in/a.nc', day(1));
    s3.put('data', 'b.ncml', naming('in/a.nc'));
    s3.put('theirs', 'a.ncml', document);
    const web = await serverOf(({ url }, response) => response.writeHead(url === '/a.ncml' ? 200 : 404).end(document));
    const options = { cacheFolder: scratchPath('cache'), credentials: () => KEYS };
    const locations = [`${web.url}/a.ncml`, 's3://theirs/a.ncml'];
    for (const location of locations)
      await expect(valuesAt(location, options)).rejects.toEqual(netcdfError('IO', /anonymous.*allowExternalFiles/));
    s3.buckets.get('data').isPublic = true;
    expect(await valuesAt(locations[1], options)).toEqual([10]);
    expect(signed()).toEqual([]);
    s3.buckets.get('data').isPublic = false;
    for (const location of locations)
      expect(await valuesAt(location, { ...options, allowExternalFiles: true })).toEqual([10]);
  });

  it('is an index of objects with odd keys, which refuses one that has changed', async () => {
    ODD_NAMES.forEach((name, n) => void s3.put('data', `odd/${name}.nc`, day(n, n)));
    s3.put('data', 'odd/long.bin', long);
    await createIndex('s3://data/odd/*.nc', 's3://data/days?.json');
    expect(await valuesAt('s3://data/days?.json')).toEqual([...ODD_NAMES.keys()]);
    await createIndex('s3://data/odd/long.bin', 's3://data/long.json');
    s3.put('data', 'odd/long.bin', Buffer.from(long).fill(1, 1000));
    await expect(valuesAt('s3://data/long.json')).rejects.toEqual(netcdfError('IO', 'changed'));
    await expect(createIndex('s3://data/odd/long.bin', 's3://data/odd/long.bin', { overwrite: true })).rejects.toEqual(
      netcdfError('INVALID_ARGUMENT', 'replace the input'),
    );
  });

  it('is an index in another bucket, which spends no credentials', async () => {
    s3.put('data', 'long.nc', long);
    s3.addBucket('theirs');
    await createIndex('s3://data/long.nc', 's3://theirs/a.json');
    s3.requests = [];
    await expect(valuesAt('s3://theirs/a.json')).rejects.toThrow('allowExternalFiles');
    expect(signed()).toEqual([]);
    expect((await valuesAt('s3://theirs/a.json', { allowExternalFiles: true })).slice(0, 2)).toEqual([7, 8]);
  });

  it('cannot leave its folder by default, or name a local file', async () => {
    const input = await inputAt('s3://data/store');
    expect(input.resolve('x/../a?b')).toBe('s3://data/store/a?b');
    for (const name of ['../a', '/store2/a', 's3://data/store/../a', 'gs://data/store/a', 's3://data2/store/a'])
      await expect(run(input.storage.read(name))).rejects.toEqual(netcdfError('UNSUPPORTED', 'names another file'));
    expect(() => input.resolve('file:///a.nc', 'anywhere')).toThrow(netcdfError('SYNTAX', 'only URLs'));
  });
});
