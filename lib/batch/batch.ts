import { type ErrorCode, invalidArgument } from '../errors.js';
import type { HttpOptions } from '../io/http/options.js';
import type { Location } from '../io/location.js';
import type { S3Options } from '../io/s3/options.js';
import { checkOptions } from '../options.js';
import { type BatchTask, type EditTask, isDataTask } from './task.js';

/** How one file of a batch ended. */
export interface FileResult {
  readonly input: string;
  readonly output: string;
  /** Absent if the output was written. */
  readonly error?: { readonly code: ErrorCode; readonly message: string };
  readonly warnings: readonly string[];
}

/** How far a batch has come. */
export interface BatchSummary {
  readonly total: number;
  /** Outputs that an earlier run had made from the same input and task. */
  readonly skipped: number;
  readonly written: number;
  readonly failed: readonly FileResult[];
}

/** How a batch is run. The options for URLs and buckets serve a task of `extract`, `copy` or `edit` that has none of its own. */
export interface BatchOptions extends HttpOptions, S3Options {
  /** How many files are worked on at once; by default one for each core. */
  readonly jobs?: number;
  /** The folder that `{dir}` is counted from; by default the current one. */
  readonly root?: string;
  /** The file that remembers what is done; by default `.netcdf-batch.jsonl` in the output folder, or in the current one for outputs in a bucket and for edits in place. */
  readonly state?: string;
  /** Makes every output again. */
  readonly force?: boolean;
  /** A `redis://` URL: the jobs go to that BullMQ queue, for `netcdf worker` to do. */
  readonly queue?: string;
  readonly queueName?: string;
  /** Is called before the first file, and after each. */
  readonly onProgress?: (summary: BatchSummary, file?: FileResult) => void;
  readonly signal?: AbortSignal;
}

const OPTIONS = [
  ...['jobs', 'root', 'state', 'force', 'queue', 'queueName', 'onProgress', 'signal'],
  ...['headers', 'timeout', 'retries', 'credentials', 'anonymous'],
];

/**
 * Does one task to every file of an archive. A file that fails does not stop the rest, and a second run does only what
 * is left or has changed.
 * @param inputs - paths, globs or URLs
 * @param output - a pattern such as `out/{name}.parquet` or `s3://bucket/out/{name}.nc`
 */
export function batch(
  inputs: Location | readonly Location[],
  output: string,
  task: BatchTask,
  options?: BatchOptions,
): Promise<BatchSummary>;
/** Edits every file of an archive in place. A second run leaves out the files that have not changed since. */
export function batch(
  inputs: Location | readonly Location[],
  task: EditTask,
  options?: BatchOptions,
): Promise<BatchSummary>;
export function batch(inputs: Location | readonly Location[], ...rest: unknown[]): Promise<BatchSummary> {
  const isInPlace = isDataTask(rest[0]) && 'edit' in rest[0];
  const [output, task, options = {}] = isInPlace ? [undefined, ...rest] : rest;
  return summaryOf(inputs, output as string | undefined, task as BatchTask, options as BatchOptions);
}

async function summaryOf(
  inputs: Location | readonly Location[],
  output: string | undefined,
  task: BatchTask,
  options: BatchOptions,
): Promise<BatchSummary> {
  checkOptions(options, OPTIONS);
  const { jobs = 1 } = options;
  if (!Number.isInteger(jobs) || jobs < 1 || jobs > 1024)
    throw invalidArgument('jobs', 'a whole number from 1 to 1024', jobs);
  const { runBatch } = await import('./run-batch.js');
  const summary = { total: 0, skipped: 0, written: 0, failed: [] as FileResult[] };
  await runBatch(Array.isArray(inputs) ? inputs : [inputs], output, typeof task === 'function' ? { run: task } : task, {
    ...options,
    onProgress({ total, skipped, written }, file) {
      Object.assign(summary, { total, skipped, written });
      if (file?.error) summary.failed.push(file);
      options.onProgress?.(summary, file);
    },
  });
  return summary;
}
