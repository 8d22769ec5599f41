import { describeValue, inContext, invalidArgument, NetcdfError } from '../../errors.js';
import { computedParts } from '../../labelled/computed.js';
import type { LabelledArray, SubsetParts } from '../../labelled/labelled-array.js';
import { Attribute } from '../../model/attribute.js';
import { checkOptions } from '../../options.js';
import { attributesOfPlace } from './attributes.js';
import { mappedArray } from './mapped-array.js';
import { checkNumeric } from './operand.js';
import type { MapFunction, MapOptions } from './options.js';

/** The most values in a block. They stay in the processor's cache, and a function of some weight is done in 10 ms. */
const BLOCK_LENGTH = 2 ** 16;

/** Describes the values that a user's function gives. Nothing is read. */
export function mapParts(subset: LabelledArray, work: MapFunction, options: MapOptions = {}): SubsetParts {
  try {
    checkRequest(subset, work, options);
  } catch (error) {
    throw inContext(error, subset.errorContext);
  }
  const { dtype = subset.dtype === 'float32' ? 'float32' : 'float64', name = subset.name, units } = options;
  const values = mappedArray(subset.parts.values, dtype, BLOCK_LENGTH, (into) => {
    // The function gets a copy, since it could keep or transfer storage that threads write to later.
    const block = dtype === 'float32' ? new Float32Array(into) : new Float64Array(into);
    const result = resultOf(work, block);
    if (result !== block) block.set(result);
    into.set(block);
  });
  return computedParts([subset], `map(${work.name})`, {
    name,
    values,
    attributes: [...(units === undefined ? [] : [new Attribute('units', units)]), ...attributesOfPlace([subset])],
    time: undefined,
  });
}

function checkRequest(subset: LabelledArray, work: MapFunction, options: MapOptions): void {
  if (typeof work !== 'function') throw invalidArgument('the function of map', 'a function', work);
  checkOptions(options, ['dtype', 'name', 'units']);
  if (![undefined, 'float32', 'float64'].includes(options.dtype))
    throw invalidArgument('dtype', 'float32 or float64', options.dtype);
  for (const key of ['name', 'units'] as const) {
    const text = options[key];
    if (text !== undefined && (typeof text !== 'string' || text === '')) throw invalidArgument(key, 'text', text);
  }
  checkNumeric(subset);
}

function resultOf(work: MapFunction, block: Float32Array | Float64Array): ArrayLike<number> {
  const { length } = block;
  let result: ArrayLike<number>;
  try {
    result = work(block) ?? block;
  } catch (cause) {
    const reason = `the function of map has failed: ${(cause as Error)?.message ?? cause}`;
    throw new NetcdfError('INVALID_ARGUMENT', reason, { cause });
  }
  const isList = typeof result === 'object' && typeof result[0] !== 'bigint';
  if (isList && result.length === length && block.length === length) return result;
  const given = isList && result.length >= 0 ? result.length : describeValue(result);
  const wanted = `it takes a block of values, and must change that or return as many numbers`;
  throw new NetcdfError('INVALID_ARGUMENT', `the function of map gave ${given} for ${length} values: ${wanted}`);
}
