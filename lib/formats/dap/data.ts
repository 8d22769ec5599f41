import { elementSize, type NumericDType, type Storage, storageClass, type TypedStorage } from '../../array/dtype.js';
import { swapBytes } from '../../array/element.js';
import { HOST_IS_BIG_ENDIAN } from '../../array/gather.js';
import { sizeOf } from '../../array/shape.js';
import { allocate, bytesOf } from '../../array/storage.js';
import { decodeText } from '../../array/text.js';
import { NetcdfError } from '../../errors.js';
import { parseDds } from './dds.js';
import { type AtomicKind, type Declaration, DTYPES, isAtomic, shapeOf } from './types.js';

const START_OF_INSTANCE = 0x5a;
const END_OF_SEQUENCE = 0xa5;

/** All the values that a response has for one atomic variable, in the order in which they came. */
export interface Column {
  /** The declarations from the top down to it. */
  readonly path: readonly Declaration[];
  /** How many elements there are. */
  readonly size: number;
  /** @param asBytes - gives strings undecoded, each as a `Uint8Array` */
  values(asBytes?: boolean): Storage;
}

/** Splits a data response, a DDS and then XDR, into columns. Nothing is allocated for values that are not there. */
export function parseData(response: Uint8Array): Column[] {
  const bytes = Buffer.from(response.buffer, response.byteOffset, response.length);
  const start = startOfValues(bytes);
  const fields = parseDds(bytes.subarray(0, start)).map((declaration) => fieldOf([declaration]));
  const cursor = new Cursor(bytes, start);
  for (const field of fields) field.read(cursor);
  return fields.flatMap((field) => field.columns);
}

function startOfValues(bytes: Buffer): number {
  for (let at = bytes.indexOf('Data:'); at >= 0; at = bytes.indexOf('Data:', at + 1)) {
    const lineEnd = /^\r?\n/.exec(bytes.toString('latin1', at + 5, at + 7));
    if (lineEnd && /[\n;]/.test(String.fromCharCode(bytes[at - 1]))) return at + 5 + lineEnd[0].length;
  }
  throw new NetcdfError('CORRUPT', 'the data response has no "Data:" line');
}

class Cursor {
  constructor(
    readonly bytes: Buffer,
    private at: number,
  ) {}

  /** Passes bytes and their padding, and returns where they start. */
  skip(length: number): number {
    const start = this.at;
    if (!(start + length <= this.bytes.length)) throw new NetcdfError('TRUNCATED', 'the data response was cut short');
    this.at += Math.ceil(length / 4) * 4;
    return start;
  }

  word(): number {
    return this.bytes.readUInt32BE(this.skip(4));
  }

  count({ name }: Declaration, expected: number): void {
    const found = this.word();
    if (found !== expected) {
      throw new NetcdfError('CORRUPT', `the data response has ${found} values of "${name}", and declares ${expected}`);
    }
  }
}

interface Field {
  readonly columns: Column[];
  /** Passes one occurrence. */
  read(cursor: Cursor): void;
}

function fieldOf(path: readonly Declaration[]): Field {
  const declaration = path[path.length - 1];
  const { kind, extents, members } = declaration;
  if (isAtomic(kind)) return new AtomicField(path, kind);
  // Structures that hold no values take no bytes, so nothing would bound the work of passing them.
  const fields = members.map((member) => fieldOf([...path, member]));
  const filled = fields.filter((field, n) => field.columns.length > 0 || takesBytes(members[n]));
  const size = sizeOf(shapeOf(declaration));
  const readMembers = (cursor: Cursor) => {
    for (const field of filled) field.read(cursor);
  };
  const readRecords = (cursor: Cursor) => {
    for (let mark = cursor.word() >>> 24; mark !== END_OF_SEQUENCE; mark = cursor.word() >>> 24) {
      if (mark !== START_OF_INSTANCE) throw new NetcdfError('CORRUPT', `sequence "${declaration.name}" lacks a marker`);
      readMembers(cursor);
    }
  };
  return {
    columns: fields.flatMap((field) => field.columns),
    read(cursor) {
      if (extents.length > 0) cursor.count(declaration, size);
      if (kind === 'Sequence') for (let n = 0; n < size; n++) readRecords(cursor);
      else if (filled.length > 0) for (let n = 0; n < size; n++) readMembers(cursor);
    },
  };
}

function takesBytes({ kind, extents, members }: Declaration): boolean {
  return kind === 'Sequence' || extents.length > 0 || members.some(takesBytes);
}

/** Notes where its values lie, and decodes them when asked. */
class AtomicField implements Field, Column {
  readonly columns = [this];
  size = 0;
  readonly #declaration: Declaration;
  readonly #dtype: NumericDType | 'string';
  readonly #count: number;
  /** The start and the length of each run of numbers, or of each string. */
  readonly #runs: number[] = [];
  #bytes: Buffer = Buffer.alloc(0);

  constructor(
    readonly path: readonly Declaration[],
    kind: AtomicKind,
  ) {
    this.#declaration = path[path.length - 1];
    this.#dtype = DTYPES[kind];
    this.#count = sizeOf(shapeOf(this.#declaration));
  }

  read(cursor: Cursor): void {
    const isArray = this.#declaration.extents.length > 0;
    const pass = (length: number) => this.#runs.push(cursor.skip(length), length);
    this.#bytes = cursor.bytes;
    if (isArray) cursor.count(this.#declaration, this.#count);
    if (this.#dtype === 'string') {
      for (let n = 0; n < this.#count; n++) pass(cursor.word());
    } else {
      if (isArray) cursor.count(this.#declaration, this.#count);
      pass(this.#count * elementSize(wireType(this.#dtype, isArray)));
    }
    this.size += this.#count;
  }

  values(asBytes = false): Storage {
    if (this.#dtype !== 'string') return this.#numbers(this.#dtype);
    return Array.from({ length: this.size }, (_, n) => (asBytes ? this.#run(n) : decodeText(this.#run(n))));
  }

  #run(n: number): Uint8Array {
    return this.#bytes.subarray(this.#runs[2 * n], this.#runs[2 * n] + this.#runs[2 * n + 1]);
  }

  #numbers(dtype: NumericDType): TypedStorage {
    const wire = wireType(dtype, this.#declaration.extents.length > 0);
    const storage = allocate(wire, this.size);
    const bytes = bytesOf(storage);
    for (let n = 0, at = 0; 2 * n < this.#runs.length; at += this.#runs[2 * n++ + 1]) bytes.set(this.#run(n), at);
    if (!HOST_IS_BIG_ENDIAN) swapBytes(bytes, elementSize(wire));
    if (wire === dtype) return storage;
    // Only the low bits count: servers differ in how they extend the sign.
    const narrow = new (storageClass(dtype))(this.size);
    (narrow as Int16Array).set(storage as Int32Array);
    return narrow;
  }
}

/** XDR has nothing shorter than four bytes, except in an array of bytes. */
export function wireType(dtype: NumericDType, isArray: boolean): NumericDType {
  const size = elementSize(dtype);
  return size >= 4 || (size === 1 && isArray) ? dtype : 'int32';
}
