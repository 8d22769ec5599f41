import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, readlinkSync, symlinkSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { Queue } from 'bullmq';
import { afterAll, expect, it, onTestFinished } from 'vitest';
import { batch } from '../../lib/index.js';
import { netcdfError } from '../support/errors.js';
import { freePort } from '../support/nginx.js';
import { CLI } from '../support/processes.js';
import { scratchFolder } from '../support/scratch.js';
import { csvOf, makeArchive, namesOf } from './archive.js';

const EXTRACT = { extract: { variables: ['v'] } };

async function until(holds) {
  for (const started = Date.now(); !(await holds()); await sleep(2))
    if (Date.now() - started > 60_000) throw new Error(`never: ${holds}`);
}

function start(program, args, options) {
  const child = Object.assign(spawn(program, args, options), { printed: '' });
  child.stdout.on('data', (data) => {
    child.printed += data;
  });
  return child;
}

function openFilesOf(pid) {
  return readdirSync(`/proc/${pid}/fd`).flatMap((descriptor) => {
    try {
      return [readlinkSync(`/proc/${pid}/fd/${descriptor}`)];
    } catch {
      return [];
    }
  });
}

const port = await freePort();
const queue = `redis://127.0.0.1:${port}`;
const redis = start('redis-server', [
  '--bind',
  '127.0.0.1',
  '--port',
  `${port}`,
  '--save',
  '',
  '--dir',
  scratchFolder(),
]);
afterAll(() => redis.kill());
await until(() => redis.printed.includes('Ready to accept'));

async function startWorker({ folder, path }, name) {
  mkdirSync(path('out'), { recursive: true });
  const flags = [
    '--queue',
    queue,
    '--queue-name',
    name,
    '--read',
    'in',
    '--write',
    'out',
    '--jobs',
    '1',
    '--lease',
    '2',
  ];
  const worker = start(process.execPath, [CLI, 'worker', ...flags], { cwd: folder });
  onTestFinished(() => worker.kill('SIGKILL'));
  await until(() => worker.printed.includes('waiting'));
  return worker;
}

it('makes every output once and right, though one of two workers is killed in mid-job', async () => {
  const [count, length] = [8, 400_000];
  const archive = makeArchive(count, length);
  const workers = await Promise.all([startWorker(archive, 'netcdf'), startWorker(archive, 'netcdf')]);
  const args = ['batch', '--queue', queue, 'extract', 'in/*.nc', '-v', 'v', '-o', 'out/{name}.csv'];
  const submitter = start(process.execPath, [CLI, ...args], { cwd: archive.folder });
  const isWriting = () => openFilesOf(workers[0].pid).some((path) => path.endsWith('.part'));
  // Frozen first, so that the job cannot end between the look and the kill.
  await until(() => isWriting() && workers[0].kill('SIGSTOP') && (isWriting() || !workers[0].kill('SIGCONT')));
  workers[0].kill('SIGKILL');
  expect((await once(submitter, 'close'))[0]).toBe(0);
  expect(submitter.printed.match(/f\d+\.csv/g).sort()).toEqual(namesOf(count, '.csv'));
  expect(archive.list('out')).toEqual(['.netcdf-batch.jsonl', ...namesOf(count, '.csv')]);
  for (let n = 0; n < count; n++)
    expect(readFileSync(archive.path(`out/f${n}.csv`), 'utf8') === csvOf(n, length)).toBe(true);
  workers[1].kill('SIGTERM');
  expect((await once(workers[1], 'exit'))[1]).toBe('SIGTERM');
});

it('picks up what workers did while nobody followed', async () => {
  const archive = makeArchive(3);
  const run = (signal) =>
    batch(archive.path('in/*.nc'), archive.path('out/{name}.csv'), EXTRACT, { queue, queueName: 'later', signal });
  const inspector = new Queue('later', { connection: { host: '127.0.0.1', port } });
  onTestFinished(() => inspector.close());
  const controller = new AbortController();
  const submitted = until(async () => (await inspector.getWaitingCount()) === 3).then(() => controller.abort());
  await expect(Promise.all([run(controller.signal), submitted])).rejects.toThrow(netcdfError('ABORTED'));
  const worker = await startWorker(archive, 'later');
  await until(async () => (await inspector.getCompletedCount()) === 3);
  worker.kill('SIGKILL');
  expect([(await run()).written, await inspector.getCompletedCount(), (await run()).skipped]).toEqual([3, 0, 3]);
});

it('keeps a worker to its folders, and to data', async () => {
  const archive = makeArchive(1);
  const { path, write } = archive;
  const worker = await startWorker(archive, 'kept');
  write('private/secret.nc', readFileSync(path('in/f0.nc')));
  write(
    'in/wrapper.ncml',
    '<netcdf xmlns="http://www.unidata.ucar.edu/namespaces/netcdf/ncml-2.2" location="../private/secret.nc"/>',
  );
  symlinkSync(path('private/secret.nc'), path('in/link.nc'));
  symlinkSync(path('private'), path('out/door'));
  symlinkSync(path('private/new.csv'), path('out/dangling.csv'));
  const attempts = [
    ...['private/secret.nc', 'in/link.nc', 'in/wrapper.ncml'].map((input) => [input, 'out/leak.csv']),
    ...['private/new.csv', 'out/door/new.csv', 'out/dangling.csv', 'outer/new.csv'].map((output) => [
      'in/f0.nc',
      output,
    ]),
  ];
  for (const [input, output] of attempts) {
    const { failed } = await batch(path(input), path(output), EXTRACT, { queue, queueName: 'kept' });
    expect(
      failed.map(({ error }) => error.message),
      `${input} to ${output}`,
    ).toEqual([expect.stringContaining('outside the folders')]);
  }
  write('in/code.mjs', `(await import('node:fs')).writeFileSync('${path('private/ran')}', '');`);
  const direct = new Queue('kept', { connection: { host: '127.0.0.1', port } });
  await direct.add('file', {
    version: 1,
    input: path('in/f0.nc'),
    output: path('out/x'),
    task: { copy: {}, module: path('in/code.mjs') },
  });
  await until(() => worker.printed.includes('not an extract or a copy'));
  await direct.close();
  expect([archive.list('private'), existsSync(path('out/leak.csv'))]).toEqual([['secret.nc'], false]);
});

it('says when the queue cannot be reached, without its password', async () => {
  const { path } = makeArchive(1);
  const closed = `redis://:hunter2@127.0.0.1:${await freePort()}`;
  await expect(batch(path('in/f0.nc'), path('out.csv'), EXTRACT, { queue: closed })).rejects.toThrow(
    netcdfError('IO', /^redis:\/\/127.0.0.1:\d+: cannot reach/),
  );
});
