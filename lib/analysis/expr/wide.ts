import { ComputedArray } from '../../array/computed/computed-array.js';
import { inBlocks } from '../../array/computed/fill.js';
import { HOST_IS_BIG_ENDIAN } from '../../array/gather.js';
import { gatherFrom } from '../../array/read-steps.js';
import { allocate } from '../../array/storage.js';
import type { Spanning } from '../../labelled/masked-array.js';
import { apply, constant, input, type Operation, type Term } from './formula.js';

/** A whole number of 64 bits, which one double cannot hold, as the exact sum of two. `high` is a multiple of 2^32. */
export interface Wide {
  readonly high: Term;
  readonly low: Term;
}

const WORD = 2 ** 32;

/** The values of an array of `int64` or `uint64`. */
export function wideInput(array: Spanning): Wide {
  const low = input({ dimensions: array.dimensions, values: lowWords(array) });
  // The nearest double is off by far less than a word, and it tells which values are missing.
  const words = apply('rint', apply('divide', apply('subtract', input(array), low), constant(WORD)));
  return { high: apply('multiply', words, constant(WORD)), low };
}

/** A whole number as it was written. */
export function wideConstant(value: bigint): Wide {
  const low = BigInt.asUintN(32, value);
  return { high: constant(Number(value - low)), low: constant(Number(low)) };
}

/** The same form for a term that is exact as it is. */
export function widened(term: Term): Wide {
  const low = apply('modulo', term, constant(WORD));
  return { high: apply('subtract', term, low), low };
}

/** The nearest double. */
export function narrowed({ high, low }: Wide): Term {
  return apply('add', high, low);
}

/** A sum or a difference. */
export function wideSum(operation: 'add' | 'subtract', a: Wide, b: Wide): Wide {
  return { high: apply(operation, a.high, b.high), low: apply(operation, a.low, b.low) };
}

/** The remainder of a division by a number that a double holds. */
export function wideModulo({ high, low }: Wide, divisor: Term): Term {
  return apply('modulo', apply('add', apply('modulo', high, divisor), low), divisor);
}

/** An operation on the bits. */
export function wideBits(operation: Operation, first: Wide, second: Wide): Wide {
  const [a, b] = [first, second].map(({ high, low }) => {
    const carried = widened(low);
    return { words: apply('divide', apply('add', high, carried.high), constant(WORD)), low: carried.low };
  });
  const high = apply('multiply', apply(operation, a.words, b.words), constant(WORD));
  return { high, low: apply(operation, a.low, b.low) };
}

function lowWords({ values }: Spanning): ComputedArray {
  const fill = inBlocks(function* ({ selection, into }) {
    const whole = allocate(values.dtype as 'int64', into.length);
    yield* gatherFrom(values, { selection, into: whole });
    const words = new Uint32Array(whole.buffer, whole.byteOffset, 2 * whole.length);
    for (let n = 0; n < whole.length; n++) into[n] = words[2 * n + Number(HOST_IS_BIG_ENDIAN)];
  });
  return new ComputedArray({ dtype: 'float64', shape: values.shape, source: values, fill });
}
