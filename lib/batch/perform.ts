import { existsSync, mkdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { inputOptionsOf } from '../compose/input-options.js';
import { copy } from '../dataset/copy.js';
import { NetcdfDataset } from '../dataset/netcdf-dataset.js';
import { inContext, NetcdfError } from '../errors.js';
import { extract } from '../export/extract.js';
import type { HttpOptions } from '../io/http/options.js';
import { withoutSecrets } from '../io/location.js';
import { pendingPathFor } from '../io/output/pending-names.js';
import { AllowedFolders, exceptOutput } from '../io/policy/rules.js';
import { stampOf } from './journal.js';
import { Readable } from './readable.js';
import type { DataTask, FileFunction, Job, Outcome } from './task.js';

/** The folders that a worker was given. */
export interface Folders {
  readonly read: readonly string[];
  readonly write: readonly string[];
}

/** What a worker adds to each job. */
interface Setting {
  readonly folders?: Folders;
  readonly http?: HttpOptions;
}

/** Does one job of `extract` or `copy`. It never throws. */
export function performData(job: Job, task: DataTask, { folders, http }: Setting = {}): Promise<Outcome> {
  return outcomeOf(job, async (onWarning) => {
    const readable = folders && new Readable(folders.read);
    const input = readable?.check(job.input) ?? job.input;
    const output = folders ? new AllowedFolders(folders.write).check(job.output) : job.output;
    // Otherwise a name with a wildcard in it would be taken for a pattern.
    if (input.startsWith('/') && !existsSync(input)) throw new NetcdfError('NOT_FOUND', 'no such file');
    mkdirSync(dirname(output), { recursive: true });
    const checkLocation = readable?.check;
    if ('copy' in task)
      return copy(input, output, { ...http, ...task.copy, overwrite: true, onWarning, checkLocation });
    const opening = {
      ...http,
      ...inputOptionsOf(task.options),
      onWarning,
      checkLocation: exceptOutput(output, checkLocation),
    };
    const dataset = await NetcdfDataset.open(input, opening);
    await extract(dataset, task.extract, output, { ...task.options, overwrite: true, onWarning }).finally(() =>
      dataset.close(),
    );
  });
}

/** Does one job with a user's function. It never throws. */
export function performFunction(job: Job, run: FileFunction, data: unknown): Promise<Outcome> {
  return outcomeOf(job, async () => {
    // A folder of its own lets the temporary file have the output's name, whose extension may choose a format.
    const folder = pendingPathFor(job.output);
    const temporary = join(folder, basename(job.output));
    mkdirSync(folder, { recursive: true });
    try {
      await run(job.input, temporary, data);
      if (!existsSync(temporary))
        throw new NetcdfError('NOT_FOUND', 'the function returned without writing its output');
      renameSync(temporary, job.output);
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  });
}

/** A failure as plain data. */
export function failureOf({ input }: Job, thrown: unknown): Outcome {
  const { code, message } = inContext(thrown, { location: withoutSecrets(input) });
  return { error: { code, message } };
}

async function outcomeOf(job: Job, work: (onWarning: (message: string) => void) => Promise<void>): Promise<Outcome> {
  const input = withoutSecrets(job.input);
  const warnings = new Set<string>();
  try {
    // Among those of a whole archive, a warning is of no use without its file.
    await work((message) => warnings.add(message.includes(input) ? message : `${input}: ${message}`));
    return { warnings: [...warnings], stamp: stampOf(statSync(job.output)) };
  } catch (error) {
    return { ...failureOf(job, error), warnings: [...warnings] };
  }
}
