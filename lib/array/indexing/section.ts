import { describeValue, invalidArgument, NetcdfError } from '../../errors.js';
import { checkIntegers, sizeOf } from './shape.js';

/** Evenly spaced indexes along one dimension, both ends included. */
export interface Range {
  /** The first index. */
  readonly first: number;
  /** The last index that the stride reaches. */
  readonly last: number;
  /** The step between indexes, 1 or more. */
  readonly stride: number;
  /** How many indexes there are. */
  readonly length: number;
}

/** A section by its numbers. `shape` counts the elements taken; left out, it runs to the end of each dimension. */
export interface SectionInit {
  /** The first index of each dimension; zeros by default. */
  readonly origin?: readonly number[];
  /** How many elements are taken along each dimension. */
  readonly shape?: readonly number[];
  /** The step along each dimension; ones by default. */
  readonly stride?: readonly number[];
}

/** A section as a spec such as `'0:59,0:360:2,:'`, or by its numbers. */
export type SectionLike = string | SectionInit;

const RANGE_SPEC = /^(-?\d+)(?::(-?\d+)(?::(-?\d+))?)?$/;

/** A strided box: a `Range` for each dimension. */
export class Section implements SectionInit {
  /** The first index of each dimension. */
  readonly origin: readonly number[];
  /** How many elements are taken along each dimension. */
  readonly shape: readonly number[];
  /** The step along each dimension. */
  readonly stride: readonly number[];

  constructor(origin: readonly number[], shape: readonly number[], stride?: readonly number[]) {
    this.origin = checkIntegers('origin', origin);
    this.shape = checkIntegers('shape', shape);
    this.stride = stride === undefined ? this.origin.map(() => 1) : checkIntegers('stride', stride);
    const rank = this.origin.length;
    if (this.shape.length !== rank) throw invalidArgument('shape', `${rank} numbers, as the origin has`, shape);
    if (this.stride.length !== rank) throw invalidArgument('stride', `${rank} numbers, as the origin has`, stride);
    for (let dim = 0; dim < rank; dim++) {
      if (this.origin[dim] < 0) throw misfit(`origin ${describeValue(this.origin)} must not be negative`);
      if (this.shape[dim] < 0) throw misfit(`shape ${describeValue(this.shape)} must not be negative`);
      if (this.stride[dim] < 1) throw misfit(`stride ${describeValue(this.stride)} must be 1 or more`);
    }
  }

  /**
   * Parses a spec: for each dimension `:`, `k`, `a:b` or `a:b:stride`, counted from 0 with `b` included.
   * @param lengths - the array's shape, which `:` needs
   */
  static parse(spec: string, lengths?: readonly number[]): Section {
    const text = spec.trim().replace(/^\((.*)\)$/s, '$1');
    const parts = text.trim() === '' ? [] : text.split(',');
    if (lengths && parts.length !== lengths.length) {
      throw misfit(
        `section ${describeValue(spec)} has ${parts.length} dimensions, but the array has ${lengths.length}`,
      );
    }
    const ranges = parts.map((part, dim) => parseRange(part.trim(), lengths?.[dim]));
    return new Section(
      ranges.map((range) => range.first),
      ranges.map((range) => range.length),
      ranges.map((range) => range.stride),
    );
  }

  /**
   * Completes any form of section against an array's shape, and checks that it fits.
   * @param limits - how far each dimension may be reached, where that is past its length
   * @param explain - gives words to add to the error for a dimension whose limit is passed
   */
  static resolve(
    section: SectionLike | undefined,
    lengths: readonly number[],
    limits = lengths,
    explain?: (dim: number) => string,
  ): Section {
    const resolved = typeof section === 'string' ? Section.parse(section, lengths) : complete(section ?? {}, lengths);
    const { origin, shape, stride } = resolved;
    for (let dim = 0; dim < limits.length; dim++) {
      const end = shape[dim] === 0 ? origin[dim] : origin[dim] + (shape[dim] - 1) * stride[dim] + 1;
      if (end > limits[dim]) {
        throw misfit(
          `section ${resolved} reaches past shape ${describeValue(lengths)} in dimension ${dim}${explain?.(dim) ?? ''}`,
        );
      }
    }
    return resolved;
  }

  /** How many dimensions it has. */
  get rank(): number {
    return this.shape.length;
  }

  /** How many elements the section takes. */
  get size(): number {
    return sizeOf(this.shape);
  }

  /** The indexes of each dimension. */
  get ranges(): Range[] {
    return this.shape.map((length, dim) => rangeOf(this.origin[dim], length, this.stride[dim]));
  }

  /** The section as a spec. */
  toString(): string {
    return this.ranges.map(({ first, last, stride }) => `${first}:${last}${stride > 1 ? `:${stride}` : ''}`).join(',');
  }
}

function rangeOf(first: number, length: number, stride: number): Range {
  return { first, last: first + (length - 1) * stride, stride, length };
}

/** Parses one dimension of a spec; `length` is what `:` stands for. */
export function parseRange(text: string, length: number | undefined): Range {
  if (text === ':') {
    if (length === undefined) throw new NetcdfError('INVALID_ARGUMENT', '":" needs the shape of an array');
    return rangeOf(0, length, 1);
  }
  const match = RANGE_SPEC.exec(text);
  if (!match) {
    throw new NetcdfError('SYNTAX', `${describeValue(text)} is not a range: expected ":", "k", "a:b" or "a:b:stride"`);
  }
  const [first, last, stride] = [match[1], match[2] ?? match[1], match[3] ?? 1].map(Number);
  if (first < 0 || last < first || stride < 1 || !Number.isSafeInteger(last + stride)) {
    throw misfit(`range ${describeValue(text)} needs 0 <= first <= last and a stride of 1 or more`);
  }
  return rangeOf(first, 1 + Math.floor((last - first) / stride), stride);
}

function complete(init: SectionInit, lengths: readonly number[]): Section {
  const isInit = typeof init === 'object' && !Array.isArray(init);
  if (!isInit || Object.keys(init).some((key) => key !== 'origin' && key !== 'shape' && key !== 'stride')) {
    throw invalidArgument('section', 'a spec or { origin, shape, stride }', isInit ? Object.keys(init) : init);
  }
  const { origin = [...lengths].fill(0), stride } = init;
  for (const [name, list] of [
    ['origin', origin],
    ['shape', init.shape],
    ['stride', stride],
  ] as const) {
    if (list !== undefined && list?.length !== lengths.length) {
      throw invalidArgument(name, `an array of ${lengths.length} numbers`, list);
    }
  }
  const toTheEnd = (length: number, dim: number) =>
    Math.max(0, Math.ceil((length - origin[dim]) / (stride?.[dim] || 1)));
  return new Section(origin, init.shape ?? lengths.map(toTheEnd), stride);
}

function misfit(reason: string): NetcdfError {
  return new NetcdfError('INVALID_RANGE', reason);
}
