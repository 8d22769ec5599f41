import { expect, it } from 'vitest';
import { folderInput } from '../../../lib/io/input/find-input.js';
import { run, runSync } from '../../../lib/steps.js';
import { netcdfError } from '../../support/errors.js';
import { inputAt, sending, serverOf } from '../stores.js';

const text = (bytes) => bytes && Buffer.from(bytes).toString();
const worksOn = (storage) => [
  storage.read('a'),
  storage.read('a', { range: { position: 0, length: 4 } }),
  storage.open('a'),
];

it.each([
  ['401', (_, response) => response.writeHead(401).end()],
  ['403', (_, response) => response.writeHead(403).end()],
  ['410', (_, response) => response.writeHead(410).end()],
  ['204', (_, response) => response.writeHead(204).end()],
  ['500', (_, response) => response.writeHead(500).end()],
  ['silent', () => {}],
  ['broke', (request) => request.socket.destroy()],
])('takes no answer but 404 for an absent object: %s', async (reason, answer) => {
  const { url } = await serverOf(answer);
  const { storage } = folderInput(`${url}/store?sig=secret`, { retries: 0, timeout: reason === 'silent' ? 30 : 9000 });
  for (const work of worksOn(storage)) {
    const error = await run(work).catch((thrown) => thrown);
    expect(error).toEqual(netcdfError(reason === '410' ? 'NOT_FOUND' : 'IO', reason));
    expect(error.location).toBe(`${url}/store/a`);
  }
});

it('gives no part of an object whose body breaks off', async () => {
  const { url } = await serverOf((request, response) =>
    response.writeHead(200, { 'content-length': 10 }).write('ab', () => request.socket.destroy()),
  );
  for (const work of worksOn(folderInput(url, { retries: 0 }).storage).slice(0, 2))
    await expect(run(work)).rejects.toEqual(netcdfError('IO'));
});

it('sends one GET for each object, 32 at a time, over connections that it keeps', async () => {
  const keys = Array.from({ length: 200 }, (_, n) => `t/${n}`);
  const objects = Object.fromEntries(keys.filter((_, n) => n % 2).map((key) => [key, key]));
  const server = await serverOf((request, response) => setTimeout(sending(objects), 2, request, response));
  const { storage } = folderInput(`${server.url}/store`, {});
  const found = await Promise.all(keys.map((key) => run(storage.read(key))));
  expect(found.map(text)).toEqual(keys.map((key) => objects[key]));
  expect(server.requests.map(({ method, url }) => `${method} ${url}`).sort()).toEqual(
    keys.map((key) => `GET /store/${key}`).sort(),
  );
  expect(server.mostAtOnce).toBeLessThanOrEqual(32);
  expect(server.connections).toBeLessThanOrEqual(64);
});

it('sends headers, password and query for its own keys, and none of them to another origin', async () => {
  const other = await serverOf(sending({ b: 'far' }));
  const own = await serverOf((request, response) =>
    request.url.includes('moved')
      ? response.writeHead(302, { location: `${other.url}/store/b` }).end()
      : sending({ 'main.bin': '\0', a: 'near' })(request, response),
  );
  const options = { headers: { 'x-key': 'k' }, allowExternalFiles: true };
  const { storage } = await inputAt(`${own.url.replace('//', '//me:pw@')}/store/main.bin?sig=s`, options, () => true);
  const names = ['a', '../store/a', 'moved', `${other.url}/store/b`, `${other.url.slice('http:'.length)}/store/b`];
  const found = [];
  for (const name of names) found.push(text(await run(storage.read(name))));
  expect(found).toEqual(['near', 'near', 'far', 'far', 'far']);
  const secrets = ({ url, headers }) => [url.split('?')[1], headers['x-key'], headers.authorization];
  const basic = `Basic ${btoa('me:pw')}`;
  expect(own.requests.slice(1, 3).map(secrets)).toEqual([
    ['sig=s', 'k', basic],
    [undefined, 'k', basic],
  ]);
  expect(other.requests.flatMap(secrets)).toEqual(Array(9).fill(undefined));
});

it('cannot be read without waiting, and stops its requests when it closes', async () => {
  const server = await serverOf(() => input.close());
  const input = folderInput(server.url, {});
  expect(() => runSync(input.storage.read('a'))).toThrow(netcdfError('ASYNC_ONLY'));
  await expect(run(input.storage.read('a'))).rejects.toEqual(netcdfError('CLOSED'));
});

/** Holds its answers back until this many requests wait, which they never do unless they run together. */
function waitingFor(count, answer) {
  const held = [];
  return (request, response) => {
    if (held.push(() => answer(request, response)) === count) for (const send of held) send();
  };
}

it('has 128 scheduled reads under way, and 64 ranges of one file', async () => {
  const many = await serverOf(waitingFor(128, sending({ a: 'x' })));
  const { storage } = folderInput(`${many.url}/store`, {});
  const reads = Array.from({ length: 128 }, () => run(storage.read('a', { isScheduled: true })));
  expect((await Promise.all(reads)).map(text)).toEqual(Array(128).fill('x'));
  const send = sending({ a: Buffer.alloc(65 * 2 ** 16, 7) });
  const sendLater = waitingFor(64, send);
  const one = await serverOf((request, response) => (one.requests.length > 1 ? sendLater : send)(request, response));
  const { source } = await inputAt(`${one.url}/store/a`, {}, () => true);
  const ranges = Array.from({ length: 64 }, (_, n) => ({ position: (n + 1) * 2 ** 16, length: 1 }));
  expect((await source.fetch(ranges)).map(([byte]) => byte)).toEqual(Array(64).fill(7));
});

it.each([
  ['takes such a range', (_, response) => response.writeHead(206, { 'content-range': 'bytes 3-5/6' }).end('def'), 1],
  ['ignores it', (_, response) => response.end('abcdef'), 1],
  ['refuses it', (_, response) => response.writeHead(400).end(), 2],
  ['reads it as a start', (_, response) => response.writeHead(206, { 'content-range': 'bytes 0-3/6' }).end('abcd'), 2],
])('reads the last bytes of an object from a server that %s', async (_, answer, requests) => {
  const server = await serverOf((request, response) =>
    (request.headers.range === 'bytes=-3' ? answer : sending({ a: 'abcdef' }))(request, response),
  );
  const { storage } = folderInput(`${server.url}/store`, {});
  expect([text(await run(storage.read('a', { last: 3 }))), server.requests.length]).toEqual(['def', requests]);
});

it('gives no range of an object that was replaced or removed after another was read', async () => {
  const objects = { a: 'abcdef' };
  const { storage } = folderInput(`${(await serverOf(sending(objects))).url}/store`, {});
  const read = () => run(storage.read('a', { range: { position: 1, length: 2 } }));
  expect(text(await read())).toBe('bc');
  objects.a = 'another';
  await expect(read()).rejects.toThrow(netcdfError('IO', 'changed on the server'));
  delete objects.a;
  await expect(read()).rejects.toThrow(netcdfError('NOT_FOUND', 'removed from the server'));
});
