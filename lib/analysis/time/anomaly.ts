import { ComputedArray } from '../../array/computed/computed-array.js';
import { inBlocks } from '../../array/computed/fill.js';
import { type MultiArray, MultiArrayProxy } from '../../array/index.js';
import { splitSelection } from '../../array/indexing/boxes.js';
import { forEachIndex, pointSelection, selectionSize } from '../../array/indexing/selection.js';
import { ConcreteIndexMap } from '../../array/maps/index-map.js';
import type { Link } from '../../array/maps/mapping.js';
import { gatherFrom } from '../../array/read-steps.js';
import { inContext, NetcdfError } from '../../errors.js';
import { differenceOf } from '../../labelled/agreement.js';
import { computedParts, lastingAttributes } from '../../labelled/computed.js';
import { type LabelledArray, type SubsetParts, viewOf } from '../../labelled/labelled-array.js';
import { type TimeCoordinate, timesAmong } from '../../labelled/moments.js';
import { Attribute } from '../../model/attribute.js';
import { paddedCoordinatesOf } from '../../observations/incomplete.js';
import { coordinateNamed } from '../../observations/instances.js';
import { pause, type Steps } from '../../steps.js';
import { isTemperature } from '../../units/unit.js';
import { apply, input } from '../expr/formula.js';
import { formulaArray } from '../expr/formula-array.js';
import { matchesOf } from './base-period.js';
import { climatologyArray } from './climatology-array.js';
import { type Anomaly, type AnomalyOptions, anomalyOf, anomalyText } from './options.js';
import { type Series, seriesIn, valuesAlong } from './series.js';

/** The standard names that CF also has with `_anomaly` after them. */
const HAS_ANOMALY_NAME = /^((air|surface|brightness|sea_water)_temperature|air_pressure|geopotential_height)$/;
/** Attributes that hold for a value, and not for a difference of two. */
const OF_VALUES = /^(long_name|standard_name|comment|units_metadata|flag_(values|masks|meanings))$/;
/** A table of this many steps is built without a pause. */
const STEPS_AT_A_TIME = 2 ** 16;

/** A subset's steps of time, and the one or two dimensions in a row that they lie along. */
interface Dated extends Series {
  readonly dim: number;
  readonly names: readonly string[];
}

/**
 * Describes the difference of each value from the mean of its month, day, season or hour. It reads only coordinates.
 * @param base - the same values with all their years, where the subset has only some
 */
export function* anomalyParts(subset: LabelledArray, anomaly: Anomaly, base = subset): Steps<SubsetParts> {
  try {
    const options = anomalyOf(anomaly);
    const own = yield* datedOf(subset);
    const other = base === subset ? own : yield* datedOf(base);
    if (other !== own) yield* checkAlike(own, other);
    const { count, ofBase, ofSubset } = yield* matchesOf(own, other, options);
    const { dim } = other;
    const values = valuesAlong(base, other.names);
    const climatology = climatologyArray(other.names.length > 1 ? values.flatten(dim) : values, {
      dim,
      numbers: ofBase,
      count,
    });
    const means =
      own.names.length > 1
        ? new MultiArrayProxy(climatology, new ConcreteIndexMap(undefined, lookupLink(subset.shape, dim, ofSubset)))
        : viewOf(climatology, dim, ofSubset);
    const dimensions = subset.dimensions.map(({ name }) => name);
    const difference = apply(
      'subtract',
      input({ dimensions, values: valuesAlong(subset, own.names) }),
      input({ dimensions, values: ofSubset.length > STEPS_AT_A_TIME ? piecemeal(means) : means }),
    );
    return computedParts([subset], `--anomaly ${anomalyText(options)}`, {
      values: formulaArray(difference, dimensions, subset.shape, subset.dtype === 'float32' ? 'float32' : 'float64'),
      attributes: attributesOf(subset, options),
    });
  } catch (error) {
    throw inContext(error, subset.errorContext);
  }
}

function* datedOf(subset: LabelledArray): Steps<Dated> {
  if (subset.time) throw new NetcdfError('TYPE_MISMATCH', 'its values are dates, which have no anomaly');
  const times = subset.coordinates.filter(({ time }) => time);
  const steps = subset.parts.ragged
    ? (coordinateNamed(times, 'time') as TimeCoordinate | undefined)
    : timesAmong(times);
  if (!steps?.dimensions.length)
    throw new NetcdfError('NOT_FOUND', 'it has no dimension of times that can be decoded, so it has no anomaly');
  const unaligned = paddedCoordinatesOf(subset).find(({ axis }) => axis === 'vertical');
  if (unaligned)
    throw new NetcdfError(
      'UNSUPPORTED',
      `each profile has its own ${unaligned.name}, so reduce over that before an anomaly is taken`,
    );
  const series = yield* seriesIn(subset, steps);
  const long = steps.dimensions.find((_, dim) => steps.values.shape[dim] !== 1) ?? steps.dimensions[0];
  const names = series.stations && !subset.parts.ragged ? steps.dimensions : [long];
  const dim = subset.dimOf(names[0]);
  if (names.every((name, n) => subset.dimOf(name) === dim + n)) return { ...series, dim, names };
  throw new NetcdfError(
    'UNSUPPORTED',
    `the dimensions of ${steps.name} are not side by side, and in order, among its own`,
  );
}

/** Throws unless a base differs from a subset only in its times. The nearest place, say, may change with them. */
function* checkAlike(own: Dated, base: Dated): Steps {
  const differs = (what: string) =>
    new NetcdfError('UNSUPPORTED', `in the base years, the same selection gives other ${what}`);
  const [ours, theirs] = [own, base].map(({ subset, names }) =>
    subset.dimensions.map(({ name, length }) => (names.includes(name) ? 'time' : `${name}=${length}`)).join(', '),
  );
  if (ours !== theirs) throw differs(`dimensions: ${theirs}, and not ${ours}`);
  for (const coordinate of own.subset.coordinates) {
    const { name, dimensions, axis, mapping } = coordinate;
    const isPlace = (axis || name === dimensions[0]) && !mapping && dimensions.length > 0;
    if (!isPlace || dimensions.some((each) => own.names.includes(each))) continue;
    const other = base.subset.coordinates.find(
      (each) => each.name === name && `${each.dimensions}` === `${dimensions}`,
    );
    const difference = other && (yield* differenceOf(coordinate, other));
    if (difference) throw differs(`values of ${name}: ${difference}`);
  }
}

/** Hides where the values of a view lie, since a formula that asked would build a table of all its steps at once. */
function piecemeal(view: MultiArray): MultiArray {
  return new ComputedArray({
    dtype: view.dtype,
    shape: view.shape,
    fill: inBlocks((request) => gatherFrom(view, request), 4 * STEPS_AT_A_TIME),
  });
}

/** Looks the steps of two dimensions in a row up in a table, which gives an index along one. */
function lookupLink(shape: readonly number[], dim: number, table: Float64Array): Link {
  const index = (view: readonly number[]) => view.toSpliced(dim, 2, table[view[dim] * shape[dim + 1] + view[dim + 1]]);
  const rank = shape.length - 1;
  return () => ({
    shape,
    index,
    *pull(selection) {
      for (const batch of splitSelection(selection, STEPS_AT_A_TIME)) {
        const points = new Float64Array(selectionSize(batch) * rank);
        forEachIndex(batch, (view, place) => points.set(index(view), place * rank));
        yield pointSelection(rank, selectionSize(batch), points);
        yield* pause();
      }
    },
  });
}

function attributesOf(subset: LabelledArray, { cycle, years }: AnomalyOptions): Attribute[] {
  const text = (name: string) => subset.findAttribute(name)?.text?.trim();
  const standardName = text('standard_name') ?? '';
  const turn = cycle === 'hour' ? 'day' : 'year';
  const meaning = `Difference from the mean of the same ${cycle} of the ${turn}${years ? ` in ${years.join(' to ')}` : ''}.`;
  const added = {
    long_name: `${text('long_name') || standardName.replaceAll('_', ' ') || subset.name} anomaly`,
    standard_name: HAS_ANOMALY_NAME.test(standardName) && `${standardName}_anomaly`,
    units_metadata: isTemperature(text('units') ?? '') && 'temperature: difference',
    comment: [text('comment'), meaning].filter(Boolean).join('\n'),
  };
  return [
    ...lastingAttributes(subset.attributes).filter(({ name }) => !OF_VALUES.test(name)),
    ...Object.entries(added).flatMap(([name, value]) => (value ? new Attribute(name, value) : [])),
  ];
}
