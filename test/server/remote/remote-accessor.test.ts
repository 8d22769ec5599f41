import { once } from 'node:events';
import { dirname } from 'node:path';
import { Worker } from 'node:worker_threads';
import { describe, expect, it, onTestFinished } from 'vitest';
import { AbstractAccessor, MultiArrayImpl, NetcdfFile, RemoteAccessor, serve } from '../../../lib/index.js';
import { MEDIA_TYPE } from '../../../lib/server/remote/wire.js';
import { netcdfError } from '../../support/errors.js';
import { ncdump, ncgen } from '../../support/oracles.js';
import { PACKAGE_URL } from '../../support/processes.js';
import { ask, served } from '../served.js';

const token = 'sesame';
const small = () => new MultiArrayImpl([2, 3], Int16Array.of(1, 2, 3, 4, 5, 300));

async function connected(target, options) {
  const remote = await RemoteAccessor.connect(target, options);
  onTestFinished(() => remote.close());
  return remote;
}

async function started(options) {
  const server = await serve(undefined, options);
  onTestFinished(() => server.close());
  return server;
}

describe.each([
  ['a port', (accessor, options) => connected(RemoteAccessor.export(accessor, options))],
  [
    'HTTP',
    async (accessor, options) => connected((await started({ token })).export('a b', accessor, options), { token }),
  ],
])('over %s', (_name, remoteOf) => {
  it('reads', async () => {
    const remote = await remoteOf(small());
    expect([remote.dtype, remote.shape, remote.isWritable]).toEqual(['int16', [2, 3], false]);
    const getters = ['get', 'getByte', 'getShort', 'getInt', 'getLong', 'getFloat', 'getDouble'];
    expect(await Promise.all(getters.map((getter) => remote[getter]([1, 0])))).toEqual([4, 4, 4, 4, 4n, 4, 4]);
    expect(await remote.copyout([0, 1], [2, 1])).toMatchObject({ shape: [2, 1], storage: Int16Array.of(2, 5) });
    expect(await remote.toArray()).toEqual(Int16Array.of(1, 2, 3, 4, 5, 300));
    const into = new Float64Array(2);
    expect(await remote.toArray(into, [1, 1], [1, 2])).toBe(into);
    expect(into).toEqual(Float64Array.of(5, 300));
    expect((await remote.read(':,0:2:2')).storage).toEqual(Int16Array.of(1, 3, 4, 300));
  });

  it('writes where the exporter allows, in the order of the calls', async () => {
    const array = small();
    await expect((await remoteOf(array)).set([0, 0], 9)).rejects.toEqual(netcdfError('READ_ONLY'));
    const remote = await remoteOf(array, { writable: true });
    const calls = [
      remote.setLong([0, 0], 9n),
      remote.get([0, 0]),
      remote.copyin([1, 1], new MultiArrayImpl([1, 2], Float32Array.of(7, 8))),
      remote.setDouble([1, 2], -1),
    ];
    expect((await Promise.all(calls))[1]).toBe(9);
    expect(array.storage).toEqual(Int16Array.of(9, 2, 3, 4, 7, -1));
  });

  it('keeps the code of an error', async () => {
    const remote = await remoteOf(small(), { writable: true });
    await expect(remote.get([2, 0])).rejects.toEqual(netcdfError('INVALID_RANGE'));
    await expect(remote.getByte([1, 2])).rejects.toEqual(netcdfError('VALUE_OUT_OF_RANGE', '300'));
    await expect(remote.set([0, 0], 1e6)).rejects.toEqual(netcdfError('VALUE_OUT_OF_RANGE'));
    await expect(remote.read(':,:', { signal: AbortSignal.abort() })).rejects.toEqual(netcdfError('ABORTED'));
    remote.close();
    await expect(remote.get([0, 0])).rejects.toEqual(netcdfError('CLOSED'));
  });

  it.each([
    ['float64', Float64Array.of(Number.NaN, -0, Number.NEGATIVE_INFINITY)],
    ['uint64', BigUint64Array.of(2n ** 64n - 1n, 0n, 1n)],
    ['char', Uint8Array.of(0, 65, 255)],
    ['string', ['', 'é\0', '"']],
    ['boolean', [true, false, true]],
    ['vlen', [Float32Array.of(1, 2), new Float32Array(0), Float32Array.of(3)]],
    ['compound', [1, 2, 3].map((n) => ({ n: BigInt(n), inner: { list: Int8Array.of(-n) } }))],
  ])('carries %s values exactly', async (dtype, storage) => {
    const remote = await remoteOf(new MultiArrayImpl([3], storage, dtype));
    expect(await remote.toArray()).toEqual(storage);
    expect(await Promise.all([0, 1, 2].map((n) => remote.get([n])))).toEqual([...storage]);
  });

  it('moves an array that takes several messages, and refuses one that does not fit before any change', async () => {
    const values = new Float64Array(1500 * 1000).map((_, n) => n);
    const array = new MultiArrayImpl([1500, 1000], new Float64Array(values.length));
    const remote = await remoteOf(array, { writable: true });
    const source = new MultiArrayImpl(array.shape, values);
    await expect(remote.copyin([1, 0], source)).rejects.toEqual(netcdfError('INVALID_RANGE'));
    expect(array.storage.some(Boolean)).toBe(false);
    await remote.copyin([0, 0], source);
    expect(Buffer.from((await remote.toArray()).buffer).equals(Buffer.from(values.buffer))).toBe(true);
  });

  it("exports an accessor of the user's own", async () => {
    class Table extends AbstractAccessor {
      get = ([a, b]) => a * b;
      copyout = (origin) => new MultiArrayImpl([1, 1], Int32Array.of(this.get(origin)));
    }
    const remote = await remoteOf(new Table());
    expect([remote.shape, await remote.getLong([6, 7])]).toEqual([undefined, 42n]);
    expect((await remote.copyout([3, 4], [1, 1])).storage).toEqual(Int32Array.of(12));
  });
});

const CDL = 'netcdf test { dimensions: t = unlimited; variables: int v(t); data: v = 1, 2, 3; }';

it("lets a worker thread read a file's variable, and then end by itself", async () => {
  const file = NetcdfFile.openSync(ncgen(CDL));
  const port = RemoteAccessor.export(file.variable('v').flip(0));
  const source = `const { parentPort, workerData } = require('node:worker_threads');
    import('${PACKAGE_URL}').then(async ({ RemoteAccessor }) =>
      parentPort.postMessage(await (await RemoteAccessor.connect(workerData)).toArray()));`;
  const worker = new Worker(source, { eval: true, workerData: port, transferList: [port] });
  expect(await Promise.all([once(worker, 'message'), once(worker, 'exit')])).toEqual([[Int32Array.of(3, 2, 1)], [0]]);
  file.close();
});

it.each(['classic', 'nc4'])('changes and extends a %s file in another process, with the token only', async (kind) => {
  const path = ncgen(CDL, kind);
  const reader = await connected(`${(await served(dirname(path))).url}test.nc`, { variable: 'v' });
  await expect(reader.set([0], 9)).rejects.toEqual(netcdfError('READ_ONLY'));
  const url = `${(await served(dirname(path), '--writable', '--token', token)).url}test.nc`;
  await expect(RemoteAccessor.connect(url, { variable: 'v' })).rejects.toThrow('401');
  await expect(RemoteAccessor.connect(url, { variable: 'w', token })).rejects.toEqual(netcdfError('NOT_FOUND', '"w"'));
  const writer = await connected(url, { variable: 'v', token });
  await writer.copyin([2], new MultiArrayImpl([2], Int32Array.of(30, 40)));
  expect(ncdump(path)).toContain('v = 1, 2, 30, 40 ;');
  for (const remote of [writer, reader]) expect(await remote.toArray()).toEqual(Int32Array.of(1, 2, 30, 40));
});

it('takes only well-formed calls of an accessor, within the limit of size', async () => {
  const server = await started();
  expect(() => server.export('a', small(), { writable: true })).toThrow('needs a token');
  const { pathname } = new URL(server.export('a', small()));
  const post = async (body, headers) =>
    (await ask(server.url, pathname, { method: 'POST', body, headers: { 'content-type': MEDIA_TYPE, ...headers } }))
      .status;
  const call = (method) => {
    const text = `["object",[["method","${method}"],["args",["array",[]]]]]`;
    return Buffer.concat([Buffer.of(text.length, 0, 0, 0), Buffer.from(text)]);
  };
  expect(await post(call('describe'))).toBe(200);
  expect(await post(call('describe'), { 'content-type': 'text/plain' })).toBe(415);
  expect(await post(call('constructor'))).toBe(400);
  expect(await post('not a call')).toBe(400);
  expect(await post('', { 'content-length': 2 ** 25 })).toBe(413);
  expect(server.unexport('a')).toBe(true);
  await expect(RemoteAccessor.connect(server.url + pathname.slice(1))).rejects.toEqual(netcdfError('NOT_FOUND'));
});
