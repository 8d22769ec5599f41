import type { Attributes } from '../products/product.js';
import type { Series } from './series.js';

const LATITUDE = { standard_name: 'latitude', units: 'degrees_north' };
const LONGITUDE = { standard_name: 'longitude', units: 'degrees_east' };
/** WMO's geographical latitude and longitude. */
const BY_NUMBERS: Readonly<Record<string, Attributes>> = { '0.191.1': LATITUDE, '0.191.2': LONGITUDE };

/**
 * The messages of an unstructured grid do not say where its points lie. ICON gives that as two more fields, which then
 * serve as the coordinates of the others.
 * @returns those series, each with the attributes that make it a coordinate
 */
export function placeFieldsAmong(all: readonly Series[]): Map<Series, Attributes> {
  const found = new Map<Series, Attributes>();
  const taken = new Set<string>();
  for (const series of all) {
    const [{ grid, product }] = series.entries;
    const attributes = BY_NUMBERS[product.parameter.numbers];
    const key = `${grid.id} ${product.parameter.numbers}`;
    if (!attributes || grid.hasPlaces || series.entries.length > 1 || taken.has(key)) continue;
    taken.add(key);
    found.set(series, attributes);
  }
  return found;
}
