// Awaited calls, each of which reports the longest time for which it kept the event loop waiting.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, dirname } from 'node:path';
import { Writable } from 'node:stream';
import { extract, NetcdfDataset, NetcdfFile, NetcdfWriter, plot, recordBatches, serve } from 'netcdf-native';
import { netcdfCommand } from '../harness/programs.mjs';

/** Runs a call once in a fresh process, loading included. A timer that is due every millisecond notes each delay. */
async function watched(call) {
  let [longest, last] = [0, performance.now()];
  const tick = () => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  const [timer, start] = [setInterval(tick, 1), performance.now()];
  await call();
  tick();
  clearInterval(timer);
  return { ms: performance.now() - start, longest };
}

/** Runs `use` with the URL that a server in another process prints. */
async function withServer([command, ...args], use) {
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const [line] = await once(child.stdout, 'data');
  return use(/http:[^\s"]+/.exec(line)[0]).finally(() => child.kill());
}

async function readAll(url, variables) {
  const file = await NetcdfFile.open(url);
  for (const name of variables) await file.variable(name).read();
  file.close();
}

const CALLS = {
  extract: ({ file, variables, output }) => watched(() => extract(file, { variables }, output, { overwrite: true })),
  select: ({ file, variables }) =>
    watched(async () => {
      const dataset = await NetcdfDataset.open(file);
      await (await dataset.selectAsync(variables[0])).read();
    }),
  async recordBatches({ file, variables }) {
    const dataset = await NetcdfDataset.open(file);
    const subsets = variables.map((name) => dataset.select(name));
    return watched(async () => {
      for await (const _batch of recordBatches(subsets));
    });
  },
  async plot({ file, variables, output, options }) {
    const dataset = await NetcdfDataset.open(file);
    return watched(() => plot(dataset.variable(variables[0]), output, { ...options, overwrite: true, onWarning() {} }));
  },
  async print({ file, method }) {
    const nowhere = new Writable({ write: (_bytes, _encoding, done) => done() });
    return watched(async () => (await NetcdfFile.open(file))[method](nowhere));
  },
  readArrays: ({ file, variables }) => watched(async () => (await NetcdfFile.open(file)).readArrays(variables)),
  readLocal: ({ file, variables }) => watched(() => readAll(file, variables)),
  async readPoints({ file, variables, count, isRemote }) {
    const { shape } = NetcdfFile.openSync(file).variable(variables[0]);
    const points = new Uint32Array(count * shape.length).map(
      (_, n) => (Math.imul(n, 2654435761) >>> 4) % shape[n % shape.length],
    );
    const read = (location) =>
      watched(async () => (await NetcdfFile.open(location)).variable(variables[0]).readPoints(points));
    if (!isRemote) return read(file);
    return withServer(netcdfCommand('serve', dirname(file), '--port', '0'), (url) =>
      read(`${url}${basename(file)}#bytes`),
    );
  },
  async readTable({ file, variables }) {
    const variable = (await NetcdfFile.open(file)).variable(variables[0]);
    return watched(() => variable.flatten(0).decimate(0, [true, true, false]).read());
  },
  async write({ output, dtype, count }) {
    const values = Array.from({ length: count }, (_, n) => (dtype === 'string' ? `station ${n}` : n / 2));
    const out = NetcdfWriter.create(output, { format: 'netcdf4' });
    out.addDimension('n', count);
    const variable = out.addVariable('v', dtype, ['n']);
    return watched(() => variable.write(undefined, values)).finally(() => out.close());
  },
  read: ({ file, variables, fragment }) =>
    withServer(netcdfCommand('serve', dirname(file), '--port', '0'), (url) =>
      watched(() => readAll(`${url}${basename(file)}#${fragment}`, variables)),
    ),
  readSequence: ({ records }) =>
    withServer([process.execPath, process.argv[1], 'sequenceServer', JSON.stringify({ records })], (url) =>
      watched(() => readAll(url, ['s.name', 's.value'])),
    ),
  async serve({ file, paths }) {
    const server = await serve(dirname(file));
    const urls = paths.map((path) => server.url + basename(file) + path);
    const client =
      'await Promise.all(process.argv.slice(1).map(async (url) => { for await (const _ of (await fetch(url)).body); }))';
    const child = spawn(process.execPath, ['--input-type=module', '-e', client, ...urls], { stdio: 'inherit' });
    return watched(() => once(child, 'exit')).finally(() => server.close());
  },
  /** Our own server has no sequences. */
  async sequenceServer({ records }) {
    const dds = 'Dataset { Sequence { String name; Float64 value; } s; } s;\n';
    const record = Buffer.from('5a0000000000000442756f794000000000000000', 'hex');
    const values = [Buffer.alloc(records * record.length, record), Buffer.from('a5000000', 'hex')];
    const bodies = { dds, das: 'Attributes { }', dods: Buffer.concat([Buffer.from(`${dds}Data:\n`), ...values]) };
    const server = createServer(({ url }, response) => response.end(bodies[url.split('.').at(-1)]));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return `http://127.0.0.1:${server.address().port}/dods/s`;
  },
};

const parameters = JSON.parse(process.argv[3]);
console.log(JSON.stringify(await CALLS[process.argv[2]](parameters)));
if (parameters.output) rmSync(parameters.output);
