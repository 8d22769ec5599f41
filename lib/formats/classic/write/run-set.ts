/** Consecutive numbers from `start` up to, and not including, `end`. */
export type Run = readonly [start: number, end: number];

/** A set of whole numbers, kept as runs that neither touch nor overlap. */
export class RunSet {
  #runs: Run[] = [];
  #size = 0;

  get runs(): readonly Run[] {
    return this.#runs;
  }

  /** How many numbers it holds. */
  get size(): number {
    return this.#size;
  }

  /** Adds runs that are in rising order. */
  add(added: readonly Run[]): void {
    if (added.length === 0) return;
    if (added.length === 1 && added[0][0] >= (this.#runs.at(-1)?.[1] ?? 0)) {
      this.#push(added[0]);
      return;
    }
    const from = this.#firstEndingAtOrAfter(added[0][0]);
    let to = from;
    while (to < this.#runs.length && this.#runs[to][0] <= added[added.length - 1][1]) to++;
    const touched = this.#runs.slice(from, to);
    const merged = coalesce([...touched, ...added].sort((a, b) => a[0] - b[0]));
    this.#size += lengthOf(merged) - lengthOf(touched);
    if (merged.length <= 1024) this.#runs.splice(from, to - from, ...merged);
    else this.#runs = this.#runs.slice(0, from).concat(merged, this.#runs.slice(to));
  }

  /** The parts of a run that the set does not hold. */
  gaps([start, end]: Run): Run[] {
    const gaps: Run[] = [];
    let next = start;
    for (let at = this.#firstEndingAtOrAfter(start); at < this.#runs.length && this.#runs[at][0] < end; at++) {
      if (this.#runs[at][0] > next) gaps.push([next, this.#runs[at][0]]);
      next = Math.max(next, this.#runs[at][1]);
    }
    if (next < end) gaps.push([next, end]);
    return gaps;
  }

  /** Most writes go on where the last one ended. */
  #push(run: Run): void {
    const last = this.#runs.at(-1);
    if (last?.[1] === run[0]) this.#runs[this.#runs.length - 1] = [last[0], run[1]];
    else this.#runs.push(run);
    this.#size += run[1] - run[0];
  }

  #firstEndingAtOrAfter(position: number): number {
    let low = 0;
    for (let high = this.#runs.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (this.#runs[middle][1] < position) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function coalesce(sorted: readonly Run[]): Run[] {
  const merged: Run[] = [];
  for (const run of sorted) {
    const last = merged.at(-1);
    if (last && run[0] <= last[1]) merged[merged.length - 1] = [last[0], Math.max(last[1], run[1])];
    else merged.push(run);
  }
  return merged;
}

function lengthOf(runs: readonly Run[]): number {
  return runs.reduce((length, [start, end]) => length + end - start, 0);
}
