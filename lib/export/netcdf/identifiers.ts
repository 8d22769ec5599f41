import { namesFeatures } from '../../cf/feature-type.js';
import type { SubsetDimension } from '../../labelled/labelled-array.js';
import type { OutputArray } from './output-array.js';

/**
 * CF's identifiers are unique. Where a selection has a station twice, as when two points find the same one, its
 * identifier becomes a plain label, and the names of the points take over the role if there are any.
 */
export function fitIdentifiers(arrays: readonly OutputArray[]): void {
  for (const array of arrays.filter((each) => each.source && namesFeatures(each))) {
    const [dimension] = array.dimensions;
    if (!dimension || !hasRepeats(dimension)) continue;
    const names = arrays.find(
      ({ source, values, dimensions }) =>
        !source && ['char', 'string'].includes(values.dtype) && dimensions[0]?.name === dimension.name,
    );
    names?.set('cf_role', array.find('cf_role')?.text ?? '');
    array.remove(['cf_role']);
  }
}

function hasRepeats({ length, indexAt, cells }: SubsetDimension): boolean {
  const seen = new Set<number | string>();
  for (let n = 0; n < length; n++) seen.add(cells?.map(({ indexes }) => indexes[indexAt(n)]).join() ?? indexAt(n));
  return seen.size < length;
}
