import { inSlices, numbersFrom, placeAmong, sorted } from '../../array/indexing/number-lists.js';
import type { Cells } from '../../labelled/cells.js';
import { hourOfStep } from '../../labelled/moments.js';
import type { Steps } from '../../steps.js';
import { type Hours, type PeriodName, periodAround } from '../../time/periods.js';
import { forEachSeries, spansOf, type Timeline } from './spans.js';

/** Shares are rounded to this many parts, so that rounded bounds still make a whole period. */
const PARTS = 1e4;

/** For each step, the first hour of the period where it belongs; NaN for one that has no time. */
export function periodStartsOf({ moments }: Timeline, period: PeriodName): Steps<Float64Array> {
  let last: Hours = [Number.NaN, Number.NaN];
  return numbersFrom(moments.middles.length, (n) => {
    const hour = hourOfStep(moments, n, period);
    if (Number.isNaN(hour)) return hour;
    if (!(hour >= last[0] && hour < last[1])) last = periodAround(hour, period, moments.clock.time.rules);
    return last[0];
  });
}

/**
 * For each step, the share of its period that the steps of its series cover; NaN if their lengths are not known.
 * @param periodStarts - as `periodStartsOf` gives them
 */
export function* coverageOf(timeline: Timeline, period: PeriodName, periodStarts: Float64Array): Steps<Float64Array> {
  const { clock } = timeline.moments;
  const shares = new Float64Array(periodStarts.length).fill(Number.NaN);
  yield* forEachSeries(timeline, function* (positions) {
    const spans = yield* spansOf(timeline, positions);
    if (Number.isNaN(spans.starts[0])) return;
    const coveredUntil = yield* coveredTime(spans);
    const shareOf = (hour: number) => {
      const [start, end] = periodAround(hour, period, clock.time.rules).map((edge) => clock.countAtHour(edge));
      return Math.round(((coveredUntil(end) - coveredUntil(start)) / (end - start)) * PARTS) / PARTS;
    };
    yield* inSlices(positions.length, (start, end) => {
      for (let n = start; n < end; n++) {
        const [own, before] = [positions[n], positions[n - 1]];
        shares[own] = periodStarts[own] === periodStarts[before] ? shares[before] : shareOf(periodStarts[own]);
      }
    });
  });
  return shares;
}

/** Tells how much of the time before a count lies in any of some spans, which may overlap. */
function* coveredTime({ starts, ends }: Cells): Steps<(count: number) => number> {
  const { keys, positions } = yield* sorted(starts);
  const reaches = new Float64Array(keys.length);
  let [reach, total] = [Number.NEGATIVE_INFINITY, 0];
  const totals = yield* numbersFrom(keys.length, (n) => {
    total += Math.max(0, ends[positions[n]] - Math.max(reach, keys[n]));
    reach = reaches[n] = Math.max(reach, ends[positions[n]]);
    return total;
  });
  return (count) => {
    const last = placeAmong(keys, count) - 1;
    return last < 0 ? 0 : totals[last] - Math.max(0, reaches[last] - count);
  };
}
