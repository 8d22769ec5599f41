import type { InputOptions } from '../compose/input-options.js';
import type { CopyOptions } from '../copy/copy.js';
import type { AnalysisQuery } from '../dataset/query.js';
import type { EditOptions } from '../edit/options.js';
import type { ErrorCode } from '../errors.js';
import type { ExtractOptions } from '../export/extract.js';
import type { LocationCheck } from '../io/policy/access-policy.js';

type PlainData<Options> = Omit<Options, 'overwrite' | 'onProgress' | 'onWarning' | 'signal'>;

/** Makes one output from one input. It writes to `output`, a temporary path, which takes the real name if it returns. */
export type FileFunction = (input: string, output: string, data: unknown) => void | Promise<void>;

/** The task of `edit`. */
export interface EditTask {
  readonly edit: PlainData<EditOptions>;
}

/** A task that is nothing but data, and so can go on a queue. */
export type DataTask =
  | { readonly extract: AnalysisQuery; readonly options?: PlainData<Omit<ExtractOptions, keyof LocationCheck>> }
  | { readonly copy: PlainData<CopyOptions & InputOptions> }
  | EditTask;

/** A module whose default export is a `FileFunction`. It runs in the pool's threads. */
export interface ModuleTask {
  readonly module: string | URL;
  /** Passed to the function. Outputs are made again when it changes. */
  readonly data?: unknown;
}

/** What a batch does to each file. A function cannot cross to a thread, so `run` stays on the caller's. */
export type BatchTask = DataTask | ModuleTask | { readonly run: FileFunction; readonly data?: unknown } | FileFunction;

/** One file of a batch. */
export interface Job {
  /** An absolute path, or a URL. */
  readonly input: string;
  /** An absolute path, or a location in a bucket. */
  readonly output: string;
}

/** A job, with a digest of all that its output depends on. */
export interface PlannedJob extends Job {
  readonly key: string;
}

/** Jobs that are made when they are asked for, since there may be millions. */
export interface JobList {
  readonly length: number;
  at(index: number): PlannedJob;
  /** The input of a job, which costs less to find than the whole job. */
  inputAt(index: number): string;
}

/** What shows whether a file has changed. For a folder, and in a bucket, a digest stands in the place of the date. */
export type Stamp = readonly [size: number, mtimeMs: number];

/** How a job ended, as plain data. */
export interface Outcome {
  readonly error?: { readonly code: ErrorCode; readonly message: string };
  readonly warnings?: readonly string[];
  /** Of the output as the job left it. */
  readonly stamp?: Stamp;
}

/** Is told of a job that has ended. */
export type Report = (job: PlannedJob, outcome: Outcome) => void;

/** Does jobs somewhere, and reports each as it ends. It stops early if the signal fires. */
export type Runner = (jobs: JobList, report: Report, signal?: AbortSignal) => Promise<void>;

/** The format that a task names for its outputs, if any. */
export function formatNamedBy(task: DataTask): string | undefined {
  return 'copy' in task ? task.copy.format : 'extract' in task ? task.options?.format : undefined;
}

/** Whether a value is a task of `extract`, `copy` or `edit`, with nothing else in it. */
export function isDataTask(task: unknown): task is DataTask {
  const keys = Object.keys(Object(task)).filter((key) => key !== 'options');
  if (keys.length !== 1 || !['extract', 'copy', 'edit'].includes(keys[0])) return false;
  const settings: unknown = (task as Record<string, unknown>)[keys[0]];
  return typeof settings === 'object' && settings !== null;
}
