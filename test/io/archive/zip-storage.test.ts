import { createHash } from 'node:crypto';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { NetcdfDataset } from '../../../lib/index.js';
import { ZipStorage } from '../../../lib/io/archive/zip-storage.js';
import { MemorySource } from '../../../lib/io/memory-source.js';
import { run, runSync } from '../../../lib/steps.js';
import { corpusFiles, hasCorpus } from '../../support/corpus.js';
import { netcdfError } from '../../support/errors.js';
import { ncgen, runTool } from '../../support/oracles.js';
import { scratchFolder, scratchPath } from '../../support/scratch.js';
import { descriptorCount, folderOf, inputAt, sending, serverOf, zipOf } from '../stores.js';

const text = (bytes) => bytes && Buffer.from(bytes).toString();
const storageOf = (bytes) => new ZipStorage(new MemorySource('a.zip', bytes));

/** An archive that Python's zipfile writes as `z`. */
function pythonZip(statements) {
  const path = scratchPath('a.zip');
  const program = `import sys, zipfile\nwith zipfile.ZipFile(sys.argv[1], 'w') as z:\n  ${statements.join('\n  ')}`;
  runTool('/usr/bin/python3', ['-Wignore', '-c', program, path]);
  return readFileSync(path);
}

const ODD = pythonZip([
  'zipfile.ZIP64_LIMIT = 100',
  "z.writestr('twice', 'old'); z.writestr('twice', 'new')",
  "z.writestr('wide', 'x' * 5000, zipfile.ZIP_DEFLATED)",
  "z.writestr('n' * 600, 'long header')",
  "z.writestr('bz', 'x', zipfile.ZIP_BZIP2)",
  "z.writestr('@' * 128, 'old name')",
  "z.comment = b'PK\\x05\\x06 is no record, though it starts like one'",
]);

it('reads zip64 sizes and offsets, long headers and comments, and takes the last of two files with one name', () => {
  const storage = storageOf(ODD);
  const found = ['twice', 'wide', 'n'.repeat(600)].map((key) => text(runSync(storage.read(key))));
  expect(found).toEqual(['new', 'x'.repeat(5000), 'long header']);
  expect(() => runSync(storage.read('bz'))).toThrow(netcdfError('UNSUPPORTED', '"bz" is not stored or deflated'));
});

it('decodes a name that is not UTF-8 as code page 437', () => {
  const high = String.fromCharCode(...Array.from({ length: 128 }, (_, n) => 128 + n));
  const expected = runTool('/usr/bin/python3', [
    '-Xutf8',
    '-c',
    "print(bytes(range(128, 256)).decode('cp437'), end='')",
  ]);
  const storage = storageOf(Buffer.from(ODD.toString('latin1').replaceAll('@'.repeat(128), high), 'latin1'));
  expect(text(runSync(storage.read(`${expected}`)))).toBe('old name');
});

it.skipIf(!hasCorpus)("lists and reads the corpus's archives as Python's zipfile does", () => {
  const paths = corpusFiles('zarr').filter((path) => path.endsWith('.zip'));
  const program = `import hashlib, json, re, sys, zipfile
def sums(z): return {n: hashlib.md5(z.read(n)).hexdigest() for n in z.namelist() if not re.search(r'/$|/[.]_', n)}
print(json.dumps([sums(zipfile.ZipFile(path)) for path in sys.argv[1:]]))`;
  const keysUnder = (storage, folder) =>
    runSync(storage.list(folder.slice(0, -1))).flatMap((name) =>
      name.endsWith('/') ? keysUnder(storage, folder + name) : folder + name,
    );
  const sums = (storage) =>
    keysUnder(storage, '').map((key) => [
      key,
      createHash('md5')
        .update(runSync(storage.read(key)))
        .digest('hex'),
    ]);
  expect(paths.length).toBeGreaterThan(5);
  expect(paths.map((path) => Object.fromEntries(sums(storageOf(readFileSync(path)))))).toEqual(
    JSON.parse(runTool('/usr/bin/python3', ['-c', program, ...paths])),
  );
});

it.each([
  ['too small a length', (bytes, end) => bytes.writeUInt32LE(1, end + 12)],
  ['too large a length', (bytes, end) => bytes.writeUInt32LE(bytes.readUInt32LE(end + 12) + 22, end + 12)],
])('reads a list of files for which the archive states %s', (_, spoil) => {
  const bytes = pythonZip(["z.writestr('a', 'one'); z.writestr('b', 'two')"]);
  spoil(bytes, bytes.length - 22);
  expect(text(runSync(storageOf(bytes).read('b')))).toBe('two');
});

it('refuses a list with more files than it states, and two archives in one file', () => {
  const [first, second] = ['one', 'two'].map((word) => pythonZip([`z.writestr('a', '${word}'); z.writestr('b', '')`]));
  const read = (bytes) => () => runSync(storageOf(bytes).read('a'));
  expect(read(Buffer.concat([first, second]))).toThrow(netcdfError('CORRUPT', 'several archives'));
  first.writeUInt16LE(1, first.length - 12);
  expect(read(first)).toThrow(netcdfError('CORRUPT', 'should list 1 files, and lists 2'));
});

it('refuses to unpack files that share their bytes', async () => {
  const path = scratchPath('bomb.zip');
  const again = "for n in range(50): z.filelist.append(copy.copy(z.filelist[0])); z.filelist[-1].filename = f'{n}.nc'";
  writeFileSync(path, pythonZip(['import copy', "z.writestr('a.nc', bytes(5000))", again]));
  await expect(NetcdfDataset.open(path, { cacheFolder: scratchFolder() })).rejects.toEqual(
    netcdfError('CORRUPT', 'overlap'),
  );
});

it('finds a name in UTF-8 that is not marked so by its form in the code page too', async () => {
  const file = ncgen('netcdf n { variables: int v ; data: v = 4 ; }');
  const bytes = pythonZip([`z.write('${file}', '@@.nc'); z.writestr('b.nc', '')`]);
  const path = scratchPath('names.zip');
  writeFileSync(path, bytes.toString('latin1').replaceAll('@@.nc', '\xc3\xa9.nc'), 'latin1');
  for (const zipEntry of ['é.nc', '├⌐.nc']) {
    using dataset = await NetcdfDataset.open(path, { zipEntry, cacheFolder: scratchFolder() });
    expect(dataset.variable('v').get([])).toBe(4);
  }
});

it('takes a name with "./" or a doubled slash for the key that it means', () => {
  const storage = storageOf(pythonZip(["for name in ['./t/0', 't//1', '/t/./2']: z.writestr(name, name)"]));
  expect(runSync(storage.list('t'))).toEqual(['0', '1', '2']);
  expect(text(runSync(storage.read('t/1')))).toBe('t//1');
});

it('takes a symbolic link neither for data nor for an empty folder', () => {
  const folder = folderOf({ 't/0': 'x' });
  symlinkSync('0', `${folder}/t/1`);
  symlinkSync('t', `${folder}/u`);
  const storage = storageOf(readFileSync(zipOf(folder, '--symlinks')));
  expect([text(runSync(storage.read('t/0'))), runSync(storage.read('t/2'))]).toEqual(['x', undefined]);
  for (const work of [storage.read('t/1'), storage.open('u/0'), storage.list('u')])
    expect(() => runSync(work)).toThrow(netcdfError('UNSUPPORTED', 'symbolic link'));
});

it('refuses an encrypted file', async () => {
  const { storage } = await inputAt(zipOf(folderOf({ a: 'text' }), '-P', 'word'));
  expect(() => runSync(storage.read('a'))).toThrow(netcdfError('UNSUPPORTED', 'encrypted'));
});

it('gives the right bytes or a NetcdfError, whichever byte is changed or wherever the archive ends', () => {
  const objects = { a: 'stored', b: 'deflated '.repeat(30) };
  const sound = readFileSync(zipOf(folderOf(objects), '-fz'));
  const check = (bytes) => {
    const storage = storageOf(bytes);
    for (const key of ['a', 'b']) {
      try {
        // A name has no checksum, so a file may seem absent, or have the other's name.
        expect([undefined, ...Object.values(objects)]).toContain(text(runSync(storage.read(key))));
      } catch (error) {
        expect(`${error.name} ${error.code}`).toMatch(/^NetcdfError (CORRUPT|TRUNCATED|UNSUPPORTED|TOO_LARGE)$/);
      }
    }
  };
  const at = fc.nat(sound.length - 1);
  fc.assert(
    fc.property(at, fc.nat(255), (n, byte) => check(new Uint8Array(sound).with(n, byte))),
    { numRuns: 1500 },
  );
  fc.assert(fc.property(at, (n) => check(sound.subarray(0, n))));
});

it('stops inflating at the size that the archive states', () => {
  const bytes = pythonZip(["z.writestr('a', bytes(10**6), zipfile.ZIP_DEFLATED)"]);
  bytes.writeUInt32LE(100, bytes.indexOf('PK\x01\x02') + 24);
  expect(() => runSync(storageOf(bytes).read('a'))).toThrow(netcdfError('CORRUPT', 'does not have the size'));
});

it('fetches the directory of a remote archive once, and then one range for each file', async () => {
  const archive = pythonZip(['for n in range(40): z.writestr(str(n), bytes([n]) * 20000)']);
  const server = await serverOf(sending({ 'a.zip': archive }));
  const { storage } = await inputAt(`${server.url}/store/a.zip`);
  const keys = [10, 11, 20, 21, 22];
  const found = await Promise.all(keys.map((n) => run(storage.read(`${n}`))));
  expect(found.map((bytes) => [bytes.length, bytes.at(-1)])).toEqual(keys.map((n) => [20_000, n]));
  // The head of the archive, its tail, and its directory.
  expect(server.requests.length).toBeLessThanOrEqual(3 + keys.length);
});

it('gives up the archive with the input, and notices if it has been replaced meanwhile', async () => {
  const path = zipOf(folderOf({ a: 'text' }));
  const before = descriptorCount();
  const input = await inputAt(path);
  input.release();
  expect(descriptorCount()).toBeLessThanOrEqual(before);
  expect(text(runSync(input.storage.read('a')))).toBe('text');
  input.release();
  writeFileSync(`${path}.new`, ODD);
  runTool('mv', [`${path}.new`, path]);
  expect(() => runSync(input.storage.read('a'))).toThrow(netcdfError('IO', 'replaced'));
  input.close();
  expect(descriptorCount()).toBeLessThanOrEqual(before);
});
