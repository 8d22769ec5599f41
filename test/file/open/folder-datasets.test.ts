// A dataset that is a folder, wherever a file can stand: in globs, scans, batches and caches.
import { mkdirSync, readFileSync, renameSync, rmSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { performData } from '../../../lib/batch/perform.js';
import {
  Attribute,
  batch,
  chunkedStore,
  copy,
  Dimension,
  FileCache,
  NetcdfDataset,
  NetcdfFile,
  RawStore,
  serve,
  Variable,
} from '../../../lib/index.js';
import { descriptorCount, folderOf, sending, serverOf, zipOf } from '../../io/stores.js';
import { netcdfError } from '../../support/errors.js';
import { ncdump } from '../../support/oracles.js';
import { scratchFolder, scratchPath } from '../../support/scratch.js';

/** `steps` holds their number, and `time/N` and `v/N` one byte for each. */
class Series {
  fileTypeId = 'Series';
  fileTypeDescription = 'A byte for each step';

  *recognise({ source, storage }) {
    const bytes = source ? undefined : yield* storage.read('steps');
    this.steps = bytes && JSON.parse(Buffer.from(bytes).toString());
    return bytes !== undefined;
  }

  *openInput(input, file) {
    const dimensions = [file.addDimension(undefined, new Dimension('time', this.steps))];
    for (const name of ['time', 'v']) {
      const locate = (chunks) => chunks.map(([n]) => ({ key: `${name}/${n}` }));
      const store = chunkedStore(input, { shape: [this.steps], chunkShape: [1], dtype: 'int8', locate });
      file.addVariable(undefined, new Variable({ name, type: 'int8', dimensions, store }));
    }
    file.variable('time').addAttribute(new Attribute('units', 'days since 2000-01-01'));
  }
}

NetcdfFile.registerIOProvider(Series);
afterAll(() => NetcdfFile.unregisterIOProvider(Series));

/** Two steps from a day on, whose values are ten times their days. */
function seriesAt(folder, day) {
  const chunks = [0, 1].flatMap((n) => [
    [`time/${n}`, Uint8Array.of(day + n)],
    [`v/${n}`, Uint8Array.of(10 * (day + n))],
  ]);
  return folderOf({ steps: '2', ...Object.fromEntries(chunks) }, folder);
}

function archive() {
  const root = scratchFolder();
  seriesAt(join(root, 'a.store'), 1);
  seriesAt(join(root, 'b.store'), 3);
  folderOf({ 'plain.store/notes': '' }, root);
  return root;
}

let clock = 0;

/** Writes a chunk in place, with a date of its own however coarse the system's clock is. */
function rewrite(path, value) {
  writeFileSync(path, Uint8Array.of(value));
  utimesSync(path, ++clock, clock);
}

/** One by one, so that the chunks are cached. */
const valuesOf = (file) => Array.from({ length: file.variable('v').shape[0] }, (_, n) => file.variable('v').get([n]));
const ncml = (body, attributes = '') =>
  `<netcdf xmlns="http://www.unidata.ucar.edu/namespaces/netcdf/ncml-2.2" ${attributes}>${body}</netcdf>`;

describe('a glob', () => {
  it.each(['*.store', '*.store/', '{b,a}.store', '**/*.store', '*'])('such as %s joins the datasets', async (glob) => {
    const pattern = `${archive()}/${glob}`;
    using blocking = NetcdfDataset.openSync(pattern);
    using awaited = await NetcdfDataset.open(pattern);
    expect([valuesOf(blocking), valuesOf(awaited)]).toEqual(Array(2).fill([10, 20, 30, 40]));
  });

  it('does not look for more matches inside one', () => {
    const root = archive();
    rmSync(join(root, 'plain.store/notes'));
    using dataset = NetcdfDataset.openSync(`${root}/**`);
    expect(valuesOf(dataset)).toEqual([10, 20, 30, 40]);
  });

  it('reports one that is damaged, and leaves no gap for it', () => {
    const root = folderOf({ 'c.store/steps': '{' }, archive());
    expect(() => NetcdfDataset.openSync(`${root}/*.store`)).toThrow('c.store');
  });

  it('takes in a new one at sync', () => {
    const root = archive();
    using dataset = NetcdfDataset.openSync(`${root}/*.store`);
    expect(dataset.sync()).toBe(false);
    seriesAt(join(root, 'c.store'), 5);
    expect([dataset.sync(), valuesOf(dataset)]).toEqual([true, [10, 20, 30, 40, 50, 60]]);
  });
});

it('is found by a scan of NcML', () => {
  const scan = '<aggregation dimName="time" type="joinExisting"><scan location="." suffix=".store"/></aggregation>';
  using dataset = NetcdfDataset.openSync(join(folderOf({ 'all.ncml': ncml(scan) }, archive()), 'all.ncml'));
  expect(valuesOf(dataset)).toEqual([10, 20, 30, 40]);
});

it('gives a join no stale value, and no value under a time that has changed', () => {
  const root = archive();
  using dataset = NetcdfDataset.openSync([join(root, 'a.store'), join(root, 'b.store')]);
  valuesOf(dataset);
  rewrite(join(root, 'b.store/v/1'), 7);
  expect([dataset.sync(), valuesOf(dataset)]).toEqual([true, [10, 20, 30, 7]]);
  rewrite(join(root, 'b.store/time/1'), 9);
  expect(() => dataset.variable('v').readSync()).toThrow(netcdfError('IO', 'has been changed'));
  expect([dataset.sync(), [...dataset.variable('time').toArray()]]).toEqual([true, [1, 2, 3, 9]]);
});

describe.each([
  ['a folder', 'a.store'],
  ['a document that names it', 'a.ncml'],
])('%s', (_, name) => {
  const prepare = () => {
    const root = folderOf({ 'a.ncml': ncml('', 'location="a.store"') }, archive());
    return [join(root, name), join(root, 'a.store/v/1'), root];
  };

  it('is followed by sync when a chunk is written, removed or made', () => {
    const [path, chunk] = prepare();
    using dataset = NetcdfDataset.openSync(path);
    expect([valuesOf(dataset), dataset.sync()]).toEqual([[10, 20], false]);
    for (const value of [5, undefined, 6]) {
      if (value) rewrite(chunk, value);
      else rmSync(chunk);
      expect([dataset.sync(), valuesOf(dataset)[1] === (value ?? 5)]).toEqual([true, value !== undefined]);
    }
  });

  it('is handed out by a cache only while what it has read is unchanged', () => {
    const [path, chunk] = prepare();
    using cache = new FileCache();
    const open = (location) => NetcdfDataset.openSync(location);
    const read = () => {
      using dataset = cache.acquireSync(path, { open });
      return valuesOf(dataset)[1];
    };
    expect([read(), read(), rewrite(chunk, 5), read(), cache.hits]).toEqual([20, 20, undefined, 5, 1]);
  });

  it('is served as it is now', async () => {
    const [, chunk, root] = prepare();
    const server = await serve(root, { port: 0 });
    onTestFinished(() => server.close());
    const read = async () => {
      using file = await NetcdfFile.open(`${new URL(name, server.url)}#dap2`);
      return (await file.variable('v').read('1')).storage[0];
    };
    expect([await read(), await read(), rewrite(chunk, 5), await read()]).toEqual([20, 20, undefined, 5]);
  });
});

it('is opened anew by a cache once it has read too many objects to watch', () => {
  const folder = folderOf({ steps: '1100', 'v/1099': Uint8Array.of(1) });
  using cache = new FileCache();
  const read = () => {
    using file = cache.acquireSync(folder);
    return valuesOf(file).at(-1);
  };
  expect([read(), rewrite(join(folder, 'v/1099'), 2), read()]).toEqual([1, undefined, 2]);
});

it('follows a zip archive that has been replaced', () => {
  const [path, other] = [1, 3].map((day) => zipOf(seriesAt(scratchFolder(), day)));
  using file = NetcdfFile.openSync(path);
  expect(file.sync()).toBe(false);
  renameSync(other, path);
  expect([file.sync(), valuesOf(file)]).toEqual([true, [30, 40]]);
});

it('is done again by a batch when a file anywhere inside it has changed', async () => {
  const [root, out] = [archive(), scratchFolder()];
  symlinkSync('..', join(root, 'a.store/v/circle'));
  const task = (input, output) => {
    using file = NetcdfFile.openSync(input);
    writeFileSync(output, `${valuesOf(file)}`);
  };
  const written = async () => (await batch(`${root}/*.store`, `${out}/{name}.txt`, task)).written;
  expect([await written(), await written()]).toEqual([2, 0]);
  rewrite(join(root, 'b.store/v/0'), 5);
  expect([await written(), readFileSync(join(out, 'b.txt'), 'utf8')]).toEqual([1, '5,40']);
  folderOf({ 'a.store/v/.hidden': '' }, root);
  mkdirSync(join(root, 'b.store/v/empty'));
  expect([await written(), await written()]).toEqual([2, 0]);
});

it("stays up to date in a batch that writes into it, and loses no chunk to a batch's output", async () => {
  const folder = seriesAt(scratchFolder(), 1);
  const options = { state: scratchPath('state.jsonl') };
  const task = (_, output) => writeFileSync(output, '');
  const written = async () => (await batch(folder, `${folder}/notes.txt`, task, options)).written;
  expect([await written(), await written()]).toEqual([1, 0]);
  const job = { input: folder, output: join(folder, 'v/1') };
  const { error } = await performData(job, { extract: { variables: ['v'] }, options: { format: 'csv' } });
  expect([error?.message, [...readFileSync(job.output)]]).toEqual([expect.stringContaining('input'), [20]]);
});

describe('a provider that opens an object for each of 100 variables', () => {
  const NAMES = Array.from({ length: 100 }, (_, n) => `v${n}`);

  class Columns {
    fileTypeId = 'Columns';
    recognise = ({ source }) => !source;

    *openInput({ storage }, file) {
      const dimensions = [file.addDimension(undefined, new Dimension('x', 1))];
      for (const name of NAMES) {
        const source = yield* storage.open(name);
        const store = RawStore.contiguous(source, { dtype: 'int8', bigEndian: false, offset: source.size - 1 }, [1]);
        file.addVariable(undefined, new Variable({ name, type: 'int8', dimensions, store }));
      }
    }
  }

  const objects = (length) => Object.fromEntries(NAMES.map((name, n) => [name, new Uint8Array(length).fill(n)]));

  it('keeps to the bound on descriptors through a copy', async () => {
    const [folder, output] = [folderOf(objects(1)), scratchPath('all.nc')];
    const before = descriptorCount();
    using file = await NetcdfFile.open(folder, { provider: Columns });
    await copy(file, output, { format: 'classic' });
    expect(descriptorCount() - before).toBeLessThanOrEqual(64);
    expect(ncdump(output)).toContain('v57 = 57 ;');
  });

  it('keeps to it with a server that sends only whole objects', async () => {
    const { url } = await serverOf(sending(objects(1), { takesRanges: false }));
    const before = descriptorCount();
    using file = await NetcdfFile.open(`${url}/store`, { provider: Columns, cacheFolder: scratchFolder() });
    // A few are the sockets of both ends.
    expect(descriptorCount() - before).toBeLessThanOrEqual(64 + 8);
    expect((await file.variable('v7').read()).storage[0]).toBe(7);
  });

  it('keeps to the bound on requests', async () => {
    const send = sending(objects(70_000));
    let delay = 0;
    const server = await serverOf((...args) => (delay ? setTimeout(send, delay, ...args) : send(...args)));
    using file = await NetcdfFile.open(`${server.url}/store`, { provider: Columns });
    delay = 20;
    const found = await Promise.all(NAMES.map((name) => file.variable(name).read()));
    expect(found.map(({ storage }) => storage[0])).toEqual(NAMES.map((_, n) => n));
    expect(server.mostAtOnce).toBeLessThanOrEqual(32);
  });
});
