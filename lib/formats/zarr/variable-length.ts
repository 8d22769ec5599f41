// Chunks whose elements differ in length, once their compression has been undone.
import type { Value } from '../../array/dtype.js';
import { allocate } from '../../array/storage.js';
import { NetcdfError } from '../../errors.js';
import { decodeString } from '../../io/field-text.js';
import { pause, type Steps } from '../../steps.js';
import type { NumberType, VariableType } from './data-type.js';
import { elementReader, viewsOf } from './elements.js';
import { type Json, jsonText, parseJson } from './json.js';

/** The elements of one chunk, in their stored order. */
export interface Items {
  /** About how much memory it holds. */
  readonly bytes: number;
  /** A new value for the element at a place. */
  at(place: number): Value;
}

/** The most that a chunk may have, as stored or decoded. */
export const MAX_VARIABLE_CHUNK_BYTES = 2 ** 30;
const LENGTH_BYTES = 4;
const ITEMS_BETWEEN_PAUSES = 2 ** 16;

/** Finds the `count` elements in a chunk. Throws `CORRUPT` if it has not just that many. */
export function* itemsOf(type: VariableType, chunk: Uint8Array, count: number): Steps<Items> {
  if (type.kind === 'json') return yield* jsonItems(chunk, count);
  const [bytes, view] = viewsOf(chunk);
  const starts = yield* startsOf(view, count);
  const read = type.kind === 'list' ? listReader(type.item, bytes, view) : decodeString.bind(undefined, bytes);
  return {
    bytes: chunk.buffer.byteLength + starts.byteLength,
    at: (place) => read(starts[place] + LENGTH_BYTES, starts[place + 1]),
  };
}

/** The number of elements comes first, and then each with its length before it. */
function* startsOf(view: DataView, count: number): Steps<Uint32Array> {
  const size = view.byteLength;
  const cutShort = () => new NetcdfError('CORRUPT', `its ${size} bytes end before its ${count} elements do`);
  if (size < LENGTH_BYTES * (count + 1)) throw cutShort();
  checkCount(view.getUint32(0, true), count);
  const starts = new Uint32Array(count + 1);
  let at = LENGTH_BYTES;
  for (let place = 0; place < count; place++) {
    if (at + LENGTH_BYTES > size) throw cutShort();
    starts[place] = at;
    at += LENGTH_BYTES + view.getUint32(at, true);
    if (place % ITEMS_BETWEEN_PAUSES === 0) yield* pause();
  }
  if (at > size) throw cutShort();
  starts[count] = at;
  return starts;
}

function listReader(item: NumberType, bytes: Buffer, view: DataView): (start: number, end: number) => Value {
  if (item.dtype === 'uint8') return (start, end) => new Uint8Array(bytes.subarray(start, end));
  const read = elementReader(item);
  return (start, end) => {
    const count = (end - start) / item.size;
    if (!Number.isInteger(count)) throw new NetcdfError('CORRUPT', `a list of ${item.dtype} has ${end - start} bytes`);
    const list = allocate(item.dtype, count);
    for (let i = 0; i < count; i++) list[i] = read(bytes, view, start + i * item.size) as number;
    return list;
  };
}

/** A chunk of numcodecs' `json2` is a list of its rows, and then its type and its shape. */
function* jsonItems(chunk: Uint8Array, count: number): Steps<Items> {
  const json = yield* parseJson(chunk);
  const shape = Array.isArray(json) ? json.at(-1) : undefined;
  if (!Array.isArray(json) || !Array.isArray(shape))
    throw new NetcdfError('CORRUPT', 'its JSON does not end with a shape');
  const items = (json.slice(0, -2) as unknown[]).flat(shape.length - 1) as Json[];
  checkCount(items.length, count);
  const at = (place: number) => (typeof items[place] === 'string' ? items[place] : jsonText(items[place]));
  return { bytes: 4 * chunk.length, at };
}

function checkCount(found: number, count: number): void {
  if (found !== count) throw new NetcdfError('CORRUPT', `it has ${found} elements instead of ${count}`);
}
