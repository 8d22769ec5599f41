import type { Subset } from '../../analysis/subset.js';
import { MultiArrayImpl, StringCharAdapter } from '../../array/index.js';
import type { Coordinate, SubsetDimension } from '../../labelled/labelled-array.js';
import { OutputArray, wholeDimension } from './output-array.js';
import { wordsIn } from './references.js';

/** Whether a subset was read at stations, and still has them. */
export function hasStations(subset: Subset): boolean {
  return subset.dimensions.some(({ cells }) => cells);
}

/** CF's name for what variables at stations make together; none if it has no name for them. */
export function stationFeatureType(subsets: readonly Subset[]): string | undefined {
  const kinds = subsets.filter(hasStations).map((subset) =>
    subset.dimensions
      .filter(({ cells }) => !cells)
      .map(({ name }) => subset.coordinates.find(({ axis, dimensions }) => axis && `${dimensions}` === name)?.axis)
      .sort()
      .join('+'),
  );
  if (kinds.includes('time+vertical') && kinds.every((kind) => /^(time(\+vertical)?)?$/.test(kind)))
    return 'timeSeriesProfile';
  return kinds.includes('time') && kinds.every((kind) => /^(time)?$/.test(kind)) ? 'timeSeries' : undefined;
}

/**
 * The names of stations as rows of characters. CF forbids a variable of strings that has the name of its dimension, and
 * before version 1.8 has no strings at all. `_Encoding` makes netCDF4-python and xarray give strings all the same.
 * @returns nothing for names beyond ASCII, which netCDF4-python would cut at the wrong places
 */
export function namesAsCharacters(
  { name, attributes, values }: Coordinate,
  along: readonly SubsetDimension[],
): OutputArray | undefined {
  const names = values.readSync();
  const texts = names.storage as string[];
  if (texts.some((text) => /[^ -~]/.test(text))) return undefined;
  const width = texts.reduce((most, text) => Math.max(most, text.length), 1);
  const characters = new MultiArrayImpl([...names.shape, width], new Uint8Array(names.size * width), 'char');
  new StringCharAdapter(characters).copyin(
    names.shape.map(() => 0),
    names,
  );
  const dimensions = [...along, wholeDimension(`${name}_strlen`, width)];
  const array = new OutputArray({ name, attributes, values: characters, dimensions, isComputed: true });
  array.set('_Encoding', 'utf-8');
  return array;
}

/** Takes from the arrays along stations what was true only of the grid. */
export function describeStations(arrays: readonly OutputArray[], isFeature: boolean): void {
  const atStations = arrays.filter(({ dimensions }) => dimensions.some(({ cells }) => cells));
  const hasOwnIds = atStations.some((array) => array.source && array.find('cf_role')?.text?.endsWith('_id'));
  for (const array of atStations) nameMappedCoordinates(array, atStations);
  for (const array of atStations) {
    array.remove(/^(axis|CDI_grid_.*|grid_type|GRIB_gridType|modulo|topology|point_spacing)$/);
    if (!array.source && (hasOwnIds || !isFeature)) array.remove(['cf_role']);
    // Without this, CDO takes the stations for one axis of a grid, and any dimension that it does not know for the other.
    if (array.find('coordinates') && array.dimensions.at(-1)?.cells) array.set('CDI_grid_type', 'unstructured');
  }
}

/** CDO takes a variable with the short form of `grid_mapping` for a grid, and then skips it for the stations' names. */
function nameMappedCoordinates(array: OutputArray, atStations: readonly OutputArray[]): void {
  const mapping = array.find('grid_mapping')?.text?.trim();
  if (!mapping || mapping.includes(':')) return;
  const listed = wordsIn(array.find('coordinates'));
  const coordinates = atStations.filter(({ name }) => listed.includes(name));
  const pair = [
    ['x', 'y'],
    ['latitude', 'longitude'],
  ]
    .map((axes) => axes.map((axis) => coordinates.find((each) => each.axis === axis)?.name))
    .find((names) => names.every(Boolean));
  if (pair) array.set('grid_mapping', `${mapping}: ${pair.join(' ')}`);
}
