import { inspect } from 'node:util';
import { expect, it } from 'vitest';
import { NetcdfDataset, NetcdfFile } from '../../../lib/index.js';
import { folderInput } from '../../../lib/io/input/find-input.js';
import { run } from '../../../lib/steps.js';
import { netcdfError } from '../../support/errors.js';
import { sending, serverOf } from '../stores.js';
import {
  archive,
  basic,
  FILE,
  LOGIN_PAGE,
  NETRC,
  opened,
  readSparse,
  SECRET,
  SPARSE,
  SPARSE_VALUES,
  sendFile,
  useNetrc,
} from './archive.js';

const seen = ({ requests }, name) => [...new Set(requests.map(({ headers }) => headers[name]))];
const sendPage = (response, page) => response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(page);

it('logs in, and gives each host only its own secrets', async () => {
  useNetrc(`${NETRC}default login any password other`);
  const { url, data, login, store } = await archive();
  expect(await readSparse(url, { headers: { 'x-key': 'k' } })).toEqual(SPARSE_VALUES);
  const secretsOf = (server) => ['authorization', 'x-key'].flatMap((name) => seen(server, name));
  expect([data, login, store].map(secretsOf)).toEqual([
    [undefined, 'k'],
    [basic(`me:${SECRET}`), undefined],
    [undefined, undefined],
  ]);
  expect([seen(login, 'cookie'), seen(store, 'cookie')]).toEqual([[undefined], [undefined]]);
  // The first request, the return from the login host, and the first again; no range comes this way.
  expect([data.requests.length, login.requests.length, store.requests.length]).toEqual([3, 1, 10]);
});

it('logs in once for files that open together, and once more when the session ends', async () => {
  useNetrc(NETRC);
  const server = await archive();
  const readAll = () => Promise.all(Array.from({ length: 12 }, (_, n) => readSparse(`${server.data.url}/f${n}.nc`)));
  expect(await readAll()).toEqual(Array(12).fill(SPARSE_VALUES));
  await readAll();
  expect(server.logins).toBe(1);
  server.session++;
  expect(await readAll()).toEqual(Array(12).fill(SPARSE_VALUES));
  expect(server.logins).toBe(2);
});

it.each(['cookie', 'query'])('reads files together where the login host itself gives a %s', async (proof) => {
  useNetrc(`machine 127.0.0.4 login me password ${SECRET}`);
  const login = await serverOf((request, response) => {
    const headers = proof === 'cookie' ? { 'set-cookie': 'in=1; Path=/' } : {};
    response
      .writeHead(302, { location: `${data.url}${request.url}${proof === 'query' ? '?in' : ''}`, ...headers })
      .end();
  }, '127.0.0.4');
  const data = await serverOf(
    (request, response) =>
      (proof === 'cookie' ? request.headers.cookie : request.url.endsWith('?in'))
        ? sendFile(request, response)
        : response.writeHead(302, { location: login.url + request.url }).end(),
    '127.0.0.4',
  );
  const reads = Array.from({ length: 4 }, (_, n) => readSparse(`${data.url}/f${n}.nc`));
  expect(await Promise.all(reads)).toEqual(Array(4).fill(SPARSE_VALUES));
  expect(login.requests.length).toBe(proof === 'cookie' ? 1 : 4);
});

it('lets the others log in when the request that does it for all is aborted', async () => {
  useNetrc(NETRC);
  const server = await archive();
  const stop = new AbortController();
  const first = opened(server.url, { signal: stop.signal });
  await expect.poll(() => server.login.requests.length, { interval: 1 }).toBe(1);
  const second = readSparse(server.url);
  stop.abort();
  await Promise.allSettled([first]);
  expect(await second).toEqual(SPARSE_VALUES);
});

it('resolves a redirect again, once, when the signed URL has expired', async () => {
  useNetrc(NETRC);
  const server = await archive();
  const variable = await opened(server.url);
  server.signature++;
  server.session++;
  expect((await variable.read(SPARSE)).storage).toEqual(SPARSE_VALUES);
  expect([server.data.requests.length, server.logins]).toEqual([6, 2]);
});

it('reads where each signed URL serves once', async () => {
  const server = await archive({
    send(request, response) {
      server.signature++;
      sendFile(request, response);
    },
  });
  const variable = await opened(server.url, { headers: { authorization: `Bearer ${SECRET}` } });
  for (const n of [50_000, 100_000]) expect([...(await variable.read(`${n}`)).storage]).toEqual([n]);
  expect(server.logins).toBe(0);
});

it('resolves each object of a folder once, and takes a 404 of the store for an absent one', async () => {
  useNetrc(NETRC);
  const server = await archive({ send: sending({ a: 'abcdefgh', b: 'ijklmnop' }) });
  const { storage } = folderInput(`${server.data.url}/store`, {});
  const letters = ['a', 'b'].flatMap((key) =>
    [0, 2, 4, 6].map((position) => run(storage.read(key, { range: { position, length: 2 } }))),
  );
  expect(Buffer.concat(await Promise.all(letters)).toString()).toBe('abcdefghijklmnop');
  // Each object is asked for before the login and after it.
  expect([server.data.requests.length, server.logins]).toEqual([5, 1]);
  expect(await run(storage.read('c'))).toBeUndefined();
});

it('takes no 404 of a login host for an absent object', async () => {
  const login = await serverOf((_, response) => response.writeHead(404).end(), '127.0.0.2');
  const data = await serverOf((_, response) => response.writeHead(302, { location: `${login.url}/login` }).end());
  await expect(run(folderInput(data.url, {}).storage.read('0.0'))).rejects.toThrow('redirects to 127.0.0.2');
});

it('keeps the cookie that one caller has earned from another', async () => {
  const { url } = await serverOf((request, response) => {
    if (request.headers.authorization) response.setHeader('set-cookie', 'member=yes');
    if (request.headers.authorization || request.headers.cookie?.includes('member=yes')) sendFile(request, response);
    else response.writeHead(401).end();
  });
  await opened(`${url}/a.nc`, { headers: { authorization: 'Bearer one' } });
  await expect(opened(`${url}/a.nc`)).rejects.toThrow(netcdfError('IO', /401.*add "machine 127.0.0.1 login.*headers/));
});

it("sends a server's cookie with the caller's own, in place of one of the same name", async () => {
  const server = await serverOf((request, response) => sendFile(request, response.setHeader('set-cookie', 'b=new')));
  await readSparse(`${server.url}/a.nc`, { headers: { cookie: 'a=1; b=old' } });
  expect(seen(server, 'cookie')).toEqual(['a=1; b=old', 'a=1; b=new']);
});

it.each([
  ['status', '', 'IO', /redirects to 127.0.0.2:\d+, which answered HTTP 401; .*add "machine 127.0.0.2 login NAME/],
  ['status', `default login me password ${SECRET}`, 'IO', /its "default" is sent to no host/],
  ['status', `machine 127.0.0.2 login me password not ${SECRET}`, 'IO', /check the login .* line 1 has a word/],
  ['page', '', 'UNKNOWN_FORMAT', /which sent a web page for logging in; .*add "machine 127.0.0.2 login NAME/],
  ['page', `${NETRC.trim()}x`, 'UNKNOWN_FORMAT', /check the login and the password for 127.0.0.2 in \S*netrc/],
])('says what to do when the login host refuses with a %s, given "%s"', async (refusal, netrc, code, message) => {
  useNetrc(netrc);
  const { url, data } = await archive({ refusal });
  for (const location of [url, `${data.url}/opendap/a.nc`]) {
    const error = await NetcdfFile.open(location).catch((thrown) => thrown);
    expect(error).toEqual(netcdfError(code, message));
    expect(inspect(error, { depth: 9 })).not.toContain(SECRET);
  }
});

it.each(['status', 'page'])('sends a password that a %s refuses once, and a mended one at once', async (refusal) => {
  useNetrc('machine 127.0.0.2 login me password wrong');
  const { url, login } = await archive({ refusal });
  const outcomes = await Promise.allSettled(Array.from({ length: 8 }, () => opened(url)));
  expect(outcomes.map(({ reason }) => reason)).toEqual(
    Array(8).fill(netcdfError(expect.any(String), 'check the login')),
  );
  expect(login.requests.length).toBe(1);
  useNetrc(NETRC);
  expect(await readSparse(url)).toEqual(SPARSE_VALUES);
});

it.each([
  ['a form', LOGIN_PAGE],
  ['any page', '<html>Please sign in</html>'.padEnd(FILE.length)],
])('takes no values from %s that comes with 200 in the middle of a read', async (_, page) => {
  let isLoggedIn = true;
  const { url } = await serverOf((request, response) =>
    isLoggedIn ? sendFile(request, response) : sendPage(response, page),
  );
  const variable = await opened(`${url}/a.nc`);
  isLoggedIn = false;
  await expect(variable.read(SPARSE)).rejects.toThrow(netcdfError('UNKNOWN_FORMAT', /logging in; .*netrc|\/dev\/null/));
  await expect(opened(`${url}/a.nc`)).rejects.toThrow(
    netcdfError('UNKNOWN_FORMAT', /needs (credentials|a login).*headers/),
  );
  expect(await NetcdfFile.canOpen(`${url}/a.nc`)).toBe(false);
});

it.each([true, false])('reads a file that a server calls HTML, after a redirect; ranges: %s', async (takesRanges) => {
  const { url } = await serverOf((request, response) =>
    request.url === '/latest.nc'
      ? response.writeHead(302, { location: Buffer.from('/store/é').toString('latin1') }).end()
      : sending({ é: FILE }, { takesRanges })(request, response.setHeader('content-type', 'text/html')),
  );
  expect(await readSparse(`${url}/latest.nc`)).toEqual(SPARSE_VALUES);
});

it('shows checkLocation no redirect by default, so that a check of the data host still lets its files be read', async () => {
  useNetrc(NETRC);
  const { url, data } = await archive();
  expect(await readSparse(url, { checkLocation: (location) => location.startsWith(data.url) })).toEqual(SPARSE_VALUES);
});

it('shows it each with checkRedirects, before anything is sent there', async () => {
  useNetrc(NETRC);
  const { url, login, store } = await archive();
  const allowing = (...hosts) => ({
    checkRedirects: true,
    checkLocation: (location) => hosts.includes(new URL(location).hostname),
  });
  await expect(opened(url, allowing('127.0.0.1'))).rejects.toThrow(
    netcdfError('NOT_FOUND', `redirects to ${login.url}`),
  );
  const throwing = (location) => {
    if (location.startsWith(store.url)) throw new Error(`not ${location}`);
  };
  const error = await opened(url, { checkLocation: throwing, checkRedirects: true }).catch((thrown) => thrown);
  expect([error.message.includes(`not ${store.url}`), inspect(error).includes(SECRET)]).toEqual([true, false]);
  expect([login.requests.length, store.requests.length]).toEqual([1, 0]);
  expect(await readSparse(url, allowing('127.0.0.1', '127.0.0.3'))).toEqual(SPARSE_VALUES);
});

it('gives a host that a document names neither the headers nor the password of its own host', async () => {
  useNetrc('machine 127.0.0.1 login me password own');
  const other = await serverOf(sendFile, '127.0.0.2');
  const ncml = `<netcdf xmlns="http://www.unidata.ucar.edu/namespaces/netcdf/ncml-2.2" location="${other.url}/a.nc"/>`;
  const own = await serverOf(sending({ 'a.ncml': ncml }));
  const dataset = await NetcdfDataset.open(`${own.url}/store/a.ncml`, { headers: { 'x-key': 'k' } });
  expect((await dataset.variable('v').read(SPARSE)).storage).toEqual(SPARSE_VALUES);
  dataset.close();
  expect([own, other].map((server) => [...seen(server, 'authorization'), ...seen(server, 'x-key')])).toEqual([
    [basic('me:own'), 'k'],
    [undefined, undefined],
  ]);
});

it('asks again, at no cost in retries, when the server has closed a connection that was kept', async () => {
  const used = new WeakSet();
  const { url } = await serverOf((request, response) => {
    if (used.has(request.socket)) return request.socket.destroy();
    used.add(request.socket);
    sendFile(request, response);
  });
  expect(await readSparse(`${url}/a.nc`, { retries: 0 })).toEqual(SPARSE_VALUES);
});
