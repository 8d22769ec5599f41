import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { afterAll } from 'vitest';
import { CLI } from '../support/processes.js';

const children = [];
afterAll(() => {
  for (const child of children) child.kill('SIGKILL');
});

/** Runs `netcdf serve` on a free port of loopback, until the test file ends. */
export async function served(folder, ...flags) {
  const child = spawn(process.execPath, [CLI, 'serve', folder, '--port', '0', ...flags]);
  children.push(child);
  child.stderr.resume();
  const [line] = await once(child.stdout, 'data');
  return { url: /http:\S+/.exec(`${line}`)[0], child };
}

/** Sends a path as it is written, where `fetch` would tidy it first. */
export async function ask(url, path, { body, ...options } = {}) {
  const [response] = await once(request(url, { path, agent: false, ...options }).end(body), 'response');
  const bytes = Buffer.concat(await response.toArray());
  return { status: response.statusCode, headers: response.headers, bytes, text: `${bytes}` };
}
