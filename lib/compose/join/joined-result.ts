import type { Storage, TypedStorage } from '../../array/dtype.js';
import { HOST_IS_BIG_ENDIAN, runJob, scatterDense, scatterJob } from '../../array/gather.js';
import type { Axis, Selection } from '../../array/indexing/selection.js';
import { layoutOf, rowMajorStrides } from '../../array/layout.js';
import { SpareBuffers } from '../../array/spare-buffers.js';
import { isTypedStorage, partOf, restorePart, typedDType } from '../../array/storage.js';
import type { ReadRequest, Unpacking } from '../../array/transfer.js';
import { type Steps, step } from '../../steps.js';
import type { Part, Split } from './split.js';

/** Up to this many values are moved sooner than they are handed to another thread. */
const FEW_VALUES = 2 ** 16;

/** The result of a read that runs through many files. A part is gathered straight into it if it is one run there. */
export class JoinedResult {
  readonly unpacking: Unpacking | undefined;
  readonly #into: Storage;
  readonly #shape: Split['shape'];
  /** Stages that earlier parts are done with. */
  readonly #spares = new SpareBuffers();

  constructor({ into, unpacking }: Omit<ReadRequest, 'selection'>, shape: Split['shape']) {
    this.unpacking = unpacking;
    this.#into = into;
    this.#shape = shape;
  }

  /**
   * Has `read` give the values of a part, and puts them in their places.
   * @param size - how many values it gives. If they are fewer than the part has, they are repeated for each step
   */
  *fill(part: Part, size: number, read: (into: Storage) => Steps): Steps {
    const result = this.#into;
    const [before, , after] = this.#shape;
    const isRepeated = size < before * part.count * after;
    if (before === 1 && typeof part.places === 'number' && !isRepeated) {
      const into = partOf(result, part.places * after, size);
      yield* read(into);
      restorePart(result, part.places * after, into);
      return;
    }
    const from = this.#spares.takeStorage(isTypedStorage(result) ? typedDType(result) : 'object', size);
    yield* read(from);
    for (const place of placesOf(part, this.#shape, isRepeated)) yield* this.#scatter(from, place);
    this.#spares.giveStorage(from);
  }

  /** Moves values from a stage to their place. An awaited read leaves that to other threads, as there may be very many. */
  #scatter(from: Storage, selection: Selection): Steps {
    const [into, shape] = [this.#into, this.#shape];
    const dtype = isTypedStorage(into) ? typedDType(into) : 'object';
    const now = () => scatterDense({ dtype, shape, storage: into }, { selection, from });
    return step(now, async (signal) => {
      if (!isTypedStorage(into) || from.length <= FEW_VALUES) return now();
      const layout = layoutOf(selection, 0, rowMajorStrides(shape, into.BYTES_PER_ELEMENT));
      const encoding = { dtype: typedDType(into), bigEndian: HOST_IS_BIG_ENDIAN };
      await runJob(scatterJob({ data: into, encoding, layout }, from as TypedStorage), signal);
    });
  }
}

/** Where a part's values go in the result: one selection, or one for each time that they are repeated. */
function placesOf({ places, count }: Part, [before, , after]: Split['shape'], isRepeated: boolean): Selection[] {
  const around = (start: number, axis: Axis): Selection => ({
    origin: [0, start, 0],
    axes: [{ length: before, dim: 0, step: 1 }, axis, { length: after, dim: 2, step: 1 }],
  });
  if (isRepeated) {
    const placeOf = (n: number) => (typeof places === 'number' ? places + n : places[n]);
    return Array.from({ length: count }, (_, n) => around(placeOf(n), { length: 1, dim: 1, step: 1 }));
  }
  if (typeof places === 'number') return [around(places, { length: count, dim: 1, step: 1 })];
  return [around(0, { length: count, dims: [1], moves: places })];
}
