import { addon } from '../addon.js';
import { forEachConcurrently } from '../concurrency.js';
import { run, type Steps, step } from '../steps.js';
import { BackgroundWork } from './background-work.js';
import { groupEnd } from './fetch-chunks.js';

const GROUP_BYTES = 8 * 2 ** 20;
const GROUPS_AT_ONCE = 4;
/** A server answers late, so a read has as many groups under way as its result would fill, up to this many. */
const MAX_REMOTE_GROUPS = 16;

/**
 * Works through a list of chunks in groups, of which some are fetched while others are decoded. It ends only when no
 * thread works on any of them.
 * @param weights - the memory that each chunk takes
 * @param work - is given where a group starts and ends
 * @param remoteBytes - how much of the result comes from objects on a server
 */
export function inGroups(weights: Float64Array, work: (start: number, end: number) => Steps, remoteBytes = 0): Steps {
  const groups: (() => Steps)[] = [];
  for (let next = 0; next < weights.length; ) {
    const [start, end] = [next, groupEnd(weights, next, GROUP_BYTES)];
    groups.push(() => work(start, end));
    next = end;
  }
  if (groups.length === 1) return groups[0]();
  // A group may be one chunk, and so work for one thread.
  const forThreads = Math.max(GROUPS_AT_ONCE, addon().threadCount() + 1);
  const atOnce = Math.max(forThreads, Math.min(MAX_REMOTE_GROUPS, Math.ceil(remoteBytes / GROUP_BYTES)));
  return step(
    () => runBlocking(groups, atOnce),
    (signal) => forEachConcurrently(groups, atOnce, (group) => run(group(), signal)),
  );
}

function runBlocking(groups: readonly (() => Steps)[], atOnce: number): void {
  const underWay: BackgroundWork[] = [];
  try {
    for (const group of groups) {
      if (underWay.length === atOnce) underWay.shift()?.runSync();
      underWay.push(new BackgroundWork(group()).start());
    }
    while (underWay.length > 0) underWay.shift()?.runSync();
  } finally {
    for (const work of underWay) work.abandon();
  }
}
