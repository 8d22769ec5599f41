import { KeptBox, wholeBox } from '../../array/computed/kept-box.js';
import { convertValues } from '../../array/convert.js';
import { isNumeric, type Storage } from '../../array/dtype.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { numbersOf, valuesOf } from '../../array/read-steps.js';
import { NetcdfError } from '../../errors.js';
import type { Dimension } from '../../model/dimension.js';
import type { Variable } from '../../model/variable.js';
import type { Steps } from '../../steps.js';
import { ComputedStore } from '../../stores/computed-store.js';
import type { VariableStore } from '../../stores/store.js';
import { DatasetVariable } from '../dataset-variable.js';
import type { ComputedValues } from './convention.js';

/** They are all held in memory. */
const MAX_COMPUTED = 2 ** 28;

/** Serves the values that a convention works out. They are worked out again when the file has grown. */
export function conventionStore(
  recipe: ComputedValues,
  dimensions: readonly Dimension[],
  warn: (message: string) => void,
): VariableStore {
  const whole = () => wholeBox(dimensions.map(({ length }) => length));
  return new ComputedStore(
    new KeptBox(computedType(recipe), whole, ({ shape }) => compute(recipe, sizeOf(shape), warn)).fill,
  );
}

/** The type of the values that a convention works out. */
export function computedType({ dtype = 'float64' }: ComputedValues): NonNullable<ComputedValues['dtype']> {
  return dtype;
}

function* compute(recipe: ComputedValues, size: number, warn: (message: string) => void): Steps<Storage> {
  if (size > MAX_COMPUTED) {
    throw new NetcdfError('TOO_LARGE', `a convention works out at most ${MAX_COMPUTED} values, and it has ${size}`);
  }
  const inputs: Storage[] = [];
  for (const variable of recipe.from ?? []) inputs.push(yield* inputFrom(variable, warn));
  const values = recipe.compute(inputs);
  if (values?.length !== size) {
    throw new NetcdfError('INVALID_ARGUMENT', `a convention computed ${values?.length} values for its ${size}`);
  }
  return convertValues(values as Storage, computedType(recipe));
}

function inputFrom(variable: Variable, warnOfFile: (message: string) => void): Steps<Storage> {
  if (!isNumeric(variable.dtype)) return valuesOf(variable);
  const warn = (message: string) => warnOfFile(`variable "${variable.fullName}": ${message}`);
  return numbersOf(new DatasetVariable(variable, { defaultFill: true, warn }));
}
