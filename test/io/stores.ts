import { once } from 'node:events';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { findInput } from '../../lib/io/input/find-input.js';
import { run } from '../../lib/steps.js';
import { runTool } from '../support/oracles.js';
import { scratchFolder, scratchPath } from '../support/scratch.js';

/** Writes each object as a file under a folder. */
export function folderOf(objects, folder = scratchFolder()) {
  for (const [key, bytes] of Object.entries(objects)) {
    mkdirSync(dirname(join(folder, key)), { recursive: true });
    writeFileSync(join(folder, key), bytes);
  }
  return folder;
}

/** An archive of a folder's contents, made by Info-ZIP. */
export function zipOf(folder, ...flags) {
  const path = scratchPath('store.zip');
  runTool('sh', ['-c', 'cd "$0" && zip -qr "$@" .', folder, ...flags, path]);
  return path;
}

/** A server on loopback, until the test ends. It notes each request, and the most that were under way at once. */
export async function serverOf(answer, host = '127.0.0.1') {
  const seen = { requests: [], mostAtOnce: 0, connections: 0 };
  let underWay = 0;
  const server = createServer((request, response) => {
    seen.requests.push({ method: request.method, url: request.url, headers: request.headers });
    seen.mostAtOnce = Math.max(seen.mostAtOnce, ++underWay);
    response.on('close', () => underWay--);
    answer(request, response);
  }).on('connection', () => seen.connections++);
  await once(server.listen(0, host), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return Object.assign(seen, { url: `http://${host}:${server.address().port}` });
}

/** Answers with the objects under `/store/`, as a plain server of files does. */
export function sending(objects, { takesRanges = true } = {}) {
  return (request, response) => {
    const key = decodeURIComponent(request.url.split('?')[0]).replace(/^\/store\//, '');
    if (!Object.hasOwn(objects, key)) return response.writeHead(404).end('no such object');
    const bytes = Buffer.from(objects[key]);
    if (!takesRanges || !request.headers.range) return response.end(bytes);
    const [first, asked] = request.headers.range.match(/\d+/g).map(Number);
    if (first >= bytes.length) return response.writeHead(416, { 'content-range': `bytes */${bytes.length}` }).end();
    const part = bytes.subarray(first, asked + 1);
    response.writeHead(206, { 'content-range': `bytes ${first}-${first + part.length - 1}/${bytes.length}` }).end(part);
  };
}

/** The input at a location, until the test ends: as a folder, or as whatever `isWanted` picks. */
export async function inputAt(location, options = {}, isWanted = (input) => !input.source) {
  // biome-ignore lint/correctness/useYield: it decides without reading
  function* recognise(input) {
    return isWanted(input) || undefined;
  }
  const { input } = await run(findInput(location, { cacheFolder: scratchFolder(), ...options }, { recognise }));
  onTestFinished(() => input.close());
  return input;
}

export const descriptorCount = () => readdirSync('/proc/self/fd').length;
