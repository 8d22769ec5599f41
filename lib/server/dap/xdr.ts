import { type BlockOptions, WITHOUT_SLAB } from '../../array/blocks.js';
import {
  type CompoundValue,
  elementSize,
  isNumeric,
  type NumericDType,
  type Storage,
  storageClass,
  type TypedStorage,
} from '../../array/dtype.js';
import { swapBytes } from '../../array/element.js';
import { HOST_IS_BIG_ENDIAN } from '../../array/gather.js';
import { MultiArrayImpl } from '../../array/index.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { BoxReader, MAX_SLAB_BYTES } from '../../array/slabs.js';
import { bytesOf } from '../../array/storage.js';
import { encodeText } from '../../array/text.js';
import { NetcdfError } from '../../errors.js';
import { wireType } from '../../formats/dap/data.js';
import { type AtomicKind, DTYPES, shapeOf } from '../../formats/dap/types.js';
import { DEFAULT_FILL, sizeOfType } from '../../model/types.js';
import type { Variable } from '../../model/variable.js';
import { PIECE_BYTES } from '../requests/reply.js';
import { trimmed } from './attributes.js';
import type { Served } from './declarations.js';

/** XDR counts in 32 bits, which many clients take as signed. */
const MAX_ELEMENTS = 2 ** 31 - 1;
const MAX_BOXED_PER_BLOCK = 2 ** 12;
/** How long the C library takes strings to be. */
export const ASSUMED_STRING_BYTES = 64;

/** Who a response is for. */
export interface Client {
  readonly signal: AbortSignal;
  /** The C library alone takes a backslash in a string's data for an escape. */
  readonly isCLibrary: boolean;
  /** Whether the memory that `slabBytesFor` names is reserved for it. */
  readonly hasSlab: boolean;
}

/** Throws if a variable is too large for one response. */
export function checkSize(served: Served): void {
  const size = sizeOf(shapeOf(served));
  if (size <= MAX_ELEMENTS) return;
  throw new NetcdfError('TOO_LARGE', `"${served.name}" has ${size} values, and DAP2 can send ${MAX_ELEMENTS} at once`);
}

/** About how much memory `encodeVariable` holds at a time: a piece that is being sent, and one that is being read. */
export function bytesHeldFor(served: Served): number {
  const { kind, variable } = served;
  const elementBytes =
    kind === 'String' ? (charsInString(served, 0) ?? ASSUMED_STRING_BYTES) : sizeOfType(variable.type);
  return Math.min(2 * PIECE_BYTES, sizeOf(shapeOf(served)) * Math.max(4, elementBytes));
}

/** The further memory that spares `encodeVariable` from decoding the same chunks for each piece. */
export function slabBytesFor(served: Served): number {
  if (!served.variable.storageInfo?.chunks) return 0;
  const view = served.variable.view(sectionOf(served, 0));
  const { dtype = view.dtype } = blockingOf(served, charsInString(served, 0));
  return new BoxReader(view, view.shape, dtype, MAX_SLAB_BYTES).slabBytes;
}

/** The values of a variable as XDR, in bounded memory. A piece is valid until the next is asked for. */
export async function* encodeVariable(served: Served, client: Client): AsyncGenerator<Uint8Array> {
  const { signal, hasSlab } = client;
  const view = served.variable.view(sectionOf(served, 0));
  const width = charsInString(served, 0);
  yield countOf(served);
  if (width === 0) yield* zeros(4 * sizeOf(shapeOf(served)));
  const options = {
    ...blockingOf(served, width),
    ...(hasSlab ? {} : WITHOUT_SLAB),
    rowMajor: true,
    reuse: true,
    signal,
  };
  for await (const { array } of view.blocks(options)) {
    yield encodeValues(served, array.storage, width, client);
  }
  yield paddingOf(served);
}

/** Numbers are widened as they are read. What is encoded element by element comes in smaller blocks. */
function blockingOf(served: Served, width: number | undefined): BlockOptions {
  const { dtype, type } = served.variable;
  if (isNumeric(dtype)) {
    const isWidened = served.kind !== 'Byte' && !dtype.endsWith('int64');
    return { maxBytes: PIECE_BYTES, dtype: isWidened ? wireTypeOf(served) : dtype };
  }
  const elements = Math.max(1, Math.min(MAX_BOXED_PER_BLOCK, Math.floor(PIECE_BYTES / (width || sizeOfType(type)))));
  return { maxBytes: elements * (width || elementSize(dtype)) };
}

/** What a declaration takes of its variable's own dimensions, and all of those that travel inside an element. */
function sectionOf({ variable, extents }: Served, outer: number) {
  const lengths = variable.shape.slice(outer);
  return {
    origin: lengths.map((_, dim) => extents[dim]?.first ?? 0),
    shape: lengths.map((length, dim) => extents[dim]?.length ?? length),
    stride: lengths.map((_, dim) => extents[dim]?.stride ?? 1),
  };
}

function charsInString({ variable }: Served, outer: number): number | undefined {
  return variable.type === 'char' ? (variable.shape.slice(outer).at(-1) ?? 1) : undefined;
}

function* zeros(length: number): Generator<Uint8Array> {
  for (let left = length; left > 0; left -= PIECE_BYTES) yield new Uint8Array(Math.min(left, PIECE_BYTES));
}

function wireTypeOf({ kind, extents }: Served): NumericDType {
  return wireType(DTYPES[kind as AtomicKind] as NumericDType, extents.length > 0);
}

/** An array of numbers has its length twice, once for DAP and once for XDR. */
function countOf(served: Served): Uint8Array {
  const times = served.extents.length === 0 ? 0 : served.kind === 'String' || served.kind === 'Structure' ? 1 : 2;
  return bigEndian(new Uint32Array(times).fill(sizeOf(shapeOf(served))));
}

function paddingOf(served: Served): Uint8Array {
  const isPacked = served.kind === 'Byte' && served.extents.length > 0;
  return new Uint8Array(isPacked ? -sizeOf(shapeOf(served)) & 3 : 0);
}

/** Some of a variable's elements. Numbers that already have their type on the wire are swapped where they lie. */
function encodeValues(served: Served, values: Storage, width: number | undefined, client: Client): Uint8Array {
  const { kind, variable, extents } = served;
  if (kind === 'Structure')
    return Buffer.concat((values as CompoundValue[]).flatMap((it) => encodeRecord(served, it, client)));
  if (kind === 'String') {
    const strings = width ? rowsOf(values as Uint8Array, width) : (values as string[]).map(encodeText);
    return encodeStrings(client.isCLibrary ? strings.map(withDoubledBackslashes) : strings);
  }
  if (variable.dtype === 'opaque')
    return Buffer.concat((values as Uint8Array[]).map((blob) => partOfBlob(served, blob)));
  if (kind === 'Byte')
    return extents.length > 0 ? bytesOf(values as Int8Array) : Uint8Array.of(0, 0, 0, values[0] as number);
  if (variable.dtype.endsWith('int64')) return bigEndian(toDoubles(values as BigInt64Array, variable));
  const Wire = storageClass(wireTypeOf(served));
  if (values instanceof Wire) return bigEndian(values);
  const widened = new Wire(values.length);
  (widened as Float64Array).set(values as Float64Array);
  return bigEndian(widened);
}

function encodeRecord({ variable, members }: Served, record: CompoundValue, client: Client): Uint8Array[] {
  return members.flatMap((member) => {
    const { dtype, shape } = member.variable;
    const own = shape.slice(variable.rank);
    const value = record[member.name];
    const whole = new MultiArrayImpl(own, own.length > 0 ? (value as Storage) : [value], dtype);
    const { storage } = whole.readSync(sectionOf(member, variable.rank));
    const values = encodeValues(member, storage, charsInString(member, variable.rank), client);
    return [countOf(member), values, paddingOf(member)];
  });
}

function partOfBlob({ extents }: Served, blob: Uint8Array): Uint8Array {
  const { first, stride, length } = extents[extents.length - 1];
  return length === blob.length ? blob : Uint8Array.from({ length }, (_, n) => blob[first + n * stride]);
}

function rowsOf(chars: Uint8Array, width: number): Uint8Array[] {
  return Array.from({ length: chars.length / width }, (_, n) => trimmed(chars.subarray(n * width, (n + 1) * width)));
}

function withDoubledBackslashes(bytes: Uint8Array): Uint8Array {
  return bytes.includes(0x5c)
    ? Buffer.from(Buffer.from(bytes).toString('latin1').replaceAll('\\', '\\\\'), 'latin1')
    : bytes;
}

function encodeStrings(strings: readonly Uint8Array[]): Uint8Array {
  const sizeOfString = ({ length }: Uint8Array) => 4 + length + (-length & 3);
  const bytes = Buffer.alloc(strings.reduce((total, string) => total + sizeOfString(string), 0));
  let at = 0;
  for (const string of strings) {
    bytes.set(string, bytes.writeUInt32BE(string.length, at));
    at += sizeOfString(string);
  }
  return bytes;
}

function bigEndian(values: TypedStorage): Uint8Array {
  const bytes = bytesOf(values);
  if (!HOST_IS_BIG_ENDIAN) swapBytes(bytes, values.BYTES_PER_ELEMENT);
  return bytes;
}

/** 64-bit integers as doubles. Only the fill may be rounded, since its attribute is rounded alike. */
export function toDoubles(values: BigInt64Array | BigUint64Array, variable: Variable): Float64Array {
  const fill = variable.findAttribute('_FillValue')?.values[0] ?? DEFAULT_FILL[variable.dtype as 'int64' | 'uint64'];
  const doubles = new Float64Array(values.length);
  for (let n = 0; n < values.length; n++) {
    const value = values[n];
    doubles[n] = Number(value);
    if (Number.isSafeInteger(doubles[n]) || value === fill || BigInt(doubles[n]) === value) continue;
    throw new NetcdfError('VALUE_OUT_OF_RANGE', `no type of DAP2 holds ${value} exactly`, variable.errorContext);
  }
  return doubles;
}
