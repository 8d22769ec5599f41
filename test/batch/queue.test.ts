import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { Queue } from 'bullmq';
import { expect, it, onTestFinished } from 'vitest';
import { batch } from '../../lib/index.js';
import { command, archive as remoteArchive, SECRET } from '../io/http/archive.js';
import { ALLOWED, PROVIDER_FLAGS, REFUSED, writeDatasets } from '../io/policy/datasets.js';
import { netcdfError } from '../support/errors.js';
import { freePort } from '../support/nginx.js';
import { ncdump, runTool } from '../support/oracles.js';
import { CLI, netcdf } from '../support/processes.js';
import { startRedis } from '../support/redis.js';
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

const port = await startRedis();
const queue = `redis://127.0.0.1:${port}`;

async function startWorker({ folder, path }, name, nodeFlags = [], moreFlags = []) {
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
  const worker = start(process.execPath, [...nodeFlags, CLI, 'worker', ...flags, ...moreFlags], { cwd: folder });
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

it('edits in place only the files that a worker may write', async () => {
  const archive = makeArchive(1);
  await startWorker(archive, 'edits', [], ['--read', 'out']);
  const [allowed, refused] = [archive.path('out/own.nc'), archive.path('in/f0.nc')];
  copyFileSync(refused, allowed);
  const task = { edit: { set: { ':ratio': Number.NaN } } };
  const run = () => batch([allowed, refused], task, { queue, queueName: 'edits', state: archive.path('state') });
  expect(await run()).toMatchObject({ written: 1, failed: [{ input: refused }] });
  expect([allowed, refused].map((path) => ncdump('-h', path).includes(':ratio = NaN ;'))).toEqual([true, false]);
  expect((await run()).skipped).toBe(1);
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

it("keeps a user's format to the worker's folders, in files and in folder datasets", async () => {
  const archive = makeArchive(1);
  const { path } = archive;
  writeDatasets(path('in'));
  await startWorker(archive, 'formats', PROVIDER_FLAGS);
  for (const [task, extension] of [
    [EXTRACT, 'csv'],
    [{ copy: {} }, 'nc'],
  ]) {
    const inputs = [...ALLOWED, ...REFUSED].map((name) => path(`in/${name}`));
    const { failed } = await batch(inputs, path(`out/{name}.${extension}`), task, { queue, queueName: 'formats' });
    const refusal = expect.stringMatching(/outside the folders|names another file/);
    expect(Object.fromEntries(failed.map(({ input, error }) => [input, error.message]))).toEqual(
      Object.fromEntries(REFUSED.map((name) => [path(`in/${name}`), refusal])),
    );
  }
  for (const name of ALLOWED) expect(readFileSync(path(`out/${name.split('.')[0]}.csv`), 'utf8')).toMatch(/,9\n$/);
});

it('says when the queue cannot be reached, without its password', async () => {
  const { path } = makeArchive(1);
  const closed = `redis://:hunter2@127.0.0.1:${await freePort()}`;
  await expect(batch(path('in/f0.nc'), path('out.csv'), EXTRACT, { queue: closed })).rejects.toThrow(
    netcdfError('IO', /^redis:\/\/127.0.0.1:\d+: cannot reach/),
  );
});

it('runs a finished job again if its output has been rewritten since, and always when forced', async () => {
  const archive = makeArchive(2);
  const run = (options = {}) =>
    batch(archive.path('in/*.nc'), archive.path('out/{name}.csv'), EXTRACT, { queue, queueName: 'old', ...options });
  const inspector = new Queue('old', { connection: { host: '127.0.0.1', port } });
  onTestFinished(() => inspector.close());
  const worker = await startWorker(archive, 'old');
  const jobsDone = () => worker.printed.match(/wrote/g)?.length ?? 0;
  async function leaveResults(options) {
    await inspector.pause();
    const controller = new AbortController();
    const submitted = until(async () => (await inspector.count()) === 2).then(() => controller.abort());
    await expect(Promise.all([run({ ...options, signal: controller.signal }), submitted])).rejects.toThrow();
    await inspector.resume();
    await until(async () => (await inspector.getCompletedCount()) === 2);
  }
  await leaveResults({});
  writeFileSync(archive.path('out/f1.csv'), 'by another task');
  expect([(await run()).written, readFileSync(archive.path('out/f1.csv'), 'utf8')]).toEqual([2, csvOf(1)]);
  await until(() => jobsDone() >= 3);
  expect(jobsDone()).toBe(3);
  await leaveResults({ force: true });
  expect((await run({ force: true })).written).toBe(2);
  await until(() => jobsDone() === 7);
});

it('carries open ranges and opening options to a worker, and its warnings back', async () => {
  const archive = makeArchive(0);
  const { path } = archive;
  archive.write(
    'in/a.cdl',
    'netcdf a { dimensions: x=3; variables: int x(x), v(x); v:valid_range=1; data: x=1,2,3; v=7,8,9; }',
  );
  runTool('ncgen', ['-o', path('in/a.nc'), path('in/a.cdl')]);
  runTool('/usr/bin/python3', ['-m', 'zipfile', '-c', 'a.zip', 'a.nc', 'a.cdl'], { cwd: path('in') });
  await startWorker(archive, 'fields');
  for (const end of [undefined, Number.POSITIVE_INFINITY]) {
    const task = { extract: { variables: ['v'], sel: { x: [2, end] } }, options: { zipEntry: 'a.nc' } };
    const files = [];
    const onProgress = (_, file) => file && files.push(file);
    await batch(path('in/a.zip'), path('out/a.csv'), task, { queue, queueName: 'fields', onProgress });
    expect(files).toMatchObject([{ error: undefined, warnings: [expect.stringMatching(/a\.zip.*valid_range/)] }]);
    expect(readFileSync(path('out/a.csv'), 'utf8')).toBe('x,v\n2,8\n3,9\n');
  }
});

it('refuses a name that no queue can have, and a database that the server lacks', async () => {
  const { folder, path } = makeArchive(1);
  const attempt = (options) => batch(path('in/f0.nc'), path('out.csv'), EXTRACT, { queue, ...options });
  for (const queueName of ['a:b', ''])
    await expect(attempt({ queueName })).rejects.toThrow(netcdfError('INVALID_ARGUMENT', 'queueName'));
  for (const ending of ['/jobs', '/1x', '/-1', '?db=x'])
    await expect(attempt({ queue: queue + ending })).rejects.toThrow(netcdfError('INVALID_ARGUMENT', 'database'));
  for (const ending of ['/99', '?db=99'])
    await expect(attempt({ queue: queue + ending })).rejects.toThrow(netcdfError('NOT_FOUND', 'database 99'));
  const worker = (...flags) => netcdf(['worker', '--read', folder, '--write', folder, '--queue', ...flags]);
  expect([worker(queue, '--queue-name', 'a:b'), worker(`${queue}/99`)]).toMatchObject([
    { status: 2, stderr: expect.stringContaining('--queue-name') },
    { status: 1, stderr: expect.stringContaining('database 99') },
  ]);
});

it('lets a worker read under its URLs with headers of its own, and puts no secret on the queue', async () => {
  const archive = makeArchive(0);
  const { data, store } = await remoteArchive();
  const token = ['--header', `Authorization: Bearer ${SECRET}`];
  const inputs = [
    `${data.url}/store/a.nc`,
    `${data.url}/store2/outside.nc`,
    `${data.url}/store/%2e%2e/climbing.nc`,
    `${data.url.replace('//', `//me:${SECRET}@`)}/store/password.nc`,
    `${data.url}/store/signed.nc?X-Amz-Signature=${SECRET}`,
    `${data.url}/store/token.nc?access_token=${SECRET}`,
  ];
  const flags = ['-v', 'v', '--isel', 'n=7:7', '-o', 'out/{name}.csv', '--queue', queue, '--queue-name', 'urls'];
  const submitted = command(['batch', 'extract', ...inputs, ...flags, ...token, '--timeout', '9'], {
    cwd: archive.folder,
  });
  const inspector = new Queue('urls', { connection: { host: '127.0.0.1', port } });
  onTestFinished(() => inspector.close());
  await until(async () => (await inspector.getWaitingCount()) === 3);
  const jobs = JSON.stringify(await inspector.getWaiting());
  const worker = await startWorker(archive, 'urls', [], [...token, '--read', `${data.url}/store`, '--read', store.url]);
  const { stdout, stderr } = await submitted;
  expect(readFileSync(archive.path('out/a.csv'), 'utf8')).toBe('n,v\n7,7\n');
  const reasons = [/headers are not put on a queue/g, /outside the folders/g, /token is not put on a queue/g];
  expect(reasons.map((reason) => stderr.match(reason)?.length)).toEqual([1, 2, 3]);
  expect([jobs.includes('"timeout":9000'), data.requests.length]).toEqual([true, 1]);
  const state = readFileSync(archive.path('out/.netcdf-batch.jsonl'), 'utf8');
  expect([jobs, stdout, stderr, worker.printed, state].join()).not.toContain(SECRET);
});
