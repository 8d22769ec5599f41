import { type ErrorContext, inContext, invalidArgument } from '../errors.js';
import { pause, run, type Step } from '../steps.js';
import type { DType, Storage, Value } from './dtype.js';
import type { PlacedValues } from './gather.js';
import type { Tile } from './indexing/boxes.js';
import { type Selection, selectionShape, selectionSize } from './indexing/selection.js';
import { checkIndex, type Index } from './indexing/shape.js';
import { bindMap, type IndexMap } from './maps/index-map.js';
import type { Mapping } from './maps/mapping.js';
import { MultiArray } from './multi-array.js';
import type { ElementOf } from './static-types.js';
import { partOf, restorePart } from './storage.js';
import type { ReadRequest, WriteRequest } from './transfer.js';

/** A selection of the array behind a view, and the run of the request's elements that it covers. */
interface Piece {
  readonly selection: Selection;
  readonly start: number;
  readonly size: number;
}

/** A view of another array through an `IndexMap`. It holds no values: reads and writes reach the array behind it. */
export class MultiArrayProxy<S extends Storage = Storage> extends MultiArray<S> {
  readonly #delegate: MultiArray;
  readonly #map: IndexMap;
  #bound: { readonly lengths: readonly number[]; readonly mapping: Mapping };

  constructor(delegate: MultiArray<S>, map: IndexMap) {
    super();
    if (!(delegate instanceof MultiArray)) throw invalidArgument('delegate', 'a MultiArray', delegate);
    this.#delegate = delegate;
    this.#map = map;
    this.#bound = this.#bind();
  }

  get dtype(): DType {
    return this.#delegate.dtype;
  }

  get shape(): readonly number[] {
    return this.#mapping.shape;
  }

  override get isUnlimited(): boolean {
    return this.#delegate.isUnlimited;
  }

  get<Assumed extends Value = number>(index: Index): ElementOf<S, Assumed>;
  get(index: Index): Value {
    return this.#delegate.get(this.#backingIndex(index));
  }

  set(index: Index, value: Value): void {
    this.#delegate.set(this.#backingIndex(index), value);
  }

  /** @internal */
  override get errorContext(): ErrorContext {
    return this.#delegate.errorContext;
  }

  /** @internal */
  override gatherSync(request: ReadRequest): void {
    for (const piece of this.#pieces(request.selection)) {
      if ('run' in piece) continue;
      const into = partOf(request.into, piece.start, piece.size);
      this.#delegate.gatherSync({ selection: piece.selection, into, unpacking: request.unpacking });
      restorePart(request.into, piece.start, into);
    }
  }

  /** @internal */
  override gather(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    return this.#forEachPiece(request.selection, signal, async ({ selection, start, size }) => {
      const into = partOf(request.into, start, size);
      await this.#delegate.gather({ selection, into, unpacking: request.unpacking }, signal);
      restorePart(request.into, start, into);
    });
  }

  /** @internal */
  override scatterSync(request: WriteRequest): void {
    for (const piece of this.#pieces(request.selection)) {
      if ('run' in piece) continue;
      const { selection, start, size } = piece;
      this.#delegate.scatterSync({ ...request, selection, from: partOf(request.from, start, size) });
    }
  }

  /** @internal */
  override scatter(request: WriteRequest, signal?: AbortSignal): Promise<void> {
    return this.#forEachPiece(request.selection, signal, ({ selection, start, size }) =>
      this.#delegate.scatter({ ...request, selection, from: partOf(request.from, start, size) }, signal),
    );
  }

  /** @internal */
  override tilesOf(selection: Selection): Tile[] | undefined {
    const backing = this.#withSameAxes(selection);
    return backing && this.#delegate.tilesOf(backing);
  }

  /** @internal */
  override followWrite(write: () => Promise<void>): Promise<void> {
    return this.#delegate.followWrite(write);
  }

  /** @internal */
  override placedValues(selection: Selection): PlacedValues | undefined {
    const backing = this.#withSameAxes(selection);
    return backing && this.#delegate.placedValues(backing);
  }

  /** @internal */
  override behind(selection: Selection): { array: MultiArray; selection: Selection } {
    const backing = this.#withSameAxes(selection);
    return backing ? this.#delegate.behind(backing) : super.behind(selection);
  }

  /** The selection in the delegate's terms, if it is one selection of the same shape there. */
  #withSameAxes(selection: Selection): Selection | undefined {
    for (const first of this.#mapping.pull(selection)) {
      if ('axes' in first)
        return String(selectionShape(first)) === String(selectionShape(selection)) ? first : undefined;
    }
    return undefined;
  }

  /** The mapping for the delegate's present shape, which changes when a record dimension grows. */
  get #mapping(): Mapping {
    if (this.#bound.lengths !== this.#delegate.shape) this.#bound = this.#bind();
    return this.#bound.mapping;
  }

  #bind() {
    const lengths = this.#delegate.shape;
    try {
      return { lengths, mapping: bindMap(this.#map, lengths) };
    } catch (error) {
      throw inContext(error, this.errorContext);
    }
  }

  #backingIndex(index: Index): Index {
    const mapping = this.#mapping;
    try {
      checkIndex(index, mapping.shape);
      return mapping.index(mapping.shape.map((_, dim) => index[dim]));
    } catch (error) {
      throw inContext(error, this.errorContext);
    }
  }

  /** The selection in the delegate's terms, with the pauses of its mapping. */
  *#pieces(whole: Selection): Generator<Piece | Step<unknown>> {
    let start = 0;
    for (const item of this.#mapping.pull(whole)) {
      if ('axes' in item) {
        const size = selectionSize(item);
        yield { selection: item, start, size };
        start += size;
      } else yield item;
    }
  }

  async #forEachPiece(whole: Selection, signal: AbortSignal | undefined, move: (piece: Piece) => Promise<void>) {
    for (const piece of this.#pieces(whole)) {
      if ('run' in piece) await run(pause(), signal);
      else await move(piece);
    }
  }
}
