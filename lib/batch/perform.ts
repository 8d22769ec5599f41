import { existsSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { copy } from '../dataset/copy.js';
import { inContext, NetcdfError } from '../errors.js';
import { extract } from '../export/extract.js';
import { isUrl, withoutSecrets } from '../io/location.js';
import type { UploadOptions } from '../io/s3/options.js';
import { run } from '../steps.js';
import { throughTemporary } from './function-output.js';
import { performEdit } from './perform-edit.js';
import { outputStamp } from './stamps.js';
import type { DataTask, FileFunction, Job, Outcome } from './task.js';
import { type Access, accessIn } from './task-access.js';
import { WorkerFolders } from './worker-folders.js';

/** The folders that a worker was given. */
export interface Folders {
  readonly read: readonly string[];
  readonly write: readonly string[];
}

/** What a worker or a thread adds to each job. */
interface Setting {
  readonly folders?: Folders;
  /** They count where a job brings none. */
  readonly access?: Access;
  readonly signal?: AbortSignal;
}

/** Does one job of `extract`, `copy` or `edit`. It never throws. */
export function performData(job: Job, task: DataTask, setting: Setting = {}): Promise<Outcome> {
  const { folders, signal } = setting;
  const access = () => ({ ...setting.access, ...accessIn(task) });
  return outcomeOf(job, access, async (onWarning) => {
    const readable = folders && new WorkerFolders(folders.read);
    const input = readable?.check(job.input) ?? job.input;
    const writable = folders && new WorkerFolders(folders.write);
    const output = writable?.check(job.output) ?? job.output;
    // Otherwise a name with a wildcard in it would be taken for a pattern.
    if (input.startsWith('/') && !existsSync(input)) throw new NetcdfError('NOT_FOUND', 'no such file');
    if (!isUrl(output)) mkdirSync(dirname(output), { recursive: true });
    const checkLocation = readable?.check;
    const own = { ...access(), onWarning, signal, checkRedirects: readable !== undefined };
    if ('edit' in task) return performEdit({ input, output }, task, { ...own, checkLocation }, writable?.check);
    if ('copy' in task) return copy(input, output, { ...task.copy, ...own, overwrite: true, checkLocation });
    return extract(input, task.extract, output, { ...task.options, ...own, overwrite: true, checkLocation });
  });
}

/** Does one job with a user's function. It never throws. */
export function performFunction(job: Job, write: FileFunction, data: unknown, access: Access = {}): Promise<Outcome> {
  return outcomeOf(
    job,
    () => access,
    () => throughTemporary(job.output, access, (path) => write(job.input, path, data)),
  );
}

/** A failure as plain data. */
export function failureOf({ input }: Job, thrown: unknown): Outcome {
  const { code, message } = inContext(thrown, { location: withoutSecrets(input) });
  return { error: { code, message } };
}

async function outcomeOf(
  job: Job,
  access: () => UploadOptions,
  work: (onWarning: (message: string) => void) => Promise<void>,
): Promise<Outcome> {
  const input = withoutSecrets(job.input);
  const warnings = new Set<string>();
  try {
    // Among those of a whole archive, a warning is of no use without its file.
    await work((message) => warnings.add(message.includes(input) ? message : `${input}: ${message}`));
    return { warnings: [...warnings], stamp: await run(outputStamp(job.output, access())) };
  } catch (error) {
    return { ...failureOf(job, error), warnings: [...warnings] };
  }
}
