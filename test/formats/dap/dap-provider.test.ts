import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { promisify } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { NetcdfDataset, NetcdfFile } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { DAS, ints, respond } from './responses.js';

/** Serves the responses, each after `change` has had it, and notes the constraints of the data requests. */
async function mock(change = (body) => body) {
  const constraints = [];
  const server = createServer((request, response) => {
    const [path, query = ''] = request.url.split('?');
    const [suffix, constraint] = [path.split('.').at(-1), decodeURIComponent(query).replace(/&?key=.*/, '')];
    if (suffix === 'dods') constraints.push(constraint);
    const body = { das: DAS, ...respond(suffix === 'das' ? '' : constraint) }[suffix];
    response.writeHead(body ? 200 : 404).end(body && change(body, suffix));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/data/by_hand`, constraints };
}

async function opened(url, Class = NetcdfFile) {
  const file = await Class.open(url, { retries: 0 });
  onTestFinished(() => file.close());
  return file;
}

const SST = [0, -1, -2, -3, 10, 9, 8, 7, 20, 19, 18, 17];

it('is tested with responses that the C library accepts', async () => {
  const { url } = await mock();
  const { stdout } = await promisify(execFile)('ncdump', ['-v', 'sst', `${url}#noprefetch`]);
  expect(stdout.split('data:')[1].replace('_', '-1').match(/-?\d+/g).map(Number)).toEqual(SST);
});

it('reads a grid with its maps, every atomic type, a structure and a sequence', async () => {
  const file = await opened((await mock()).url);
  const entries = file.variables.map(async (variable) => [variable.name, (await variable.read()).storage]);
  expect(Object.fromEntries(await Promise.all(entries))).toEqual({
    sst: Int16Array.from(SST),
    lat: Float32Array.of(10, 20, 30),
    lon: Float64Array.of(0, 90, 180, 270),
    flags: Uint8Array.of(0, 60, 120, 180, 240),
    count: Uint16Array.of(65_535),
    level: Uint8Array.of(200),
    'place names': ['Tromsø', 'Bergen!!'],
    'buoy.id': Int32Array.of(-7),
    'casts.depth': Float64Array.of(1.5, 2.5),
    'casts.ship': ['Fram', 'Maud'],
  });
  expect(file.variable('sst').dimensions.map(({ name }) => name)).toEqual(['lat', 'lon']);
  expect(file.variable('sst').findAttribute('note').value).toBe('a "quoted" word');
  expect(file.variable('buoy.id').findAttribute('range').value).toEqual(Int32Array.of(1, 9));
  expect(file.findGlobalAttribute('title').value).toBe('By hand');
});

it('sends a section, a view and a selection as one constraint each', async () => {
  const { url, constraints } = await mock();
  const dataset = await opened(url, NetcdfDataset);
  const sst = dataset.variable('sst');
  const selected = await dataset.selectAsync('sst', { lat: [5, 15], lon: [0, 100] });
  constraints.length = 0;
  expect((await sst.raw.read('0:2:2,1:3:2')).storage).toEqual(Int16Array.of(-1, -3, 19, 17));
  expect((await sst.slice(1, 2).flip(0).read()).storage).toEqual(Float32Array.of(9, 4, -1));
  expect((await selected.read()).storage).toEqual(Float32Array.of(0, Number.NaN));
  expect(constraints).toEqual(['sst.sst[0:2:2][1:2:3]', 'sst.sst[0:1:2][2:1:2]', 'sst.sst[0:1:0][0:1:1]']);
  expect(() => sst.get([0, 0])).toThrow(netcdfError('ASYNC_ONLY', 'read'));
});

it('limits the dataset to a constraint in its URL', async () => {
  const file = await opened(`${(await mock()).url}?sst[1:2][0:2:3]`);
  expect(file.variables.map(({ name }) => name)).toEqual(['sst', 'lat', 'lon']);
  expect((await file.variable('sst').read('1,:')).storage).toEqual(Int16Array.of(20, 18));
  expect((await file.variable('lon').read()).storage).toEqual(Float64Array.of(0, 180));
});

it.each([
  ['is cut short', (body) => body.subarray(0, -4), 'TRUNCATED', 'cut short'],
  ['miscounts', (body) => Buffer.concat([body.subarray(0, -52), ints(11), body.subarray(-48)]), 'CORRUPT', '11 values'],
  ['has another shape', () => respond('sst.sst[0][0]').dods, 'CORRUPT', 'shape [1, 1] for [3, 4]'],
  ['has another variable', () => respond('count').dods, 'CORRUPT', 'lacks'],
  ['is a login page', () => '<html>', 'UNKNOWN_FORMAT', 'web page'],
  ['is an error', () => 'Error { code = 1; message = "bad key hush"; };', 'IO', /the server says: bad key …$/],
])('fails a read whose response %s', async (_name, change, code, message) => {
  const { url } = await mock((body, suffix) => (suffix === 'dods' && body.includes('sst') ? change(body) : body));
  const file = await opened(`${url}?key=hush`);
  await expect(file.variable('sst').read()).rejects.toEqual(netcdfError(code, message));
});

it('names the line of a malformed description', async () => {
  const { url } = await mock((body, suffix) => (suffix === 'dds' ? body.replace('UInt16', 'Word') : body));
  await expect(opened(url)).rejects.toEqual(netcdfError('CORRUPT', /by_hand.*line 10 of the DDS.*"Word"/));
});
