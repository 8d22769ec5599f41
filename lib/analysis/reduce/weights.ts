import { isNumeric } from '../../array/dtype.js';
import { MultiArrayImpl } from '../../array/index.js';
import { numbersFrom } from '../../array/indexing/number-lists.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { describeValue, NetcdfError } from '../../errors.js';
import type { Coordinate, LabelledArray } from '../../labelled/labelled-array.js';
import { broadcast, maskedArray, type Spanning } from '../../labelled/masked-array.js';
import { timesAmong } from '../../labelled/moments.js';
import { elementDimensionOf, paddedCoordinatesOf } from '../../observations/incomplete.js';
import type { Steps } from '../../steps.js';
import { parseUnit, sizeAs } from '../../units/unit.js';
import { cellAreasOf } from '../cells/cell-areas.js';
import { frameOf } from '../expr/frame.js';
import { seriesOfSteps } from '../periods/spans.js';
import { stepLengthsOf } from '../periods/step-lengths.js';
import type { WeightOption } from './options.js';

const SECONDS_PER_DAY = 86_400;

/** One kind of weights. */
export interface Weighting {
  readonly name: string;
  readonly units?: string;
  /** Along dimensions of the subset. The weights are their product. */
  readonly factors: readonly Spanning[];
}

/** Finds one kind of the weights of a subset. The values of a variable are not read. */
export function* weightingOf(subset: LabelledArray, weight: WeightOption): Steps<Weighting> {
  if (weight === 'area') return { factors: yield* cellAreasOf(subset), name: weight, units: 'm2' };
  if (weight === 'time') return yield* byTime(subset);
  if (typeof weight !== 'string') return yield* byVariable(subset, weight);
  throw new NetcdfError('NOT_FOUND', `there is no variable ${describeValue(weight)} to take as weights`);
}

/** A subset that has a factor of its weights, repeated as needed, for its values. What is done to the subset can be done to that. */
export function asValuesOf(subset: LabelledArray, factor: Spanning): LabelledArray {
  const names = subset.dimensions.map(({ name }) => name);
  return subset.with({ values: broadcast(factor, names, subset.shape) });
}

function* byTime(subset: LabelledArray): Steps<Weighting> {
  const steps = timesAmong(subset.coordinates) ?? subset.coordinates.find(({ time }) => time);
  if (!steps?.time)
    throw new NetcdfError('NOT_FOUND', 'it has no times that can be decoded, so it has no weights of time');
  const days = yield* stepLengthsOf(subset, { ...steps, time: steps.time }, yield* seriesOf(subset, steps));
  // The sum of a rate is then an amount: kg m-2 for kg m-2 s-1.
  const factors = parseUnit(subset.findAttribute('units')?.text)?.factors;
  const rate = factors?.find(({ word, power }) => power < 0 && Number(sizeAs('a time span', word)) <= SECONDS_PER_DAY);
  const perDay = SECONDS_PER_DAY / (sizeAs('a time span', rate?.word) ?? SECONDS_PER_DAY);
  const values = new MultiArrayImpl(steps.values.shape, perDay === 1 ? days : days.map((length) => length * perDay));
  return { name: 'time', factors: [{ dimensions: steps.dimensions, values }], units: rate?.word ?? 'day' };
}

/** The station or other feature of each step, where each has times of its own. */
function seriesOf(subset: LabelledArray, steps: Coordinate): Steps<Float64Array | undefined> {
  if (!paddedCoordinatesOf(subset).includes(steps)) return seriesOfSteps(subset, steps);
  const { shape, size } = steps.values;
  const dim = steps.dimensions.indexOf(elementDimensionOf(subset, steps));
  const inner = sizeOf(shape.slice(dim + 1));
  return numbersFrom(size, (n) => Math.floor(n / (inner * shape[dim])) * inner + (n % inner));
}

function* byVariable(subset: LabelledArray, given: LabelledArray): Steps<Weighting> {
  const { name } = given;
  if (!isNumeric(given.dtype))
    throw new NetcdfError('TYPE_MISMATCH', `weights must be numbers, but "${name}" is ${given.dtype}`);
  const isShared = (dimension: { name: string }) => subset.dimensions.some((each) => each.name === dimension.name);
  const extra = given.dimensions.find((dimension) => dimension.length !== 1 && !isShared(dimension));
  if (extra) {
    const reason = `the weights "${name}" lie along "${extra.name}", which it lacks`;
    throw new NetcdfError('INVALID_ARGUMENT', reason);
  }
  yield* frameOf([subset, given]);
  const { mask, parts, dimensions } = given;
  const values = dimensions.reduceRight(
    (array, dimension, dim) => (isShared(dimension) ? array : array.slice(dim, 0)),
    mask ? maskedArray(parts.values, mask, 0) : parts.values,
  );
  const units = given.findAttribute('units')?.text;
  return { name, units, factors: [{ values, dimensions: dimensions.filter(isShared).map((each) => each.name) }] };
}
