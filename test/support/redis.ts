import { spawn } from 'node:child_process';
import { afterAll } from 'vitest';
import { freePort } from './nginx.js';
import { printedLine } from './printed-line.js';
import { scratchFolder } from './scratch.js';

/** Starts a Redis server on loopback, which stops when the test file ends, and returns its port. */
export async function startRedis() {
  const port = await freePort();
  const flags = ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '', '--dir', scratchFolder()];
  const redis = spawn('redis-server', flags);
  afterAll(() => redis.kill());
  await printedLine(redis, /Ready to accept/);
  return port;
}
