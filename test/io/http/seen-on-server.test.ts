import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, it, onTestFinished } from 'vitest';
import { FileCache, NetcdfDataset, NetcdfFile } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { ncgen } from '../../support/oracles.js';
import { scratchFolder } from '../../support/scratch.js';
import { sending, serverOf } from '../stores.js';

const fileOf = (time, value) =>
  readFileSync(
    ncgen(`netcdf x { dimensions: time = UNLIMITED; variables: int time(time); time:units = "days since 2000-01-01";
      int v(time); data: time = ${time}; v = ${value}; }`),
  );
const [OLD, NEW, NEXT] = [fileOf(0, 1), fileOf(0, 2), fileOf(1, 3)];

/** Gives each object a tag that changes with its bytes. A string is the name of another object, to redirect to. */
function tagging(objects, hasTags = true) {
  return serverOf((request, response) => {
    const object = objects[request.url.slice('/store/'.length)];
    if (typeof object === 'string') return response.writeHead(302, { location: object }).end();
    if (object && hasTags) response.setHeader('etag', `"${object.toString('base64')}"`);
    sending(objects)(request, response);
  });
}

function cacheOf(options) {
  const cache = new FileCache(options);
  onTestFinished(() => cache.disable());
  return cache;
}

async function valueThrough(cache, url, options) {
  const file = await cache.acquire(url, options);
  return (
    await file
      .variable('v')
      .read()
      .finally(() => file.close())
  ).storage[0];
}

it.each([
  ['a file', 'a.nc', OLD, NEW, NetcdfFile.open],
  ['a compressed file', 'a.nc.gz', gzipSync(OLD), gzipSync(NEW), NetcdfFile.open],
  ['a redirect', 'latest.nc', 'old.nc', 'new.nc', NetcdfFile.open],
  ['a file in memory', 'a.nc', OLD, NEW, NetcdfFile.openInMemory],
])('hands out a copy of %s until it changes on the server', async (_, name, before, after, opener) => {
  const objects = { [name]: before, 'old.nc': OLD, 'new.nc': NEW };
  const [url, cache, cacheFolder] = [`${(await tagging(objects)).url}/store/${name}`, cacheOf(), scratchFolder()];
  const open = (location) => opener.call(NetcdfFile, location, { cacheFolder });
  const value = () => valueThrough(cache, url, { open });
  expect([await value(), await value(), cache.hits]).toEqual([1, 1, 1]);
  objects[name] = after;
  expect([await value(), cache.hits, cache.misses, cache.size]).toEqual([2, 1, 2, 1]);
});

it('opens a file anew if its server cannot tell whether it has changed', async () => {
  const objects = { 'a.nc': OLD };
  const [url, cache] = [`${(await tagging(objects, false)).url}/store/a.nc`, cacheOf()];
  expect(await valueThrough(cache, url)).toBe(1);
  objects['a.nc'] = NEW;
  expect(await valueThrough(cache, url)).toBe(2);
});

it('asks nothing for a cached member of a join, and refuses one that has changed since it was closed', async () => {
  const objects = { 'a.nc': OLD, 'b.nc': NEXT };
  const [server, cache] = [await tagging(objects), cacheOf()];
  const dataset = await NetcdfDataset.open(
    Object.keys(objects).map((name) => `${server.url}/store/${name}`),
    { cache },
  );
  onTestFinished(() => dataset.close());
  const values = async () => [...(await dataset.variable('v').read()).storage];
  expect(await values()).toEqual([1, 3]);
  const asked = server.requests.length;
  expect([await values(), server.requests.length]).toEqual([[1, 3], asked]);
  objects['a.nc'] = NEW;
  cache.clearCache();
  await expect(values()).rejects.toThrow(netcdfError('IO', 'a.nc: variable "v": it has been changed'));
});
