import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { forEachConcurrently, giveTurn, isTurnDue } from '../concurrency.js';
import { EDITS } from '../edit/options.js';
import { parseEdits } from '../edit/parse.js';
import { inContext, invalidArgument, NetcdfError, throwIfAborted } from '../errors.js';
import { toJson } from '../export/tables/json.js';
import { isFolderOutput } from '../file/output-formats.js';
import { httpOptionsOf } from '../io/http/options.js';
import { statsOf } from '../io/local/file-stats.js';
import { isInBucket, type Location, localPath, withoutSecrets } from '../io/location.js';
import { UPLOAD_OPTIONS } from '../io/s3/options.js';
import { checkOptions } from '../options.js';
import { run, type Steps } from '../steps.js';
import { getThreadCount } from '../threads.js';
import type { BatchOptions, FileResult } from './batch.js';
import { jobsInOrder } from './job-order.js';
import { Journal } from './journal.js';
import { removeLeftovers } from './leftovers.js';
import { checkOutputFormat } from './output-format.js';
import { inPlaceOutputs, OutputPattern, type Outputs } from './pattern.js';
import { performFunction } from './perform.js';
import { Plan, type PlanSettings } from './plan.js';
import { queueAddress } from './redis.js';
import { stampOf } from './stamps.js';
import { type BatchTask, type FileFunction, formatNamedBy, isDataTask, type Report, type Runner } from './task.js';
import { type Access, accessIn, accessOf, withAccess } from './task-access.js';
import { checkFilesToQueue, versionsOfFiles, withFullPaths } from './task-files.js';
import type { ThreadTask } from './thread.js';

type Task = Exclude<BatchTask, FileFunction>;

/** How far a batch has come, in files. */
export interface Tally {
  total: number;
  skipped: number;
  written: number;
  failed: number;
}

/** `BatchOptions` for a caller that keeps the failures itself, if it wants them. */
export interface RunOptions extends Omit<BatchOptions, 'onProgress'> {
  readonly onProgress: (tally: Tally, file?: FileResult) => void;
}

/** The work of `batch`, loaded on first use. */
export async function runBatch(
  inputs: Iterable<Location>,
  output: string | undefined,
  task: Task,
  options: RunOptions,
): Promise<Tally> {
  const { signal, force, onProgress } = options;
  const pattern = outputsOf(output, task, options.root);
  const access = { ...accessOf(options), ...(isDataTask(task) && accessIn(task)) };
  const { runner, taskKey } = await runnerFor(task, options, access);
  const stateFolder = isInBucket(pattern.folder) ? '.' : pattern.folder;
  const journal = new Journal(localPath(options.state ?? join(stateFolder, '.netcdf-batch.jsonl')));
  const plan = await run(planning(inputs, journal, { pattern, taskKey, force, access }), signal);
  const tally = { total: plan.total, skipped: plan.total - plan.length, written: 0, failed: 0 };
  const report: Report = ({ input, output, key }, { error, warnings = [], stamp }) => {
    // A worker of an earlier release sends no stamp.
    if (!error) journal.record(output, key, stamp ?? stampOf(statsOf(output)) ?? [-1, 0]);
    tally[error ? 'failed' : 'written']++;
    onProgress(tally, { input: withoutSecrets(input), output, error, warnings });
  };
  onProgress(tally);
  try {
    throwIfAborted(signal);
    if (plan.length > 0) await runner(plan, report, signal);
  } finally {
    journal.close();
  }
  // Workers on a queue go on after we stop following them.
  if (!(options.queue && signal?.aborted)) await run(removeLeftovers(plan, access));
  throwIfAborted(signal);
  return tally;
}

/** Only `edit` can do without an output. */
function outputsOf(output: string | undefined, task: Task, root: string | undefined): Outputs {
  const edits = isDataTask(task) && 'edit' in task ? task.edit : undefined;
  if (edits) {
    checkOptions(edits, [...EDITS, ...UPLOAD_OPTIONS]);
    parseEdits(edits);
    if (output === undefined) return inPlaceOutputs();
  }
  const pattern = new OutputPattern(withoutFolderSlash(output as string, task), root);
  if (isDataTask(task)) checkOutputFormat(output as string, task);
  return pattern;
}

/** A shell completes the name of a folder with a slash. */
function withoutFolderSlash(output: string, task: Task): string {
  const named = isDataTask(task) ? formatNamedBy(task) : undefined;
  return typeof output === 'string' && /[^/]\/$/.test(output) && isFolderOutput(output, named)
    ? output.slice(0, -1)
    : output;
}

function* planning(inputs: Iterable<Location>, journal: Journal, settings: PlanSettings): Steps<Plan> {
  return yield* Plan.make(inputs, yield* journal.read(), settings);
}

/** Where the task runs, and text that changes when the task does. */
async function runnerFor(
  task: Task,
  options: RunOptions,
  access: Access,
): Promise<{ runner: Runner; taskKey: string }> {
  const { jobs = getThreadCount(), queue, queueName, force } = options;
  if (isDataTask(task)) {
    // A new token makes no output again, and the state holds nothing that is made from one.
    const bare = withFullPaths(withAccess(task, {}));
    const taskKey = [toJson(bare), ...(await run(versionsOfFiles(bare, access), options.signal))].join('\n');
    if (queue) checkFilesToQueue(bare);
    if (!queue) return { runner: inThreads(bare, jobs, access), taskKey };
    const { queueRunner } = await import('./queue.js');
    return { runner: queueRunner(bare, access, queueAddress(queue, queueName), force), taskKey };
  }
  // The options for buckets serve the batch's own listings and uploads.
  const [unused] = Object.keys(httpOptionsOf(access));
  if (unused) throw new NetcdfError('INVALID_ARGUMENT', `a function opens its own input, so give it ${unused} in data`);
  if (queue)
    throw new NetcdfError(
      'INVALID_ARGUMENT',
      'a queue carries data and never code: the task must be extract or copy, or edit',
    );
  if (task && 'module' in task) {
    const path = resolve(localPath(task.module));
    const runner = inThreads({ module: pathToFileURL(path).href, data: task.data }, jobs, access);
    return { runner, taskKey: keyOf(sourceOf(path), task.data) };
  }
  if (typeof task?.run !== 'function')
    throw invalidArgument('task', '{ extract }, { copy }, { edit }, { module } or a function', task);
  return { runner: onThisThread(task.run, task.data, jobs, access), taskKey: keyOf(String(task.run), task.data) };
}

/** A batch that has nothing left to do never loads the pool. */
function inThreads(task: ThreadTask, threads: number, access: Access): Runner {
  return async (...args) => (await import('./pool.js')).poolRunner(task, threads, access)(...args);
}

function onThisThread(work: FileFunction, data: unknown, width: number, access: Access): Runner {
  return (jobs, report, signal) =>
    forEachConcurrently(jobsInOrder(jobs, signal), width, async (job) => {
      // A function that never waits would otherwise keep the event loop for the whole batch.
      while (isTurnDue()) await giveTurn();
      if (!signal?.aborted) report(job, await performFunction(job, work, data, access));
    });
}

/** JSON would not tell two sets or maps apart. A bound function hides its code, and so never counts as the same. */
function keyOf(code: string, data: unknown): string {
  const isHidden = /\{\s*\[native code\]\s*\}$/.test(code);
  const whole = { depth: null, maxArrayLength: null, maxStringLength: null, customInspect: false };
  return [isHidden ? Math.random() : code, inspect(data, whole), ...jsonIfAny(data)].join('\n');
}

/** Values with private fields, such as a URL, show themselves only as JSON. */
function jsonIfAny(data: unknown): string[] {
  try {
    return [toJson(data)];
  } catch {
    return [];
  }
}

function sourceOf(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch (error) {
    throw inContext(error, { location: path });
  }
}
