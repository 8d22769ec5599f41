import { run } from '../steps.js';
import type { Numbers } from './encoding.js';
import type { Addition } from './order.js';
import { TIMES_AT_ONCE } from './spans.js';
import type { Timeline } from './timeline.js';

type Time = number | bigint;

/** Negative, zero or positive, as `a` is less than, equal to or more than `b`. Two that are missing are equal. */
export function compare(a: Time, b: Time, slack = 0): number {
  if (slack > 0 && Math.abs(Number(a) - Number(b)) <= slack) return 0;
  return a < b ? -1 : a > b ? 1 : Number(Number.isNaN(a)) - Number(Number.isNaN(b));
}

/** The times of the archive, followed by those that earlier inputs are going to add. They are read when wanted. */
export class KnownTimes {
  length: number;
  readonly #archive: Timeline;
  readonly #archiveLength: number;
  readonly #additions: Addition[] = [];
  readonly #signal: AbortSignal | undefined;

  constructor(archive: Timeline, length: number, signal: AbortSignal | undefined) {
    this.#archive = archive;
    this.#archiveLength = length;
    this.length = length;
    this.#signal = signal;
  }

  add(addition: Addition): void {
    this.#additions.push(addition);
    this.length += addition.count;
  }

  /** Counts an input's first records, as far as the last known time, and gives the first of them that is not known. */
  async countKnown(
    input: Timeline,
    length: number,
    { end, direction }: { readonly end: Time; readonly direction: number },
  ): Promise<{ count: number; absent?: Time }> {
    let [known, next]: [Numbers, number] = [[], 0];
    for (let start = 0; start < length; start += TIMES_AT_ONCE) {
      const times = await run(input.read(start, Math.min(TIMES_AT_ONCE, length - start)), this.#signal);
      for (let i = 0; i < times.length; i++) {
        const slack = input.slackAt(times[i]);
        const order = (time: Time) => direction * compare(time, times[i], slack);
        if (order(end) < 0) return { count: start + i };
        while (next < known.length && order(known[next]) < 0) next++;
        if (next === known.length) [known, next] = [await this.#read(await this.#bisect(order), times.length - i), 0];
        if (next === known.length || order(known[next]) !== 0) return { count: start + i, absent: times[i] };
      }
    }
    return { count: length };
  }

  /** Whether all of an input's times are known, one after the other. The search starts at the end. */
  async hasRun(input: Timeline, length: number): Promise<boolean> {
    const head = await run(input.read(0, Math.min(TIMES_AT_ONCE, length)), this.#signal);
    for (let end = this.length - length + 1; end > 0; end -= TIMES_AT_ONCE) {
      const start = Math.max(0, end - TIMES_AT_ONCE);
      const known = await this.#read(start, end - start + head.length - 1);
      const slack = slackAmong(input, head);
      for (let place = end - 1; place >= start; place--)
        if (startsWith(known, place - start, head, slack) && (await this.#isRunAt(place, input, length))) return true;
    }
    return false;
  }

  async #isRunAt(place: number, input: Timeline, length: number): Promise<boolean> {
    for (let start = TIMES_AT_ONCE; start < length; start += TIMES_AT_ONCE) {
      const times = await run(input.read(start, Math.min(TIMES_AT_ONCE, length - start)), this.#signal);
      if (!startsWith(await this.#read(place + start, times.length), 0, times, slackAmong(input, times))) return false;
    }
    return true;
  }

  /** The first index whose time is not before the wanted one. It is most often near the end, so steps start there. */
  async #bisect(order: (time: Time) => number): Promise<number> {
    let [low, high] = [0, this.length];
    for (let step = 1; low < high; step *= 2) {
      const middle = Math.max(high - step, Math.floor((low + high) / 2));
      const [time] = await this.#read(middle, 1);
      if (order(time) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Up to `count` times from an index on. */
  async #read(first: number, count: number): Promise<Numbers> {
    const end = Math.min(this.length, first + count);
    const parts: Numbers[] = [];
    const read = (timeline: Timeline, start: number, length: number) => run(timeline.read(start, length), this.#signal);
    if (first < this.#archiveLength)
      parts.push(await read(this.#archive, first, Math.min(end, this.#archiveLength) - first));
    for (const { input, first: skipped, count: added, at } of this.#additions) {
      const [from, to] = [Math.max(first, at), Math.min(end, at + added)];
      if (from < to)
        parts.push(await input.use(({ timeline }) => read(timeline as Timeline, skipped + from - at, to - from)));
    }
    return parts.length === 1 ? parts[0] : parts.flatMap((part) => [...part]);
  }
}

function slackAmong(timeline: Timeline, times: Numbers): number {
  return timeline.slackAt((times as Time[]).find((time) => !Number.isNaN(time)) ?? 0);
}

function startsWith(known: Numbers, place: number, times: Numbers, slack: number): boolean {
  return (times as Time[]).every((time, i) => compare(time, known[place + i], slack) === 0);
}
