import { addon, awaitTask, type NativeFormula, type NativeTask } from '../../addon.js';
import { type Steps, step } from '../../steps.js';
import type { Corners, Places } from '../cells/grid.js';
import type { Weights } from './links.js';

/** Finds a cell for each place. A result is replaced only by one of a lower score, so cells may come in parts. */
export interface LocateJob {
  /**
   * `nearest`: the `rank`-th nearest centre, scored by the square of the chord. `holder`: a cell that holds the place.
   * `quadrilateral`: the same, with two `fractions` that say how far along its first and its last side the place is.
   */
  readonly search: 'nearest' | 'holder' | 'quadrilateral';
  readonly cells: Places | Corners;
  /** What the first of the cells is called in `found`. */
  readonly firstCell: number;
  readonly places: Places;
  readonly rank?: number;
  readonly found: Int32Array;
  readonly scores: Float64Array;
  readonly fractions?: Float64Array;
}

/** Ranges of degrees, in the order of their starts. */
export interface Ranges {
  readonly starts: Float64Array;
  readonly ends: Float64Array;
}

/** Intersects polygons with others, or with the cells of rows and columns, which are numbered row by row. */
export interface OverlapsJob {
  readonly polygons: Corners;
  readonly others: Corners | { readonly rows: Ranges; readonly columns: Ranges };
}

/** For each pair of cells that overlap, their numbers and the area that they share on the unit sphere. */
export interface Overlaps {
  readonly polygons: Int32Array;
  readonly others: Int32Array;
  readonly areas: Float64Array;
}

/** Takes a block of a source, plane by plane, to weighted means that leave out its NaNs. */
export interface MeansJob {
  readonly type: 'float32' | 'float64';
  /** Dense in memory; or, with weights that are products, what each thread reads for itself a plane at a time. */
  readonly values: Float32Array | Float64Array | NativeFormula;
  /** The block's dimensions but for the last two, with their strides among the results. */
  readonly planes: readonly { readonly length: number; readonly stride: number }[];
  readonly firstRow: number;
  readonly rows: number;
  readonly firstColumn: number;
  readonly columns: number;
  readonly weights: Weights;
  readonly results: Float32Array | Float64Array;
  readonly offset: number;
  /** If planes come in several blocks: a sum and a weight for each result, which the first of those blocks sets. */
  readonly totals?: Float64Array;
  readonly isFirst: boolean;
}

declare module '../../addon.js' {
  interface Addon {
    locateSync(job: LocateJob): void;
    locate(job: LocateJob): NativeTask;
    overlapsSync(job: OverlapsJob): Overlaps;
    overlaps(job: OverlapsJob): NativeTask & { readonly done: Promise<Overlaps> };
    weightedMeansSync(job: MeansJob): void;
    weightedMeans(job: MeansJob): NativeTask;
  }
}

/** Runs a search on every core. */
export function locate(job: LocateJob): Steps {
  return step(
    () => addon().locateSync(job),
    (signal) => awaitTask(addon().locate(job), signal),
  );
}

/** Intersects cells on every core. */
export function overlapsOf(job: OverlapsJob): Steps<Overlaps> {
  return step(
    () => addon().overlapsSync(job),
    async (signal) => {
      const task = addon().overlaps(job);
      await awaitTask(task, signal);
      return task.done as Promise<Overlaps>;
    },
  );
}

/** Applies weights on every core. */
export function weightedMeans(job: MeansJob): Steps {
  return step(
    () => addon().weightedMeansSync(job),
    (signal) => awaitTask(addon().weightedMeans(job), signal),
  );
}
