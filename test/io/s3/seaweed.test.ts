// Against a real server, with Python's s3fs, and so Amazon's botocore, at the other end.
import { createHash, randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, it } from 'vitest';
import { batch, copy, extract, NetcdfFile, NetcdfWriter } from '../../../lib/index.js';
import { contentOf } from '../../../lib/io/output/writable-storage.js';
import { bucketFolders } from '../../../lib/io/s3/write/bucket-folder.js';
import { StagedFile } from '../../../lib/io/s3/write/staged-file.js';
import { forEachTogether, run } from '../../../lib/steps.js';
import { condaPython, describeWithConda } from '../../support/conda.js';
import { netcdfError } from '../../support/errors.js';
import { KEYS } from '../../support/s3-server.js';
import { scratchFolder, scratchPath } from '../../support/scratch.js';
import { startSeaweed } from '../../support/seaweed.js';
import { inputAt } from '../stores.js';
import { day, setEnvironment, valuesAt } from './setup.js';

const NAMES = ['a b', 'a+b', 'a%20b', '100%', 'why?', 'no#1', 'é 雪 🌧', "it's (1)!", 'a&b=<c>~', 'a@b:c'];
const MANY = 1001;
const PRELUDE = `import hashlib, json, os, s3fs, sys
env = os.environ
fs = s3fs.S3FileSystem(endpoint_url=env['AWS_ENDPOINT_URL'], key=env['AWS_ACCESS_KEY_ID'], secret=env['AWS_SECRET_ACCESS_KEY'])
put = lambda bucket, key, data: fs.call_s3('put_object', Bucket=bucket, Key=key, Body=data)
names = json.loads(sys.argv[1])
`;
const withS3fs = (script, ...args) => condaPython(PRELUDE + script, JSON.stringify(NAMES), ...args);

describeWithConda('SeaweedFS', () => {
  const folder = scratchFolder();
  let server;
  beforeAll(async () => {
    server = await startSeaweed();
    setEnvironment(server.env);
    NAMES.forEach((_, n) => void writeFileSync(join(folder, `${n}.nc`), day(n)));
    withS3fs(
      `for bucket in ('data', 'open'): fs.mkdir(bucket)
for n, name in enumerate(names): put('data', f'in/{name}/{name}.nc', open(f'{sys.argv[2]}/{n}.nc', 'rb').read())
put('open', 'a.nc', open(f'{sys.argv[2]}/1.nc', 'rb').read())
import zarr
old = zarr.open_group('s3://data/theirs.zarr', mode='w', storage_options=fs.storage_options)
old.create_array('v', shape=[5], chunks=[1], shards=[2], dtype='i4', dimension_names=['x'], fill_value=7)[:3] = [1, 2, 3]`,
      folder,
    );
  });
  beforeEach(() => setEnvironment(server.env));
  afterAll(() => server?.stop());

  it('gives objects with odd keys, alone and by a glob', async () => {
    for (const [n, name] of NAMES.entries())
      expect(await valuesAt(`s3://data/in/${name}/${name}.nc`)).toEqual([10 * n]);
    for (const pattern of ['in/**/*.nc', 'in/*/*.nc'])
      expect(await valuesAt(`s3://data/${pattern}`)).toEqual(NAMES.map((_, n) => 10 * n));
  });

  it('lists more than a page', async () => {
    const keys = Array.from({ length: MANY }, (_, n) => String(n).padStart(4, '0'));
    const many = bucketFolders({}).open('s3://data/many');
    await run(forEachTogether(keys, (key) => many.put(key, contentOf(new Uint8Array(0)))));
    const { storage } = await inputAt('s3://data/many');
    expect(await run(storage.list())).toEqual(keys);
    expect([await run(storage.read('0000')), await run(storage.read('none'))]).toEqual([new Uint8Array(0), undefined]);
  });

  it('checks signatures, and lets anyone read what is public', async () => {
    const at = 's3://data/in/a b/a b.nc';
    const credentials = () => ({ ...KEYS, secretAccessKey: 'wrong' });
    await expect(NetcdfFile.open(at, { credentials })).rejects.toEqual(netcdfError('IO', 'SignatureDoesNotMatch'));
    await expect(NetcdfFile.open(at, { anonymous: true })).rejects.toEqual(netcdfError('IO', '403'));
    await expect(NetcdfFile.open('s3://none/a.nc')).rejects.toEqual(netcdfError('NOT_FOUND', 'no such bucket'));
    expect(await valuesAt('s3://open/*.nc', { anonymous: true })).toEqual([10]);
    expect(await valuesAt('gs://open/*.nc')).toEqual([10]);
  });

  it("gives zarr-python's store", async () => {
    expect(await valuesAt('s3://data/theirs.zarr')).toEqual([1, 2, 3, 7, 7]);
  });

  it('takes files, tables, parts, batches and stores', async () => {
    const bytes = randomBytes(17 * 2 ** 20);
    const staged = new StagedFile('s3://data/out/large +%?.bin', {});
    writeFileSync(staged.path, bytes);
    await run(staged.uploading(true));
    await copy(join(folder, '3.nc'), 's3://data/out/a b.nc');
    await expect(copy(join(folder, '4.nc'), 's3://data/out/a b.nc')).rejects.toEqual(netcdfError('ALREADY_EXISTS'));
    await extract(join(folder, '3.nc'), { variables: ['v'] }, 's3://data/out/a.csv');
    const state = scratchPath('state');
    const convert = () => batch('s3://data/in/*/*.nc', 's3://data/batch/{base}', { copy: {} }, { state, jobs: 1 });
    expect(await convert()).toMatchObject({ written: NAMES.length, failed: [] });
    expect(await convert()).toMatchObject({ skipped: NAMES.length });
    const store = 's3://data/out/a b+.zarr';
    await copy(join(folder, '1.nc'), store, { format: 'zarr2' });
    await copy(join(folder, '2.nc'), store, { overwrite: true, chunks: { time: 1 }, shards: { time: 4 } });
    const append = (n) => NetcdfWriter.append(store, { time: Int32Array.of(n), v: Int32Array.of(7) });
    await Promise.all([append(3), append(4)]);
    const found = withS3fs(`import zarr
values = zarr.open_group('${store}', mode='r', storage_options=fs.storage_options)['v'][:].tolist()
hidden = [key for key in fs.find('data/out') if '/.' in key]
get = lambda key: hashlib.md5(fs.cat_file('data/' + key)).hexdigest()
print(json.dumps([get('out/large +%?.bin'), get('out/a b.nc'), [get(f'batch/{name}.nc') for name in names],
  fs.cat_file('data/out/a.csv').decode()[-4:], fs.list_multipart_uploads('data'), values, hidden]))`);
    const md5 = (data) => createHash('md5').update(data).digest('hex');
    expect(JSON.parse(found)).toEqual([
      md5(bytes),
      md5(day(3)),
      NAMES.map((_, n) => md5(day(n))),
      ',30\n',
      [],
      [20, 7, 7],
      [],
    ]);
  });
});
