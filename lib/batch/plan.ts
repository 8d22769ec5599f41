import { createHash } from 'node:crypto';
import { type Stats, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { NetcdfError } from '../errors.js';
import { glob } from '../source/glob.js';
import { httpUrl, type Location, localPath, withoutSecrets } from '../source/location.js';
import type { Journal } from './journal.js';
import type { OutputPattern } from './pattern.js';
import type { Job } from './task.js';

/** A job, with a digest of all that its output depends on. */
export interface PlannedJob extends Job {
  readonly key: string;
}

/** The files that paths, patterns and URLs name, each once. */
export async function expandInputs(locations: readonly Location[]): Promise<string[]> {
  const inputs = new Set<string>();
  for (const location of locations) {
    if (httpUrl(location)) inputs.add(String(location));
    else for (const path of await glob(localPath(location))) inputs.add(resolve(path));
  }
  return [...inputs];
}

/** Gives each input its output, and refuses a batch in which one job would destroy another's input or output. */
export function planJobs(
  inputs: readonly string[],
  pattern: OutputPattern,
  taskKey: string,
  journal: Journal,
): PlannedJob[] {
  const outputs = inputs.map((input) => pattern.outputOf(input));
  // A pattern such as *.nc may by now match what an earlier run wrote beside its inputs.
  const earlier = new Set(outputs.filter((output, n) => output !== inputs[n] && journal.knows(output)));
  const readers = new Map<string, string>();
  const jobs = inputs.flatMap((input, n) => {
    if (earlier.has(input)) return [];
    const stats = httpUrl(input) ? undefined : statsOf(input);
    readers.set(identityOf(input, stats), input);
    const facts = JSON.stringify([taskKey, withoutSecrets(input), outputs[n], stats?.size, stats?.mtimeMs]);
    return [{ input, output: outputs[n], key: createHash('sha256').update(facts).digest('hex').slice(0, 32) }];
  });
  const writers = new Map<string, string>();
  for (const { input, output } of jobs) {
    const identity = identityOf(output, statsOf(output));
    if (readers.has(identity))
      throw clash(output, `this output of ${withoutSecrets(input)} would replace the input ${readers.get(identity)}`);
    const other = writers.get(output);
    if (other)
      throw clash(
        output,
        `both ${withoutSecrets(other)} and ${withoutSecrets(input)} would be written here; use {dir} or {parent}`,
      );
    writers.set(output, input);
  }
  return jobs;
}

/** A file that cannot be looked at fails later, by itself. */
function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The same for every name of one file. */
function identityOf(path: string, stats: Stats | undefined): string {
  return stats ? `${stats.dev}:${stats.ino}` : path;
}

function clash(location: string, reason: string): NetcdfError {
  return new NetcdfError('INVALID_ARGUMENT', reason, { location });
}
