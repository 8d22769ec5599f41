import { addon } from '../addon.js';
import type { JobList, PlannedJob } from './task.js';

/** The disk is asked for this many files at a time, and is always at least that many ahead of the work. */
const FILES_PER_REQUEST = 16;
/** All of a small file, and the header of a large one, whose own reads then keep the disk busy. */
const BYTES_PER_FILE = 2 ** 19;

/** The jobs in order, until the signal fires. Their inputs are on their way from the disk before their turn comes. */
export function* withPrefetch(jobs: JobList, signal: AbortSignal | undefined): Generator<PlannedJob> {
  let current = request(jobs, 0);
  for (let next = FILES_PER_REQUEST; current.length > 0; next += FILES_PER_REQUEST) {
    const ahead = request(jobs, next);
    for (const job of current) {
      if (signal?.aborted) return;
      yield job;
    }
    current = ahead;
  }
}

function request(jobs: JobList, start: number): PlannedJob[] {
  const length = Math.max(0, Math.min(FILES_PER_REQUEST, jobs.length - start));
  const part = Array.from({ length }, (_, n) => jobs.at(start + n));
  const paths = part.map(({ input }) => input).filter((input) => input.startsWith('/'));
  addon().prefetch(paths, BYTES_PER_FILE);
  return part;
}
