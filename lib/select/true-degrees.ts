import { numbersAt } from '../array/read-steps.js';
import { DEGREE_AXES } from '../geo/degree-attributes.js';
import { degreesBetween } from '../geo/place-index.js';
import type { Coordinate, LabelledArray } from '../labelled/labelled-array.js';
import type { Steps } from '../steps.js';

/** Two accounts of a place agree if they are within this many degrees, as rounded ones are. */
const SAME_PLACE = 0.02;

/** The coordinate on an axis, and of several one that varies. */
export function coordinateOn({ coordinates }: LabelledArray, axis: Coordinate['axis']): Coordinate | undefined {
  const onAxis = coordinates.filter((each) => each.axis === axis);
  return onAxis.find(({ dimensions }) => dimensions.length > 0) ?? onAxis[0];
}

/**
 * The latitude and the longitude of an array. Some ocean models call their rows and columns so, and give the true places
 * in two more coordinates; those are taken where they say something else.
 */
export function* degreesIn(array: LabelledArray): Steps<(Coordinate | undefined)[]> {
  const [lat, lon] = DEGREE_AXES.map((axis) => coordinateOn(array, axis));
  if (lat?.values.rank !== 1 || lon?.values.rank !== 1 || array.shape.includes(0)) return [lat, lon];
  const plane = `${lat.dimensions},${lon.dimensions}`;
  const [lats, lons] = DEGREE_AXES.map((axis) =>
    array.coordinates.find((each) => each.axis === axis && `${each.dimensions}` === plane),
  );
  if (!lats || !lons) return [lat, lon];
  const samples = samplesOf(lats.values.shape);
  const ys = yield* numbersAt(
    lat.values,
    samples.map(([row]) => row),
  );
  const xs = yield* numbersAt(
    lon.values,
    samples.map(([, column]) => column),
  );
  const [trueYs, trueXs] = [
    yield* numbersAt(lats.values, samples.flat()),
    yield* numbersAt(lons.values, samples.flat()),
  ];
  const differ = ys.some((y, n) => degreesBetween(y, xs[n], trueYs[n], trueXs[n]) > SAME_PLACE);
  return differ ? [lats, lons] : [lat, lon];
}

/** The rows and the columns of a few cells at the sides of a grid. */
export function samplesOf([rows, columns]: readonly number[]): number[][] {
  return [0, rows >> 1, rows - 1].flatMap((row) => [0, columns - 1].map((column) => [row, column]));
}

/** An array whose rows and columns no longer pass for its latitude and longitude, if they are not. */
export function* withTrueDegrees(array: LabelledArray): Steps<LabelledArray> {
  const degrees = yield* degreesIn(array);
  const nominal = DEGREE_AXES.map((axis) => coordinateOn(array, axis)).filter((each) => !degrees.includes(each));
  if (nominal.length === 0) return array;
  return array.with({
    coordinates: array.coordinates.map((each) => (nominal.includes(each) ? { ...each, axis: undefined } : each)),
  });
}
