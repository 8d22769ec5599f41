import type { ByteRange } from './byte-source.js';

/** What reading a source costs. */
interface Costs {
  /** Reads this close together are fetched as one. */
  readonly nearBytes: number;
  /** Fetching this much that is not wanted is quicker than waiting once more. */
  readonly waitBytes: number;
}

const LOCAL: Costs = { nearBytes: 2 ** 12, waitBytes: 2 ** 16 };
const REMOTE: Costs = { nearBytes: 2 ** 14, waitBytes: 2 ** 18 };

/** The most that is read ahead at once: where waiting costs nothing more, and however much it costs. */
const USUAL_AHEAD_BYTES = 2 ** 24;
const MAX_AHEAD_BYTES = 2 ** 27;
/** A delay of a millisecond is weighed as this many bytes, which is about 100 MB/s. */
const BYTES_PER_MS = 2 ** 17;
/** Fewer stops than this show nothing. */
const FEWEST_STOPS = 4;
/** The direction of a walk is that of its last steps. */
const STOPS_FOR_DIRECTION = 8;
/** A reader may come back to this many places, such as a table of contents, without ending its walk. */
const REVISITED_STOPS = 4;
const MAX_PERIOD = 32;
const MAX_STOPS = 4096;

/** Reads that lie close together, as those of one message's header do. */
interface Stop {
  /** Where the first of them began. */
  readonly position: number;
  low: number;
  high: number;
}

/**
 * Watches a reader go along a chain of messages, forwards or backwards, and tells what to read ahead. Where messages
 * are small, that is the next stretch of the file. Where they are large, it is the next headers alone, if their
 * distances repeat. Either grows with what has been walked, so a wrong guess costs a fixed share at most.
 */
export class Walk {
  /** How long each wait costs the reader besides the wait itself, as when it has to start again. */
  delayMs = 0;
  readonly #costs: Costs;
  readonly #stops: Stop[] = [];
  /** The latest first. */
  readonly #visited: Stop[] = [];
  /** How far the reader has come in short steps, less what its long steps have undone: now, and one stop ago. */
  #walked = 0;
  #walkedBefore = 0;

  constructor(isRemote: boolean) {
    this.#costs = isRemote ? REMOTE : LOCAL;
  }

  /** Records a read. */
  add(position: number, length: number): void {
    const visited = this.#visited;
    let n = 0;
    while (n < visited.length && Math.abs(position - visited[n].position) >= this.#costs.nearBytes) n++;
    const stop = visited[n] ?? this.#newStop(position, length);
    stop.low = Math.min(stop.low, position);
    stop.high = Math.max(stop.high, position + length);
    for (n = Math.min(n, REVISITED_STOPS - 1); n > 0; n--) visited[n] = visited[n - 1];
    visited[0] = stop;
  }

  /** What will be read after the last read, in a source of `size` bytes; `undefined` if the reads make no walk. */
  ahead(size: number): ByteRange[] | undefined {
    if (this.#stops.length < FEWEST_STOPS) return undefined;
    const most = Math.min(MAX_AHEAD_BYTES, USUAL_AHEAD_BYTES + 8 * this.delayMs * BYTES_PER_MS);
    const direction = this.#direction();
    const stretch = Math.min(most, 2 * this.#walked, 2 * this.#walkedBefore);
    const { low, high } = this.#stops[this.#stops.length - 1];
    if (direction > 0 && stretch > 0) return within(size, low, high + stretch);
    if (direction < 0 && stretch > 0) return within(size, low - stretch, high);
    return this.#repeatedStops(size, most) ?? (direction === 0 ? undefined : []);
  }

  #newStop(position: number, length: number): Stop {
    const last = this.#stops.at(-1);
    if (last) {
      const gap = Math.max(position - last.high, last.low - position - length);
      const excess = gap - this.#costs.waitBytes - this.delayMs * BYTES_PER_MS;
      const gain = excess > 0 ? -2 * excess : Math.abs(position - last.position);
      this.#walkedBefore = this.#walked;
      this.#walked = Math.max(0, Math.min(MAX_AHEAD_BYTES / 2, this.#walked + gain));
    }
    const stop = { position, low: position, high: position };
    if (this.#stops.push(stop) > 2 * MAX_STOPS) this.#stops.splice(0, MAX_STOPS);
    return stop;
  }

  /** The distance to a stop from the one before. */
  #stepTo(index: number): number {
    return this.#stops[index].position - this.#stops[index - 1].position;
  }

  /** 1, -1, or 0 for reads that go to and fro. */
  #direction(): number {
    let net = 0;
    let total = 0;
    for (let n = Math.max(1, this.#stops.length - STOPS_FOR_DIRECTION); n < this.#stops.length; n++) {
      net += this.#stepTo(n);
      total += Math.abs(this.#stepTo(n));
    }
    return 3 * Math.abs(net) > total ? Math.sign(net) : 0;
  }

  /** After how many stops the distances repeat, and for how many of the last stops they have. */
  #period(): { period: number; count: number } | undefined {
    const last = this.#stops.length - 1;
    let best: { period: number; count: number } | undefined;
    for (let period = 1; period <= MAX_PERIOD; period++) {
      let count = 0;
      while (last - count > period && this.#stepTo(last - count) === this.#stepTo(last - count - period)) count++;
      if (count >= Math.max(2, period) && count > (best?.count ?? 0)) best = { period, count };
    }
    return best;
  }

  #repeatedStops(size: number, most: number): ByteRange[] | undefined {
    const found = this.#period();
    if (!found) return undefined;
    const { period, count } = found;
    const first = this.#stops.length - 1 - period;
    const ranges: ByteRange[] = [];
    let { position } = this.#stops[first + period];
    for (let n = 0, bytes = 0; n <= 2 * (count + period) && bytes < most && position >= 0 && position < size; n++) {
      const like = this.#stops[first + (n % period)];
      ranges.push(...within(size, position + like.low - like.position, position + like.high - like.position));
      bytes += like.high - like.low + this.#costs.nearBytes;
      position += this.#stepTo(first + (n % period) + 1);
    }
    return ranges;
  }
}

/** The part of a range that lies in the source, if any does. */
function within(size: number, start: number, end: number): ByteRange[] {
  const position = Math.max(0, Math.floor(start));
  const length = Math.min(size, Math.floor(end)) - position;
  return length > 0 ? [{ position, length }] : [];
}
