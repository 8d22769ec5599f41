import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import {
  AbstractIOServiceProvider,
  Attribute,
  arrayStore,
  batch,
  copy,
  Dimension,
  extract,
  MultiArrayImpl,
  NetcdfFile,
  NetcdfWriter,
  Variable,
} from '../../lib/index.js';
import { netcdfError } from '../support/errors.js';
import { ncdump, ncgen } from '../support/oracles.js';
import { netcdf, PACKAGE_URL } from '../support/processes.js';
import { scratchPath } from '../support/scratch.js';

const cdl = (storage = '') => `netcdf test {
dimensions: x = 3; time = UNLIMITED;
variables: int x(x); short t(time, x); t:units = "K"; ${storage}
data: x = 10, 20, 30; t = 1, 2, 3, 4, 5, 6;
}`;
const X = { name: 'x', dtype: 'int32', dimensions: [['x', 3]], values: [10, 20, 30] };
const T = {
  name: 't',
  dtype: 'int16',
  dimensions: [
    ['time', 2],
    ['x', 3],
  ],
  units: 'K',
  values: [1, 2, 3, 4, 5, 6],
};

/** Writes a list of variables as JSON. */
class ListWriter {
  static aborts = 0;
  entries = [];

  create(path) {
    this.path = path;
  }
  openForWriting(path, _file, _settings, { variables }) {
    this.path = path;
    this.entries = [...variables].map(([variable, stored]) => ({ variable, array: stored.readSync() }));
  }
  check({ name }) {
    if (name === 'refused') throw new Error('this name is not allowed');
  }
  storeFor(variable, { chunks, filters }) {
    if (!this.entries.some((entry) => entry.variable === variable))
      this.entries.push({ variable, array: new MultiArrayImpl(variable.dtype, variable.shape), chunks, filters });
    return arrayStore(this.entries.find((entry) => entry.variable === variable).array, { writable: true });
  }
  flush() {
    const list = this.entries.map(({ variable, array, chunks, filters }) => ({
      name: variable.fullName,
      dtype: variable.dtype,
      dimensions: variable.dimensions.map(({ name, length }) => [name, length]),
      units: variable.findAttribute('units')?.text,
      values: [...array.storage],
      ...(chunks && { chunks, filters: filters.map(({ id }) => id) }),
    }));
    writeFileSync(this.path, JSON.stringify(list));
  }
  close() {
    this.flush();
  }
  abort() {
    ListWriter.aborts++;
  }
}

class ListProvider extends AbstractIOServiceProvider {
  fileTypeId = 'list';
  fileTypeDescription = 'variables as JSON';

  isValidFile(source) {
    return Buffer.from(source.bytes(0, 2)).toString() === '[{';
  }
  open(source, file) {
    super.open(source, file);
    for (const { name, dtype, dimensions, units, values } of JSON.parse(
      `${Buffer.from(source.bytes(0, source.size))}`,
    )) {
      const own = dimensions.map(
        ([name, length]) => file.findDimension(name) ?? file.addDimension(undefined, new Dimension(name, length)),
      );
      const array = new MultiArrayImpl(
        dtype,
        own.map(({ length }) => length),
      );
      array.storage.set(values);
      const attributes = units ? [new Attribute('units', units)] : [];
      file.rootGroup.addVariable(
        new Variable({ name, type: dtype, dimensions: own, attributes, store: arrayStore(array) }),
      );
    }
  }
}

const LIST = { name: 'list', extensions: ['.list', '.list.zip'], writer: ListWriter, unlimited: 'none' };
const CHUNKED = {
  name: 'chunked-list',
  extensions: ['.zip', '.nc'],
  writer: ListWriter,
  unlimited: 'none',
  hasChunks: true,
};
const listIn = (path) => JSON.parse(readFileSync(path, 'utf8'));

function listFile() {
  const path = scratchPath('in.list');
  writeFileSync(path, JSON.stringify([X, T]));
  return path;
}

beforeEach(() => {
  for (const format of [LIST, CHUNKED]) NetcdfWriter.registerFormat(format);
  NetcdfFile.registerIOProvider(ListProvider);
});

afterEach(() => {
  for (const format of [LIST, CHUNKED]) NetcdfWriter.unregisterFormat(format);
  NetcdfFile.unregisterIOProvider(ListProvider);
});

describe('copy', () => {
  it.each(['classic', 'nc4'])("writes a user's format from %s, by its extension or its name", async (kind) => {
    const [input, byExtension, byName] = [ncgen(cdl(), kind), scratchPath('out.LIST'), scratchPath('out')];
    await copy(input, byExtension);
    await copy(input, byName, { format: 'list' });
    expect([listIn(byExtension), listIn(byName)]).toEqual([
      [X, T],
      [X, T],
    ]);
  });

  it.each([undefined, 'classic', 'netcdf4-classic'])("reads a user's provider into the format %s", async (format) => {
    const output = scratchPath('out.nc');
    await copy(listFile(), output, { format });
    const expected = ncgen(cdl().replace('UNLIMITED', '2'));
    expect(ncdump('-n', 'test', output)).toBe(ncdump('-n', 'test', expected));
    const kinds = { classic: 'classic', 'netcdf4-classic': 'netCDF-4 classic model' };
    expect(ncdump('-k', output)).toBe(`${kinds[format] ?? 'netCDF-4'}\n`);
  });

  it("goes from a user's provider to a user's writer, with its choices", async () => {
    const output = scratchPath('out.list');
    await copy(listFile(), output, { variables: ['t'] });
    expect(listIn(output)).toEqual([T]);
  });

  it('passes chunks and filters to a format that has them, and refuses them for one that has none', async () => {
    const [input, output] = [ncgen(cdl('t:_ChunkSizes = 1, 2; t:_DeflateLevel = 1;'), 'nc4'), scratchPath('out.zip')];
    await copy(input, output);
    expect(listIn(output)).toEqual([X, { ...T, chunks: [1, 2], filters: [1] }]);
    // The longer extension wins.
    await expect(copy(input, scratchPath('out.list.zip'), { deflate: 1 })).rejects.toThrow(
      netcdfError('UNSUPPORTED', /the list format has no chunks or filters/),
    );
  });

  it('aborts the writer that refuses a definition, and names the output', async () => {
    const [before, output] = [ListWriter.aborts, scratchPath('out.list')];
    await expect(copy(ncgen('netcdf a { variables: int refused; }'), output)).rejects.toThrow(
      /out\.list: .*this name is not allowed/,
    );
    expect([ListWriter.aborts - before, existsSync(output)]).toEqual([1, false]);
  });

  it.each([
    ['out.list', 'cdf5', '".list" names the list format, but it is written in the cdf5 format of netCDF'],
    ['out.nc', 'list', '".nc" names a netCDF file, but it is written in the list format'],
  ])('warns of %s in the format %s', async (name, format, warning) => {
    const [output, warnings] = [scratchPath(name), []];
    await copy(ncgen(cdl()), output, { format, onWarning: (message) => warnings.push(message) });
    expect(warnings).toEqual([`${output}: ${warning}`]);
  });
});

it('lets extract choose a registered format, and netCDF in spite of its extension', async () => {
  const [input, query] = [ncgen(cdl()), { variables: ['x'], isel: { x: '1:2' } }];
  const [byExtension, byName, asNetcdf] = ['a.list', 'b', 'c.list'].map((name) => scratchPath(name));
  await extract(input, query, byExtension);
  await extract(input, query, byName, { format: 'list' });
  await extract(input, query, asNetcdf, { format: 'nc', onWarning() {} });
  const expected = [{ ...X, dimensions: [['x', 2]], values: [20, 30] }];
  expect([listIn(byExtension), listIn(byName), ncdump('-k', asNetcdf)]).toEqual([expected, expected, 'classic\n']);
  await expect(extract(input, query, new PassThrough(), { format: 'list' })).rejects.toThrow(
    netcdfError('INVALID_ARGUMENT', /list cannot be written to a stream/),
  );
});

it('lets NetcdfWriter create and update a file of a registered format', () => {
  const path = scratchPath('out.list');
  const created = NetcdfWriter.create(path);
  created.addVariable('x', 'int32', [created.addDimension('x', 3)]).writeSync('0:2', [10, 0, 30]);
  created.close();
  const updated = NetcdfWriter.open(path);
  updated.variable('x').writeSync('1:1', [20]);
  updated.close();
  expect([listIn(path), created.format]).toEqual([[X], undefined]);
});

it('lets gen and copy choose a format that was registered before the command started', () => {
  const [module, text, generated, copied] = ['format.mjs', 'in.cdl', 'a.list', 'b'].map((name) => scratchPath(name));
  const writer = `${ListWriter}`.replace(/\(0,\s*__vi\w+\.(\w+)\)|__vi\w+\.(\w+)/g, '$1$2');
  writeFileSync(
    module,
    `import { writeFileSync } from 'node:fs';
    import { arrayStore, MultiArrayImpl, NetcdfWriter } from '${PACKAGE_URL}';
    NetcdfWriter.registerFormat({ ...${JSON.stringify(LIST)}, writer: ${writer} });`,
  );
  writeFileSync(text, cdl());
  const run = (...args) => netcdf(args, { env: { ...process.env, NODE_OPTIONS: `--import=${module}` } }).stderr;
  expect([run('gen', '-o', generated, text), run('copy', '-k', 'list', ncgen(cdl()), copied)]).toEqual(['', '']);
  expect([listIn(generated), listIn(copied)]).toEqual([
    [X, T],
    [X, T],
  ]);
});

it("refuses a registered format in a batch's threads, which would write another", async () => {
  const error = netcdfError('UNSUPPORTED', /list format is registered on this thread only/);
  const inputs = [ncgen(cdl())];
  await expect(batch(inputs, scratchPath('{name}.list'), { copy: {} })).rejects.toThrow(error);
  const task = { extract: { variables: ['t'] }, options: { format: 'list' } };
  await expect(batch(inputs, scratchPath('{name}.out'), task)).rejects.toThrow(error);
});

it('forgets a format that is unregistered or replaced', () => {
  const successor = { ...LIST };
  NetcdfWriter.registerFormat(successor);
  expect([LIST, successor, successor].map(NetcdfWriter.unregisterFormat)).toEqual([false, true, false]);
  expect(() => NetcdfWriter.create(scratchPath('out'), { format: 'list' })).toThrow(
    netcdfError('INVALID_ARGUMENT', /netcdf4-classic, zarr, zarr2, zarr3, chunked-list/),
  );
});

it.each([
  [null, /format/],
  [{ ...LIST, name: 'netcdf4' }, /name/],
  [{ ...LIST, name: undefined }, /name/],
  [{ ...LIST, extensions: ['list'] }, /extensions/],
  [{ ...LIST, extensions: '.list' }, /extensions/],
  [{ ...LIST, writer: new ListWriter() }, /writer/],
  [{ ...LIST, unlimited: false }, /unlimited/],
  [{ ...LIST, extension: '.list' }, /unknown option "extension"/],
])('refuses to register %j', (format, message) => {
  expect(() => NetcdfWriter.registerFormat(format)).toThrow(netcdfError('INVALID_ARGUMENT', message));
});
