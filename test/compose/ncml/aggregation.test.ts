import { copyFileSync, mkdirSync, realpathSync, symlinkSync, utimesSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, describe, expect, it } from 'vitest';
import { dateReader } from '../../../lib/compose/ncml/date-mark.js';
import { FileCache, NetcdfDataset } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { variable, writeFiles } from '../join/members.js';
import { at, ncml, open, save, values } from './documents.js';

const series = (name, times, data, { units = 'days since 2000-01-01', x = 1, v = {}, key = 'v' } = {}) => ({
  path: at(name),
  dimensions: { time: times.length, x: 1 },
  variables: {
    time: variable('i4', ['time'], times, { units }),
    x: variable('f4', ['x'], [x]),
    [key]: variable('i2', ['time', 'x'], data, v),
  },
});

const snapshot = (name, value) => ({
  path: at(name),
  dimensions: { x: 1 },
  variables: { v: variable('i4', ['x'], [value]) },
});
const listed = (...names) => names.map((name) => `<netcdf location="${name}.nc"/>`).join('');
const existing = (body) => `<aggregation type="joinExisting" dimName="time">${body}</aggregation>`;
const joinNew = (body) => `<aggregation type="joinNew" dimName="run"><variableAgg name="v"/>${body}</aggregation>`;
const union = (body) => `<aggregation type="union">${body}</aggregation>`;

beforeAll(() => {
  writeFiles([
    series('a.nc', [0, 1], [1, 2]),
    series('b.nc', [2], [3]),
    series('w.nc', [0, 1, 2], [7, 8, 9], { key: 'w' }),
    series('later.nc', [12], [4], { units: 'hours since 2000-02-01' }),
    series('moved.nc', [2], [5], { x: 2 }),
    series('tenth.nc', [0], [100], { v: { scale_factor: 0.1 } }),
    series('whole.nc', [1], [100], { v: { scale_factor: 1 } }),
    snapshot('runs/b_20200131.nc', 1),
    snapshot('runs/a_20200201.nc', 2),
    snapshot('runs/deep/c_20191231.nc', 3),
    snapshot('runs/.hidden_20200101.nc', 4),
  ]);
  save('notes', 'runs/README.txt');
  symlinkSync('..', at('runs/deep/loop'));
});

describe('joinExisting', () => {
  it('keeps the listed order, and counts each file from its own epoch', () => {
    const dataset = open(existing(listed('b', 'later', 'a')));
    expect([values(dataset, 'time'), values(dataset, 'v')]).toEqual([
      [2, 31.5, 0, 1],
      [3, 4, 1, 2],
    ]);
  });

  it('opens a member with ncoords only to read it, and checks it then', () => {
    const read = (name, count) => {
      const dataset = open(
        existing(`<netcdf location="a.nc" ncoords="2"/><netcdf location="${name}" ncoords="${count}"/>`),
      );
      expect([...dataset.variable('v').readSync('0:1,:').storage]).toEqual([1, 2]);
      return () => [values(dataset, 'v'), values(dataset, 'time')];
    };
    expect(read('b.nc', 1)()).toEqual([
      [1, 2, 3],
      [0, 1, 2],
    ]);
    expect(read('absent.nc', 1)).toThrow(netcdfError('NOT_FOUND', 'absent.nc'));
    expect(read('b.nc', 2)).toThrow(netcdfError('INVALID_RANGE', /b\.nc.*length 1/));
    for (const name of ['moved.nc', 'tenth.nc', 'later.nc']) {
      expect(read(name, 1)).toThrow(netcdfError('TYPE_MISMATCH', new RegExp(`/a\\.nc.*${name}`)));
    }
  });

  it('unpacks each member by its own attributes, with ncoords too', () => {
    const members = '<netcdf location="tenth.nc" ncoords="1"/><netcdf location="whole.nc" ncoords="1"/>';
    expect(values(open(existing(members)), 'v')).toEqual([10, 100]);
    const scale = '<variable name="v"><attribute name="scale_factor" type="double" value="2"/></variable>';
    expect(values(open(existing(scale + members)), 'v')).toEqual([200, 200]);
    expect(() => values(open(scale + existing(members)), 'v')).toThrow(
      netcdfError('UNSUPPORTED', 'inside <aggregation>'),
    );
  });

  it('refuses another grid, unless the document replaces it', () => {
    const members = existing(listed('a', 'moved'));
    expect(() => open(members)).toThrow(netcdfError('TYPE_MISMATCH', /a\.nc.*moved\.nc/));
    expect(values(open(`<variable name="x"><values>9</values></variable>${members}`), 'v')).toEqual([1, 2, 5]);
  });

  it('takes its coordinate from coordValue', () => {
    const dataset = open(
      existing('<netcdf location="a.nc" coordValue="5, 6.5"/><netcdf location="b.nc" coordValue="7"/>'),
    );
    expect([values(dataset, 'time'), dataset.findAttribute('time@units').text]).toEqual([
      [5, 6.5, 7],
      'days since 2000-01-01',
    ]);
    expect(() => open(existing('<netcdf location="a.nc" coordValue="5"/>'))).toThrow(
      netcdfError('INVALID_RANGE', 'a.nc'),
    );
  });
});

describe('joinNew and scan', () => {
  it.each([
    ['suffix=".nc"', [2, 1, 3], ['a_20200201.nc', 'b_20200131.nc', 'c_20191231.nc']],
    ['suffix=".nc" subdirs="false"', [2, 1], ['a_20200201.nc', 'b_20200131.nc']],
    ['suffix=".txt" regExp=".*/deep/.*\\.nc$"', [3], ['c_20191231.nc']],
    ['regExp="[ab]_.*" dateFormatMark="a_#yyyyMMdd"', [1, 2], ['2020-01-31T00:00:00Z', '2020-02-01T00:00:00Z']],
  ])('finds the files of %s', async (attributes, data, labels) => {
    const path = save(ncml(joinNew(`<scan location="runs/" ${attributes}/>`)));
    for (const dataset of [NetcdfDataset.openSync(path), await NetcdfDataset.open(path)]) {
      expect([values(dataset, 'v'), values(dataset, 'run')]).toEqual([data, labels]);
    }
  });

  it('turns dates into numbers for a declared coordinate with units', () => {
    const declared =
      '<variable name="run" type="int"><attribute name="units" value="days since 2020-01-01"/></variable>';
    const dataset = open(declared + joinNew('<scan location="runs" suffix=".nc" dateFormatMark="#_#yyyyMMdd"/>'));
    expect(values(dataset, 'run')).toEqual([-1, 30, 31]);
  });

  it.each([
    ['x#yyyyDDD_HHmm', 'x2020366_2359.nc', '2020-12-31T23:59:00.000Z'],
    ["#yyyy-MM-dd'T'HH", '1999-02-28T06', '1999-02-28T06:00:00.000Z'],
    ['ddMMMyy#.nc#', 'sst_05Mar98.nc', '1998-03-05T00:00:00.000Z'],
  ])('reads the dateFormatMark %s', (mark, name, date) => {
    expect(new Date(dateReader(mark)(name)).toISOString()).toBe(date);
  });

  it('leaves out young files, and sees new ones on sync or when a cache must recheck', async () => {
    mkdirSync(at('live'));
    const add = (name) => copyFileSync(at('runs/a_20200201.nc'), at(`live/${name}`));
    const age = (name) => utimesSync(at(`live/${name}`), 1e9, 1e9);
    for (const name of ['1.nc', '2.nc']) add(name);
    age('1.nc');
    const body = joinNew('<scan location="live" olderThan="5 min"/>').replace('dimName', 'recheckEvery="1 ms" dimName');
    const path = save(ncml(body));
    const cache = new FileCache();
    const dataset = cache.acquireSync(path, { open: NetcdfDataset.openSync });
    expect([values(dataset, 'run'), dataset.sync()]).toEqual([['1.nc'], false]);
    age('2.nc');
    expect([dataset.sync(), values(dataset, 'run')]).toEqual([true, ['1.nc', '2.nc']]);
    dataset.close();
    await sleep(5);
    expect(cache.acquireSync(path, { open: NetcdfDataset.openSync })).not.toBe(dataset);
  });

  it.each([
    [joinNew('<scan location="runs" suffix=".grb"/>'), 'NOT_FOUND', 'no members'],
    [joinNew('<scan location="nowhere"/>'), 'NOT_FOUND', 'nowhere'],
    [joinNew('<scan location="runs" regExp="("/>'), 'SYNTAX', 'regExp'],
    [joinNew('<scan location="runs" suffix=".nc" dateFormatMark="a_#MMddyyyy"/>'), 'SYNTAX', 'has no date'],
    [joinNew(listed('w')), 'NOT_FOUND', 'w.nc: no variable "v"'],
    [`<aggregation type="tiled" dimName="x">${listed('a')}</aggregation>`, 'UNSUPPORTED', 'tiled'],
    ['<aggregation type="union"><scanFmrc/></aggregation>', 'UNSUPPORTED', '<scanFmrc>'],
  ])('refuses %s', (body, code, text) => {
    expect(() => open(body)).toThrow(netcdfError(code, text));
  });
});

describe('union', () => {
  it('takes the first of each name, and warns of coordinates that differ', () => {
    const dataset = open(union(listed('b', 'moved')));
    expect([values(dataset, 'v'), dataset.warnings]).toEqual([[3], [expect.stringMatching(/b\.nc.*moved\.nc/)]]);
    expect(() => open(union(listed('a', 'w')))).toThrow(netcdfError('TYPE_MISMATCH', /"time".*a\.nc.*w\.nc/));
  });

  it('holds aggregations, inline and in other documents', async () => {
    save(ncml(existing(listed('a', 'b'))), 'inner.ncml');
    for (const inner of [`<netcdf>${existing(listed('a', 'b'))}</netcdf>`, '<netcdf location="inner.ncml"/>']) {
      const cache = new FileCache({ min: 0, hardLimit: 1 });
      const dataset = await NetcdfDataset.open(save(ncml(union(inner + listed('w')))), { cache });
      expect((await dataset.readArrays(['v', 'w'])).map(({ storage }) => [...storage])).toEqual([
        [1, 2, 3],
        [7, 8, 9],
      ]);
      expect(values(dataset, 'v')).toEqual([1, 2, 3]);
      dataset.close();
      expect(cache.size).toBe(0);
    }
  });
});

describe('checkLocation', () => {
  it('sees every file and folder, also through another document', () => {
    const seen = new Set();
    save(ncml(joinNew('<scan location="runs/deep" suffix="c_20191231.nc" subdirs="0"/>')), 'scan.ncml');
    const path = save(ncml('', 'location="file:scan.ncml"'), 'top.ncml');
    NetcdfDataset.openSync(path, { checkLocation: (location) => seen.add(location) });
    expect([...seen]).toEqual(['top.ncml', 'scan.ncml', 'runs/deep', 'runs/deep/c_20191231.nc'].map(at));
  });

  it('can keep a document inside a folder, links included', () => {
    mkdirSync(at('jail'));
    symlinkSync('../runs', at('jail/link'));
    const inside = realpathSync(at('jail'));
    const checkLocation = (location) => `${realpathSync(location)}/`.startsWith(`${inside}/`);
    const bodies = [listed('../a'), listed(at('a')), '<scan location="." suffix=".nc"/>'];
    for (const body of bodies) {
      const path = save(ncml(union(body)), 'jail/escape.ncml');
      expect(() => NetcdfDataset.openSync(path, { checkLocation })).toThrow(netcdfError('NOT_FOUND', 'not allowed'));
    }
    expect(() => open('', 'location="a.nc"', { allowExternalFiles: false })).toThrow(netcdfError('UNSUPPORTED'));
  });
});
