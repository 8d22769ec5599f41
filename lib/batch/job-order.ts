import { isAbsolute } from 'node:path';
import { Prefetcher } from '../io/local/prefetch.js';
import type { JobList, PlannedJob } from './task.js';

/** All of a small file, and the header of a large one, whose own reads then keep the disk busy. */
const BYTES_PER_FILE = 2 ** 19;

/** The jobs in order, until the signal fires. Their inputs are on their way from the disk before their turn comes. */
export function* jobsInOrder(jobs: JobList, signal: AbortSignal | undefined): Generator<PlannedJob> {
  const prefetcher = new Prefetcher();
  const wanted = (index: number) => {
    const path = jobs.inputAt(index);
    return isAbsolute(path) ? [{ path, position: 0, length: BYTES_PER_FILE }] : [];
  };
  for (let index = 0; index < jobs.length && !signal?.aborted; index++) {
    prefetcher.reach(index, jobs.length, wanted);
    yield jobs.at(index);
  }
}
