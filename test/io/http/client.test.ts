import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { inspect } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { NetcdfFile } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { ncgen } from '../../support/oracles.js';
import { scratchFolder } from '../../support/scratch.js';

const VALUES = Int32Array.from({ length: 60_000 }, (_, n) => n);
const FILE = readFileSync(
  ncgen(`netcdf x { dimensions: n = ${VALUES.length}; variables: int v(n); data: v = ${VALUES}; }`),
);

function sendRange(
  request,
  response,
  { headers = { etag: '"one"' }, most = Number.POSITIVE_INFINITY, shift = 0 } = {},
) {
  const [first, asked] = request.headers.range.match(/\d+/g).map(Number);
  const last = Math.min(asked, FILE.length - 1, first + most - 1);
  response.writeHead(206, { 'content-range': `bytes ${first + shift}-${last}/${FILE.length}`, ...headers });
  response.end(FILE.subarray(first + shift, last + 1));
}

/** A server on loopback whose answer to the n-th request is up to the test. */
async function serve(answer) {
  const requests = [];
  const server = createServer((request, response) =>
    answer(request, response, requests.push({ ...request.headers, at: Date.now() })),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { requests, url: `http://127.0.0.1:${server.address().port}/data.nc` };
}

const read = async (url, options = {}) =>
  (await (await NetcdfFile.open(url, { cacheFolder: scratchFolder(), ...options })).variable('v').read()).storage;

it.each([
  ['is unavailable', (_, response) => response.writeHead(503).end()],
  ['hangs up', (request) => request.socket.destroy()],
  ['stays silent', () => {}],
  [
    'stops in the body',
    (_, response) => response.writeHead(200, { 'content-length': FILE.length }).write(FILE.subarray(0, 99)),
  ],
  [
    'breaks in the body',
    (request, response) =>
      response
        .writeHead(200, { 'content-length': FILE.length })
        .write(FILE.subarray(0, 99), () => request.socket.destroy()),
  ],
])('tries again when the server %s, and gives up in the end', async (_, fault) => {
  const flaky = await serve((request, response, n) =>
    n % 2 ? fault(request, response) : sendRange(request, response),
  );
  expect(await read(flaky.url, { timeout: 500 })).toEqual(VALUES);
  const broken = await serve(fault);
  await expect(read(broken.url, { timeout: 200, retries: 1 })).rejects.toThrow(netcdfError('IO', 'each of 2 attempts'));
});

it('honours Retry-After, unless that is too long', async () => {
  const { url, requests } = await serve((request, response, n) =>
    n === 1 ? response.writeHead(429, { 'retry-after': '1' }).end() : sendRange(request, response),
  );
  expect(await read(url)).toEqual(VALUES);
  expect(requests[1].at - requests[0].at).toBeGreaterThan(950);
  const closed = await serve((_, response) => response.writeHead(503, { 'retry-after': '3600' }).end());
  await expect(read(closed.url)).rejects.toThrow(netcdfError('IO', '3600 s'));
});

it.each([
  ['ignores Range', (_, response) => response.end(FILE)],
  ['ignores Range and gives no length', (_, response) => response.write(FILE, () => response.end())],
  ['starts to ignore Range', (request, response, n) => (n === 1 ? sendRange(request, response) : response.end(FILE))],
  ['sends less than was asked for', (request, response) => sendRange(request, response, { most: 10_000 })],
])('reads from a server that %s', async (_, answer) => {
  expect(await read((await serve(answer)).url)).toEqual(VALUES);
});

it.each([
  ['tag', (n) => ({ headers: { etag: `"${n}"` } }), 'changed'],
  ['date', (n) => ({ headers: { 'last-modified': new Date(n * 1e6).toUTCString() } }), 'changed'],
  ['size', (n) => (n > 1 ? { headers: { 'content-range': 'bytes 0-9/999999' } } : {}), 'changed'],
  ['range', (n) => ({ shift: n > 1 ? 4 : 0 }), 'did not send the range'],
])('fails when the %s is not what it was', async (_, quirk, reason) => {
  const { url } = await serve((request, response, n) => sendRange(request, response, quirk(n)));
  await expect(read(url)).rejects.toThrow(netcdfError('IO', reason));
});

it("sends the caller's headers and password to their own origin only", async () => {
  const other = await serve((request, response) => sendRange(request, response));
  const own = await serve((request, response) =>
    response.writeHead(302, { location: request.url === '/moved' ? other.url : '/moved' }).end(),
  );
  expect(await read(own.url.replace('//', '//me:p%40ss@'), { headers: { 'X-Key': 'key' } })).toEqual(VALUES);
  const secretsOf = ({ requests }) => [
    ...new Set(requests.map((headers) => `${headers['x-key']} ${headers.authorization}`)),
  ];
  expect([secretsOf(own), secretsOf(other)]).toEqual([[`key Basic ${btoa('me:p@ss')}`], ['undefined undefined']]);
});

it.each([
  ['/again', 'more than 10 times'],
  ['file:///etc/hostname', 'file:'],
])('does not follow a redirect to %s for ever', async (location, reason) => {
  const { url } = await serve((_, response) => response.writeHead(307, { location }).end());
  await expect(read(url)).rejects.toThrow(netcdfError('IO', reason));
});

it.each([
  [403, 'IO'],
  [404, 'NOT_FOUND'],
  [500, 'IO'],
  [200, 'UNKNOWN_FORMAT'],
])('keeps secrets out of the error for HTTP %i', async (status, code) => {
  const { url } = await serve((_, response) => response.writeHead(status).end('<html>no</html>'));
  const error = await read(`${url.replace('//', '//me:hunter2@')}?signature=hunter2`, { retries: 0 }).catch(
    (thrown) => thrown,
  );
  expect(error).toEqual(netcdfError(code, `${url}: `));
  expect(inspect(error, { depth: 9 })).not.toContain('hunter2');
});

it('stops at an abort or a close', async () => {
  const { url } = await serve(
    (request, response) => request.headers.range === 'bytes=0-65535' && sendRange(request, response),
  );
  const file = await NetcdfFile.open(url);
  await expect(file.variable('v').read(':', { signal: AbortSignal.timeout(50) })).rejects.toThrow(
    netcdfError('ABORTED'),
  );
  const reading = file.variable('v').read();
  setTimeout(() => file.close(), 50);
  await expect(reading).rejects.toThrow(netcdfError('CLOSED'));
});
