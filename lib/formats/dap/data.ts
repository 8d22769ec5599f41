import { elementSize, type NumericDType, type Storage, type TypedStorage } from '../../array/dtype.js';
import { swapBytes } from '../../array/element.js';
import { HOST_IS_BIG_ENDIAN } from '../../array/gather.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { allocate, bytesOf } from '../../array/storage.js';
import { decodeText } from '../../array/text.js';
import { NetcdfError } from '../../errors.js';
import { ByteCursor } from '../../io/byte-cursor.js';
import { pause, type Steps } from '../../steps.js';
import { parseDds } from './dds.js';
import { type AtomicKind, type Declaration, DTYPES, isAtomic, shapeOf } from './types.js';

const START_OF_INSTANCE = 0x5a;
const END_OF_SEQUENCE = 0xa5;
const BYTES_BETWEEN_PAUSES = 2 ** 16;
const STRINGS_BETWEEN_PAUSES = 2 ** 10;

/** All the values that a response has for one atomic variable, in the order in which they came. */
export interface Column {
  /** The declarations from the top down to it. */
  readonly path: readonly Declaration[];
  /** How many elements there are. */
  readonly size: number;
  /** @param asBytes - gives strings undecoded, each as a `Uint8Array` */
  values(asBytes?: boolean): Steps<Storage>;
}

/** Splits a data response, a DDS and then XDR, into columns. Nothing is allocated for values that are not there. */
export function* parseData(response: Uint8Array): Steps<Column[]> {
  const bytes = Buffer.from(response.buffer, response.byteOffset, response.length);
  const start = startOfValues(bytes);
  const fields = (yield* parseDds(bytes.subarray(0, start))).map((declaration) => fieldOf([declaration]));
  const cursor = new XdrCursor(bytes);
  cursor.position = start;
  for (const field of fields) yield* field.read(cursor) ?? [];
  return fields.flatMap((field) => field.columns);
}

function startOfValues(bytes: Buffer): number {
  for (let at = bytes.indexOf('Data:'); at >= 0; at = bytes.indexOf('Data:', at + 1)) {
    const lineEnd = /^\r?\n/.exec(bytes.toString('latin1', at + 5, at + 7));
    if (lineEnd && /[\n;]/.test(String.fromCharCode(bytes[at - 1]))) return at + 5 + lineEnd[0].length;
  }
  throw new NetcdfError('CORRUPT', 'the data response has no "Data:" line');
}

/** Reads XDR, in which everything is padded to four bytes. */
class XdrCursor extends ByteCursor {
  declare bytes: Buffer;
  #lastPause = 0;

  /** Passes bytes and their padding, which the last of a response may lack, and returns where they start. */
  skipPadded(length: number): number {
    const start = this.skip(length);
    this.position += -length & 3;
    return start;
  }

  protected override overrun(): never {
    throw new NetcdfError('TRUNCATED', 'the data response was cut short');
  }

  /** Whether a sequence goes on. */
  startsRecord({ name }: Declaration): boolean {
    const mark = this.bytes[this.skip(4)];
    if (mark === START_OF_INSTANCE || mark === END_OF_SEQUENCE) return mark === START_OF_INSTANCE;
    throw new NetcdfError('CORRUPT', `sequence "${name}" lacks a marker`);
  }

  /** True once in a while, since looking at the clock for each value would be slow. */
  hasComeFar(): boolean {
    if (this.position < this.#lastPause + BYTES_BETWEEN_PAUSES) return false;
    this.#lastPause = this.position;
    return true;
  }

  count({ name }: Declaration, expected: number): void {
    const found = this.uint32();
    if (found !== expected) {
      throw new NetcdfError('CORRUPT', `the data response has ${found} values of "${name}", and declares ${expected}`);
    }
  }
}

interface Field {
  readonly columns: Column[];
  /** Passes one occurrence. What may take long is returned as steps that remain to be taken. */
  read(cursor: XdrCursor): Steps | undefined;
}

function fieldOf(path: readonly Declaration[]): Field {
  const declaration = path[path.length - 1];
  const { kind, extents, members } = declaration;
  if (isAtomic(kind)) return new AtomicField(path, kind);
  // Structures that hold no values take no bytes, so nothing would bound the work of passing them.
  const fields = members.map((member) => fieldOf([...path, member]));
  const filled = fields.filter((field, n) => field.columns.length > 0 || takesBytes(members[n]));
  const size = sizeOf(shapeOf(declaration));
  const isSequence = kind === 'Sequence';
  return {
    columns: fields.flatMap((field) => field.columns),
    *read(cursor) {
      if (extents.length > 0) cursor.count(declaration, size);
      for (let left = isSequence || filled.length > 0 ? size : 0; left > 0; ) {
        const hasRecord = !isSequence || cursor.startsRecord(declaration);
        if (!isSequence || !hasRecord) left--;
        for (let n = 0; hasRecord && n < filled.length; n++) {
          const rest = filled[n].read(cursor);
          if (rest) yield* rest;
        }
        if (cursor.hasComeFar()) yield* pause();
      }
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
  readonly #isArray: boolean;
  readonly #count: number;
  /** How many bytes the numbers of one occurrence take. */
  readonly #runBytes: number;
  /** Where each run of numbers starts, or each string, which follows its length. */
  #starts = new Uint32Array(1);
  #runs = 0;
  #bytes: Buffer = Buffer.alloc(0);

  constructor(
    readonly path: readonly Declaration[],
    kind: AtomicKind,
  ) {
    this.#declaration = path[path.length - 1];
    this.#dtype = DTYPES[kind];
    this.#isArray = this.#declaration.extents.length > 0;
    this.#count = sizeOf(shapeOf(this.#declaration));
    this.#runBytes = this.#dtype === 'string' ? 0 : this.#count * elementSize(wireType(this.#dtype, this.#isArray));
  }

  read(cursor: XdrCursor): Steps | undefined {
    const isText = this.#dtype === 'string';
    this.#bytes = cursor.bytes;
    this.size += this.#count;
    if (this.#isArray) {
      cursor.count(this.#declaration, this.#count);
      if (isText) return this.#readStrings(cursor);
      cursor.count(this.#declaration, this.#count);
    }
    this.#note(cursor.skipPadded(isText ? cursor.uint32() : this.#runBytes));
    return undefined;
  }

  values(asBytes = false): Steps<Storage> {
    return this.#dtype === 'string' ? this.#strings(asBytes) : this.#numbers(this.#dtype);
  }

  *#readStrings(cursor: XdrCursor): Steps {
    for (let n = 0; n < this.#count; n++) {
      this.#note(cursor.skipPadded(cursor.uint32()));
      if (cursor.hasComeFar()) yield* pause();
    }
  }

  #note(start: number): void {
    if (this.#runs === this.#starts.length) {
      const grown = new Uint32Array(2 * this.#runs);
      grown.set(this.#starts);
      this.#starts = grown;
    }
    this.#starts[this.#runs++] = start;
  }

  *#strings(asBytes: boolean): Steps<Storage> {
    const strings = allocate('object', this.size) as (string | Uint8Array)[];
    for (let n = 0; n < this.size; n++) {
      const start = this.#starts[n];
      const bytes = this.#bytes.subarray(start, start + this.#bytes.readUInt32BE(start - 4));
      strings[n] = asBytes ? bytes : decodeText(bytes);
      if (n % STRINGS_BETWEEN_PAUSES === 0) yield* pause();
    }
    return strings;
  }

  *#numbers(dtype: NumericDType): Steps<TypedStorage> {
    const wire = wireType(dtype, this.#isArray);
    const storage = allocate(wire, this.size);
    const bytes = bytesOf(storage);
    const total = this.#runs * this.#runBytes;
    const narrow = wire === dtype ? undefined : allocate(dtype, this.size);
    for (let start = 0; start < total; start += BYTES_BETWEEN_PAUSES) {
      const end = Math.min(total, start + BYTES_BETWEEN_PAUSES);
      this.#copy(start, end, bytes);
      if (!HOST_IS_BIG_ENDIAN) swapBytes(bytes.subarray(start, end), elementSize(wire));
      if (narrow)
        copyNarrowed((storage as Int32Array).subarray(start / 4, end / 4), narrow.subarray(start / 4) as Int16Array);
      yield* pause();
    }
    return narrow ?? storage;
  }

  /** Copies some of the bytes of the runs, counted as if those lay end to end. */
  #copy(start: number, end: number, into: Uint8Array): void {
    const [from, runBytes] = [this.#bytes, this.#runBytes];
    for (let at = start, run = Math.floor(start / runBytes); at < end; run++) {
      const source = this.#starts[run] + at - run * runBytes;
      const length = Math.min(end, (run + 1) * runBytes) - at;
      if (length > 8) into.set(from.subarray(source, source + length), at);
      else for (let byte = 0; byte < length; byte++) into[at + byte] = from[source + byte];
      at += length;
    }
  }
}

/** Short numbers out of their four bytes each. Only the low bits count: servers differ in how they extend the sign. */
function copyNarrowed(words: Int32Array, values: Int16Array): void {
  if (values.BYTES_PER_ELEMENT > 1) values.set(words);
  // XDR puts a lone byte last, and ERDDAP first. Three zeros at the end can only be ERDDAP's padding, or a zero.
  else for (let n = 0; n < words.length; n++) values[n] = (words[n] & 0xff_ffff) === 0 ? words[n] >> 24 : words[n];
}

/** XDR has nothing shorter than four bytes, except in an array of bytes. */
export function wireType(dtype: NumericDType, isArray: boolean): NumericDType {
  const size = elementSize(dtype);
  return size >= 4 || (size === 1 && isArray) ? dtype : 'int32';
}
