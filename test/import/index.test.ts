import { createReadStream, existsSync, readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { extract, importTable } from '../../lib/index.js';
import { netcdfError } from '../support/errors.js';
import { ncdump, ncgen, python } from '../support/oracles.js';
import { scratchPath } from '../support/scratch.js';
import { contentOf, importedFile, importedText, saved } from './imported.js';

const CDL = `netcdf out {
  dimensions: time = UNLIMITED; station = 2; member = 2; lat = 3; nv = 2;
  variables:
    int time(time); time:units = "hours since 1990-02-30"; time:calendar = "360_day"; time:bounds = "time_bnds";
    string station(station);
    float lat(lat); lat:units = "degrees_north"; lat:valid_range = -90.f, 90.f;
    int time_bnds(time, nv); double height; height:units = "m";
    int crs; crs:grid_mapping_name = "latitude_longitude"; crs:earth_radius = 6371229.;
    float t(time, station, member, lat); t:_FillValue = NaNf; t:coordinates = "height"; t:grid_mapping = "crs"; t:version = "1.0";
    ubyte land(lat); land:_FillValue = 9ub; land:flag_values = 0ub, 1ub; string land:names = "sea", "land";
    int64 big(station); big:most = 9007199254740993ll;
    :title = "Ä, \\"quoted\\""; :numbers = 1s, 2s;
  data: time = 0, 24; station = "z", "0012"; lat = 0.3, 0.2, 0.1; time_bnds = -12, 12, 12, 36; height = 2;
    t = _, _, _, _, _, _, _, _, _, _, _, _, 1.1, 2, _, 4, 5, _, 7, 8, _, 10, 11, _; land = 0, _, 1; big = 9007199254740993, -5; }`;

const sortedLines = (path) => ncdump(path).split('\n').slice(1).sort();

describe('a table that extract wrote', () => {
  const original = ncgen(CDL, 'nc4');
  const extracted = async (extension, query = {}, options = {}) => {
    const table = scratchPath(`table.${extension}`);
    await extract(original, { variables: ['t', 'land', 'big'], ...query }, table, options);
    return table;
  };

  it.each(['parquet', 'arrow', 'arrows'])('gives the file back from %s, as ncdump sees it', async (extension) => {
    expect(sortedLines(await importedFile(await extracted(extension)))).toEqual(sortedLines(original));
  });

  it('gets its whole axes back where rows were dropped', async () => {
    const table = await extracted('parquet', { variables: ['t'] }, { dropMissing: true });
    const data = (path) => ncdump('-v', 't,time,lat', path).split('data:')[1].split('\n').sort();
    expect(data(await importedFile(table))).toEqual(data(original));
  });

  it('keeps the bounds and the labels that a reduction has made', async () => {
    const restored = async (query) =>
      ncdump(await importedFile(await extracted('parquet', { variables: ['t'], reduce: 'mean', ...query })));
    expect(await restored({ climatology: 'month' })).toMatch(/t:coordinates = "height month"/);
    const yearly = await restored({ by: 'year' });
    expect(yearly).toContain('time:bounds = "time_bnds"');
    expect(yearly).toMatch(/time_bnds =\s+-1416, 7224 ;/);
  });

  it('keeps the packing of raw values', async () => {
    const packed = ncgen(
      `netcdf p { dimensions: x = 3; variables: short v(x); v:scale_factor = 0.5f; v:_FillValue = -1s; data: v = 1, _, 3; }`,
    );
    const table = scratchPath('raw.parquet');
    await extract(packed, { variables: ['v'], raw: true }, table);
    expect(sortedLines(await importedFile(table))).toEqual(sortedLines(packed));
  });

  it('has rising axes and every dimension in each variable when it comes as CSV', async () => {
    const options = { dims: ['time', 'station', 'member', 'lat'], calendar: '360_day' };
    const content = contentOf(await importedFile(await extracted('csv'), options));
    expect(content).toMatchObject({
      time: ['1990-02-30T00:00:00Z', '1990-03-01T00:00:00Z'],
      station: ['0012', 'z'],
      lat: [0.1, 0.2, 0.3],
      t: [...Array(12).fill(null), null, 8, 7, null, 11, 10, null, 2, 1.1, null, 5, 4],
    });
    expect(content.big.slice(5, 7)).toEqual([-5n, 9007199254740993n]);
  });
});

describe('rows', () => {
  it('find their places in any order and with little memory, and those that are absent are missing', async () => {
    const tables = fc
      .tuple(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 7 }))
      .chain(([height, width]) =>
        fc.tuple(
          fc.constant(width),
          fc.shuffledSubarray([...Array(height * width).keys()], { minLength: 1 }),
          fc.integer({ min: 1, max: 2000 }),
        ),
      );
    const check = async ([width, cells, maxBytes]) => {
      const rows = cells.map((cell) => ({
        y: 10 * Math.floor(cell / width),
        x: -(cell % width) - 0.5,
        v: cell,
        s: `s${cell}`,
      }));
      const text = ['x,v,y,s', ...rows.map(({ x, v, y, s }) => [x, v, y, s].join())].join('\n');
      const [y, x] = ['y', 'x'].map((name) => [...new Set(rows.map((row) => row[name]))].sort((a, b) => a - b));
      const grid = y.flatMap((atY) => x.map((atX) => rows.find((row) => row.x === atX && row.y === atY)));
      const [v, s] = [grid.map((row) => row?.v ?? null), grid.map((row) => row?.s ?? '')];
      expect(await importedText(text, 'y,x', { maxBytes })).toEqual({ y, x, v, s });
    };
    await fc.assert(fc.asyncProperty(tables, check), { numRuns: 40 });
  });

  it('of a table of many batches, shuffled, give what xarray makes of them', async () => {
    const [table, output] = [scratchPath('large.csv'), scratchPath('large.zarr')];
    const frame = `import sys, numpy as np, pandas as pd, xarray as xr
index = pd.MultiIndex.from_product([pd.date_range('2020-01-01', periods=40, freq='7H'), np.arange(30) / 2, np.arange(50) - 7], names=['time', 'lat', 'lon'])
frame = pd.DataFrame(dict(v=np.random.default_rng(1).normal(size=len(index))), index).sample(frac=0.9, random_state=2)
`;
    python(`${frame}frame.to_csv(sys.argv[1])`, table);
    await importTable(table, output, {
      dims: ['time', 'lat', 'lon'],
      maxBytes: 2 ** 18,
      format: 'zarr2',
      chunks: { time: 16, lat: 7 },
    });
    const compare = `${frame}print(xr.open_dataset(sys.argv[1], engine='zarr').equals(frame.sort_index().to_xarray()))`;
    expect(python(compare, output)).toBe('True\n');
    expect(readdirSync(dirname(output))).toEqual(['large.zarr']);
  });

  it('that are duplicates are named, and nothing is written', async () => {
    const text =
      'title\ntime,id,v\n2020-01-01,a,1\n2020-01-02,b,2\n\n2020-01-01,a,1\n2020-01-02,b,3\n2020-01-01 00:00,a,4\n';
    const [table, output] = [saved(text), scratchPath()];
    const named =
      '3 rows are duplicates: time=2020-01-01T00:00:00Z, id="a" in rows 3, 6, 8; time=2020-01-02T00:00:00Z, id="b" in rows 4, 7';
    for (const maxBytes of [1, undefined])
      await expect(importTable(table, output, { dims: ['time', 'id'], maxBytes })).rejects.toEqual(
        netcdfError('INVALID_RANGE', `${table}: ${named}`),
      );
    expect(existsSync(output)).toBe(false);
  });

  it('of stations give each its place once, and a time that can grow', async () => {
    const text = 'time,id,lat,lon (°E),t [K]\n2020-01-01,s10,50,1,3.5\n2020-01-01,s2,51,2,\n2020-01-02,s10,50,1,4\n';
    const header = ncdump(await importedFile(saved(text), { dims: ['time', 'id'] }));
    for (const line of [
      'time = UNLIMITED',
      'int lat(id)',
      'lon:units = "degrees_east"',
      't:units = "K"',
      't:coordinates = "lat lon"',
      'id = "s2", "s10"',
      'lat = 51, 50',
    ])
      expect(header).toContain(line);
  });

  it('along time get a fill even without gaps, since those that are appended may have some', async () => {
    const header = ncdump(await importedFile(saved('time,n\n2020-01-01,1\n'), { dims: ['time'] }));
    expect(header).toContain('n:_FillValue = -2147483647');
  });

  it('with many labels have them in the order of their numbers', async () => {
    const rows = Array.from({ length: 1501 }, (_, n) => (n * 7) % 1501).map((n) => `s${n},${n}\n`);
    expect((await importedText(`id,v\n${rows.join('')}`, 'id')).v).toEqual([...rows.keys()]);
  });

  it('that lie on no grid are refused before a huge file is made', async () => {
    const text = `a,b,c\n${Array.from({ length: 2000 }, (_, n) => [n, n, n].join()).join('\n')}`;
    await expect(importedText(text, 'a,b,c')).rejects.toEqual(netcdfError('TOO_LARGE', 'on no grid'));
  });
});

describe('importTable', () => {
  it('reads a stream, and a compressed file', async () => {
    const text = 'x,v\n2,5\n1,6\n';
    for (const table of [createReadStream(saved(text)), saved(gzipSync(text), 'table.csv.gz')])
      expect(contentOf(await importedFile(table, { dims: ['x'] }))).toEqual({ x: [1, 2], v: [6, 5] });
  });

  it('gives integers a fill that none of them is', async () => {
    const content = await importedText('x,a,b\n1,-2147483647,0\n2,,255\n3,5,\n', 'x', { types: { b: 'uint8' } });
    expect(content).toMatchObject({ a: [-2147483647, null, 5], b: [0, 255, null] });
  });

  it('stops when it is aborted', async () => {
    await expect(importedText('x\n1\n', 'x', { signal: AbortSignal.abort() })).rejects.toEqual(netcdfError('ABORTED'));
  });

  it.each([
    ['', 'x', {}, 'is empty'],
    ['x,v\n', 'x', {}, 'no rows'],
    ['x,v\n1,2\n', 'x,y', {}, 'no header has the column "y"'],
    ['x,v\n1,2\n', 'x,X', {}, 'distinct'],
    ['x,v,v\n1,2,3\n', 'x', {}, 'two columns are called "v"'],
    ['x,v\n1,2\n,3\n', 'x', {}, 'row 3 has no value for the dimension "x"'],
    ['x,v\n1,2\n', 'x', { variables: ['w'] }, 'no column "w"'],
    ['x,v\n1,300\n', 'x', { types: { v: 'int8' } }, 'row 2, column "v": 300 does not fit int8'],
    ['x,v\n1,3\n', 'x', { types: { v: 'long' } }, 'the type of "v"'],
    ['PK\x03\x04 and so on', 'x', {}, 'save the sheet as CSV'],
    ['PAR1\x15\0\0\0\0\0PAR1', 'x', {}, 'cannot be read as Parquet'],
    ['ARROW1\0\0\xff', 'x', {}, 'cannot be read as Arrow'],
  ])('refuses %j by %s with %j', async (text, dims, options, reason) => {
    await expect(importedText(text, dims, options)).rejects.toEqual(netcdfError(expect.any(String), reason));
  });
});
