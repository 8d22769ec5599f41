// Servers that have only some of the calls, and keys that may make only some.
import { writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { batch, copy, NetcdfFile } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { s3Error } from '../../support/s3-server.js';
import { scratchPath } from '../../support/scratch.js';
import { day, useS3, valuesAt } from './setup.js';

const s3 = await useS3();
const STORE = 's3://data/a.zarr';
const [first, second] = [1, 2].map((n) => {
  const path = scratchPath(`day${n}.nc`);
  writeFileSync(path, day(n));
  return path;
});
const DENIED = s3Error(403, 'AccessDenied');
const LACKING = s3Error(501, 'NotImplemented');

/** Gives a reply to every request of some actions. */
function refuse(actions, reply) {
  s3.fault = ({ action }) => (actions.includes(action) ? reply : undefined);
}

/** As Amazon does, this then gives 403 for an absent key. */
function denyListing(others = () => undefined) {
  s3.fault = (request, serve) => {
    const reply = request.action.startsWith('List') ? DENIED : (others(request) ?? serve());
    return reply.status === 404 ? DENIED : reply;
  };
}

/** Takes elements out of every listing. */
function listWithout(...names) {
  const elements = new RegExp(`<(${names.join('|')})>.*?</\\1>`, 'g');
  s3.fault = ({ action }, serve) =>
    action === 'ListObjects' ? { body: serve().body.replace(elements, '') } : undefined;
}

describe('a new store', () => {
  it('takes seven requests besides those for its objects', async () => {
    await copy(first, STORE);
    expect(s3.requests.length - s3.keys('data').length).toBe(7);
  });

  it.each([
    ['forbidden', denyListing],
    ['lacking', () => refuse(['ListObjects'], LACKING)],
    ['taken for a key', () => refuse(['ListObjects'], { status: 404 })],
  ])('is written, but not replaced, where listing is %s', async (_, setUp) => {
    setUp();
    await copy(first, STORE, { format: 'zarr2' });
    const keys = s3.keys('data');
    await expect(copy(second, STORE)).rejects.toEqual(netcdfError('ALREADY_EXISTS'));
    await expect(copy(second, STORE, { overwrite: true })).rejects.toEqual(netcdfError('IO', 'without listing'));
    expect([await valuesAt(STORE), s3.keys('data')]).toEqual([[10], keys]);
    expect(keys).not.toContain('a.zarr/.netcdf-writer');
  });

  it('is removed after a failure without a listing', async () => {
    denyListing(({ action, key }) => (action === 'PutObject' && key === 'a.zarr/zarr.json' ? DENIED : undefined));
    await expect(copy(first, STORE)).rejects.toEqual(netcdfError('IO', 'AccessDenied'));
    expect(s3.keys('data')).toEqual([]);
  });

  it('is not written over one that the keys cannot see', async () => {
    await copy(first, STORE);
    const keys = s3.keys('data');
    refuse(['ListObjects', 'GetObject'], DENIED);
    await expect(copy(second, STORE)).rejects.toEqual(netcdfError('IO', 'neither list the bucket nor read'));
    s3.fault = undefined;
    expect([await valuesAt(STORE), s3.keys('data')]).toEqual([[10], keys]);
  });

  it.each([DENIED, s3Error(405, 'MethodNotAllowed')])('is written where deleting gets HTTP $status', async (reply) => {
    refuse(['DeleteObject', 'DeleteObjects'], reply);
    await copy(first, STORE);
    await expect(copy(second, STORE, { overwrite: true })).rejects.toEqual(netcdfError('IO', 'not put in place'));
    expect(await valuesAt(STORE)).toEqual([10]);
    s3.fault = undefined;
    await copy(second, STORE, { overwrite: true });
    expect(await valuesAt(STORE)).toEqual([20]);
  });

  it('is written where a condition is an invalid argument', async () => {
    s3.fault = ({ headers }) => (headers['if-none-match'] ? s3Error(400, 'InvalidArgument') : undefined);
    await copy(first, STORE);
    expect(await valuesAt(STORE)).toEqual([10]);
  });
});

it.each([
  ['lacks them', () => LACKING],
  ['forbids them', () => DENIED],
  [
    'takes them for others',
    ({ action, key }) => ({ body: action === 'CopyObject' ? s3.put('data', key, '').data : '' }),
  ],
])('replaces a store without the optional calls, on a server that %s', async (_, reply) => {
  await copy(first, STORE);
  const keys = s3.keys('data');
  const optional = ['CopyObject', 'DeleteObjects', 'ListMultipartUploads'];
  s3.fault = (request) => (optional.includes(request.action) ? reply(request) : undefined);
  await copy(second, STORE, { overwrite: true });
  expect([await valuesAt(STORE), s3.keys('data')]).toEqual([[20], keys]);
  // None is tried again.
  expect([s3.count('CopyObject'), s3.count('ListMultipartUploads')]).toEqual([2, 3]);
});

describe('a listing', () => {
  const putDays = () => [0, 1, 2].forEach((n) => void s3.put('data', `in/${n}/day.nc`, day(n)));

  it('goes on where only a token says that there is more', async () => {
    putDays();
    s3.pageSize = 2;
    listWithout('IsTruncated');
    expect(await valuesAt('s3://data/in/*/day.nc')).toEqual([0, 10, 20]);
  });

  it('has its folders where the server passes over the delimiter', async () => {
    putDays();
    s3.fault = (request) => {
      if (request.action !== 'ListObjects') return undefined;
      request.query.delete('delimiter');
      return s3.doListObjects(request);
    };
    expect(await valuesAt('s3://data/*/*/*.nc')).toEqual([0, 10, 20]);
  });

  it('without versions hides no change from a batch', async () => {
    putDays();
    listWithout('ETag', 'LastModified');
    const options = { state: scratchPath('state'), jobs: 1 };
    const convert = () => batch('s3://data/in/*/day.nc', 's3://data/out/{parent}.nc', { copy: {} }, options);
    await convert();
    s3.put('data', 'in/1/day.nc', day(1, 99));
    expect(await convert()).toMatchObject({ written: 1, skipped: 2 });
  });

  it('that the server lacks does not hide that an object is absent', async () => {
    refuse(['ListObjects'], LACKING);
    await expect(NetcdfFile.open(STORE)).rejects.toEqual(netcdfError('NOT_FOUND', 'no such object'));
  });
});

it('follows a region that only the message of an error names', async () => {
  s3.addBucket('far', { region: 'eu-west-1' });
  s3.put('far', 'a.nc', day(1));
  const Message = "The authorization header is malformed; the region 'us-east-1' is wrong; expecting 'eu-west-1'";
  s3.failNext(1, 'GetObject', s3Error(400, 'AuthorizationHeaderMalformed', { Message }));
  expect(await valuesAt('s3://far/a.nc')).toEqual([10]);
});
