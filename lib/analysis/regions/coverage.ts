import { inSlices } from '../../array/indexing/number-lists.js';
import { NetcdfError } from '../../errors.js';
import type { Steps } from '../../steps.js';

/**
 * The cells of a grid that some regions cover, as runs along its rows, in the order of the regions. A grid with one
 * dimension has one row.
 */
export interface Coverage {
  /** For each region its first run, and last the number of runs. */
  readonly firstRuns: Float64Array;
  /** `RUN_FIELDS` numbers for each run: its row, its first column, its length, and how much of each cell is covered. */
  readonly runs: Float64Array;
}

/** How many numbers describe one run. */
export const RUN_FIELDS = 4;

const MAX_RUNS = 2 ** 24;
/** A smaller share of a region's best covered cell is the rounding of an edge that runs along the cell's own. */
const LEAST_SHARE = 1e-9;

/** Collects runs, for the regions in any order. */
export class CoverageBuilder {
  readonly #greatest: Float64Array;
  #runs = new Float64Array(1024 * RUN_FIELDS);
  #regions = new Int32Array(1024);
  #count = 0;

  constructor(regionCount: number) {
    this.#greatest = new Float64Array(regionCount);
  }

  /** Adds cells that lie side by side. */
  add(region: number, row: number, column: number, length: number, fraction: number): void {
    if (!(fraction > 0)) return;
    const last = (this.#count - 1) * RUN_FIELDS;
    const runs = this.#runs;
    const isNext = last >= 0 && runs[last] === row && runs[last + 1] + runs[last + 2] === column;
    if (isNext && runs[last + 3] === fraction && this.#regions[this.#count - 1] === region) runs[last + 2] += length;
    else this.#append(region, row, column, length, fraction);
  }

  *finish(): Steps<Coverage> {
    const [all, regions] = [this.#runs, this.#regions];
    const counts = (run: number) => all[run * RUN_FIELDS + 3] >= this.#greatest[regions[run]] * LEAST_SHARE;
    const firstRuns = new Float64Array(this.#greatest.length + 1);
    yield* inSlices(this.#count, (start, end) => {
      for (let run = start; run < end; run++) if (counts(run)) firstRuns[regions[run] + 1]++;
    });
    for (let region = 1; region < firstRuns.length; region++) firstRuns[region] += firstRuns[region - 1];
    const next = firstRuns.slice();
    const runs = new Float64Array(firstRuns[firstRuns.length - 1] * RUN_FIELDS);
    yield* inSlices(this.#count, (start, end) => {
      for (let run = start; run < end; run++) {
        if (!counts(run)) continue;
        const to = next[regions[run]]++ * RUN_FIELDS;
        for (let field = 0; field < RUN_FIELDS; field++) runs[to + field] = all[run * RUN_FIELDS + field];
      }
    });
    return { firstRuns, runs };
  }

  #append(region: number, row: number, column: number, length: number, fraction: number): void {
    if (this.#count === this.#regions.length) this.#grow();
    const at = this.#count * RUN_FIELDS;
    this.#runs[at] = row;
    this.#runs[at + 1] = column;
    this.#runs[at + 2] = length;
    this.#runs[at + 3] = fraction;
    this.#regions[this.#count++] = region;
    this.#greatest[region] = Math.max(this.#greatest[region], fraction);
  }

  #grow(): void {
    if (this.#count === MAX_RUNS)
      throw new NetcdfError('TOO_LARGE', `the regions cut the rows of the grid into more than ${MAX_RUNS} parts`);
    const [runs, regions] = [new Float64Array(2 * this.#runs.length), new Int32Array(2 * this.#count)];
    runs.set(this.#runs);
    regions.set(this.#regions);
    [this.#runs, this.#regions] = [runs, regions];
  }
}
