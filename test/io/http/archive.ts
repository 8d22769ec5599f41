// An archive that lets people in as NASA Earthdata does, and what its tests share.
import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { onTestFinished, vi } from 'vitest';
import { NetcdfFile } from '../../../lib/index.js';
import { ncgen } from '../../support/oracles.js';
import { CLI } from '../../support/processes.js';
import { scratchFolder, scratchPath } from '../../support/scratch.js';
import { sending, serverOf } from '../stores.js';

export const VALUES = Int32Array.from({ length: 200_000 }, (_, n) => n);
export const FILE = readFileSync(
  ncgen(`netcdf x { dimensions: n = ${VALUES.length}; variables: int v(n); data: v = ${VALUES}; }`),
);
/** Every secret of these tests has this in it. */
export const SECRET = 'hunter2';
export const LOGIN_PAGE = '<!DOCTYPE html><html><form><input type="password" name="p"></form></html>';
export const basic = (pair) => `Basic ${Buffer.from(pair).toString('base64')}`;

/** Sets variables of the environment until the test ends. */
export function useEnvironment(variables) {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

export function useNetrc(text) {
  const path = scratchPath('netrc');
  writeFileSync(path, text);
  useEnvironment({ NETRC: path });
  return path;
}

/** Runs the command without blocking the servers of this process. */
export function command(args, options = {}) {
  return new Promise((resolve) =>
    execFile(process.execPath, [CLI, ...args], options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

export async function opened(url, options = {}) {
  const file = await NetcdfFile.open(url, { cacheFolder: scratchFolder(), ...options });
  onTestFinished(() => file.close());
  return file.variable('v');
}

/** Nine values, each of which takes a request of its own. */
export const SPARSE = '20000:199999:20000';
export const SPARSE_VALUES = VALUES.filter((n) => n > 0 && n % 20_000 === 0);
export const readSparse = async (url, options) => (await (await opened(url, options)).read(SPARSE)).storage;

/** Sends `FILE` under any name. */
export const sendFile = (request, response) =>
  sending({ any: FILE })({ url: '/store/any', headers: request.headers }, response);

const redirect = (response, location, cookie) =>
  response.writeHead(302, { location, ...(cookie && { 'set-cookie': cookie }) }).end('moved');
const cookieOf = ({ headers }, name) => new RegExp(`\\b${name}=([^;]*)`).exec(headers.cookie ?? '')?.[1];
let archives = 0;

/**
 * The data host sends a stranger to the login host, which takes a password and sends them back for a cookie. With that,
 * the data host redirects to a signed URL of the store. Raising `session` or `signature` makes those so far expire.
 */
export async function archive({ refusal = 'status', send = sendFile } = {}) {
  // Cookies do not tell ports apart, and outlive a test.
  const name = `session${++archives}`;
  const state = { session: 1, signature: 1, logins: 0, states: 0 };
  const store = await serverOf(
    (request, response) =>
      request.url.endsWith(`?Signature=${SECRET}-${state.signature}`)
        ? send(request, response)
        : response.writeHead(403).end('<Error>Request has expired</Error>'),
    '127.0.0.3',
  );
  const login = await serverOf((request, response) => {
    if (request.headers.authorization === basic(`me:${SECRET}`)) {
      state.logins++;
      return setTimeout(redirect, 20, response, `${data.url}/back?code=${SECRET}&${request.url.split('?')[1]}`);
    }
    if (refusal === 'page') return response.writeHead(200, { 'content-type': 'text/html' }).end(LOGIN_PAGE);
    response.writeHead(401, { 'www-authenticate': 'Basic realm="archive"' }).end('HTTP Basic: Access denied.');
  }, '127.0.0.2');
  const data = await serverOf((request, response) => {
    const { pathname, searchParams } = new URL(request.url, data.url);
    const session = `${SECRET}-${state.session}`;
    if (pathname === '/back') {
      if (searchParams.get('state') !== cookieOf(request, 'state')) return response.writeHead(400).end();
      return redirect(response, searchParams.get('path'), `${name}=${session}; Path=/; HttpOnly`);
    }
    if (cookieOf(request, name) === session || request.headers.authorization === `Bearer ${SECRET}`)
      return redirect(response, `${store.url}${pathname}?Signature=${SECRET}-${state.signature}`);
    const own = ++state.states;
    redirect(response, `${login.url}/authorize?state=${own}&path=${pathname}`, `state=${own}; Path=/`);
  });
  return Object.assign(state, { data, login, store, url: `${data.url}/store/a.nc` });
}

export const NETRC = `machine 127.0.0.2 login me password ${SECRET}\n`;
