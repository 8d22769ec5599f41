import type { Value } from '../../array/dtype.js';
import type { ReadRequest } from '../../array/transfer.js';
import type { StorageInfo, VariableStore } from '../../stores/store.js';

/** Serves an array from a store that has its dimensions in another order. The gather transposes as it copies. */
export class PermutedStore implements VariableStore {
  readonly unpacks: boolean | undefined;
  readonly storedType: VariableStore['storedType'];
  readonly info: StorageInfo | undefined;
  readonly #stored: Required<Pick<VariableStore, 'get'>> & VariableStore;
  readonly #order: readonly number[];

  /** @param order - the array's dimension for each one of the store */
  constructor(stored: Required<Pick<VariableStore, 'get'>> & VariableStore, order: readonly number[]) {
    this.unpacks = stored.unpacks;
    this.storedType = stored.storedType;
    this.info = stored.info;
    this.#stored = stored;
    this.#order = order;
  }

  readSync(request: ReadRequest): void {
    this.#stored.readSync(this.#permuted(request));
  }

  read(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    return this.#stored.read(this.#permuted(request), signal);
  }

  get(index: readonly number[]): Value {
    return this.#stored.get(this.#order.map((dim) => index[dim]));
  }

  #permuted(request: ReadRequest): ReadRequest {
    const order = this.#order;
    const { origin, axes } = request.selection;
    const stored = (dim: number) => order.indexOf(dim);
    const moved = axes.map((axis) =>
      'step' in axis ? { ...axis, dim: stored(axis.dim) } : { ...axis, dims: axis.dims.map(stored) },
    );
    return { ...request, selection: { origin: order.map((dim) => origin[dim]), axes: moved } };
  }
}
