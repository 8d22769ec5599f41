import { type DType, isFloat, isNumeric, type Storage, type Value } from '../array/dtype.js';
import { MultiArray, MultiArrayImpl } from '../array/index.js';
import type { Index } from '../array/indexing/shape.js';
import { valuesOf } from '../array/read-steps.js';
import { dtypeWhenStored } from '../array/storage.js';
import type { ReadRequest } from '../array/transfer.js';
import { type ErrorContext, NetcdfError } from '../errors.js';
import { run, runSync, type Steps } from '../steps.js';

/** An array that is worked out whole when it is first read, and then kept. */
export class LazyArray extends MultiArray {
  #values?: MultiArrayImpl;

  constructor(
    readonly dtype: DType,
    readonly shape: readonly number[],
    private readonly work: () => Steps<Storage>,
    private readonly context: ErrorContext = {},
  ) {
    super();
  }

  override get errorContext(): ErrorContext {
    return this.context;
  }

  get(index: Index): Value {
    return runSync(this.#loaded()).get(index);
  }

  set(): void {
    throw new NetcdfError('READ_ONLY', 'values that are worked out cannot be written', this.context);
  }

  override gatherSync(request: ReadRequest): void {
    runSync(this.#loaded()).gatherSync(request);
  }

  override async gather(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    await (await run(this.#loaded(), signal)).gather(request, signal);
  }

  *#loaded(): Steps<MultiArrayImpl> {
    this.#values ??= new MultiArrayImpl(this.shape, yield* this.work(), this.dtype);
    return this.#values;
  }
}

/** A small array that is read once and kept. Integers are kept as doubles too, in which form missing ones are NaN. */
export class KeptArray extends LazyArray {
  readonly #doubles?: LazyArray;

  constructor(source: MultiArray) {
    const { dtype, shape, errorContext } = source;
    super(dtype, shape, () => valuesOf(source), errorContext);
    if (isNumeric(dtype) && !isFloat(dtype))
      this.#doubles = new LazyArray('float64', shape, () => valuesOf(source, 'float64'), errorContext);
  }

  override gatherSync(request: ReadRequest): void {
    if (this.#doubles && this.#wantsFloats(request)) this.#doubles.gatherSync(request);
    else super.gatherSync(request);
  }

  override gather(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    return this.#doubles && this.#wantsFloats(request)
      ? this.#doubles.gather(request, signal)
      : super.gather(request, signal);
  }

  #wantsFloats({ into }: ReadRequest): boolean {
    return isFloat(dtypeWhenStored(this.dtype, into));
  }
}
