import type { Filter } from '../../codecs/codec.js';

/** This package's own filter for what kerchunk's `grib` codec would misread: any field of a message, in the order of its grid. */
export const GRIB_FIELD = 'grib.field';

const NAMES = ['grib', 'grib.latitude', 'grib.longitude', GRIB_FIELD];

/** Whether the chunks with these filters are messages. */
export function isGrib(filters: readonly Filter[]): boolean {
  return filters.length === 1 && filters[0].id === undefined && NAMES.includes(filters[0].name);
}
