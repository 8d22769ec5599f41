// A user's chunked format over any location, and a server for its objects.
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { chunkedStore, Dimension, NetcdfFile, registerCodec, unregisterCodec, Variable } from '../../lib/index.js';
import { scratchFolder } from '../support/scratch.js';

/** A provider of one variable, `v`. `options` are those of its store, or a function of the input that gives them. */
export function providerOf(options) {
  return class {
    fileTypeId = 'Test';
    fileTypeDescription = 'One chunked variable';

    // biome-ignore lint/correctness/useYield: it has nothing to wait for.
    *recognise() {
      return true;
    }

    *openInput(input, file) {
      const given = typeof options === 'function' ? options(input) : options;
      const store = chunkedStore(input, { locate: (chunks) => chunks.map((at) => ({ key: at.join('.') })), ...given });
      const dimensions = given.shape.map((length, dim) =>
        file.addDimension(undefined, new Dimension(`d${dim}`, length)),
      );
      file.addVariable(undefined, new Variable({ name: 'v', type: given.dtype, dimensions, store }));
    }
  };
}

export function folderOf(objects) {
  const folder = scratchFolder();
  for (const [key, bytes] of Object.entries(objects)) {
    mkdirSync(dirname(join(folder, key)), { recursive: true });
    writeFileSync(join(folder, key), bytes);
  }
  return folder;
}

/** The variable of a folder with these objects, open until the test ends. */
export function variableOver(objects, options) {
  return closedAfterTest(NetcdfFile.openSync(folderOf(objects), { provider: providerOf(options) })).variable('v');
}

export function closedAfterTest(file) {
  onTestFinished(() => file.close());
  return file;
}

export function registering(...codecs) {
  for (const codec of codecs) registerCodec(codec);
  onTestFinished(() => codecs.forEach(unregisterCodec));
}

/** Serves objects, or statuses, under `url`. `before` may hold an answer back. */
export async function serveObjects(objects, before = (_key) => {}) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const key = request.url.slice('/data/'.length);
    requests.push(key);
    await before(key);
    const object = objects[key] ?? 404;
    if (typeof object === 'number') return void response.writeHead(object).end();
    const [, first, last] = /=(\d+)-(\d+)/.exec(request.headers.range ?? '')?.map(Number) ?? [];
    if (first === undefined) return void response.end(object);
    const end = Math.min(last + 1, object.length);
    response.writeHead(206, { 'content-range': `bytes ${first}-${end - 1}/${object.length}` });
    response.end(object.subarray(first, end));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/data`, requests };
}
