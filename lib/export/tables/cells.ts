import {
  type CompoundValue,
  type DType,
  isFloat,
  isNumeric,
  type NumericDType,
  type Storage,
  type TypedStorage,
  type Value,
} from '../../array/dtype.js';
import { inSlices } from '../../array/indexing/number-lists.js';
import { shortestFloat32 } from '../../array/number-text.js';
import { allocate } from '../../array/storage.js';
import { decodeText } from '../../array/text.js';
import { type CompoundMember, type DataType, dtypeOf, type EnumType } from '../../model/types.js';
import type { Steps } from '../../steps.js';
import type { TimeUnits } from '../../time/index.js';
import { MICROS_PER_DAY } from '../../time/instant.js';
import { toJson } from './json.js';

/**
 * What a column holds. `'timestamp'` is microseconds since 1970 in an `int64`. The rest are strings: `'text'` is a
 * file's own, `'date'` is ISO 8601, and `'json'` is a list or a record.
 */
export type CellType = NumericDType | 'timestamp' | 'text' | 'date' | 'json';

/** The values of a column for a run of rows. */
export interface Cells {
  readonly values: TypedStorage | string[];
  /** 0 for each value that is missing; left out if none is. */
  readonly valid?: Uint8Array;
  /** The value of each row; left out if row `i` has value `i`. */
  readonly indexes?: Uint32Array;
}

/** Turns what an array holds into one column's cells. */
export interface Decoder {
  /** The path of a compound's member, such as `.wind.speed`; else empty. */
  readonly suffix: string;
  readonly type: CellType;
  decode(storage: Storage): Steps<Cells>;
}

/** What is known of the values to decode. */
export interface Meaning {
  readonly dtype: DType;
  readonly type?: DataType;
  readonly time?: TimeUnits;
  isMissing(value: Value): boolean;
}

/** How values are presented. */
export interface DecodeOptions {
  /** Leave times and enums as numbers. */
  readonly raw?: boolean;
  /** Whether the output has a type for moments of real time. */
  readonly timestamps?: boolean;
}

/** Whether cells of this type hold strings. */
export function isTextual(type: CellType): type is 'text' | 'date' | 'json' {
  return type === 'text' || type === 'date' || type === 'json';
}

/** The columns that an array becomes: one, or one for each member of a compound. */
export function decodersOf(meaning: Meaning, options: DecodeOptions): Decoder[] {
  const { dtype, time, isMissing } = meaning;
  const type = typeof meaning.type === 'object' && dtypeOf(meaning.type) === dtype ? meaning.type : undefined;
  if (type?.kind === 'compound') return type.members.flatMap((member) => memberDecoders(member, options));
  if (type?.kind === 'enum' && !options.raw) return [textDecoder('text', enumLabels(type), isMissing)];
  if (dtype === 'string' || dtype === 'char') return [textDecoder('text', textOf, isMissing)];
  if (dtype === 'opaque') return [textDecoder('text', (value) => hexOf(value as Uint8Array), isMissing)];
  if (!isNumeric(dtype)) return [textDecoder('json', (value) => toJson(plainForm(value, type)), isMissing)];
  if (!time || options.raw) return [{ suffix: '', type: dtype, decode: numberDecoder(dtype, isMissing) }];
  if (options.timestamps && time.rules.isReal) return [timestampDecoder(time, isMissing)];
  return [textDecoder('date', (value) => time.format(value as number), isMissing)];
}

function numberDecoder(dtype: NumericDType, isMissing: Meaning['isMissing']): Decoder['decode'] {
  // Unpacking has already made every missing float a NaN.
  const flag = isFloat(dtype) ? (isMissing(Number.NaN) ? flagNumbers : undefined) : flagIntegers;
  return function* (storage) {
    const values = storage as TypedStorage;
    if (!flag) return { values };
    return {
      values,
      valid: yield* validity(values.length, (valid, start, end) => flag(values, valid, start, end, isMissing)),
    };
  };
}

/** Flags for values, which `mark` clears for those of a slice that are missing; nothing if none is. */
function* validity(
  length: number,
  mark: (valid: Uint8Array, start: number, end: number) => void,
): Steps<Uint8Array | undefined> {
  const valid = Buffer.alloc(length, 1);
  yield* inSlices(length, (start, end) => mark(valid, start, end));
  return valid.includes(0) ? new Uint8Array(valid.buffer, valid.byteOffset, length) : undefined;
}

function flagNumbers(values: TypedStorage, valid: Uint8Array, start: number, end: number): void {
  for (let i = start; i < end; i++) if (Number.isNaN(values[i])) valid[i] = 0;
}

function flagIntegers(
  values: TypedStorage,
  valid: Uint8Array,
  start: number,
  end: number,
  isMissing: Meaning['isMissing'],
): void {
  for (let i = start, missing = false; i < end; i++) {
    if (i === start || values[i] !== values[i - 1]) missing = isMissing(values[i]);
    if (missing) valid[i] = 0;
  }
}

/** Converts each value into `into`, and flags those that are missing or have no converted form. */
function convertEach<T extends string | bigint>(
  storage: Storage,
  into: Record<number, T>,
  convert: (value: Value) => T | undefined,
): Steps<Uint8Array | undefined> {
  return validity(storage.length, (valid, start, end) => {
    let converted: T | undefined;
    for (let i = start; i < end; i++) {
      if (i === start || storage[i] !== storage[i - 1]) converted = convert(storage[i]);
      if (converted === undefined) valid[i] = 0;
      else into[i] = converted;
    }
  });
}

function textDecoder(
  type: CellType,
  format: (value: Value) => string | undefined,
  isMissing: Meaning['isMissing'],
): Decoder {
  function* decode(storage: Storage): Steps<Cells> {
    const values = new Array<string>(storage.length).fill('');
    const convert = (value: Value) => (isMissing(value) ? undefined : format(value));
    return { values, valid: yield* convertEach(storage, values, convert) };
  }
  return { suffix: '', type, decode };
}

/** Some 270,000 years: as far as 64 bits of microseconds reach. */
const MAX_TIMESTAMP_DAYS = 1e8;

function timestampDecoder(time: TimeUnits, isMissing: Meaning['isMissing']): Decoder {
  const microsOf = (value: Value) => {
    const instant = isMissing(value) ? undefined : time.instantOf(value as number);
    if (!instant) return undefined;
    if (Math.abs(instant.day) <= MAX_TIMESTAMP_DAYS)
      return BigInt(instant.day) * BigInt(MICROS_PER_DAY) + BigInt(instant.micros);
    time.warn('a time more than 270,000 years from 1970 fits no timestamp, and is written as null');
    return undefined;
  };
  function* decode(storage: Storage): Steps<Cells> {
    const values = new BigInt64Array(storage.length);
    return { values, valid: yield* convertEach(storage, values, microsOf) };
  }
  return { suffix: '', type: 'timestamp', decode };
}

/** A value that the type has no name for keeps its digits. */
function enumLabels({ members }: EnumType): (value: Value) => string {
  const labels = new Map(members.map(({ name, value }) => [String(value), name]));
  return (value) => labels.get(String(value)) ?? String(value);
}

/** A string, one character, or a row of them that ends at its first NUL. */
function textOf(value: Value): string {
  if (typeof value !== 'number' && !(value instanceof Uint8Array)) return String(value ?? '');
  const bytes = typeof value === 'number' ? Uint8Array.of(value) : value;
  return decodeText(bytes.includes(0) ? bytes.subarray(0, bytes.indexOf(0)) : bytes);
}

function hexOf(bytes: Uint8Array): string {
  return `0x${Buffer.from(bytes).toString('hex').toUpperCase()}`;
}

function memberDecoders({ name, type, shape }: CompoundMember, options: DecodeOptions): Decoder[] {
  const isList = shape.length > 0;
  const dtype = type === 'char' ? 'string' : isList ? 'object' : dtypeOf(type);
  const listType: DataType = { kind: 'vlen', name, base: type };
  const meaning: Meaning = {
    dtype: dtype === 'object' ? 'vlen' : dtype,
    type: isList ? listType : type,
    isMissing: (value) => !options.raw && Number.isNaN(value),
  };
  return decodersOf(meaning, options).map((inner) => ({
    suffix: `.${name}${inner.suffix}`,
    type: inner.type,
    *decode(storage) {
      const members = allocate(dtype, storage.length);
      for (let i = 0; i < storage.length; i++) members[i] = (storage[i] as CompoundValue)[name];
      return yield* inner.decode(members);
    },
  }));
}

/** A list or a record, with its characters as text and its single-precision numbers at their shortest. */
function plainForm(value: Value, type: DataType | undefined): unknown {
  if (type === 'char') return textOf(value);
  if (type === 'float32') return shortestFloat32(value as number);
  if (typeof type !== 'object' || type.kind === 'enum') return value;
  if (type.kind === 'opaque') return hexOf(value as Uint8Array);
  if (type.kind === 'vlen') return plainList(value, type.base);
  const record = value as CompoundValue;
  return Object.fromEntries(
    type.members.map(({ name, type, shape }) => [name, (shape.length > 0 ? plainList : plainForm)(record[name], type)]),
  );
}

/** The values of a list or an attribute, ready for JSON. */
export function plainList(list: Value, base: DataType): unknown {
  return base === 'char' ? textOf(list) : Array.from(list as ArrayLike<Value>, (item) => plainForm(item, base));
}
