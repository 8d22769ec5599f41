import type { Accessor } from '../../array/accessor.js';
import { type DType, elementSize } from '../../array/dtype.js';
import type { DenseArray } from '../../array/gather.js';
import { MultiArray, MultiArrayImpl } from '../../array/index.js';
import { Section, type SectionLike } from '../../array/indexing/section.js';
import { checkIndex, checkIntegers } from '../../array/indexing/shape.js';
import { partOf } from '../../array/storage.js';
import { describeValue, type ErrorCode, inContext, invalidArgument, NetcdfError } from '../../errors.js';
import { sizeOfType } from '../../model/types.js';
import { Variable } from '../../model/variable.js';

const TYPED = ['', 'Boolean', 'Char', 'Byte', 'Short', 'Int', 'Long', 'Float', 'Double'] as const;
export type Getter = `get${(typeof TYPED)[number]}`;
export type Setter = `set${(typeof TYPED)[number]}`;

/** What a `RemoteAccessor` asks of its exporter. */
export interface Call {
  readonly method: 'describe' | 'read' | 'write' | Getter | Setter;
  readonly args: readonly unknown[];
}

/** What the exported accessor is now. Only a `MultiArray` knows its type and its shape. */
export interface State {
  readonly dtype?: DType;
  readonly shape?: readonly number[];
  readonly isWritable: boolean;
}

export interface Failure {
  readonly code: ErrorCode;
  readonly reason: string;
  readonly location?: string;
  readonly variable?: string;
}

export type Outcome = { readonly value: unknown; readonly state: State } | { readonly error: Failure };

/** The answer to a read of more than one reply may hold: its section, to be asked for in parts of `limit` elements. */
export interface Oversized {
  readonly section: Pick<Section, 'origin' | 'shape' | 'stride'>;
  readonly limit: number;
}

/** How an accessor is exported. */
export interface Terms {
  readonly writable: boolean;
  /** The most that one read may give. */
  readonly maxBytes: number;
  readonly signal?: AbortSignal;
}

/** Returns a message as a call, or throws. Nothing but the methods of `Accessor` can be named. */
export function checkCall(message: unknown): Call {
  const { method, args } = Object(message) as Call;
  const isKnown = ['describe', 'read', 'write', ...TYPED.flatMap((type) => [`get${type}`, `set${type}`])].includes(
    method,
  );
  if (!isKnown || !Array.isArray(args)) throw invalidArgument('the call', 'one of an accessor', method);
  return { method, args };
}

export function isWrite({ method }: Call): boolean {
  return method === 'write' || method.startsWith('set');
}

/** Returns a caller's argument as an accessor, or throws. */
export function checkAccessor(accessor: Accessor): Accessor {
  if (typeof accessor?.get === 'function' && typeof accessor.copyout === 'function') return accessor;
  throw invalidArgument('accessor', 'an Accessor', accessor);
}

/** The form in which an error travels. */
export function failureOf(error: unknown): Failure {
  const { code, reason, location, variable } = inContext(error, {});
  return { code, reason, location, variable };
}

/** Makes a call on an accessor. */
export async function perform(accessor: Accessor, call: Call, terms: Terms): Promise<Outcome> {
  if (isWrite(call) && !terms.writable) throw new NetcdfError('READ_ONLY', 'it is exported for reading only');
  const value = await resultOf(accessor, call, terms);
  const own = accessor instanceof MultiArray ? { dtype: accessor.dtype, shape: [...accessor.shape] } : {};
  return { value, state: { ...own, isWritable: terms.writable } };
}

async function resultOf(accessor: Accessor, { method, args: [first, second] }: Call, terms: Terms): Promise<unknown> {
  if (method === 'describe') return undefined;
  if (method === 'read') return read(accessor, first as SectionLike | undefined, terms);
  if (method === 'write') return write(accessor, checkIntegers('origin', first), second);
  const index = checkIntegers('index', first);
  if (method.startsWith('set')) return accessor[method as Setter](index, second as never);
  try {
    return accessor[method as Getter](index);
  } catch (error) {
    if (!(accessor instanceof MultiArray && error instanceof NetcdfError && error.code === 'ASYNC_ONLY')) throw error;
    checkIndex(index, accessor.shape);
    const box = { origin: index.slice(0, accessor.rank), shape: accessor.shape.map(() => 1) };
    const element = await accessor.read(box, { signal: terms.signal });
    return element[method as Getter](box.origin.fill(0));
  }
}

async function read(
  accessor: Accessor,
  wanted: SectionLike | undefined,
  terms: Terms,
): Promise<DenseArray | Oversized> {
  const isArray = accessor instanceof MultiArray;
  if (!isArray && wanted === undefined) return denseOf(flat(accessor));
  const section = isArray ? fitted(accessor, wanted) : boxOf(wanted);
  const bytes = accessor instanceof Variable ? sizeOfType(accessor.type) : 0;
  const limit = Math.max(
    1,
    Math.floor(terms.maxBytes / Math.max(bytes, elementSize(isArray ? accessor.dtype : 'float64'))),
  );
  if (section.size > limit) return { section: { ...section }, limit };
  if (isArray) return denseOf(await accessor.read(section, { signal: terms.signal }));
  return denseOf(accessor.copyout(section.origin, section.shape));
}

function flat(accessor: Accessor): MultiArrayImpl {
  const storage = accessor.toArray();
  return new MultiArrayImpl([storage.length], storage);
}

function fitted(array: MultiArray, wanted: SectionLike | undefined): Section {
  try {
    return Section.resolve(wanted, array.shape);
  } catch (error) {
    throw inContext(error, array.errorContext);
  }
}

function boxOf(wanted: SectionLike | undefined): Section {
  const { origin, shape, stride } = Object(wanted) as Section;
  const section = typeof wanted === 'string' ? Section.parse(wanted) : new Section(origin, shape, stride);
  if (section.stride.every((step) => step === 1)) return section;
  throw new NetcdfError('UNSUPPORTED', `stride ${describeValue(section.stride)} needs a MultiArray to be exported`);
}

/** An array as plain data. */
export function denseOf({ dtype, shape, storage, size }: MultiArrayImpl): DenseArray {
  return { dtype, shape: [...shape], storage: partOf(storage, 0, size) };
}

async function write(accessor: Accessor, origin: number[], values: unknown): Promise<void> {
  const { shape, storage, dtype } = Object(values) as DenseArray;
  const source = new MultiArrayImpl({ shape, storage, dtype });
  if (accessor instanceof MultiArray) await accessor.write({ origin }, source);
  else accessor.copyin(origin, source);
}
