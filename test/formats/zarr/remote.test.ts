// Stores on a web server, in a bucket, and behind `netcdf serve`.
import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { NetcdfFile, serve } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { startS3 } from '../../support/s3-server.js';
import { array2, array3, folderOf, GROUP_2, GROUP_3, objectsOf, sharded, shardOf } from './oracle.js';

/**
 * Serves objects under /store, with ranges. `statuses` gives other answers by key. Requests for the keys that match
 * `together.keys` are answered only once `together.count` of them are waiting.
 */
async function serving(contents, { statuses = {}, absent = 404, together } = {}) {
  const objects = objectsOf(contents);
  const [requests, waiting] = [[], []];
  const server = createServer(async ({ url, headers: { range } }, response) => {
    const key = url.split('?')[0].replace(/^\/store(\.zarr)?\/?/, '');
    requests.push(range ? `${key} ${range}` : key);
    if (together?.keys.test(requests.at(-1))) {
      await new Promise((resolve) => waiting.push(resolve) >= together.count && waiting.map((each) => each()));
    }
    if (statuses[key] || !objects.has(key)) return void response.writeHead(statuses[key] ?? absent).end();
    const body = Buffer.from(objects.get(key).buffer, objects.get(key).byteOffset, objects.get(key).byteLength);
    if (!range) return void response.end(body);
    const [from, to] = range.slice('bytes='.length).split('-');
    const [start, end] = from
      ? [Number(from), Math.min(body.length, Number(to) + 1)]
      : [Math.max(0, body.length - to), body.length];
    response
      .writeHead(206, { 'content-range': `bytes ${start}-${end - 1}/${body.length}` })
      .end(body.subarray(start, end));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/store`, requests };
}

async function opened(url) {
  const file = await NetcdfFile.open(url, { retries: 0 });
  onTestFinished(() => file.close());
  return file;
}

const valuesOf = async (variable, section) => [...(await variable.read(section)).storage];
const CONSOLIDATED = {
  '.zmetadata': {
    zarr_consolidated_format: 1,
    metadata: { '.zgroup': GROUP_2, 'a/.zarray': array2({ shape: [4], fill_value: -1 }) },
  },
  'a/0': Int16Array.of(7, 8),
};

describe('on a web server', () => {
  it.each([
    [2, CONSOLIDATED],
    [3, { 'zarr.json': { ...GROUP_3, consolidated_metadata: { kind: 'inline', metadata: { a: array3() } } } }],
  ])('consolidated metadata of version %i takes two requests at once', async (version, contents) => {
    const { url, requests } = await serving(contents, { together: { keys: /./, count: 2 } });
    const file = await opened(`${url}.zarr`);
    expect([file.fileTypeVersion, file.variables.length, requests.sort()]).toEqual([
      `${version}`,
      1,
      ['.zmetadata', 'zarr.json'],
    ]);
  });

  it.each(['', '/', '.zarr/', '.zarr?token=1', '#mode=zarr,s3'])(
    'an absent chunk is fill, under a URL that ends in %j',
    async (ending) => {
      const { url } = await serving(CONSOLIDATED);
      const variable = (await opened(url + ending)).variable('a');
      expect(await valuesOf(variable)).toEqual([7, 8, -1, -1]);
      expect(() => variable.toArray()).toThrow(netcdfError('ASYNC_ONLY'));
    },
  );

  it.each([401, 403, 500])('a chunk that gets HTTP %i is an error', async (status) => {
    const { url } = await serving(CONSOLIDATED, { absent: status });
    const variable = (await opened(`${url}.zarr`)).variable('a');
    expect(await valuesOf(variable, '0:1')).toEqual([7, 8]);
    await expect(variable.read()).rejects.toEqual(netcdfError('IO', `${status}`));
  });

  it('attributes that are refused are an error, and so is a store that is', async () => {
    const lone = await serving({ '.zarray': array2() }, { statuses: { '.zattrs': 403 } });
    await expect(opened(`${lone.url}.zarr`)).rejects.toEqual(netcdfError('IO', /\.zattrs.*403/));
    await expect(opened(`${(await serving({}, { absent: 403 })).url}.zarr`)).rejects.toEqual(netcdfError('IO', '403'));
  });

  it('consolidated metadata that cannot be had is not taken for absent', async () => {
    const { url } = await serving({ '.zgroup': GROUP_2 }, { statuses: { '.zmetadata': 500 } });
    await expect(opened(url)).rejects.toEqual(netcdfError('IO', /\.zmetadata.*500/));
  });

  it('a group that cannot be listed says so, and its arrays open alone', async () => {
    const { url } = await serving({ '.zgroup': GROUP_2, 'a/.zarray': array2(), 'a/0': Int16Array.of(7, 8) });
    await expect(opened(url)).rejects.toEqual(netcdfError('UNSUPPORTED', 'no consolidated metadata'));
    expect(await valuesOf((await opened(`${url}/a`)).variable('a'))).toEqual([7, 8]);
  });

  it('the members that NCZarr lists are fetched together', async () => {
    const vars = Array.from({ length: 12 }, (_, n) => `v${n}`);
    const contents = {
      '.zgroup': { ...GROUP_2, _NCZARR_GROUP: { vars } },
      ...Object.fromEntries(vars.map((name) => [`${name}/.zarray`, array2()])),
    };
    const { url } = await serving(contents, { together: { keys: /^v/, count: 24 } });
    expect((await opened(url)).variables.map(({ name }) => name)).toEqual(vars);
  });

  const shards = Array.from({ length: 20 }, (_, n) => {
    const values = Array.from({ length: 40_000 }, (_, at) => n * 40_000 + at);
    return [`c/${n}`, shardOf(values, [0, 80_000, 80_000, 80_000])];
  });
  const SHARDED = { 'zarr.json': sharded(800_000, 40_000, 20_000), ...Object.fromEntries(shards) };

  it('only the index of a shard and the chunks that are needed are fetched, each index once', async () => {
    const { url, requests } = await serving(SHARDED);
    const [variable] = (await opened(url)).variables;
    requests.length = 0;
    expect(await Promise.all([valuesOf(variable, '60000'), valuesOf(variable, '60001')])).toEqual([[60_000], [60_001]]);
    expect(await valuesOf(variable, '40000')).toEqual([40_000]);
    expect(requests).toEqual(['c/1 bytes=-32', 'c/1 bytes=80000-159999', 'c/1 bytes=0-79999']);
  });

  it('the indexes of many shards are fetched together', async () => {
    const { url } = await serving(SHARDED, { together: { keys: /bytes=-/, count: 20 } });
    const values = await valuesOf((await opened(url)).variables[0]);
    expect(values.every((value, n) => value === n) && values.length).toBe(800_000);
  });

  it('a read that waits for the index of another can be aborted', async () => {
    const { url, requests } = await serving(SHARDED, { together: { keys: /bytes=-/, count: 2 } });
    const [variable] = (await opened(url)).variables;
    const [first, stop] = [valuesOf(variable, '0'), new AbortController()];
    const second = variable.read('20000', { signal: stop.signal });
    await vi.waitFor(() => expect(requests).toContain('c/0 bytes=-32'));
    stop.abort();
    await expect(second).rejects.toEqual(netcdfError('ABORTED'));
    expect(await Promise.all([first, valuesOf(variable, '40000')])).toEqual([[0], [40_000]]);
  });
});

it('a store in a bucket is listed', async () => {
  const s3 = await startS3();
  onTestFinished(() => [vi.unstubAllEnvs(), s3.stop()][1]);
  for (const [name, value] of Object.entries(s3.env)) vi.stubEnv(name, value);
  s3.putFolder(
    'data',
    'made',
    folderOf({
      'zarr.json': GROUP_3,
      'g/zarr.json': GROUP_3,
      'g/a/zarr.json': sharded(4, 2, 1),
      'g/a/c/1': shardOf([7, 8], [0, 4, 4, 4]),
    }),
  );
  expect(await valuesOf((await opened('s3://data/made')).variable('g/a'))).toEqual([0, 0, 7, 8]);
});

describe('netcdf serve', () => {
  async function served() {
    const store = { ...CONSOLIDATED, '.zgroup': GROUP_2, 'a/.zarray': array2({ shape: [4], fill_value: -1 }) };
    const inFolder = Object.entries(store).map(([key, value]) => [`made.zarr/${key}`, value]);
    const hidden = { '.secret': 'x', 'made.zarr/.zsecret': 'x', '.git/.zattrs': 'x', '.zarray/inside': 'x' };
    const root = folderOf({ ...Object.fromEntries(inFolder), ...hidden }, 'served');
    symlinkSync('.secret', join(root, '.zattrs'));
    symlinkSync('.git', join(root, 'open'));
    const server = await serve(root);
    onTestFinished(() => server.close());
    return server.url;
  }

  it.each(['made.zarr', 'made.zarr#dap2', 'made.zarr/a'])('gives %s', async (path) => {
    expect(await valuesOf((await opened((await served()) + path)).variable('a'))).toEqual([7, 8, -1, -1]);
  });

  it.each([
    ['a link that leaves the folder', 'a/1', (root) => join(root, '..')],
    ['a link to a hidden file', 'a/1', (root) => join(root, '.secret')],
    ['a link that leads nowhere', 'a/1', () => 'lost'],
    ['a ring of links', 'a/1', () => '1'],
    ['a folder of chunks that lies outside', 'b/c', (root) => join(root, '..')],
  ])('refuses %s, since a client would read an absent chunk as fill', async (_, key, targetIn) => {
    const arrays = { 'made.zarr/a/.zarray': array2({ shape: [4] }), 'made.zarr/b/zarr.json': array3() };
    const root = folderOf({ ...arrays, '.secret': 'x' }, 'served');
    symlinkSync(targetIn(root), join(root, 'made.zarr', key));
    const server = await serve(root);
    onTestFinished(() => server.close());
    const [array] = (await opened(`${server.url}made.zarr/${key[0]}`)).variables;
    await expect(array.read()).rejects.toEqual(netcdfError('IO', '403'));
    expect((await fetch(`${server.url}made.zarr/a/0`)).status).toBe(404);
  });

  it('refuses the chunks of an array with a hidden name, whether there is one or not', async () => {
    expect((await fetch(`${await served()}made.zarr/.a/0`)).status).toBe(403);
  });

  it('gives no other hidden file', async () => {
    const url = await served();
    for (const path of [
      '.secret',
      'made.zarr/.zsecret',
      '.git/.zattrs',
      'open/.zattrs',
      '.zarray/',
      '.zarray/inside',
      '.zattrs',
    ]) {
      expect((await fetch(url + path)).status, path).toBe(404);
    }
    expect(await (await fetch(url)).text()).toMatch(/^(?!.*secret).*made\.zarr\.dds/s);
  });
});
