import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { condaProgram } from './conda.js';
import { freePort } from './nginx.js';
import { KEYS, s3Environment } from './s3-server.js';
import { scratchFolder } from './scratch.js';

const PARTS = ['s3', 'master', 'volume', 'filer'];

/**
 * Starts a real S3 server on loopback. It refuses what `KEYS` have not signed, but for reading the bucket `open`. It
 * holds back writes until about 15 s after its start, so one should serve all tests.
 */
export async function startSeaweed() {
  const home = scratchFolder();
  const credentials = [{ accessKey: KEYS.accessKeyId, secretKey: KEYS.secretAccessKey }];
  const identities = [
    { name: 'tests', credentials, actions: ['Admin', 'Read', 'List', 'Tagging', 'Write'] },
    { name: 'anonymous', actions: ['Read:open', 'List:open'] },
  ];
  writeFileSync(join(home, 's3.json'), JSON.stringify({ identities }));
  const names = PARTS.flatMap((part) => [`${part}.port`, `${part}.port.grpc`]);
  const ports = new Set();
  while (ports.size < names.length) ports.add(await freePort());
  const settings = {
    ...Object.fromEntries([...ports].map((port, n) => [names[n], port])),
    ...{ ip: '127.0.0.1', 'ip.bind': '127.0.0.1', 's3.ip.bind': '127.0.0.1', 'master.telemetry': false },
    ...{ dir: home, s3: true, 's3.config': join(home, 's3.json'), 's3.port.iceberg': 0, 'master.peers': 'none' },
    ...{ 'filer.localSocket': join(home, 'filer.sock'), 's3.localSocket': join(home, 's3.sock') },
    ...{ 'volume.max': 100, 'master.volumeSizeLimitMB': 100, 'volume.minFreeSpace': '0' },
  };
  const log = openSync(join(home, 'log'), 'w');
  const flags = Object.entries(settings).map(([name, value]) => `-${name}=${value}`);
  const child = spawn(condaProgram('weed'), ['server', ...flags], {
    cwd: home,
    env: { HOME: home, TMPDIR: home },
    stdio: ['ignore', log, log],
  });
  const ended = once(child, 'exit');
  const stop = async () => {
    child.kill('SIGKILL');
    await ended;
    // It puts these in /tmp, whatever TMPDIR says.
    for (const part of PARTS)
      rmSync(`/tmp/seaweedfs-${part}-grpc-${settings[`${part}.port.grpc`]}.sock`, { force: true });
  };
  const url = `http://127.0.0.1:${settings['s3.port']}`;
  for (const started = Date.now(); !(await fetch(url).catch(() => false)); await sleep(100)) {
    if (child.exitCode === null && Date.now() - started < 100_000) continue;
    await stop();
    throw new Error(`SeaweedFS did not start: ${readFileSync(join(home, 'log'), 'utf8').slice(-2000)}`);
  }
  return { url, pid: child.pid, env: { ...s3Environment(url), AWS_EC2_METADATA_DISABLED: 'true' }, stop };
}
