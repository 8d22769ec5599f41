import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, request as forward } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { connect, createServer as createSocketServer } from 'node:net';
import { inspect } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { folderInput } from '../../../../lib/io/input/find-input.js';
import { run } from '../../../../lib/steps.js';
import { netcdfError } from '../../../support/errors.js';
import { runTool } from '../../../support/oracles.js';
import { scratchPath } from '../../../support/scratch.js';
import { serverOf } from '../../stores.js';
import {
  archive,
  basic,
  command,
  NETRC,
  opened,
  readSparse,
  SECRET,
  SPARSE_VALUES,
  sendFile,
  useEnvironment,
  useNetrc,
} from '../archive.js';

const [KEY, CERTIFICATE] = [scratchPath('key.pem'), scratchPath('certificate.pem')];
runTool('openssl', [
  ...['req', '-x509', '-newkey', 'ed25519', '-nodes', '-keyout', KEY, '-out', CERTIFICATE],
  ...['-subj', '/CN=test', '-addext', 'subjectAltName=IP:127.0.0.1,IP:127.0.0.2'],
]);
const TLS = { key: readFileSync(KEY), cert: readFileSync(CERTIFICATE) };
const USER = `me:${SECRET}%40%`;

/** Listens until the test ends, and gives the host and the port. */
async function listening(server, host = '127.0.0.1') {
  const sockets = new Set();
  server.on('connection', (socket) => sockets.add(socket.on('error', () => {})));
  await once(server.listen(0, host), 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return `${host}:${server.address().port}`;
}

function splice(socket, host, port, greeting) {
  const far = connect(port, host, () => socket.write(greeting, () => far.pipe(socket).pipe(far)));
  far.on('error', () => socket.destroy());
  socket.on('close', () => far.destroy());
}

/** A proxy that wants a password, and notes what it is asked for. */
async function httpProxy(server = createServer()) {
  const asked = [];
  const admits = ({ url, headers }) => asked.push(url) && headers['proxy-authorization'] === basic(`me:${SECRET}@%`);
  server.on('request', (request, response) => {
    if (!admits(request)) return response.writeHead(407).end();
    const { 'proxy-authorization': _, ...headers } = request.headers;
    forward(request.url, { headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    ).end();
  });
  server.on('connect', (request, socket) =>
    admits(request)
      ? splice(socket, ...request.url.split(':'), 'HTTP/1.1 200 OK\r\n\r\n')
      : socket.end('HTTP/1.1 407 No\r\n\r\n'),
  );
  return { asked, host: await listening(server) };
}

/** SOCKS 5 with a password, for IPv4 addresses. */
async function socksProxy() {
  const asked = [];
  const serve = async (socket) => {
    await once(socket, 'data');
    socket.write(Buffer.from([5, 2]));
    const [login] = await once(socket, 'data');
    socket.write(Buffer.from([1, login.includes(`${SECRET}@%`) ? 0 : 1]));
    const [target] = await once(socket, 'data');
    const [host, port] = [target.subarray(4, 8).join('.'), target.readUInt16BE(8)];
    asked.push(`${host}:${port}`);
    splice(socket, host, port, Buffer.from([5, 0, 0, 1, 0, 0, 0, 0, 0, 0]));
  };
  return { asked, host: await listening(createSocketServer((socket) => serve(socket).catch(() => {}))) };
}

it('logs in through a proxy, and goes round it for the hosts of NO_PROXY', async () => {
  const [proxy, { url, data, login, store }] = [await httpProxy(), await archive()];
  useNetrc(NETRC);
  useEnvironment({ http_proxy: `${USER}@${proxy.host}`, NO_PROXY: '127.0.0.3' });
  expect(await readSparse(url)).toEqual(SPARSE_VALUES);
  expect(proxy.asked.map((asked) => new URL(asked).origin)).toEqual([data.url, login.url, data.url, data.url]);
  expect(login.requests[0].headers.host).toBe(new URL(login.url).host);
  expect(store.requests.filter(({ headers }) => headers['proxy-authorization'])).toEqual([]);
});

it.each([
  ['HTTPS_PROXY', 'http', () => httpProxy()],
  ['https_proxy', 'https', () => httpProxy(createSecureServer(TLS))],
  ['ALL_PROXY', 'socks5', socksProxy],
])('reads HTTPS through the tunnel of %s=%s://…, which it keeps', async (variable, scheme, start) => {
  const proxy = await start();
  const host = await listening(createSecureServer(TLS, sendFile), '127.0.0.2');
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: CERTIFICATE, [variable]: `${scheme}://${USER}@${proxy.host}` };
  const extract = (url) => command(['extract', url, '-v', 'v', '--isel', 'n=150000:150000'], { env });
  expect(await extract(`https://${host}/a.nc`)).toEqual({ status: 0, stdout: 'n,v\n150000,150000\n', stderr: '' });
  expect(proxy.asked).toEqual([host]);
  const impostor = await listening(createSecureServer(TLS, sendFile), '127.0.0.3');
  expect((await extract(`https://${impostor}/a.nc`)).stderr).toMatch(/127.0.0.3 is not in the cert's list/);
});

it('reads plain HTTP through SOCKS', async () => {
  const [proxy, server] = [await socksProxy(), await serverOf(sendFile)];
  useEnvironment({ all_proxy: `socks5h://${USER}@${proxy.host}` });
  expect(await readSparse(`${server.url}/a.nc`)).toEqual(SPARSE_VALUES);
  expect(proxy.asked.length).toBe(server.connections);
});

it.each(['http', 'https'])('says that the proxy refuses the password, for %s', async (scheme) => {
  const proxy = await httpProxy();
  useEnvironment({ ALL_PROXY: `http://me:${SECRET}x@${proxy.host}` });
  const error = await opened(`${scheme}://${proxy.host}/a.nc`).catch((thrown) => thrown);
  expect(error).toEqual(netcdfError('IO', 'a.nc: the proxy in ALL_PROXY answered HTTP 407; give it a name'));
  expect([inspect(error, { depth: 9 }).includes(SECRET), proxy.asked.length]).toEqual([false, 1]);
});

it("takes no proxy's 404 for an absent object", async () => {
  const host = await listening(createServer().on('connect', (_, socket) => socket.end('HTTP/1.1 404 No\r\n\r\n')));
  useEnvironment({ HTTPS_PROXY: host });
  await expect(run(folderInput(`https://${host}`, {}).storage.read('0'))).rejects.toThrow(netcdfError('IO', 'proxy'));
});

it('hangs up on a silent proxy, at the time-out or at an abort', async () => {
  let hungUp = 0;
  const host = await listening(createSocketServer((socket) => socket.resume().on('close', () => hungUp++)));
  useEnvironment({ HTTPS_PROXY: host });
  const url = `https://${host}/a.nc`;
  await expect(opened(url, { timeout: 200, retries: 0 })).rejects.toThrow('200 ms, through the proxy in HTTPS_PROXY');
  await expect(opened(url, { signal: AbortSignal.timeout(300) })).rejects.toThrow(netcdfError('ABORTED'));
  await expect.poll(() => hungUp).toBe(2);
});
