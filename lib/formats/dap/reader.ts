import { elementSize, type Storage } from '../../array/dtype.js';
import { MultiArrayImpl } from '../../array/index.js';
import { rowMajorBoxes } from '../../array/indexing/boxes.js';
import { Section } from '../../array/indexing/section.js';
import { wholeSelection } from '../../array/indexing/selection.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { allocate, partOf, restorePart } from '../../array/storage.js';
import { forEachConcurrently } from '../../concurrency.js';
import { describeValue, NetcdfError } from '../../errors.js';
import type { AtomicType } from '../../model/types.js';
import { pause, run, type Steps } from '../../steps.js';
import type { SectionReader } from '../../stores/section-store.js';
import { printProjection, within } from './constraint.js';
import { type Column, parseData } from './data.js';
import { dotted, type Leaf } from './leaves.js';
import type { DapServer } from './server.js';
import { type Declaration, shapeOf } from './types.js';

/** Servers refuse large responses, and a retry should repeat little. */
const MAX_REQUEST_BYTES = 2 ** 24;
const PARALLEL_REQUESTS = 4;

/** Fetches and splits a data response. */
export async function fetchColumns(server: DapServer, projection: string, signal?: AbortSignal): Promise<Column[]> {
  return run(parseData(await server.request('dods', projection, signal)), signal);
}

/** Fetches the values at the end of a path, whose extents say which. */
async function fetchColumn(server: DapServer, path: readonly Declaration[], signal?: AbortSignal): Promise<Column> {
  const column = columnFinder(await fetchColumns(server, printProjection(path), signal))(path);
  if (column && column.path.at(-1)?.kind === path.at(-1)?.kind) return column;
  throw missingFromResponse(path);
}

/** Finds the column of a path. A grid's array comes back in a grid, in a structure, or alone. */
export function columnFinder(columns: readonly Column[]): (path: readonly Declaration[]) => Column | undefined {
  const byName = new Map(columns.toReversed().map((column) => [dotted(column.path), column]));
  return (path) => byName.get(dotted(path)) ?? byName.get(path[path.length - 1].name);
}

/** The error for a response that lacks a variable. */
export function missingFromResponse(path: readonly Declaration[]): NetcdfError {
  const what = `${path.at(-1)?.kind} "${dotted(path)}"`;
  return new NetcdfError('CORRUPT', `the data response lacks the ${what} that was asked for`);
}

/** Reads the sections of one variable that lies in no sequence. */
export class LeafReader implements SectionReader {
  readonly #server: DapServer;
  readonly #path: readonly Declaration[];
  readonly #dtype: AtomicType;
  readonly #shape: readonly number[];

  /** @param shape - the variable's: the extents of the path, and the length of `char` strings */
  constructor(server: DapServer, { path }: Leaf, dtype: AtomicType, shape: readonly number[]) {
    this.#server = server;
    this.#path = path;
    this.#dtype = dtype;
    this.#shape = shape;
  }

  readSync(): never {
    throw this.#server.asyncOnly();
  }

  async read(section: Section, signal?: AbortSignal): Promise<MultiArrayImpl> {
    const limit = MAX_REQUEST_BYTES / (this.#dtype === 'char' ? 1 : Math.max(4, elementSize(this.#dtype)));
    if (section.size <= limit) return this.#readBox(section, signal);
    const result = new MultiArrayImpl(section.shape, allocate(this.#dtype, section.size), this.#dtype);
    await forEachConcurrently(rowMajorBoxes(section.shape, limit), PARALLEL_REQUESTS, async ({ origin, shape }) => {
      const start = origin.map((index, dim) => section.origin[dim] + index * section.stride[dim]);
      const box = await this.#readBox(new Section(start, shape, section.stride), signal);
      const first = origin.reduce((offset, index, dim) => offset * section.shape[dim] + index, 0);
      const into = partOf(result.storage, first, box.size);
      await box.gather({ selection: wholeSelection(box.shape), into }, signal);
      restorePart(result.storage, first, into);
    });
    return result;
  }

  async #readBox({ origin, shape, stride }: Section, signal?: AbortSignal): Promise<MultiArrayImpl> {
    let dim = 0;
    const path = this.#path.map((declaration) => ({
      ...declaration,
      extents: declaration.extents.map((extent) => within(extent, origin[dim], stride[dim], shape[dim++])),
    }));
    const column = await fetchColumn(this.#server, path, signal);
    const [asked, sent] = [path, column.path].map((steps) => steps.flatMap(shapeOf));
    // Some servers drop the dimensions that have one index left.
    const squeezed = (lengths: number[]) => String(lengths.filter((length) => length !== 1));
    if (squeezed(asked) !== squeezed(sent)) {
      throw new NetcdfError('CORRUPT', `the server sent shape ${describeValue(sent)} for ${describeValue(asked)}`);
    }
    if (this.#dtype !== 'char') return run(arrayOf(column, this.#dtype, shape), signal);
    const whole = await run(arrayOf(column, this.#dtype, [...asked, this.#shape[dim]]), signal);
    const onlyLast = (list: readonly number[], others: number) => list.map((n, at) => (at < dim ? others : n));
    return whole.readSync({ origin: onlyLast(origin, 0), shape, stride: onlyLast(stride, 1) });
  }
}

/** The values of a column, which must be as many as the shape has. */
export function* arrayOf(column: Column, dtype: AtomicType, shape: readonly number[]): Steps<MultiArrayImpl> {
  const isChar = dtype === 'char';
  const expected = sizeOf(isChar ? shape.slice(0, -1) : shape);
  if (column.size !== expected) {
    throw new NetcdfError('IO', `the server now has ${column.size} values in place of ${expected}; open it again`);
  }
  const values = yield* column.values(isChar);
  const storage = isChar ? yield* padded(values as Uint8Array[], shape[shape.length - 1]) : signed(values, dtype);
  return new MultiArrayImpl(shape, storage, dtype);
}

function signed(values: Storage, dtype: AtomicType): Storage {
  if (dtype !== 'int8' || !(values instanceof Uint8Array)) return values;
  return new Int8Array(values.buffer, values.byteOffset, values.length);
}

function* padded(strings: readonly Uint8Array[], width: number): Steps<Uint8Array> {
  const chars = (allocate('char', strings.length * width) as Uint8Array).fill(0);
  for (const [n, sent] of strings.entries()) {
    // THREDDS takes stored bytes for Latin-1, and some of its versions send them as UTF-8.
    const text = sent.length > width ? Buffer.from(sent).toString().replace(/\0+$/, '') : undefined;
    if (text !== undefined && (text.length > width || /[^\0-\xff]/.test(text))) {
      throw new NetcdfError('CORRUPT', `the server sent a string of ${sent.length} bytes, and declares ${width}`);
    }
    chars.set(text === undefined ? sent : Buffer.from(text, 'latin1'), n * width);
    if (n % 1024 === 0) yield* pause();
  }
  return chars;
}
