import { once } from 'node:events';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { connect } from 'node:net';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { NetcdfWriter, serve } from '../../lib/index.js';
import { netcdfError } from '../support/errors.js';
import { ncdump, runTool } from '../support/oracles.js';
import { netcdf, ROOT } from '../support/processes.js';
import { scratchFolder, scratchPath } from '../support/scratch.js';
import { ask, served } from './served.js';

const SAMPLE = join(ROOT, 'examples/sample.nc');
const ODD_NAME = '<img src=x onerror=a()>"&\r\n.nc';

async function started(folder, options) {
  const server = await serve(folder, options);
  onTestFinished(() => server.close());
  return server;
}

/** A folder with `ramp.nc`, whose variable `v` counts from 0. */
function folderWithRamp(length) {
  const path = scratchPath('ramp.nc');
  const out = NetcdfWriter.create(path);
  out.addDimension('x', length);
  out.addVariable('v', 'int32', ['x']).writeSync(
    ':',
    new Int32Array(length).map((_, n) => n),
  );
  out.close();
  return dirname(path);
}

describe('a served folder', () => {
  const outer = scratchFolder();
  const folder = join(outer, 'public');
  let url;
  beforeAll(async () => {
    mkdirSync(join(folder, 'inner'), { recursive: true });
    for (const name of ['../private.nc', 'a.nc', '.hidden.nc', ODD_NAME]) copyFileSync(SAMPLE, join(folder, name));
    symlinkSync('../private.nc', join(folder, 'out.nc'));
    symlinkSync('..', join(folder, 'up'));
    symlinkSync('../a.nc', join(folder, 'inner/in.nc'));
    runTool('mkfifo', [join(folder, 'pipe.nc')]);
    writeFileSync(join(folder, 'broken.nc'), 'CDF\x01\0\0\0\0\xff\xff\xff\xff');
    ({ url } = await served(folder));
  });

  it('is on loopback, and answers to no other name', async () => {
    expect(new URL(url).hostname).toBe('127.0.0.1');
    expect((await ask(url, '/a.nc', { headers: { host: 'localhost:80' } })).status).toBe(200);
    expect((await ask(url, '/a.nc', { headers: { host: 'rebound.example' } })).status).toBe(403);
  });

  it.each(['/../private.nc', '/%2e%2e/private.nc', '/inner/..%2f..%2fprivate.nc', '/out.nc', '/up/private.nc'])(
    'hides what is outside it: %s',
    async (path) => {
      for (const ending of ['', '.dds', '.dods']) expect((await ask(url, path + ending)).status).toBe(404);
    },
  );

  it('hides hidden files and pipes, and follows a link that stays inside', async () => {
    const statuses = ['/.hidden.nc', '/pipe.nc', '/pipe.nc.dds', '/a.nc%00', '/%ff', '/inner/in.nc.dds'].map(
      async (path) => (await ask(url, path)).status,
    );
    expect(await Promise.all(statuses)).toEqual([404, 404, 404, 404, 400, 200]);
  });

  it.each([
    ['a relative path', '<netcdf location="../private.nc"/>'],
    ['an absolute one', `<netcdf location="${outer}/private.nc"/>`],
    ['a file: URL', `<netcdf location="file://${outer}/private.nc"/>`],
    ['a link', '<netcdf location="out.nc"/>'],
    ['a pipe', '<netcdf location="pipe.nc"/>'],
    ['a scan', '<netcdf><aggregation type="union"><scan location=".." suffix="private.nc"/></aggregation></netcdf>'],
    ['a URL', '<netcdf location="SERVER/a.nc"/>'],
  ])('lets no NcML document leave it by %s', async (name, text) => {
    writeFileSync(join(folder, `${name}.ncml`), text.replace('SERVER/', url));
    const reply = await ask(url, `/${encodeURIComponent(name)}.ncml.dds`);
    expect([reply.status, reply.text]).toEqual([404, expect.stringContaining('not allowed')]);
  });

  it('is read-only', async () => {
    for (const method of ['PUT', 'DELETE']) expect((await ask(url, '/a.nc', { method })).status).toBe(405);
    expect(readFileSync(join(folder, 'a.nc'))).toEqual(readFileSync(SAMPLE));
  });

  it('keeps names as text in its index and its headers', async () => {
    const { text } = await ask(url, '/');
    expect(text).toContain('&lt;img src=x');
    expect(text).not.toMatch(/<img|hidden|out\.nc|pipe\.nc["<]/);
    const link = /href="\.(\/%3Cimg[^"]*)"/.exec(text)[1];
    const { headers, bytes } = await ask(url, link);
    expect(decodeURIComponent(headers['content-disposition'].split("''")[1])).toBe(ODD_NAME);
    expect(bytes).toEqual(readFileSync(SAMPLE));
  });

  it('names a damaged file without saying where the folder is', async () => {
    const { text } = await ask(url, '/broken.nc.dds');
    expect(text).toContain('broken.nc');
    expect(text).not.toContain(outer);
  });

  it('serves byte ranges', async () => {
    const whole = readFileSync(SAMPLE);
    const part = (range, headers) => ask(url, '/a.nc', { headers: { range: `bytes=${range}`, ...headers } });
    expect(await part('4-9')).toMatchObject({ status: 206, bytes: whole.subarray(4, 10) });
    expect(await part('-5')).toMatchObject({ status: 206, bytes: whole.subarray(-5) });
    expect(await part('9-')).toMatchObject({ status: 206, bytes: whole.subarray(9) });
    expect(await part('4-9', { 'if-range': '"older"' })).toMatchObject({ status: 200, bytes: whole });
    expect((await part(`${whole.length}-`)).status).toBe(416);
  });

  it('refuses a request that is too large', async () => {
    expect((await ask(url, `/a.nc.dds?${'x'.repeat(70_000)}`)).status).toBe(431);
  });
});

describe('a token', () => {
  it('is asked of every request, as a bearer or as the password that ncdump can send', async () => {
    const { url } = await served(dirname(SAMPLE), '--token', 'sesame');
    const status = async (path, authorization = '') => (await ask(url, path, { headers: { authorization } })).status;
    for (const path of ['/', '/sample.nc', '/sample.nc.dods']) {
      const statuses = [undefined, 'Bearer sesam', 'Bearer sesame'].map((given) => status(path, given));
      expect(await Promise.all(statuses)).toEqual([401, 401, 200]);
    }
    expect(ncdump('-h', `${url.replace('//', '//me:sesame@')}sample.nc`)).toContain('temperature');
  });

  it('is needed for writes', async () => {
    await expect(serve(scratchFolder(), { writable: true })).rejects.toEqual(netcdfError('INVALID_ARGUMENT', 'token'));
    expect(netcdf(['serve', scratchFolder(), '--writable'])).toMatchObject({ status: 2 });
  });
});

it('says why it cannot start', async () => {
  const { port } = await started(undefined);
  await expect(serve(undefined, { port })).rejects.toEqual(netcdfError('IO', 'the port is in use'));
  await expect(serve(SAMPLE)).rejects.toEqual(netcdfError('INVALID_ARGUMENT', 'only a folder'));
  await expect(serve(join(scratchFolder(), 'absent'))).rejects.toEqual(netcdfError('NOT_FOUND', 'absent'));
});

describe('under load', () => {
  const LENGTH = 2 ** 24;
  let folder;
  beforeAll(() => {
    folder = folderWithRamp(LENGTH);
  });
  const stalled = async (url) => (await once(get(`${url}ramp.nc.dods`, { agent: false }), 'response'))[0];
  const descriptors = ({ pid }) => readdirSync(`/proc/${pid}/fd`).length;
  const megabytes = ({ pid }) => /RssAnon:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1] / 1024;

  it('hangs up on a client that stalls', async () => {
    const { url, port } = await started(folder, { timeout: 500 });
    const slow = await stalled(url);
    await sleep(1000);
    await expect(slow.toArray()).rejects.toThrow('aborted');
    const silent = connect(port, '127.0.0.1');
    silent.write('GET / HT');
    await once(silent.resume(), 'close');
  });

  it('finishes its replies on SIGTERM, and exits with 0', async () => {
    const { url, child } = await served(folder);
    const response = await stalled(url);
    const exited = once(child, 'exit');
    child.kill('SIGTERM');
    await vi.waitFor(() => expect(ask(url, '/')).rejects.toThrow('ECONNREFUSED'), 4000);
    const bytes = Buffer.concat(await response.toArray());
    expect(bytes.readInt32BE(bytes.length - 4)).toBe(LENGTH - 1);
    expect(await exited).toEqual([0, null]);
  });

  it.runIf(process.platform === 'linux')('reads no further than its clients do', async () => {
    const { url, child } = await served(folder);
    const responses = await Promise.all(Array.from({ length: 16 }, () => stalled(url)));
    await sleep(500);
    expect(megabytes(child)).toBeLessThan(200); // The replies add up to 1,024.
    for (const response of responses) response.destroy();
  });

  it.runIf(process.platform === 'linux')('is right and flat with 100 clients, a third of which hang up', async () => {
    const { url, child } = await served(folder);
    const client = async (n) => {
      if (n % 3 === 0) {
        const [response] = await once(get(`${url}ramp.nc${n % 2 ? '.dods' : ''}`, { agent: false }), 'response');
        await once(response, 'data');
        return void response.destroy();
      }
      const [first, count] = [n * 1000, 50_000];
      const { bytes } = await ask(url, `/ramp.nc.dods?v[${first}:2:${first + 2 * (count - 1)}]`);
      const expected = Buffer.from(new Int32Array(count).map((_, i) => first + 2 * i).buffer).swap32();
      expect(bytes.subarray(-4 * count).equals(expected)).toBe(true);
    };
    const rounds = async (count) => {
      for (let round = 0; round < count; round++) await Promise.all(Array.from({ length: 100 }, (_, n) => client(n)));
    };
    const idle = descriptors(child);
    await rounds(3);
    const warm = megabytes(child);
    await rounds(6);
    await vi.waitFor(() => expect(descriptors(child)).toBeLessThanOrEqual(idle + 48), 5000); // Its cache of files.
    expect(megabytes(child)).toBeLessThan(warm + 100); // A piece left behind by each request would be 600.
  });
});
