import type { Steps } from '../steps.js';

const MIB = 2 ** 20;
/** What the steps of analysis on this thread may hold together, beside the blocks that are on their way. */
const BUDGET_BYTES = 200 * MIB;
/** The part of that which may be kept from one read to the next. */
const KEPT_BYTES = 160 * MIB;
/** Less than this is not counted. */
const LEAST_BYTES = MIB;

/** What keeps values between reads, and can do without them when another step needs the room. */
export interface Keeper {
  letGo(): void;
}

/** What each keeper holds, the longest unused first. One that is collected leaves the list. */
const kept = new Map<WeakRef<Keeper>, number>();
const references = new WeakMap<Keeper, WeakRef<Keeper>>();
/** What work that is under way holds. */
let bytesInUse = 0;

/** The memory that steps are working in right now, to which the chunk cache gives way. */
export function workingBytes(): number {
  return bytesInUse;
}

/** What no step holds or has set aside. */
export function freeBytes(): number {
  return BUDGET_BYTES - bytesInUse - keptBytes();
}

/** Does some work that holds memory. Nothing takes that away meanwhile. */
export function* holding<T>(bytes: number, work: Steps<T>): Steps<T> {
  bytesInUse += bytes;
  try {
    return yield* work;
  } finally {
    bytesInUse -= bytes;
  }
}

/** Makes those that were used longest ago let go until there is room to keep more, and tells whether there is. */
export function makeRoom(bytes: number): boolean {
  if (bytes < LEAST_BYTES) return true;
  const room = Math.min(KEPT_BYTES, BUDGET_BYTES - bytesInUse) - bytes;
  if (room < 0) return false;
  let excess = keptBytes() - room;
  for (const [reference, own] of kept) {
    if (excess <= 0) break;
    excess -= own;
    kept.delete(reference);
    reference.deref()?.letGo();
  }
  return true;
}

/** Records what a keeper holds or is about to, in place of what it held, and that it was used last. */
export function keep(keeper: Keeper, bytes: number): void {
  const known = references.get(keeper);
  if (known) kept.delete(known);
  if (bytes < LEAST_BYTES) return;
  const reference = known ?? new WeakRef(keeper);
  references.set(keeper, reference);
  kept.set(reference, bytes);
}

function keptBytes(): number {
  let all = 0;
  for (const [reference, bytes] of kept) {
    if (reference.deref()) all += bytes;
    else kept.delete(reference);
  }
  return all;
}
