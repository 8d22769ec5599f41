// A server on loopback for the files of a folder, which delays each reply as an object store does. It keeps the files
// in memory, to take as little of the machine as it can.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const SELF = fileURLToPath(import.meta.url);

/** A contender that is made for the URL of a server, which runs in a process of its own while that is measured. */
export const served = (folder, delayMs, contenderFor) => async (budget) => {
  const server = fork(SELF, [folder, String(delayMs)]);
  try {
    const [port] = await once(server, 'message');
    return await contenderFor(`http://127.0.0.1:${port}`)(budget);
  } finally {
    server.kill();
  }
};

function contentOf(path) {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

function reply(request, response, content) {
  if (!content) return response.writeHead(404, { 'Content-Length': 0 }).end();
  const [isRange, first, last] = /^bytes=(\d*)-(\d*)$/.exec(request.headers.range ?? '') ?? [];
  const start = !isRange ? 0 : first ? Number(first) : Math.max(content.length - Number(last), 0);
  const end = first && last ? Math.min(Number(last) + 1, content.length) : content.length;
  const range = isRange && { 'Content-Range': `bytes ${start}-${end - 1}/${content.length}` };
  response.writeHead(isRange ? 206 : 200, { 'Content-Length': end - start, ETag: '"1"', ...range });
  response.end(content.subarray(start, end));
}

function serve(folder, delayMs) {
  const contents = new Map();
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    if (!contents.has(pathname)) contents.set(pathname, contentOf(join(folder, pathname)));
    const answer = () => reply(request, response, contents.get(pathname));
    if (delayMs > 0) setTimeout(answer, delayMs);
    else answer();
  });
  server.listen(0, '127.0.0.1', () => process.send(server.address().port));
  process.on('disconnect', () => process.exit());
}

if (process.argv[1] === SELF) serve(process.argv[2], Number(process.argv[3]));
