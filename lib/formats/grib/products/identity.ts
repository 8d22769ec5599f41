import type { Product } from './product.js';

/** What all the fields of a variable have in common, but for their grid. */
export function kindOf({
  parameter,
  centre,
  levelType,
  statistic,
  lacksPeriod,
  positions,
  qualifiers,
}: Product): string {
  let key = `${parameter.name}|${parameter.units}|${centre}|${levelType}|${statistic}|${lacksPeriod ?? false}`;
  for (const { axis, otherEdge } of positions) key += `|${axis.name}${otherEdge === undefined ? '' : '-'}`;
  for (const { label } of qualifiers) key += `|${label}`;
  return key;
}

/** Where a field lies among those of its kind. */
export function placeOf({ referenceTime, startTime, validTime, positions }: Product): string {
  let key = `${referenceTime}|${startTime}|${validTime}`;
  for (const { value, otherEdge } of positions) key += `|${value}|${otherEdge}`;
  return key;
}

/** Whether two descriptions are of one field, as far as an index with six digits to a number can tell. */
export function isSameProduct(a: Product, b: Product): boolean {
  const areClose = (x = 0, y = 0) => Object.is(x, y) || Math.abs(x - y) <= 5e-6 * Math.abs(x);
  return (
    kindOf(a) === kindOf(b) &&
    a.referenceTime === b.referenceTime &&
    a.startTime === b.startTime &&
    a.validTime === b.validTime &&
    a.positions.every(
      ({ value, otherEdge }, n) =>
        areClose(value, b.positions[n].value) && areClose(otherEdge, b.positions[n].otherEdge),
    )
  );
}
