import { Dimension } from '../../model/dimension.js';
import type { Group } from '../../model/group.js';
import type { OutputArray } from './output-array.js';
import { wordsIn } from './references.js';

/**
 * Describes samples that each have a time and a place of their own, as Argo's profiles and the cells of a swath do, so
 * that CDO reads them. It takes their dimension for time, and skips a variable whose places it then cannot fit.
 * What the source has described in full stays as it is.
 */
export function describeSamples(array: OutputArray, coordinates: readonly OutputArray[]): void {
  const [time, ...places] = ['time', 'latitude', 'longitude'].map((axis) =>
    coordinates.find((each) => each.dimensions.length === 1 && !each.isCoordinateVariable && each.axis === axis),
  );
  const samples = time?.dimensions[0];
  if (!samples || !places.every((each) => each?.dimensions[0].name === samples.name)) return;
  const names = places.map((each) => each?.name);
  const stated = wordsIn(array.source?.findAttribute('coordinates')).map((word) => word.split('/').at(-1));
  const isStated = names.some((name) => stated.includes(name));
  if (isStated && !samples.cells) return;

  for (const each of [time, ...places]) each?.remove(['axis']);
  if (array.dimensions.at(-1)?.name === samples.name)
    array.set('CDI_grid_type', samples.origin?.isUnlimited ? 'trajectory' : 'unstructured');
  else if (!isStated)
    array.set(
      'coordinates',
      wordsIn(array.find('coordinates'))
        .filter((name) => !names.includes(name))
        .join(' '),
    );
}

/** CDO takes an unlimited dimension for time before any other, so an empty one leaves it the samples as places. */
export function addEmptyRecords(root: Group, arrays: readonly OutputArray[]): void {
  const isUnstructured = (array: OutputArray) => array.find('CDI_grid_type')?.text === 'unstructured';
  const cells = new Set(arrays.filter(isUnstructured).map(({ dimensions }) => dimensions.at(-1)?.name));
  const hasTimes = arrays.some(
    (each) => each.dimensions.length === 1 && cells.has(each.dimensions[0].name) && each.axis === 'time',
  );
  if (hasTimes && !root.dimensions.some(({ name, isUnlimited }) => isUnlimited || name === 'record'))
    root.addDimension(new Dimension('record', 0, { isUnlimited: true }));
}

/** The latitudes and longitudes that no variable lists. xarray takes them for coordinates if the file does. */
export function unlistedPlaces(arrays: readonly OutputArray[], coordinates: readonly OutputArray[]): string[] {
  const listed = new Set(arrays.flatMap((array) => wordsIn(array.find('coordinates'))));
  return coordinates
    .filter(
      (each) => !listed.has(each.name) && each.dimensions.length === 1 && !each.isCoordinateVariable && !each.group,
    )
    .flatMap(({ name, axis }) => ((axis === 'latitude' || axis === 'longitude') && !/\s/.test(name) ? name : []));
}
