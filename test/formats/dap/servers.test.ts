import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { NetcdfDataset, NetcdfFile } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { AXES, griddap, listening, tabledap, thredds } from './mock-servers.js';
import { ints } from './responses.js';

async function opened(url, Class = NetcdfFile) {
  const file = await Class.open(url, { retries: 0, onWarning() {} });
  onTestFinished(() => file.close());
  return file;
}

async function contentsOf(url) {
  const { variables } = await opened(url);
  return Object.fromEntries(await Promise.all(variables.map(async (v) => [v.name, [...(await v.read()).storage]])));
}

describe('THREDDS', () => {
  const UNSIGNED = 'String _Unsigned "true"';
  const _ = Number.NaN;
  it.each([
    ['UInt16', [UNSIGNED, 'Int16 valid_range 0, -6', 'Int16 _FillValue -1'], [1, -7, -3, -1], [1, 65_529, _, _]],
    ['UInt16', ['Int16 valid_range 0, -6', 'Int16 _FillValue -1'], [1, -7, -3, -1], [1, 65_529, _, _]],
    ['UInt16', [UNSIGNED, 'Int16 valid_min -9', 'Int16 missing_value -2, -3'], [1, -9, -3, -1], [_, 65_527, _, _]],
    ['UInt16', ['Int16 valid_range -5, 100'], [0, 100, 101], [0, 100, _]],
    ['UInt16', [UNSIGNED, 'Int32 valid_range -1, 40000'], [0, 40_000, 40_001], [0, 40_000, _]],
    ['UInt32', [UNSIGNED, 'Int32 valid_max -256', 'Int32 _FillValue -512'], [-768, -512, -2], [2 ** 32 - 768, _, _]],
    ['Byte', ['String _Unsigned "true", "true"', 'Int16 valid_range 0, -6'], [0, 250, 251], [0, 250, _]],
    ['Byte', ['String _Unsigned "false"', 'Int16 valid_range -6, 6'], [6, 250, 249], [6, -6, _]],
    ['Int16', [UNSIGNED, 'Int16 valid_range 0, -6'], [1, -7, -3], [1, 65_529, _]],
  ])('masks %s with %j as the file would be', async (kind, attributes, stored, expected) => {
    const { url } = await thredds(kind, [...attributes, 'Float64 scale_factor 1.0'], stored);
    const dataset = await opened(url, NetcdfDataset);
    expect([...(await dataset.variable('v').read()).storage]).toEqual(expected);
    expect(dataset.warnings).toEqual([]);
  });

  it('wraps only the attributes that hold values', async () => {
    const { url } = await thredds('UInt16', [UNSIGNED, 'Int16 flag_masks 1, -32768', 'Int16 add_offset -5'], [0]);
    const v = (await opened(url)).variable('v');
    expect(v.findAttribute('flag_masks').values).toEqual(Uint16Array.of(1, 32_768));
    expect(v.findAttribute('add_offset').value).toBe(-5);
  });
});

describe("ERDDAP's tabledap", () => {
  const ROWS = [
    { station: 'Tromsø', time: 30, depth: -5, qc: 1 },
    { station: 'Bodø', time: 10, depth: 20, qc: -128 },
    { station: 'Tromsø', time: 20, depth: -5, qc: 0 },
    { station: 'Bodø', time: 40, depth: 7, qc: -1 },
  ];

  it.each([
    ['station,depth&distinct()', { 's.station': ['Bodø', 'Bodø', 'Tromsø'], 's.depth': [7, 20, -5] }],
    ['depth,s.station&distinct()', { 's.station': ['Tromsø', 'Bodø', 'Bodø'], 's.depth': [-5, 7, 20] }],
    ['qc,time&time>=20&orderBy("time")', { 's.time': [20, 30, 40], 's.qc': [0, 1, -1] }],
    ['&time>=40&distinct()', { 's.station': ['Bodø'], 's.time': [40], 's.depth': [7], 's.qc': [-1] }],
    ['station,depth&orderByMean("station")', { 's.station': ['Bodø', 'Tromsø'], 's.depth': [13.5, -5] }],
  ])('keeps the rows of ?%s together, with one request', async (query, expected) => {
    const { url, queries } = await tabledap(ROWS);
    expect(await contentsOf(`${url}?${query}`)).toEqual(expected);
    expect(queries).toEqual([query]);
  });

  it('warns of a column that a function drops, and takes no count for a date', async () => {
    const { url } = await tabledap(ROWS);
    const means = await opened(`${url}?&orderByMean("depth")`);
    expect(means.warnings).toEqual([expect.stringContaining('"s.station" is left out')]);
    const counts = (await opened(`${url}?station,time&orderByCount("station")`)).variable('s.time');
    expect([(await counts.read()).storage, counts.attributes]).toEqual([Int32Array.of(2, 2), []]);
  });

  it("gives the server's reason for an empty result", async () => {
    const { url } = await tabledap(ROWS);
    await expect(opened(`${url}?&time>=50`)).rejects.toEqual(netcdfError('NOT_FOUND', 'no matching results'));
  });

  it('reads every byte, whether it comes first or last in its four', async () => {
    const bytes = Array.from({ length: 256 }, (_, n) => n);
    const dds = 'Dataset { Sequence { Byte first; Byte last; Byte extended; } s; } s;\n';
    const records = bytes.flatMap((byte) => [0x5a << 24, byte << 24, byte, (byte << 24) >> 24]);
    const dods = Buffer.concat([Buffer.from(`${dds}Data:\n`), ints(...records, 0xa5 << 24)]);
    const { url } = await listening('/dods/s', (suffix) => ({ dds, dods, das: 'Attributes { }' })[suffix]);
    expect(await contentsOf(url)).toEqual({ 's.first': bytes, 's.last': bytes, 's.extended': bytes });
  });
});

describe("ERDDAP's griddap", () => {
  const cutOut = (ts, ys, xs) => ({
    sst: ts.flatMap((t) => ys.flatMap((y) => xs.map((x) => 100 * t + 10 * y + x))),
    time: ts.map((t) => AXES.time[t]),
    latitude: ys.map((y) => AXES.latitude[y]),
    longitude: xs.map((x) => AXES.longitude[x]),
  });

  it.each([
    ['sst[(2020-01-02T00:00:00Z)][(10):(20)][(0.3):2:(2.3)]', [1], [2, 3], [0, 2, 4]],
    ['sst%5B(last)%5D%5B%2830%29:1:%2820%29%5D%5B%5D', [4], [1, 2], [0, 1, 2, 3, 4, 5]],
    ['sst[(last-86400):last][last-1][1:(1.0)]&.draw=surface', [3, 4], [3], [1, 2]],
    ['sst.sst[(2020-01-03T01:00:00%2B01:00)][0][0]', [2], [0], [0]],
  ])('reads ?%s', async (query, ...indexes) => {
    const { url } = await griddap();
    const { sst, ...axes } = cutOut(...indexes);
    expect(await contentsOf(`${url}?${query}`)).toEqual(query.startsWith('sst.') ? { sst } : { sst, ...axes });
  });

  it('reads an axis by value, and a part of a grid by itself', async () => {
    const { url, queries } = await griddap();
    expect(await contentsOf(`${url}?latitude[(8):(22)],time[0]`)).toEqual({ latitude: [20, 10], time: [AXES.time[0]] });
    const file = await opened(`${url}?sst[1:last][(30):2:(0)][(1.25):(2.75)]`);
    expect([...(await file.variable('sst').read('2,1,1:2')).storage]).toEqual([333, 334]);
    expect(queries.at(-1)).toBe('sst.sst[3:1:3][3:1:3][3:1:4]');
  });

  it('takes the cells nearest to any two values', async () => {
    const { url } = await griddap();
    const end = fc.record({ index: fc.nat(5), off: fc.integer({ min: -24, max: 24 }) });
    const property = fc.asyncProperty(end, end, async (...ends) => {
      const [from, to] = ends.map(({ index, off }) => AXES.longitude[index] + off / 100);
      const [low, high] = ends.map(({ index }) => index).sort();
      const xs = [...AXES.longitude.keys()].slice(low, high + 1);
      expect(await contentsOf(`${url}?sst[0][1][(${from}):(${to})]`)).toEqual(cutOut([0], [1], xs));
    });
    await fc.assert(property, { numRuns: 15 });
  });

  it.each([
    ['sst[0][(95)][0]', 'IO', '95 is outside the range of latitude'],
    ['sst[0][0][0][(1)]', 'INVALID_RANGE', 'no axis for dimension 3'],
    ['sss[(1)]', 'NOT_FOUND', 'sst'],
  ])('refuses ?%s', async (query, code, message) => {
    await expect(opened(`${(await griddap()).url}?${query}`)).rejects.toEqual(netcdfError(code, message));
  });
});
