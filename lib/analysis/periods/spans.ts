import { inSlices, numbersFrom, placeAmong, positionsWhere, sorted } from '../../array/indexing/number-lists.js';
import { coordinateVariableOf } from '../../cf/axes.js';
import type { Cells } from '../../labelled/cells.js';
import { coordinateFrom } from '../../labelled/from-variable.js';
import type { Coordinate, LabelledArray } from '../../labelled/labelled-array.js';
import { COARSE_STEP, type Moments, momentsOf, type TimeCoordinate } from '../../labelled/moments.js';
import { instanceLevelsOf } from '../../observations/instances.js';
import { ancestorsOf } from '../../observations/ragged.js';
import type { Steps } from '../../steps.js';
import { MICROS_PER_DAY } from '../../time/instant.js';
import { type Cadence, cadenceOf, spanAt } from './cadence.js';

/** The steps of a subset's time, decoded. */
export interface Timeline {
  readonly subset: LabelledArray;
  readonly steps: TimeCoordinate;
  readonly moments: Moments;
  /** In a ragged array, the station or other instance of each step. */
  readonly series?: Float64Array;
}

/** The time that each step of one series stands for. */
export interface Spans extends Cells {
  /** What they were worked out from, unless bounds gave them. A lone step has neither, and its span is NaN. */
  readonly cadence?: Cadence;
}

/** Up to this gap between two steps, in usual steps, the first lasts until the second. */
const HOLE = 1.5;

/** In a ragged array, the stations or trajectories: the instances just above the level that has the times, if any are. */
export function seriesLevelOf(subset: LabelledArray, { instanceDimension }: Coordinate): LabelledArray | undefined {
  const levels = instanceLevelsOf(subset);
  return levels.at(levels.findIndex(({ dimensions }) => dimensions[0].name === instanceDimension) + 1);
}

/** In a ragged array, the position of each step's station or trajectory. */
export function* seriesOfSteps(subset: LabelledArray, steps: Coordinate): Steps<Float64Array | undefined> {
  if (`${subset.parts.ragged?.owners.dimensions}` !== `${steps.dimensions}`) return undefined;
  const level = seriesLevelOf(subset, steps);
  return level
    ? yield* ancestorsOf(subset, instanceLevelsOf(subset).indexOf(level) + 1)
    : new Float64Array(steps.values.size);
}

/** Reads and decodes the times of a subset. */
export function* timelineOf(subset: LabelledArray, steps: TimeCoordinate, series?: Float64Array): Steps<Timeline> {
  return { subset, steps, series, moments: yield* momentsOf(steps, steps.time, (message) => subset.warn(message)) };
}

/** Gives the positions of each series' steps, in order of time. Steps that have none are left out. */
export function* forEachSeries({ series, moments }: Timeline, visit: (positions: Float64Array) => Steps): Steps {
  const inTime = (yield* sorted(moments.middles)).positions;
  if (!series) return yield* visit(inTime);
  const { keys, positions } = yield* sorted(yield* numbersFrom(inTime.length, (n) => series[inTime[n]]));
  for (let start = 0; start < keys.length; ) {
    const [first, end] = [start, placeAmong(keys, keys[start], true)];
    yield* visit(yield* numbersFrom(end - first, (n) => inTime[positions[first + n]]));
    start = end;
  }
}

/** The spans of the steps of one series: by their bounds, or else by how often they come. */
export function* spansOf(timeline: Timeline, positions: Float64Array): Steps<Spans> {
  const { clock, cells, middles, slack = 0 } = timeline.moments;
  const { length } = positions;
  const own = (all: Float64Array) => numbersFrom(length, (n) => all[positions[n]]);
  const lasts = (n: number) => cells !== undefined && cells.ends[positions[n]] > cells.starts[positions[n]];
  if (cells && (yield* positionsWhere(length, lasts)).length === length) {
    const starts = yield* own(cells.starts);
    return { starts, ends: yield* exclusiveEnds(starts, yield* own(cells.ends)) };
  }
  const times = yield* own(middles);
  const cadence = (yield* cadenceOfWholeAxis(timeline)) ?? (yield* cadenceOf(times, clock));
  const [starts, ends] = [0, 1].map(() => new Float64Array(length).fill(Number.NaN));
  const isSnapped = cadence && cadence.micros >= COARSE_STEP && cadence.micros < MICROS_PER_DAY;
  if (cadence)
    yield* inSlices(length, (start, end) => {
      for (let n = start; n < end; n++) {
        [starts[n], ends[n]] = spanAt(times[n] + (isSnapped ? slack : 0), cadence, clock);
        const isNear = n > 0 && times[n] - times[n - 1] <= HOLE * cadence.micros;
        if (isNear && !cadence.isRegular) ends[n - 1] = Math.max(ends[n - 1], starts[n]);
      }
    });
  return { starts, ends, cadence };
}

/** Some bounds end on the last day or second of their period, and not on the first of the next. */
function* exclusiveEnds(starts: Float64Array, ends: Float64Array): Steps<Float64Array> {
  const { keys } = yield* sorted(yield* numbersFrom(starts.length - 1, (n) => starts[n + 1] - ends[n]));
  const gap = keys[0];
  const isLastUnit = gap > 0 && gap <= Math.min(MICROS_PER_DAY, (ends[0] - starts[0]) / 20);
  return isLastUnit ? yield* numbersFrom(ends.length, (n) => ends[n] + gap) : ends;
}

/** The Februaries of a monthly file are a year apart, and still last a month each. */
function* cadenceOfWholeAxis({ subset, steps, series }: Timeline): Steps<Cadence | undefined> {
  const { variable } = subset.parts;
  if (series || steps.isComputed || steps.dimensions.length !== 1) return undefined;
  const { origin, length, indexAt } = subset.dimensions[subset.dimOf(steps.dimensions[0])];
  if (!variable || !origin || origin.length === length) return undefined;
  const skips = yield* positionsWhere(length - 1, (n) => indexAt(n + 1) !== indexAt(n) + 1);
  if (skips.length === 0 && length > 2) return undefined;
  const source = coordinateVariableOf(variable, origin);
  const whole = source && coordinateFrom(source, steps.dimensions);
  if (!whole?.time || whole.time.units !== steps.time.units) return undefined;
  const { middles, clock } = yield* momentsOf(whole, whole.time, () => {});
  const cadence = yield* cadenceOf(middles, clock);
  return cadence?.isRegular ? cadence : undefined;
}
