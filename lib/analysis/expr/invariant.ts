// A field that never changes, such as ERA5's land-sea mask, is often stored with one time step of no meaning.
import type { Coordinate, LabelledArray } from '../../labelled/labelled-array.js';

/** What an array is to a step: something to mask or weigh by, a term of an expression, or one of the results. */
export type Role = 'mask' | 'term' | 'result';

/** The standard names of fields that are seldom meant to change. */
const OF_INVARIANT = /_mask$|area_fraction$|^(cell_area|(surface_)?(altitude|geopotential)|sea_floor_depth\w*)$/;

/**
 * An array without its time, if its file gives it just one and it is to be repeated for the times of the others.
 * A term may only have been downloaded in part, so it gets a warning, unless its name says that it is invariant.
 */
export function heldThroughTime(array: LabelledArray, role: Role, others: readonly LabelledArray[]): LabelledArray {
  const [times, steps] = [array.coordinates.filter(isOfTime), stepsOf(array)];
  if (times.length === 0 || array.parts.ragged || steps.some(({ origin }) => origin?.length !== 1)) return array;
  const foreign = others.flatMap(stepsOf).filter(({ origin }) => !steps.some((own) => own.origin === origin));
  const isKnown = OF_INVARIANT.test(array.findAttribute('standard_name')?.text ?? '');
  const isAmongMany = foreign.some(({ origin, length }) => (origin?.length ?? length) > 1);
  if (!(isKnown || role === 'mask' ? foreign.length > 0 : role === 'term' && isAmongMany)) return array;
  if (!isKnown && role === 'term' && steps.length > 0) array.warn('it has only one time, which is used for all times');
  const timeless = steps.reduce((left, { name }) => sliced(left, name, 0), array);
  return timeless.with({ coordinates: timeless.coordinates.filter((each) => !isOfTime(each)) });
}

/** Without a dimension, and the coordinates along it. */
export function sliced(array: LabelledArray, name: string, index: number): LabelledArray {
  const dim = array.dimOf(name);
  return array.with({
    values: array.parts.values.slice(dim, index),
    dimensions: array.dimensions.toSpliced(dim, 1),
    coordinates: array.coordinates.filter(({ dimensions }) => !dimensions.includes(name)),
  });
}

function isOfTime({ axis, time, attributes }: Coordinate): boolean {
  const isLead = attributes.some(({ name, text }) => name === 'standard_name' && text === 'forecast_period');
  return axis === 'time' || time !== undefined || isLead;
}

/** The dimensions along which its time varies. */
function stepsOf({ dimensions, coordinates }: LabelledArray) {
  const names = coordinates.filter(isOfTime).flatMap((each) => each.dimensions);
  return dimensions.filter(({ name }) => names.includes(name));
}
