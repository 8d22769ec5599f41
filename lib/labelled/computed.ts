import type { Attribute } from '../model/attribute.js';
import type { LabelledArray, SubsetParts } from './labelled-array.js';

/** Attributes that described the stored values, and do not hold once others have been worked out from those. */
const STALE =
  /^(_FillValue|missing_value|(valid|actual)_(range|min|max)|bounds|climatology|_ChunkSizes|scale_factor|add_offset)$/;

/** The attributes that can still hold once values have been computed. */
export function lastingAttributes(attributes: readonly Attribute[]): Attribute[] {
  return attributes.filter(({ name }) => !STALE.test(name));
}

/**
 * The parts of what a step of analysis gives. Whatever `changes` leaves out is as in the first source, but for what
 * is true only of stored values. Missing values are NaN.
 * @param from - what the step reads
 * @param history - the step in the words of its flags, such as `--rolling mean:time=31`
 */
export function computedParts(
  from: readonly [LabelledArray, ...LabelledArray[]],
  history: string,
  changes: Pick<SubsetParts, 'values'> & Partial<SubsetParts>,
): SubsetParts {
  const { name, attributes, dimensions, coordinates, time, variable, masks, ragged } = from[0].parts;
  const kept = { name, attributes: lastingAttributes(attributes), dimensions, coordinates, time, variable };
  return { ...kept, masks, ragged, isMissing: Number.isNaN, ...changes, computed: { from, history } };
}
