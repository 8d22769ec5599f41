import { appendFileSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NetcdfError, NetcdfFile } from '../../../lib/index.js';
import { corpusFiles, eachCorpusFile } from '../../support/corpus.js';
import { describeFile } from '../../support/describe.js';
import { netcdfError } from '../../support/errors.js';
import { describeWithC } from '../../support/netcdf-c.js';
import { ncgen, python } from '../../support/oracles.js';
import { scratchPath } from '../../support/scratch.js';

const quiet = { onWarning() {} };
const open = (path, options = {}) => NetcdfFile.openSync(path, { ...quiet, ...options });
const inMemory = (bytes) => NetcdfFile.openInMemory('test.nc', bytes, quiet);
const values = (file, name) => [...file.variable(name).toArray()];

const MIXED = `netcdf x { dimensions: T = unlimited; x = 3;
  variables: short a(T, x); float b(T); byte c(T, x); int scalar; a:empty = ""; :title = "abc";
  data: a = 1, 2, 3, 4, 5, 6; b = 0.5, 1.5; c = 7, 8, 9, 10, 11, 12; scalar = 42; }`;
const mixed = readFileSync(ncgen(MIXED));

function expectMixed(file) {
  expect(['a', 'b', 'c', 'scalar'].map((name) => values(file, name).join())).toEqual([
    '1,2,3,4,5,6',
    '0.5,1.5',
    '7,8,9,10,11,12',
    '42',
  ]);
}

function patched(change) {
  const bytes = Buffer.from(mixed);
  change(bytes);
  return bytes;
}

/** Where the stored size of `a` is: after its one attribute and its type. */
const SIZE_OF_A = mixed.indexOf('empty') + 8 + 4 + 4 + 4 + 4;

let corpus;
eachCorpusFile('classic', 'reads bit for bit what the C library reads', async (path) => {
  corpus ??= describeWithC(corpusFiles('classic'));
  const expected = corpus[corpusFiles('classic').indexOf(path)];
  for (const file of [
    open(path),
    open(path, { io: 'mmap' }),
    open(path, { io: 'pread' }),
    inMemory(readFileSync(path)),
  ]) {
    expect(describeFile(file)).toEqual(expected);
    expect(file.isIncomplete).toBe(false);
    file.close();
  }
  const file = await NetcdfFile.open(path);
  const arrays = await file.readArrays(file.variables);
  expect(describeFile(file, (variable) => arrays[file.variables.indexOf(variable)].storage)).toEqual(expected);
  for (const [n, variable] of file.variables.entries()) {
    const last = variable.shape.map((length) => length - 1);
    if (variable.size > 0) expect(file.variable(variable.fullName).get(last)).toBe(arrays[n].storage.at(-1));
  }
  file.close();
});

describe('sizes and padding', () => {
  it.each([
    ['classic', 'classic'],
    ['nc6', '64bit-offset'],
    ['nc5', 'cdf5'],
  ])('never returns padding (%s)', (kind, format) => {
    const file = open(ncgen(MIXED, kind));
    expectMixed(file);
    expect([file.format, file.fileTypeId, file.variable('scalar').get([])]).toEqual([format, 'NetCDF', 42]);
  });

  it('ignores the stored size', () => {
    expect(mixed.readUInt32BE(SIZE_OF_A)).toBe(8);
    expectMixed(inMemory(patched((bytes) => bytes.writeUInt32BE(6000, SIZE_OF_A))));
  });

  it.each(['byte', 'short'])('takes the records of a lone %s variable as unpadded', (type) => {
    const file = open(
      ncgen(`netcdf x { dimensions: T = unlimited; x = 3; variables: ${type} v(T, x); data: v = 1, 2, 3, 4, 5, 6; }`),
    );
    expect(values(file, 'v')).toEqual([1, 2, 3, 4, 5, 6]);
  });

  it('opens a header whose padding is not zero', () => {
    const file = inMemory(patched((bytes) => bytes.fill('0', bytes.indexOf('title') + 5, bytes.indexOf('title') + 8)));
    expect(file.findGlobalAttribute('title').value).toBe('abc');
  });

  it('counts streamed records from the size, whole ones only', () => {
    const streamed = patched((bytes) => bytes.fill(0xff, 4, 8));
    expectMixed(inMemory(streamed));
    expectMixed(inMemory(streamed.subarray(0, -1)));
    expect(values(inMemory(streamed.subarray(0, -2)), 'b')).toEqual([0.5]);
  });

  it('reads a file without records, and an attribute without values', () => {
    const path = scratchPath();
    python(
      `import netCDF4, numpy, sys
with netCDF4.Dataset(sys.argv[1], 'w', format='NETCDF3_CLASSIC') as f:
    f.createDimension('T', None); f.createVariable('v', 'f4', ('T',)).nothing = numpy.array([], 'f8')`,
      path,
    );
    const v = open(path).variable('v');
    expect([v.shape, v.toArray(), v.findAttribute('nothing').values]).toEqual([
      [0],
      new Float32Array(),
      new Float64Array(),
    ]);
  });

  it.each(['NETCDF3_64BIT_OFFSET', 'NETCDF3_64BIT_DATA'])(
    'reads past 4 GiB, in a variable too large for its size field (%s)',
    (format) => {
      const path = scratchPath();
      python(
        `import netCDF4, sys
with netCDF4.Dataset(sys.argv[1], 'w', format=sys.argv[2]) as f:
    f.set_fill_off(); f.createDimension('y', 70000); f.createDimension('x', 40000); f.createDimension('z', 70000)
    a = f.createVariable('a', 'i1', ('y', 'x')); b = f.createVariable('b', 'i2', ('y', 'z'))
    a[69999, 39999] = 5; b[0, 0] = 6; b[35000, 1] = 7; b[69999, 69999] = 8`,
        path,
        format,
      );
      for (const io of ['auto', 'mmap', 'pread']) {
        const file = open(path, { io });
        const b = file.variable('b');
        expect([file.variable('a').get([69999, 39999]), b.get([35000, 1]), b.get([69999, 69999])]).toEqual([5, 7, 8]);
        expect([...b.readPointsSync([69999, 69999, 0, 0, 35000, 1]).storage]).toEqual([8, 6, 7]);
        expect([...b.readSync('0:69999:69999,0:69999:69999').storage]).toEqual([6, 0, 0, 8]);
        if (process.versions.node.startsWith('20.'))
          expect(() => b.toArray()).toThrow(netcdfError('TOO_LARGE', 'blocks'));
        file.close();
      }
    },
  );
});

describe('a download cut short', () => {
  it.each(['auto', 'mmap', 'pread'])('says so, reads what is there, and refuses the rest (%s)', async (io) => {
    const path = scratchPath();
    writeFileSync(path, mixed.subarray(0, -6));
    const warnings = [];
    const file = open(path, { io, onWarning: (message) => warnings.push(message) });
    expect([file.isIncomplete, warnings, file.warnings]).toEqual([
      true,
      [expect.stringContaining('incomplete')],
      warnings,
    ]);
    expect([values(file, 'a').length, file.variable('b').get([0])]).toEqual([6, 0.5]);
    const absent = netcdfError('TRUNCATED', `${path}: variable "b"`);
    expect(() => file.variable('b').get([1])).toThrow(absent);
    expect(() => values(file, 'b')).toThrow(absent);
    await expect(file.variable('b').read()).rejects.toThrow(absent);
  });

  it('is complete if only the last padding is missing', () => {
    const file = inMemory(mixed.subarray(0, -1));
    expect(file.isIncomplete).toBe(false);
    expectMixed(file);
  });

  it('is refused if it ends inside the header', () => {
    for (let length = 4; length < SIZE_OF_A; length++) {
      expect(() => inMemory(mixed.subarray(0, length))).toThrow(netcdfError('TRUNCATED', 'test.nc'));
    }
  });
});

describe('a damaged header', () => {
  it.each([
    ['dimensions', 12, 0x7fffffff],
    ['a name', 16, 0x7fffffff],
    ['values of an attribute', mixed.indexOf('abc') - 4, 0xfffffff0],
    ['not a type', SIZE_OF_A - 4, 9],
    ['overlaps', SIZE_OF_A + 4, 16],
    ['overlaps', 36, 0x7fffffff],
  ])('is refused at once: %s', (reason, position, value) => {
    const damaged = patched((bytes) => bytes.writeUInt32BE(value, position));
    expect(() => inMemory(damaged)).toThrow(netcdfError('CORRUPT', reason));
  });

  it('is refused if it claims more than any disk holds', () => {
    const bytes = readFileSync(ncgen(MIXED, 'nc5'));
    bytes.writeBigUInt64BE(2n ** 62n, 4);
    expect(() => inMemory(bytes)).toThrow(netcdfError('CORRUPT', '1 PiB'));
  });

  it('gives values or a NetcdfError, whatever bytes change', () => {
    const originals = [mixed, readFileSync(ncgen(MIXED, 'nc5'))];
    const changes = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 2, 7, 0x7f, 0x80, 0xff)), {
      minLength: 1,
      maxLength: 3,
    });
    const property = fc.property(fc.nat(1), changes, (which, edits) => {
      const bytes = Buffer.from(originals[which]);
      for (const [at, byte] of edits) bytes[at % bytes.length] = byte;
      try {
        describeFile(inMemory(bytes));
      } catch (error) {
        expect(error).toBeInstanceOf(NetcdfError);
        expect(error.code).not.toBe('IO');
      }
    });
    fc.assert(property, { numRuns: 3000 });
  });
});

describe('text', () => {
  it('reads Latin-1, and leaves trailing NULs out of the string but not of the bytes', () => {
    const file = open(ncgen(String.raw`netcdf x { :units = "\260C"; :calendar = "noleap\000"; :utf8 = "°C"; }`));
    expect(file.globalAttributes.map(({ value, length }) => [value, length])).toEqual([
      ['°C', 2],
      ['noleap', 7],
      ['°C', 3],
    ]);
  });

  it('finds odd names, in either normal form', () => {
    const file = open(
      ncgen(String.raw`netcdf x { dimensions: __proto__ = 1;
      variables: int __proto__(__proto__), a\ b, a.b, a\(1\), é; é:constructor = 1; data: __proto__ = 1; a\ b = 2; a.b = 3; a\(1\) = 4; é = 5; }`),
    );
    const names = ['__proto__', 'a b', 'a.b', 'a\\.b', 'a(1)', '\u00e9', 'e\u0301'];
    expect(names.map((name) => values(file, name)[0])).toEqual([1, 2, 3, 3, 4, 5, 5]);
    const read = ({ name }) => file.readSectionSync(NetcdfFile.escapeNameSectionSpec(name)).storage[0];
    expect(file.variables.map(read)).toEqual([1, 2, 3, 4, 5]);
    expect([file.findVariable('toString'), file.findAttribute('e\u0301@constructor').value]).toEqual([undefined, 1]);
  });
});

describe('the record structure', () => {
  it('shows each record as one value, beside the variables', async () => {
    const file = open(ncgen(MIXED), { iospMessage: NetcdfFile.IOSP_MESSAGE_ADD_RECORD_STRUCTURE });
    const record = file.variable('record');
    expect([record.shape, record.type.members.map(({ name, shape }) => `${name}[${shape}]`)]).toEqual([
      [2],
      ['a[3]', 'b[]', 'c[3]'],
    ]);
    const second = { a: Int16Array.of(4, 5, 6), b: 1.5, c: Int8Array.of(10, 11, 12) };
    expect([
      record.get([1]),
      [...file.getStructureIterator(record, 1)][1],
      (await record.flip(0).read()).storage[0],
    ]).toEqual([second, second, second]);
    const part = await file.readSection('record(0:1).a(0:2:2)');
    expect([part.shape, [...part.storage]]).toEqual([
      [2, 2],
      [1, 3, 4, 6],
    ]);
    expectMixed(file);
    expect(file.sendIospMessage(NetcdfFile.IOSP_MESSAGE_REMOVE_RECORD_STRUCTURE)).toBe(true);
    expect(file.findVariable('record')).toBeUndefined();
  });

  it('is refused where there are no record variables', () => {
    expect(open(ncgen('netcdf x { variables: int v; }')).sendIospMessage('AddRecordStructure')).toBe(false);
  });
});

describe('a growing file', () => {
  const change = (path, statement) =>
    python(`import netCDF4, sys\nwith netCDF4.Dataset(sys.argv[1], 'a') as f: ${statement}`, path);

  it.each(['syncExtend', 'sync'])('%s takes in records, and variables and views follow', (method) => {
    const path = ncgen(MIXED);
    const file = open(path, { io: 'mmap' });
    const b = file.variable('b');
    const newestFirst = b.flip(0);
    expect([file[method](), newestFirst.get([0])]).toEqual([false, 1.5]);
    change(path, "f['b'][2:2000] = 2.5");
    expect([b.shape, file[method](), b.shape, newestFirst.get([0]), file.variable('b')]).toEqual([
      [2],
      true,
      [2000],
      2.5,
      b,
    ]);
  });

  it('follows a streamed file and a download that goes on', () => {
    const path = scratchPath();
    writeFileSync(path, mixed.subarray(0, -10));
    const file = open(path);
    appendFileSync(path, mixed.subarray(-10));
    expect([file.syncExtend(), file.isIncomplete]).toEqual([true, false]);
    expectMixed(file);
  });

  it('needs sync when the data has moved, and old variables then refuse', () => {
    const path = ncgen(MIXED);
    const file = open(path);
    const old = file.variable('a');
    change(path, "f.createVariable('late', 'f8', ('T',))[:] = [8, 9]");
    expect(() => file.syncExtend()).toThrow(netcdfError('IO', 'sync()'));
    expect([file.sync(), values(file, 'late')]).toEqual([true, [8, 9]]);
    expectMixed(file);
    expect(() => old.toArray()).toThrow(netcdfError('CLOSED'));
  });

  it('is an error, and no crash, if it shrinks under the reader', () => {
    const path = ncgen(MIXED);
    const file = open(path, { io: 'mmap' });
    expectMixed(file);
    truncateSync(path, mixed.length - 3);
    expect(() => file.variable('c').get([1, 2])).toThrow(netcdfError('TRUNCATED'));
  });
});
