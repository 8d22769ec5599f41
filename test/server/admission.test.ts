import { once } from 'node:events';
import { get } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { NetcdfFile, NetcdfWriter, RemoteAccessor, serve } from '../../lib/index.js';
import { MEDIA_TYPE } from '../../lib/server/remote/wire.js';
import { Capacity } from '../../lib/server/requests/capacity.js';
import { netcdfError } from '../support/errors.js';
import { scratchFolder } from '../support/scratch.js';
import { ask } from './served.js';

/** More than the system's socket buffers take. */
const LENGTH = 2 ** 23;
const folder = scratchFolder();

// The tests that wait for a refusal run side by side.
const cleanUps: (() => unknown)[] = [];
afterAll(() => Promise.all(cleanUps.map((cleanUp) => cleanUp())));

beforeAll(() => {
  const out = NetcdfWriter.create(join(folder, 'ramp.nc'), { format: 'classic' });
  out.addDimension('x', LENGTH);
  const values = new Int32Array(LENGTH).map((_, n) => n);
  out.addVariable('v', 'int32', ['x']).writeSync(':', values);
  out.close();
});

async function started(options) {
  const server = await serve(folder, options);
  cleanUps.push(() => server.close());
  return server;
}

/** Downloads that have begun, and whose bodies nobody reads. */
async function stalled(url, count, headers = {}) {
  const start = async () => (await once(get(url, { agent: false, headers }), 'response'))[0];
  const responses = await Promise.all(Array.from({ length: count }, start));
  cleanUps.push(() => {
    for (const response of responses) response.destroy();
  });
  return responses;
}

it.each(['ramp.nc', 'ramp.nc.dods'])(
  'answers others while 40 downloads of %s are slow, and ends those',
  async (path) => {
    const { url } = await started();
    const [slow] = await stalled(url + path, 40);
    expect((await ask(url, '/ramp.nc.dds')).text).toContain(`Int32 v[x = ${LENGTH}]`);
    const { bytes } = await ask(url, '/ramp.nc.dods?v[0:999999]');
    expect(bytes.readInt32BE(bytes.length - 4)).toBe(999_999);
    const whole = Buffer.concat(await slow.toArray());
    expect(whole.readInt32BE(whole.length - 4)).toBe(LENGTH - 1);
  },
);

it('answers others while an upload is slow', async () => {
  const { url, port } = await started({ concurrency: 1 });
  const socket = connect(port, '127.0.0.1');
  cleanUps.push(() => socket.destroy());
  const head = `host: localhost\r\ncontent-type: ${MEDIA_TYPE}\r\ncontent-length: 100\r\nexpect: 100-continue`;
  socket.write(`POST /ramp.nc?variable=v HTTP/1.1\r\n${head}\r\n\r\n`);
  await once(socket, 'data');
  expect((await ask(url, '/ramp.nc.dds')).status).toBe(200);
});

it.concurrent('refuses large transfers that its memory has no room for, and our client comes back', async () => {
  const { url } = await started({ concurrency: 1 });
  const file = await NetcdfFile.open(`${url}ramp.nc#dap2`);
  cleanUps.push(() => file.close());
  const slow = await stalled(`${url}ramp.nc.dods`, 4);
  const reading = file.variable('v').read('0:999999');
  // Eight wait for five seconds, and the rest are turned away at once.
  const others = await stalled(`${url}ramp.nc`, 10);
  expect(others.map(({ statusCode, headers }) => [statusCode, headers['retry-after']])).toEqual(
    Array(10).fill([503, '1']),
  );
  expect((await ask(url, '/ramp.nc.dods?v[5]')).status).toBe(200);
  for (const response of slow) response.destroy();
  expect((await reading).get([999_999])).toBe(999_999);
});

it.concurrent('refuses a write to a file that a slow client is reading, without holding up its other readers', async () => {
  const headers = { authorization: 'Bearer secret' };
  const { url } = await started({ token: 'secret', writable: true, concurrency: 1 });
  const remote = await RemoteAccessor.connect(`${url}ramp.nc`, { variable: 'v', token: 'secret', retries: 0 });
  await stalled(`${url}ramp.nc.dods`, 1, headers);
  await expect(remote.set([0], 0)).rejects.toEqual(netcdfError('IO', 'HTTP 503'));
  expect(await remote.get([7])).toBe(7);
});

it('never gives out more than a capacity has, and serves all who stay, in their order', async () => {
  const requests = fc.array(fc.record({ amount: fc.integer({ min: 1, max: 10 }), leaves: fc.boolean() }));
  await fc.assert(
    fc.asyncProperty(requests, async (list) => {
      const capacity = new Capacity(10);
      const leaving = new AbortController();
      const served: number[] = [];
      let used = 0;
      const users = list.map(async ({ amount, leaves }, n) => {
        if (!(await capacity.take(amount, leaves ? leaving.signal : undefined))) return;
        used += amount;
        expect(used).toBeLessThanOrEqual(10);
        if (!leaves) served.push(n);
        await Promise.resolve();
        used -= amount;
        capacity.give(amount);
      });
      leaving.abort();
      await Promise.all(users);
      expect(served).toEqual(list.flatMap(({ leaves }, n) => (leaves ? [] : [n])));
      expect(capacity.takeAtOnce(10)).toBe(true);
    }),
  );
});
