import { describeValue, invalidArgument, NetcdfError } from '../../errors.js';

/** A position in an array: a number for each dimension. */
export type Index = readonly number[];

/** How many elements an array of this shape has. */
export function sizeOf(shape: readonly number[]): number {
  let size = 1;
  for (const length of shape) size *= length;
  return size;
}

/** An ordinary copy of a caller's list of whole numbers. */
export function checkIntegers(name: string, list: unknown): number[] {
  if (Array.isArray(list) || ArrayBuffer.isView(list)) {
    const copy = [...(list as Iterable<unknown>)];
    if (copy.every(Number.isSafeInteger)) return copy as number[];
  }
  throw invalidArgument(name, 'an array of whole numbers', list);
}

/** A frozen copy of a caller's shape. */
export function checkShape(shape: unknown): readonly number[] {
  const lengths = checkIntegers('shape', shape);
  if (lengths.some((length) => length < 0)) throw invalidArgument('shape', 'lengths of 0 or more', shape);
  return Object.freeze(lengths);
}

/** Throws unless the index lies inside the shape. As in netCDF-Java, numbers past the rank are ignored. */
export function checkIndex(index: Index, shape: readonly number[]): void {
  for (let dim = 0; dim < shape.length; dim++) {
    const at = index?.[dim];
    if (!(at >= 0 && at < shape[dim] && Number.isInteger(at))) throw badIndex(index, shape);
  }
}

function badIndex(index: Index, shape: readonly number[]): NetcdfError {
  if (!(index?.length >= shape.length)) return invalidArgument('index', `an array of ${shape.length} numbers`, index);
  return new NetcdfError(
    'INVALID_RANGE',
    `index ${describeValue([...index])} is outside shape ${describeValue(shape)}`,
  );
}
