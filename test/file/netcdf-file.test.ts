import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { Writable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { afterEach, describe, expect, it } from 'vitest';
import {
  AbstractIOServiceProvider,
  Attribute,
  copy,
  Dimension,
  Group,
  MultiArrayImpl,
  NetcdfDataset,
  NetcdfFile,
  RawStore,
  Variable,
} from '../../lib/index.js';
import { netcdfError } from '../support/errors.js';
import { ncdump, ncgen } from '../support/oracles.js';
import { scratchFolder, scratchPath } from '../support/scratch.js';

const path = ncgen(`netcdf x { dimensions: time = unlimited; x = 3;
  variables: short temperature(time, x); temperature:Units = "K"; temperature:count = "12"; double x(x); :Title = "test"; :level = 2.9;
  data: temperature = 1, 2, 3, 4, 5, 258; x = 10, 20, 30; }`);

function saved(contents) {
  const target = scratchPath();
  writeFileSync(target, contents, 'latin1');
  return target;
}

describe('finding things', () => {
  const file = NetcdfFile.openSync(pathToFileURL(path));
  const temperature = file.variable('/temperature');

  it('names near matches for a variable that is not there', () => {
    expect(file.findVariable('nope')).toBeUndefined();
    expect(() => file.variable('Temprature')).toThrow(
      netcdfError('NOT_FOUND', `${path}: no variable "Temprature"; did you mean "temperature"?`),
    );
  });

  it('has every find and readAttribute form', () => {
    expect([file.findDimension('x').length, file.unlimitedDimension.name, file.hasUnlimitedDimension]).toEqual([
      3,
      'time',
      true,
    ]);
    expect([file.findGroup(''), file.findGroup('g')]).toEqual([file.rootGroup, undefined]);
    expect([file.findGlobalAttribute('title'), file.findGlobalAttributeIgnoreCase('title').value]).toEqual([
      undefined,
      'test',
    ]);
    expect([file.findAttribute('@Title').value, file.findAttribute('temperature@Units').value]).toEqual(['test', 'K']);
    expect([
      file.findAttValueIgnoreCase(temperature, 'units', '?'),
      file.findAttValueIgnoreCase(undefined, 'level', '?'),
    ]).toEqual(['K', '?']);
    expect([file.readAttributeDouble(undefined, 'level', 0), file.readAttributeInteger(undefined, 'level', 0)]).toEqual(
      [2.9, 2],
    );
    expect([
      file.readAttributeInteger(temperature, 'count', 0),
      file.readAttributeDouble(temperature, 'none', -1),
    ]).toEqual([12, -1]);
  });

  it('escapes names for each use', () => {
    const name = 'a.b (c)\\';
    const escaped = [
      NetcdfFile.escapeName(name),
      NetcdfFile.escapeNameSectionSpec(name),
      NetcdfFile.escapeNameCDL(name),
    ];
    expect(escaped).toEqual(['a\\.b (c)\\\\', 'a\\.b \\(c\\)\\\\', 'a.b\\ \\(c\\)\\\\']);
    expect(escaped.map(NetcdfFile.unescapeName)).toEqual([name, name, name]);
    expect(NetcdfFile.makeValidCdmObjectName(' a/b\tc d ')).toBe('a_bc d');
  });

  it('reads sections, lists and big-endian streams', async () => {
    expect([...file.readSectionSync('temperature(1, 0:2:2)').storage]).toEqual([4, 258]);
    expect(file.readArraysSync(['x', temperature]).map(({ shape }) => shape)).toEqual([[3], [2, 3]]);
    const pieces = [];
    const out = new Writable({ write: (piece, _, done) => done(null, pieces.push(piece)) });
    expect(await file.readToOutputStream(temperature, ':,2', out)).toBe(4);
    expect([Buffer.concat(pieces).toString('hex'), out.writableEnded]).toEqual(['00030102', false]);
  });

  it('names the file and the variable in an error', async () => {
    const where = `${path}: variable "temperature": `;
    expect(() => temperature.get([2, 0])).toThrow(
      netcdfError('INVALID_RANGE', `${where}index [2, 0] is outside shape [2, 3]`),
    );
    expect(() => temperature.flip(0).toArray(new Int8Array(6))).toThrow(netcdfError('VALUE_OUT_OF_RANGE', where));
    expect(() => temperature.set([0, 0], 1)).toThrow(netcdfError('READ_ONLY', where));
    await expect(file.readSection('temperature(0:2,:)')).rejects.toThrow(netcdfError('INVALID_RANGE', where));
    await expect(file.readSection('temperature(0')).rejects.toThrow(netcdfError('SYNTAX', path));
    await expect(file.readSection('temperature.x')).rejects.toThrow(netcdfError('NOT_FOUND', 'member'));
  });
});

describe('opening', () => {
  it.each([
    ['\n<!DOCTYPE html><html>404</html>', 'HTML page'],
    ['version https://git-lfs.github.com/spec/v1\noid sha256:00', 'Git LFS'],
    ['\x0e\x03\x13\x01\0\0', 'HDF4'],
    ['netcdf x { }', 'netcdf gen'],
    ['CDF\x03\0\0\0\0', 'version'],
    ['', 'empty'],
    ['\x01\x02', '01 02'],
  ])('says what %j is', async (contents, kind) => {
    const target = saved(contents);
    expect(() => NetcdfFile.openSync(target)).toThrow(netcdfError('UNKNOWN_FORMAT', kind));
    await expect(NetcdfFile.open(target)).rejects.toThrow(netcdfError('UNKNOWN_FORMAT', target));
    expect([NetcdfFile.canOpenSync(target), await NetcdfFile.canOpen(target)]).toEqual([false, false]);
  });

  it('refuses what is no file, without waiting on a pipe', async () => {
    const pipe = scratchPath('pipe');
    execFileSync('mkfifo', [pipe]);
    expect(() => NetcdfFile.openSync(pipe)).toThrow(netcdfError('IO', 'pipe'));
    expect(() => NetcdfFile.openSync(scratchFolder())).toThrow(netcdfError('IO', 'folder'));
    await expect(NetcdfFile.open('absent.nc')).rejects.toThrow(netcdfError('NOT_FOUND', 'absent.nc'));
    await expect(NetcdfFile.open(path, { signal: AbortSignal.abort() })).rejects.toThrow(netcdfError('ABORTED'));
    expect([await NetcdfFile.canOpen(path), await NetcdfFile.canOpen('absent.nc')]).toEqual([true, false]);
  });

  it('reads a header far longer than its first read, in both forms', async () => {
    const declarations = Array.from({ length: 3000 }, (_, n) => `int v${n}; v${n}:note = "${'x'.repeat(n % 90)}";`);
    const large = ncgen(`netcdf x { variables: ${declarations.join('\n')} data: v2999 = 7; }`);
    for (const file of [NetcdfFile.openSync(large), await NetcdfFile.open(large, { bufferSize: 512 })]) {
      expect([file.variable('v2999').get([]), file.variables.length, file.findAttribute('v2969@note').length]).toEqual([
        7, 3000, 89,
      ]);
    }
  });

  it('leaves results valid after close, and refuses new reads', async () => {
    for (const file of [NetcdfFile.openSync(path, { io: 'mmap' }), NetcdfFile.openInMemory('x', readFileSync(path))]) {
      const x = file.variable('x');
      const result = [x.get([0]), x.toArray()];
      file.close();
      file.close();
      expect(result).toEqual([10, Float64Array.of(10, 20, 30)]);
      expect(() => x.get([0])).toThrow(netcdfError('CLOSED'));
      await expect(x.read()).rejects.toThrow(netcdfError('CLOSED'));
    }
  });
});

describe('providers', () => {
  /** "RAMP", a length, and that many little-endian shorts; a second variable is computed. */
  class Ramp extends AbstractIOServiceProvider {
    fileTypeId = 'Ramp';
    fileTypeDescription = 'a test format';
    events = [];
    isValidFile(source) {
      return Buffer.from(source.bytes(0, 4)).toString() === 'RAMP';
    }
    open(source, file) {
      super.open(source, file);
      this.events.push('open');
      const n = file.addDimension(undefined, new Dimension('n', source.bytes(4, 1)[0]));
      const store = RawStore.contiguous(source, { dtype: 'int16', bigEndian: false, offset: 5 }, [n.length]);
      file.addVariable(undefined, new Variable({ name: 'stored', type: 'int16', dimensions: [n], store }));
      file.addVariable(undefined, 'index', 'int32', 'n').addAttribute(new Attribute('scale_factor', 0.5));
    }
    readDataSync(_variable, { origin, shape, stride }) {
      return new MultiArrayImpl(
        shape,
        Int32Array.from({ length: shape[0] }, (_, n) => origin[0] + n * stride[0]),
      );
    }
    sendIospMessage(message) {
      return this.events.push(message);
    }
  }
  class Greedy extends Ramp {
    fileTypeId = 'Greedy';
    isValidFile() {
      return true;
    }
  }
  class Modest extends Greedy {
    fileTypeId = 'Modest';
    sortGroup = 1;
  }
  const ramp = saved('RAMP\x04\x01\0\x02\0\x03\0\0\x01');
  afterEach(() => [Ramp, Greedy, Modest].map(NetcdfFile.unregisterIOProvider));

  it("give a user's format every read, view and CF rule", async () => {
    NetcdfFile.registerIOProvider(Ramp);
    const file = await NetcdfDataset.open(ramp, { iospMessage: 'hello' });
    expect([file.fileTypeId, file.iosp.events]).toEqual(['Ramp', ['hello', 'open', 'hello']]);
    expect([...file.variable('stored').flip(0).toArray()]).toEqual([256, 3, 2, 1]);
    const index = file.variable('index');
    expect([
      ...index.flip(0).decimate(0, 2).toArray(),
      index.get([2]),
      ...(await index.readPoints([3, 0, 3])).storage,
    ]).toEqual([1.5, 0.5, 1, 1.5, 0, 1.5]);
    file.close();
    expect(() => index.toArray()).toThrow(netcdfError('CLOSED'));
  });

  it('are tried by sort group, latest first, and before the built-in ones; or are named', () => {
    for (const provider of [Ramp, Greedy, Modest]) NetcdfFile.registerIOProvider(provider);
    const idOf = (location, provider) => NetcdfFile.openSync(location, { provider }).fileTypeId;
    expect([idOf(ramp), idOf(path), idOf(path, 'NetCDF'), idOf(ramp, 'Ramp'), idOf(ramp, Modest)]).toEqual([
      'Greedy',
      'Greedy',
      'NetCDF',
      'Ramp',
      'Modest',
    ]);
    expect(() => idOf(ramp, 'Rump')).toThrow(netcdfError('NOT_FOUND', 'Ramp'));
    expect(() => NetcdfFile.registerIOProvider(Map)).toThrow(netcdfError('INVALID_ARGUMENT'));
  });

  it('that can only be awaited refuse get, and name read', async () => {
    class Remote extends Ramp {
      readDataSync = undefined;
      async readData(variable, section) {
        return Ramp.prototype.readDataSync(variable, section);
      }
    }
    const index = NetcdfFile.openSync(ramp, { provider: Remote }).variable('index');
    expect(() => index.get([0])).toThrow(netcdfError('ASYNC_ONLY', 'read'));
    expect([...(await index.read('1:2')).storage]).toEqual([1, 2]);
  });
});

describe('a file built by hand', () => {
  it('has groups and scoped dimensions, and can be frozen', () => {
    const file = new NetcdfFile();
    file.addDimension(undefined, new Dimension('x', 2));
    const group = file.addGroup(undefined, new Group('g.1'));
    const names = file.addStringVariable(group, 'names', 'x', 5);
    expect([
      names.fullName,
      names.shape,
      file.findVariable(names.fullName),
      file.findDimension('g.1/names_strlen').length,
    ]).toEqual(['g\\.1/names', [2, 5], names, 5]);
    expect(() => file.addVariable(group, 'names', 'int8', '')).toThrow(netcdfError('ALREADY_EXISTS'));
    expect([file.removeDimension(undefined, 'x'), file.removeDimension(undefined, 'x')]).toEqual([true, false]);
    expect(() => file.finish()).toThrow(netcdfError('NOT_FOUND', '"x"'));
    expect([file.removeVariable(group, 'names'), file.variables]).toEqual([true, []]);
    file.empty();
    expect(file.setImmutable().rootGroup.groups).toEqual([]);
    expect(() => file.addAttribute(undefined, new Attribute('a', 1))).toThrow(netcdfError('READ_ONLY'));
  });

  it('is written by copy', async () => {
    const file = new NetcdfFile();
    file.addDimension(undefined, new Dimension('x', 2));
    const v = file.addVariable(undefined, 'v', 'int16', 'x');
    file.addVariableAttribute(v, new Attribute('units', 'm'));
    v.setCachedData(new MultiArrayImpl([2], [3, 4]));
    const output = scratchPath();
    await copy(file, output, { format: 'classic' });
    expect(ncdump(output)).toBe(
      ncdump(ncgen('netcdf test { dimensions: x = 2; variables: short v(x); v:units = "m"; data: v = 3, 4; }')),
    );
  });
});
