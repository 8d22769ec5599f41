import type { Output } from './arrays.js';
import { readNumbers } from './order.js';
import type { OutputArray } from './output-array.js';

/** How far from the centre of a cell, in cells, rounding may have moved a coordinate. */
const OFF_CENTRE = 0.1;

/** Moves GDAL's `GeoTransform` to the corner and the steps of the subset, or drops it if that is no even grid. */
export async function fitGeoTransform(
  output: Output,
  holder: OutputArray,
  arrays: readonly OutputArray[],
): Promise<void> {
  const attribute = holder.find('GeoTransform');
  const user = attribute && arrays.find((array) => mappingsOf(array).includes(holder.name));
  if (!attribute || !user?.source) return;
  const along = user.dimensions.map(({ name }) =>
    arrays.find((array) => array.isCoordinateVariable && array.name === name),
  );
  const [x, y] = [/^(x|longitude)$/, /^(y|latitude)$/].map((axis) =>
    along.find((array) => axis.test(`${array?.axis}`)),
  );
  const plane =
    x?.source && y?.source ? [...x.source.dimensions, ...y.source.dimensions] : user.source.dimensions.slice(-2);
  if (plane.every((dimension) => output.cuts.isWhole(dimension))) return;

  holder.remove(/^(North|South|East|West)ernmost_/);
  const numbers = attribute.text?.match(/[^\s,]+/g) ?? Array.from(attribute.values as Float64Array);
  const [left, width, xSkew, top, ySkew, height] = numbers.map(Number);
  const across = x && xSkew === 0 && (await fitted(x, left, width, output));
  const down = y && ySkew === 0 && (await fitted(y, top, height, output));
  if (across && down) {
    const fresh = [...across, 0, down[0], 0, down[1]];
    holder.set('GeoTransform', attribute.isString ? fresh.join(' ') : Float64Array.from(fresh));
    return;
  }
  holder.remove(['GeoTransform']);
  if (!arrays.some((array) => /^(x|longitude)$/.test(`${array.axis}`)))
    output.warn(holder, 'GeoTransform is dropped, since it does not fit the result');
}

function mappingsOf(array: OutputArray): string[] {
  return array.find('grid_mapping')?.text?.split(/[\s:/]+/) ?? [];
}

/** The edge and the step of a coordinate's cells, which run the way that they did; none if they are uneven. */
async function fitted(
  coordinate: OutputArray,
  edge: number,
  step: number,
  { signal }: Output,
): Promise<number[] | undefined> {
  const places = (await readNumbers(coordinate.decoded(), signal)).map((value) => (value - edge) / step - 0.5);
  if (places[0] > places[1]) places.reverse();
  const first = Math.round(places[0]);
  const stride = places.length > 1 ? Math.round(places[1]) - first : 1;
  if (!(stride > 0) || !places.every((place, n) => Math.abs(place - first - n * stride) < OFF_CENTRE)) return undefined;
  return [edge + (first + 0.5 - stride / 2) * step, stride * step];
}
