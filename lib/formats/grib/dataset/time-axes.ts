// The coordinates of time: when fields hold, when their forecasts were made, and which periods they cover.
import type { Dimension } from '../../../model/dimension.js';
import type { Variable } from '../../../model/variable.js';
import { pause, type Steps } from '../../../steps.js';
import type { Product } from '../products/product.js';
import type { CoordinateInit, Definitions } from './definitions.js';
import { cellOf, dimensionsOf, distinct, indexAmong, type Placement, sizeOf } from './placement.js';
import { grouped, type Series } from './series.js';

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
const STEP = { long_name: 'time since the initial time', standard_name: 'forecast_period', units: 'hours' };
const HOUR = 3600;

/** Series share an axis of time if each has fields for at least this much of it. */
const LEAST_SHARE = 1 / 4;
/** How often the series that do not are tried with each other. */
const SHARING_ROUNDS = 8;

type Measure = (product: Product) => number;

const validTimeOf: Measure = ({ validTime }) => validTime;
const referenceTimeOf: Measure = ({ referenceTime }) => referenceTime;
const stepOf: Measure = ({ referenceTime, validTime }) => (validTime - referenceTime) / HOUR;
const hasPeriod = ({ entries: [{ product }] }: Series) => product.statistic !== undefined && !product.lacksPeriod;

/** The measures that make the dimensions of time. Only runs that overlap need two. */
export function* timeMeasuresOf(all: readonly Series[]): Steps<Measure[]> {
  for (const { entries } of all) {
    if (!(yield* referencesByValidTime([{ entries }]))) return [referenceTimeOf, stepOf];
  }
  return [validTimeOf];
}

/** `undefined` if some time has fields from two runs. */
function* referencesByValidTime(all: readonly Pick<Series, 'entries'>[]): Steps<Map<number, number> | undefined> {
  const references = new Map<number, number>();
  for (const { entries } of all) {
    for (const { product } of entries) {
      if ((references.get(product.validTime) ?? product.referenceTime) !== product.referenceTime) return undefined;
      references.set(product.validTime, product.referenceTime);
    }
    yield* pause();
  }
  return references;
}

/** Gives each series its coordinates of time. Those that come first get the plain names. */
export function* layOutTimes(
  definitions: Definitions,
  all: readonly Series[],
  measures: readonly Measure[],
): Steps<Map<Series, TimeLayout>> {
  return yield* measures.length === 1 ? byValidTime(definitions, all) : byRunAndStep(definitions, all);
}

/** Series that share an axis, and its values. */
interface SharedAxis {
  readonly series: readonly Series[];
  readonly values: Float64Array;
}

function* sharedAxes(all: readonly Series[], measure: Measure): Steps<SharedAxis[]> {
  const own = new Map<Series, Float64Array>();
  for (const series of all) {
    own.set(series, distinct(series.entries.map(({ product }) => measure(product))));
    yield* pause();
  }
  const valuesOf = (series: Series) => own.get(series) as Float64Array;
  function* axisOf(series: readonly Series[]): Steps<SharedAxis> {
    const values = new Set<number>();
    for (const each of series) {
      for (const value of valuesOf(each)) values.add(value);
      yield* pause();
    }
    return { series, values: distinct(values) };
  }
  const axes: SharedAxis[] = [];
  let rest = all;
  for (let round = 0; round < SHARING_ROUNDS && rest.length > 0; round++) {
    const least = LEAST_SHARE * (yield* axisOf(rest)).values.length;
    const parts = yield* grouped(rest, (series) => valuesOf(series).length >= least);
    if (!parts.has(true)) break;
    axes.push(yield* axisOf(parts.get(true) ?? []));
    rest = parts.get(false) ?? [];
  }
  for (const alike of (yield* grouped(rest, (series) => valuesOf(series).join())).values())
    axes.push(yield* axisOf(alike));
  return axes;
}

function placement(definitions: Definitions, init: CoordinateInit & SharedAxis, measure: Measure): Placement {
  return { coordinate: definitions.coordinate(init), indexOf: (product) => indexAmong(init.values, measure(product)) };
}

function* byValidTime(definitions: Definitions, all: readonly Series[]): Steps<Map<Series, TimeLayout>> {
  const layouts = new Map<Series, TimeLayout>();
  for (const axis of yield* sharedAxes(all, validTimeOf)) {
    const { values } = axis;
    const cellAt: Measure = ({ validTime }) => indexAmong(values, validTime);
    const bounds = yield* commonBounds(axis, cellAt);
    const time = placement(definitions, { ...axis, name: 'time', attributes: VALID_TIME, bounds }, validTimeOf);
    const { dimensions } = time.coordinate;
    const references = yield* referencesByValidTime(axis.series);
    const common = references && runCoordinates(definitions, dimensions, values, references);
    for (const series of axis.series) {
      const own =
        common ??
        runCoordinates(
          definitions,
          dimensions,
          values,
          (yield* referencesByValidTime([series])) as Map<number, number>,
        );
      const period =
        bounds || !hasPeriod(series)
          ? []
          : [periodCoordinate(definitions, dimensions, values, boundsOf(series, values, cellAt))];
      layouts.set(series, { placements: [time], coordinates: [...period, time.coordinate, ...own] });
      yield* pause();
    }
  }
  return layouts;
}

/** The reference time and the step at each valid time. One that never changes is a scalar. */
function runCoordinates(
  definitions: Definitions,
  dimensions: readonly Dimension[],
  times: Float64Array,
  known: ReadonlyMap<number, number>,
): Variable[] {
  const references = distinct(known.values());
  const steps = distinct(Array.from(known, ([time, reference]) => time - reference));
  const referenceAt = (time: number) =>
    known.get(time) ?? (references.length === 1 ? references[0] : steps.length === 1 ? time - steps[0] : Number.NaN);
  const add = (name: string, attributes: CoordinateInit['attributes'], values: Float64Array) => {
    const isConstant = values.every((value) => value === values[0]);
    const varying = isConstant ? { dimensions: [], values: [values[0]] } : { dimensions, values };
    return definitions.coordinate({ name, attributes, ...varying });
  };
  return [
    add('reference_time', REFERENCE_TIME, times.map(referenceAt)),
    add(
      'step',
      STEP,
      times.map((time) => (time - referenceAt(time)) / HOUR),
    ),
  ];
}

/** Where a series has no field, its period has no length. */
function boundsOf({ entries }: Series, ends: Float64Array, cellAt: Measure): Float64Array {
  const bounds = new Float64Array(2 * ends.length).map((_, n) => ends[n >> 1]);
  for (const { product } of entries) bounds[2 * cellAt(product)] = product.startTime;
  return bounds;
}

/**
 * The bounds of the axis itself, if all its series have the same. Periods that overlap are left to another coordinate,
 * unless all start together: a date that lies in several of them must still select the one that ends then.
 */
function* commonBounds({ series, values }: SharedAxis, cellAt: Measure): Steps<Float64Array | undefined> {
  if (!series.every(hasPeriod)) return undefined;
  const bounds = boundsOf(series[0], values, cellAt);
  for (const other of series.slice(1)) {
    if (boundsOf(other, values, cellAt).some((edge, n) => edge !== bounds[n])) return undefined;
    yield* pause();
  }
  const followEachOther = values.every((_, n) => n === 0 || bounds[2 * n] >= values[n - 1]);
  return followEachOther || values.every((_, n) => bounds[2 * n] === bounds[0]) ? bounds : undefined;
}

function periodCoordinate(
  definitions: Definitions,
  dimensions: readonly Dimension[],
  values: ArrayLike<number>,
  bounds: ArrayLike<number>,
): Variable {
  return definitions.coordinate({ name: 'period_time', attributes: PERIOD_TIME, dimensions, values, bounds });
}

/** As in cfgrib, `time` is then the reference time. */
function* byRunAndStep(definitions: Definitions, all: readonly Series[]): Steps<Map<Series, TimeLayout>> {
  function* along(name: string, attributes: CoordinateInit['attributes'], measure: Measure) {
    const found = new Map<Series, Placement & SharedAxis>();
    for (const axis of yield* sharedAxes(all, measure)) {
      const placed = { ...axis, ...placement(definitions, { ...axis, name, attributes }, measure) };
      for (const series of axis.series) found.set(series, placed);
    }
    return (series: Series) => found.get(series) as Placement & SharedAxis;
  }
  const runsOf = yield* along('time', REFERENCE_TIME, referenceTimeOf);
  const stepsOf = yield* along('step', STEP, stepOf);
  const layouts = new Map<Series, TimeLayout>();
  for (const series of all) {
    const placements = [runsOf(series), stepsOf(series)];
    const [runs, steps] = placements.map(({ values }) => values);
    const dimensions = dimensionsOf(placements);
    const values = new Float64Array(sizeOf(placements)).map(
      (_, n) => runs[Math.floor(n / steps.length)] + Math.round(steps[n % steps.length] * HOUR),
    );
    const valid = definitions.coordinate({ name: 'valid_time', attributes: VALID_TIME, dimensions, values });
    const bounds = hasPeriod(series) && boundsOf(series, values, (product) => cellOf(placements, product));
    const period = bounds ? [periodCoordinate(definitions, dimensions, values, bounds)] : [];
    layouts.set(series, { placements, coordinates: [...period, valid, ...placements.map((each) => each.coordinate)] });
    yield* pause();
  }
  return layouts;
}

/** The times of a series whose fields are listed along one dimension. */
export function listedTimes(definitions: Definitions, series: Series, dimensions: readonly Dimension[]): Variable[] {
  const valuesOf = (measure: Measure) => series.entries.map(({ product }) => measure(product));
  const edges = hasPeriod(series) && series.entries.flatMap(({ product }) => [product.startTime, product.validTime]);
  return [
    { name: 'time', attributes: VALID_TIME, values: valuesOf(validTimeOf), bounds: edges || undefined },
    { name: 'reference_time', attributes: REFERENCE_TIME, values: valuesOf(referenceTimeOf) },
    { name: 'step', attributes: STEP, values: valuesOf(stepOf) },
  ].map((init) => definitions.coordinate({ ...init, dimensions }));
}
