import { type DataTask, isDataTask, type Job } from './task.js';

/** What a job on the queue carries, as JSON. Version 2 has tagged values, and is used only where they are needed. */
export interface QueuedJob extends Job {
  readonly version: 1 | 2;
  readonly task: unknown;
}

const TAG = '$value';

/** A task in a form that survives JSON, which has no bigint, no infinity, and no gap in a list. */
export function queuedTask(task: DataTask): Pick<QueuedJob, 'version' | 'task'> {
  let version: 1 | 2 = 1;
  const text = JSON.stringify(task, function (this: unknown, _, value: unknown) {
    const isNumberLost = typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value));
    if (!isNumberLost && !(value === undefined && Array.isArray(this)))
      return ArrayBuffer.isView(value) ? [...(value as Uint8Array)] : value;
    version = 2;
    return { [TAG]: [typeof value, String(value)] };
  });
  return { version, task: JSON.parse(text) };
}

/** The task of a job from the queue, unless it is none that this release knows. */
export function taskOf(job: Partial<QueuedJob> | undefined): DataTask | undefined {
  const task = job?.version === 2 ? untagged(job.task) : job?.version === 1 && job.task;
  return isDataTask(task) ? task : undefined;
}

function untagged(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(untagged);
  if (typeof value !== 'object' || value === null) return value;
  const tag = (value as Record<string, unknown>)[TAG];
  if (!Array.isArray(tag)) return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, untagged(each)]));
  const [type, text] = tag;
  if (type === 'undefined') return undefined;
  return type === 'bigint' && /^-?\d+$/.test(text) ? BigInt(text) : Number(text);
}
