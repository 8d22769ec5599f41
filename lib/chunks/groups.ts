import { addon } from '../addon.js';
import { run, type Steps, step } from '../steps.js';
import { BackgroundWork } from './background-work.js';
import { groupEnd } from './fetch-chunks.js';

const GROUP_BYTES = 8 * 2 ** 20;
const GROUPS_AT_ONCE = 4;
/** A server answers late, so once it has served a group, more are asked of it at a time. */
const REMOTE_GROUPS_AT_ONCE = 10;

/**
 * Works through a list of chunks in groups, of which some are fetched while others are decoded. It ends only when no
 * thread works on any of them.
 * @param weights - the memory that each chunk takes
 * @param work - is given where a group starts and ends
 */
export function inGroups(weights: Float64Array, work: (start: number, end: number) => Steps, isRemote: boolean): Steps {
  const groups: (() => Steps)[] = [];
  for (let next = 0; next < weights.length; ) {
    const [start, end] = [next, groupEnd(weights, next, GROUP_BYTES)];
    groups.push(() => work(start, end));
    next = end;
  }
  if (groups.length === 1) return groups[0]();
  // A group may be one chunk, and so work for one thread.
  const forThreads = Math.max(GROUPS_AT_ONCE, addon().threadCount() + 1);
  const most = isRemote ? Math.max(forThreads, REMOTE_GROUPS_AT_ONCE) : forThreads;
  return step(
    () => runBlocking(groups, forThreads),
    (signal) => runAwaited(groups, most, signal),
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

/** The lanes beyond the first few wait until a group has ended. */
async function runAwaited(groups: readonly (() => Steps)[], most: number, signal: AbortSignal | undefined) {
  let widen = () => {};
  const widened = new Promise<void>((resolve) => {
    widen = resolve;
  });
  const failures: unknown[] = [];
  let next = 0;
  const lane = async (_: unknown, number: number) => {
    if (number >= GROUPS_AT_ONCE) await widened;
    while (next < groups.length && failures.length === 0) {
      await run(groups[next++](), signal).catch((error) => failures.push(error));
      widen();
    }
  };
  await Promise.all(Array.from({ length: Math.min(most, groups.length) }, lane));
  if (failures.length > 0) throw failures[0];
}
