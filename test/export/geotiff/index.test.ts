import { closeSync, createWriteStream, openSync, readFileSync, writeSync } from 'node:fs';
import { finished } from 'node:stream/promises';
import { describe, expect, it } from 'vitest';
import { framed } from '../../../lib/export/geotiff/directory.js';
import { headerFor } from '../../../lib/export/geotiff/header.js';
import { extract, NetcdfWriter } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { ncgen, runTool } from '../../support/oracles.js';
import { scratchPath } from '../../support/scratch.js';
import { readWithGdal } from './gdal.js';

const FILE = ncgen(
  `netcdf f { dimensions: time = 2; level = 2; lat = 2; lon = 2; wide = 3;
  variables:
    int time(time); time:units = "days since 2020-01-30"; time:calendar = "360_day"; float level(level);
    float lat(lat); lat:units = "degrees_north"; float lon(lon); lon:units = "degrees_east";
    float wide(wide); wide:units = "degrees_east"; float other(lat, wide);
    short t(time, lat, level, lon); t:scale_factor = 0.5f; t:add_offset = 200.f; t:_FillValue = -1s; t:units = "°C";
    t:long_name = "a <b> &amp; \\"c\\"";
    byte class(lat, lon); class:missing_value = 9b; class:valid_min = -5b;
    short count(lat, lon); count:_Unsigned = "true"; count:_FillValue = -1s;
    int64 big(lat, lon); big:_FillValue = -1ll; string label(lat, lon);
  data: time = 0, 30; level = 0.1, 850; lat = 20, 10; lon = 0, 10; wide = 0, 1, 2;
    t = 0, 1, 2, 3, 4, 5, 6, _, 8, 9, 10, 11, 12, 13, 14, 15; class = -5, -6, 9, 3; big = 1, _, 3, 4;
    count = 1, _, -2, -32768; }`,
  'nc4',
);

async function written(query, options = {}, file = FILE) {
  const output = scratchPath('out.tif');
  await extract(file, query, output, options);
  return output;
}

describe('a GeoTIFF', () => {
  it('has a named band for each step of each variable, in a type that holds them, with one no-data value', async () => {
    const [unpacked, raw, classes, big, mixed, unsigned] = readWithGdal(
      await written({ variables: ['t'] }),
      await written({ variables: ['t'], raw: true }, { zstd: 3 }),
      await written({ variables: ['class'] }, { deflate: 0 }),
      await written({ variables: ['big'] }),
      await written({ variables: ['class', 't'], isel: { time: 1, level: 0 } }),
      await written({ variables: ['count'], raw: true }),
    );
    expect(unpacked).toMatchObject({ faults: [], layout: 'COG', compression: 'DEFLATE' });
    expect(unpacked.bands.map(({ name, values }) => [name, values])).toEqual([
      ['t time=2020-01-30T00:00:00Z level=0.1', [200, 200.5, 202, 202.5]],
      ['t time=2020-01-30T00:00:00Z level=850', [201, 201.5, 203, null]],
      ['t time=2020-02-30T00:00:00Z level=0.1', [204, 204.5, 206, 206.5]],
      ['t time=2020-02-30T00:00:00Z level=850', [205, 205.5, 207, 207.5]],
    ]);
    const metadata = { time: '2020-01-30T00:00:00Z', level: '0.1', long_name: 'a <b> &amp; "c"' };
    expect(unpacked.bands[0]).toMatchObject({ type: 'Float32', noData: 'nan', units: '°C', metadata });
    expect(raw.compression).toBe('ZSTD');
    expect(raw.bands[1]).toMatchObject({
      type: 'Int16',
      noData: '-1.0',
      scale: 0.5,
      offset: 200,
      values: [2, 3, 6, -1],
    });
    expect(classes.compression).toBe(null);
    expect(classes.bands).toMatchObject([{ type: 'Int16', noData: '9.0', values: [-5, 9, 9, 3] }]);
    expect(big.bands).toMatchObject([{ type: 'Int64', noData: '-1', values: [1, -1, 3, 4] }]);
    expect(unsigned.bands).toMatchObject([{ noData: '-1.0', values: [1, -1, 65534, 32768] }]);
    expect(mixed.bands.map(({ values }) => values)).toEqual([
      [-5, null, null, 3],
      [204, 204.5, 206, 206.5],
    ]);
  });

  it('is cut into tiles, with overviews that average floats and pick integers', async () => {
    const [height, width] = [260, 516];
    const file = scratchPath();
    const out = NetcdfWriter.create(file);
    for (const [name, length, units] of [
      ['step', 2, '1'],
      ['lat', height, 'degrees_north'],
      ['lon', width, 'degrees_east'],
    ]) {
      out.addDimension(name, length);
      out.addVariable(name, 'float64', [name], { attributes: { units } }).writeSync(
        ':',
        Array.from({ length }, (_, n) => (name === 'lat' ? -n : n) / 4),
      );
    }
    const values = Array.from({ length: 2 * height * width }, (_, n) => (n % 11 === 0 ? Number.NaN : (n * 7) % 1000));
    out.addVariable('f', 'float32', ['step', 'lat', 'lon']).writeSync(undefined, values);
    out.addVariable('i', 'int16', ['lat', 'lon']).writeSync(
      undefined,
      values.slice(0, height * width).map((v) => (v > 500 ? 10 : 0)),
    );
    out.close();
    const [floats, integers] = readWithGdal(
      await written({ variables: ['f'] }, {}, file),
      await written({ variables: ['i'] }, {}, file),
    );
    expect([floats.faults, integers.faults]).toEqual([[], []]);
    expect(floats.bands.flatMap((band) => band.values).join()).toBe(
      values.map((v) => (Number.isNaN(v) ? '' : v)).join(),
    );
    const means = Array.from({ length: (height * width) / 4 }, (_, n) => {
      const corner = height * width + 2 * width * Math.floor(n / (width / 2)) + 2 * (n % (width / 2));
      const present = [0, 1, width, width + 1].map((at) => values[corner + at]).filter(Number.isFinite);
      return Math.fround(present.reduce((a, b) => a + b) / present.length);
    });
    expect(floats.bands[1].overviews.map(({ length }) => length)).toEqual([130 * 258, 65 * 129]);
    expect(floats.bands[1].overviews[0].join()).toBe(means.join());
    expect(new Set(integers.bands[0].overviews.flat())).toEqual(new Set([0, 10]));
  });

  it('goes to a stream as to a file', async () => {
    const stream = createWriteStream(scratchPath('streamed'));
    await extract(FILE, { variables: ['t'] }, stream, { format: 'geotiff' });
    await finished(stream.end());
    expect(readFileSync(stream.path)).toEqual(readFileSync(await written({ variables: ['t'] })));
  });

  it('is a BigTIFF where tiles lie past 4 GiB', () => {
    const axis = { dimension: '', positions: [], edge: 0, step: 1 };
    const tile = framed(new Uint8Array(256).fill(7));
    const raster = { dtype: 'uint8', noData: 0, levels: [{ width: 1, height: 1 }], bands: 3, filters: [] };
    const lengths = [{ length: 2 ** 31 }, { length: 2 ** 31 }, tile];
    const header = headerFor(raster, [lengths], { columns: axis, rows: axis }, '<GDALMetadata/>');
    const path = scratchPath('sparse.tif');
    const descriptor = openSync(path, 'w');
    writeSync(descriptor, header);
    writeSync(descriptor, tile, 0, tile.length, header.length + 2 ** 32);
    closeSync(descriptor);
    expect(runTool('gdallocationinfo', ['-valonly', '-b', '3', path, '0', '0']).toString()).toBe('7\n');
  });

  it.each([
    [{ variables: ['class', 'other'] }, {}, 'one grid'],
    [{ variables: ['label'] }, {}, 'holds numbers'],
    [{ variables: ['big', 'class'] }, {}, '64-bit'],
    [{ variables: ['t'] }, { deflate: 12 }, 'from 0 to 9'],
    [{ variables: ['t'] }, { shuffle: true }, 'shuffle'],
    [{ variables: ['t'] }, { dropMissing: true }, 'whole arrays'],
  ])('refuses %j with %j', async (query, options, reason) => {
    await expect(written(query, options)).rejects.toEqual(netcdfError(expect.any(String), reason));
  });
});
