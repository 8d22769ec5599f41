import { convertValues } from '../../array/convert.js';
import { type DType, isNumeric, type Storage } from '../../array/dtype.js';
import { MultiArrayImpl } from '../../array/index.js';
import { numbersOf, valuesOf } from '../../array/read-steps.js';
import type { ReadRequest } from '../../array/transfer.js';
import { NetcdfError } from '../../errors.js';
import type { Dimension } from '../../model/dimension.js';
import type { Variable } from '../../model/variable.js';
import { run, runSync, type Steps } from '../../steps.js';
import type { VariableStore } from '../../stores/store.js';
import { DatasetVariable } from '../dataset-variable.js';
import type { ComputedValues } from './convention.js';

/** They are all held in memory. */
const MAX_COMPUTED = 2 ** 28;

/** Serves the values that a convention works out. They are worked out again when the file has grown. */
export class ComputedStore implements VariableStore {
  readonly dtype: DType;
  #values: MultiArrayImpl | undefined;

  constructor(
    private readonly recipe: ComputedValues,
    private readonly dimensions: readonly Dimension[],
    private readonly warn: (message: string) => void,
  ) {
    this.dtype = recipe.dtype ?? 'float64';
  }

  readSync(request: ReadRequest): void {
    runSync(this.#computed()).gatherSync(request);
  }

  async read(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    await (await run(this.#computed(), signal)).gather(request, signal);
  }

  *#computed(): Steps<MultiArrayImpl> {
    const shape = this.dimensions.map(({ length }) => length);
    if (this.#values?.shape.every((length, dim) => length === shape[dim])) return this.#values;
    const size = shape.reduce((product, length) => product * length, 1);
    if (size > MAX_COMPUTED) {
      throw new NetcdfError('TOO_LARGE', `a convention works out at most ${MAX_COMPUTED} values, and it has ${size}`);
    }
    const inputs: Storage[] = [];
    for (const variable of this.recipe.from ?? []) inputs.push(yield* this.#input(variable));
    const values = this.recipe.compute(inputs);
    if (values?.length !== size) {
      throw new NetcdfError('INVALID_ARGUMENT', `a convention computed ${values?.length} values for its ${size}`);
    }
    this.#values = new MultiArrayImpl(shape, convertValues(values as Storage, this.dtype), this.dtype);
    return this.#values;
  }

  #input(variable: Variable): Steps<Storage> {
    if (!isNumeric(variable.dtype)) return valuesOf(variable);
    const warn = (message: string) => this.warn(`variable "${variable.fullName}": ${message}`);
    return numbersOf(new DatasetVariable(variable, { defaultFill: true, warn }));
  }
}
