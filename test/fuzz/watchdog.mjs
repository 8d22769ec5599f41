// A thread that ends the process when one case takes too much. It counts processor time, so a busy machine is no matter.
import { writeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';

const { progress, caps } = workerData;

function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

function stop(reason) {
  writeSync(2, `${reason}\n`);
  process.kill(process.pid, 'SIGKILL');
}

let seen;
setInterval(() => {
  const index = Atomics.load(progress, 0);
  if (seen?.index !== index) seen = { index, cpu: cpuSeconds(), clock: performance.now() };
  if (process.memoryUsage.rss() > caps.megabytes * 2 ** 20) stop(`it took more than ${caps.megabytes} MiB`);
  if (cpuSeconds() - seen.cpu > caps.seconds) stop(`it took more than ${caps.seconds} s`);
  if (performance.now() - seen.clock > 20_000 * caps.seconds) stop('it waits for ever');
}, 50);
