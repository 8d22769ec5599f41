import { REUSE_PRIVATELY } from '../../array/blocks.js';
import { type MultiArray, MultiArrayImpl } from '../../array/index.js';
import {
  concatenated,
  inSlices,
  numbersFrom,
  positionsWhere,
  rises,
  sorted,
} from '../../array/indexing/number-lists.js';
import { forEachBlock, numbersOf } from '../../array/read-steps.js';
import { inContext, NetcdfError } from '../../errors.js';
import { computedParts } from '../../labelled/computed.js';
import { type LabelledArray, type SubsetParts, viewOf } from '../../labelled/labelled-array.js';
import { broadcast, maskedArray } from '../../labelled/masked-array.js';
import type { TimeCoordinate } from '../../labelled/moments.js';
import { elementDimensionOf, paddedCoordinatesOf } from '../../observations/incomplete.js';
import { coordinateNamed, instanceLevelsOf } from '../../observations/instances.js';
import { variesTooMuch } from '../../select/selector.js';
import type { Steps } from '../../steps.js';
import { cadenceOf } from '../periods/cadence.js';
import { forEachSeries } from '../periods/spans.js';
import { attributesOf, keepsDates } from '../reduce/attributes.js';
import { dimensionsFor } from '../reduce/plan.js';
import { type Rolling, type RollingOptions, rollingOf } from './options.js';
import { rolledArray } from './rolled-array.js';
import { SCRATCH_BYTES, scratchArray } from './scratch-array.js';
import { type Series, seriesIn, valuesAlong } from './series.js';

/** A step with this many values is worth a read of its own. */
const WIDE_STEP = 2 ** 10;

/** Describes a statistic of a moving window. It reads the times along the window's dimension, and nothing else. */
export function* rollingParts(subset: LabelledArray, rolling: Rolling): Steps<SubsetParts> {
  try {
    const options = rollingOf(rolling);
    const { statistic, over, length } = options;
    const name = dimensionOf(subset, over);
    const methods = (word: string) => `${name}: ${word} (moving window of ${length} steps)`;
    return computedParts([subset], `--rolling ${statistic}:${over}=${length}`, {
      values: yield* rolledValues(subset, name, options),
      attributes: attributesOf(subset, statistic, { methods }),
      time: keepsDates(statistic) ? subset.time : undefined,
    });
  } catch (error) {
    throw inContext(error, subset.errorContext);
  }
}

function dimensionOf(subset: LabelledArray, over: string): string {
  const level = subset.findDimension(over)
    ? undefined
    : (coordinateNamed(subset.coordinates, over)?.instanceDimension ??
      instanceLevelsOf(subset).find((each) => each.findDimension(over))?.dimensions[0].name);
  if (level) {
    const reason = `a window moves along the elements of a ragged array, and ${over} is the same for all of a ${level}`;
    throw new NetcdfError('UNSUPPORTED', reason);
  }
  const names = dimensionsFor(subset, over);
  const long = names.filter((name) => subset.dimensions[subset.dimOf(name)].length !== 1);
  if (long.length > 1) throw variesTooMuch(over, long);
  return long[0] ?? subset.dimensions[subset.dimOf(names[0] ?? over)].name;
}

function* rolledValues(
  subset: LabelledArray,
  name: string,
  { statistic, over, length }: RollingOptions,
): Steps<MultiArray> {
  const dim = subset.dimOf(name);
  const values = valuesAlong(subset, [name]);
  const steps = subset.shape[dim];
  if (length > steps)
    subset.warn(`the window of ${length} steps is longer than ${name}, which has ${steps}, so every value is missing`);
  const { ragged } = subset.parts;
  const owners = ragged?.owners.dimensions[0] === name ? yield* numbersOf(ragged.owners.values) : undefined;
  const times = subset.findCoordinate(over)?.time && timesAlong(subset, name);
  const order = times
    ? yield* orderOfTimes(yield* seriesIn(subset, times), length)
    : owners && (yield* sorted(owners)).positions;
  if (!order) return rolledArray(values, dim, statistic, length);

  // The windows move along the steps in order, and each result then goes back to the place of its step.
  const places = new Float64Array(steps);
  const isFull = new Uint8Array(steps);
  yield* inSlices(order.length, (start, end) => {
    for (let n = start; n < end; n++) {
      const first = n - (length >> 1);
      places[order[n]] = n;
      isFull[order[n]] = Number(!owners || owners[order[first]] === owners[order[first + length - 1]]);
    }
  });
  const isStored = order.length === steps && rises(order);
  const rolled = rolledArray(isStored ? values : viewOf(values, dim, order), dim, statistic, length);
  const mask = { dimensions: [name], values: new MultiArrayImpl([steps], isFull) };
  const names = subset.dimensions.map((each) => each.name);
  return maskedArray(
    isStored ? rolled : viewOf(values.size / steps < WIDE_STEP ? kept(rolled) : rolled, dim, places),
    broadcast(mask, names, subset.shape),
    Number.NaN,
  );
}

/** Stations that take turns in a file would each need another part of the result for every few values. */
function kept(array: MultiArray): MultiArray {
  const dtype = array.dtype as 'float32' | 'float64';
  return scratchArray(dtype, array.shape, SCRATCH_BYTES, (write) =>
    forEachBlock(array, REUSE_PRIVATELY, ({ origin, array: { shape, storage } }) =>
      write({ origin, shape: [...shape] }, storage as Float64Array),
    ),
  );
}

/** The times that change along a dimension and along no other, but for the stations of a padded array. */
function timesAlong(subset: LabelledArray, name: string): TimeCoordinate | undefined {
  const times = subset.coordinates.filter(
    (each): each is TimeCoordinate => Boolean(each.time) && !each.instanceDimension && each.dimensions.includes(name),
  );
  const isPadded = (each: TimeCoordinate) =>
    paddedCoordinatesOf(subset).includes(each) &&
    each.dimensions.length === 2 &&
    elementDimensionOf(subset, each) === name;
  return times.find(({ dimensions }) => dimensions.length === 1) ?? times.find(isPadded);
}

/** The positions of the steps, by station and then by time; none if they are stored in an order that will do. */
function* orderOfTimes(timeline: Series, length: number): Steps<Float64Array | undefined> {
  const { subset, steps, moments, series } = timeline;
  const { middles, clock } = moments;
  const lists: Float64Array[] = [];
  let isEven = true;
  yield* forEachSeries(timeline, function* (positions) {
    lists.push(positions);
    const times = yield* numbersFrom(positions.length, (n) => middles[positions[n]]);
    const cadence = isEven && length > 1 ? yield* cadenceOf(times, clock) : undefined;
    if (cadence) isEven = cadence.isRegular && !cadence.hasHoles && !cadence.hasRepeats;
  });
  if (!isEven)
    subset.warn(`the steps of ${steps.name} are uneven, so windows of ${length} of them differ in length of time`);
  if (steps.dimensions.length > 1) {
    if (lists.every(rises)) return undefined;
    throw new NetcdfError(
      'UNSUPPORTED',
      `the ${steps.name} of some stations is out of order, so no window can move along it`,
    );
  }
  const order = yield* concatenated(lists);
  if (order.length === 0) throw new NetcdfError('INVALID_RANGE', 'none of its steps has a time');
  const turns = yield* positionsWhere(order.length - 1, (n) => order[n + 1] < order[n]);
  const runsOneWay = turns.length === 0 || turns.length === order.length - 1;
  return !series && order.length === middles.length && runsOneWay ? undefined : order;
}
