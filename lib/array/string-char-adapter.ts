import { type ErrorContext, invalidArgument } from '../errors.js';
import { convertValue } from './convert.js';
import type { Value } from './dtype.js';
import { type Selection, selectionSize } from './indexing/selection.js';
import { checkIndex, type Index } from './indexing/shape.js';
import { MultiArray } from './multi-array.js';
import { allocate } from './storage.js';
import { decodeText } from './text.js';
import type { ReadRequest, WriteRequest } from './transfer.js';

/** Shows a `char` array as strings, one for each row of its last dimension. */
export class StringCharAdapter extends MultiArray {
  readonly dtype = 'string';
  readonly #chars: MultiArray;
  readonly #fill: number;
  #shapes?: { readonly chars: readonly number[]; readonly strings: readonly number[] };

  /** @param fillChar - ends a string that is read, and pads one that is written; NUL by default */
  constructor(chars: MultiArray, fillChar: string | number = 0) {
    super();
    if (!(chars instanceof MultiArray) || chars.dtype !== 'char' || chars.isScalar) {
      throw invalidArgument('chars', 'a char array of rank 1 or more', chars?.dtype ?? chars);
    }
    this.#chars = chars;
    this.#fill = convertValue(fillChar, 'char') as number;
  }

  get shape(): readonly number[] {
    const chars = this.#chars.shape;
    if (this.#shapes?.chars !== chars) this.#shapes = { chars, strings: Object.freeze(chars.slice(0, -1)) };
    return this.#shapes.strings;
  }

  /** The character that ends and pads a string. */
  get fillChar(): string {
    return String.fromCharCode(this.#fill);
  }

  override get isUnlimited(): boolean {
    return this.#chars.isUnlimited;
  }

  /** The row's text, up to the first `fillChar`. */
  get(index: Index): string {
    checkIndex(index, this.shape);
    const into = [''];
    this.gatherSync({ selection: this.#element(index), into });
    return into[0];
  }

  /** Pads a short string; a long one is cut after the last whole character that fits, as in netCDF-Java. */
  set(index: Index, value: Value): void {
    checkIndex(index, this.writeLimits);
    this.scatterSync({ selection: this.#element(index), from: [value] });
  }

  /** @internal */
  override get errorContext(): ErrorContext {
    return this.#chars.errorContext;
  }

  /** @internal */
  override get writeLimits(): readonly number[] {
    return this.#chars.writeLimits.slice(0, -1);
  }

  /** @internal */
  override gatherSync(request: ReadRequest): void {
    const rows = this.#rowsOf(request.selection);
    if (rows.into.length > 0) this.#chars.gatherSync(rows);
    this.#decode(rows.into, request);
  }

  /** @internal */
  override async gather(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    const rows = this.#rowsOf(request.selection);
    if (rows.into.length > 0) await this.#chars.gather(rows, signal);
    this.#decode(rows.into, request);
  }

  /** @internal */
  override scatterSync({ selection, from }: WriteRequest): void {
    const { selection: rows, into: bytes } = this.#rowsOf(selection);
    const encoder = new TextEncoder();
    const width = this.#width;
    bytes.fill(this.#fill);
    for (let row = 0; row * width < bytes.length; row++) {
      encoder.encodeInto(convertValue(from[row], 'string') as string, bytes.subarray(row * width, (row + 1) * width));
    }
    if (bytes.length > 0) this.#chars.scatterSync({ selection: rows, from: bytes });
  }

  get #width(): number {
    return this.#chars.shape[this.rank];
  }

  #element(index: Index): Selection {
    return { origin: this.shape.map((_, dim) => index[dim]), axes: [] };
  }

  #rowsOf({ origin, axes }: Selection): { selection: Selection; into: Uint8Array } {
    const selection = { origin: [...origin, 0], axes: [...axes, { length: this.#width, dim: this.rank, step: 1 }] };
    return { selection, into: allocate('char', selectionSize(selection)) as Uint8Array };
  }

  #decode(bytes: Uint8Array, { selection, into }: ReadRequest): void {
    const width = this.#width;
    for (let row = 0, count = selectionSize(selection); row < count; row++) {
      const chars = bytes.subarray(row * width, (row + 1) * width);
      const end = chars.indexOf(this.#fill);
      into[row] = decodeText(end < 0 ? chars : chars.subarray(0, end));
    }
  }
}
