import { inSlices, positionsWhere } from '../../array/indexing/number-lists.js';
import { advice, NetcdfError } from '../../errors.js';
import type { LabelledArray } from '../../labelled/labelled-array.js';
import type { TimeCoordinate } from '../../labelled/moments.js';
import type { Steps } from '../../steps.js';
import { MICROS_PER_DAY } from '../../time/instant.js';
import { cadenceText } from './cadence.js';
import { forEachSeries, type Spans, spansOf, type Timeline, timelineOf } from './spans.js';

/**
 * How many days each step lasts: by its bounds, or else by the calendar's months or the spacing; NaN if it has no time.
 * @param series - in a ragged array, the station or other instance of each step
 */
export function* stepLengthsOf(
  subset: LabelledArray,
  steps: TimeCoordinate,
  series?: Float64Array,
): Steps<Float64Array> {
  const timeline = yield* timelineOf(subset, steps, series);
  const lengths = new Float64Array(timeline.moments.middles.length).fill(Number.NaN);
  yield* forEachSeries(timeline, function* (positions) {
    const spans = yield* spansOf(timeline, positions);
    const { starts, ends } = spans;
    yield* checkCertain(timeline, positions, spans);
    yield* inSlices(positions.length, (start, end) => {
      for (let n = start; n < end; n++) lengths[positions[n]] = (ends[n] - starts[n]) / MICROS_PER_DAY;
    });
  });
  return lengths;
}

function* checkCertain(
  { subset, steps, moments, series }: Timeline,
  positions: Float64Array,
  { starts, cadence }: Spans,
): Steps {
  const inDoubt = (reason: string) =>
    new NetcdfError(
      'UNSUPPORTED',
      `the lengths of the steps of ${steps.name} are not known, since ${reason}${advice('name a variable as {weights}')}`,
    );
  if (Number.isNaN(starts[0])) throw inDoubt(`${series ? 'a series' : 'it'} has one time and no bounds`);
  if (cadence && !cadence.isRegular) throw inDoubt('they are unevenly spaced and have no bounds');
  const { middles } = moments;
  const repeats = yield* positionsWhere(positions.length, (n) => middles[positions[n]] === middles[positions[n - 1]]);
  if (repeats.length > 0 && !series) throw inDoubt('some have the same time');
  if (cadence?.hasHoles)
    subset.warn(`${steps.name} has gaps and no bounds, so each step is taken to last ${cadenceText(cadence)}`);
}
