import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { NetcdfDataset } from '../../../lib/index.js';
import { corpusPath, hasCorpus } from '../../support/corpus.js';
import { netcdfError } from '../../support/errors.js';
import { startS3 } from '../../support/s3-server.js';
import { opened, parameter, rain, temperatureAt, writtenByEccodes } from './fields.js';

/** Large enough that a scan takes a request for each message. */
const size = [400, 400];
/** The first message, the index, the last message and the field, and one for each parameter that the index leaves open. */
const MOST_REQUESTS = 7;
const levels = [1000, 925, 850, 700, 500, 300, 250, 200];
const soil = {
  ...parameter(0, 192, 106, 0, 2),
  typeOfSecondFixedSurface: 106,
  scaleFactorOfSecondFixedSurface: 1,
  scaledValueOfSecondFixedSurface: 1,
};
const above = {
  productDefinitionTemplateNumber: 5,
  probabilityType: 1,
  scaleFactorOfUpperLimit: 0,
  scaledValueOfUpperLimit: 300,
};

/** The keys of each message, and the words in which wgrib2 lists it. */
const OF_NOAA: [object, string][] = [
  ...levels.map((level): [object, string] => [temperatureAt(level), `TMP:${level} mb:6 hour fcst:`]),
  [parameter(0, 0, 103, 2), 'TMP:2 m above ground:6 hour fcst:'],
  [rain(0, 6), 'APCP:surface:0-6 hour acc fcst:'],
  [soil, 'SOILW:0-0.1 m below ground:6 hour fcst:'],
  [{ ...above, ...parameter(0, 0, 103, 2) }, 'TMP:2 m above ground:6 hour fcst:prob >300:prob fcst 0/1'],
  [
    { productDefinitionTemplateNumber: 1, number: 3, ...parameter(3, 1, 101) },
    'PRMSL:mean sea level:6 hour fcst:ENS=+3',
  ],
  ...[500, 850].map((level): [object, string] => [parameter(2, 2, 100, 100 * level), `NOVEL:${level} mb:6 hour fcst:`]),
  [parameter(3, 0, 16), 'PRES:a level with new words:6 hour fcst:'],
  [
    parameter(16, 201, 10),
    'var discipline=0 center=7 local_table=1 parmcat=16 parm=201:entire atmosphere:6 hour fcst:',
  ],
];

/** The same in the words of ECMWF's index. */
const OF_ECMWF = [1, 2].flatMap((number): [object, object][] => [
  ...[850, 500, 250].map((level): [object, object] => [
    { ...temperatureAt(level), number },
    { param: 't', levtype: 'pl', levelist: `${level}`, number: `${number}` },
  ]),
  [
    { ...parameter(0, 0, 103, 2), number },
    { param: '2t', levtype: 'sfc', number: `${number}` },
  ],
  [
    {
      productDefinitionTemplateNumber: 11,
      localTablesVersion: 1,
      ...parameter(1, 193),
      typeOfStatisticalProcessing: 1,
      stepRange: '0-6',
      number,
    },
    { param: 'tp', levtype: 'sfc', number: `${number}` },
  ],
]);

const files = writtenByEccodes({
  noaa: OF_NOAA.map(([keys], n) => ({ centre: 7, size, bitsPerValue: 14 + (n % 5), step: 6, ...keys })),
  ecmwf: OF_ECMWF.map(([keys]) => ({ size, productDefinitionTemplateNumber: 1, step: 6, ...keys })),
});

const inventory = OF_NOAA.map(([, words], n) => `${n + 1}:${files.noaa.fields[n].offset}:d=2024010100:${words}\n`).join(
  '',
);
const index = OF_ECMWF.map(([, words], n) => {
  const { offset, totalLength } = files.ecmwf.fields[n];
  return `${JSON.stringify({ date: '20240101', time: '0000', type: 'pf', step: '6', ...words, _offset: offset, _length: totalLength })}\n`;
}).join('');

let objects = {};
let requests = [];
const server = createServer(({ url, headers }, response) => {
  const object = objects[decodeURIComponent(url.slice(1))];
  const bytes = Buffer.from(object ?? '');
  const [first, asked] = headers.range?.match(/\d+/g).map(Number) ?? [];
  const part = bytes.subarray(first, asked && asked + 1);
  requests.push({ url, length: part.length });
  if (typeof object === 'undefined') return response.writeHead(403).end();
  const range = headers.range && { 'content-range': `bytes ${first}-${first + part.length - 1}/${bytes.length}` };
  response.writeHead(range ? 206 : 200, { 'content-length': part.length, ...range }).end(part);
});
beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => void server.close().closeAllConnections());

/** Serves some objects, and opens the first. */
async function served(all) {
  [objects, requests] = [all, []];
  const url = `http://127.0.0.1:${server.address().port}/${encodeURIComponent(Object.keys(all)[0])}`;
  const file = await NetcdfDataset.open(url, { onWarning() {} });
  onTestFinished(() => file.close());
  return file;
}

async function contentsOf(file) {
  const contents = [];
  for (const variable of file.variables) {
    const attributes = variable.attributes.map(({ name, values }) => `${name}=${values}`);
    const values = createHash('md5')
      .update((await variable.read()).toArray())
      .digest('hex');
    contents.push([variable.name, variable.dimensions.map(({ name }) => name), attributes, values]);
  }
  return contents;
}

const fetchedBytes = () => requests.reduce((sum, { length }) => sum + length, 0);

describe.each([
  ["wgrib2's inventory", files.noaa, { 'a b.grib2': files.noaa.bytes, 'a b.grib2.idx': inventory }],
  ["ECMWF's index", files.ecmwf, { 'a.grib2': files.ecmwf.bytes, 'a.index': index }],
])('%s', (_, { path, messages }, all) => {
  it('gives the dataset that a scan gives', async () => {
    const file = await served(all);
    expect(file.warnings).toEqual([]);
    expect(await contentsOf(file)).toEqual(await contentsOf(opened(path)));
  });

  it('makes one field cost a handful of requests', async () => {
    const t2m = (await served(all)).variable('t2m');
    await (t2m.rank > 2 ? t2m.slice(0, 0) : t2m).read();
    expect(requests.length).toBeLessThanOrEqual(MOST_REQUESTS);
    expect(fetchedBytes()).toBeLessThan(2 * messages[0].length);
  });
});

describe('an index that does not fit', () => {
  const lines = inventory.split(/(?<=\n)/);

  it.each([
    ['is of another run', inventory.replaceAll('d=2024010100', 'd=2023123118')],
    ['has other offsets', inventory.replace(/^(\d+):([1-9]\d*)/gm, (_, n, offset) => `${n}:${Number(offset) - 7}`)],
    ['stops early', lines.slice(0, 5).join('')],
    ['leaves lines out', lines.toSpliced(3, 1).join('')],
    ['runs past the end', `${inventory}${lines.length + 1}:999999999:d=2024010100:TMP:surface:anl:\n`],
  ])('is put aside with a warning if it %s', async (_, text) => {
    const file = await served({ a: files.noaa.bytes, 'a.idx': text });
    expect(file.warnings).toEqual([expect.stringContaining('its index a.idx does not fit')]);
    expect(await contentsOf(file)).toEqual(await contentsOf(opened(files.noaa.path)));
  });

  const swapped = {
    a: files.noaa.bytes,
    'a.idx': inventory.replace(/:(925|850) mb/g, (_, level) => `:${1775 - level} mb`),
  };

  it('fails the reads of fields that it has mixed up, and no others', async () => {
    const t = (await served(swapped)).variable('t');
    await expect(t.read('1,0,0')).rejects.toThrow(netcdfError('CORRUPT', /not the one that the index a.idx lists/));
    expect((await t.read('3,0,0')).toArray()[0]).toBe(4);
  });

  it('can be switched off', async () => {
    vi.stubEnv('NETCDF_GRIB_SIDECARS', 'off');
    onTestFinished(() => void vi.unstubAllEnvs());
    expect((await (await served(swapped)).variable('t').read('1,0,0')).toArray()[0]).toBe(2);
  });
});

it.each([
  ['that the server refuses', {}],
  ['that is a page', { 'a.idx': '<html>Log in</html>' }],
])('scans in silence beside an index %s', async (_, beside) => {
  const file = await served({ a: files.ecmwf.bytes, ...beside });
  expect([file.warnings, file.variable('t').shape]).toEqual([[], [2, 3, ...size]]);
});

it('finds an index in a bucket', async () => {
  const s3 = await startS3();
  for (const [name, value] of Object.entries(s3.env)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
  onTestFinished(() => s3.stop());
  s3.put('runs', 'gfs/f 006', files.noaa.bytes);
  s3.put('runs', 'gfs/f 006.idx', Buffer.from(inventory));
  const file = await NetcdfDataset.open('s3://runs/gfs/f 006');
  expect((await file.variable('t2m').read('0,0')).toArray()[0]).toBe(9);
  expect(s3.requests.length).toBeLessThanOrEqual(MOST_REQUESTS);
  file.close();
});

it.skipIf(!hasCorpus)("reads NOAA's wave forecast through its real inventory", async () => {
  const path = corpusPath('grib/ncep_gfswave_atlocn.grib2');
  const file = await served({
    a: readFileSync(path),
    'a.idx': readFileSync(corpusPath('grib/indexes/ncep_gfswave_atlocn.grib2.idx')),
  });
  expect([file.warnings, requests.length]).toEqual([[], 3]);
  expect(await contentsOf(file)).toEqual(await contentsOf(opened(path)));
});
