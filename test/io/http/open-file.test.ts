import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, it, onTestFinished } from 'vitest';
import { NetcdfFile, NetcdfWriter } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { scratchFolder, scratchPath } from '../../support/scratch.js';

const LENGTH = 100_000;
const cacheFolder = scratchFolder();

function ramp(length) {
  const path = scratchPath('ramp.nc');
  const out = NetcdfWriter.create(path, { format: 'classic' });
  out.addDimension('x', length);
  const values = new Int32Array(length).map((_, n) => n);
  out.addVariable('v', 'int32', ['x']).writeSync(':', values);
  out.close();
  return readFileSync(path);
}

/** Answers a range with the status and the `Content-Range` that `onRange` gives, and any other request in full. */
async function opened(bytes, onRange, statesLength = true) {
  const server = createServer(({ headers: { range } }, response) => {
    if (!range) return response.writeHead(200, statesLength ? { 'content-length': bytes.length } : {}).end(bytes);
    const [first, asked] = range.match(/\d+/g).map(Number);
    const last = Math.min(asked, bytes.length - 1);
    const [status, header] = onRange(first, last, bytes.length);
    response.writeHead(status, header ? { 'content-range': header } : {});
    response.end(status === 206 ? bytes.subarray(first, last + 1) : 'no');
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const file = await NetcdfFile.open(`http://127.0.0.1:${server.address().port}/a.nc#bytes`, { cacheFolder });
  onTestFinished(() => file.close());
  return file;
}

const SERVERS = {
  'answers 416': () => [416],
  'answers 416 with the size': (_first, _last, size) => [416, `bytes */${size}`],
  'answers 501': () => [501],
  'refuses all ranges but the first': (first, last, size) => (first ? [416] : [206, `bytes 0-${last}/${size}`]),
  'does not know the size': (first, last) => [206, `bytes ${first}-${last}/*`],
  'misspells the header': (first, last, size) => [206, `Bytes=${first}-${last}/${size}`],
  'leaves the header out': () => [206],
};

it.each(Object.keys(SERVERS))('reads from a server that %s', async (name) => {
  for (const [length, statesLength] of [
    [LENGTH, true],
    [LENGTH, false],
    [3, true],
  ]) {
    const file = await opened(ramp(length), SERVERS[name], statesLength);
    const { storage } = await file.variable('v').read(`${length - 2}:${length - 1}`);
    expect([...storage, file.warnings]).toEqual([length - 2, length - 1, []]);
  }
});

it.each([['bytes */0'], [undefined]])('knows an empty file, with the range %s', async (header) => {
  await expect(opened(Buffer.alloc(0), () => [416, header])).rejects.toEqual(netcdfError('UNKNOWN_FORMAT', 'empty'));
});

it('takes a 416 with another size for a file that has changed', async () => {
  const file = await opened(ramp(LENGTH), (first, last, size) =>
    first ? [416, 'bytes */9'] : [206, `bytes 0-${last}/${size}`],
  );
  await expect(file.variable('v').read()).rejects.toEqual(netcdfError('IO', 'changed on the server'));
});
