// Formats as a user writes them, on the public exports, opened through every kind of location.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Attribute, copy, Dimension, FileCache, NetcdfDataset, NetcdfFile, Variable } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { ncdump, ncgen, python } from '../../support/oracles.js';
import { scratchFolder, scratchPath } from '../../support/scratch.js';
import { serving } from './web-server.js';

const text = (bytes) => Buffer.from(bytes).toString();

/** A folder whose key `notes.json` holds global attributes. */
class Notes {
  static closed = 0;
  fileTypeId = 'Notes';
  fileTypeDescription = 'A folder of notes';

  *recognise(input) {
    this.bytes = input.source ? undefined : yield* input.storage.read('notes.json');
    return this.bytes !== undefined;
  }

  *openInput(input, file) {
    const bytes = this.bytes ?? (yield* input.storage.read('other.json'));
    this.path = join(input.address, 'notes.json');
    for (const [name, value] of Object.entries(JSON.parse(text(bytes))))
      file.addAttribute(undefined, new Attribute(name, value));
  }

  needsReopen() {
    return readFileSync(this.path, 'utf8') !== text(this.bytes);
  }

  close() {
    Notes.closed++;
  }
}

/** "LINK" and the name of a dataset, whose variable `v` it shows as `linked`. */
class Link {
  fileTypeId = 'Link';
  fileTypeDescription = 'A link to a dataset';

  isValidFile(source) {
    return text(source.bytes(0, 4)) === 'LINK';
  }

  *openInput({ source }, file, context) {
    this.target = yield* context.openDataset(text(source.bytes(4, source.size - 4)));
    const { type, shape, store } = this.target.variable('v');
    const dimensions = [file.addDimension(undefined, new Dimension('x', shape[0]))];
    file.addVariable(undefined, new Variable({ name: 'linked', type, dimensions, store }));
  }
}

function registering(...providers) {
  for (const provider of providers) NetcdfFile.registerIOProvider(provider);
  onTestFinished(() => providers.forEach(NetcdfFile.unregisterIOProvider));
}

function folderWith(files) {
  const folder = scratchFolder();
  for (const [key, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, key)), { recursive: true });
    writeFileSync(join(folder, key), contents);
  }
  return folder;
}

const NOTES = { 'notes.json': '{"title":"kept"}' };
const titleOf = (file) => file.findGlobalAttribute('title').text;
const NUMBERS = readFileSync(ncgen('netcdf n { dimensions: x = 3 ; variables: int v(x) ; data: v = 4, 5, 6 ; }'));

function zipOfNotes() {
  const path = scratchPath('notes.zip');
  python(
    `import sys, zipfile\nwith zipfile.ZipFile(sys.argv[1], 'w') as z: z.writestr('notes.json', sys.argv[2])`,
    path,
    NOTES['notes.json'],
  );
  return path;
}

const OPENERS = [
  ['NetcdfFile.openSync', async (...args) => NetcdfFile.openSync(...args)],
  ['NetcdfFile.open', NetcdfFile.open],
  ['NetcdfDataset.openSync', async (...args) => NetcdfDataset.openSync(...args)],
  ['NetcdfDataset.open', NetcdfDataset.open],
];

describe.each(OPENERS)('%s', (_, open) => {
  it('gives a folder and a zip archive to a provider that is named or registered', async () => {
    const locations = [folderWith(NOTES), zipOfNotes()];
    await expect(open(locations[0])).rejects.toThrow(netcdfError('IO', 'this is a folder'));
    for (const location of locations) expect(titleOf(await open(location, { provider: Notes }))).toBe('kept');
    registering(Notes);
    for (const location of locations) {
      const file = await open(location);
      expect([titleOf(file), file.location, file.fileTypeId]).toEqual(['kept', location, 'Notes']);
      file.close();
    }
  });

  it('gives a named provider a folder that it does not recognise, unless it takes only files', async () => {
    const folder = folderWith({ 'other.json': '{"title":"other"}' });
    expect(titleOf(await open(folder, { provider: Notes }))).toBe('other');
    await expect(open(folder, { provider: 'NetCDF' })).rejects.toThrow(netcdfError('IO', 'this is a folder'));
  });

  it('closes a provider that fails, once, and names the location', async () => {
    const folder = folderWith({ 'notes.json': '{' });
    const before = Notes.closed;
    await expect(open(folder, { provider: Notes })).rejects.toThrow(folder);
    expect(Notes.closed).toBe(before + 1);
  });

  it('lets a provider open a dataset beside its file, and closes that too', async () => {
    registering(Link);
    const file = await open(join(folderWith({ 'a.link': 'LINKdata/n.nc', 'data/n.nc': NUMBERS }), 'a.link'));
    expect([...file.variable('linked').toArray()]).toEqual([4, 5, 6]);
    file.close();
    expect(file.iosp.target.isClosed).toBe(true);
  });

  it("holds such a dataset to the caller's policy", async () => {
    registering(Link);
    const folder = folderWith({ 'in/up.link': 'LINK../n.nc', 'a.link': 'LINKn.nc', 'n.nc': NUMBERS });
    const [up, beside] = [join(folder, 'in/up.link'), join(folder, 'a.link')];
    await expect(open(up)).rejects.toThrow(netcdfError('UNSUPPORTED', 'allowExternalFiles'));
    expect((await open(up, { allowExternalFiles: true })).variable('linked').get([2])).toBe(6);
    await expect(open(beside, { allowExternalFiles: false })).rejects.toThrow(netcdfError('UNSUPPORTED'));
    const checkLocation = (location) => location.endsWith('.link');
    await expect(open(beside, { checkLocation })).rejects.toThrow(netcdfError('NOT_FOUND', 'not allowed'));
  });

  it('refuses datasets that include each other', async () => {
    registering(Link);
    const folder = folderWith({ 'a.link': 'LINKb.link', 'b.link': 'LINKa.link' });
    await expect(open(join(folder, 'a.link'))).rejects.toThrow(netcdfError('SYNTAX', 'includes itself, through'));
  });

  it('reads a folder anew when its provider asks for that', async () => {
    const folder = folderWith(NOTES);
    const file = await open(folder, { provider: Notes });
    expect(file.sync()).toBe(false);
    writeFileSync(join(folder, 'notes.json'), '{"title":"new"}');
    expect([file.sync(), titleOf(file), file.sync()]).toEqual([true, 'new', false]);
  });
});

describe('a format that is no file', () => {
  it('opens from a URL that gives nothing, or a listing', async () => {
    registering(Notes);
    const { origin } = await serving({
      '/a/notes.json': NOTES['notes.json'],
      '/b': '<html>',
      '/b/notes.json': '{"title":"b"}',
    });
    expect(titleOf(await NetcdfFile.open(`${origin}/a`))).toBe('kept');
    expect(titleOf(await NetcdfDataset.open(`${origin}/b`))).toBe('b');
    await expect(NetcdfFile.open(`${origin}/c`)).rejects.toThrow(netcdfError('NOT_FOUND', 'HTTP 404'));
  });

  it('spares the request for a file by claiming the URL', async () => {
    class Claiming extends Notes {
      claimUrl({ pathname }) {
        return pathname.endsWith('.notes') ? 'likely' : undefined;
      }
    }
    registering(Claiming);
    const { origin, requests } = await serving({ '/a.notes/notes.json': NOTES['notes.json'], '/n.notes': NUMBERS });
    expect(titleOf(await NetcdfFile.open(`${origin}/a.notes`))).toBe('kept');
    expect(requests).toEqual(['/a.notes/notes.json']);
    expect((await NetcdfFile.open(`${origin}/n.notes`)).format).toBe('classic');
  });

  it('opens from keys in memory, and cannot be read into memory as a file', async () => {
    const keys = new Map([['notes.json', Buffer.from(NOTES['notes.json'])]]);
    expect(() => NetcdfFile.openInMemory('keys', keys)).toThrow(netcdfError('UNKNOWN_FORMAT', 'keys'));
    registering(Notes);
    expect(titleOf(NetcdfDataset.openInMemory('keys', keys))).toBe('kept');
    expect(() => NetcdfFile.openInMemorySync(folderWith(NOTES))).toThrow(netcdfError('UNSUPPORTED', 'is no file'));
  });

  it('is seen by canOpen, the file cache, NcML and copy', async () => {
    registering(Notes);
    const folder = folderWith({ 'store/notes.json': NOTES['notes.json'], 'a.ncml': '<netcdf location="store"/>' });
    const store = join(folder, 'store');
    const before = Notes.closed;
    expect([NetcdfFile.canOpenSync(store), await NetcdfFile.canOpen(store), Notes.closed]).toEqual([
      true,
      true,
      before + 2,
    ]);
    expect(titleOf(await new FileCache().acquire(store))).toBe('kept');
    expect(titleOf(NetcdfDataset.openSync(join(folder, 'a.ncml')))).toBe('kept');
    await copy(store, join(folder, 'copy.nc'));
    expect(ncdump('-h', join(folder, 'copy.nc'))).toContain(':title = "kept"');
  });
});

describe('a list', () => {
  /** A folder that stands for the netCDF file in it. */
  class Boxed {
    fileTypeId = 'Boxed';
    fileTypeDescription = 'A file in a folder';

    recognise(input) {
      return input.kind === 'folder';
    }

    *openInput(_, file, context) {
      const inner = yield* context.openDataset('inner.nc');
      const dimensions = [file.addDimension(undefined, new Dimension('time', 1, { isUnlimited: true }))];
      for (const { name, type, attributes, store } of inner.variables)
        file.addVariable(undefined, new Variable({ name, type, dimensions, attributes, store }));
    }
  }
  const day = (n) =>
    ncgen(`netcdf d { dimensions: time = unlimited ; variables: int time(time) ; time:units = "days since 2000-01-01" ;
      int v(time) ; data: time = ${n} ; v = ${10 * n} ; }`);
  const boxed = (n) => folderWith({ 'inner.nc': readFileSync(day(n)) });

  it('joins folders and files along time', async () => {
    registering(Boxed);
    const members = [day(1), boxed(3), day(4), boxed(2)];
    for (const dataset of [NetcdfDataset.openSync(members), await NetcdfDataset.open(members)]) {
      expect([...(await dataset.variable('v').read()).storage]).toEqual([10, 20, 30, 40]);
      dataset.close();
    }
  });
});

describe('the opener', () => {
  it('runs openInput once, however often it waits', async () => {
    let [starts, bytesSeen] = [0, 0];
    class Walker extends Link {
      *openInput({ storage }) {
        starts++;
        for (let n = 0; n < 20; n++) bytesSeen += (yield* storage.read(`${n}`)).length;
      }
    }
    const keys = Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`/${n}`, 'abc']));
    const { origin } = await serving({ ...keys, '/a.link': 'LINK\0' });
    (await NetcdfFile.open(`${origin}/a.link`, { provider: Walker })).close();
    expect([starts, bytesSeen]).toEqual([1, 60]);
  });

  it('tells the author of a provider that its methods are generators, and not asynchronous', async () => {
    class Awaiting extends Notes {
      async openInput() {}
    }
    const opening = NetcdfFile.open(folderWith(NOTES), { provider: Awaiting });
    await expect(opening).rejects.toThrow(netcdfError('INVALID_ARGUMENT', 'openInput must be a generator'));
  });

  it('leaves alone a helper that a provider of files happens to call recognise', () => {
    class Plain {
      recognise = (bytes) => text(bytes) === 'PLAIN';
      isValidFile(source) {
        return this.recognise(source.bytes(0, 5));
      }
      open(_, file) {
        file.addAttribute(undefined, new Attribute('title', 'plain'));
      }
    }
    registering(Plain);
    expect(titleOf(NetcdfFile.openInMemory('a', Buffer.from('PLAIN')))).toBe('plain');
  });

  it('sends headers to no other server that a file names', async () => {
    registering(Link);
    const other = await serving({ '/n.nc': NUMBERS });
    const own = await serving({ '/a.link': `LINK${other.origin}/n.nc` });
    const file = await NetcdfFile.open(`${own.origin}/a.link`, { headers: { 'x-key': 'k' }, allowExternalFiles: true });
    file.close();
    expect([own.headers[0]['x-key'], other.headers.map((sent) => sent['x-key'])]).toEqual(['k', [undefined]]);
  });

  it('keeps a file open whose path has gone when sync looks', () => {
    const path = join(folderWith({ 'n.nc': NUMBERS }), 'n.nc');
    const file = NetcdfFile.openSync(path);
    rmSync(path);
    expect(() => file.sync()).toThrow(netcdfError('NOT_FOUND'));
    expect(file.variable('v').get([0])).toBe(4);
  });

  it('opens NcML only as a dataset, by name too', () => {
    const path = join(folderWith({ 'a.ncml': '<netcdf location="n.nc"/>', 'n.nc': NUMBERS }), 'a.ncml');
    expect(NetcdfDataset.openSync(path, { provider: 'NcML' }).variable('v').get([1])).toBe(5);
    expect(NetcdfFile.canOpenSync(path)).toBe(false);
    expect(() => NetcdfFile.openSync(path)).toThrow(netcdfError('UNKNOWN_FORMAT', 'NetcdfDataset'));
    expect(() => NetcdfFile.openSync(path, { provider: 'NcML' })).toThrow(netcdfError('NOT_FOUND', 'no provider'));
  });
});
