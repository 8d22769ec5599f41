// Runs a target's cases in a process of their own, which a crash or the watchdog may end. supervisor.mjs starts it.
import { appendFileSync, mkdtempSync, openSync, realpathSync, writeFileSync, writeSync } from 'node:fs';
import { Socket } from 'node:net';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { Worker } from 'node:worker_threads';
import { PACKAGE_ROOT } from '../../lib/addon.js';
import { isRefusal } from './outcome.js';
import { Random } from './random.js';
import { FAULTY } from './targets/faulty.js';
import { TARGETS } from './targets/index.js';

const { name, seed, first, cases, seconds, folder, caps } = JSON.parse(process.argv[2]);

/** No input may reach a network, even if the guard of its target were to fail. */
Socket.prototype.connect = () => {
  writeSync(2, 'it tried to open a connection\n');
  process.exit(1);
};

const target = await { ...TARGETS, ...FAULTY }[name](realpathSync(mkdtempSync(join(folder, 'fixtures-'))));
const progress = new Int32Array(new SharedArrayBuffer(4));
new Worker(join(PACKAGE_ROOT, 'test/fuzz/watchdog.mjs'), { workerData: { progress, caps } }).unref();

const current = openSync(join(folder, 'current'), 'w');
const tally = { results: 0, refusals: 0 };

/** Leaves behind what the supervisor needs if this process does not live through the case. */
function announce(index, input) {
  Atomics.store(progress, 0, index);
  const header = `${JSON.stringify({ index, length: input.length, ...tally })}\n`;
  writeSync(current, Buffer.concat([Buffer.from(header), input]), 0, undefined, 0);
}

function record(index, input, error) {
  const report = inspect(error, { depth: 4, maxStringLength: 500, maxArrayLength: 10 });
  writeFileSync(join(folder, `input-${index}`), input);
  appendFileSync(join(folder, 'findings'), `${JSON.stringify({ index, report })}\n`);
}

const deadline = performance.now() + 1000 * seconds;
let index = first;
for (; index < cases && performance.now() < deadline; index++) {
  const random = new Random(`${name} ${seed} ${index}`);
  const input = target.mutate(random);
  announce(index, input);
  try {
    await target.run(input, random);
    tally.results++;
  } catch (error) {
    if (isRefusal(error)) tally.refusals++;
    else record(index, input, error);
  }
}
announce(index, Buffer.alloc(0));
process.exit(0);
