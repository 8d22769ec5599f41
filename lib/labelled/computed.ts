import type { Attribute } from '../model/attribute.js';
import type { LabelledArray, SubsetDimension, SubsetParts } from './labelled-array.js';

/** Attributes that described the stored values, and do not hold once others have been worked out from those. */
const STALE = /^(_FillValue|missing_value|(valid|actual)_(range|min|max)|bounds|climatology|_ChunkSizes)$/;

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
  const left = changes.dimensions ?? dimensions;
  const isReplaced = (dimension: SubsetDimension, n: number) =>
    n === 0 ? !left.includes(dimension) : !left.some(({ name }) => name === dimension.name);
  const consumed = from.flatMap((source, n) => source.dimensions.filter((dimension) => isReplaced(dimension, n)));
  return { ...kept, masks, ragged, isMissing: Number.isNaN, ...changes, computed: { from, history, consumed } };
}

/** A step that lies behind a subset, with what it read and what it gave. */
export interface Stage {
  readonly source: LabelledArray;
  readonly result: LabelledArray;
}

/** The steps that lead from a variable to a subset, in their order. At each, it follows the first source. */
export function stagesOf(result: LabelledArray): Stage[] {
  const source = result.parts.computed?.from[0];
  return source ? [...stagesOf(source), { source, result }] : [];
}

/** Whether several steps lie behind a subset. Reading it may then take all the memory that analysis is allowed. */
export function isChain(subset: LabelledArray): boolean {
  return stagesOf(subset).length > 1;
}

/** Some subsets, and all that they are computed from. */
export function ancestorsOf(subsets: readonly LabelledArray[]): LabelledArray[] {
  const found = new Set(subsets);
  for (const { parts } of found) for (const source of parts.computed?.from ?? []) found.add(source);
  return [...found];
}

/** Those of the stages that are reductions. */
export function reductionsOf(subset: LabelledArray): Stage[] {
  return stagesOf(subset).filter(({ result }) => result.parts.statistic !== undefined);
}
