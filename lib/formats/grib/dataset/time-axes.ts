// The coordinates of time: when fields hold, when their forecasts were made, and which periods they cover.
import { inSlices, numbersFrom, placeAmong } from '../../../array/indexing/number-lists.js';
import type { Dimension } from '../../../model/dimension.js';
import type { Variable } from '../../../model/variable.js';
import { pause, type Steps } from '../../../steps.js';
import { distinct } from '../lists/in-steps.js';
import type { Product } from '../products/product.js';
import type { CoordinateInit, Definitions } from './definitions.js';
import { cellOf, dimensionsOf, type Placement, sizeOf } from './placement.js';
import type { Series } from './series.js';
import { type Measure, measured, type SharedAxis, sharedAxes } from './shared-axes.js';

/** How a series lies in time. */
export interface TimeLayout {
  readonly placements: readonly Placement[];
  /** All its coordinates of time, with the one that has the bounds of its periods first. */
  readonly coordinates: readonly Variable[];
}

const DATES = { units: 'seconds since 1970-01-01T00:00:00', calendar: 'proleptic_gregorian' };
const VALID_TIME = { long_name: 'valid time', standard_name: 'time', ...DATES };
const PERIOD_TIME = { ...VALID_TIME, long_name: 'end of the period' };
const REFERENCE_TIME = {
  long_name: 'initial time of the forecast',
  standard_name: 'forecast_reference_time',
  ...DATES,
};
// Each of the two answers to the name that it has in the other layout.
const TIME_AS_VALID = { ...VALID_TIME, also_named: 'valid_time' };
const TIME_AS_REFERENCE = { ...REFERENCE_TIME, also_named: 'reference_time' };
const STEP = { long_name: 'time since the initial time', standard_name: 'forecast_period', units: 'hours' };
const HOUR = 3600;

const validTimeOf: Measure = ({ validTime }) => validTime;
const referenceTimeOf: Measure = ({ referenceTime }) => referenceTime;
const stepOf: Measure = ({ referenceTime, validTime }) => (validTime - referenceTime) / HOUR;
const hasPeriod = ({ entries: [{ product }] }: Series) => product.statistic !== undefined && !product.lacksPeriod;

/** The measures that make the dimensions of time. Only runs that overlap need two. */
export function* timeMeasuresOf(all: readonly Series[]): Steps<Measure[]> {
  for (const series of all) {
    const references = yield* distinct(yield* measured(series, referenceTimeOf));
    if (references.length === 1) continue;
    const values = yield* distinct(yield* measured(series, validTimeOf));
    if (!(yield* referencesAlong({ series: [series], values }))) return [referenceTimeOf, stepOf];
  }
  return [validTimeOf];
}

/** The reference time at each valid time, or NaN where there is no field; `undefined` if some time has two. */
function* referencesAlong({ series, values }: SharedAxis): Steps<Float64Array | undefined> {
  const references = new Float64Array(values.length).fill(Number.NaN);
  let areUnique = true;
  for (const { entries } of series) {
    yield* inSlices(entries.length, (start, end) => {
      for (let n = start; n < end; n++) {
        const { validTime, referenceTime } = entries[n].product;
        const at = placeAmong(values, validTime);
        areUnique &&= Number.isNaN(references[at]) || references[at] === referenceTime;
        references[at] = referenceTime;
      }
    });
  }
  return areUnique ? references : undefined;
}

/** Gives each series its coordinates of time. Those that come first get the plain names. */
export function layOutTimes(
  definitions: Definitions,
  all: readonly Series[],
  measures: readonly Measure[],
): Steps<Map<Series, TimeLayout>> {
  return measures.length === 1 ? byValidTime(definitions, all) : byRunAndStep(definitions, all);
}

function placement(definitions: Definitions, init: CoordinateInit, measure: Measure): Placement {
  return { coordinate: definitions.coordinate(init), indexOf: (product) => placeAmong(init.values, measure(product)) };
}

function* byValidTime(definitions: Definitions, all: readonly Series[]): Steps<Map<Series, TimeLayout>> {
  const layouts = new Map<Series, TimeLayout>();
  for (const axis of yield* sharedAxes(all, validTimeOf)) {
    const { values } = axis;
    const bounds = yield* commonBounds(axis);
    const time = placement(definitions, { name: 'time', attributes: TIME_AS_VALID, values, bounds }, validTimeOf);
    const cells = { dimensions: time.coordinate.dimensions, values, cellAt: time.indexOf };
    const common = yield* runCoordinates(definitions, cells, axis.series);
    for (const series of axis.series) {
      const runs = common ?? (yield* runCoordinates(definitions, cells, [series])) ?? [];
      const period = bounds ? [] : yield* periodCoordinates(definitions, cells, series);
      layouts.set(series, { placements: [time], coordinates: [...period, time.coordinate, ...runs] });
      yield* pause();
    }
  }
  return layouts;
}

/** The places of an array of valid times. */
interface TimeCells {
  readonly dimensions: readonly Dimension[];
  readonly values: Float64Array;
  /** The place of a field. */
  readonly cellAt: Measure;
}

/** The reference time and the step at each valid time, if the series agree on them. One that never changes is a scalar. */
function* runCoordinates(
  definitions: Definitions,
  { dimensions, values: times }: TimeCells,
  series: readonly Series[],
): Steps<Variable[] | undefined> {
  const references = yield* referencesAlong({ series, values: times });
  if (!references) return undefined;
  const steps = yield* numbersFrom(times.length, (n) => (times[n] - references[n]) / HOUR);
  const add = (name: string, attributes: CoordinateInit['attributes'], values: Float64Array) => {
    const known = values.find((value) => !Number.isNaN(value)) as number;
    const isConstant = values.every((value) => value === known || Number.isNaN(value));
    return definitions.coordinate({ name, attributes, ...(isConstant ? { values: [known] } : { dimensions, values }) });
  };
  return [add('reference_time', REFERENCE_TIME, references), add('step', STEP, steps)];
}

/** Where a series has no field, its period has no length. */
function* boundsOf({ entries }: Series, { values, cellAt }: Omit<TimeCells, 'dimensions'>): Steps<Float64Array> {
  const bounds = yield* numbersFrom(2 * values.length, (n) => values[n >> 1]);
  yield* inSlices(entries.length, (start, end) => {
    for (let n = start; n < end; n++) bounds[2 * cellAt(entries[n].product)] = entries[n].product.startTime;
  });
  return bounds;
}

/**
 * The bounds of the axis itself, if all its series have the same. Periods that overlap are left to another coordinate,
 * unless all start together: a date that lies in several of them must still select the one that ends then.
 */
function* commonBounds({ series, values }: SharedAxis): Steps<Float64Array | undefined> {
  if (!series.every(hasPeriod)) return undefined;
  const cells = { values, cellAt: (product: Product) => placeAmong(values, product.validTime) };
  const bounds = yield* boundsOf(series[0], cells);
  for (const other of series.slice(1)) {
    if ((yield* boundsOf(other, cells)).some((edge, n) => edge !== bounds[n])) return undefined;
  }
  const followEachOther = values.every((_, n) => n === 0 || bounds[2 * n] >= values[n - 1]);
  return followEachOther || values.every((_, n) => bounds[2 * n] === bounds[0]) ? bounds : undefined;
}

/** The coordinate that has the periods of a series as its bounds, if it has periods. */
function* periodCoordinates(definitions: Definitions, cells: TimeCells, series: Series): Steps<Variable[]> {
  if (!hasPeriod(series)) return [];
  const bounds = yield* boundsOf(series, cells);
  return [definitions.coordinate({ ...cells, name: 'period_time', attributes: PERIOD_TIME, bounds })];
}

/** As in cfgrib, `time` is then the reference time. */
function* byRunAndStep(definitions: Definitions, all: readonly Series[]): Steps<Map<Series, TimeLayout>> {
  function* along(name: string, attributes: CoordinateInit['attributes'], measure: Measure) {
    const found = new Map<Series, Placement & SharedAxis>();
    for (const axis of yield* sharedAxes(all, measure)) {
      const placed = { ...axis, ...placement(definitions, { name, attributes, values: axis.values }, measure) };
      for (const series of axis.series) found.set(series, placed);
      yield* pause();
    }
    return (series: Series) => found.get(series) as Placement & SharedAxis;
  }
  const runsOf = yield* along('time', TIME_AS_REFERENCE, referenceTimeOf);
  const stepsOf = yield* along('step', STEP, stepOf);
  const layouts = new Map<Series, TimeLayout>();
  for (const series of all) {
    const placements = [runsOf(series), stepsOf(series)];
    const [runs, steps] = placements.map(({ values }) => values);
    const timeAt = (n: number) => runs[Math.floor(n / steps.length)] + Math.round(steps[n % steps.length] * HOUR);
    const values = yield* numbersFrom(sizeOf(placements), timeAt);
    const cells: TimeCells = {
      dimensions: dimensionsOf(placements),
      values,
      cellAt: (product) => cellOf(placements, product),
    };
    const valid = definitions.coordinate({ ...cells, name: 'valid_time', attributes: VALID_TIME });
    const period = yield* periodCoordinates(definitions, cells, series);
    layouts.set(series, { placements, coordinates: [...period, valid, ...placements.map((each) => each.coordinate)] });
  }
  return layouts;
}

/** The times of a series whose fields are listed along one dimension. */
export function* listedTimes(
  definitions: Definitions,
  series: Series,
  dimensions: readonly Dimension[],
): Steps<Variable[]> {
  const { entries } = series;
  const edgeAt = (n: number) => entries[n >> 1].product[n % 2 === 0 ? 'startTime' : 'validTime'];
  const bounds = hasPeriod(series) ? yield* numbersFrom(2 * entries.length, edgeAt) : undefined;
  return [
    { name: 'time', attributes: TIME_AS_VALID, values: yield* measured(series, validTimeOf), bounds },
    { name: 'reference_time', attributes: REFERENCE_TIME, values: yield* measured(series, referenceTimeOf) },
    { name: 'step', attributes: STEP, values: yield* measured(series, stepOf) },
  ].map((init) => definitions.coordinate({ ...init, dimensions }));
}
