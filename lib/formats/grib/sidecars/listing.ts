import type { Product } from '../products/product.js';

/** What a sidecar index says of one field. */
export interface Listing {
  /** Where its message starts. */
  readonly position: number;
  /** The length of its message, if the index gives that. */
  readonly length?: number;
  /** How many fields come before it in its message. */
  readonly ordinal: number;
  /** Equal for fields of which one tells what the index leaves open about the others. */
  readonly family: string;
  /**
   * What the field is, if the index can tell.
   * @param first - the first field of the file
   * @param relative - a field of the same family, whose message has been read
   */
  describe(first: Product, relative?: Product): Product | undefined;
}

/** The parts of a time such as `2024010112`. Those that it lacks are 0. */
export function dateFieldsOf(digits: string): [number, number, number, number, number, number] {
  const at = (start: number) => Number(digits.slice(start, start + 2));
  return [Number(digits.slice(0, 4)), at(4), at(6), at(8), at(10), at(12)];
}
