import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { forEachConcurrently } from '../concurrency.js';
import { inContext, invalidArgument, NetcdfError, throwIfAborted } from '../errors.js';
import { toJson } from '../export/json.js';
import { type Location, localPath, withoutSecrets } from '../source/location.js';
import { getThreadCount } from '../threads.js';
import type { BatchOptions, BatchSummary, FileResult } from './batch.js';
import { Journal } from './journal.js';
import { removeLeftovers } from './leftovers.js';
import { OutputPattern } from './pattern.js';
import { performFunction } from './perform.js';
import { expandInputs, type PlannedJob, planJobs } from './plan.js';
import { poolRunner } from './pool.js';
import { type BatchTask, type FileFunction, isDataTask, type Outcome, type Runner } from './task.js';

type Task = Exclude<BatchTask, FileFunction>;

/** The work of `batch`, loaded on first use. */
export async function runBatch(
  inputs: readonly Location[],
  output: string,
  task: Task,
  options: BatchOptions,
): Promise<BatchSummary> {
  const { signal, onProgress } = options;
  const pattern = new OutputPattern(output, options.root);
  const { runner, taskKey } = await runnerFor(task, options);
  const journal = new Journal(options.state ?? join(pattern.folder, '.netcdf-batch.jsonl'));
  const planned = planJobs(await expandInputs(inputs), pattern, taskKey, journal);
  const jobs = planned.filter((job) => options.force || !journal.isDone(job.output, job.key));
  const summary = {
    total: planned.length,
    skipped: planned.length - jobs.length,
    written: 0,
    failed: [] as FileResult[],
  };
  const report = (job: PlannedJob, { error, warnings = [] }: Outcome) => {
    const result = { input: withoutSecrets(job.input), output: job.output, error, warnings };
    if (error) summary.failed.push(result);
    else {
      journal.record(job.output, job.key);
      summary.written++;
    }
    onProgress?.(summary, result);
  };
  onProgress?.(summary);
  try {
    throwIfAborted(signal);
    if (jobs.length > 0) await runner(jobs, report, signal);
  } finally {
    journal.close();
  }
  // Workers on a queue go on after we stop following them.
  if (!(options.queue && signal?.aborted)) removeLeftovers(jobs);
  throwIfAborted(signal);
  return summary;
}

/** Where the task runs, and text that changes when the task does. */
async function runnerFor(task: Task, options: BatchOptions): Promise<{ runner: Runner; taskKey: string }> {
  const { jobs = getThreadCount(), queue, queueName } = options;
  if (isDataTask(task)) {
    const runner = queue ? (await import('./queue.js')).queueRunner(task, queue, queueName) : poolRunner(task, jobs);
    return { runner, taskKey: toJson(task) };
  }
  if (queue)
    throw new NetcdfError('INVALID_ARGUMENT', 'a queue carries data and never code: the task must be extract or copy');
  if (task && 'module' in task) {
    const path = resolve(localPath(task.module));
    const runner = poolRunner({ module: pathToFileURL(path).href, data: task.data }, jobs);
    return { runner, taskKey: keyOf(sourceOf(path), task.data) };
  }
  if (typeof task?.run !== 'function')
    throw invalidArgument('task', '{ extract }, { copy }, { module } or a function', task);
  const runner: Runner = (planned, report, signal) =>
    forEachConcurrently(planned, jobs, async (job) => {
      if (!signal?.aborted) report(job, await performFunction(job, task.run, task.data));
    });
  return { runner, taskKey: keyOf(String(task.run), task.data) };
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
