import { convertValue } from '../array/convert.js';
import { type DType, isFloat, type Value } from '../array/dtype.js';
import { MultiArray, MultiArrayProxy } from '../array/index.js';
import { splitSelection, type Tile } from '../array/indexing/boxes.js';
import { type Axis, dimsOf, listed, type Selection, selectionSize } from '../array/indexing/selection.js';
import type { Index } from '../array/indexing/shape.js';
import { ConcreteIndexMap } from '../array/maps/index-map.js';
import type { Link } from '../array/maps/mapping.js';
import { dtypeWhenStored } from '../array/storage.js';
import type { ReadRequest } from '../array/transfer.js';
import { giveTurn, isTurnDue } from '../concurrency.js';
import { type ErrorContext, NetcdfError } from '../errors.js';

/** How many elements are masked at a time. */
const PIECE = 2 ** 19;

/** Values along named dimensions. */
export interface Spanning {
  readonly dimensions: readonly string[];
  readonly values: MultiArray;
}

/** An array with a fill in place of each element where a mask of the same shape is 0. */
export class MaskedArray extends MultiArray {
  readonly dtype: DType;
  readonly shape: readonly number[];

  /** @param floatFill - takes the fill's place when the values are read as floating-point numbers */
  constructor(
    private readonly source: MultiArray,
    private readonly mask: MultiArray,
    private readonly fill: Value,
    private readonly floatFill: Value = Number.NaN,
  ) {
    super();
    this.dtype = source.dtype;
    this.shape = source.shape;
  }

  override get errorContext(): ErrorContext {
    return this.source.errorContext;
  }

  get(index: Index): Value {
    return this.mask.get(index) ? this.source.get(index) : this.#fillFor(this.dtype);
  }

  set(): void {
    throw new NetcdfError('READ_ONLY', 'a masked selection cannot be written', this.errorContext);
  }

  override tilesOf(selection: Selection): Tile[] | undefined {
    return this.source.tilesOf(selection);
  }

  override gatherSync(request: ReadRequest): void {
    this.source.gatherSync(request);
    for (const piece of this.#pieces(request)) this.mask.gatherSync(piece);
  }

  override async gather(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    await this.source.gather(request, signal);
    for (const piece of this.#pieces(request)) {
      if (isTurnDue()) await giveTurn();
      await this.mask.gather(piece, signal);
    }
  }

  /** Yields reads of the mask, and applies each once it has been made. */
  *#pieces({ selection: whole, into }: ReadRequest): Generator<ReadRequest> {
    const fill = this.#fillFor(dtypeWhenStored(this.dtype, into));
    let start = 0;
    for (const selection of splitSelection(whole, PIECE)) {
      const inside = new Uint8Array(selectionSize(selection));
      yield { selection, into: inside };
      blank(into as Value[], start, inside, fill);
      start += inside.length;
    }
  }

  #fillFor(dtype: DType): Value {
    return convertValue(isFloat(dtype) ? this.floatFill : this.fill, dtype);
  }
}

function blank(values: Value[], start: number, inside: Uint8Array, fill: Value): void {
  for (let n = 0; n < inside.length; n++) if (inside[n] === 0) values[start + n] = fill;
}

/** A view that repeats values in memory along the dimensions that they lack. */
export function broadcast({ dimensions, values }: Spanning, names: readonly string[], shape: readonly number[]) {
  const dims = dimensions.map((name) => names.indexOf(name));
  const index = (view: readonly number[]) => dims.map((dim) => view[dim]);
  const link: Link = () => ({
    shape,
    index,
    pull: ({ origin, axes }) => [{ origin: index(origin), axes: axes.map((axis) => projected(axis, dims)) }],
  });
  return new MultiArrayProxy(values, new ConcreteIndexMap(undefined, link));
}

/** An axis with only its moves along some dimensions, which are numbered by their place in the list. */
function projected(axis: Axis, dims: readonly number[]): Axis {
  if ('step' in axis && dims.includes(axis.dim)) return { ...axis, dim: dims.indexOf(axis.dim) };
  const walked = dimsOf(axis);
  const columns = [...walked.keys()].filter((column) => dims.includes(walked[column]));
  const moves = new Float64Array(axis.length * columns.length);
  const all = columns.length > 0 ? listed(axis).moves : moves;
  for (let n = 0; n < moves.length; n++)
    moves[n] = all[Math.floor(n / columns.length) * walked.length + columns[n % columns.length]];
  return { length: axis.length, dims: columns.map((column) => dims.indexOf(walked[column])), moves };
}
