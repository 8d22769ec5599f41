import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

/** Serves a body, or a status, at each path, and 404 at any other. It notes each request's path and headers. */
export async function serving(answers) {
  const [requests, headers] = [[], []];
  const server = createServer((request, response) => {
    const path = request.url.split('?')[0];
    requests.push(path);
    headers.push(request.headers);
    const answer = answers[path] ?? 404;
    if (typeof answer === 'number') return void response.writeHead(answer).end();
    const body = Buffer.from(answer);
    const range = { 'content-range': `bytes 0-${body.length - 1}/${body.length}` };
    response.writeHead(...(request.headers.range ? [206, range] : [200])).end(body);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { origin: `http://127.0.0.1:${server.address().port}`, requests, headers };
}
