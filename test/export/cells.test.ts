import { readFileSync } from 'node:fs';
import { tableFromIPC } from 'apache-arrow';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NetcdfWriter } from '../../lib/index.js';
import { ncgen, python } from '../support/oracles.js';
import { scratchPath } from '../support/scratch.js';
import { arrowTable, columnsOf, csvLines, extracted, sql } from './tables.js';

/** For each CDL type: its name in DuckDB and in Arrow, and its extremes. */
const NUMBERS = {
  byte: ['TINYINT', 'Int8', -128, 127],
  ubyte: ['UTINYINT', 'Uint8', 0, 255],
  short: ['SMALLINT', 'Int16', -32768, 32767],
  ushort: ['USMALLINT', 'Uint16', 0, 65535],
  int: ['INTEGER', 'Int32', -(2 ** 31), 2 ** 31 - 1],
  uint: ['UINTEGER', 'Uint32', 0, 2 ** 32 - 1],
  int64: ['BIGINT', 'Int64', -9007199254740993n, 2n ** 63n - 1n],
  uint64: ['UBIGINT', 'Uint64', 9007199254740993n, 2n ** 64n - 1n],
  float: ['FLOAT', 'Float32', -1.5, 0.25],
  double: ['DOUBLE', 'Float64', -1e-300, 0.1],
};

/** A file with one variable `v` along `n`. */
function fileOf(dtype, values) {
  const path = scratchPath();
  const out = NetcdfWriter.create(path, { format: 'netcdf4' });
  out.addDimension('n', values.length);
  out.addVariable('v', dtype, ['n']).writeSync(undefined, values);
  out.close();
  return path;
}

describe('numbers', () => {
  const types = Object.entries(NUMBERS);
  const variables = types.map(([type]) => `v${type}`);
  const literal = (type, value) => `${value}${{ int64: 'LL', uint64: 'ULL', uint: 'U' }[type] ?? ''}`;
  const file = ncgen(
    `netcdf a { dimensions: n = 3; variables:
     ${types.map(([type]) => `${type} v${type}(n); v${type}:_FillValue = 7;`).join('\n')}
     data: ${types.map(([type, [, , low, high]]) => `v${type} = ${literal(type, low)}, _, ${literal(type, high)};`).join('\n')} }`,
    'nc4',
  );
  const rows = [
    [0, ...types.map(([, each]) => each[2])],
    [1, ...types.map(() => null)],
    [2, ...types.map(([, each]) => each[3])],
  ];

  it('keep their types, values and nulls in Parquet', async () => {
    const path = await extracted(file, variables, 'parquet');
    expect((await sql(`DESCRIBE FROM '${path}'`)).map(([, type]) => type)).toEqual([
      'INTEGER',
      ...types.map(([, [type]]) => type),
    ]);
    expect(await sql(`FROM '${path}'`)).toEqual(rows);
  });

  it('have statistics that lose no row to a filter', async () => {
    const path = await extracted(file, variables, 'parquet');
    for (const [type, [, , low, high]] of types) {
      const where = (value) => sql(`SELECT n FROM '${path}' WHERE v${type} = '${value}'`);
      expect([await where(low), await where(high)], type).toEqual([[[0]], [[2]]]);
    }
  });

  it.each(['arrow', 'arrows'])('keep their types, values and nulls in .%s', async (extension) => {
    const path = await extracted(file, variables, extension);
    const table = arrowTable(path);
    expect(readFileSync(path, 'latin1').startsWith('ARROW1')).toBe(extension === 'arrow');
    expect(table.schema.fields.map(({ type }) => String(type))).toEqual([
      'Int32',
      ...types.map(([, [, type]]) => type),
    ]);
    expect(table.toArray().map((row) => row.toArray())).toEqual(rows);
  });

  it('keep every digit in CSV and JSON Lines', async () => {
    const lines = rows.map((row) => row.join(','));
    expect(await csvLines(file, variables)).toEqual([`n,${variables}`, ...lines]);
    const script = `import json, sys
for line in open(sys.argv[1]): print(*('' if v is None else v for v in json.loads(line).values()), sep=',')`;
    expect(python(script, await extracted(file, variables, 'jsonl'))).toBe(`${lines.join('\n')}\n`);
  });

  it('are as stored with raw', async () => {
    expect((await csvLines(file, { variables, raw: true }))[2]).toBe(`1${',7'.repeat(types.length)}`);
  });

  it('print as JavaScript prints a double', async () => {
    const edges = [1e21, 1e20, 1e-6, 1e-7, 2 ** 53, 123456789012345680000, 5e-324, Infinity, -Infinity];
    const values = [
      ...edges,
      ...fc.sample(fc.double({ noNaN: true }), 3000),
      ...fc.sample(fc.float({ noNaN: true }), 3000),
    ];
    const lines = await csvLines(fileOf('float64', Float64Array.from(values)), { variables: ['v'], raw: true });
    expect(lines.slice(1)).toEqual(values.map((value, n) => `${n},${Object.is(value, -0) ? '-0' : value}`));
  });

  it("print a float with NumPy's shortest digits", async () => {
    const values = Float32Array.from([
      0.1,
      16777216,
      1e10,
      3.4e38,
      ...fc.sample(fc.float({ noNaN: true, noDefaultInfinity: true }), 3000),
    ]);
    const lines = await csvLines(fileOf('float32', values), { variables: ['v'], raw: true });
    const script = `import numpy, sys; print(*numpy.frombuffer(bytes.fromhex(sys.argv[1]), 'f4'))`;
    const expected = python(script, Buffer.from(values.buffer).toString('hex')).split(' ').map(Number);
    expect(lines.slice(1).map((line) => Number(line.split(',')[1]))).toEqual(expected);
  });

  it('stay valid JSON when they are not finite', async () => {
    const path = await extracted(
      fileOf('float32', Float32Array.of(Number.NaN, -Infinity)),
      { variables: ['v'], raw: true },
      'jsonl',
    );
    expect(readFileSync(path, 'utf8')).toBe('{"n":0,"v":"NaN"}\n{"n":1,"v":"-Infinity"}\n');
  });
});

describe('times', () => {
  const timeFile = (units, calendar, values) =>
    ncgen(`netcdf a { dimensions: n = ${values.length}; variables: double t(n); t:units = "${units}";
      t:calendar = "${calendar}"; t:_FillValue = -9.; data: t = ${values}; }`);

  it('are timestamps in UTC, or null', async () => {
    const file = timeFile('hours since 2000-01-01 00:00 +01:00', 'standard', [0, '_', -876600.5]);
    const millis = [Date.UTC(1999, 11, 31, 23), null, Date.UTC(1999, 11, 31, 23) - 876600.5 * 3.6e6];
    const path = await extracted(file, ['t'], 'parquet');
    expect(await sql(`SELECT typeof(t), epoch_ms(t)::DOUBLE FROM '${path}'`)).toEqual(
      millis.map((ms) => ['TIMESTAMP WITH TIME ZONE', ms]),
    );
    expect(columnsOf(arrowTable(await extracted(file, ['t'], 'arrow'))).t).toEqual(millis);
    expect(await csvLines(file, ['t'])).toEqual(['n,t', '0,1999-12-31T23:00:00Z', '1,', '2,1899-12-30T22:30:00Z']);
  });

  it.each(['360_day', 'noleap', 'all_leap'])("are cftime's dates, as text, in the %s calendar", async (calendar) => {
    const values = [0, 58, 59.25, 40000];
    const script = `import cftime
for date in cftime.num2date([${values}], 'days since 2001-01-01', '${calendar}'): print(date.isoformat() + 'Z')`;
    const path = await extracted(timeFile('days since 2001-01-01', calendar, values), ['t'], 'parquet');
    expect((await sql(`SELECT t FROM '${path}'`)).flat()).toEqual(python(script).trim().split('\n'));
  });

  it('stay numbers with raw, and in units that cannot be decoded', async () => {
    expect(
      (await csvLines(timeFile('days since 2001-01-01', 'standard', [1.5]), { variables: ['t'], raw: true }))[1],
    ).toBe('0,1.5');
    expect((await csvLines(timeFile('days since the flood', 'standard', [1.5]), ['t']))[1]).toBe('0,1.5');
  });

  it('stay numbers in the coordinates too with raw', async () => {
    const file = ncgen(`netcdf a { dimensions: t = 1; variables: int t(t); t:units = "days since 2001-01-01"; int v(t);
      data: t = 3; v = 4; }`);
    expect(await csvLines(file, { variables: ['v'], raw: true })).toEqual(['t,v', '3,4']);
  });
});

describe('text', () => {
  it('comes back the same from every format', async () => {
    const random = fc.sample(fc.string({ unit: 'binary' }), 300).map((text) => `a${text.replaceAll('\0', '')}`);
    const strings = ['a,b', 'say "hi"', 'two\nlines', ' padded ', 'Zürich 🌧', '007', 'x'.repeat(70_000), ...random];
    const file = fileOf('string', strings);
    const text = async (extension) => readFileSync(await extracted(file, ['v'], extension), 'utf8');
    expect((await sql(`SELECT v FROM '${await extracted(file, ['v'], 'parquet')}'`)).flat()).toEqual(strings);
    expect(columnsOf(arrowTable(await extracted(file, ['v'], 'arrow'))).v).toEqual(strings);
    expect(parse(await text('csv'), { columns: true }).map(({ v }) => v)).toEqual(strings);
    expect(
      (await text('jsonl'))
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line).v),
    ).toEqual(strings);
  });

  it('is never a formula in CSV, and is untouched elsewhere', async () => {
    const formulas = ['=1+1', '+1', '-1+2', '@SUM(A1)', '\t=1', '\r=1', '  =1', '＝1', '=A1,"b"'];
    const file = fileOf('string', formulas);
    const rows = parse(readFileSync(await extracted(file, ['v'], 'csv')), { columns: true });
    expect(rows.map(({ v }) => v)).toEqual(formulas.map((text) => `'${text}`));
    expect(columnsOf(arrowTable(await extracted(file, ['v'], 'arrow'))).v).toEqual(formulas);
  });

  it('starts no field of its own where a semicolon or a tab separates', async () => {
    expect((await csvLines(fileOf('string', ['a;=1', 'a\t=1']), ['v'])).slice(1)).toEqual(['0,"a;=1"', '1,"a\t=1"']);
  });

  it('is read from rows of char, in Latin-1 too, and an empty one is no null', async () => {
    const file = ncgen(
      String.raw`netcdf a { dimensions: n = 3; s = 4; variables: char a\,b(n, s); data: a\,b = "ab", "", "\260C"; }`,
    );
    expect(await csvLines(file, ['a,b'])).toEqual(['n,"a,b"', '0,ab', '1,""', '2,°C']);
  });
});

describe("netCDF-4's own types", () => {
  const file = ncgen(
    `netcdf a { types: ubyte enum sky {clear = 0, cloudy = 1, unknown = 9}; opaque(2) blob; float(*) list;
       compound wind { float speed; int64 id; short gusts(2); };
     dimensions: n = 2; variables: sky e(n); sky e:_FillValue = unknown; blob o(n); list l(n); wind w(n);
     data: e = cloudy, unknown; o = 0X01AB, 0XFF00; l = {0.1, 2}, {}; w = {1.5, 9007199254740993LL, {1, 2}}, {2.5, 4, {3, 4}}; }`,
    'nc4',
  );
  const variables = ['e', 'o', 'l', 'w'];

  it('become labels, hexadecimal, JSON, and a column for each member', async () => {
    expect((await csvLines(file, variables))[0]).toBe('n,e,o,l,w.speed,w.id,w.gusts');
    expect(await sql(`FROM '${await extracted(file, variables, 'parquet')}'`)).toEqual([
      [0, 'cloudy', '0x01AB', '[0.1,2]', 1.5, 9007199254740993n, '[1,2]'],
      [1, null, '0xFF00', '[]', 2.5, 4n, '[3,4]'],
    ]);
  });

  it('nest in JSON Lines', async () => {
    expect(readFileSync(await extracted(file, ['l'], 'jsonl'), 'utf8')).toBe('{"n":0,"l":[0.1,2]}\n{"n":1,"l":[]}\n');
  });
});

describe('attributes', () => {
  const file = ncgen(`netcdf a { dimensions: n = 1; variables: short v(n); v:units = "°C"; v:scale_factor = 0.5f;
    v:_FillValue = -1s; v:height = 0.1f; v:flags = 1, 2; :title = "A title"; data: v = 3; }`);
  const expected = { units: '°C', height: '0.1', flags: '[1,2]' };
  const ofTable = { title: 'A title', 'netcdf:layout': expect.any(String) };
  const metadataOf = ({ schema }) => [schema.metadata, schema.fields[1].metadata].map((map) => Object.fromEntries(map));

  it("are Arrow's metadata, less the packing that was undone", async () => {
    expect(metadataOf(arrowTable(await extracted(file, ['v'], 'arrow')))).toEqual([ofTable, expected]);
    const raw = arrowTable(await extracted(file, { variables: ['v'], raw: true }, 'arrow'));
    expect(metadataOf(raw)[1]).toEqual({ ...expected, scale_factor: '0.5', _FillValue: '-1' });
  });

  it("are in Parquet's footer, as an Arrow schema and as JSON", async () => {
    const path = await extracted(file, ['v'], 'parquet');
    const footer = Object.fromEntries(
      await sql(`SELECT decode(key), decode(value) FROM parquet_kv_metadata('${path}')`),
    );
    expect(metadataOf(tableFromIPC(Buffer.from(footer['ARROW:schema'], 'base64')))).toEqual([ofTable, expected]);
    expect(JSON.parse(footer.netcdf)).toEqual({ attributes: { title: 'A title' }, columns: { n: {}, v: expected } });
  });
});
