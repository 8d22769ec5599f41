import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { batch } from '../../lib/index.js';
import { archive, command, NETRC, SECRET, sendFile, useNetrc } from '../io/http/archive.js';
import { serverOf } from '../io/stores.js';
import { netcdfError } from '../support/errors.js';
import { ncgen } from '../support/oracles.js';
import { scratchFolder, scratchPath } from '../support/scratch.js';

const TOKEN = ['-H', `Authorization: Bearer ${SECRET}`];
const FEW = ['-v', 'v', '--isel', 'n=150000:150001'];
const CSV = 'n,v\n150000,150000\n150001,150001\n';

/** The names of the files under a folder that hold a secret, in their name or their bytes. */
function leaksIn(folder) {
  const isFile = (name) => statSync(join(folder, name)).isFile();
  return readdirSync(folder, { recursive: true }).filter(
    (name) => name.includes(SECRET) || (isFile(name) && readFileSync(join(folder, name)).includes(SECRET)),
  );
}

it('gives every command headers, and writes no secret anywhere', async () => {
  const { data } = await archive();
  const url = `${data.url.replace('//', `//me:${SECRET}@`)}/a.nc?token=${SECRET}`;
  const cwd = scratchFolder();
  const env = { ...process.env, NETCDF_CACHE_FOLDER: join(cwd, 'cache') };
  const results = await Promise.all(
    [
      ['dump', '-x', url],
      ['info', '--json', url],
      ['copy', url, 'copy.nc'],
      ['extract', url, ...FEW, '-o', 'few.nc'],
      ['plot', url, ...FEW, '-o', 'few.png'],
      ['batch', 'extract', url, ...FEW, '-o', 'tables/{name}.parquet', '--json'],
      ['batch', 'copy', url, '-o', 'copies/{base}'],
    ].map((args) => command([...args, ...TOKEN, '--timeout', '1min', '--retries', '0'], { cwd, env })),
  );
  expect(results.map(({ status, stderr }) => [status, stderr])).toEqual(Array(7).fill([0, '']));
  expect([JSON.stringify(results).includes(SECRET), leaksIn(cwd)]).toEqual([false, []]);
});

it('lets gen take its text from a URL, and names the file without the query', async () => {
  const cdl = 'netcdf x { dimensions: n = 2; variables: int v(n); data: v = 4, 5; }';
  const [{ data }, cwd] = [await archive({ send: (_, response) => response.end(cdl) }), scratchFolder()];
  const env = { ...process.env, NETCDF_CACHE_FOLDER: scratchFolder() };
  const result = await command(['gen', '-b', `${data.url}/a.cdl?token=${SECRET}.x`, ...TOKEN], { cwd, env });
  expect([result.stderr, readdirSync(cwd)]).toEqual(['', ['a.nc']]);
  expect(readFileSync(join(cwd, 'a.nc'))).toEqual(readFileSync(ncgen(cdl)));
});

it('writes no password, signature or header into an index, and warns of a token', async () => {
  const [{ data }, cwd] = [await archive(), scratchFolder()];
  const url = `${data.url.replace('//', `//me:${SECRET}@`)}/a.nc`;
  const signed = await command(['index', `${url}?X-Amz-Signature=${SECRET}`, '-o', 'a.json', ...TOKEN], { cwd });
  expect([signed.status, signed.stderr.includes('token'), leaksIn(cwd)]).toEqual([0, false, []]);
  const { stderr } = await command(['index', `${url}?api_key=${SECRET}`, '-o', 'b.json', ...TOKEN], { cwd });
  expect([stderr.includes('seems to have a token'), stderr.includes(SECRET)]).toEqual([true, false]);
});

it('logs a batch in once for each thread, and makes nothing again for a new token or time-out', async () => {
  useNetrc(NETRC);
  const [server, folder] = [await archive(), scratchFolder()];
  const inputs = Array.from({ length: 8 }, (_, n) => `${server.data.url}/f${n}.nc`);
  const args = ['batch', 'extract', ...inputs, ...FEW, '-o', join(folder, '{name}.csv'), '-j', '1'];
  expect((await command(args)).stdout).toContain('8 written');
  expect([server.logins, readFileSync(join(folder, 'f7.csv'), 'utf8'), leaksIn(folder)]).toEqual([1, CSV, []]);
  expect((await command([...args, ...TOKEN, '--timeout', '5'])).stdout).toContain('8 up to date');
});

it("takes headers among a batch's options, or a task's", async () => {
  const [{ url }, folder] = [await archive(), scratchFolder()];
  const headers = new Headers({ authorization: `Bearer ${SECRET}` });
  const output = join(folder, '{base}');
  const failure = (await batch(`${url}?sig=${SECRET}`, output, { copy: {} })).failed;
  expect([failure[0].error.message.includes('401'), JSON.stringify(failure).includes(SECRET)]).toEqual([true, false]);
  expect((await batch(url, output, { copy: {} }, { headers })).written).toBe(1);
  expect((await batch(url, output, { copy: { headers } }, { force: true })).written).toBe(1);
  await expect(batch(url, output, () => {}, { headers })).rejects.toThrow(netcdfError('INVALID_ARGUMENT', 'in data'));
});

it('reads headers as people type and save them', async () => {
  const server = await serverOf(sendFile);
  const path = scratchPath('headers.txt');
  writeFileSync(path, '\ufeff# mine\r\nCookie: a=1\r\n\r\n X-Time :12:30 \r\n');
  const flags = ['-H', `@${path}`, '--header', 'cookie: b=2', '--header=User-Agent: me'];
  expect((await command(['dump', '-h', `${server.url}/a.nc`, ...flags])).status).toBe(0);
  expect(server.requests[0].headers).toMatchObject({ cookie: 'a=1; b=2', 'x-time': '12:30', 'user-agent': 'me' });
});

it.each([
  [['-H', `Bearer ${SECRET}`], '--header: write a header as "Name: value"'],
  [['-H', `Bearer ${SECRET}: x`], '--header: a header has a name that HTTP does not allow'],
  [['-H', `X-Key: ${SECRET}\r\nHost: b`], '--header: header "X-Key" has a value that HTTP does not allow'],
  [['-H', 'Authorization: Bearer '], '--header: the header has no value'],
  [['--timeout', '0'], 'Give a number of seconds'],
])('refuses %j as wrong usage, without repeating a secret', async (flags, message) => {
  const { status, stderr } = await command(['info', 'a.nc', ...flags]);
  expect([status, stderr, stderr.includes(SECRET)]).toEqual([2, expect.stringContaining(message), false]);
});

it('stops at --timeout after --retries, and names --header at a 401', async () => {
  const server = await serverOf((request, response) => request.url.startsWith('/a') && response.writeHead(401).end());
  const silent = await command(['info', `${server.url}/b.nc`, '--timeout', '0.1', '--retries', '1']);
  expect(silent.stderr).toContain('silent for 100 ms, in each of 2 attempts');
  expect((await command(['info', `${server.url}/a.nc`])).stderr).toMatch(/401.*, or send a token with --header\n$/);
});
