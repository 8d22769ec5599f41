import type { IndexSelector, LabelledArray } from '../../labelled/labelled-array.js';
import { timesAmong } from '../../labelled/moments.js';
import type { Selectors } from '../../select/selector.js';

/** What a query selects, by value and by index. */
interface Selection {
  readonly sel?: Selectors;
  readonly isel?: Readonly<Record<string, IndexSelector>>;
}

/**
 * The same selection from every year, among which an anomaly finds its base years; none if no years are cut off.
 * Whatever picks alike from each year stays: months, hours, and indexes with a stride.
 * @param selected - what the selection gave
 */
export function selectionOfAllYears(
  { sel = {}, isel = {} }: Selection,
  selected: readonly LabelledArray[],
): Required<Selection> | undefined {
  const isAlongTime = (key: string) => selected.some((subset) => namesTime(subset, key));
  const isYear = (key: string) =>
    key === 'year' && !selected.some((subset) => subset.findDimension(key) ?? subset.findCoordinate(key));
  const hasStride = (selector: IndexSelector) => typeof selector === 'string' && Number(selector.split(':')[2]) > 1;
  const values = Object.entries(sel).filter(([key]) => !isAlongTime(key) && !isYear(key));
  const indexes = Object.entries(isel).filter(([key, selector]) => !isAlongTime(key) || hasStride(selector));
  if (values.length === Object.keys(sel).length && indexes.length === Object.keys(isel).length) return undefined;
  return { sel: Object.fromEntries(values), isel: Object.fromEntries(indexes) };
}

function namesTime(subset: LabelledArray, key: string): boolean {
  const along = timesAmong(subset.coordinates)?.dimensions ?? [];
  const coordinate = subset.findCoordinate(key);
  if (coordinate && (coordinate.time || key === 'year'))
    return coordinate.dimensions.some((name) => along.includes(name));
  return along.length === 1 && subset.findDimension(key)?.name === along[0];
}
