import { addon } from '../../addon.js';
import type { ByteRange } from '../byte-source.js';

/** What will be read of a local file. */
export interface Wanted extends ByteRange {
  readonly path: string;
}

/** Holds the header and the grid of most files, and all of a small one. */
export const HEAD: ByteRange = { position: 0, length: 2 ** 16 };
/** The engine fetches for itself in a file of this size or more, and past the page cache, which is faster. */
export const LARGE_FILE_BYTES = 2 ** 22;
/** It does so only for a read of this size or more. */
export const LARGE_READ_BYTES = 2 ** 16;

/** How far ahead of the work the disk is kept: it is asked for more when half of this is left. */
const FILES_AHEAD = 128;
const BYTES_AHEAD = 2 ** 26;
/** Less than the wait for any file that comes from a disk or over a network. */
const MAX_CACHED_WAIT_MS = 0.15;

/** How things stood at an item. Times are in milliseconds. */
interface Mark {
  readonly item: number;
  readonly time: number;
  readonly busyTime: number;
  readonly blocksRead: number;
}

/** Keeps the disk's queue full while files are read one after another, by blocking calls as well as awaited ones. */
export class Prefetcher {
  /** The first item that has not been asked for, and the item at which more are. */
  #next = 0;
  #due = 0;
  #mark: Mark | undefined;

  /** Starts anew, for work that goes on from another item. */
  restartAt(item: number): void {
    this.#next = item;
    this.#due = item;
    this.#mark = undefined;
  }

  /**
   * Says that work on an item starts.
   * @param end - the item after the last that may be asked for
   * @param wanted - what will be read of an item
   */
  reach(item: number, end: number, wanted: (item: number) => readonly Wanted[]): void {
    if (item < this.#due || item + 1 >= end) return;
    if (this.#seemsCached(item)) {
      this.#due = item + FILES_AHEAD / 4;
      return;
    }
    const first = Math.max(this.#next, item + 1);
    const ranges: Wanted[] = [];
    let next = first;
    for (let bytes = 0; next < end && next - first < FILES_AHEAD / 2 && bytes < BYTES_AHEAD / 2; next++) {
      for (const range of wanted(next)) {
        ranges.push(range);
        bytes += range.length;
      }
    }
    // The work reaches the first of these while the disk has them all, and then asks for as many again.
    this.#due = first;
    this.#next = next;
    request(ranges);
  }

  /**
   * Asking for files that are cached slows the work by a tenth. They are if it has read no block and has not waited.
   * Both are needed, since some network file systems count no blocks.
   */
  #seemsCached(item: number): boolean {
    const before = this.#mark;
    const count = item - (before?.item ?? item);
    if (before && count < FILES_AHEAD / 4) return false;
    const { fsRead: blocksRead, userCPUTime, systemCPUTime } = process.resourceUsage();
    const [time, busyTime] = [performance.now(), (userCPUTime + systemCPUTime) / 1000];
    this.#mark = { item, time, busyTime, blocksRead };
    if (before?.blocksRead !== blocksRead) return false;
    return time - before.time - (busyTime - before.busyTime) < count * MAX_CACHED_WAIT_MS;
  }
}

/**
 * Says that a large file is about to be read, and that the next ones will then be read in the same way. If it is not
 * cached, the engine keeps the disk's queue full with the same bytes of those.
 */
export function expectSameRead(path: string, next: readonly string[]): void {
  if (next.length > 0) addon().expectFiles([path, ...next]);
}

function request(ranges: readonly Wanted[]): void {
  const alike = new Map<string, Wanted[]>();
  for (const range of ranges) {
    const key = `${range.position} ${range.length}`;
    if (!alike.get(key)?.push(range)) alike.set(key, [range]);
  }
  for (const group of alike.values()) {
    addon().prefetch(
      group.map(({ path }) => path),
      group[0].length,
      group[0].position,
    );
  }
}
