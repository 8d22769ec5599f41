import type { Subset } from '../analysis/subset.js';

/** A reduction of fewer values is over before the code of a writer has loaded. */
const LEAST_VALUES = 2 ** 22;

function isLargeReduction({ parts }: Subset): boolean {
  return parts.statistic !== undefined && (parts.computed?.from[0].size ?? 0) >= LEAST_VALUES;
}

/**
 * Does work that will read some subsets. If the first is a large reduction, the addon's threads start on it at once,
 * while this thread loads the writer and describes the output. The result is kept, so the work's own read finds it.
 */
export async function withHeadStart([first]: readonly Subset[], work: () => Promise<void>): Promise<void> {
  if (first.size === 0 || !isLargeReduction(first)) return work();
  const controller = new AbortController();
  const corner = { origin: first.shape.map(() => 0), shape: first.shape.map(() => 1) };
  // The work's own read meets the same failure, and reports it.
  const started = first.read(corner, { signal: controller.signal }).catch(() => {});
  try {
    await work();
  } finally {
    controller.abort();
    await started;
  }
}
