import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { entryFor, parseNetrc } from '../../../../lib/io/http/login/netrc.js';
import { netcdfError } from '../../../support/errors.js';
import { scratchFolder } from '../../../support/scratch.js';
import { serverOf } from '../../stores.js';
import { basic, opened, sendFile, useEnvironment, useNetrc } from '../archive.js';

/** What a server on 127.0.0.1 is sent. `user` stands before the host in the URL. */
async function sent(netrc, { user = '', options = {} } = {}) {
  const server = await serverOf(sendFile);
  useNetrc(typeof netrc === 'function' ? netrc(server.url) : netrc);
  await opened(`${server.url.replace('//', `//${user}`)}/a.nc`, options);
  return server.requests[0].headers.authorization;
}

it.each([
  'machine 127.0.0.1 login me password pw',
  'machine 127.0.0.2 login a password b\n\nmachine 127.0.0.1\n\tpassword pw\n\tlogin me\n',
  '# machine 127.0.0.1 login a password b\nmachine 127.0.0.1 login me password p#w\n',
  'machine 127.0.0.1 login "m e" password "p \\"w\\" \\\\"\n',
  "machine 127.0.0.1 login me password p\\w'\n",
  'machine 127.0.0.2 login a password b\nmacdef init\nmachine 127.0.0.1 login c password d\n\nmachine 127.0.0.1 login me password pw\n',
  'machine 127.0.0.1 login me password pw\nmachine 127.0.0.1 login a password b\n',
  'machine 127.0.0.1 login me password pw\r\ndefault login a password b\r\n',
  'machine 127.0.0.10 login me password pw\n',
])('sends what curl sends for %j', async (text) => {
  const server = await serverOf((_, response) => response.end());
  await promisify(execFile)('curl', ['-qs', '--netrc-file', useNetrc(text), server.url]);
  expect(await sent(text)).toBe(server.requests[0].headers.authorization);
});

it.each([
  ['default login me password pw', undefined],
  ['machine 127.0.0.1 login me\ndefault password pw', undefined],
  ['machine 127.0.0.1 login me\nmachne 127.0.0.2 password pw', undefined],
  ['machine 127.0.0.1 login me password "pw', undefined],
  ['machine 127.0.0.1:1 login me password pw', undefined],
  ['machine https://127.0.0.1 login me password pw', undefined],
  ['\0\x01 not a netrc "', undefined],
  [(url) => `machine ${url.slice('http://'.length)} login me password pw`, 'me:pw'],
  [(url) => `machine ${url}/ login me password pw`, 'me:pw'],
  ['MACHINE 127.0.0.1 protocol http User me account x PASSWORD #pé # mine', 'me:#pé'],
  ['machine 127.0.0.1 login default password machine', 'default:machine'],
  [Buffer.from('\ufeffmachine 127.0.0.1\r\nlogin me\r\npassword pw\r\n', 'utf16le'), 'me:pw'],
])('sends a password only to the host that is named: %j', async (text, pair) => {
  expect(await sent(text)).toBe(pair && basic(pair));
});

it("prefers the caller's credentials, and finds the password of a name in the URL", async () => {
  const text = 'machine 127.0.0.1 login me password one\nmachine 127.0.0.1 login you password two';
  expect(await sent(text, { options: { headers: { Authorization: 'Bearer t' } } })).toBe('Bearer t');
  expect(await sent(text, { user: 'me:own@' })).toBe(basic('me:own'));
  expect(await sent(text, { user: 'you@' })).toBe(basic('you:two'));
  expect(await sent(text, { user: 'token@' })).toBe(basic('token:'));
});

it('reads ~/.netrc unless NETRC is set, and tells of a file that cannot be read only when a login fails', async () => {
  const [home, other] = [scratchFolder(), scratchFolder()];
  writeFileSync(join(home, '.netrc'), 'machine 127.0.0.1 login me password pw');
  mkdirSync(join(other, '.netrc'));
  const { url } = await serverOf((request, response) =>
    request.url === '/open.nc' || request.headers.authorization
      ? sendFile(request, response)
      : response.writeHead(401).end(),
  );
  useEnvironment({ HOME: home, NETRC: undefined });
  await opened(`${url}/a.nc`);
  useEnvironment({ HOME: other });
  await opened(`${url}/open.nc`);
  await expect(opened(`${url}/a.nc`)).rejects.toThrow(netcdfError('IO', 'cannot be read: this is a folder'));
});

it('reads back any name and password that are quoted', () => {
  const quoted = (text) => `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r')}"`;
  const word = fc.string({ unit: fc.constantFrom(...'a#"\\ \n\r\tné', 'machine', 'default') });
  const property = fc.property(word, word, (login, password) => {
    const netrc = parseNetrc(
      `machine LocalHost login ${quoted(login)} password ${quoted(password)} machine ::1 password x`,
    );
    expect(entryFor(netrc, new URL('https://localhost:8443/'))).toMatchObject({ login, password });
    expect([entryFor(netrc, new URL('http://[::1]/'))?.password, netrc.problem]).toEqual(['x', undefined]);
  });
  fc.assert(property);
});
